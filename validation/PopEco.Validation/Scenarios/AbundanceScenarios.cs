using PopEco.Methods.Abundance;

namespace PopEco.Validation.Scenarios;

internal static class AbundanceScenarios
{
    private const int Quarters = 4;

    public static IEnumerable<Scenario> All =>
    [
        Quadrat(Holds("10 quadrats, mean 4, k 1"), units: 10, k: 1),
        Quadrat(Holds("50 such quadrats"), units: 50, k: 1),
        Quadrat(Fails("10 quadrats in extreme clumps, k 0.1", Told.MissedClumps), units: 10, k: 0.1),
        Quadrat(
            Fails("50 quadrats, k 1, in which a fifth of the animals are overlooked", Told.Overlooked),
            50, 1, found: 0.8),

        Distance(
            Holds("nearest tree in each quarter at 15 points, random stand", Told.NearestOnly),
            15, order: 1, RandomQuarters),
        Distance(Holds("third nearest at 40 points, random stand"), 40, order: 3, RandomQuarters),
        Distance(
            Fails("nearest at 30 points, trees in tight clumps of 10", Told.TightClumps),
            30, order: 1, ClumpedQuarters),
        Distance(
            Fails("third nearest at 30 points, the same clumps", Told.TightClumpsThird),
            30, order: 3, ClumpedQuarters),

        Passage(Holds("5 watches with 10 entries each, k 5; 8 stays timed"), watches: 5, timed: 8),
        Passage(Holds("20 such watches, 40 stays timed"), watches: 20, timed: 40),
        Passage(
            Fails("20 watches, and the mean of 5 stays given as exact", Told.FixedStay),
            watches: 20, timed: 5, isStayFixed: true),

        Catches(Holds("50 animals, 3 catches of 40%"), occasions: 3, (50, 0.4)),
        Catches(Holds("300 animals, 5 catches of 30%"), occasions: 5, (300, 0.3)),
        Catches(Holds("50 animals, 2 catches of 50%"), occasions: 2, (50, 0.5)),
        Catches(
            Fails("300 animals, 4 catches: of 55% for half, and 15% for the rest", Told.HardToCatch),
            4, (150, 0.55), (150, 0.15)),

        Closed(Holds("60 animals, 4 catches of 25%"), animals: 60, occasions: 4, _ => 0.25),
        Closed(Holds("250 animals, 6 catches of 20%"), animals: 250, occasions: 6, _ => 0.2),
        TwoCatches(Holds("200 animals, 2 catches of 25%")),
        Closed(
            Fails("250 animals, 6 catches; catchability 20% with a CV of 50%", Told.UnequalClosed),
            250, 6, chance => chance.Beta(3, 12)),

        Open(Holds("100 animals, 6 catches of 35%, survival 0.8"), animals: 100, _ => 0.35),
        Open(Holds("400 such animals"), animals: 400, _ => 0.35),
        Open(
            Fails("400 animals; catchability 35% with a CV of 50%", Told.UnequalOpen),
            animals: 400, chance => chance.Beta(2.25, 4.18)),
    ];

    private static Scenario<QuadratDensity> Quadrat(Setting setting, int units, double k, double found = 1) =>
        Scenario.Of("abundance quadrat", setting, chance =>
                QuadratDensity.OfEqualUnits(CountSample.Of(Repeat(units, () => chance.NegativeBinomial(4 * found, k)))))
            .Interval("density", 4, fit => fit.Density);

    private static Scenario<DistanceDensity> Distance(
        Setting setting, int points, int order, Func<Chance, int, double?[]> measure) =>
        Scenario.Of("abundance distance", setting, chance => DistanceDensity.Of(SectorDistances.Of(
                Repeat(points, () => measure(chance, order)).SelectMany(point => point), Quarters, order)))
            .Interval("density", 1, fit => fit.Density)
            .Diagnostic("`not-random`", fit => fit.Randomness);

    /// <summary>At a density of 1, the area searched before the n-th tree is a gamma variate.</summary>
    private static double?[] RandomQuarters(Chance chance, int order) =>
        Repeat<double?>(Quarters, () => Math.Sqrt(Quarters * chance.Gamma(order) / Math.PI));

    /// <summary>A fresh piece of a stand of density 1, whose trees lie normally about random centres.</summary>
    private static double?[] ClumpedQuarters(Chance chance, int order)
    {
        const double Reach = 10, ClumpSize = 10, Spread = 0.5;
        var distances = Repeat(Quarters, () => new List<double?>());
        for (var clumps = chance.Poisson(4 * Reach * Reach / ClumpSize); clumps > 0; clumps--)
        {
            var centre = (X: chance.Uniform(-Reach, Reach), Y: chance.Uniform(-Reach, Reach));
            for (var trees = chance.Poisson(ClumpSize); trees > 0; trees--)
            {
                var (x, y) = (centre.X + chance.Normal(Spread), centre.Y + chance.Normal(Spread));
                distances[(x < 0 ? 1 : 0) + (y < 0 ? 2 : 0)].Add(Math.Sqrt(x * x + y * y));
            }
        }

        return Array.ConvertAll(distances, quarter => quarter.Order().ElementAtOrDefault(order - 1));
    }

    private static Scenario<PassageDensity> Passage(Setting setting, int watches, int timed, bool isStayFixed = false)
    {
        const double Entries = 10, Stay = 0.2;
        return Scenario.Of("abundance passage", setting, chance =>
            {
                var stays = Repeat(timed, () => Stay * chance.Factor(0.7));
                return PassageDensity.Of(
                    Repeat(watches, () => new FrameWatch(chance.NegativeBinomial(Entries, 5))),
                    isStayFixed ? FrameStays.OfMeanTime(stays.Average()) : FrameStays.OfTimes(stays),
                    frameArea: 1);
            })
            .Interval("density", Entries * Stay, fit => fit.Density);
    }

