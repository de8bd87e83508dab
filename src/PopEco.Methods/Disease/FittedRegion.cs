namespace PopEco.Methods.Disease;

/// <summary>The outlook of one region under a fitted model, and how well the model suits it.</summary>
public sealed record FittedRegion
{
    /// <summary>The region's name, if the surveys give one.</summary>
    public string? Name { get; internal init; }

    /// <summary>Its surveys, by year.</summary>
    public IReadOnlyList<FittedSurvey> Years { get; internal init; } = [];

    /// <summary>The mean of its densities; null without one.</summary>
    public double? MeanDensity => Years.Average(year => year.Observed.Density);

    /// <summary>The geometric mean of the invasion rates of its years with a density.</summary>
    public double? InvasionRate { get; internal init; }

    /// <summary>Whether that rate is above 1.</summary>
    public DiseaseOutlook? Outlook => InvasionRate is { } rate ? DiseaseModel.OutlookOf(rate) : null;

    /// <summary>The root mean square error, in radians, of the diseased shares that were fitted.</summary>
    public double? DiseasedRmse { get; internal init; }

    /// <summary>The same for the viruliferous shares.</summary>
    public double? ViruliferousRmse { get; internal init; }
}
