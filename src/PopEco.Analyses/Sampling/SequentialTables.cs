using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The tables of sampling sequential.</summary>
internal sealed class SequentialTables(ResultBuilder result, SequentialReport report)
{
    public static readonly TableSpec Lines = new("lines", "The lines and their true risks");
    public static readonly TableSpec Performance = new("performance", "How the plan performs");
    public static readonly TableSpec Path = new("path", "The running total", TableUse.Detail);

    private const int DensitiesShown = 10;

    private SequentialPlan Plan => report.Plan;

    public void Add(SequentialDecision? decision, bool listsEveryDensity)
    {
        AddSheet();
        if (Plan.Boundaries[0] is IwaoBoundary iwao)
        {
            AddLines(iwao);
        }
        else
        {
            AddWaldLines();
        }

        AddPerformance(listsEveryDensity);
        if (decision is not null)
        {
            result.Table(Path, decision.Path)
                .Exact("n", "Unit", step => step.Units)
                .Number("count", Plan.IsBinomial ? "Occupied" : "Count", step => step.Count)
                .Number("total", "Total", step => step.Total);
        }
    }

    private void AddSheet()
    {
        var sheet = result.Table(PlanOptions.Sheet, Plan.Sheet).Exact("n", "Unit", row => row.Units);
        var form = sheet.ForPeople(Plan.Sheet)
            .Instructions(report.Instructions())
            .Exact("n", "Unit", row => row.Units)
            .Blank(Plan.IsBinomial ? "1 or 0" : "Count")
            .Blank("Total");
        foreach (var (index, name) in report.Names.Index())
        {
            if (index > 0)
            {
                sheet.Number($"from_{index + 1}", $"{name} from", row => row.Zones[index]?.From);
            }

            if (index < Plan.Boundaries.Count)
            {
                sheet.Number($"to_{index + 1}", $"{name} up to", row => row.Zones[index]?.To);
            }

            CellValue Zone(int row) => Printed(Plan.Sheet[row].Zones[index], index);
            form.Add(new TableColumn($"class_{index + 1}", $"Stop: {name}", Zone));
        }
    }

    private string Printed(TotalRange? zone, int index) => zone switch
    {
        null => Show.Undefined,
        { From: var from } when index == Plan.Boundaries.Count => $"≥ {Show.Number(from)}",
        { From: var from, To: var to } when from == to => Show.Number(from),
        { From: var from, To: var to } =>
            index == 0 ? $"≤ {Show.Number(to)}" : $"{Show.Number(from)}–{Show.Number(to)}",
    };

    private void AddLines(IwaoBoundary iwao)
    {
        var table = result.Table(Lines, report.Performance.Risks).Exact("critical", "Critical density", _ => iwao.Low);
        if (Plan.IsBinomial)
        {
            table.Number("critical_proportion", "Share occupied", _ => iwao.LowProportion);
        }

        table.Number("variance", "Variance", _ => iwao.Variance)
            .Probability("alpha_exact", "True α", risks => risks.Alpha)
            .Probability("beta_exact", "True β", risks => risks.Beta)
            .Footnote(
                "A field at the critical density reaches the upper line with chance α, and the lower with chance β.");
    }

    private void AddWaldLines()
    {
        List<(WaldBoundary Line, BoundaryRisks Risks)> rows =
            [.. Plan.Boundaries.OfType<WaldBoundary>().Zip(report.Performance.Risks)];
        var table = result.Table(Lines, rows)
            .Exact("low", "Low", row => row.Line.Low)
            .Exact("high", "High", row => row.Line.High);
        if (Plan.IsBinomial)
        {
            table.Number("low_proportion", "Low share", row => row.Line.LowProportion)
                .Number("high_proportion", "High share", row => row.Line.HighProportion)
                .Hidden(Plan.IsInShares ? 2 : 0);
        }

        table.Number("k", "k", row => row.Line.K).Hidden(Plan.Kind == SequentialPlanKind.WaldNegativeBinomial ? 0 : 1)
            .Number("slope", "Slope", row => row.Line.Slope)
            .Number("lower_intercept", "Lower intercept", row => row.Line.LowerIntercept)
            .Number("upper_intercept", "Upper intercept", row => row.Line.UpperIntercept)
            .Probability("alpha_exact", "True α", row => row.Risks.Alpha)
            .Probability("beta_exact", "True β", row => row.Risks.Beta)
            .Footnote(
                "Each line is intercept + slope × units. α is the chance of too heavy a class at Low, and β of too "
                + "light a class at High.");
    }

    private void AddPerformance(bool listsEveryDensity)
    {
        var points = report.Performance.Points;
        var table = WithColumns(result.Table(Performance, points));
        foreach (var index in Enumerable.Range(0, points[0].Wald.Count))
        {
            table.Number(
                $"oc_wald_{index + 1}", $"Wald's OC {index + 1}", row => row.Wald[index].OperatingCharacteristic)
                .Number($"asn_wald_{index + 1}", $"Wald's ASN {index + 1}", row => row.Wald[index].AverageSampleNumber);
        }

        var stride = listsEveryDensity ? 1 : points.Count / DensitiesShown;
        bool IsLimit(PerformancePoint point) => Plan.Limits.Contains(point.Density ?? point.Proportion ?? 0);
        List<PerformancePoint> others = [.. points.Where(point => !IsLimit(point))];
        WithColumns(table.ForPeople([.. points.Where(point => IsLimit(point) || others.IndexOf(point) % stride == 0)]))
            .Footnote(
                "The chance of each class and of a forced decision in a field of that true density. For every density "
                + "add --format csv --table performance.");
    }

    private TableBuilder<PerformancePoint> WithColumns(TableBuilder<PerformancePoint> table)
    {
        if (!Plan.IsInShares)
        {
            table.Number("density", "Density", row => row.Density);
        }

        if (Plan.IsBinomial)
        {
            table.Number("proportion", "Share occupied", row => row.Proportion);
        }

        foreach (var (index, name) in report.Names.Index())
        {
            table.Number($"p_{index + 1}", $"Called {name}", row => row.ClassChances[index])
                .ShownAs(row => PlanWords.Thousandths(row.ClassChances[index]));
        }

        return table.Number("p_forced", "Forced", row => row.ChanceForced)
            .ShownAs(row => PlanWords.Thousandths(row.ChanceForced))
            .Number("asn", "Mean units", row => row.AverageSampleNumber, decimals: 1);
    }
}
