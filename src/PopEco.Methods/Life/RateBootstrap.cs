using System.Runtime.CompilerServices;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Resamples whole individuals to put BCa limits on R0, r and the two generation times.</summary>
/// <param name="mothers">The offspring of those individuals that have any.</param>
/// <param name="size">All the individuals.</param>
/// <param name="rates">The estimates from all of them.</param>
/// <param name="settings">The settings that gave those.</param>
internal sealed class RateBootstrap(OffspringMatrix mothers, int size, IncreaseRates rates, IncreaseSettings settings)
{
    private const int DefaultResamples = 2000;

    private readonly EulerLotka equation = new(rates.FirstAge + mothers.FirstStep * rates.Step, rates.Step);
    private readonly double counted = settings.DaughterShare * settings.ImmatureSurvival;

    /// <summary>The error of ln R0/T is much the same in every resample, so it gives a close first guess.</summary>
    private readonly double shortfall = rates.IntrinsicRate.Value - rates.ApproximateRate ?? 0;

    public IncreaseRates WithLimits()
    {
        var replicates = new Replicates(settings.Resampling, DefaultResamples);
        var drawn = new RateSamples(replicates.Count);
        replicates.Run(
            () => new Workspace(new double[size], new double[mothers.PaddedAges]),
            (replicate, random, workspace) => Draw(random, workspace, drawn, replicate));
        var leftOut = LeaveEachOut();

        (Estimate Whole, double[] Drawn, double[] LeftOut)[] quantities =
        [
            (rates.NetReproductiveRate, drawn.NetRates, leftOut.NetRates),
            (rates.IntrinsicRate, drawn.Rates, leftOut.Rates),
            (rates.GenerationTime, drawn.MeanAges, leftOut.MeanAges),
            (rates.GenerationTimeFromRate, drawn.TimesFromRate, leftOut.TimesFromRate),
        ];
        var limits = new Estimate[quantities.Length];
        Cores.For(limits.Length, i => limits[i] = Intervals.Bca(
            quantities[i].Whole.Value ?? 0, quantities[i].Drawn, quantities[i].LeftOut, settings.Level));
        return rates with
        {
            NetReproductiveRate = limits[0],
            IntrinsicRate = limits[1],
            GenerationTime = limits[2],
            GenerationTimeFromRate = limits[3],
            LambdaError = LambdaError(drawn.Rates),
            Resamples = replicates.Count,
            BarrenResamples = drawn.NetRates.AsSpan().Count(0.0),
        };
    }

    private static double? LambdaError(double[] drawnRates)
    {
        Moments moments = default;
        foreach (var rate in drawnRates)
        {
            moments = Math.Exp(rate) is var lambda && double.IsFinite(lambda)
                ? moments.With(lambda)
                : moments;
        }

        return moments.StandardDeviation is < double.PositiveInfinity and var error ? error : null;
    }

    /// <summary>The mothers are the first individuals; the rest add nothing but their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(SeededRandom random, Workspace workspace, RateSamples samples, int replicate)
    {
        var timesDrawn = workspace.TimesDrawn;
        Array.Clear(timesDrawn);
        for (var draw = 0; draw < timesDrawn.Length; draw++)
        {
            timesDrawn[random.Next(timesDrawn.Length)]++;
        }

        mothers.Sum(timesDrawn, counted / size, workspace.Maternity);
        Record(workspace.Maternity.AsSpan(0, mothers.Ages), samples, replicate);
    }

    private RateSamples LeaveEachOut()
    {
        var (totals, maternity) = (new double[mothers.PaddedAges], new double[mothers.Ages]);
        mothers.Sum(Vectors.Ones(mothers.Mothers), 1, totals);
        var samples = new RateSamples(size);
        for (var individual = 0; individual < size; individual++)
        {
            for (var age = 0; age < maternity.Length; age++)
            {
                var own = individual < mothers.Mothers ? mothers[individual, age] : 0;
                maternity[age] = (totals[age] - own) * counted / (size - 1);
            }

            Record(maternity, samples, individual);
        }

        return samples;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(ReadOnlySpan<double> maternity, RateSamples samples, int index)
    {
        var (netRate, meanAge) = equation.Moments(maternity);
        var r = equation.RateNear(Math.Log(netRate) / meanAge + shortfall, maternity);
        samples.NetRates[index] = netRate;
        samples.Rates[index] = r;
        samples.MeanAges[index] = meanAge;
        samples.TimesFromRate[index] = double.IsFinite(r)
            ? EulerLotka.GenerationTimeOf(r, netRate, meanAge)
            : double.NaN;
    }

    private sealed record Workspace(double[] TimesDrawn, double[] Maternity);

    /// <summary>The four quantities in each of many samples; the times are NaN where they do not exist.</summary>
    private sealed class RateSamples(int count)
    {
        public double[] NetRates { get; } = new double[count];

        public double[] Rates { get; } = new double[count];

        public double[] MeanAges { get; } = new double[count];

        public double[] TimesFromRate { get; } = new double[count];
    }
}
