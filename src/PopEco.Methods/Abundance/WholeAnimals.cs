namespace PopEco.Methods.Abundance;

/// <summary>Limits and searches over whole numbers of animals.</summary>
internal static class WholeAnimals
{
    private const double Rounding = 1e-9;

    /// <summary>The same estimate with its lower limit rounded down and its upper limit rounded up.</summary>
    public static Estimate RoundedOutward(this Estimate estimate) => estimate with
    {
        Lower = estimate.Lower is { } lower ? Math.Floor(lower + Rounding) : null,
        Upper = estimate.Upper is { } upper ? Math.Ceiling(upper - Rounding) : null,
    };

    /// <summary>
    /// The least whole number, from a start, that meets a condition which then stays true. Null if it is too large to
    /// be counted exactly.
    /// </summary>
    public static double? Least(double from, Func<double, bool> holds)
    {
        var (failing, holding) = (from - 1, from);
        for (var step = 1.0; !holds(holding); step *= 2)
        {
            (failing, holding) = (holding, holding + step);
            if (holding >= Require.LargestCount)
            {
                return null;
            }
        }

        while (holding - failing > 1)
        {
            var middle = failing + Math.Floor((holding - failing) / 2);
            (failing, holding) = holds(middle) ? (failing, middle) : (middle, holding);
        }

        return holding;
    }

    /// <exception cref="UnsuitableDataException">The total is beyond exact counting.</exception>
    public static void RequireCountable(double total)
    {
        if (total >= Require.LargestCount)
        {
            throw new UnsuitableDataException("The catches add up to more animals than can be counted exactly.");
        }
    }
}
