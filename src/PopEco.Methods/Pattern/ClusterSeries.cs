using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// The probabilities of Neyman's type A or of Thomas's law, for L clusters with a Poisson brood of mean θ in each.
/// Both are P(x) = P(0) θˣ Σ c(x, j) λʲ over j = 1…x, with coefficients free of the parameters. Summed in logarithms,
/// nothing underflows, and only the terms about the largest are needed.
/// </summary>
internal sealed class ClusterSeries
{
    private const double Negligible = -40;

    private readonly double[][] logCoefficients;

    private ClusterSeries(int founders, double[][] logCoefficients) =>
        (Founders, this.logCoefficients) = (founders, logCoefficients);

    /// <summary>The members of a cluster besides its brood: none for Neyman, one for Thomas.</summary>
    public int Founders { get; }

    /// <summary>λ = L exp(−θ), and c is Stirling's number of the second kind over x!.</summary>
    public static ClusterSeries Neyman(int largest)
    {
        var logs = LogsUpTo(largest);
        var rows = new double[largest + 1][];
        rows[0] = [0];
        for (var x = 1; x <= largest; x++)
        {
            rows[x] = new double[x + 1];
            rows[x][0] = double.NegativeInfinity;
            for (var j = 1; j <= x; j++)
            {
                var joining = j < x ? logs[j] + rows[x - 1][j] : double.NegativeInfinity;
                rows[x][j] = Logs.SumOfExponentials([joining, rows[x - 1][j - 1]]) - logs[x];
            }
        }

        return new ClusterSeries(0, rows);
    }

    /// <summary>λ = L exp(−θ)/θ, and c = j^(x − j)/(j! (x − j)!).</summary>
    public static ClusterSeries Thomas(int largest)
    {
        var logs = LogsUpTo(largest);
        double[] factorials = [.. Enumerable.Range(0, largest + 1).Select(SpecialFunctions.FactorialLn)];
        double[] Row(int x) =>
            [
                double.NegativeInfinity,
                .. Enumerable.Range(1, x).Select(j => (x - j) * logs[j] - factorials[j] - factorials[x - j]),
            ];
        return new ClusterSeries(1, [.. Enumerable.Range(0, largest + 1).Select(Row)]);
    }

    public double LogProbability(int count, double clusters, double brood)
    {
        var ofNone = Founders == 0 ? clusters * Logs.Expm1(-brood) : -clusters;
        var logBrood = Math.Log(brood);
        return count == 0
            ? ofNone
            : ofNone + count * logBrood
                + LogSum(logCoefficients[count], Math.Log(clusters) - brood - Founders * logBrood);
    }

    private static double[] LogsUpTo(int largest) => [.. Enumerable.Range(0, largest + 1).Select(j => Math.Log(j))];

    /// <summary>The terms rise to one peak, which bisection finds.</summary>
    private static double LogSum(double[] row, double logLambda)
    {
        var (peak, last) = (1, row.Length - 1);
        while (peak < last)
        {
            var middle = (peak + last) / 2;
            (peak, last) = row[middle + 1] + logLambda > row[middle] ? (middle + 1, last) : (peak, middle);
        }

        double sum = 1;
        foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
        {
            double drop = 0;
            for (var j = peak + direction; j >= 1 && j < row.Length && drop > Negligible; j += direction)
            {
                drop = row[j] - row[peak] + (j - peak) * logLambda;
                sum += Math.Exp(drop);
            }
        }

        return row[peak] + peak * logLambda + Math.Log(sum);
    }
}
