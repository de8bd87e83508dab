using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>Shannon's entropy with the species not seen allowed for (Chao, Wang and Jost 2013).</summary>
internal static class CorrectedShannon
{
    /// <summary>For two or more individuals, with jackknife limits.</summary>
    public static Estimate Of(Abundances sample, double z)
    {
        var (total, singletons, doubletons) = (sample.Total, sample.SpeciesWith(1), sample.SpeciesWith(2));
        var ofTotal = SpecialFunctions.DiGamma(total);
        var entropy = sample.Sum(count => count / total * (ofTotal - SpecialFunctions.DiGamma(count)))
            + Unseen(total, singletons, doubletons);

        // Only what differs between species is kept, so that huge totals lose no digits. It rests on
        // n ψ(n) − (n − 1) ψ(n − 1) = ψ(n) + 1 for n above 1.
        var usualUnseen = Unseen(total - 1, singletons, doubletons);
        double WithoutOneOf(double count) =>
            (SpecialFunctions.DiGamma(count) + (count > 1 ? 1 : 0)) / (total - 1) + count switch
            {
                1 => Unseen(total - 1, singletons - 1, doubletons),
                2 => Unseen(total - 1, singletons + 1, doubletons - 1),
                3 => Unseen(total - 1, singletons, doubletons + 1),
                _ => usualUnseen,
            };

        var error = sample.JackknifeError(WithoutOneOf);
        return new Estimate(entropy, error, entropy - z * error, entropy + z * error)
            .WithLimitsWithin(0, double.PositiveInfinity);
    }

    /// <summary>(f1/N) Σ (1 − A)^j/(N − 1 + j), as an integral because the series can need billions of terms.</summary>
    private static double Unseen(double total, double singletons, double doubletons)
    {
        if (singletons == 0 || total < 2 || (singletons == 1 && doubletons == 0))
        {
            return 0;
        }

        var doubled = 2 * Math.Max(doubletons, 1);
        var a = doubled / ((total - 1) * singletons + doubled);
        double Integrand(double u) => Math.Exp(-u) / (a - (1 - a) * Logs.Expm1(-u / total));

        // exp(−40) is below the last digit.
        return singletons / total * (1 - a) / total * Integral.Of(Integrand, 0, 40).Value;
    }
}
