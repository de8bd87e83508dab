using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>A population estimated from the way catches fall as animals are taken out.</summary>
/// <remarks>Morisita, Statistical animal ecology, 4a(i) and 4b(i)(2); Moran (1951); Zippin (1956).</remarks>
public sealed record Removal
{
    private const double Significance = 0.05;

    /// <summary>What <see cref="Abundance"/> comes from. The likelihood's results are null under the others.</summary>
    public RemovalMethod Method { get; internal init; }

    /// <summary>The total catch T.</summary>
    public double TotalCatch { get; internal init; }

    /// <summary>The number before the first catch. Without a decline it has at most a lower limit.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>The share of the population that was taken.</summary>
    public double? Depletion => TotalCatch / Abundance.Value;

    /// <summary>Whether the catch per effort falls, as the method needs.</summary>
    public bool Declines { get; internal init; }

    /// <summary>Whether nothing was caught after the first occasion, and something on it.</summary>
    internal bool IsAllCaughtAtOnce { get; init; }

    /// <summary>Whether every catch is a whole number.</summary>
    internal bool AreCounts { get; init; }

    /// <summary>Whether every occasion had the same effort.</summary>
    internal bool HasEqualEfforts { get; init; }

    /// <summary>The a of the curve N (1 − exp(−a × effort)).</summary>
    public Estimate CatchRate { get; internal init; }

    /// <summary>An animal's chance of capture on an occasion of average effort.</summary>
    public Estimate CaptureProbability { get; internal init; }

    /// <summary>The χ² test that the catches follow the model; it needs three occasions.</summary>
    public HypothesisTest? ConstantCatchability { get; internal init; }

    /// <summary>The factor, from 1, by which the variance was raised to allow for a poor fit.</summary>
    public double? Inflation { get; internal init; }

    /// <summary>Carle and Strub's estimate; null with unequal efforts.</summary>
    public double? CarleStrub { get; internal init; }

    /// <summary>The likelihood of each size.</summary>
    internal AbundanceProfile? Profile { get; init; }

    /// <summary>Hayne's line, which with efforts is Leslie's; null unless it falls.</summary>
    public DepletionLine? Hayne { get; internal init; }

    /// <summary>The line of catches corrected for occupied traps, whose slope is the traps' efficiency.</summary>
    public DepletionLine? TrapCorrected { get; internal init; }

    /// <summary>The rate a as the difference diagram gives it; it needs equal efforts.</summary>
    public double? DiagramRate { get; internal init; }

    /// <summary>The catches in order.</summary>
    public IReadOnlyList<RemovalOccasion> Occasions { get; internal init; } = [];

    /// <summary>The estimates that had to be raised to the total catch.</summary>
    internal IReadOnlyList<OutOfRangeValue> OutOfRange { get; init; } = [];

    /// <summary>Estimates the population before the first catch.</summary>
    /// <param name="catches">The animals, or the weight, taken on each occasion in order.</param>
    /// <param name="efforts">The effort of each occasion; 1 each by default.</param>
    /// <param name="traps">The number of traps, when each holds only one animal.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">There is only one occasion, or a catch fills every trap.</exception>
    public static Removal Of(
        IReadOnlyList<double> catches, IReadOnlyList<double>? efforts = null, double? traps = null, double level = 0.95)
    {
        Require.Level(level);
        var series = new RemovalSeries(catches, efforts);
        var keeper = new RangeKeeper();
        double[] perEffort = [.. series.Catches.Select((taken, i) => taken / series.Efforts[i])];
        var hayne = DepletionLine.Fit(series, perEffort, level, keeper, BoundedQuantity.Hayne);
        var shareTaken = hayne?.Slope.Value * series.MeanEffort;
        var removal = new Removal
        {
            TotalCatch = series.Total,
            IsAllCaughtAtOnce = series.IsAllCaughtAtOnce,
            AreCounts = series.IsWhole,
            HasEqualEfforts = series.HasEqualEfforts,
            Hayne = hayne,
            DiagramRate = series.HasEqualEfforts && shareTaken is < 1 - 1e-12 and { } share
                ? -SpecialFunctions.Log1p(-share) / series.MeanEffort
                : null,
            Occasions = [.. Enumerable.Range(0, series.Count).Select(i => OccasionOf(series, i))],
            OutOfRange = keeper.Moved,
        };
        return traps is { } count ? removal.ByTraps(series, count, level, keeper)
            : series.IsWhole ? removal.ByLikelihood(series, level)
            : removal.ByLine(RemovalMethod.Hayne, hayne, catchOnLine => catchOnLine);
    }

