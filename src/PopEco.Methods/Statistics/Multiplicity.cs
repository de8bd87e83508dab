namespace PopEco.Methods.Statistics;

/// <summary>Adjustments of p values for the number of tests. Results are in the order given.</summary>
internal static class Multiplicity
{
    /// <summary>Holm's, which limits the chance of any false rejection.</summary>
    public static double[] Holm(IReadOnlyList<double> p)
    {
        var adjusted = new double[p.Count];
        double highest = 0;
        foreach (var (smaller, test) in Enumerable.Range(0, p.Count).OrderBy(test => p[test]).Index())
        {
            highest = Math.Max(highest, (p.Count - smaller) * p[test]);
            adjusted[test] = Math.Min(1, highest);
        }

        return adjusted;
    }

    /// <summary>Benjamini and Hochberg's, which limits the share of rejections that are false.</summary>
    public static double[] BenjaminiHochberg(IReadOnlyList<double> p)
    {
        var adjusted = new double[p.Count];
        double lowest = 1;
        foreach (var (larger, test) in Enumerable.Range(0, p.Count).OrderByDescending(test => p[test]).Index())
        {
            lowest = Math.Min(lowest, p[test] * p.Count / (p.Count - larger));
            adjusted[test] = lowest;
        }

        return adjusted;
    }
}
