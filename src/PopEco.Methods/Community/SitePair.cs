using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>Every index of similarity between two sites. All are null if either site is empty.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 7b.</remarks>
public sealed record SitePair
{
    /// <summary>The number of species in both.</summary>
    public int Shared { get; internal init; }

    /// <summary>
    /// Cλ with jackknife limits. The limits stop at 1, as the true value does; the estimate does not.
    /// </summary>
    public Estimate Morisita { get; internal init; }

    /// <summary>The Morisita-Horn index.</summary>
    public double? Horn { get; internal init; }

    /// <summary>Whittaker's percentage similarity, as a fraction.</summary>
    public double? Percentage { get; internal init; }

    /// <summary>Bray and Curtis's similarity.</summary>
    public double? BrayCurtis { get; internal init; }

    /// <summary>Sørensen's similarity.</summary>
    public double? Sorensen { get; internal init; }

    /// <summary>Compares two sites of a table, counted from 0.</summary>
    public static SitePair Of(CommunityTable table, int first, int second, double level = 0.95)
    {
        Require.Level(level);
        var (a, b) = (table.Rows[first], table.Rows[second]);
        var overlap = Overlap.Of(a, b);
        return a.Occupied == 0 || b.Occupied == 0 ? new SitePair() : new SitePair
        {
            Shared = overlap.Shared,
            Morisita = table.AreCounts ? MorisitaOf(overlap.Products, a, b, level) : default,
            Horn = Overlap.Horn(overlap.Products, a, b),
            Percentage = overlap.LesserShares,
            BrayCurtis = Overlap.BrayCurtis(overlap.LesserAmounts, a, b),
            Sorensen = Overlap.Dice(overlap.Shared, a, b),
        };
    }

    private static Estimate MorisitaOf(double products, SparseRow a, SparseRow b, double level)
    {
        var value = Overlap.Morisita(products, a, b);
        if (value is not (> 0 and var index)
            || JackknifeError(products, a, b) is not { } ofA
            || JackknifeError(products, b, a) is not { } ofB)
        {
            return new Estimate(value);
        }

        var error = double.Hypot(ofA, ofB);
        var factor = Math.Exp(Quantiles.TwoSidedNormal(level) * error / index);
        return new Estimate(index, error, index / factor, index * factor).WithLimitsWithin(0, 1);
    }

    /// <summary>Over the individuals of one site; null if the loss of any leaves Cλ undefined.</summary>
    private static double? JackknifeError(double products, SparseRow site, SparseRow other)
    {
        if (site.Total < 3 || other.Concentration is not { } ofOther)
        {
            return null;
        }

        var rest = site.Total - 1;
        var leftOut = new double[site.Occupied];
        for (var cell = 0; cell < leftOut.Length; cell++)
        {
            var own = (site.SharedPairs - 2 * (site.Values[cell] - 1)) / (rest * (rest - 1));
            leftOut[cell] = 2 * (products - other.At(site.Columns[cell])) / ((own + ofOther) * rest * other.Total);
        }

        return Jackknife.StandardError(leftOut, site.Values);
    }
}
