namespace PopEco.Methods.Model;

/// <summary>How competition ends, judged by whether each species can increase when rare.</summary>
public enum CompetitionOutcome
{
    /// <summary>Both can.</summary>
    Coexistence,

    /// <summary>Only the first can.</summary>
    FirstWins,

    /// <summary>Only the second can.</summary>
    SecondWins,

    /// <summary>Neither can, so the start decides.</summary>
    FounderControl,

    /// <summary>The species are interchangeable, and any mixture at capacity lasts.</summary>
    Neutral,

    /// <summary>Neither persists even alone.</summary>
    BothDie,
}

/// <summary>The densities of two competitors.</summary>
/// <param name="First">That of the first species.</param>
/// <param name="Second">That of the second.</param>
public readonly record struct CompetitorDensities(double First, double Second);
