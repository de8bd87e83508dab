namespace PopEco.Methods.Pattern;

/// <summary>One sample's place in the relation of variance to mean.</summary>
internal sealed record VarianceSample
{
    /// <summary>The sample as it was given.</summary>
    public SampleSummary Summary { get; init; } = new(0);

    /// <summary>Whether it was fitted, which takes two units and a mean and a variance above 0.</summary>
    public bool IsUsed => Summary.HasSpread;

    /// <summary>Lloyd's m* = m + s²/m − 1.</summary>
    public double? MeanCrowding => Summary.Mean > 0 ? Summary.Mean + (Summary.Variance / Summary.Mean - 1) : null;

    /// <summary>The negative binomial's k from the sample's own variance (eq. 1.6); null unless positive.</summary>
    public double? MomentK => Summary is { Mean: > 0 and var mean } && Summary.Variance - mean is > 0 and var excess
        ? mean * mean / excess
        : null;

    /// <summary>The k that Iwao's fitted law gives at this mean (eq. 1.38); null unless positive.</summary>
    public double? IwaoK { get; init; }
}
