namespace PopEco.Methods.Statistics;

/// <summary>
/// The minimum of a function of one variable, to about eight digits when it is smooth. NaN counts as infinitely high.
/// For a likelihood of two parameters nest two searches: the inner one is then the profile.
/// </summary>
internal static class Minimum
{
    private const double GoldenShare = 0.3819660112501051;
    private const double Rounding = 1e-13;
    private const int MostDips = 5;
    private const int MostSteps = 200;

    /// <summary>Scans evenly spaced points, ends included, and refines the deepest dips. An end wins a tie.</summary>
    public static Optimum Scan(Func<double, double> function, double from, double to, int points = 50)
    {
        Require.Finite(from);
        Require.That(to >= from, to, "not lie below the start of the range");
        ArgumentOutOfRangeException.ThrowIfLessThan(points, 2);
        var inner = Enumerable.Range(0, points - 1).Select(i => from + (to - from) * i / (points - 1));
        return Scan(function, [.. inner, to]);
    }

    /// <summary>The same on any rising grid, whose first and last points are the ends of the range.</summary>
    public static Optimum Scan(Func<double, double> function, IReadOnlyList<double> grid)
    {
        Optimum[] points = [.. grid.Select(x => At(function, x))];
        Optimum Before(int i) => points[Math.Max(0, i - 1)];
        Optimum After(int i) => points[Math.Min(points.Length - 1, i + 1)];

        var best = Enumerable.Range(0, points.Length)
            .Where(i => points[i].Value <= Math.Min(Before(i).Value, After(i).Value))
            .OrderBy(i => points[i].Value)
            .Take(MostDips)
            .Select(i => Refine(function, Before(i).X, points[i], After(i).X))
            .MinBy(dip => dip.Value);
        return PreferEnd(best, points[0].Value <= points[^1].Value ? points[0] : points[^1]);
    }

    /// <summary>Walks downhill from a start, in steps that double, to the nearest dip in a finite range.</summary>
    public static Optimum Near(Func<double, double> function, double start, double firstStep, double from, double to)
    {
        Require.Positive(firstStep);
        Require.Finite(to - from);
        Optimum Within(double x) => At(function, Math.Clamp(x, from, to));

        var middle = Within(start);
        var (left, right) = (Within(middle.X - firstStep), Within(middle.X + firstStep));
        for (var step = 2 * firstStep; Math.Min(left.Value, right.Value) < middle.Value; step *= 2)
        {
            (left, middle, right) = left.Value < right.Value
                ? (Within(left.X - step), left, middle)
                : (middle, right, Within(right.X + step));
        }

        var best = Refine(function, left.X, middle, right.X);
        best = right.X == to ? PreferEnd(best, right) : best;
        return left.X == from ? PreferEnd(best, left) : best;
    }

    private static Optimum At(Func<double, double> function, double x)
    {
        var value = function(x);
        return new Optimum(x, double.IsNaN(value) ? double.PositiveInfinity : value);
    }

    private static bool IsAsLow(Optimum point, Optimum best) =>
        point.Value <= best.Value || point.Value <= best.Value + Rounding * Math.Abs(best.Value);

    private static Optimum PreferEnd(Optimum best, Optimum end) =>
        IsAsLow(end, best) ? end with { OnBound = true } : best;

    private static Optimum Refine(Func<double, double> function, double left, Optimum inner, double right)
    {
        if (!double.IsFinite(inner.Value) || left == right)
        {
            return inner;
        }

        var best = Narrow(function, left, inner, right);
        return Polish(function, best, Math.Min((right - left) / 1000, Math.Min(best.X - left, right - best.X) / 3));
    }

    /// <summary>
    /// Brent's method: parabolas through the three best points, with golden sections as the safeguard.
    /// </summary>
    private static Optimum Narrow(Func<double, double> function, double left, Optimum best, double right)
    {
        var tolerance = 1e-9 * (right - left) + 1e-15 * Math.Abs(best.X);
        var (second, third) = (best, best);
        double step = 0, stepBefore = 0;
        for (var i = 0; i < MostSteps && Math.Max(best.X - left, right - best.X) > 2 * tolerance; i++)
        {
            var widerSide = (best.X - left > right - best.X ? left : right) - best.X;
            var toVertex = StepToVertex(best, second, third);
            var safe = Math.Abs(toVertex) < Math.Abs(stepBefore) / 2
                && best.X + toVertex > left && best.X + toVertex < right;
            (stepBefore, step) = safe ? (step, toVertex) : (widerSide, GoldenShare * widerSide);
            var move = Math.Abs(step) < tolerance ? Math.CopySign(tolerance, widerSide) : step;
            var trial = At(function, best.X + move);
            if (trial.Value < best.Value)
            {
                (left, right) = trial.X > best.X ? (best.X, right) : (left, best.X);
                (best, second, third) = (trial, best, second);
                continue;
            }

            (left, right) = trial.X > best.X ? (left, trial.X) : (trial.X, right);
            if (trial.Value <= second.Value || second.X == best.X)
            {
                (second, third) = (trial, second);
            }
            else if (trial.Value <= third.Value || third.X == best.X || third.X == second.X)
            {
                third = trial;
            }
        }

        return best;
    }

    private static double StepToVertex(Optimum best, Optimum second, Optimum third)
    {
        var r = (best.X - second.X) * (best.Value - third.Value);
        var q = (best.X - third.X) * (best.Value - second.Value);
        return ((best.X - third.X) * q - (best.X - second.X) * r) / (2 * (r - q));
    }

    /// <summary>
    /// Comparing values places a minimum to only half the digits of a double. A Newton step on a five-point slope
    /// recovers more.
    /// </summary>
    private static Optimum Polish(Func<double, double> function, Optimum best, double h)
    {
        var (below, above) = (function(best.X - h), function(best.X + h));
        var slope = (8 * (above - below) - (function(best.X + 2 * h) - function(best.X - 2 * h))) / (12 * h);
        var curvature = (above - 2 * best.Value + below) / (h * h);
        if (!(curvature > 0 && Math.Abs(slope / curvature) < h))
        {
            return best;
        }

        var polished = At(function, best.X - slope / curvature);
        return IsAsLow(polished, best) ? polished : best;
    }
}
