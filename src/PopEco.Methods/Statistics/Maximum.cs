namespace PopEco.Methods.Statistics;

/// <summary>The searches of <see cref="Minimum"/> turned over, for log-likelihoods.</summary>
internal static class Maximum
{
    public static Optimum Scan(Func<double, double> function, double from, double to, int points = 50) =>
        TurnOver(Minimum.Scan(x => -function(x), from, to, points));

    public static Optimum Near(Func<double, double> function, double start, double firstStep, double from, double to) =>
        TurnOver(Minimum.Near(x => -function(x), start, firstStep, from, to));

    private static Optimum TurnOver(Optimum lowest) => lowest with { Value = -lowest.Value };
}