    /// <summary>The total catch that the likelihood's curve expects after some effort.</summary>
    internal double? ExpectedTotal(double effort) =>
        CatchRate.Value is { } rate ? Abundance.Value * RemovalLikelihood.CaptureChance(rate, effort) : null;

    private static RemovalOccasion OccasionOf(RemovalSeries series, int i) => new()
    {
        Occasion = i + 1,
        Catch = series.Catches[i],
        Effort = series.Efforts[i],
        EarlierCatch = series.EarlierCatch[i],
        EarlierEffort = series.EarlierEffort[i],
    };

    private Removal ByTraps(RemovalSeries series, double traps, double level, RangeKeeper keeper)
    {
        Require.Positive(traps);
        if (Array.FindIndex(series.Catches, taken => taken >= traps) is >= 0 and var full)
        {
            throw new UnsuitableDataException(
                $"The catch of occasion {full + 1} is {series.Catches[full]}, with {traps} traps that hold one animal "
                + "each. Some trap must stay empty to show how many animals were turned away.")
            { Index = full, Setting = nameof(traps) };
        }

        double[] corrected =
            [.. Occasions.Select(row => -traps * SpecialFunctions.Log1p(-row.Catch / traps) / row.Effort)];
        var line = DepletionLine.Fit(series, corrected, level, keeper, BoundedQuantity.TrapCorrected);
        var withTraps = this with
        {
            TrapCorrected = line,
            Occasions = [.. Occasions.Select((row, i) => row with { CorrectedCatchPerEffort = corrected[i] })],
        };
        return withTraps.ByLine(RemovalMethod.Traps, line, visits => -traps * Logs.Expm1(-visits / traps));
    }

    private Removal ByLine(RemovalMethod method, DepletionLine? line, Func<double, double> caughtOf) => this with
    {
        Method = method,
        Declines = line is not null,
        Abundance = line?.Abundance ?? default,
        Occasions = Expecting(row => line is null ? null : caughtOf(line.At(row.EarlierCatch) * row.Effort)),
    };

    private Removal ByLikelihood(RemovalSeries series, double level)
    {
        if (TotalCatch == 0)
        {
            return this;
        }

        var model = new RemovalLikelihood(series);
        var profile = new AbundanceProfile(model.OfSize, TotalCatch, RemovalLikelihood.Reach);
        var profiled = this with { Profile = profile, Inflation = 1 };
        if (!series.Declines || profile.Peak is not { } size)
        {
            return profiled with { Abundance = profile.CutAt(level, 1, null) };
        }

        var declining = profiled with { Declines = true, CarleStrub = HasEqualEfforts ? model.CarleStrub() : null };
        return !IsAllCaughtAtOnce ? declining.Fitted(model, profile, size, series.MeanEffort, level) : declining with
        {
            Abundance = profile.CutAt(level, 1, TotalCatch),
            CaptureProbability = new Estimate(1),
            Occasions = Expecting(row => row.Catch),
        };
    }

    private Removal Fitted(RemovalLikelihood model, AbundanceProfile profile, double size, double effort, double level)
    {
        var rate = model.RateFor(size);
        var test = model.TestFit(size, rate);

        // On one degree of freedom the scatter is too ill known to be believed unless the test rejects.
        var inflation =
            test is { Df: { } df } && (df > 1 || test.P < Significance) ? Math.Max(1, test.Statistic / df) : 1;
        var abundance = profile.CutAt(level, inflation, size);
        var rates = model.RateWithLimits(rate, profile, isSizeBounded: abundance.Upper is not null);
        double Chance(double? limit) => limit is { } known ? RemovalLikelihood.CaptureChance(known, effort) : 1;

        return this with
        {
            Abundance = abundance with { StandardError = model.StandardError(size, rate, inflation) },
            CatchRate = rates,
            CaptureProbability = new Estimate(Chance(rate), null, Chance(rates.Lower), Chance(rates.Upper)),
            ConstantCatchability = test,
            Inflation = inflation,
            Occasions = Expecting(row => model.ExpectedCatch(size, rate, row.Occasion - 1)),
        };
    }

    private RemovalOccasion[] Expecting(Func<RemovalOccasion, double?> expected) =>
        [.. Occasions.Select(row => row with { Expected = expected(row) })];
}
