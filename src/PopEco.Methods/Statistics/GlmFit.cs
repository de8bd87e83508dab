namespace PopEco.Methods.Statistics;

/// <summary>
/// A generalised linear model at some coefficients. Where the best coefficient is infinite it ends large, the deviance
/// reaches its finite limit, and the rows concerned are boundary rows.
/// </summary>
internal sealed class GlmFit
{
    private const double BoundaryGap = 1e-6;
    private const double LeastCurvature = 1e-20;

    private readonly double[][] design;
    private readonly double[] coefficients;
    private readonly double[] predictors;
    private readonly GlmFamily.Terms[] rows;

    public GlmFit(Glm model, double[][] design, double[] coefficients)
    {
        (Model, this.design, this.coefficients) = (model, design, coefficients);
        predictors = Vectors.Combine(design, coefficients, model.Response.Count);
        Vectors.AddTo(predictors, 1, [.. model.Offset]);
        rows = [.. model.Response.Select((y, i) => model.Family.Row(y, predictors[i]))];
        Deviance = rows.Select((row, i) => model.Weights[i] * row.Deviance).Sum();
    }

    public Glm Model { get; }

    public bool Converged { get; private init; }

    public IReadOnlyList<double> Coefficients => coefficients;

    /// <summary>η of each row, offset included.</summary>
    public IReadOnlyList<double> LinearPredictors => predictors;

    public double Deviance { get; }

    public int Rank => design.Count(column => Array.Exists(column, x => x != 0));

    public int Df => rows.Length - Rank;

    /// <summary>The means; proportions for a binomial family.</summary>
    public IReadOnlyList<double> Fitted => field ??= [.. predictors.Select(Model.Family.Mean)];

    /// <summary>(y − μ)/√V; 0 in a boundary row.</summary>
    public IReadOnlyList<double> PearsonResiduals => field ??=
        [.. rows.Select((row, i) => IsBoundary(i) ? 0 : row.Score * Math.Sqrt(Model.Weights[i] / row.Information))];

    public double PearsonChiSquare => PearsonResiduals.Sum(residual => residual * residual);

    /// <summary>Whether a row with none, or with all, is fitted to within a millionth of an individual.</summary>
    public bool IsBoundary(int row) => Model.Weights[row] * rows[row].BoundaryGap < BoundaryGap;

    /// <summary>
    /// scale × (X′WX)⁻¹ with the expected information. Boundary rows carry none, so what only they bear on has a null
    /// standard error.
    /// </summary>
    public Covariance Covariance(double scale)
    {
        double[] roots =
            [.. rows.Select((row, i) => IsBoundary(i) ? 0 : Math.Sqrt(Model.Weights[i] * row.Information))];
        return new Covariance(new PivotedQr([.. Model.Columns.Select(column => Vectors.Times(column, roots))]), scale);
    }

    /// <summary>Newton's step from here, and the fall in deviance that it promises.</summary>
    public (double[] Direction, double PromisedFall) NewtonStep()
    {
        double[] scores = [.. rows.Select((row, i) => Model.Weights[i] * row.Score)];
        double[] roots = [.. rows.Select((row, i) => Math.Sqrt(Model.Weights[i] * row.Curvature + LeastCurvature))];
        var weighted = new PivotedQr([.. design.Select(column => Vectors.Times(column, roots))], Glm.WeightedTolerance);
        double[] working = [.. scores.Select((score, i) => score / roots[i])];
        return (weighted.Solve(working), Math.Pow(weighted.ExplainedLength(working), 2));
    }

    public GlmFit Moved(double[] direction, double share) =>
        new(Model, design, [.. coefficients.Select((value, j) => value + share * direction[j])]);

    public GlmFit AsConverged() => new(Model, design, coefficients) { Converged = true };
}
