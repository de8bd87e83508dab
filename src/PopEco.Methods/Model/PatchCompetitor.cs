using PopEco.Methods.Growth;

namespace PopEco.Methods.Model;

/// <summary>One of two species that share patches.</summary>
/// <param name="Reproduction">Its output among its own kind and the other's.</param>
public sealed record PatchCompetitor(ReproductionSurface Reproduction)
{
    /// <summary>The k of its negative binomial spread. Aggregation is modelled only if both species have one.</summary>
    public double? K { get; init; }

    /// <summary>Its mean per patch in generation 0.</summary>
    public double Initial { get; init; } = 5;
}

/// <summary>Who can invade whom, when both species are spread in one way.</summary>
public sealed record PatchInvasion
{
    /// <summary>How they are spread.</summary>
    public PatchDistribution Distribution { get; internal init; }

    /// <summary>The first species' equilibrium alone; null if it cannot persist.</summary>
    public double? FirstAlone { get; internal init; }

    /// <summary>The same for the second.</summary>
    public double? SecondAlone { get; internal init; }

    /// <summary>The first species' multiplication in a generation when rare among the second.</summary>
    public double FirstInvasion { get; internal init; }

    /// <summary>The same for the second.</summary>
    public double SecondInvasion { get; internal init; }

    /// <summary>Whether a species alone never settles, so that its invader's rate is a long-run mean.</summary>
    internal bool ResidentFluctuates { get; init; }

    /// <summary>The verdict.</summary>
    public CompetitionOutcome Outcome => (FirstInvasion > 1, SecondInvasion > 1) switch
    {
        _ when FirstAlone is null && SecondAlone is null => CompetitionOutcome.BothDie,
        (true, true) => CompetitionOutcome.Coexistence,
        (true, false) => CompetitionOutcome.FirstWins,
        (false, true) => CompetitionOutcome.SecondWins,
        _ => CompetitionOutcome.FounderControl,
    };
}
