using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>A least-squares fit to a design, with what each term adds when it enters last.</summary>
internal sealed class TypeThree(Design design, double[] response)
{
    private readonly double size = Vectors.SumOfSquares(response);

    public LinearFit Fit { get; } = LinearFit.Of(design.Columns, response);

    public bool IsPerfect => IsNothing(Fit.Rss);

    /// <summary>The residual variance; null when there is no scatter to judge by.</summary>
    public double? ErrorVariance => IsPerfect ? null : Fit.ResidualVariance;

    /// <summary>Whether a sum of squares is negligible beside the response's own.</summary>
    public bool IsNothing(double sumOfSquares) => sumOfSquares <= 1e-20 * size;

    /// <summary>The rise in the residual sum of squares without the term's columns, and its F test.</summary>
    public (double SumOfSquares, HypothesisTest? Test) Drop(DesignTerm term)
    {
        var rise = Gap(Fit, LinearFit.Of(design.Without(term, design.Columns), response));
        return (rise, NestedModels.FTest(rise, term.Width, ErrorVariance, Fit.Df));
    }

    /// <summary>L b, with Student's limits unless the fit is perfect.</summary>
    public Estimate Contrast(double[] row, double level)
    {
        var estimate = Fit.Contrast(row, level);
        return IsPerfect ? new Estimate(estimate.Value) : estimate;
    }

    /// <summary>The difference in RSS of nested fits, from their fitted values so that nothing cancels.</summary>
    public double Gap(LinearFit first, LinearFit second)
    {
        var gap = first.Fitted.Zip(second.Fitted, (one, other) => (one - other) * (one - other)).Sum();
        var isRoundingError = gap <= 1e-28 * size;
        return isRoundingError ? 0 : gap;
    }
}
