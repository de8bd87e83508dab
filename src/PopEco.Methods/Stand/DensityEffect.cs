using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>How much smaller plants are in denser stands, at each census and through time.</summary>
/// <remarks>Hagihara, eqs 5, 7, 9, 21 to 23, 25 and 30.</remarks>
public sealed record DensityEffect
{
    /// <summary>The fit at each time, earliest first.</summary>
    public IReadOnlyList<CensusFit> Censuses { get; internal init; } = [];

    /// <summary>The fit at the last time.</summary>
    public CensusFit Last => Censuses[^1];

    /// <summary>The number of censuses with 0 &lt; B &lt; 1/w0. The fit through time needs two.</summary>
    internal int UsableCensuses { get; init; }

    /// <summary>μ, the mortality per unit of biological time. This and the next four have jackknife limits.</summary>
    public Estimate Mu { get; internal init; }

    /// <summary>ρ*, the initial density of a stand that starts on the thinning line.</summary>
    public Estimate RhoStar { get; internal init; }

    /// <summary>1/ρ*, the p of eq. 22.</summary>
    public Estimate ShinozakiP => LogScale.Reciprocal(RhoStar);

    /// <summary>α, the exponent of the thinning line; undefined when μ is 1 or more.</summary>
    public Estimate Alpha { get; internal init; }

    /// <summary>K, the constant of the thinning line.</summary>
    public Estimate Constant { get; internal init; }

    /// <summary>Whether α ended on 1 or on 1/μ, against eq. 26.</summary>
    public bool IsAlphaOnBound { get; internal init; }

    /// <summary>The model with these constants; null unless they were all fitted and obey eq. 26.</summary>
    public SelfThinning? Model { get; internal init; }

    /// <summary>
    /// Fits a spacing trial. The constants of the model need initial densities, w0 and several times.
    /// </summary>
    /// <param name="plots">Each plot at each census.</param>
    /// <param name="initialSize">w0; without it, τ counts from the first census with B above 0.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <param name="cancellationToken">Stops the jackknife.</param>
    /// <exception cref="UnsuitableDataException">A time has under three plots, or only one density.</exception>
    public static DensityEffect Of(
        IReadOnlyList<PlotCensus> plots,
        double? initialSize = null,
        double level = 0.95,
        CancellationToken cancellationToken = default)
    {
        Require.Positive(initialSize ?? 1, nameof(initialSize));
        Require.Level(level);
        var times = ByTime(plots);
        var fits = new CensusFit[times.Count];
        Cores.For(fits.Length, i => fits[i] = new CensusFit(times[i], level), cancellationToken);
        var effect = new DensityEffect { Censuses = WithBiologicalTime(fits, initialSize) };
        if (initialSize is not { } w0)
        {
            return effect;
        }

        effect = effect with { UsableCensuses = fits.Count(fit => ThinningCourse.IsUsable(fit.BestB, w0)) };
        var course = Array.Exists(fits, fit => fit.Epsilon.Value > 0)
            ? ThinningCourse.Fit(fits.Select(fit => (fit.Plots, fit.BestB)), w0, 0.1, 0.4, 0.9)
            : null;
        return course is null
            ? effect
            : effect.With(course, RefitsWithoutEachPlot(fits, w0, course.Mu, cancellationToken), w0, level);
    }

    /// <summary>The survivors of an initial density at τ (eq. 23); null unless μ and ρ* were fitted.</summary>
    internal double? DensityAt(double initialDensity, double tau) =>
        Mu.Value is { } mu ? 1 / (1 / initialDensity + Logs.Expm1(mu * tau) / RhoStar.Value) : null;

