using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>
/// The ages in a sample and the annual survival that they imply, if the population is stationary and was sampled
/// without regard to age.
/// </summary>
/// <remarks>Shibata and Yamamoto's Tables 1 and 2, with Chapman and Robson's (1960) estimate of survival.</remarks>
public sealed record AgeDistribution
{
    /// <summary>The number of animals used, n.</summary>
    public double Animals { get; internal init; }

    /// <summary>The classes from the first age to the oldest with an animal.</summary>
    public IReadOnlyList<AgeClass> Classes { get; internal init; } = [];

    /// <summary>The mean age; undefined with an open last class.</summary>
    public Estimate MeanAge { get; internal init; }

    /// <summary>The standard deviation of age; null with an open last class.</summary>
    public double? AgeStandardDeviation { get; internal init; }

    /// <summary>Shibata and Yamamoto's error bar of the mean age, 2 sd/√n.</summary>
    internal double? TwoStandardErrors => 2 * AgeStandardDeviation / Math.Sqrt(Animals);

    /// <summary>The greatest age; null with an open last class.</summary>
    public double? MaximumAge => Classes[^1].AndOlder ? null : Classes[^1].Age;

    /// <summary>The share of animals in the first class.</summary>
    public Estimate YoungShare { get; internal init; }

    /// <summary>All but the first class over all but the last; null with one class or an open one.</summary>
    public double? SurvivalRatio { get; internal init; }

    /// <summary>The r of the distribution a rⁱ, in which a = 1 − r.</summary>
    public double GeometricSurvival { get; internal init; }

    /// <summary>Annual survival, with exact limits.</summary>
    public Estimate Survival { get; internal init; }

    /// <summary>The same survival with limits widened by the misfit, for uneven recruitment.</summary>
    public Estimate AdjustedSurvival { get; internal init; }

    /// <summary>Annual mortality, 1 − S.</summary>
    public Estimate Mortality => Survival.Complement();

    /// <summary>The instantaneous rate of mortality, −ln S.</summary>
    public Estimate MortalityRate => new(
        RateOf(Survival.Value),
        Survival.Value > 0 ? Survival.StandardError / Survival.Value : null,
        RateOf(Survival.Upper),
        RateOf(Survival.Lower));

    /// <summary>The product αβ of young a female and their survival that holds numbers steady (Hayashi).</summary>
    public double RecruitsPerFemale { get; internal init; }

    /// <summary>The young born to the sample in a year; null without litters.</summary>
    public double? Births { get; internal init; }

    /// <summary>The first class over the births; null without litters.</summary>
    public double? JuvenileSurvival => Classes[0].Count / Births;

    /// <summary>The β of Hayashi's relation; null without litters.</summary>
    public double? ModelJuvenileSurvival { get; internal init; }

    /// <summary>The classes of <see cref="GeometricFit"/>; the last is the open tail.</summary>
    internal IReadOnlyList<AgeClass> TestedClasses { get; init; } = [];

    /// <summary>Pearson's test of constant survival; null when too few classes expect two animals.</summary>
    public HypothesisTest? GeometricFit { get; internal init; }

    /// <summary>The first class against the rest, a conservative test; null with one class.</summary>
    public HypothesisTest? FirstClassFit { get; internal init; }

    /// <summary>Whether every animal is in one class.</summary>
    internal bool HasOneClass { get; init; }

    /// <summary>The youngest class that outnumbers all others, if it is not the first.</summary>
    internal AgeClass? LaterPeak { get; init; }

