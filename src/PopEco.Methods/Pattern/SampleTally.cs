namespace PopEco.Methods.Pattern;

/// <summary>
/// Running sums of one sample's counts. They are taken about the first count, so billions do not cancel, and they stay
/// whole numbers, so a variance that equals the mean comes out equal to it.
/// </summary>
internal struct SampleTally
{
    private double origin, units, occupied, sum, squares;

    /// <summary>Adds each count to the tally of its sample. Without frequencies each count is one unit.</summary>
    public static void AddAll(
        Span<SampleTally> tallies,
        ReadOnlySpan<int> samples,
        ReadOnlySpan<double> counts,
        ReadOnlySpan<double> frequencies)
    {
        for (var i = 0; i < counts.Length; i++)
        {
            tallies[samples[i]].Add(counts[i], frequencies.IsEmpty ? 1 : frequencies[i]);
        }
    }

    public void Add(double count, double frequency)
    {
        origin = units == 0 ? count : origin;
        var offset = count - origin;
        units += frequency;
        occupied += frequency * double.MinNative(count, 1);
        sum += frequency * offset;
        squares += frequency * offset * offset;
    }

    public readonly SampleSummary Summary()
    {
        double? variance = units > 1 ? Math.Max(0, units * squares - sum * sum) / (units * (units - 1)) : null;
        var mean = occupied > 0 ? (origin * units + sum) / units : 0;
        return new SampleSummary(mean, variance) { Units = units, Proportion = occupied > 0 ? occupied / units : 0 };
    }
}
