namespace PopEco.Methods.Growth;

/// <summary>How a growth or reproduction curve is fitted.</summary>
public sealed record CurveFitSettings
{
    /// <summary>The scatter; null for lognormal in counts over time, and Poisson in counts of offspring.</summary>
    public ErrorModel? Error { get; init; }

    /// <summary>The level of the intervals. Tests are significant below one minus this.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>Stops the fit with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
