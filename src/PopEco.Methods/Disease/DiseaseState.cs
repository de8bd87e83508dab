namespace PopEco.Methods.Disease;

/// <summary>Whether a pathogen invades at one steady density of vectors, and where it then settles.</summary>
public sealed record DiseaseState
{
    /// <summary>The vectors per sampling unit, u.</summary>
    public double Density { get; internal init; }

    /// <summary>The vectors per patch, m.</summary>
    public double Mean { get; internal init; }

    /// <summary>The mean crowding m* (eq. 3.21).</summary>
    public double Crowding { get; internal init; }

    /// <summary>The negative binomial's 1/k; null without vectors.</summary>
    public double? InverseK { get; internal init; }

    /// <summary>m*/m (eq. 3.24); null without vectors.</summary>
    public double? Patchiness => 1 + InverseK;

    /// <summary>The yearly multiplication of a rare pathogen (eq. 3.22).</summary>
    public double InvasionRate { get; internal init; }

    /// <summary>The part of that rate which is due to eggs (eq. 3.25).</summary>
    public double FromVertical { get; internal init; }

    /// <summary>The part that plants would add if vectors were spread at random.</summary>
    public double FromDensity { get; internal init; }

    /// <summary>The part that the vectors' aggregation adds.</summary>
    public double FromAggregation { get; internal init; }

    /// <summary>Whether the rate is above 1.</summary>
    public DiseaseOutlook Outlook => DiseaseModel.OutlookOf(InvasionRate);

    /// <summary>The viruliferous share of vectors at equilibrium.</summary>
    public double Viruliferous { get; internal init; }

    /// <summary>The diseased share of susceptible plants at equilibrium.</summary>
    public double Diseased { get; internal init; }

    /// <summary>The total share of resistant crop that stops invasion, whatever the share grown now.</summary>
    public double ResistantNeeded { get; internal init; }

    internal static DiseaseState Of(DiseaseModel model, Patch patch)
    {
        var viruliferous = model.Equilibrium(patch);
        return new DiseaseState
        {
            Density = patch.Mean / model.PatchSize,
            Mean = patch.Mean,
            Crowding = patch.Crowding,
            InverseK = patch.Mean > 0 ? patch.Excess / patch.Mean : null,
            InvasionRate = model.InvasionRate(patch),
            FromVertical = model.Vertical,
            FromDensity = model.EffectiveHorizontal * patch.Mean,
            FromAggregation = model.EffectiveHorizontal * patch.Excess,
            Viruliferous = viruliferous,
            Diseased = patch.Diseased(viruliferous),
            ResistantNeeded = ShareToRemove(model.Horizontal * patch.Crowding, 1 - model.Vertical),
        };
    }

    /// <summary>The share by which an amount must fall to come down to what is allowed.</summary>
    internal static double ShareToRemove(double amount, double allowed) => amount > allowed ? 1 - allowed / amount : 0;
}
