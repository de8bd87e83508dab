using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>
/// The running total of a law whose counts may be billions. Small counts are added one by one; beyond them P(n) is
/// integrated over ln n, in strips under parabolas, once for all the quantiles that are asked of it.
/// </summary>
internal sealed class CumulativeLaw
{
    private const int LastTerm = 2048;
    private const double HighestLogarithm = 150;

    private static readonly double FirstEdge = Math.Log(LastTerm + 0.5);

    private readonly double[] totals = new double[LastTerm + 1];
    private readonly List<double> edgeTotals = [];
    private readonly List<double> heights = [];
    private readonly double width;

    public CumulativeLaw(SpeciesLaw law)
    {
        for (var count = 1; count <= LastTerm; count++)
        {
            totals[count] = totals[count - 1] + law.Probability(count);
        }

        width = Math.Min(0.02, law.Spread / 20);
        double Height(double strips) => Math.Exp(LogAt(strips) + law.LogProbability(Math.Exp(LogAt(strips))));

        edgeTotals.Add(totals[^1]);
        heights.Add(Height(0));
        for (var strip = 0; LogAt(strip) < HighestLogarithm && (edgeTotals[^1] < 0.5 || heights[^1] > 1e-13); strip++)
        {
            heights.AddRange(Height(strip + 0.5), Height(strip + 1));
            edgeTotals.Add(Within(strip, 1));
        }
    }

    /// <summary>The chance of a count up to this whole number.</summary>
    public double AtMost(double count)
    {
        var strips = (Math.Log(count + 0.5) - FirstEdge) / width;
        return count <= LastTerm ? totals[(int)count]
            : strips >= edgeTotals.Count - 1 ? edgeTotals[^1]
            : Within((int)strips, strips % 1);
    }

    /// <summary>The smallest count at which the running total reaches a chance.</summary>
    public double Quantile(double chance)
    {
        static int FirstReaching(int found) => found >= 0 ? found : ~found;

        if (chance <= totals[^1])
        {
            return FirstReaching(Array.BinarySearch(totals, chance));
        }

        var strip = Math.Max(0, FirstReaching(edgeTotals.BinarySearch(chance)) - 1);
        var share = strip < edgeTotals.Count - 1 ? Roots.Between(part => Within(strip, part) - chance, 0, 1) : 0;
        return Math.Ceiling(Math.Exp(LogAt(strip + share)) - 0.5);
    }

    private double LogAt(double strips) => FirstEdge + strips * width;

    /// <summary>The total up to a share of the way through a strip; at 1 this is Simpson's rule.</summary>
    private double Within(int strip, double share)
    {
        var (left, middle, right) = (heights[2 * strip], heights[2 * strip + 1], heights[2 * strip + 2]);
        var (slope, curve) = (4 * middle - 3 * left - right, 2 * (left - 2 * middle + right));
        return edgeTotals[strip] + width * share * (left + share * (slope / 2 + share * curve / 3));
    }
}
