using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>One of the estimates of <see cref="RatesAnalysis"/>.</summary>
/// <param name="Key">Its name for programs.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Of">Its value.</param>
/// <param name="Difference">Its difference between two groups, if those are compared by it.</param>
internal sealed record RateQuantity(
    string Key,
    string Label,
    Func<IncreaseRates, Estimate> Of,
    Func<RateDifferences, Estimate>? Difference = null)
{
    public static RateQuantity[] All { get; } =
    [
        new("r0", "Net reproductive rate R0", rates => rates.NetReproductiveRate, pair => pair.NetReproductiveRate)
        { IsHeadline = true },
        new("r", "Intrinsic rate of increase r", rates => rates.IntrinsicRate, pair => pair.IntrinsicRate)
        { IsHeadline = true },
        new("lambda", "Finite rate of increase λ", rates => rates.Lambda, pair => pair.Lambda),
        new("generation_time", "Mean age of mothers T", rates => rates.GenerationTime, pair => pair.GenerationTime)
        { IsHeadline = true },
        new(
            "generation_time_r",
            "Generation time ln R0/r",
            rates => rates.GenerationTimeFromRate,
            pair => pair.GenerationTimeFromRate),
        new("doubling_time", "Doubling time", rates => rates.DoublingTime),
        new("halving_time", "Halving time", rates => rates.HalvingTime),
        Bare("r_approx", "Approximate r, ln R0/T", rates => rates.ApproximateRate),
        Bare("birth_rate", "Birth rate b", rates => rates.BirthRate),
        Bare("death_rate", "Death rate d", rates => rates.DeathRate),
        Bare("n", "Individuals", rates => rates.Individuals),
    ];

    public bool IsHeadline { get; private init; }

    /// <summary>Whether it never has limits.</summary>
    public bool IsBare { get; private init; }

    private static RateQuantity Bare(string key, string label, Func<IncreaseRates, double?> value) =>
        new(key, label, rates => new Estimate(value(rates))) { IsBare = true };
}
