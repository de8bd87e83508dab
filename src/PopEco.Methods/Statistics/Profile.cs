namespace PopEco.Methods.Statistics;

/// <summary>Profile limits: how far a quantity can move before the best fit that it allows passes a cut-off.</summary>
internal static class Profile
{
    // An infinite range is searched for this many first steps.
    private const double Horizon = 1e12;
    private const int MostRestarts = 20;

    /// <summary>The cut-off minimum + scale × t² of least squares and quasi-likelihood.</summary>
    public static double Cutoff(double minimum, double scale, double df, double level) =>
        minimum + scale * Math.Pow(Quantiles.TwoSidedStudent(level, df), 2);

    /// <summary>The limits of a log-likelihood, maximised over any other parameters, at a drop of χ²/2.</summary>
    public static ProfileInterval OfLikelihood(
        Func<double, double> logLikelihood,
        double estimate,
        double level,
        double firstStep,
        Bounds range)
    {
        var cutoff = Cutoff(-2 * logLikelihood(estimate), 1, double.PositiveInfinity, level);
        return Limits(x => -2 * logLikelihood(x), estimate, cutoff, firstStep, range);
    }

    /// <summary>
    /// The first point on each side of the estimate at which the criterion rises through the cut-off.
    /// </summary>
    /// <param name="criterion">The least sum of squares or deviance with the quantity held at a value.</param>
    /// <param name="estimate">Where the criterion is least.</param>
    /// <param name="cutoff">The highest criterion inside the interval.</param>
    /// <param name="firstStep">About a standard error; the steps then double.</param>
    /// <param name="range">The range of the quantity.</param>
    public static ProfileInterval Limits(
        Func<double, double> criterion,
        double estimate,
        double cutoff,
        double firstStep,
        Bounds range) => new(
            Limit(criterion, estimate, cutoff, firstStep, range.Lower, range.OpenBelow),
            Limit(criterion, estimate, cutoff, firstStep, range.Upper, range.OpenAbove));

    /// <summary>One side of <see cref="Limits"/>: the walk from the estimate towards an end.</summary>
    public static ProfileLimit Limit(
        Func<double, double> criterion,
        double estimate,
        double cutoff,
        double firstStep,
        double end,
        bool endIsOpen)
    {
        double Excess(double x) => criterion(x) - cutoff is var excess && !double.IsNaN(excess)
            ? excess
            : double.PositiveInfinity;

        var atEnd = new ProfileLimit(end, endIsOpen || double.IsInfinity(end) ? LimitKind.Open : LimitKind.Bound);
        var last = double.IsFinite(end) ? end : estimate + Math.CopySign(Horizon * firstStep, end);
        var depth = -Excess(estimate);
        if (!(depth > 0))
        {
            return new ProfileLimit(estimate, double.IsFinite(depth) ? LimitKind.Crossing : LimitKind.Open);
        }

        var (from, step) = (estimate, firstStep);
        for (var restart = 0; restart < MostRestarts; restart++)
        {
            if (FirstCrossing(Excess, from, step, last) is not { } root)
            {
                return atEnd;
            }

            // A refit from afar may have failed and feigned a crossing, so look again from close by.
            step = 1e-4 * Math.Abs(root - estimate) + 1e-9 * firstStep;
            from = last > estimate ? Math.Min(last, root + step) : Math.Max(last, root - step);
            var beyond = Excess(from);
            if (beyond > 0)
            {
                var modelEnds = double.IsInfinity(beyond) && Excess(root) < -1e-3 * depth;
                return !modelEnds ? new ProfileLimit(root, LimitKind.Crossing)
                    : from == end ? atEnd
                    : new ProfileLimit(root, LimitKind.Open);
            }
        }

        return atEnd with { Kind = LimitKind.Open };
    }

    private static double? FirstCrossing(Func<double, double> excess, double from, double step, double last)
    {
        var root = Roots.FirstFrom(excess, from, step, last, 1e-10 * step);

        // A limit just short of 0 needs its own leading digits, not only those of the step.
        return last == 0 && root is { } rough && Math.Abs(rough) < 1e-3 * step
            ? Roots.FirstFrom(excess, from, step, last, 1e-25 * step)
            : root;
    }
}
