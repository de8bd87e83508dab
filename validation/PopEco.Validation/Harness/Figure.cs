namespace PopEco.Validation.Harness;

/// <summary>What a share of the samples measures.</summary>
internal enum FigureKind
{
    /// <summary>The 95% interval held the truth.</summary>
    Coverage,

    /// <summary>A test at 5% rejected what was true.</summary>
    FalseAlarms,

    /// <summary>A test of the assumptions noticed that they failed.</summary>
    Detection,

    /// <summary>A sequential plan chose the wrong class.</summary>
    Risk,
}

/// <summary>One row of the published table.</summary>
/// <param name="Name">The estimate or test.</param>
/// <param name="Kind">What is counted.</param>
/// <param name="StatedRisk">The risk that the library states for a plan.</param>
internal sealed record Figure(string Name, FigureKind Kind, double? StatedRisk = null)
{
    public const double LeastCoverage = 0.93, MostCoverage = 0.97;
    public const double FewestAlarms = 0.03, MostAlarms = 0.07;

    private const double ErrorsAllowed = 3;

    public bool IsWeak(Tally tally) => Kind switch
    {
        _ when tally.Answered == 0 => true,
        FigureKind.Coverage => tally.Share < LeastCoverage,
        FigureKind.FalseAlarms => tally.Share > MostAlarms,
        _ => StatedRisk is { } risk
            && Math.Abs(tally.Share - risk) > ErrorsAllowed * Math.Sqrt(risk * (1 - risk) / tally.Answered),
    };

    public bool IsCautious(Tally tally) => Kind switch
    {
        FigureKind.Coverage => tally.Share > MostCoverage,
        FigureKind.FalseAlarms => tally.Share < FewestAlarms,
        _ => false,
    };
}
