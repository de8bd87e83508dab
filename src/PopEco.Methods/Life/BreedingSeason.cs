namespace PopEco.Methods.Life;

/// <summary>The months in which young are born. The season may run through the new year, as from 11 to 2.</summary>
/// <param name="FirstMonth">The first month, from 1 to 12.</param>
/// <param name="LastMonth">The last month, from 1 to 12.</param>
public sealed record BreedingSeason(int FirstMonth, int LastMonth)
{
    /// <summary>The mean age in years of the youngest class in a month: the offset of counted ages.</summary>
    public double AgeOfYoung(int captureMonth) => Months().Average(birth => MonthsBetween(birth, captureMonth) / 12.0);

    /// <summary>Whether young are born in a month.</summary>
    internal bool Includes(int month) => MonthsBetween(FirstMonth, month) <= MonthsBetween(FirstMonth, LastMonth);

    private IEnumerable<int> Months() => Enumerable.Range(1, 12).Where(Includes);

    private static int MonthsBetween(int earlier, int later)
    {
        foreach (var month in (ReadOnlySpan<int>)[earlier, later])
        {
            Require.That(month is >= 1 and <= 12, month, "be a month from 1 to 12");
        }

        return (later - earlier + 12) % 12;
    }
}
