namespace PopEco.Methods.Statistics;

/// <summary>The chances of runs of counts.</summary>
internal static class CountRanges
{
    /// <summary>P(from ≤ X ≤ to), from whichever tail keeps its digits. The upper end may be infinite.</summary>
    public static double Between(this CountLaw law, double from, double to)
    {
        if (double.IsPositiveInfinity(to))
        {
            return law.AtLeast(from);
        }

        var upToEnd = law.AtMost(to);
        return from <= 0 ? upToEnd
            : Math.Max(0, upToEnd < 0.5 ? upToEnd - law.AtMost(from - 1) : law.AtLeast(from) - law.AtLeast(to + 1));
    }
}
