namespace PopEco.Methods.Disease;

/// <summary>Where the density of a forecast's year comes from.</summary>
public enum DensitySource
{
    /// <summary>The year's own survey.</summary>
    Given,

    /// <summary>The year before, since this one has none.</summary>
    Carried,

    /// <summary>The last density, since the year lies beyond the surveys.</summary>
    Ahead,
}

/// <summary>One year of a <see cref="DiseaseForecast"/>.</summary>
public sealed record ForecastYear
{
    /// <summary>The year.</summary>
    public int Year { get; internal init; }

    /// <summary>The vectors per sampling unit.</summary>
    public double Density { get; internal init; }

    /// <summary>Where that density comes from.</summary>
    public DensitySource DensitySource { get; internal init; }

    /// <summary>The viruliferous share of vectors.</summary>
    public double Viruliferous { get; internal init; }

    /// <summary>The diseased share of susceptible plants.</summary>
    public double Diseased { get; internal init; }

    /// <summary>The diseased share of all plants, resistant ones included.</summary>
    public double DiseasedOverall { get; internal init; }

    /// <summary>The viruliferous share in a separate run with vectors spread at random.</summary>
    public double ViruliferousRandom { get; internal init; }

    /// <summary>The diseased share in that run.</summary>
    public double DiseasedRandom { get; internal init; }

    /// <summary>The year's survey, if it has one.</summary>
    public VectorSurvey? Observed { get; internal init; }
}
