using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>How much one treatment's plants differ within a plot, and how much its plots differ.</summary>
public sealed record TreatmentVariances
{
    /// <summary>The treatment.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The number of its plots.</summary>
    public int PlotCount => Plots.Count;

    /// <summary>The number of its plants.</summary>
    public int PlantCount => Plots.Sum(plot => plot.Values.Length);

    /// <summary>The maximum-likelihood mean.</summary>
    public double Mean { get; internal init; }

    /// <summary>The maximum-likelihood variance within plots, with exact limits.</summary>
    public Estimate Within { get; internal init; }

    /// <summary>
    /// The maximum-likelihood variance between plots, with REML profile limits. At exactly 0 it has no standard error.
    /// </summary>
    public Estimate Between { get; internal init; }

    /// <summary>The REML variance within plots.</summary>
    public double RestrictedWithin { get; internal init; }

    /// <summary>The REML variance between plots, which few plots do not bias downwards.</summary>
    public double RestrictedBetween { get; internal init; }

    /// <summary>The sample variance of the plot means, to which the plants' own variance adds.</summary>
    public double VarianceOfMeans { get; internal init; }

    internal IReadOnlyList<PlotSample> Plots { get; init; } = [];
}

/// <summary>The plants of one plot, on the analysed scale.</summary>
internal sealed record PlotSample(string Label, double[] Values)
{
    public Moments Moments { get; } = Moments.Of(Values);
}
