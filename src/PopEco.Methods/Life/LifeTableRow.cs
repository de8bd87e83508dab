namespace PopEco.Methods.Life;

/// <summary>One age class or stage of a life table.</summary>
public sealed record LifeTableRow
{
    /// <summary>The age at which the class starts; null in a table of stages.</summary>
    public double? Age { get; internal init; }

    /// <summary>Whether the row is an open class, holding all older animals too.</summary>
    public bool AndOlder { get; internal init; }

    /// <summary>The number alive at the start of the class, nₓ.</summary>
    public double Alive { get; internal init; }

    /// <summary>lx: the survivors out of the radix.</summary>
    public Estimate Survivors { get; internal init; }

    /// <summary>dx: the deaths in the class out of the radix.</summary>
    public double? Deaths { get; internal init; }

    /// <summary>qx: the chance of dying in the class.</summary>
    public Estimate Mortality { get; internal init; }

    /// <summary>px: the chance of surviving the class.</summary>
    public double? Survival => 1 - Mortality.Value;

    /// <summary>k: the base-10 logarithm of lx over the next lx; null where all die.</summary>
    public double? KillingPower { get; internal init; }

    /// <summary>Lx: the time lived in the class.</summary>
    public double? TimeLived { get; internal init; }

    /// <summary>Tx: the time lived in this class and all later ones.</summary>
    public double? TimeRemaining { get; internal init; }

    /// <summary>ex: the life still to be expected at the start of the class.</summary>
    public Estimate Expectancy { get; internal init; }

    /// <summary>Deevey's axis: the age as a percentage above or below the mean life span.</summary>
    public double? Deviation { get; internal init; }
}
