using PopEco.Methods.Pattern;

namespace PopEco.Validation.Scenarios;

internal static class PatternScenarios
{
    private const int Simulations = 199;

    public static IEnumerable<Scenario> All =>
    [
        Morisita(Holds("20 units, negative binomial, mean 3, k 2"), 20, 1.5, chance => chance.NegativeBinomial(3, 2)),
        Morisita(Holds("100 such units"), 100, 1.5, chance => chance.NegativeBinomial(3, 2)),
        Randomness(Holds("20 random counts, mean 3"), units: 20, mean: 3),
        Randomness(Holds("100 random counts, mean 3"), units: 100, mean: 3),
        Randomness(Holds("50 random counts, mean 0.3"), units: 50, mean: 0.3),
        Morisita(
            Fails("50 units, Poisson-lognormal with σ 1: rare huge counts", Told.HugeCounts),
            50, Math.E, chance => chance.Poisson(2 * chance.Scatter(1))),
        Randomness(
            Fails("50 random counts, mean 3, in units whose size varies by 30%", Told.UnequalUnits),
            50, 3, sizeCv: 0.3),

        Scale(Holds("a random map of 30"), 30),
        Scale(Holds("a random map of 150"), 150),
        Scale(
            Fails("a random map of 150, with a fifth of the plot unfit to live in", Told.UnfitGround),
            150, fitShare: 0.8),

        Neighbours(Holds("a random map of 20"), 20),
        Neighbours(Holds("a random map of 150"), 150),
        Distances(Holds("nearest distances from 30 points, density known"), densityError: 0),
        Neighbours(
            Fails("a random map of 150, with a fifth of the plot unfit to live in", Told.UnfitGround),
            150, fitShare: 0.8),
        Distances(
            Fails("nearest distances from 30 points, density known to 20%", Told.WrongDensity),
            densityError: 0.2),

        Association(Holds("2 independent clumped species in 20 units"), species: 2, units: 20),
        Association(Holds("4 such species in 60 units"), species: 4, units: 60),
        Association(
            Fails("2 such species in 60 adjoining units", Told.AdjoiningUnits),
            species: 2, units: 60, correlation: 0.8),

        Fit(Holds("30 units, negative binomial, mean 3, k 1.5"), 30, 1.5, chance => chance.NegativeBinomial(3, 1.5)),
        Fit(Holds("100 such units"), 100, 1.5, chance => chance.NegativeBinomial(3, 1.5)),
        Fit(
            Fails("100 units, Poisson-lognormal with σ 0.8; k is that of its variance", Told.OtherLaw),
            100, 1 / (Math.Exp(0.64) - 1), chance => chance.Poisson(2 * chance.Scatter(0.8))),

        Taylor(Holds("10 fields of 30 units, means 0.5 to 30, a 2, b 1.4"), LogSpaced(10, 0.5, 30), units: 30),
        Taylor(Holds("30 such fields of 50 units"), LogSpaced(30, 0.5, 30), units: 50),
        TaylorAtRandom(Holds("15 fields of 30 random counts")),
        Taylor(Fails("30 fields of only 5 units, means 0.2 to 3", Told.FewUnits), LogSpaced(30, 0.2, 3), units: 5),

        Occupancy(Holds("10 fields of 30 units, f 0.6, g 0.7, and a new field"), fields: 10, units: 30),
        Occupancy(Holds("30 such fields of 100 units"), fields: 30, units: 100),
        Occupancy(
            Fails("the same, but the new field is more clumped: f 0.4", Told.OtherField),
            fields: 30, units: 100, newF: 0.4),
    ];

    private static Scenario<Dispersion> Morisita(
        Setting setting, int units, double truth, Func<Chance, double> count) =>
        Scenario.Of("pattern indices", setting, chance => Dispersion.Of(Sample(units, () => count(chance))))
            .Interval("Morisita's Iδ", truth, fit => fit.Morisita);

    private static Scenario<Dispersion> Randomness(Setting setting, int units, double mean, double sizeCv = 0) =>
        Scenario.Of("pattern indices", setting, chance => Dispersion.Of(
                Sample(units, () => chance.Poisson(mean * chance.Factor(sizeCv))),
                resampling: chance.Resamples(999)))
            .Verdict("not random", fit => Departs(fit.Pattern));

    private static Scenario<ScaleCurve> Scale(Setting setting, int individuals, double fitShare = 1) =>
        Scenario.Of("pattern scale", setting, chance =>
                ScaleCurve.OfMap(RandomMap(chance, individuals, fitShare), resampling: chance.Resamples(Simulations)))
            .Verdict("not random", curve => Departs(curve.Pattern));

    private static Scenario<ClarkEvans> Neighbours(Setting setting, int individuals, double fitShare = 1) =>
        Scenario.Of("pattern spacing", setting, chance => ClarkEvans.Of(RandomMap(chance, individuals, fitShare)))
            .Verdict("not random (Clark-Evans)", fit => Departs(fit.Pattern));