    private static Scenario<Removal> Catches(
        Setting setting, int occasions, params (double Animals, double Catchability)[] kinds)
    {
        var scenario = Scenario.Of("abundance removal", setting, chance =>
            {
                var left = Array.ConvertAll(kinds, kind => kind.Animals);
                double Take(int kind)
                {
                    var caught = chance.Binomial(left[kind], kinds[kind].Catchability);
                    left[kind] -= caught;
                    return caught;
                }

                return Removal.Of(Repeat(occasions, () => Each(kinds.Length, Take).Sum()));
            })
            .Interval("population", kinds.Sum(kind => kind.Animals), fit => fit.Abundance);
        return occasions > 2 ? scenario.Diagnostic("`catchability-varies`", fit => fit.ConstantCatchability) : scenario;
    }

    // The bootstrap serves only the coverage estimate, which is not measured here.
    private static Scenario<ClosedPopulation> Closed(
        Setting setting, int animals, int occasions, Func<Chance, double> catchability) =>
        Scenario.Of("abundance closed", setting, chance => ClosedPopulation.FromHistories(
                Repeat(animals, () => History(chance, catchability(chance), occasions, 0, occasions)),
                resampling: chance.Resamples(2)))
            .Interval("population, as the answer gives it", animals, Leading)
            .Interval("population, if all were alike", animals, fit => fit.Abundance)
            .Diagnostic("`unequal-catchability`", fit => fit.Catchability?.EqualCatchability)
            .Diagnostic("`uneven-recaptures`", fit => fit.Proportionality);

    /// <summary>The report turns to another estimate when a test of the assumptions rejects.</summary>
    private static Estimate? Leading(ClosedPopulation fit)
    {
        if (fit.Catchability?.EqualCatchability?.P < Scenario.Significance)
        {
            return fit.Catchability.Chao;
        }

        var firstCaptures = fit.Proportionality?.P < Scenario.Significance
            ? Removal.Of([.. fit.Occasions.Select(row => row.Caught - row.Recaptured)])
            : null;
        return firstCaptures is { Abundance.Upper: not null, ConstantCatchability: not { P: < Scenario.Significance } }
            ? firstCaptures.Abundance
            : fit.Abundance;
    }

    private static Scenario<ClosedPopulation> TwoCatches(Setting setting) =>
        Scenario.Of("abundance closed", setting, chance =>
            {
                var marked = chance.Binomial(200, 0.25);
                var recaptured = chance.Binomial(marked, 0.25);
                var caught = recaptured + chance.Binomial(200 - marked, 0.25);
                return ClosedPopulation.FromTwoSamples(marked, caught, recaptured);
            })
            .Interval("population", 200, fit => fit.Abundance);

    /// <summary>Each animal that dies is replaced, so the population keeps its size.</summary>
    private static Scenario<OpenPopulation> Open(Setting setting, int animals, Func<Chance, double> catchability)
    {
        const int Occasions = 6;
        const double Survival = 0.8;
        return Scenario.Of("abundance open", setting, chance =>
                OpenPopulation.FromHistories([.. Repeat(animals, () => Succession(chance)).SelectMany(line => line)]))
            .Interval("population on occasion 3", animals, fit => fit.Occasions[2].JollySeber?.Abundance)
            .Interval("survival from 3 to 4", Survival, fit => fit.Occasions[2].JollySeber?.Survival)
            .Diagnostic("`trap-response`", fit => fit.TrapResponse)
            .Diagnostic("`transience`", fit => fit.Transience);

        IEnumerable<CaptureHistory> Succession(Chance chance)
        {
            for (var arrival = 0; arrival < Occasions;)
            {
                var departure = arrival + 1 + (int)chance.Geometric(Survival);
                yield return History(chance, catchability(chance), Occasions, arrival, departure);
                arrival = departure;
            }
        }
    }

    private static CaptureHistory History(Chance chance, double catchability, int occasions, int from, int until) =>
        new string(Each(occasions, i => i >= from && i < until && chance.Happens(catchability) ? '1' : '0'));

    private static class Told
    {
        public const string MissedClumps =
            "Ten units often miss every large clump, and nothing in them shows it. `imprecise` is raised when the "
            + "standard error is a large share of the estimate.";

        public const string Overlooked =
            "No count shows what was not seen. A note says that everything in a unit must be found.";

        public const string NearestOnly =
            "The estimate m2 has a long upper tail, which few points understate. `order-too-low` says so, and "
            + "advises the third nearest.";

        public const string TightClumps =
            "The clumps are no larger than the search. `not-random` and `order-too-low` are raised, and a note gives "
            + "the size of the bias.";

        public const string TightClumpsThird =
            "Here m1 runs high. `not-random` is raised, and a note gives the size of the bias.";

        public const string FixedStay =
            "`fixed-stay` says that the interval leaves out the error of the stay. Give the single times instead.";

        public const string HardToCatch =
            "The wary animals stay unseen while the catches still fit. A note says that the estimate is then too "
            + "low.";

        public const string UnequalClosed =
            "When `unequal-catchability` is raised, the answer turns to Chao's bound. A note says that even this "
            + "runs low, and that the test often misses the fault.";

        public const string UnequalOpen =
            "Marked animals are the ones easily caught. A note says that the populations then come out too low.";
    }
}
