using PopEco.Reports.Charts;

namespace PopEco.Reports;

/// <summary>The result for one group of rows, or for all of them.</summary>
internal sealed record Result
{
    /// <summary>The group's label in each of the report's group columns.</summary>
    public IReadOnlyList<string> Group { get; init; } = [];

    /// <summary>The answer in plain sentences; empty for a group that could not be analysed.</summary>
    public string Answer { get; init; } = "";

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<ReportedEstimate> Estimates { get; init; } = [];

    public IReadOnlyList<ReportedTest> Tests { get; init; } = [];

    /// <summary>The main table comes first.</summary>
    public IReadOnlyList<ReportTable> Tables { get; init; } = [];

    public IReadOnlyList<ReportChart> Charts { get; init; } = [];

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Assumptions and help in reading the result, which hold whatever the data.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<NextStep> NextSteps { get; init; } = [];

    /// <summary>A paragraph fit to paste into a paper.</summary>
    public string Methods { get; init; } = "";

    public string GroupName => string.Join(", ", Group);
}

/// <summary>A verdict, as a kebab-case word or as one of the user's labels; null when the data give none.</summary>
internal sealed record Finding(string Key, string Label, string? Value);

/// <summary>Something in these data that the user should know before trusting the result.</summary>
internal sealed record Warning(string Code, string Message);

/// <summary>What to do with the result, and a command that does it.</summary>
internal sealed record NextStep(string Advice, string? Command = null);

/// <summary>A test; its members are null when the data leave it undefined.</summary>
internal sealed record ReportedTest(string Key, string Label, double? Statistic, double? Df, double? Df2, double? P);

/// <summary>A named quantity; its members are null where the data leave them undefined.</summary>
internal sealed record ReportedEstimate(string Key, string Label, double? Value)
{
    public double? StandardError { get; init; }

    public double? Lower { get; init; }

    public double? Upper { get; init; }

    /// <summary>Whether the quantity is of a kind that never has a standard error or limits.</summary>
    public bool IsBare { get; init; }

    public Prominence Prominence { get; init; }
}

/// <summary>How much of a reader's attention an estimate deserves. Programs get them all alike.</summary>
internal enum Prominence
{
    /// <summary>Listed with the estimates.</summary>
    Ordinary,

    /// <summary>Listed first, and compared between groups.</summary>
    Headline,

    /// <summary>Left out of what people read, because it repeats an input or another estimate.</summary>
    ProgramsOnly,
}
