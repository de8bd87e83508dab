namespace PopEco.Tests;

/// <summary>Assertions on numbers that may be undefined.</summary>
internal static class Near
{
    /// <summary>Equal to a relative tolerance; an expected 0 is met within the tolerance itself.</summary>
    public static void Equal(double expected, double? actual, double relative = 1e-6) =>
        Within(expected, actual, expected == 0 ? relative : relative * Math.Abs(expected));

    public static void Within(double expected, double? actual, double absolute)
    {
        Assert.NotNull(actual);
        Assert.True(Math.Abs(actual.Value - expected) <= absolute, $"Expected {expected} ± {absolute}, got {actual}.");
    }

    public static void All(IReadOnlyList<double> expected, IEnumerable<double?> actual, double absolute)
    {
        var values = actual.ToList();
        Assert.Equal(expected.Count, values.Count);
        Assert.All(values, (value, i) => Within(expected[i], value, absolute));
    }
}
