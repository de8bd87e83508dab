using MathNet.Numerics;
using PopEco.Methods.Life;
using PopEco.Methods.Trial;

namespace PopEco.Validation.Scenarios;

internal static class LifeScenarios
{
    public static IEnumerable<Scenario> All =>
    [
        Ages(Holds("40 animals, survival 0.5"), animals: 40),
        Ages(Holds("300 such animals"), animals: 300),
        AgesCompared(Holds("two groups of 60 such animals")),
        Ages(
            Fails("300 animals from year classes that vary by 40%", Told.UnevenYears),
            animals: 300, recruitmentCv: 0.4),

        Deaths(Holds("ages at death of 20 animals, Weibull of shape 1.5"), animals: 20),
        Deaths(Holds("the same for 100"), animals: 100),
        Standing(Holds("ages of 200 living animals, survival 0.6"), increase: 1),
        Standing(Fails("the same in a population that grows by 15% a year", Told.Growing), increase: 1.15),

        Rates(Holds("20 reared females, of which 80% mature"), families: 20, sisters: 1),
        Rates(Holds("60 such females"), families: 60, sisters: 1),
        Rates(Fails("60 females from 4 families that differ in fecundity", Told.Sisters), families: 4, sisters: 15),

        Development(
            Holds("2 rearings at each of 15, 20, 25 and 30°; T0 9, scatter 8%"),
            Replicated([15, 20, 25, 30], 2)),
        Development(Holds("10 at each"), Replicated([15, 20, 25, 30], 10)),
        Development(
            Fails("10 at each, and 10 at 35°, where heat slows them", Told.Heat),
            Replicated([15, 20, 25, 30, 35], 10)),

        Stages(Holds("4 stages on 5 plants with 30 eggs each, counted every 2 days"), plants: 5),
        Stages(Holds("the same on 20 plants"), plants: 20),
        Stages(Fails("20 plants; eggs die 3 times as fast as larvae", Told.EggDeaths), plants: 20, eggHazard: 3),

        KeyStage(Holds("8 life tables of 3 stages, and a factor without effect"), tables: 8),
        KeyStage(Holds("24 such tables"), tables: 24),
        KeyStage(Fails("24 successive generations, correlated by 0.7", Told.Generations), tables: 24, correlation: 0.7),
    ];

    private static Scenario<AgeDistribution> Ages(Setting setting, int animals, double recruitmentCv = 0) =>
        Scenario.Of("life ages", setting, chance => AgeDistribution.Of(AgeSample(chance, animals, 0.5, recruitmentCv)))
            .Interval("survival", 0.5, fit =>
                fit.GeometricFit?.P < Scenario.Significance ? fit.AdjustedSurvival : fit.Survival)
            .Diagnostic("`not-geometric`", fit => fit.GeometricFit);

    private static Scenario<AgeComparison> AgesCompared(Setting setting) =>
        Scenario.Of("life ages", setting, chance => AgeComparison.Of(
                Repeat(120, () => new AgeCount(chance.Geometric(0.5))),
                Each(120, i => i < 60 ? "a" : "b")))
            .Test("survival differs", fit => fit.SameSurvival);

    /// <summary>About so many living animals, whose year classes shrink by a ratio.</summary>
    private static AgeCount[] AgeSample(Chance chance, int animals, double ratio, double recruitmentCv = 0) =>
    [
        .. Each(40, age => new AgeCount(
                age, chance.Poisson(animals * (1 - ratio) * Math.Pow(ratio, age) * chance.Factor(recruitmentCv))))
            .Where(entry => entry.Count > 0),
    ];

    private static Scenario<LifeTable> Deaths(Setting setting, int animals)
    {
        const double Scale = 5, Shape = 1.5;
        return Scenario.Of("life table", setting, chance => LifeTable.FromDeaths(
                Repeat(animals, () => new AgeCount(Scale * Math.Pow(chance.Exponential(1), 1 / Shape)))))
            .Interval("life expectancy", Scale * SpecialFunctions.Gamma(1 + 1 / Shape), table => table.LifeExpectancy);
    }

    private static Scenario<LifeTable> Standing(Setting setting, double increase)
    {
        const double Survival = 0.6;
        return Scenario.Of("life table", setting, chance =>
                LifeTable.FromStanding(AgeSample(chance, 200, Survival / increase)))
            .Interval("life expectancy", 0.5 + Survival / (1 - Survival), table => table.LifeExpectancy);
    }

