namespace PopEco.Methods;

/// <summary>How a bootstrap or simulation runs. One seed gives the same numbers on any number of cores.</summary>
public sealed record Resampling
{
    internal const int DefaultSeed = 1;

    /// <summary>The number of resamples; null for the method's own default.</summary>
    public int? Count { get; init; }

    /// <summary>The seed of the random draws.</summary>
    public long Seed { get; init; } = DefaultSeed;

    /// <summary>Told the share of the work that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
