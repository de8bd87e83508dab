namespace PopEco.Methods.Disease;

/// <summary>A survey beside what the fitted model expects of it; null where an input is missing.</summary>
public sealed record FittedSurvey
{
    internal FittedSurvey(VectorSurvey observed) => Observed = observed;

    /// <summary>The survey.</summary>
    public VectorSurvey Observed { get; }

    /// <summary>The negative binomial k of vectors per patch; null also when they are random.</summary>
    public double? K { get; internal init; }

    /// <summary>The viruliferous share expected from the year before.</summary>
    public double? Viruliferous { get; internal init; }

    /// <summary>The diseased share expected from this year's vectors.</summary>
    public double? Diseased { get; internal init; }
}
