namespace PopEco.Methods.Statistics;

/// <summary>A generalised linear model with its data.</summary>
/// <param name="Family">The distribution and link.</param>
/// <param name="Columns">The design; an intercept is <see cref="Vectors.Ones"/>.</param>
/// <param name="Response">The observations; proportions for a binomial family.</param>
internal sealed record Glm(GlmFamily Family, IReadOnlyList<double[]> Columns, IReadOnlyList<double> Response)
{
    /// <summary>The rank tolerance under working weights, which vanish as a coefficient runs to infinity.</summary>
    public const double WeightedTolerance = 1e-14;

    private const int MostSteps = 200;
    private const int MostHalvings = 120;

    /// <summary>Positive prior weights: the totals, for a binomial family.</summary>
    public IReadOnlyList<double> Weights { get; init; } = Vectors.Ones(Response.Count);

    public IReadOnlyList<double> Offset { get; init; } = new double[Response.Count];

    /// <summary>Linear predictors to start near, such as those of a similar fit; null to start from the data.</summary>
    public IReadOnlyList<double>? Start { get; init; }

    /// <summary>
    /// The model under the constraint L b = value, which has one column fewer. Its deviance is the profile.
    /// </summary>
    public Glm Holding(IReadOnlyList<double> contrast, double value)
    {
        var pivot = Enumerable.Range(0, Columns.Count).MaxBy(j => Math.Abs(contrast[j]));
        Require.That(contrast[pivot] != 0, contrast[pivot], "not be 0 throughout", nameof(contrast));
        double[] Shifted(IReadOnlyList<double> column, double amount) =>
            [.. column.Select((x, i) => x + amount / contrast[pivot] * Columns[pivot][i])];

        return this with
        {
            Columns = [.. Columns.Select((column, j) => Shifted(column, -contrast[j])).Where((_, j) => j != pivot)],
            Offset = Shifted(Offset, value),
        };
    }

    /// <summary>Minimises the deviance by Newton's method with step halving. Aliased columns get 0.</summary>
    public GlmFit Fit()
    {
        Require.SameLength(Response.Count, Weights.Count, nameof(Weights));
        Require.SameLength(Response.Count, Offset.Count, nameof(Offset));
        var factorised = new PivotedQr(Columns);
        double[][] design = [.. Columns.Select((x, j) => factorised.Aliased.Contains(j) ? new double[x.Length] : x)];
        var fit = new GlmFit(this, design, FirstCoefficients(factorised));
        for (var step = 0; step < MostSteps && double.IsFinite(fit.Deviance); step++)
        {
            var (direction, promisedFall) = fit.NewtonStep();
            if (promisedFall < 1e-13 * (1 + fit.Deviance))
            {
                var last = fit.Moved(direction, 1);
                return (last.Deviance < fit.Deviance + 1e-9 * (1 + fit.Deviance) ? last : fit).AsConverged();
            }

            if (Halve(fit, direction) is not { } better)
            {
                return promisedFall < 1e-8 * (1 + fit.Deviance) ? fit.AsConverged() : fit;
            }

            fit = better;
        }

        return fit;
    }

    /// <summary>Halves the step until the deviance falls, and then for as long as halving helps.</summary>
    private static GlmFit? Halve(GlmFit fit, double[] direction)
    {
        GlmFit? best = null;
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var trial = fit.Moved(direction, Math.ScaleB(1, -halvings));
            if (trial.Deviance < (best ?? fit).Deviance)
            {
                best = trial;
            }
            else if (best is not null)
            {
                break;
            }
        }

        return best;
    }

    private double[] FirstCoefficients(PivotedQr design) => design
        .Solve([.. Response.Select((y, i) => (Start?[i] ?? Family.Link(Family.Start(y, Weights[i]))) - Offset[i])]);
}
