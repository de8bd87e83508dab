namespace PopEco.Analyses.Reporting;

/// <summary>Collects what an analysis has to say about one group. Things appear in the order they are added.</summary>
internal sealed class ResultBuilder(double level)
{
    private readonly List<Finding> findings = [];
    private readonly List<ReportedEstimate> estimates = [];
    private readonly List<ReportedTest> tests = [];
    private readonly List<Func<ReportTable>> tables = [];
    private readonly List<ReportChart> charts = [];
    private readonly List<Warning> warnings = [];
    private readonly List<string> notes = [];
    private readonly List<NextStep> nextSteps = [];

    /// <summary>The answer to the user's question, in a sentence or two with the numbers in it.</summary>
    public string Answer { get; set; } = "";

    /// <summary>
    /// A paragraph fit to paste into a paper. It holds settings and no results, so that groups share it.
    /// </summary>
    public string Methods { get; set; } = "";

    /// <summary>"95%".</summary>
    public string Level => Show.Level(level);

    /// <summary>"1.92 (95% interval 1.55 to 2.41)", with any unit after the value.</summary>
    public string Describe(Estimate estimate, string unit = "")
    {
        var (value, _, interval) = Show.Estimate(
            estimate.Value, estimate.StandardError, estimate.Lower, estimate.Upper);
        var amount = unit.Length == 0 ? value : $"{value} {unit}";
        return interval == Show.Undefined ? amount : $"{amount} ({Level} interval {interval})";
    }

    /// <summary>A verdict, written as the kebab-case of its name.</summary>
    public void Finding(string key, string label, Enum? verdict) => Finding(key, label, Kebab.Of(verdict));

    public void Finding(string key, string label, string? verdict) => findings.Add(new Finding(key, label, verdict));

    /// <summary>One of the two or three estimates that answer the question, which groups are compared by.</summary>
    public void Headline(string key, string label, Estimate estimate) =>
        Estimate(key, label, estimate, Prominence.Headline);

    /// <inheritdoc cref="Headline(string, string, Methods.Estimate)"/>
    public void Headline(string key, string label, double? value) => Estimate(key, label, value, Prominence.Headline);

    public void Estimate(string key, string label, Estimate estimate, Prominence prominence = Prominence.Ordinary) =>
        estimates.Add(new ReportedEstimate(key, label, Finite(key, estimate.Value))
        {
            StandardError = Finite(key, estimate.StandardError),
            Lower = Finite(key, estimate.Lower),
            Upper = Finite(key, estimate.Upper),
            Prominence = prominence,
        });

    /// <summary>A quantity that never has a standard error or limits.</summary>
    public void Estimate(string key, string label, double? value, Prominence prominence = Prominence.Ordinary) =>
        estimates.Add(new ReportedEstimate(key, label, Finite(key, value)) { IsBare = true, Prominence = prominence });

    /// <summary>A null test keeps its key, with null members.</summary>
    public void Test(string key, string label, HypothesisTest? test) =>
        tests.Add(
            new ReportedTest(key, label, Finite(key, test?.Statistic), test?.Df, test?.Df2, Finite(key, test?.P)));

    /// <summary>Starts a table with a row for each item. The first table added is the main one.</summary>
    public TableBuilder<T> Table<T>(TableSpec spec, IReadOnlyList<T> items)
    {
        var table = new TableBuilder<T>(spec, items, Level);
        tables.Add(table.Build);
        return table;
    }

    /// <summary>Adds all the estimates as the rows of a table, for programs.</summary>
    public void TableOfEstimates(TableSpec spec) =>
        tables.Add(() => FlatTable.Estimates(spec.Key, estimates) with { Use = TableUse.ProgramsOnly });

    /// <summary>Adds a chart, which is described only if an output shows it.</summary>
    public void Chart(ChartSpec spec, Func<Chart> describe) => Chart(spec, _ => describe());

    /// <summary>Adds a chart that takes its ink, label or row from its place among the groups.</summary>
    public void Chart(ChartSpec spec, Func<ChartSlot, Chart> describe) =>
        charts.Add(new ReportChart(spec.Key, spec.Title, describe, spec.JoinsGroups));

    /// <summary>Says what in these data calls for care, and what to do about it.</summary>
    public void Warn(string code, string message)
    {
        var warning = new Warning(code, message);
        lock (warnings)
        {
            if (!warnings.Contains(warning))
            {
                warnings.Add(warning);
            }
        }
    }

    /// <inheritdoc cref="Warn"/>
    public void WarnIf(bool condition, string code, string message)
    {
        if (condition)
        {
            Warn(code, message);
        }
    }

    /// <summary>States an assumption, or how to read the result.</summary>
    public void Note(string text) => notes.Add(text);

    public void Next(string advice, string? command = null) => nextSteps.Add(new NextStep(advice, command));

    public Result Build() => new()
    {
        Answer = Answer,
        Findings = findings,
        Estimates = estimates,
        Tests = tests,
        Tables = tables.ConvertAll(build => build()),
        Charts = charts,
        Warnings = warnings,
        Notes = notes,
        NextSteps = nextSteps,
        Methods = Methods,
    };

    /// <summary>The last guard against a number that has overflowed: it becomes null, and the user is told.</summary>
    private double? Finite(string key, double? value)
    {
        if (value is { } number && !double.IsFinite(number))
        {
            Warn("not-computable", $"Some or all of {key} lies beyond the range of the arithmetic, and is left empty.");
            return null;
        }

        return value;
    }
}
