using PopEco.Methods.Statistics;
using Search = PopEco.Methods.Growth.ReproductionModel;

namespace PopEco.Methods.Growth;

/// <summary>
/// Maynard Smith and Slatkin's curve fitted to patches of one or two species, with profile intervals.
/// </summary>
/// <remarks>Yamamura's thesis, eqs 2.5, 2.6 and 6.4.</remarks>
public sealed record ReproductionFit
{
    private ReproductionFit(ReproductionSurface surface) => Surface = surface;

    /// <summary>The fitted curve.</summary>
    public ReproductionSurface Surface { get; }

    /// <summary>The reciprocal of the density that halves the rate.</summary>
    public Estimate A { get; internal init; }

    /// <summary>The abruptness of the fall.</summary>
    public Estimate B { get; internal init; }

    /// <summary>The rate without crowding.</summary>
    public Estimate C { get; internal init; }

    /// <summary>The rival's a; undefined without one.</summary>
    public Estimate RivalA { get; internal init; }

    /// <summary>The rival's b; undefined without one.</summary>
    public Estimate RivalB { get; internal init; }

    /// <summary>Whether output peaks and falls, as b above 1 implies.</summary>
    public bool IsScramble { get; internal init; }

    /// <summary>Whether the interval of b holds 1, so that the kind of competition is in doubt.</summary>
    internal bool IsTypeUncertain => Quality is { Converged: true, IsPerfect: false } && !(B.Lower > 1 || B.Upper < 1);

    /// <summary>x_max, the density of greatest output; undefined under contest.</summary>
    public Estimate PeakDensity { get; internal init; }

    /// <summary>x_thr, above which aggregation raises the rate of increase; undefined under contest.</summary>
    public Estimate Threshold { get; internal init; }

    /// <summary>The test of b = 1.</summary>
    public HypothesisTest? ContestTest { get; internal init; }

    /// <summary>False when an estimate ran to the edge of the search, or the data show no crowding at all.</summary>
    public bool IsIdentified { get; internal init; }

    /// <summary>The patches used, in the order given.</summary>
    public IReadOnlyList<FittedPatch> Patches { get; internal init; } = [];

    /// <summary>This form and three simpler ones.</summary>
    public IReadOnlyList<ReproductionCandidate> Candidates { get; internal init; } = [];

    /// <summary>The state of the fit.</summary>
    public FitQuality Quality { get; internal init; } = new();

    /// <summary>Fits the curve, and the rival's too when there is one.</summary>
    /// <exception cref="UnsuitableDataException">The densities are too few, or a patch is impossible.</exception>
    public static ReproductionFit Of(ReproductionData patches, CurveFitSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(patches);
        settings ??= new CurveFitSettings();
        Require.Level(settings.Level);
        var error = settings.Error ?? ErrorModel.Poisson;
        var (rows, leftOut) = Read(patches, error);
        var fitsRates = patches.AreRates && error == ErrorModel.Normal;

        FittedPatch[] sorted = [.. rows.OrderBy(row => (row.Density, row.Rivals, row.Observed))];
        var densities = Array.ConvertAll(sorted, row => row.Density);
        var mixtures = Array.ConvertAll(sorted, row => (row.Density, row.Rivals));
        var observed = Array.ConvertAll(sorted, row => row.Observed);
        var data = Observations.Of(mixtures, observed, error, densities, settings.CancellationToken);
        var rivals = patches.Rivals is null ? null : data.ByTreatment(Array.ConvertAll(sorted, row => row.Rivals));
        var fit = Fit(new Search(data.ByTreatment(densities), rivals, data, fitsRates), data, settings.Level, leftOut);

        FittedPatch Beside(FittedPatch row)
        {
            var mean = fit.Surface.Rate(row.Density, row.Rivals) * (fitsRates ? 1 : row.Density);
            return row with { Fitted = mean, Residual = data.Residual(row.Observed, mean, row.Density) };
        }

        // With the rival in every patch, c is as free to grow as the rival's a.
        var isHeightOpen = error != ErrorModel.Binomial
            && (fit.A.Upper is null || (rivals?.Min() > 0 && fit.RivalA.Upper is null));
        return fit with { Patches = [.. rows.Select(Beside)], C = isHeightOpen ? fit.C with { Upper = null } : fit.C };
    }

