namespace PopEco.Methods.Abundance;

/// <summary>An estimate whose formula can give an impossible value.</summary>
internal enum BoundedQuantity
{
    /// <summary>The population from Hayne's line.</summary>
    Hayne,

    /// <summary>The population from the line of catches corrected for occupied traps.</summary>
    TrapCorrected,

    /// <summary>The Lincoln index.</summary>
    Lincoln,

    /// <summary>Chapman's estimate from two occasions.</summary>
    Chapman,

    /// <summary>Bailey's estimate from two occasions.</summary>
    Bailey,

    /// <summary>Schnabel's estimate.</summary>
    Schnabel,

    /// <summary>Schumacher and Eschmeyer's estimate.</summary>
    Schumacher,

    /// <summary>A Jolly-Seber population.</summary>
    Abundance,

    /// <summary>A Jolly-Seber survival.</summary>
    Survival,

    /// <summary>A Jolly-Seber number of recruits.</summary>
    Recruits,

    /// <summary>The population by Jackson's positive method.</summary>
    JacksonPositive,

    /// <summary>The ratio of Jackson's positive method.</summary>
    JacksonPositiveRatio,

    /// <summary>The population by Jackson's negative method.</summary>
    JacksonNegative,

    /// <summary>The ratio of Jackson's negative method.</summary>
    JacksonNegativeRatio,

    /// <summary>A population by Fisher and Ford's method.</summary>
    FisherFord,

    /// <summary>Fisher and Ford's survival.</summary>
    FisherFordSurvival,

    /// <summary>A triple-catch population.</summary>
    TripleCatch,

    /// <summary>A triple-catch survival.</summary>
    TripleSurvival,

    /// <summary>A triple-catch dilution.</summary>
    TripleDilution,
}

/// <summary>An impossible value that a formula gave, in place of which the nearest possible one is reported.</summary>
internal sealed record OutOfRangeValue
{
    /// <summary>The estimate concerned.</summary>
    public BoundedQuantity Quantity { get; init; }

    /// <summary>Its occasion, counted from 1; null if it belongs to the whole study.</summary>
    public int? Occasion { get; init; }

    /// <summary>What the formula gave; null if that was not finite.</summary>
    public double? Raw { get; init; }

    /// <summary>What is reported.</summary>
    public double Bound { get; init; }
}
