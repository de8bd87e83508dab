namespace PopEco.Methods.Life;

/// <summary>Animals sorted into classes of equal width, up to the oldest class that holds one.</summary>
/// <param name="FirstAge">The start of the first class.</param>
/// <param name="Width">The width of a class.</param>
/// <param name="Counts">The animals in each class.</param>
/// <param name="IsOpen">Whether the last class holds all older animals too.</param>
internal sealed record AgeClasses(double FirstAge, double Width, double[] Counts, bool IsOpen)
{
    /// <summary>Ages closer than this are the same age.</summary>
    public const double Tolerance = 1e-6;

    private const int MostClasses = 100_000;

    public double Total => Counts.Sum();

    /// <summary>The start of a class, rid of the rounding error of widths such as 0.1.</summary>
    public double Age(int index) => Tidy(FirstAge + index * Width);

    public static double Tidy(double age) => Math.Abs(age) is > 1e-3 and < 1e5 ? Math.Round(age, 10) : age;

    public static double Youngest(IReadOnlyList<AgeCount> animals) =>
        animals.Count == 0 ? 0 : animals.Min(entry => entry.Age);

    /// <summary>Sorts the animals from the first age on into classes; younger ones are left out.</summary>
    public static AgeClasses Of(IReadOnlyList<AgeCount> animals, double firstAge, double width)
    {
        Require.NonNegative(firstAge);
        Require.Positive(width);
        var openIndex = OpenEntry(animals);
        var counts = new List<double>();
        for (var i = 0; i < animals.Count; i++)
        {
            var (age, count, andOlder) = animals[i];
            if (count == 0 || (age < firstAge - Tolerance && !andOlder))
            {
                continue;
            }

            var steps = (age - firstAge) / width;
            if (andOlder && (steps < -0.5 || !StartsClass(age, firstAge, width)))
            {
                throw new UnsuitableDataException(
                    $"The open class {age}+ must start a class, but the classes are {width} wide from age {firstAge}.")
                { Index = i, Setting = nameof(width) };
            }

            var index = andOlder ? Math.Round(steps) : Math.Max(0, Math.Floor(steps + 1e-9));
            if (index >= MostClasses)
            {
                throw new UnsuitableDataException(
                    $"The age {age} would need over {MostClasses} age classes. Check it, or use a coarser unit of age.")
                { Index = i, Setting = nameof(width) };
            }

            counts.AddRange(Enumerable.Repeat(0.0, Math.Max(0, (int)index + 1 - counts.Count)));
            counts[(int)index] += count;
        }

        return new AgeClasses(firstAge, width, [.. counts], openIndex is not null).Shifted(0);
    }

    /// <summary>The same classes at later ages, as long as the arithmetic can still tell their ages apart.</summary>
    public AgeClasses Shifted(double offset) => FirstAge + offset <= 1e9 * Width
        ? this with { FirstAge = FirstAge + offset }
        : throw new UnsuitableDataException(
            $"Classes {Width} wide are too narrow for ages from {FirstAge + offset}. Check the ages and their unit.");

    public static bool StartsClass(double age, double firstAge, double width) =>
        Math.Abs(firstAge + Math.Round((age - firstAge) / width) * width - age) <= Tolerance;

    /// <summary>Checks every entry, and finds the open class if one holds animals. It must be the oldest.</summary>
    public static int? OpenEntry(IReadOnlyList<AgeCount> animals)
    {
        int? open = null;
        for (var i = 0; i < animals.Count; i++)
        {
            Require.NonNegative(animals[i].Age, nameof(animals));
            Require.NonNegative(animals[i].Count, nameof(animals));
            var isYoungestYet = open is null || animals[i].Age < animals[open.Value].Age;
            if (animals[i] is { AndOlder: true, Count: > 0 } && isYoungestYet)
            {
                open = i;
            }
        }

        if (open is not { } index)
        {
            return null;
        }

        var openAge = animals[index].Age;
        foreach (var other in animals.Where(entry => entry.Count > 0))
        {
            if (other.Age > openAge + (other.AndOlder ? Tolerance : -Tolerance))
            {
                throw new UnsuitableDataException(
                    $"The open class {openAge}+ must be the oldest, but animals aged {other.Age} are listed apart. "
                    + $"Count them in {openAge}+, or give every animal its own age.")
                { Index = index };
            }
        }

        return index;
    }

    /// <summary>
    /// The least-squares fit that never rises with age, by pooling adjacent violators. An open class is left alone,
    /// since it spans many ages.
    /// </summary>
    public double[] Smoothed()
    {
        var blocks = new List<(double Sum, int Size)>();
        foreach (var count in IsOpen ? Counts[..^1] : Counts)
        {
            var block = (Sum: count, Size: 1);
            while (blocks.Count > 0 && blocks[^1].Sum / blocks[^1].Size < block.Sum / block.Size)
            {
                block = (block.Sum + blocks[^1].Sum, block.Size + blocks[^1].Size);
                blocks.RemoveAt(blocks.Count - 1);
            }

            blocks.Add(block);
        }

        var fitted = blocks.SelectMany(block => Enumerable.Repeat(block.Sum / block.Size, block.Size));
        return IsOpen ? [.. fitted, Counts[^1]] : [.. fitted];
    }

    /// <summary>The indices of the classes whose counts the smoothing changes.</summary>
    public int[] ChangedBySmoothing()
    {
        var smoothed = Smoothed();
        return [.. Enumerable.Range(0, Counts.Length).Where(i => smoothed[i] != Counts[i])];
    }
}
