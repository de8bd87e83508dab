namespace PopEco.Methods.Abundance;

/// <summary>One occasion of marking and recapture in an open population.</summary>
public sealed record OpenOccasion
{
    /// <summary>Its place in the series, from 1.</summary>
    public int Occasion { get; internal init; }

    /// <summary>Its time.</summary>
    public double Time { get; internal init; }

    /// <summary>All the animals caught, n.</summary>
    public double Caught { get; internal init; }

    /// <summary>Those put back, R.</summary>
    public double Released { get; internal init; }

    /// <summary>The Jolly-Seber estimates; null if the latest marks are not known.</summary>
    public JollySeberEstimates? JollySeber { get; internal init; }

    /// <summary>Fisher and Ford's surviving marks just before the catch.</summary>
    public double? FisherFordMarks { get; internal init; }

    /// <summary>Fisher and Ford's population, at least the catch; null if no mark was found.</summary>
    public double? FisherFord { get; internal init; }

    /// <summary>Bailey's triple catch centred here; null at the ends, or if one of its three cells is empty.</summary>
    public TripleCatch? TripleCatch { get; internal init; }
}

/// <summary>The Jolly-Seber estimates of one occasion, in Seber's bias-adjusted form.</summary>
public sealed record JollySeberEstimates
{
    /// <summary>m: the animals of the catch that bore a mark already.</summary>
    public double Recaptured { get; internal init; }

    /// <summary>r: the animals released now that were caught again.</summary>
    public double CaughtAgain { get; internal init; }

    /// <summary>z: the animals caught before and after, but not now.</summary>
    public double Missed { get; internal init; }

    /// <summary>M: the marked animals alive just before the catch.</summary>
    public double? Marked { get; internal init; }

    /// <summary>The population, with Manly's limits; never below the number known to be alive.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>m/M.</summary>
    public double? CaptureProbability { get; internal init; }

    /// <summary>The share that stays alive and present until the next occasion, at most 1.</summary>
    public Estimate Survival { get; internal init; }

    /// <summary>The survival as its formula gives it, which may be above 1.</summary>
    public double? RawSurvival { get; internal init; }

    /// <summary>The survival over one unit of time.</summary>
    public double? SurvivalPerTime { get; internal init; }

    /// <summary>The newcomers present on the next occasion, at least 0, with a standard error.</summary>
    public Estimate Recruits { get; internal init; }

    /// <summary>The recruits as their formula gives them, which may be below 0.</summary>
    public double? RawRecruits { get; internal init; }
}