    /// <summary>Describes whole numbers of animals whose ages are whole steps apart.</summary>
    /// <exception cref="UnsuitableDataException">Animals are too few, or ages not whole steps apart.</exception>
    public static AgeDistribution Of(IReadOnlyList<AgeCount> animals, AgeSettings? settings = null)
    {
        settings ??= new AgeSettings();
        var classes = YearClasses(animals, settings);
        var model = new GeometricAges(classes);
        RefuseThinData(model);

        var (n, first, ratio) = (model.Animals, classes.Counts[0], model.Ratio);
        var hasOneClass = classes.Counts.Count(count => count > 0) == 1;
        var tested = model.ClassesToTest(settings.Offset);
        var fit = hasOneClass || tested.Count < 3 ? null : PearsonTest(tested);
        var ages = AgeMoments(classes, settings.Offset);
        var recruitsPerFemale = (1 - ratio) / (settings.Litters?.FemaleShare ?? settings.FemaleShare);
        var rows = Enumerable.Range(0, classes.Counts.Length)
            .Select(i => model.Row(i, settings.Offset, classes.IsOpen && i == classes.Counts.Length - 1))
            .ToList();
        var peak = rows.Where(row => !row.AndOlder).MaxBy(row => row.Count);
        return new AgeDistribution
        {
            Animals = n,
            Classes = rows,
            MeanAge = ages is { } moments ? Intervals.AboveFloor(moments, rows[0].Age, settings.Level) : default,
            AgeStandardDeviation = ages?.StandardDeviation,
            YoungShare = Intervals.Exact(first, n, settings.Level),
            SurvivalRatio = hasOneClass || classes.IsOpen ? null : (n - first) / (n - classes.Counts[^1]),
            GeometricSurvival = ratio,
            Survival = model.Survival(settings.Level),
            AdjustedSurvival = model.Survival(settings.Level, Math.Max(1, fit?.Statistic / fit?.Df ?? 1)),
            RecruitsPerFemale = recruitsPerFemale,
            Births = settings.Litters?.Births(n),
            ModelJuvenileSurvival = recruitsPerFemale / settings.Litters?.YoungPerFemale,
            TestedClasses = tested,
            GeometricFit = fit,
            FirstClassFit = hasOneClass
                ? null
                : HypothesisTest.ChiSquare(Math.Pow(first - model.ExpectedIn(0), 2) / (n * ratio * (1 - ratio)), 1),
            HasOneClass = hasOneClass,
            LaterPeak = peak?.Count > first ? peak : null,
        };
    }

    internal static AgeClasses YearClasses(IReadOnlyList<AgeCount> animals, AgeSettings settings)
    {
        Require.Level(settings.Level);
        Require.NonNegative(settings.Offset);
        Require.Positive(settings.FemaleShare);
        Require.Share(settings.FemaleShare);
        var firstAge = settings.FirstAge ?? AgeClasses.Youngest(animals);
        var onSteps = new AgeCount[animals.Count];
        for (var i = 0; i < animals.Count; i++)
        {
            var age = animals[i].Age;
            Require.NonNegative(age, nameof(animals));
            Require.Count(animals[i].Count, nameof(animals));
            var isUsed = age > firstAge - AgeClasses.Tolerance;
            if (isUsed && !AgeClasses.StartsClass(age, firstAge, 1))
            {
                throw new UnsuitableDataException(
                    $"The age {age} is not a whole number of steps from the first age, {firstAge}. "
                    + "Give each animal its age class, such as 0, 1, 2.")
                { Index = i };
            }

            onSteps[i] = isUsed ? animals[i] with { Age = firstAge + Math.Round(age - firstAge) } : animals[i];
        }

        return AgeClasses.Of(onSteps, firstAge, 1);
    }

    /// <summary>Null with an open class, whose animals' ages are unknown.</summary>
    internal static Moments? AgeMoments(AgeClasses classes, double offset)
    {
        Moments moments = default;
        for (var i = 0; i < classes.Counts.Length; i++)
        {
            moments = moments.With(classes.Age(i) + offset, classes.Counts[i]);
        }

        return classes.IsOpen || moments.Count == 0 ? null : moments;
    }

    private static void RefuseThinData(GeometricAges model)
    {
        if (model.Animals < 2)
        {
            throw new UnsuitableDataException(
                $"An age distribution needs at least 2 animals from the first age on; there are {model.Animals}.");
        }

        if (model.KnownAges == 0)
        {
            throw new UnsuitableDataException(
                "Every animal is in the open last class, so nothing shows how fast they die. Add the younger classes.");
        }
    }

    private static HypothesisTest PearsonTest(List<AgeClass> classes) => HypothesisTest.ChiSquare(
        classes.Sum(row => Math.Pow(row.Count - row.Expected, 2) / row.Expected),
        df: classes.Count - 2);

    private static double? RateOf(double? survival) => survival > 0 ? Math.Log(1 / survival.Value) : null;
}
