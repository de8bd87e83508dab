namespace PopEco.Methods.Life;

/// <summary>Ages placed on equal steps, whose width is the smallest gap between them.</summary>
/// <param name="First">The youngest age.</param>
/// <param name="Width">The step; 1 when all ages are the same.</param>
/// <param name="Count">The steps from the youngest age to the oldest, both included.</param>
/// <param name="StepOf">The step of each of the ages given.</param>
internal sealed record AgeSteps(double First, double Width, int Count, int[] StepOf)
{
    public const int MostSteps = 100_000;

    public static AgeSteps Of(double[] ages)
    {
        if (ages.Length == 0)
        {
            throw new UnsuitableDataException("There are no ages to work from.");
        }

        double[] sorted = [.. ages];
        Array.Sort(sorted);
        Require.NonNegative(sorted[0], nameof(ages));
        Require.Finite(sorted[^1], nameof(ages));
        List<double> distinct = [sorted[0]];
        var smallestGap = double.PositiveInfinity;
        foreach (var age in sorted)
        {
            if (age - distinct[^1] > AgeClasses.Tolerance)
            {
                smallestGap = Math.Min(smallestGap, age - distinct[^1]);
                distinct.Add(age);
            }
        }

        var steps = CountSteps(ages, distinct, smallestGap);
        var width = steps == 0 ? 1 : (distinct[^1] - distinct[0]) / steps;
        var stepOf = Array.ConvertAll(ages, age => (int)Math.Min(steps, Math.Round((age - sorted[0]) / width)));
        return new AgeSteps(sorted[0], width, steps + 1, stepOf);
    }

    /// <summary>The pivotal age of the first step.</summary>
    public double FirstPivotal(AgePivot pivot, double immatureTime) => First + immatureTime + pivot switch
    {
        AgePivot.Start => 0,
        AgePivot.Middle => Width / 2,
        _ => Width,
    };

    private static int CountSteps(double[] ages, List<double> distinct, double width)
    {
        double total = 0;
        for (var i = 1; i < distinct.Count; i++)
        {
            var gap = distinct[i] - distinct[i - 1];
            var steps = Math.Round(gap / width);
            total += steps;

            // The width carries the rounding of two ages, once for each step of the gap.
            var isUneven = Math.Abs(gap - steps * width) > AgeClasses.Tolerance * (steps + 1);
            if (isUneven || total >= MostSteps)
            {
                throw new UnsuitableDataException(isUneven
                    ? $"The ages are uneven: from {distinct[i - 1]} to {distinct[i]} is no whole number of steps of "
                        + $"{width:G6}, the smallest gap. Put the ages on equal steps."
                    : $"The age {distinct[i]} is over {MostSteps} steps of {width:G6}, the smallest gap, from the "
                        + "youngest. Check the ages, or round them.")
                { Index = Array.IndexOf(ages, distinct[i]) };
            }
        }

        return (int)total;
    }
}
