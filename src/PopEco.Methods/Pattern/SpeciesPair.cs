using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Whether two species meet more or less than chance would have them.</summary>
public enum AssociationKind
{
    /// <summary>No departure from independence was detected.</summary>
    None,

    /// <summary>They occur together.</summary>
    Positive,

    /// <summary>They keep apart.</summary>
    Negative,
}

/// <summary>The overlap and association of two species over the sampling units.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 3.</remarks>
public sealed record SpeciesPair
{
    /// <summary>The species that comes first in the table, counted from 0.</summary>
    public int First { get; internal init; }

    /// <summary>The other species.</summary>
    public int Second { get; internal init; }

    /// <summary>The units that hold both, a.</summary>
    public int Both { get; internal init; }

    /// <summary>The units that hold only the first, b.</summary>
    public int OnlyFirst { get; internal init; }

    /// <summary>The units that hold only the second, c.</summary>
    public int OnlySecond { get; internal init; }

    /// <summary>The units that hold neither, d.</summary>
    public int Neither { get; internal init; }

    /// <summary>Whittaker's overlap, Σ min(x/Nx, y/Ny).</summary>
    public double Whittaker { get; internal init; }

    /// <summary>Dice's overlap, 2a/(2a + b + c).</summary>
    public double Dice { get; internal init; }

    /// <summary>Morisita's overlap Cδ, which can exceed 1; null unless there are enough counted individuals.</summary>
    public double? CDelta { get; internal init; }

    /// <summary>Wδ, the Cδ expected of independent species.</summary>
    public double? WDelta { get; internal init; }

    /// <summary>Morisita's Rδ: −1 if the species never meet, 0 if independent, about 1 if always together.</summary>
    public double? RDelta => CDelta >= WDelta ? CDelta - WDelta : (CDelta - WDelta) / WDelta;

    /// <summary>Cole's coefficient of presence; null if either species is in every unit.</summary>
    public double? Cole { get; internal init; }

    /// <summary>The correlation of presence; null if either species is in every unit.</summary>
    public double? Phi { get; internal init; }

    /// <summary>The two-sided p of Σxy when one species is shuffled among the units.</summary>
    public double P { get; internal init; }

    /// <summary>That p adjusted over all pairs, as Benjamini and Hochberg's.</summary>
    public double AdjustedP { get; internal init; }

    /// <summary>The p of Fisher's exact test of presence.</summary>
    public double PresenceP { get; internal init; }

    /// <summary>The verdict of the adjusted p.</summary>
    public AssociationKind Association { get; internal init; }

    /// <summary>The indices and the test of presence.</summary>
    internal static SpeciesPair Of(SparseRow x, SparseRow y, Overlap overlap, int units, bool areCounts)
    {
        var both = overlap.Shared;
        double onlyX = x.Occupied - both, onlyY = y.Occupied - both, neither = units - both - onlyX - onlyY;
        double withX = x.Occupied, withY = y.Occupied, withoutX = units - withX, withoutY = units - withY;
        double? excess = withoutX > 0 && withoutY > 0 ? both * neither - onlyX * onlyY : null;
        var overlapIndex = areCounts ? Overlap.Morisita(overlap.Products, x, y) : null;
        return new SpeciesPair
        {
            Both = both,
            OnlyFirst = (int)onlyX,
            OnlySecond = (int)onlyY,
            Neither = (int)neither,
            Whittaker = overlap.LesserShares,
            Dice = Overlap.Dice(both, x, y),
            CDelta = overlapIndex,
            WDelta = overlapIndex is null ? null : 2 / ((x.Concentration + y.Concentration) * units),
            Cole = excess / (excess >= 0
                ? Math.Min(withX * withoutY, withY * withoutX)
                : Math.Min(withX * withY, withoutX * withoutY)),
            Phi = excess / Math.Sqrt(withX * withoutX * withY * withoutY),
            PresenceP = new HypergeometricLaw(units, withX, withY).NoMoreProbableThan(both),
        };
    }
}
