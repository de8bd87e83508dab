namespace PopEco.Methods.Life;

/// <summary>Breeding as a field worker states it.</summary>
/// <param name="Size">The young in a litter.</param>
/// <param name="PerYear">The litters that a female has in a year.</param>
/// <param name="FemaleShare">The share of the animals that are females.</param>
public sealed record Litters(double Size, double PerYear = 1, double FemaleShare = 0.5)
{
    /// <summary>The young born to a female in a year, α.</summary>
    public double YoungPerFemale => PerYear * Size;

    /// <summary>The young born in a year to this many animals of both sexes.</summary>
    public double Births(double animals)
    {
        Require.Positive(Size);
        Require.Positive(PerYear);
        Require.Positive(FemaleShare);
        Require.Share(FemaleShare);
        return animals * FemaleShare * YoungPerFemale;
    }
}
