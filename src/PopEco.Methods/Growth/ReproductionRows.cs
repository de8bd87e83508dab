namespace PopEco.Methods.Growth;

/// <summary>Patches started at known densities, and what came of each.</summary>
/// <param name="Densities">The starters in each patch.</param>
/// <param name="Outputs">Their total offspring or survivors, or the number for each starter.</param>
public sealed record ReproductionData(IReadOnlyList<double> Densities, IReadOnlyList<double> Outputs)
{
    /// <summary>Whether the outputs are per starter. Normal scatter fits them so; any other fits the totals.</summary>
    public bool AreRates { get; init; }

    /// <summary>A competitor's density in each patch; null without one.</summary>
    public IReadOnlyList<double>? Rivals { get; init; }
}

/// <summary>A patch beside the fitted curve.</summary>
public sealed record FittedPatch
{
    /// <summary>The starters.</summary>
    public double Density { get; internal init; }

    /// <summary>The competitor's density; 0 without one.</summary>
    public double Rivals { get; internal init; }

    /// <summary>The total offspring.</summary>
    internal double Offspring { get; init; }

    /// <summary>What was fitted: the offspring, or under normal scatter the output as it was given.</summary>
    public double Observed { get; internal init; }

    /// <summary>Its expectation.</summary>
    public double Fitted { get; internal init; }

    /// <summary>Pearson's residual, or under lognormal scatter the difference of logarithms.</summary>
    public double Residual { get; internal init; }
}

/// <summary>A form for the offspring per head.</summary>
public enum ReproductionForm
{
    /// <summary>c/(1 + (ax)^b).</summary>
    MaynardSmithSlatkin,

    /// <summary>c/(1 + ax).</summary>
    BevertonHolt,

    /// <summary>c exp(−ax).</summary>
    Ricker,

    /// <summary>c, whatever the density.</summary>
    Constant,
}

/// <summary>How well one form fits.</summary>
public sealed record ReproductionCandidate
{
    /// <summary>The form.</summary>
    public ReproductionForm Form { get; internal init; }

    /// <summary>The number of parameters, the rival's included.</summary>
    public int Parameters { get; internal init; }

    /// <summary>The least deviance; null if no curve of the form can account for the data.</summary>
    public double? Deviance { get; internal init; }

    /// <summary>D/φ + 2p above the best form's; null when there is no scatter to judge by.</summary>
    public double? Delta { get; internal init; }
}
