namespace PopEco.Methods.Growth;

/// <summary>Checks of experiments in which some starters leave some offspring.</summary>
internal static class Broods
{
    public static void Check(IReadOnlyList<double> starters, IReadOnlyList<double> offspring, string startersName)
    {
        Require.SameLength(starters.Count, offspring.Count, nameof(offspring));
        for (var i = 0; i < starters.Count; i++)
        {
            Require.NonNegative(starters[i], startersName);
            Require.NonNegative(offspring[i], nameof(offspring));
            if (starters[i] == 0)
            {
                throw new UnsuitableDataException(
                    $"With {startersName} at 0 there is no output per head to measure. Leave the row out.")
                { Index = i };
            }
        }

        if (offspring.Count > 0 && offspring.All(count => count == 0))
        {
            throw new UnsuitableDataException("There are no offspring in any row, so there is no curve to fit.");
        }
    }

    public static void NeedRows(int rows, int fewest, int[] zerosLeftOut) => Need(rows, fewest, "rows", zerosLeftOut);

    public static void NeedDistinct(IEnumerable<double> values, int fewest, string what, int[] zerosLeftOut) =>
        Need(values.Distinct().Count(), fewest, $"different {what}", zerosLeftOut);

    private static void Need(int found, int fewest, string what, int[] zerosLeftOut)
    {
        if (found < fewest)
        {
            var hint = zerosLeftOut.Length > 0 ? " Lognormal scatter leaves out the rows without offspring." : "";
            throw new UnsuitableDataException(
                $"The curve needs {fewest} or more {what}; these data have {found}.{hint}")
            { Setting = zerosLeftOut.Length > 0 ? nameof(CurveFitSettings.Error) : null };
        }
    }
}
