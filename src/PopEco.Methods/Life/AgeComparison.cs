using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>The ages of one group in an <see cref="AgeComparison"/>.</summary>
public sealed record AgeGroup
{
    /// <summary>The group's label.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The number of animals used.</summary>
    public double Animals { get; internal init; }

    /// <summary>The animals in each class of the pooled sample.</summary>
    public IReadOnlyList<double> Counts { get; internal init; } = [];

    /// <summary>The mean age; undefined without animals, or with some in an open class.</summary>
    public Estimate MeanAge { get; internal init; }

    /// <summary>The standard deviation of age.</summary>
    public double? AgeStandardDeviation { get; internal init; }

    /// <summary>Shibata and Yamamoto's error bar of the mean age, 2 sd/√n.</summary>
    internal double? TwoStandardErrors => 2 * AgeStandardDeviation / Math.Sqrt(Animals);

    /// <summary>Annual survival; undefined with fewer than two animals.</summary>
    public Estimate Survival { get; internal init; }
}

/// <summary>Whether groups, such as localities, differ in their ages. All count from one first class.</summary>
public sealed record AgeComparison
{
    private const double AnimalsPerGroupInOldestClass = 5;

    /// <summary>The groups, in order of first appearance.</summary>
    public IReadOnlyList<AgeGroup> Groups { get; internal init; } = [];

    /// <summary>Pearson's test of groups against classes; null with one group or one class.</summary>
    public HypothesisTest? SameAges { get; internal init; }

    /// <summary>Whether some cells of <see cref="SameAges"/> expect too few animals for its p to be trusted.</summary>
    internal bool HasSmallExpected { get; init; }

    /// <summary>The likelihood-ratio test of one survival for all groups; null with one group.</summary>
    public HypothesisTest? SameSurvival { get; internal init; }

    /// <summary>Compares groups, given the group of each entry.</summary>
    /// <exception cref="UnsuitableDataException">The ages are not whole steps apart.</exception>
    public static AgeComparison Of(
        IReadOnlyList<AgeCount> animals,
        IReadOnlyList<string> groups,
        AgeSettings? settings = null)
    {
        Require.SameLength(animals.Count, groups.Count);
        settings ??= new AgeSettings();
        var pooled = AgeDistribution.YearClasses(animals, settings);
        var shared = settings with { FirstAge = pooled.FirstAge };
        var members = Enumerable.Range(0, animals.Count)
            .GroupBy(i => groups[i], i => animals[i])
            .Select(group => (Name: group.Key, Classes: AgeDistribution.YearClasses([.. group], shared)))
            .ToList();

        List<AgeGroup> rows = [.. members.Select(member => Describe(member.Name, member.Classes, pooled, settings))];
        var occupied = rows.FindAll(row => row.Animals > 0);
        var comparison = new AgeComparison { Groups = rows };
        if (occupied.Count < 2)
        {
            return comparison;
        }

        var gain = members.Sum(member => new GeometricAges(member.Classes).LogLikelihood)
            - new GeometricAges(pooled).LogLikelihood;
        return WithContingencyTest(comparison, occupied, pooled) with
        {
            SameSurvival = HypothesisTest.ChiSquare(Math.Max(0, 2 * gain), occupied.Count - 1),
        };
    }

    private static AgeGroup Describe(string name, AgeClasses classes, AgeClasses pooled, AgeSettings settings)
    {
        var ages = AgeDistribution.AgeMoments(classes, settings.Offset);
        var floor = pooled.FirstAge + settings.Offset;
        return new AgeGroup
        {
            Name = name,
            Animals = classes.Total,
            Counts = [.. classes.Counts, .. new double[pooled.Counts.Length - classes.Counts.Length]],
            MeanAge = ages is { } moments ? Intervals.AboveFloor(moments, floor, settings.Level) : default,
            AgeStandardDeviation = ages?.StandardDeviation,
            Survival = new GeometricAges(classes).Survival(settings.Level),
        };
    }

    private static AgeComparison WithContingencyTest(AgeComparison comparison, List<AgeGroup> groups, AgeClasses pooled)
    {
        var classes = Enumerable.Range(0, pooled.Counts.Length)
            .Where(i => pooled.Counts[i] > 0)
            .Select(i => groups.Select(group => group.Counts[i]).ToArray())
            .ToList();
        while (classes.Count > 2 && classes[^1].Sum() < AnimalsPerGroupInOldestClass * groups.Count)
        {
            classes[^2] = [.. classes[^2].Zip(classes[^1], (younger, oldest) => younger + oldest)];
            classes.RemoveAt(classes.Count - 1);
        }

        if (classes.Count < 2)
        {
            return comparison;
        }

        var total = pooled.Total;
        var cells = new List<(double Observed, double Expected)>();
        foreach (var counts in classes)
        {
            var share = counts.Sum() / total;
            cells.AddRange(counts.Select((count, g) => (count, groups[g].Animals * share)));
        }

        var statistic = cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        return comparison with
        {
            SameAges = HypothesisTest.ChiSquare(statistic, (groups.Count - 1.0) * (classes.Count - 1)),
            HasSmallExpected = cells.Exists(cell => cell.Expected < 1)
                || cells.Count(cell => cell.Expected < 5) > cells.Count / 5.0,
        };
    }
}
