namespace PopEco.Methods.Statistics;

/// <summary>Profile intervals of a nonlinear fit, each refit starting from the nearest point already solved.</summary>
/// <param name="fit">A fit that has converged.</param>
/// <param name="cutoff">The highest sum of squares inside an interval, from <see cref="Profile.Cutoff"/>.</param>
/// <param name="otherStarts">Where the surface has several valleys, starts to try before ruling a value out.</param>
internal sealed class FitProfile(NonlinearFit fit, double cutoff, params IReadOnlyList<double[]> otherStarts)
{
    private const int MostPulls = 14;

    private readonly double[] estimates = [.. fit.Parameters];
    private readonly double rise = cutoff - fit.Rss;

    /// <summary>The interval of one parameter, with the others refitted.</summary>
    public ProfileInterval OfParameter(int parameter)
    {
        var trail = new Trail(estimates[parameter], estimates);
        double Criterion(double value)
        {
            var held = fit.Model.Holding(parameter, value);
            var refit = held.Refit(trail.Nearest(value));
            if (refit.Rss > cutoff && (!refit.Converged || otherStarts.Count > 0))
            {
                refit = held.Fit([[.. refit.Parameters], estimates, .. otherStarts]);
            }

            if (refit.Rss <= cutoff)
            {
                trail.Add(value, [.. refit.Parameters]);
            }

            return refit.Rss;
        }

        var step = FirstStep(parameters => parameters[parameter]);
        return Profile.Limits(Criterion, estimates[parameter], cutoff, step, fit.Model.Bounds[parameter]);
    }

    /// <summary>
    /// The interval of a smooth function of the parameters, which must be finite at the estimates. For one that can
    /// be infinite, such as r/h, profile the reciprocal and map the interval back. If a pole lies within a
    /// parameter's interval, that side is open whatever this returns: rounding can feign a limit beside the pole.
    /// </summary>
    public ProfileInterval OfQuantity(Func<double[], double> quantity, Bounds range)
    {
        if (!double.IsFinite(quantity(estimates)))
        {
            return default;
        }

        var step = FirstStep(quantity);
        return new ProfileInterval(
            LimitOf(quantity, step, range.Lower, range.OpenBelow),
            LimitOf(quantity, step, range.Upper, range.OpenAbove));
    }

    private ProfileLimit LimitOf(Func<double[], double> quantity, double step, double end, bool endIsOpen)
    {
        var estimate = quantity(estimates);
        var trail = new Trail(estimate, estimates);
        Pulled From(double[] start, double value) => PullTo(quantity, value, Math.Abs(value - estimate), start);
        double Criterion(double value)
        {
            var best = From(trail.Nearest(value), value);
            if (best.Rss > cutoff)
            {
                best = otherStarts.Select(start => From(start, value))
                    .Where(other => other.IsOnTarget)
                    .Prepend(best)
                    .MinBy(pulled => pulled.Rss);
            }

            if (best.Rss <= cutoff)
            {
                trail.Add(quantity(best.Parameters), best.Parameters);
            }

            return best.Rss;
        }

        var last = double.IsFinite(end) ? end : estimate + Math.CopySign(1e7 * step, end);
        var limit = Profile.Limit(Criterion, estimate, cutoff, step, last, endIsOpen || last != end);
        var furthest = trail.Nearest(last);
        var reached = quantity(furthest);
        if (limit.Kind == LimitKind.Crossing)
        {
            // Near a pole of the quantity the refits break down, which raises the sum of squares as a limit would.
            var isSound = limit.At == estimate || From(furthest, limit.At + 1e-3 * (estimate - limit.At)).IsSound;
            return isSound ? limit : limit with { Kind = LimitKind.Open };
        }

        if (Math.Abs(reached - limit.At) <= 1e-4 * Math.Abs(limit.At - estimate))
        {
            return limit;
        }

        // The quantity stopped short of the end: the parameters' own bounds hold it, or it ran away.
        var isHeld = Math.Abs(reached - estimate) < 1e3 * step
            && !furthest.Where((value, j) => fit.Model.Bounds[j].IsOpenEnd(value)).Any();
        return new ProfileLimit(reached, isHeld ? LimitKind.Bound : LimitKind.Open);
    }

    /// <summary>
    /// The best fit with the quantity at a target, or as near as it can come, by the method of multipliers: an extra
    /// residual acts as a spring, whose anchor moves until the target is met.
    /// </summary>
    private Pulled PullTo(Func<double[], double> quantity, double target, double distance, double[] parameters)
    {
        var stiffness = 10 * Math.Sqrt(rise) / distance;
        var anchor = target;
        var converged = false;
        var gap = target - quantity(parameters);
        double Spring(double[] point) => stiffness * (quantity(point) - anchor);
        var sprung = fit.Model with { Residuals = point => [.. fit.Model.Residuals(point), Spring(point)] };
        double Rss() => Vectors.SumOfSquares(fit.Model.Residuals(parameters));

        for (var pull = 0; pull < MostPulls && distance > 0 && Math.Abs(gap) > 1e-8 * distance; pull++)
        {
            var refit = sprung.Refit(parameters);
            (parameters, converged) = ([.. refit.Parameters], refit.Converged);
            var gapBefore = gap;
            gap = target - quantity(parameters);
            anchor += gap;
            if (Math.Abs(gap) > Math.Abs(gapBefore) / 10)
            {
                if (Rss() > cutoff + rise)
                {
                    break;
                }

                stiffness *= 4;
                anchor = target + (anchor - target) / 16;
            }
        }

        var isOnTarget = Math.Abs(gap) <= 1e-6 * distance;
        return new Pulled(parameters, Rss(), isOnTarget, isOnTarget && converged);
    }

    /// <summary>Half the reach that a straight model would give the quantity, were no parameter bounded.</summary>
    private double FirstStep(Func<double[], double> quantity)
    {
        var gradient = Derivatives.Gradient(quantity, estimates, fit.Model.Bounds);
        var jacobian = fit.Jacobian();
        var reach = new Covariance(new PivotedQr(jacobian, 1e-7), Math.Max(0, rise)).StandardError(gradient);

        // Along a flat valley that reach is vast, so stay within sight of the reach with the other parameters held.
        var alone = gradient.Select((slope, j) => Math.Abs(slope) * Math.Sqrt(rise) / Vectors.Norm(jacobian[j]))
            .Where(double.IsFinite)
            .Sum();
        var step = Math.Min(reach ?? alone, 10 * alone) / 2;
        var size = Math.Abs(quantity(estimates));
        return step > 0 ? Math.Min(step, 1e3 * Math.Max(1, size)) : (size > 0 ? size : 1) / 10;
    }

    private readonly record struct Pulled(double[] Parameters, double Rss, bool IsOnTarget, bool IsSound);

    /// <summary>The parameters found so far inside the interval, by the value of the quantity.</summary>
    private sealed class Trail(double estimate, double[] estimates)
    {
        private readonly List<(double Value, double[] Parameters)> points = [(estimate, estimates)];

        public void Add(double value, double[] parameters) => points.Add((value, parameters));

        public double[] Nearest(double value) => points.MinBy(point => Math.Abs(point.Value - value)).Parameters;
    }
}
