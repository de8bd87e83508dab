using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Pools counts, from 0 upwards, into classes that each expect enough units for a χ² test.</summary>
internal static class ClassPooling
{
    private const int MostClasses = 100_000;

    public static List<PooledClass> Of(CountSample counts, CountLaw law, double minExpected)
    {
        var classes = new List<PooledClass>();
        var (from, next) = (0.0, 0);
        while (true)
        {
            var to = End(law, from, counts.Units, minExpected);
            double observed = 0;
            while (next < counts.Frequencies.Count && !(counts.Frequencies[next].Count > to))
            {
                observed += counts.Frequencies[next++].Units;
            }

            classes.Add(
                new PooledClass(from, to, observed, counts.Units * law.Between(from, to ?? double.PositiveInfinity)));
            if (to is not { } end)
            {
                return classes;
            }

            from = classes.Count < MostClasses ? end + 1 : throw new UnsuitableDataException(
                $"The test of fit would have over {MostClasses:N0} classes. Ask for more expected units in each.")
            { Setting = nameof(minExpected) };
        }
    }

    /// <summary>The first count that fills the class; null if too little would then be left for another.</summary>
    private static double? End(CountLaw law, double from, double units, double minExpected)
    {
        bool IsFull(double to) => units * law.Between(from, to) >= minExpected;

        if (units * law.AtLeast(from) < 2 * minExpected)
        {
            return null;
        }

        var (tooLow, full) = (from - 1, from);
        for (var step = 1.0; full < Require.LargestCount && !IsFull(full); step *= 2)
        {
            (tooLow, full) = (full, full + step);
        }

        if (full >= Require.LargestCount)
        {
            return null;
        }

        while (full - tooLow > 1)
        {
            var middle = tooLow + Math.Floor((full - tooLow) / 2);
            (tooLow, full) = IsFull(middle) ? (tooLow, middle) : (middle, full);
        }

        return units * law.AtLeast(full + 1) >= minExpected ? full : null;
    }
}