    private static (FittedPatch[] Rows, int[] LeftOut) Read(ReproductionData patches, ErrorModel error)
    {
        var (densities, outputs, rivals) = (patches.Densities, patches.Outputs, patches.Rivals);
        Broods.Check(densities, outputs, "density");
        Require.SameLength(densities.Count, rivals?.Count ?? densities.Count, nameof(patches));
        FittedPatch Row(int i)
        {
            Require.NonNegative(rivals?[i] ?? 0, nameof(patches));
            var offspring = patches.AreRates ? outputs[i] * densities[i] : outputs[i];
            var observed = error == ErrorModel.Normal ? outputs[i] : offspring;
            return error == ErrorModel.Binomial && offspring > densities[i]
                ? throw new UnsuitableDataException(
                    "There are more offspring than starters, which cannot be if they are survivors. Binomial scatter "
                    + "is only for survivors.")
                { Index = i, Setting = nameof(CurveFitSettings.Error) }
                : new()
                { Density = densities[i], Rivals = rivals?[i] ?? 0, Offspring = offspring, Observed = observed };
        }

        var (used, leftOut) = Observations.Select(outputs, error);
        var rows = Array.ConvertAll(used, Row);
        Broods.NeedDistinct(rows.Select(row => row.Density), 4, "densities", leftOut);
        if (rivals is not null)
        {
            Broods.NeedDistinct(rows.Select(row => row.Rivals), 3, "densities of the rival", leftOut);
            Broods.NeedRows(rows.Length, 6, leftOut);
        }

        return (rows, leftOut);
    }

    private static ReproductionFit Fit(Search search, Observations data, double level, int[] leftOut)
    {
        var (bevertonHolt, constant) = (search.FitBevertonHolt(), search.FitConstant());
        var fit = new CurveFit(data, search.Means, search.FitFull(bevertonHolt), level);
        var intervals = new ProfileInterval[fit.Parameters.Length];
        Cores.For(intervals.Length, j => intervals[j] = fit.Interval(j, search.OtherStarts).Map(Math.Exp));
        Estimate Parameter(int j) => j < intervals.Length ? fit.Estimate(p => Math.Exp(p[j]), intervals[j]) : default;

        var isScramble = fit.Parameters[Search.B] > 0 && !data.IsPerfect(constant.Rss);
        var landmarks = isScramble ? Landmarks(search, fit, intervals[Search.B]) : new Estimate[2];
        var isOnEdge = fit.Parameters.Where((value, j) => search.Problem.Bounds[j].IsOpenEnd(value)).Any();
        return new ReproductionFit(search.Surface(fit.Parameters))
        {
            A = Parameter(Search.A).Times(1 / search.Unit),
            B = Parameter(Search.B),
            C = Parameter(Search.C),
            RivalA = Parameter(Search.RivalA).Times(1 / search.RivalUnit),
            RivalB = Parameter(Search.RivalB),
            IsScramble = isScramble,
            PeakDensity = landmarks[0],
            Threshold = landmarks[1],
            ContestTest = fit.TestAgainst(bevertonHolt),
            IsIdentified = !isOnEdge && !data.IsAsGood(constant, fit.Best),
            Candidates = Compare(fit, [fit.Best, bevertonHolt, search.FitRicker(), constant]),
            Quality = fit.Quality(leftOut),
        };
    }

    /// <summary>x_max and x_thr, which run to infinity as b falls to 1.</summary>
    private static Estimate[] Landmarks(Search search, CurveFit fit, ProfileInterval b)
    {
        Func<double, double>[] offsets = [x => -Math.Log(x - 1) / x, x => Math.Log((x + 1) / (x - 1)) / x];
        var intervals = new ProfileInterval[offsets.Length];
        Cores.For(offsets.Length, i => intervals[i] = search.IntervalOfLandmark(fit, offsets[i]).Map(Math.Exp));
        return [.. offsets.Zip(intervals, (offset, interval) => fit.Estimate(
            p => Math.Exp(offset(Math.Exp(p[Search.B])) - p[Search.A]),
            b.Lower.Value > 1 ? interval : interval with { Upper = default }).Times(search.Unit))];
    }

    /// <summary>The fits come in the order of <see cref="ReproductionForm"/>.</summary>
    private static ReproductionCandidate[] Compare(CurveFit full, NonlinearFit[] fits)
    {
        static int Parameters(NonlinearFit fit) => fit.Model.Bounds.Count(range => !range.IsFixed);
        double Score(NonlinearFit fit) => fit.Rss / full.Dispersion + 2 * Parameters(fit);
        return [.. fits.Select((fit, i) => new ReproductionCandidate
        {
            Form = (ReproductionForm)i,
            Parameters = Parameters(fit),
            Deviance = Overflow.OrNull(fit.Rss),
            Delta = full.IsPerfect ? null : Overflow.OrNull(Score(fit) - fits.Min(Score)),
        })];
    }
}
