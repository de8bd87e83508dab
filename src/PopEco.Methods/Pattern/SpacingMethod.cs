namespace PopEco.Methods.Pattern;

/// <summary>Morisita's names for the ways of measuring from a sample point.</summary>
public enum SpacingMethod
{
    /// <summary>To the nearest individual.</summary>
    ShortestDistance,

    /// <summary>To the nearest in each of several sectors.</summary>
    Angle,

    /// <summary>To the second nearest, or a further one.</summary>
    Order,

    /// <summary>To the second nearest, or a further one, in each of several sectors.</summary>
    AngleOrder,
}
