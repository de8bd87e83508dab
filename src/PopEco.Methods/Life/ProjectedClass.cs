namespace PopEco.Methods.Life;

/// <summary>A class's rates and what they mean for long-run growth. Without reproduction the latter are null.</summary>
public sealed record ProjectedClass
{
    /// <summary>The age, offset included; null for a stage.</summary>
    public double? Age { get; internal init; }

    /// <summary>Whether the class holds all older animals too.</summary>
    public bool AndOlder { get; internal init; }

    /// <summary>The share that moves on in a year; those of the last class remain in it.</summary>
    public double Survival { get; internal init; }

    /// <summary>The share that stays in the class.</summary>
    public double Stay { get; internal init; }

    /// <summary>The young a head that reach the first class.</summary>
    public double Recruits { get; internal init; }

    /// <summary>The class's share of a population whose structure has settled.</summary>
    public double? StableShare { get; internal init; }

    /// <summary>An animal's worth to future numbers, that of the first class being 1.</summary>
    public double? ReproductiveValue { get; internal init; }

    /// <summary>The change in λ for a unit change in survival.</summary>
    public double? SurvivalSensitivity { get; internal init; }

    /// <summary>The change in λ for a unit change in recruits.</summary>
    public double? RecruitsSensitivity { get; internal init; }

    /// <summary>The relative change in λ for a relative change in survival. All elasticities sum to 1.</summary>
    public double? SurvivalElasticity { get; internal init; }

    /// <summary>The relative change in λ for a relative change in the share that stays.</summary>
    public double? StayElasticity { get; internal init; }

    /// <summary>The relative change in λ for a relative change in recruits.</summary>
    public double? RecruitsElasticity { get; internal init; }
}
