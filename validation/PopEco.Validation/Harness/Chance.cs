using MathNet.Numerics.Random;
using Laws = MathNet.Numerics.Distributions;

namespace PopEco.Validation.Harness;

/// <summary>The random draws of one sample. They share no code with the library's own generator.</summary>
internal sealed class Chance(int seed)
{
    private readonly MersenneTwister random = new(seed, threadSafe: false);

    public bool Happens(double probability) => random.NextDouble() < probability;

    public double Uniform(double from = 0, double to = 1) => from + (to - from) * random.NextDouble();

    public double Normal(double deviation) => deviation * Laws.Normal.Sample(random, 0, 1);

    public double Exponential(double mean) => -mean * Math.Log(1 - random.NextDouble());

    public double Gamma(double shape) => Laws.Gamma.Sample(random, shape, 1);

    public double Beta(double a, double b) => Laws.Beta.Sample(random, a, b);

    /// <summary>A lognormal factor with a median of 1.</summary>
    public double Scatter(double logDeviation) => Math.Exp(Normal(logDeviation));

    /// <summary>A gamma factor with a mean of 1.</summary>
    public double Factor(double cv) => cv == 0 ? 1 : Gamma(1 / (cv * cv)) * cv * cv;

    public double Binomial(double trials, double probability) =>
        Laws.Binomial.Sample(random, probability, (int)trials);

    public double Poisson(double mean) => mean > 0 ? Laws.Poisson.Sample(random, mean) : 0;

    /// <summary>A count of variance mean + mean²/k; an infinite k gives the Poisson.</summary>
    public double NegativeBinomial(double mean, double k) => Poisson(mean * Factor(Math.Sqrt(1 / k)));

    /// <summary>A negative binomial count of a given variance; Poisson if that is not above the mean.</summary>
    public double Count(double mean, double variance) =>
        variance > mean ? NegativeBinomial(mean, mean * mean / (variance - mean)) : Poisson(mean);

    /// <summary>The steps that an animal survives.</summary>
    public double Geometric(double survival) => Math.Floor(Exponential(-1 / Math.Log(survival)));

    /// <summary>Normal values of one deviation, each correlated with the one before.</summary>
    public double[] Series(int length, double deviation, double correlation)
    {
        var innovation = deviation * Math.Sqrt(1 - correlation * correlation);
        var value = Normal(deviation);
        return Repeat(length, () => value = correlation * value + Normal(innovation));
    }

    public Resampling Resamples(int count) => new() { Count = count, Seed = random.Next() };
}
