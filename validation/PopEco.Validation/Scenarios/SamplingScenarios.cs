using PopEco.Methods.Sampling;

namespace PopEco.Validation.Scenarios;

internal static class SamplingScenarios
{
    private const int Walks = 10_000;
    private const double Random = double.PositiveInfinity;

    public static IEnumerable<Scenario> All =>
    [
        Wald(Holds("Wald's plan for 1 against 2, random counts, 10 units at most"), Random, Random, maxUnits: 10),
        Wald(Holds("the same for k 1.5, 100 units at most"), planK: 1.5, fieldK: 1.5, maxUnits: 100),
        Presence(Holds("Wald's plan for 20% against 40% of units occupied")),
        Iwao(Holds("Iwao's plan about a density of 2, k 1.5, 50 units at most")),
        Wald(
            Fails("a plan for random counts in fields with k 1.5", Told.WrongRisks),
            planK: Random, fieldK: 1.5, maxUnits: 100),

        Precision(Holds("Kuno's line for D 0.25, k 1.5, mean 3"), VarianceLaw.NegativeBinomial(1.5), 0.25),
        Precision(Holds("Green's line for D 0.1, a 2.1, b 1.32, mean 3"), VarianceLaw.Taylor(2.1, 1.32), 0.1),
        Precision(
            Fails("a line for random counts, D 0.15, in a field with k 1.5", Told.WrongPrecision),
            VarianceLaw.Poisson, 0.15),
    ];

    private static Scenario<TwoFields> Wald(Setting setting, double planK, double fieldK, int maxUnits)
    {
        var law = double.IsFinite(planK) ? VarianceLaw.NegativeBinomial(planK) : VarianceLaw.Poisson;
        var plan = SequentialPlan.Wald([1, 2], new SequentialSettings { Law = law, MaxUnits = maxUnits });
        return Risks(setting, plan, 1, 2, (chance, density) => chance.NegativeBinomial(density, fieldK));
    }

    private static Scenario<TwoFields> Presence(Setting setting) =>
        Risks(setting, SequentialPlan.WaldOnProportions([0.2, 0.4]), 0.2, 0.4, (chance, p) => chance.Binomial(1, p));

    private static Scenario<TwoFields> Risks(
        Setting setting, SequentialPlan plan, double low, double high, Func<Chance, double, double> count)
    {
        var stated = plan.Evaluate([low, high]).Risks[0];
        return Walking(setting, chance =>
                new TwoFields(Walk(plan, () => count(chance, low)), Walk(plan, () => count(chance, high))))
            .Risk("α: a light field called heavy", stated.Alpha, walks => walks.AtLow.Class == 2)
            .Risk("β: a heavy field called light", stated.Beta, walks => walks.AtHigh.Class == 1);
    }

    private static Scenario<SequentialDecision> Iwao(Setting setting)
    {
        var settings = new SequentialSettings { Law = VarianceLaw.NegativeBinomial(1.5), MaxUnits = 50 };
        var plan = SequentialPlan.Iwao(2, settings);
        var stated = plan.Evaluate([2]).Risks[0];
        return Walking(setting, chance => Walk(plan, () => chance.NegativeBinomial(2, 1.5)))
            .Risk("α: stops above, at that density", stated.Alpha, walk => walk is { Class: 2, IsForced: false })
            .Risk("β: stops below", stated.Beta, walk => walk is { Class: 1, IsForced: false });
    }

    private static Scenario<T> Walking<T>(Setting setting, Func<Chance, T> walk) =>
        new("sampling sequential", setting, Walks, walk);

    private static SequentialDecision Walk(SequentialPlan plan, Func<double> count) =>
        plan.Decide(Repeat(plan.Settings.MaxUnits, count));

    /// <summary>A precision D promises that 95% of the runs end within 1.96 D of the true mean.</summary>
    private static Scenario<double> Precision(Setting setting, VarianceLaw law, double precision)
    {
        const double Mean = 3;
        var plan = PrecisionPlan.Of(law, new PrecisionSettings { Precision = precision });
        var variance = setting.AssumptionsHold ? law.Variance(Mean) : Mean + Mean * Mean / 1.5;
        var margin = 1.96 * precision;
        return Scenario.Of("sampling precision", setting, chance =>
            {
                var last = plan.Follow(Repeat(plan.Settings.MaxUnits, () => chance.Count(Mean, variance)))[^1];
                return last.Total / last.Units;
            })
            .Interval("mean within 1.96 D", Mean, m => new Estimate(m, null, m / (1 + margin), m / (1 - margin)));
    }

    private sealed record TwoFields(SequentialDecision AtLow, SequentialDecision AtHigh);

    private static class Told
    {
        public const string WrongRisks =
            "The risks are exact only for the law given. Without one, `poisson-assumed` says that most populations "
            + "are clumped and need more units.";

        public const string WrongPrecision =
            "The line stops too soon. Without a law, `poisson-assumed` is raised. Trying the plan on real counts "
            + "raises `precision-missed`.";
    }
}
