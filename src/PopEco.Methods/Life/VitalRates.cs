namespace PopEco.Methods.Life;

/// <summary>The checked classes of a projection with their yearly rates, given or read off the counts.</summary>
internal sealed record VitalRates(
    IReadOnlyList<PopulationClass> Classes,
    ProjectionMatrix Matrix,
    double JuvenileSurvival,
    int[] SmoothedClasses)
{
    private const int MostClasses = 500;

    public static VitalRates Of(IReadOnlyList<PopulationClass> classes, ProjectionSettings settings)
    {
        Check(classes);
        double[] survival;
        int[] smoothed = [];
        var juvenileSurvival = settings.JuvenileSurvival;
        if (classes.All(item => item.Survival is null && item.Stay == 0))
        {
            classes = [.. classes.Reverse().SkipWhile(item => item.Count == 0).Reverse()];
            var standing = new AgeClasses(0, 1, [.. classes.Select(item => item.Count)], classes[^1].AndOlder);
            var counts = standing.Smoothed();
            smoothed = standing.ChangedBySmoothing();
            survival = SurvivalFrom(counts, standing.IsOpen);
            juvenileSurvival ??= JuvenileSurvivalFrom(counts, classes, settings.FemaleShare);
        }
        else
        {
            survival = [.. classes.Select(GivenSurvival)];
        }

        var reaching = juvenileSurvival ?? throw new UnsuitableDataException(
            "Survival is given for each class, so the survival from birth to the first class must be given too.")
        { Setting = nameof(settings.JuvenileSurvival) };
        double[] recruits = [.. classes.Select(item => settings.FemaleShare * item.Fecundity * reaching)];
        var matrix = new ProjectionMatrix(recruits, survival, [.. classes.Select(item => item.Stay)]);
        return new VitalRates(classes, matrix, reaching, smoothed);
    }

    private static void Check(IReadOnlyList<PopulationClass> classes)
    {
        foreach (var item in classes)
        {
            Require.NonNegative(item.Count, nameof(classes));
            Require.NonNegative(item.Fecundity, nameof(classes));
            Require.NonNegative(item.Age ?? 0, nameof(classes));
            Require.Share(item.Survival ?? 0, nameof(classes));
            Require.Share(item.Stay, nameof(classes));
        }

        if (classes.All(item => item.Count == 0) || classes.Count > MostClasses)
        {
            throw new UnsuitableDataException(classes.Count > MostClasses
                ? $"A projection takes at most {MostClasses} classes, and there are {classes.Count}. Use wider ones."
                : "There are no animals to project.");
        }

        for (var i = 1; i < classes.Count; i++)
        {
            var (earlier, later) = (classes[i - 1], classes[i]);
            var step = later.Age - earlier.Age;
            var unevenness = Math.Abs(step - (classes[1].Age - classes[0].Age) ?? 0);
            if (step <= AgeClasses.Tolerance || unevenness > AgeClasses.Tolerance)
            {
                throw new UnsuitableDataException(
                    $"The age {later.Age} follows {earlier.Age}. Rates need one row for each class, youngest first, "
                    + "with the ages in equal steps.")
                { Index = i };
            }

            if (earlier is { AndOlder: true, Count: > 0 })
            {
                throw new UnsuitableDataException($"The open class {earlier.Age}+ must be the oldest.")
                { Index = i - 1 };
            }
        }
    }

    private static double GivenSurvival(PopulationClass item, int index) => item.Survival switch
    {
        null => throw new UnsuitableDataException(
            "This class has no survival. Give it for every class, or give neither survival nor stay for any.")
        { Index = index },
        { } survival when survival + item.Stay > 1 + 1e-9 => throw new UnsuitableDataException(
            $"Survival {survival} and stay {item.Stay} add up to more than 1. They are separate shares of the class.")
        { Index = index },
        { } survival => survival,
    };

    private static double[] SurvivalFrom(double[] counts, bool isOpen)
    {
        if (isOpen && (counts.Length == 1 || counts[^2] == 0))
        {
            throw new UnsuitableDataException(
                "The class before the open last class is empty, so the survival of the oldest animals cannot be read "
                + "off the counts. Start the open class at a younger age, or give the survivals.");
        }

        var survival = new double[counts.Length];
        for (var i = 0; i + 1 < counts.Length; i++)
        {
            survival[i] = counts[i + 1] / counts[i];
        }

        if (isOpen)
        {
            survival[^2] = survival[^1] = counts[^1] / (counts[^2] + counts[^1]);
        }

        return survival;
    }

    private static double JuvenileSurvivalFrom(
        double[] counts,
        IReadOnlyList<PopulationClass> classes,
        double femaleShare)
    {
        var births = counts.Select((count, i) => count * femaleShare * classes[i].Fecundity).Sum();
        return counts[0] <= births * (1 + 1e-12)
            ? Math.Min(1, counts[0] / births)
            : throw new UnsuitableDataException(
                $"The first class holds {counts[0]:G6} animals, more than the {births:G6} births that they survive "
                + "from: juvenile survival would be above 1. Check the litters or the fecundity.")
            { Setting = nameof(ProjectionSettings.JuvenileSurvival) };
    }
}