    private static List<PlotCensus[]> ByTime(IReadOnlyList<PlotCensus> plots)
    {
        foreach (var plot in plots)
        {
            Require.Finite(plot.Time ?? 0, nameof(plots));
            Require.Positive(plot.InitialDensity ?? 1, nameof(plots));
            if (plot.Time.HasValue != plots[0].Time.HasValue
                || plot.InitialDensity.HasValue != plots[0].InitialDensity.HasValue)
            {
                throw new ArgumentException(
                    "Give a time, or an initial density, for every plot or none.", nameof(plots));
            }
        }

        var times = plots.GroupBy(plot => plot.Time).OrderBy(time => time.Key).Select(time => time.ToArray()).ToList();
        if ((times.Count == 0 ? [] : times.Find(time => !ReciprocalCurve.CanFit(time))) is { } few)
        {
            var when = few is [{ Time: { } time }, ..] ? FormattableString.Invariant($" at time {time}") : "";
            var found = few.Length < 3 ? $"there are only {few.Length}" : "all have one density";
            throw new UnsuitableDataException(
                $"The curve needs 3 or more rows that differ in density, but{when} {found}.");
        }

        return times;
    }

    private static List<CensusFit> WithBiologicalTime(CensusFit[] fits, double? initialSize)
    {
        var origin = (1 / initialSize) ?? Array.Find(fits, fit => fit.BestB > 0)?.BestB ?? 1;
        List<CensusFit> timed = [];
        foreach (var fit in fits)
        {
            var tau = Overflow.OrNull(Math.Log(origin) - Math.Log(fit.BestB));
            var before = timed.LastOrDefault();
            timed.Add(fit with { Tau = tau, GrowthRate = (tau - before?.Tau) / (fit.Time - before?.Time) });
        }

        return timed;
    }

    private static ThinningCourse?[] RefitsWithoutEachPlot(
        CensusFit[] fits,
        double w0,
        double mu,
        CancellationToken stop)
    {
        // A row without a label is a plot of its own.
        var units = fits.SelectMany((fit, time) => fit.Plots.Select((plot, row) => (plot.Plot, Place: (time, row))))
            .GroupBy(item => (item.Plot, item.Plot is null ? item.Place : default), item => item.Place)
            .Select(places => places.ToHashSet())
            .ToList();
        ThinningCourse? Without(HashSet<(int Time, int Row)> places)
        {
            List<(IReadOnlyList<PlotCensus>, double)> censuses = [];
            foreach (var (time, fit) in fits.Index())
            {
                PlotCensus[] rest = [.. fit.Plots.Where((_, row) => !places.Contains((time, row)))];
                if (!ReciprocalCurve.CanFit(rest))
                {
                    return null;
                }

                var b = rest.Length == fit.Plots.Count ? fit.BestB : new ReciprocalCurve(rest, level: 0.95).BestB;
                censuses.Add((rest, b));
            }

            return ThinningCourse.Fit(censuses, w0, mu);
        }

        var refits = new ThinningCourse?[units.Count];
        Cores.For(refits.Length, i => refits[i] = Without(units[i]), stop);
        return refits;
    }

    private DensityEffect With(ThinningCourse course, ThinningCourse?[] refits, double initialSize, double level)
    {
        Estimate Limits(Func<ThinningCourse, double?> quantity)
        {
            double[] logs = [.. refits.Select(refit => Math.Log((refit is null ? null : quantity(refit)) ?? 0))];
            if (quantity(course) is not (> 0 and var value) || Jackknife.StandardError(logs) is not { } error)
            {
                return new Estimate(quantity(course));
            }

            var interval = LogScale.Back(Intervals.Student(Math.Log(value), error, logs.Length - 1, level));
            return interval with { Value = value };
        }

        var mu = Limits(fit => fit.Mu);
        return this with
        {
            Mu = course.Mu < 1 ? mu.WithLimitsWithin(0, 1) : mu,
            RhoStar = Limits(fit => fit.RhoStar),
            Alpha = Limits(fit => fit.Alpha?.X).WithLimitsWithin(1, double.MaxValue),
            Constant = Limits(fit => fit.Constant),
            IsAlphaOnBound = course.Alpha is { OnBound: true },
            Model = course.Alpha is { OnBound: false, X: > 1 and var alpha } && alpha * course.Mu < 1
                ? new SelfThinning(course.Mu, course.RhoStar, initialSize, alpha)
                : null,
        };
    }
}
