using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>
/// Variances within and between plots for each treatment, as in fig. 5.16 of Yamamura's thesis. With one treatment the
/// tests are null.
/// </summary>
public sealed record VarianceComponents
{
    private VarianceComponents()
    {
    }

    /// <summary>The treatments, in order of first appearance.</summary>
    public IReadOnlyList<TreatmentVariances> Treatments { get; internal init; } = [];

    /// <summary>The likelihood-ratio test of one variance within plots for all treatments.</summary>
    public HypothesisTest? Within { get; internal init; }

    /// <summary>The likelihood-ratio test of one variance between plots for all treatments.</summary>
    public HypothesisTest? Between { get; internal init; }

    /// <summary><see cref="Within"/> by the restricted likelihood.</summary>
    public HypothesisTest? RestrictedWithin { get; internal init; }

    /// <summary><see cref="Between"/> by the restricted likelihood.</summary>
    public HypothesisTest? RestrictedBetween { get; internal init; }

    /// <summary>The one-way F test on the plot means; null also when they do not vary within any treatment.</summary>
    public HypothesisTest? Means { get; internal init; }

    /// <summary>Estimates and compares the variances.</summary>
    /// <param name="values">The measurement of each plant.</param>
    /// <param name="plots">Its plot. The same label under two treatments is two plots.</param>
    /// <param name="treatments">Its treatment; null for a single one, "all".</param>
    /// <param name="transformation">The scale on which to analyse the values.</param>
    /// <param name="level">The confidence level.</param>
    /// <exception cref="UnsuitableDataException">A treatment has one plot, or no variation within plots.</exception>
    public static VarianceComponents Of(
        IReadOnlyList<double> values,
        IEnumerable<string> plots,
        IEnumerable<string>? treatments = null,
        Transformation transformation = Transformation.None,
        double level = 0.95) => Of(
            values,
            Predictor.Factor("plot", plots),
            treatments is null ? null : Predictor.Factor("treatment", treatments),
            transformation,
            level);

    internal static VarianceComponents Of(
        IReadOnlyList<double> values,
        Predictor plot,
        Predictor? treatment,
        Transformation transformation,
        double level)
    {
        Require.Level(level);
        Require.SameLength(values.Count, plot.RowCount, nameof(plot));
        Require.SameLength(values.Count, treatment?.RowCount ?? values.Count, nameof(treatment));
        var transformed = transformation.ApplyToAll(values, "the response");
        var cells = FactorCells.Of(treatment is null || values.Count == 0 ? [] : [treatment], values.Count);
        var samples = cells.ConvertAll(cell => PlotsOf(cell, plot, transformed));
        List<PlotLikelihood> Fit(bool isRestricted) =>
            samples.ConvertAll(plots => new PlotLikelihood(plots.ConvertAll(item => item.Moments), isRestricted));

        var (full, restricted) = (Fit(isRestricted: false), Fit(isRestricted: true));
        var result = new VarianceComponents
        {
            Treatments =
                [.. cells.Select((cell, i) => Describe(cell.Label, samples[i], full[i], restricted[i], level))],
        };
        HypothesisTest Test(double rise) => HypothesisTest.ChiSquare(rise < 1e-9 ? 0 : rise, cells.Count - 1);

        return cells.Count == 1 ? result : result with
        {
            Within = Test(PlotLikelihood.RiseWithCommonWithin(full)),
            Between = Test(PlotLikelihood.RiseWithCommonBetween(full)),
            RestrictedWithin = Test(PlotLikelihood.RiseWithCommonWithin(restricted)),
            RestrictedBetween = Test(PlotLikelihood.RiseWithCommonBetween(restricted)),
            Means = CompareMeans(samples),
        };
    }

    private static List<PlotSample> PlotsOf(FactorCell treatment, Predictor plot, double[] values)
    {
        var plots = treatment.Rows.GroupBy(row => plot.Codes[row], row => values[row])
            .Select(plants => new PlotSample(plot.Levels[plants.Key], [.. plants]))
            .ToList();
        var problem = plots.Count < 2 ? "has fewer than two plots, so the variance between plots is unknown"
            : plots.TrueForAll(item => item.Values.Length < 2) ? "has one row a plot. Give a row for each plant"
            : plots.TrueForAll(item => item.Moments.SumOfSquares == 0) ? "has no variation within any plot"
            : null;
        return problem is null
            ? plots
            : throw new UnsuitableDataException(
                $"With the plots of the column \"{plot.Name}\", the treatment \"{treatment.Label}\" {problem}.");
    }

    private static TreatmentVariances Describe(
        string name,
        List<PlotSample> plots,
        PlotLikelihood full,
        PlotLikelihood restricted,
        double level)
    {
        var errors = full.StandardErrors();
        var (lower, upper) = full.WithinLimits(level);
        return new TreatmentVariances
        {
            Name = name,
            Plots = plots,
            Mean = full.MeanAt(full.Within, full.Between),
            Within = new Estimate(full.Within, errors.Within, lower, upper),
            Between = restricted.BetweenLimits(level).Around(full.Between, errors.Between),
            RestrictedWithin = restricted.Within,
            RestrictedBetween = restricted.Between,
            VarianceOfMeans = MeansOf(plots).SumOfSquares / (plots.Count - 1),
        };
    }

    private static Moments MeansOf(IEnumerable<PlotSample> plots) =>
        Moments.Of([.. plots.Select(plot => plot.Moments.Mean)]);

    private static HypothesisTest? CompareMeans(List<List<PlotSample>> samples)
    {
        var (each, all) = (samples.ConvertAll(MeansOf), MeansOf(samples.SelectMany(plots => plots)));
        var between = each.Sum(means => means.Count * Math.Pow(means.Mean - all.Mean, 2));
        var (residual, df2) = (each.Sum(means => means.SumOfSquares), all.Count - each.Count);
        var roundingError = 1e-28 * samples.Sum(plots => plots.Sum(plot => plot.Values.Max(value => value * value)));
        return NestedModels.FTest(between, each.Count - 1, residual > roundingError ? residual / df2 : null, df2);
    }
}
