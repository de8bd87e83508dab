using PopEco.Methods.Growth;

namespace PopEco.Validation.Scenarios;

internal static class GrowthScenarios
{
    public static IEnumerable<Scenario> All =>
    [
        Logistic(Holds("10 counts from 10 to near K 500, r 0.5, counting error 15%"), counts: 10, step: 2),
        Logistic(Holds("20 such counts"), counts: 20, step: 1),
        Exponential(Holds("12 counts of exponential growth")),
        Logistic(Fails("20 counts, and the population itself is jolted by 15% a step", Told.Jolts), 20, 1, jolt: 0.15),

        Generations(Holds("12 jars of 8 to 256 parents, A 8, K 800, variance 3 times the mean"), replicates: 2),
        Generations(Holds("30 such jars"), replicates: 5),
        Generations(
            Fails("30 jars whose offspring level off without a hump (σ 0)", Told.NoHump),
            replicates: 5, sigma: 0),

        Reproduction(Holds("14 patches of 4 to 256, b 2, variance 3 times the mean"), 2, mean => 3 * mean),
        Reproduction(Holds("35 such patches"), 5, mean => 3 * mean),
        Reproduction(Fails("35 patches whose output varies by 30% at any mean"), 5, mean => mean + 0.09 * mean * mean),
    ];

    private static Scenario<LogisticGrowth> Logistic(Setting setting, int counts, double step, double jolt = 0)
    {
        const double Rate = 0.5, Capacity = 500;
        return Scenario.Slow("growth logistic", setting, chance =>
            {
                var (size, seen) = (10.0, new double[counts]);
                for (var i = 0; i < counts; i++)
                {
                    seen[i] = size * chance.Scatter(0.15);
                    size = Capacity / (1 + (Capacity / size - 1) * Math.Exp(-Rate * step)) * chance.Scatter(jolt);
                }

                return LogisticGrowth.Fit(Each(counts, i => i * step), seen);
            })
            .Interval("r", Rate, fit => fit.IntrinsicRate)
            .Interval("K", Capacity, fit => fit.Capacity)
            .Diagnostic("`not-logistic`", fit => fit.Curvature)
            .Diagnostic("`autocorrelated-residuals`", fit => fit.Autocorrelation > 1.645 / Math.Sqrt(counts));
    }

    private static Scenario<LogisticGrowth> Exponential(Setting setting) =>
        Scenario.Slow("growth logistic", setting, chance => LogisticGrowth.Fit(
                Each(12, i => (double)i), Each(12, i => 10 * Math.Exp(0.2 * i) * chance.Scatter(0.15))))
            .Interval("exponential r", 0.2, fit => fit.ExponentialRate)
            .Test("growth levels off", fit => fit.Levelling);

    private static Scenario<GenerationGrowth> Generations(Setting setting, int replicates, double sigma = 1)
    {
        const double Increase = 8, Crowding = 0.01;
        var parents = Replicated([8, 16, 32, 64, 128, 256], replicates);
        var means = Array.ConvertAll(parents, n => n * ((Increase + sigma) / (1 + Crowding * n) - sigma));
        return Scenario.Slow("growth generations", setting, chance =>
                GenerationGrowth.Fit(parents, Array.ConvertAll(means, mean => chance.Count(mean, 3 * mean))))
            .Interval("r", Math.Log(1 + Increase), fit => fit.IntrinsicRate)
            .Interval("K, or A/B", Increase / Crowding, fit => fit.Capacity)
            .Diagnostic("`not-logistic`", fit => fit.LogisticTest);
    }

    private static Scenario<ReproductionFit> Reproduction(
        Setting setting, int replicates, Func<double, double> variance)
    {
        const double A = 0.02, B = 2, C = 10;
        var densities = Replicated([4, 8, 16, 32, 64, 128, 256], replicates);
        var means = Array.ConvertAll(densities, x => C * x / (1 + Math.Pow(A * x, B)));
        return Scenario.Slow("growth reproduction", setting, chance => ReproductionFit.Of(
                new ReproductionData(densities, Array.ConvertAll(means, mean => chance.Count(mean, variance(mean))))))
            .Interval("b", B, fit => fit.B)
            .Interval("density of peak output", Math.Pow(B - 1, -1 / B) / A, fit => fit.PeakDensity);
    }

    private static class Told
    {
        public const string Jolts =
            "The fit takes all scatter for counting error. `autocorrelated-residuals` is seldom raised, so a note says "
            + "that the intervals are too narrow for a population that fluctuates.";

        public const string NoHump =
            "The curve is the wrong one; K is here held against the ceiling of the offspring. `not-logistic` says to "
            + "treat r and K as rough. A note adds that only very crowded jars can show the difference.";
    }
}
