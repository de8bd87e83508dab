using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The words and tables of <see cref="ColonyAnalysis"/>. Forward is from growth to the laws.</summary>
internal sealed class ColonyReport(ColonyGrowth growth, ColonySettings settings, bool isForward)
{
    private static readonly TableSpec Growth = new("growth", "Counts in quadrats as the colonies grow");
    private static readonly TableSpec Cone = new("cone", "One cone-shaped colony on a grid", TableUse.Detail);

    public static TableSpec[] Tables => [Growth, Cone];

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer();
        AddEstimates(result);
        AddTables(result);
        AddWarnings(result);
        result.Note(
            "The model is of a rising population whose colonies each span many quadrats. Larger quadrats bring the "
            + "apparent horizontal growth nearer to 1, which raises b (above 2, if vertical growth varies) and lowers "
            + "g.");
        result.Note(
            "The exponents fix only how growth divides between spreading and thickening; the rates themselves depend "
            + "on the growth in a step. Nothing is estimated here, so there are no intervals: pattern incidence gives "
            + "them.");
        result.Methods =
            "Yamamura's (2000) colony expansion model was used to relate the horizontal and vertical growth of "
            + "colonies to Taylor's power law (his eqs 1.20 and 1.21) and to Kono and Sugino's equation (eqs 1.34 and "
            + $"1.35). The counts under one conical colony were integrated exactly over {settings.Grid} × "
            + $"{settings.Grid} quadrats.";
    }

    private string Answer()
    {
        var laws = $"Taylor's b = {Show.Number(growth.TaylorB, 4)} and "
            + $"Kono and Sugino's g = {Show.Number(growth.KonoG)}";
        var varying = growth.VerticalCv > 0 ? $" (varying by {Show.Percent(growth.VerticalCv)})" : "";
        var rates = $"{Show.Number(growth.Horizontal)}-fold in area and "
            + $"{Show.Number(growth.Vertical)}-fold in density{varying}";
        var shares =
            $"On a log scale, {Show.Percent(growth.KonoG)} of the growth is spreading and the rest is thickening.";
        return isForward ? $"Colonies that grow {rates} at each step give {laws}. {shares}"
            : growth.VerticalCv is null
                ? $"No growth of colonies gives both {laws}. By g alone, they grow {rates} at each step."
            : $"{laws} arise when colonies grow {rates} while the population grows "
                + $"{Show.Number(growth.Increase)}-fold. {shares}";
    }

    private void AddEstimates(ResultBuilder result)
    {
        var (ofLaws, ofRates) = isForward
            ? (Prominence.Headline, Prominence.Ordinary)
            : (Prominence.Ordinary, Prominence.Headline);
        result.Estimate("horizontal", "Horizontal growth E(h), of area", growth.Horizontal, ofRates);
        result.Estimate("vertical", "Vertical growth E(v), of density", growth.Vertical, ofRates);
        result.Estimate("vertical_cv", "Coefficient of variation of v", growth.VerticalCv, ofRates);
        result.Estimate("increase", "Population growth in a step, R", growth.Increase);
        result.Estimate("taylor_a", "Taylor's a, in variance = a m^b", growth.TaylorA);
        result.Estimate("taylor_b", "Taylor's b", growth.TaylorB, ofLaws);
        result.Estimate("kono_f", "f, in −ln(1 − occupancy) = f m^g", growth.KonoF);
        result.Estimate("kono_g", "Kono and Sugino's g", growth.KonoG, ofLaws);
        result.Estimate("i_h", PatternWords.HorizontalIndex, growth.HorizontalIndex);
        result.Estimate("i_v2", PatternWords.VariabilityIndex, growth.VariabilityIndex);
        result.Estimate("dispersal", "Dispersal, 1/b", growth.Dispersal);
    }

    private void AddTables(ResultBuilder result)
    {
        result.Table(Growth, growth.Steps)
            .Exact("step", "Step", row => row.Step)
            .Number("mean", "Mean", row => row.Mean)
            .Number("variance", "Variance", row => row.Variance)
            .Number("occupancy", "Share occupied", row => row.Occupancy, decimals: 3);
        result.Table(Cone, growth.Cone)
            .Exact("step", "Step", row => row.Step)
            .Number("mean", "Mean", row => row.Mean)
            .Number("variance", "Variance", row => row.Variance)
            .Number("variance_limit", "Mean square", row => row.VarianceLimit)
            .Number("occupied", "Quadrats occupied", row => row.Occupied)
            .Number("slope", "Slope", row => row.Slope, decimals: 3)
            .Footnote(
                "The slope of log mean square on log mean, since the step before, tends to "
                + $"{Show.Number(growth.ConeSlope, 4)}: the b of growth that does not vary.");
    }

    private void AddWarnings(ResultBuilder result)
    {
        result.WarnIf(
            growth.HorizontalIndex is null,
            "undefined-index",
            "There is no vertical growth, so the two indices, which divide by it, are undefined.");
        result.WarnIf(
            growth.VerticalCv is null,
            "outside-colony-model",
            "b + g is below 2, which would need vertical growth to have a negative variance. So its variation is left "
            + "empty, and the other numbers are only formal.");
        result.WarnIf(
            growth.Cone.Count < growth.Steps.Count,
            "colony-exceeds-grid",
            $"The cone outgrows its grid after step {growth.Cone.Count - 1}, so its table stops there.");
        result.WarnIf(
            growth.TaylorA is null,
            "out-of-range",
            "With so steep a law, Taylor's a is too large or too small to be written, and is left empty.");
    }
}
