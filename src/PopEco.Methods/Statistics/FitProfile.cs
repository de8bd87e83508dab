namespace PopEco.Methods.Statistics;

/// <summary>Profile intervals of a nonlinear fit, each refit starting from the nearest point already solved.</summary>
/// <param name="fit">A fit that has converged.</param>
/// <param name="cutoff">The highest sum of squares inside an interval, from <see cref="Profile.Cutoff"/>.</param>
/// <param name="otherStarts">Where the surface has several valleys, starts to try before ruling a value out.</param>
internal sealed class FitProfile(NonlinearFit fit, double cutoff, params IReadOnlyList<double[]> otherStarts)
{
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

        var step = FirstStep(parameter);
        return Profile.Limits(Criterion, estimates[parameter], cutoff, step, fit.Model.Bounds[parameter]);
    }

    /// <summary>Half the reach that a straight model would give the parameter, were none bounded.</summary>
    private double FirstStep(int parameter)
    {
        var jacobian = fit.Jacobian();
        var reach = new Covariance(new PivotedQr(jacobian, 1e-7), Math.Max(0, rise))
            .StandardError(Vectors.Unit(estimates.Length, parameter));

        // Along a flat valley that reach is vast, so stay within sight of the reach with the other parameters held.
        var alone = Overflow.OrNull(Math.Sqrt(rise) / Vectors.Norm(jacobian[parameter])) ?? 0;
        var step = Math.Min(reach ?? alone, 10 * alone) / 2;
        var size = Math.Abs(estimates[parameter]);
        return step > 0 ? Math.Min(step, 1e3 * Math.Max(1, size)) : (size > 0 ? size : 1) / 10;
    }

    /// <summary>The fits found so far inside the interval, by the value of the profiled parameter.</summary>
    private sealed class Trail(double estimate, double[] estimates)
    {
        private readonly List<(double Value, double[] Parameters)> points = [(estimate, estimates)];

        public void Add(double value, double[] parameters) => points.Add((value, parameters));

        public double[] Nearest(double value) => points.MinBy(point => Math.Abs(point.Value - value)).Parameters;
    }
}