    private static Scenario<Spacing> Distances(Setting setting, double densityError) =>
        Scenario.Of("pattern spacing", setting, chance => Spacing.Of(
                SectorDistances.Of(Repeat<double?>(30, () => Math.Sqrt(chance.Exponential(1) / Math.PI))),
                chance.Factor(densityError)))
            .Verdict("not random (distances)", fit => Departs(fit.Pattern));

    private static Scenario<SpeciesAssociation> Association(
        Setting setting, int species, int units, double correlation = 0) =>
        Scenario.Of("pattern association", setting, chance =>
            {
                var habitat = Repeat(species, () => chance.Series(units, 0.9, correlation));
                var rows = Each(units, unit => Each(species, i => chance.Poisson(1.5 * Math.Exp(habitat[i][unit]))));
                return SpeciesAssociation.Of(CommunityTable.Of(rows), resampling: chance.Resamples(999));
            })
            .Verdict("any pair associated", fit => fit.Pairs.Any(pair => pair.Association != AssociationKind.None));

    private static Scenario<CountModels> Fit(Setting setting, int units, double k, Func<Chance, double> count) =>
        Scenario.Slow("pattern fit", setting, chance => CountModels.Of(Sample(units, () => count(chance))))
            .Interval("k", k, fit => fit.K)
            .Diagnostic("`poor-fit`", fit => fit.Best.GoodnessOfFit);

    private static Scenario<MeanVariance> Taylor(Setting setting, double[] means, int units) =>
        Scenario.Slow("pattern variance", setting, chance => Variances(chance, means, units, a: 2, b: 1.4))
            .Interval("Taylor's b", 1.4, fit => fit.TaylorB)
            .Diagnostic("`not-straight`", fit => fit.Curvature);

    private static Scenario<MeanVariance> TaylorAtRandom(Setting setting) =>
        Scenario.Slow("pattern variance", setting, chance => Variances(chance, LogSpaced(15, 0.5, 30), 30, a: 1, b: 1))
            .Test("b is not 1", fit => fit.TaylorBIsOne);

    private static MeanVariance Variances(Chance chance, double[] means, int units, double a, double b) =>
        MeanVariance.Of(Array.ConvertAll(means, mean =>
            SampleSummary.Of(Sample(units, () => chance.Count(mean, a * Math.Pow(mean, b))))));

    private static Scenario<NewField> Occupancy(Setting setting, int fields, int units, double newF = 0.6)
    {
        const double F = 0.6, G = 0.7;
        return Scenario.Of("pattern incidence", setting, chance =>
            {
                var curve = Incidence.Of(Array.ConvertAll(LogSpaced(fields, 0.4, 6), mean => Field(chance, mean, F)));
                var density = chance.Uniform(0.5, 4);
                var share = Field(chance, density, newF).Proportion ?? 0;
                return new NewField(curve, density, curve.Predict(share, units));
            })
            .Interval("the new field's density", study => study.Truth, study => study.Prediction.Density)
            .Interval("g", G, study => study.Curve.KonoG);

        // Each field lies a little off the curve. Its occupied units share out the individuals that make up its mean.
        SampleSummary Field(Chance chance, double mean, double f)
        {
            var occupied = 1 - Math.Exp(-f * Math.Pow(mean, G) * chance.Scatter(0.1));
            return SampleSummary.Of(Sample(
                units, () => chance.Happens(occupied) ? 1 + chance.NegativeBinomial(mean / occupied - 1, 2) : 0));
        }
    }

    private static CountSample Sample(int units, Func<double> count) => CountSample.Of(Repeat(units, count));

    private static PointMap RandomMap(Chance chance, int individuals, double fitShare) => PointMap.Of(
        Repeat(individuals, () => chance.Uniform(0, fitShare)),
        Repeat(individuals, () => chance.Uniform()),
        new PlotBounds(0, 1, 0, 1));

    private static bool? Departs(SpatialPattern pattern) =>
        pattern == SpatialPattern.Undetermined ? null : pattern != SpatialPattern.Random;

    private sealed record NewField(Incidence Curve, double Truth, DensityPrediction Prediction);

    private static class Told
    {
        public const string HugeCounts =
            "Most samples miss the few units that decide the index. A note says that Iδ and its limits then run low.";

        public const string UnequalUnits =
            "Large units hold more, which looks like clumping. A note says that the units must be of one size.";

        public const string UnfitGround =
            "The test cannot tell empty ground from behaviour. A note says that a pond, a path or an unsearched "
            + "corner shows as clumping.";

        public const string WrongDensity =
            "The test takes the density as exact. A note says that a wrong density alone shows as a pattern.";

        public const string AdjoiningUnits =
            "Neighbouring units repeat each other. A note says that the p-values are then too small.";

        public const string OtherLaw =
            "The likelihood is that of another law. A note says that k then comes out too large, and that the test "
            + "of fit seldom shows it.";

        public const string FewUnits =
            "Variances of so few units are erratic. `few-units` is raised below 15.";

        public const string OtherField =
            "One curve serves only fields that are alike. A note says that a more clumped field holds more than the "
            + "curve gives.";
    }
}
