namespace PopEco.Validation.Harness;

/// <summary>Shorthand for laying out a simulated study.</summary>
internal static class Sequences
{
    public static T[] Repeat<T>(int count, Func<T> draw) => Each(count, _ => draw());

    public static T[] Each<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    /// <summary>Values evenly spaced on a log scale, both ends included.</summary>
    public static double[] LogSpaced(int count, double from, double to) =>
        Each(count, i => from * Math.Pow(to / from, i / (count - 1.0)));

    public static double[] Replicated(double[] levels, int replicates) =>
        Each(levels.Length * replicates, i => levels[i / replicates]);
}
