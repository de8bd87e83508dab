using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>The rates that follow from the net maternity lx mx at evenly spaced ages.</summary>
/// <param name="FirstAge">The pivotal age of the first value.</param>
/// <param name="Step">The gap between ages.</param>
internal readonly record struct EulerLotka(double FirstAge, double Step)
{
    /// <summary>A rate smaller than this in size counts as 0.</summary>
    public const double Stationary = 1e-10;

    private const double Rounding = 1e-14;
    private const int MostNewtonSteps = 10;

    /// <summary>ln R0/r, with its limit T at r = 0.</summary>
    public static double GenerationTimeOf(double r, double netRate, double meanAge) =>
        Math.Abs(r) < Stationary ? meanAge : Math.Log(netRate) / r;

    /// <summary>R0 = Σ lx mx, and T = Σ x lx mx/R0, which is NaN without offspring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double NetRate, double MeanAge) Moments(ReadOnlySpan<double> maternity)
    {
        double total = 0, steps = 0;
        for (var i = 0; i < maternity.Length; i++)
        {
            total += maternity[i];
            steps += i * maternity[i];
        }

        return (total, FirstAge + Step * (steps / total));
    }

    /// <summary>
    /// The root r of Σ exp(−r x) lx mx = 1. Where there is none it is +∞ if births at age 0 alone replace the
    /// parents, and −∞ if there are no later births.
    /// </summary>
    public double Rate(ReadOnlySpan<double> maternity)
    {
        var atBirth = FirstAge == 0 ? maternity[0] : 0;
        if (atBirth >= 1 - Rounding || !maternity[(FirstAge == 0 ? 1 : 0)..].ContainsAnyExcept(0.0))
        {
            return atBirth >= 1 - Rounding ? double.PositiveInfinity : double.NegativeInfinity;
        }

        var (netRate, meanAge) = Moments(maternity);
        if (Math.Abs(netRate - 1) < Rounding)
        {
            return 0;
        }

        var (first, step) = (FirstAge, Step);
        var logs = Array.ConvertAll(maternity.ToArray(), Math.Log);
        var terms = new double[logs.Length];
        double LogSum(double r)
        {
            for (var i = 0; i < terms.Length; i++)
            {
                terms[i] = logs[i] - r * (first + i * step);
            }

            return Logs.SumOfExponentials(terms);
        }

        // By Jensen's inequality the root is never below ln R0/T.
        var (lowest, oldest) = (Math.Log(netRate) / meanAge, first + logs.Length * step);
        var root = LogSum(lowest) > 0
            ? Roots.FirstFrom(LogSum, lowest, 1 / oldest, double.MaxValue, 1e-15 / oldest)
            : null;
        return root ?? lowest;
    }

    /// <summary>
    /// The same root, quickly, from a close guess: the sum is a polynomial in exp(−r step), so a Newton step on its
    /// logarithm needs one exponential. Whatever overflows or does not settle goes to <see cref="Rate"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double RateNear(double guess, ReadOnlySpan<double> maternity)
    {
        var (r, oldest) = (guess, FirstAge + maternity.Length * Step);
        var hasRoot = FirstAge > 0 || maternity[0] < 1 - Rounding;
        for (var iteration = 0; hasRoot && iteration < MostNewtonSteps; iteration++)
        {
            double discount = Math.Exp(-r * Step), sum = 0, slope = 0;
            for (var i = maternity.Length - 1; i >= 0; i--)
            {
                slope = slope * discount + sum;
                sum = sum * discount + maternity[i];
            }

            var change = (Math.Log(sum) - r * FirstAge) / (FirstAge + Step * discount * slope / sum);
            if (!(double.IsNormal(sum) && double.IsFinite(slope) && double.IsFinite(change)))
            {
                break;
            }

            // The error left is about the square of the last change.
            r += change;
            if (Math.Abs(change) * oldest < 1e-7)
            {
                return Math.Abs(r) * oldest < Rounding ? 0 : r;
            }
        }

        return Rate(maternity);
    }
}
