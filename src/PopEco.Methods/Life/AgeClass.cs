namespace PopEco.Methods.Life;

/// <summary>The animals of one age class, beside what constant survival would give.</summary>
public sealed record AgeClass
{
    /// <summary>The age, offset included.</summary>
    public double Age { get; internal init; }

    /// <summary>Whether the class holds all older animals too.</summary>
    public bool AndOlder { get; internal init; }

    /// <summary>The animals observed.</summary>
    public double Count { get; internal init; }

    /// <summary>Their share of the sample.</summary>
    public double Share { get; internal init; }

    /// <summary>The animals expected under constant survival.</summary>
    public double Expected { get; internal init; }
}
