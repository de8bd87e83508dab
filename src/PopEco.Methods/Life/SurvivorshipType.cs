namespace PopEco.Methods.Life;

/// <summary>Deevey's three shapes of survivorship curve, Morisita's A, B and C.</summary>
public enum SurvivorshipType
{
    /// <summary>Deaths fall mainly in old age.</summary>
    Type1 = 1,

    /// <summary>Mortality is much the same at all ages.</summary>
    Type2 = 2,

    /// <summary>Deaths fall mainly in youth.</summary>
    Type3 = 3,
}
