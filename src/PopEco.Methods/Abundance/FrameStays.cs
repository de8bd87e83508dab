namespace PopEco.Methods.Abundance;

/// <summary>How long animals stay inside a frame, timed directly or worked out from their speed.</summary>
public sealed class FrameStays
{
    private FrameStays(double[] times) => Times = times;

    /// <summary>The stay of each timed animal; or a mean alone, which is then taken as exact.</summary>
    internal IReadOnlyList<double> Times { get; }

    /// <summary>The lengths of one or more visits.</summary>
    public static FrameStays OfTimes(IEnumerable<double> times) => new(Positive(times, nameof(times)));

    /// <summary>
    /// The speeds of one or more animals that entered. Fast ones enter more often, so it is their crossing times
    /// that are averaged, and not the speeds.
    /// </summary>
    public static FrameStays OfSpeeds(IEnumerable<double> speeds, CountingFrame frame) =>
        new(Array.ConvertAll(Positive(speeds, nameof(speeds)), speed => frame.MeanPath / speed));

    /// <summary>A mean stay that is already known.</summary>
    public static FrameStays OfMeanTime(double time) => OfTimes([time]);

    /// <summary>The mean speed of all the animals present at one moment.</summary>
    public static FrameStays OfMeanSpeed(double speed, CountingFrame frame) => OfSpeeds([speed], frame);

    private static double[] Positive(IEnumerable<double> values, string name)
    {
        double[] copy = [.. values];
        ArgumentOutOfRangeException.ThrowIfZero(copy.Length, name);
        Array.ForEach(copy, value => Require.Positive(value, name));
        return copy;
    }
}
