namespace PopEco.Methods.Statistics;

/// <summary>Roots of a function of one variable. The function may be infinite, but never NaN.</summary>
internal static class Roots
{
    private const double MachinePrecision = 2.220446049250313e-16;
    private const int MostSteps = 2200; // Enough to bisect the whole range of doubles.

    /// <summary>The root between two points at which the function differs in sign, by Chandrupatla's method.</summary>
    /// <param name="function">The function.</param>
    /// <param name="from">One end of the bracket.</param>
    /// <param name="to">The other end.</param>
    /// <param name="tolerance">The absolute error allowed, beside the rounding of the root itself.</param>
    public static double Between(Func<double, double> function, double from, double to, double tolerance = 1e-15) =>
        Refine(function, new Trial(from, function(from)), new Trial(to, function(to)), tolerance);

    /// <summary>
    /// Walks from a start towards an end in steps that double, and returns the first root that it steps over;
    /// null when the sign never changes.
    /// </summary>
    public static double? FirstFrom(
        Func<double, double> function,
        double start,
        double firstStep,
        double end,
        double tolerance = 1e-15)
    {
        Require.Positive(firstStep);
        var last = new Trial(start, function(start));
        for (var step = firstStep; last.X != end && last.Y != 0; step *= 2)
        {
            var x = end > start ? Math.Min(end, last.X + step) : Math.Max(end, last.X - step);
            var next = new Trial(x, function(x));
            if (Math.Sign(next.Y) != Math.Sign(last.Y))
            {
                return Refine(function, last, next, tolerance);
            }

            last = next;
        }

        return last.Y == 0 ? last.X : null;
    }

    private static double Refine(Func<double, double> function, Trial newest, Trial opposite, double tolerance)
    {
        if (Math.Sign(newest.Y) * Math.Sign(opposite.Y) > 0)
        {
            throw new ArgumentException($"No change of sign between {newest.X} and {opposite.X}.", nameof(function));
        }

        var share = 0.5;
        for (var step = 0; ; step++)
        {
            var best = Math.Abs(newest.Y) < Math.Abs(opposite.Y) ? newest : opposite;
            var leastShare = (2 * MachinePrecision * Math.Abs(best.X) + tolerance) / Math.Abs(opposite.X - newest.X);
            if (best.Y == 0 || !(leastShare < 0.5) || step == MostSteps)
            {
                return best.X;
            }

            var x = newest.X + Math.Clamp(share, leastShare, 1 - leastShare) * (opposite.X - newest.X);
            var trial = new Trial(x, function(x));
            var dropped = newest;
            if (Math.Sign(trial.Y) != Math.Sign(newest.Y))
            {
                (dropped, opposite) = (opposite, newest);
            }

            newest = trial;
            share = NextShare(newest, opposite, dropped);
        }
    }

    /// <summary>Inverse quadratic interpolation where the three points make it safe, and otherwise bisection.</summary>
    private static double NextShare(Trial a, Trial b, Trial c)
    {
        var xi = (a.X - b.X) / (c.X - b.X);
        var phi = (a.Y - b.Y) / (c.Y - b.Y);
        if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        {
            return 0.5;
        }

        var share = a.Y / (b.Y - a.Y) * (c.Y / (b.Y - c.Y))
            + (c.X - a.X) / (b.X - a.X) * (a.Y / (c.Y - a.Y)) * (b.Y / (c.Y - b.Y));
        return double.IsFinite(share) ? share : 0.5;
    }

    private readonly record struct Trial(double X, double Y);
}
