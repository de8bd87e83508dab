using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>How colonies grow, read from Taylor's b and the Kono-Sugino g of the same samples.</summary>
/// <remarks>Yamamura's thesis, section I.7.</remarks>
public sealed record ExpansionIndices
{
    /// <summary>Taylor's exponent, from every sample with a mean and a variance above 0.</summary>
    public Estimate TaylorB { get; internal init; }

    /// <summary>I_h = g/(1 − g): growth in area against growth in density. Undefined unless 0 ≤ g &lt; 1.</summary>
    public Estimate HorizontalIndex { get; internal init; }

    /// <summary>
    /// I_v2 = (b − g)/(1 − g), with jackknife limits: 2 when all colonies thicken alike, more if not.
    /// </summary>
    public Estimate VariabilityIndex { get; internal init; }

    /// <summary>Whether expanding colonies could give these exponents: 0 ≤ g &lt; 1 and b + g ≥ 2.</summary>
    public bool FitsColonyModel { get; internal init; }

    internal static ExpansionIndices Of(SampleSummary[] occupied, RobustLine kono, double level)
    {
        var taylor = MeanVariance.TaylorLine(occupied, level);
        var (b, g) = (taylor?.Line.Slope, kono.Line.Slope);
        var indices = new ExpansionIndices { TaylorB = taylor?.Slope ?? default };
        if (g is < 0 or >= 1)
        {
            return indices;
        }

        static double? Odds(double? share) => share < 1 ? Math.Max(0, share.Value) / (1 - share) : null;
        return indices with
        {
            HorizontalIndex = new Estimate(Odds(g), null, Odds(kono.Slope.Lower), Odds(kono.Slope.Upper)),
            VariabilityIndex = taylor is null ? default : Jackknifed(occupied, taylor, kono, level),
            FitsColonyModel = b + g >= 2 - 1e-12,
        };
    }

    private static Estimate Jackknifed(SampleSummary[] occupied, RobustLine taylor, RobustLine kono, double level)
    {
        static double LogExcess(double b, double g) => b > 1 && g < 1 ? Math.Log((b - 1) / (1 - g)) : double.NaN;

        var (b, g) = (taylor.Line.Slope, kono.Line.Slope);
        var leftOut = new double[occupied.Length];
        for (int i = 0, inTaylor = 0, inKono = 0; i < leftOut.Length; i++)
        {
            leftOut[i] = LogExcess(
                occupied[i].HasSpread ? taylor.SlopeWithout(inTaylor++) : b,
                occupied[i].Proportion < 1 ? kono.SlopeWithout(inKono++) : g);
        }

        var hasScatter = (taylor.Slope.StandardError ?? kono.Slope.StandardError) is not null;
        return b > 1 && hasScatter && Jackknife.StandardError(leftOut) is { } error
            ? CurveFitting.Exponential(Intervals.Student(LogExcess(b, g), error, leftOut.Length - 2, level)).Plus(1)
            : new Estimate((b - g) / (1 - g));
    }
}
