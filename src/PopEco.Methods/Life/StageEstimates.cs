namespace PopEco.Methods.Life;

/// <summary>One stage of a <see cref="StageFrequencies"/>. One that was not counted has only its duration.</summary>
public sealed record StageEstimates
{
    /// <summary>The duration as given, or else as estimated, which that of the last stage cannot be.</summary>
    public double? Duration { get; internal init; }

    /// <summary>The area under its counts against time; null if it was not counted.</summary>
    public double? Area { get; internal init; }

    /// <summary>The number that entered it, per sampling unit.</summary>
    public Estimate Entering { get; internal init; }

    /// <summary>The share of those that entered the next counted stage, cut at 1.</summary>
    public Estimate Survival { get; internal init; }

    /// <summary>The killing power k = log₁₀(entering/entering the next), which may be negative.</summary>
    public double? KillingPower { get; internal init; }

    /// <summary>Whether its first or last count is over a tenth of its peak, so that its area is cut short.</summary>
    internal bool IsCurveIncomplete { get; init; }
}
