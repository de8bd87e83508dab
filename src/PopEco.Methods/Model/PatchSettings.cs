namespace PopEco.Methods.Model;

/// <summary>The circumstances of a population in patches.</summary>
public sealed record PatchSettings
{
    /// <summary>The variance of aggregated counts; null to compare only uniform and Poisson ones.</summary>
    public VarianceLaw? Law { get; init; }

    /// <summary>d, the share that dies of causes other than crowding: from 0, and below 1.</summary>
    public double Mortality { get; init; }

    /// <summary>The mean per patch in generation 0.</summary>
    public double Initial { get; init; } = 5;

    /// <summary>The generations to follow.</summary>
    public int Generations { get; init; } = 30;

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static void Check(double mortality, int generations)
    {
        Require.That(mortality is >= 0 and < 1, mortality, "be 0 or more, and below 1");
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
    }
}
