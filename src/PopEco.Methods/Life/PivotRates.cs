namespace PopEco.Methods.Life;

/// <summary>The rates under one age convention; all null where it leaves r without a value.</summary>
public sealed record PivotRates
{
    /// <summary>The convention.</summary>
    public AgePivot Pivot { get; internal init; }

    /// <summary>The intrinsic rate of increase r.</summary>
    public double? IntrinsicRate { get; internal init; }

    /// <summary>λ = exp(r); null also where it overflows.</summary>
    public double? FiniteRate => IncreaseRates.Exp(IntrinsicRate);

    /// <summary>The mean age of mothers in a cohort, T.</summary>
    public double? GenerationTime { get; internal init; }
}
