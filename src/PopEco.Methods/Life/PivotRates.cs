namespace PopEco.Methods.Life;

/// <summary>The rates under one age convention; all null where it leaves r without a value.</summary>
internal sealed record PivotRates
{
    /// <summary>The convention.</summary>
    public AgePivot Pivot { get; init; }

    /// <summary>The intrinsic rate of increase r.</summary>
    public double? IntrinsicRate { get; init; }

    /// <summary>λ = exp(r); null also where it overflows.</summary>
    public double? Lambda => IncreaseRates.Exp(IntrinsicRate);

    /// <summary>The mean age of mothers in a cohort, T.</summary>
    public double? GenerationTime { get; init; }
}