    private static Scenario<IncreaseRates> Rates(Setting setting, int families, int sisters)
    {
        const int FirstDay = 10, AdultDays = 16;
        const double Maturing = 0.8, DailySurvival = 0.85, DailyEggs = 3;
        double Births(double r) => Maturing * DailyEggs
            * Each(AdultDays, day => Math.Pow(DailySurvival, day) * Math.Exp(-r * (FirstDay + day))).Sum();

        return Scenario.Of("life rates", setting, chance =>
            {
                var fecundity = Repeat(families, () => DailyEggs * chance.Factor(0.4));
                var lives = Each(families * sisters, i => Life(chance, $"{i}", fecundity[i / sisters]));
                var settings = new IncreaseSettings { Pivot = AgePivot.Start, Resampling = chance.Resamples(999) };
                return IncreaseRates.FromRecords([.. lives.SelectMany(records => records)], settings);
            })
            .Interval("r", FindRoots.OfFunction(r => Births(r) - 1, 0, 1), fit => fit.IntrinsicRate)
            .Interval("R0", Births(0), fit => fit.NetReproductiveRate);

        static OffspringRecord[] Life(Chance chance, string id, double eggs) => chance.Happens(Maturing)
            ? Each(
                (int)Math.Min(AdultDays, 1 + chance.Geometric(DailySurvival)),
                day => new OffspringRecord(id, FirstDay + day, chance.Poisson(eggs)))
            : [new OffspringRecord(id, FirstDay / 2, 0)];
    }

    private static Scenario<DegreeDays> Development(Setting setting, double[] temperatures)
    {
        const double Zero = 9, Constant = 200, Fastest = 31;
        return Scenario.Of("life degree-days", setting, chance => DegreeDays.Of(Array.ConvertAll(
                temperatures,
                t => new DevelopmentTime(t, Constant / (Math.Min(t, Fastest) - Zero) * chance.Scatter(0.08)))))
            .Interval("T0", Zero, fit => fit.DevelopmentalZero)
            .Interval("degree-days", Constant, fit => fit.TotalConstant);
    }

    /// <summary>Every egg is followed from its laying, within the first ten days, to its death or last moult.</summary>
    private static Scenario<StageFrequencies> Stages(Setting setting, int plants, double eggHazard = 1)
    {
        const double Eggs = 30, DeathRate = 0.06, Gap = 2;
        const int Censuses = 17;
        double[] starts = [0, 5, 9, 13, 19];
        var durations = Each(starts.Length - 1, stage => starts[stage + 1] - starts[stage]);
        double Hazard(double age) => DeathRate * (age + (eggHazard - 1) * Math.Min(age, durations[0]));

        return Scenario.Of("life stages", setting, chance => StageFrequencies.Of(
                [.. Each(plants, plant => Plant(chance, plant)).SelectMany(counts => counts)],
                new StageSettings { Durations = durations }))
            .Interval("eggs laid", Eggs, fit => fit.Stages[0].Entering)
            .Interval("survival to the last stage", Math.Exp(-Hazard(starts[^2])), fit => fit.TotalSurvival);

        StageCounts[] Plant(Chance chance, int plant)
        {
            var eggs = Repeat(
                (int)chance.NegativeBinomial(Eggs, 5),
                () => (Laid: chance.Uniform(1, 11), Endurance: chance.Exponential(1)));
            double? Alive(double day, int stage) => eggs.Count(egg =>
            {
                var age = day - egg.Laid;
                return age >= starts[stage] && age < starts[stage + 1] && Hazard(age) < egg.Endurance;
            });
            return Each(Censuses, i =>
                new StageCounts(i * Gap, Each(durations.Length, stage => Alive(i * Gap, stage))) { Unit = $"{plant}" });
        }
    }

    /// <summary>The stages vary independently, so each one's true share is that of its variance.</summary>
    private static Scenario<KeyFactors> KeyStage(Setting setting, int tables, double correlation = 0)
    {
        double[] deviations = [0.25, 0.15, 0.1];
        var variance = deviations.Sum(deviation => deviation * deviation);
        var settings = new KeyFactorSettings
        {
            Predictors = [Predictor.Factor("half", Each(tables, i => i < tables / 2 ? "early" : "late"))],
        };
        return Scenario.Of("life key-factor", setting, chance => KeyFactors.FromKillingPowers(
                Array.ConvertAll(deviations, deviation => chance.Series(tables, deviation, correlation)), settings))
            .Interval(
                "share of the stage named as key",
                fit => Math.Pow(deviations[fit.KeyStage], 2) / variance,
                fit => fit.Stages[fit.KeyStage].Slope)
            .Test("the factor matters", fit => fit.KeyFactor?.Test);
    }

    private static class Told
    {
        public const string UnevenYears =
            "A strong year class passes for high or low survival. `not-geometric` is raised and the interval "
            + "widened, though not enough.";

        public const string Growing =
            "Growth passes for mortality. `stationary-assumed` is always raised; a known rate can be given with "
            + "--growth-rate.";

        public const string Sisters =
            "Sisters are resampled as if unrelated. A note says that the intervals are too narrow with few mothers "
            + "or cages.";

        public const string Heat =
            "The rate levels off, which bends the line. `not-linear` is raised only if it falls; a note covers the "
            + "rest, and points to --max-temperature.";

        public const string EggDeaths =
            "Successive stages are taken to die at one rate. A note gives the bias for just this case.";

        public const string Generations =
            "Slow drift passes for an effect. A note says that successive generations may not be independent.";
    }
}
