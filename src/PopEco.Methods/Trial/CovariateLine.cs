using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>The line of the response on a model's one covariate, at one level of the factors.</summary>
public sealed record CovariateLine
{
    private CovariateLine(FactorCell cell) => Cell = cell;

    /// <summary>The level or combination of levels; "all" when the model has no factor.</summary>
    public string Level => Cell.Label;

    /// <summary>The height of the line where the covariate, after any transformation, is 0.</summary>
    public double Intercept { get; internal init; }

    /// <summary>Its slope.</summary>
    public Estimate Slope { get; internal init; }

    internal FactorCell Cell { get; }

    /// <summary>The lines; none unless the design has exactly one covariate.</summary>
    internal static CovariateLine[] Of(Design design, LinearFit fit, Func<double[], Estimate> estimate)
    {
        if (design.Predictors.Where(predictor => !predictor.IsFactor).ToList() is not [var covariate])
        {
            return [];
        }

        var factors = design.Predictors.Where(predictor => predictor.IsFactor).ToList();
        var sharing = factors.FindAll(
            factor => design.Terms.Any(term => term.Members.Contains(factor) && term.Members.Contains(covariate)));
        CovariateLine LineIn(FactorCell cell)
        {
            double[] RowAt(double value) => design.RowAt([.. design.Holding(cell), (design.IndexOf(covariate), value)]);

            return new CovariateLine(cell)
            {
                Intercept = Vectors.Dot(RowAt(0), [.. fit.Coefficients]),
                Slope = estimate(Contrasts.Difference(RowAt(1), RowAt(0))),
            };
        }

        var cells = FactorCells.Of(sharing.Count > 0 ? sharing : [.. factors.TakeLast(1)], design.RowCount);
        return [.. cells.Select(LineIn)];
    }
}
