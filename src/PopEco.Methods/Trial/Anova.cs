using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>
/// Analysis of variance and covariance with Type III sums of squares, as in eqs. 5.2 to 5.6 of Yamamura's thesis. There
/// is one error term, so each row must be one randomised plot.
/// </summary>
public sealed record Anova
{
    private Anova(Design design) => Design = design;

    /// <summary>The terms: main effects first, then interactions by their size.</summary>
    public IReadOnlyList<AnovaTerm> Terms { get; internal init; } = [];

    /// <summary>What the terms leave unexplained.</summary>
    public AnovaTerm Residual { get; internal init; } = new();

    /// <summary>The variation about the mean. The terms and the residual need not add up to it.</summary>
    public AnovaTerm Total { get; internal init; } = new();

    /// <summary>The share of the total that is explained; null when the response never varies.</summary>
    public double? RSquared =>
        Total.SumOfSquares > 0 ? Math.Max(0, 1 - Residual.SumOfSquares / Total.SumOfSquares) : null;

    /// <summary>The standard deviation about the model.</summary>
    public double ResidualStandardDeviation => Math.Sqrt(Residual.MeanSquare);

    /// <summary>Whether no scatter is left, so that there are no tests or limits.</summary>
    public bool IsPerfectFit => Residual.SumOfSquares == 0;

    /// <summary>The adjusted mean of each level of each term that has no covariate.</summary>
    public IReadOnlyList<LevelMean> Means { get; internal init; } = [];

    /// <summary>The pairs of levels of each factor that has a term of its own and at most 20 levels.</summary>
    public IReadOnlyList<LevelComparison> Differences { get; internal init; } = [];

    /// <summary>The tests of the slopes that the model takes to be common.</summary>
    public IReadOnlyList<ParallelSlopes> ParallelSlopes { get; internal init; } = [];

    /// <summary>The fitted lines, when the model has exactly one covariate.</summary>
    public IReadOnlyList<CovariateLine> Lines { get; internal init; } = [];

    /// <summary>
    /// Cook and Weisberg's test of a variance that changes with the mean; null when the fit is perfect or the fitted
    /// values are all equal.
    /// </summary>
    public HypothesisTest? VarianceTrend { get; internal init; }

    /// <summary>The fitted value of each row, on the analysed scale.</summary>
    public IReadOnlyList<double> Fitted { get; internal init; } = [];

    /// <summary>Observed less fitted.</summary>
    public IReadOnlyList<double> Residuals { get; internal init; } = [];

    internal Design Design { get; }

    /// <summary>The response on the analysed scale.</summary>
    internal IReadOnlyList<double> Response { get; init; } = [];

    internal double RootMeanSquareResidual => Math.Sqrt(Residual.SumOfSquares / Residuals.Count);

    /// <summary>Fits a model.</summary>
    /// <param name="response">The measurement of each plot.</param>
    /// <param name="terms">
    /// The model, such as "block + spacing * season": a:b is an interaction, and a * b is a + b + a:b.
    /// </param>
    /// <param name="predictors">The factors and covariates that the terms name.</param>
    /// <param name="settings">The transformations and the confidence level.</param>
    /// <exception cref="FormatException">The terms are malformed.</exception>
    /// <exception cref="UnsuitableDataException">The rows cannot tell the terms apart, or leave no error.</exception>
    public static Anova Of(
        IReadOnlyList<double> response,
        string terms,
        IReadOnlyList<Predictor> predictors,
        AnovaSettings? settings = null) => Of(response, ModelTerms.Parse(terms), predictors, settings ?? new());

    internal static Anova Of(
        IReadOnlyList<double> response,
        ModelTerms terms,
        IReadOnlyList<Predictor> predictors,
        AnovaSettings settings)
    {
        Require.Level(settings.Level);
        var values = settings.Transformation.ApplyToAll(response, "the response");
        var design = Design.Of(terms, predictors, values.Length, settings.CovariateTransformation);
        if (design.ColumnCount == values.Length)
        {
            throw DesignCheck.Refusal(
                design,
                $"The model has as many coefficients as rows, {values.Length}, so no error is left to test by.",
                "Drop the highest interaction, or add replicates.");
        }

        var model = new TypeThree(design, values);
        var total = Moments.Of(values).SumOfSquares;
        var residual = model.IsPerfect ? 0 : model.Fit.Rss;
        var levels = design.Levels();
        var pairs = Contrasts.Pairs(levels).Select(pair => Compare(pair, model, settings));
        Estimate Estimated(double[] row) => model.Contrast(row, settings.Level);

        return new Anova(design)
        {
            Terms = TermsOf(design, model),
            Residual = new() { Name = "residual", Df = model.Fit.Df, SumOfSquares = residual },
            Total = new() { Name = "total", Df = values.Length - 1, SumOfSquares = total },
            Means = levels.ConvertAll(level => MeanOf(level, Estimated(level.Row), settings.Transformation)),
            Differences = LevelComparison.WithHolm(pairs),
            ParallelSlopes = Trial.ParallelSlopes.Of(design, model, values),
            Lines = CovariateLine.Of(design, model.Fit, Estimated),
            VarianceTrend = VarianceTrendOf(model),
            Fitted = model.Fit.Fitted,
            Residuals = model.IsPerfect ? new double[values.Length] : model.Fit.Residuals,
            Response = values,
        };
    }

    /// <summary>The residuals in order, each with the normal quantile at Blom's plotting position.</summary>
    internal IEnumerable<(double Quantile, double Residual)> NormalScores() => Residuals.Order()
        .Select((residual, rank) => (Quantiles.Normal((rank + 0.625) / (Residuals.Count + 0.25)), residual));

    private static AnovaTerm[] TermsOf(Design design, TypeThree model)
    {
        var rows = new AnovaTerm[design.Terms.Count];
        Cores.For(rows.Length, index =>
        {
            var term = design.Terms[index];
            var (sumOfSquares, test) = model.Drop(term);
            rows[index] = new AnovaTerm { Name = term.Name, Df = term.Width, SumOfSquares = sumOfSquares, Test = test };
        });
        return rows;
    }

    private static LevelMean MeanOf(LevelContrast level, Estimate mean, Transformation transformation) =>
        new(level) { Mean = mean, BackTransformed = transformation.Undo(mean) };

    private static LevelComparison Compare(PairContrast pair, TypeThree model, AnovaSettings settings)
    {
        var difference = model.Contrast(pair.Row, settings.Level);
        return new LevelComparison(pair)
        {
            Difference = difference,
            Ratio = settings.Transformation == Transformation.Log10 ? Transformation.Log10.Undo(difference) : default,
            P = difference is { Value: { } value, StandardError: { } error and > 0 }
                ? Tails.StudentTwoSided(value / error, model.Fit.Df)
                : null,
        };
    }

    private static HypothesisTest? VarianceTrendOf(TypeThree model)
    {
        var fit = model.Fit;
        double[] scaled = [.. fit.Residuals.Select(residual => residual * residual / (fit.Rss / fit.Residuals.Count))];
        var line = model.IsPerfect ? null : Line.Fit([.. fit.Fitted], scaled);
        return line is null || model.IsNothing(line.X.SumOfSquares)
            ? null
            : HypothesisTest.ChiSquare(line.Slope * line.SumOfProducts / 2, 1);
    }
}
