using PopEco.Methods.Trial;

namespace PopEco.Validation.Scenarios;

internal static class TrialScenarios
{
    private const int Treatments = 3;
    private const string Terms = "block + treatment";

    public static IEnumerable<Scenario> All =>
    [
        Measurements(Holds("3 like treatments in 3 blocks"), blocks: 3),
        Measurements(Holds("the same in 10 blocks"), blocks: 10),
        Measurements(
            Fails("10 blocks; the last treatment scatters 3 times as much", Told.UnequalScatter),
            blocks: 10, lastDeviation: 3),

        Alike(Holds("3 like treatments in 4 blocks; counts of mean 20, variance 60"), ErrorFamily.Poisson, 4, 20,
            chance => chance.Count(20, 60)),
        Alike(Holds("the same in 10 blocks"), ErrorFamily.Poisson, 10, 20, chance => chance.Count(20, 60)),
        Alike(Holds("4 blocks; gamma amounts with a CV of 40%"), ErrorFamily.Gamma, 4, 20,
            chance => 20 * chance.Factor(0.4)),
        Alike(Holds("4 blocks; 30% of 40 plants, varying between plots"), ErrorFamily.Binomial, 4, 0.3,
            chance => chance.Binomial(40, chance.Beta(6, 14))),
        Fanning(Fails("6 plots each at means of 5, 20 and 80 with k 3, analysed as Poisson", Told.Fanning)),

        Ranks(Holds("3 like treatments of 4 skewed values"), [4, 4, 4], (chance, _) => chance.Scatter(1)),
        Ranks(Holds("4 of 12 counts, with many ties"), [12, 12, 12, 12], (chance, _) => chance.NegativeBinomial(2, 1)),
        Ranks(
            Fails("groups of 6, 15 and 15 with one median; the first scatters 4 times as much", Told.UnequalSpread),
            [6, 15, 15], (chance, group) => chance.Normal(group == 0 ? 4 : 1)),

        Components(Holds("2 like treatments of 4 plots of 4 plants"), plots: 4, plants: 4, chance => chance.Normal(1)),
        Components(Holds("the same with 12 plots of 6"), plots: 12, plants: 6, chance => chance.Normal(1)),
        Components(
            Fails("12 plots of 6 skewed (exponential) values", Told.Skewed),
            12, 6, chance => chance.Exponential(1)),
    ];

    private static Scenario<Anova> Measurements(Setting setting, int blocks, double lastDeviation = 1)
    {
        const double Mean = 20;
        double Plot(Chance chance, int block, int treatment) =>
            Mean + block - (blocks - 1) / 2.0 + chance.Normal(treatment == Treatments - 1 ? lastDeviation : 1);

        return Scenario.Of("trial anova", setting, chance => Anova.Of(
                Each(blocks * Treatments, i => Plot(chance, i / Treatments, i % Treatments)), Terms, Design(blocks)))
            .Test("treatments differ", fit => fit.Terms.Single(term => term.Name == "treatment").Test)
            .Interval("mean of the last", Mean, fit => LastMean(fit.Means));
    }

    private static Scenario<DevianceAnalysis> Alike(
        Setting setting, ErrorFamily family, int blocks, double mean, Func<Chance, double> plot)
    {
        var plots = blocks * Treatments;
        var settings = new DevianceSettings(family)
        {
            Totals = family == ErrorFamily.Binomial ? Repeat(plots, () => 40.0) : null,
        };
        return Scenario.Slow("trial glm", setting, chance =>
                DevianceAnalysis.Of(Repeat(plots, () => plot(chance)), Terms, Design(blocks), settings))
            .Test("treatments differ", fit => fit.Terms.Single(term => term.Name == "treatment").Test)
            .Interval("mean of the last", mean, fit => LastMean(fit.Means));
    }

    private static Scenario<DevianceAnalysis> Fanning(Setting setting)
    {
        double[] means = [5, 20, 80];
        return Scenario.Slow("trial glm", setting, chance => DevianceAnalysis.Of(
                Each(6 * Treatments, i => chance.NegativeBinomial(means[i % Treatments], 3)),
                "treatment",
                [Treatment(6)],
                new DevianceSettings(ErrorFamily.Poisson)))
            .Interval("mean of the last", means[^1], fit => LastMean(fit.Means));
    }

    // As in the report, an exact permutation test leads. The random one is not used at these sizes.
    private static Scenario<KruskalWallis> Ranks(Setting setting, int[] sizes, Func<Chance, int, double> value)
    {
        int[] groups = [.. sizes.SelectMany((size, group) => Enumerable.Repeat(group, size))];
        return Scenario.Of("trial ranks", setting, chance => KruskalWallis.Of(
                Array.ConvertAll(groups, group => value(chance, group)),
                groups.Select(group => $"{group}"),
                resampling: chance.Resamples(1)))
            .Test("treatments differ", fit =>
                fit.PermutationKind == PermutationKind.Exact ? fit.Permutation : fit.Test);
    }

    private static Scenario<VarianceComponents> Components(
        Setting setting, int plots, int plants, Func<Chance, double> plantOfVarianceOne)
    {
        const double Between = 0.5;
        var rows = 2 * plots * plants;
        return Scenario.Of("trial variances", setting, chance =>
            {
                var effects = Repeat(2 * plots, () => chance.Normal(Math.Sqrt(Between)));
                return VarianceComponents.Of(
                    Each(rows, i => effects[i / plants] + plantOfVarianceOne(chance)),
                    Each(rows, i => $"{i / plants}"),
                    Each(rows, i => i < rows / 2 ? "a" : "b"));
            })
            .Interval("variance within plots", 1, fit => fit.Treatments[0].Within)
            .Interval("variance between plots", Between, fit => fit.Treatments[0].Between)
            .Test("they differ within plots", fit => fit.Within)
            .Test("they differ between plots", fit => fit.Between);
    }

    private static Predictor[] Design(int blocks) =>
        [Predictor.Factor("block", Each(blocks * Treatments, i => $"{i / Treatments}")), Treatment(blocks)];

    private static Predictor Treatment(int blocks) =>
        Predictor.Factor("treatment", Each(blocks * Treatments, i => $"{i % Treatments}"));

    private static Estimate LastMean(IEnumerable<LevelMean> means) =>
        means.Last(mean => mean.Term == "treatment").BackTransformed;

    private static class Told
    {
        public const string UnequalScatter =
            "One error variance serves all treatments. A note asks for equal scatter, and points to the charts of "
            + "residuals.";

        public const string Fanning =
            "The variance grows faster than the mean. A note says that the largest means are less certain than they "
            + "look if the residuals fan out.";

        public const string UnequalSpread =
            "The test responds to spread as well. A note says that it compares medians only if the spreads are "
            + "alike.";

        public const string Skewed =
            "A note says that tests and intervals of variances lean heavily on normal values. Try a --transform.";
    }
}
