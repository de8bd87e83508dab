using PopEco.Methods.Statistics;
using PopEco.Methods.Trial;

namespace PopEco.Methods.Life;

/// <summary>Fits every stage's part to one design, and takes the covariance of each piece of the fit with K.</summary>
internal sealed class KeyFactorPartition(Design design, IReadOnlyList<StageContribution> stages, double[] totals)
{
    private readonly TypeThree ofTotal = new(design, totals);
    private readonly double[] deviations = Centred(totals);

    private readonly LinearFit[] fits = [.. stages.Select(
        stage => LinearFit.Of(design.Columns, stage.IsConstant ? new double[totals.Length] : Centred(stage.Parts)))];

    public FactorContribution[] Factors() => [.. design.Terms.Select(Factor)];

    public FactorContribution Residual() => new()
    {
        Name = "residual",
        Df = ofTotal.Fit.Df,
        ByStage = [.. fits.Select(fit => ofTotal.IsPerfect ? 0 : CovarianceWithTotal(fit.Residuals))],
    };

    private static double[] Centred(IReadOnlyList<double> values)
    {
        var mean = values.Average();
        return [.. values.Select(value => value - mean)];
    }

    private FactorContribution Factor(DesignTerm term)
    {
        var columns = design.ColumnsOf(term)
            .Select(column => (Index: column, Covariance: CovarianceWithTotal(design.Columns[column])))
            .ToList();
        double Through(LinearFit stage) => columns.Sum(column => stage.Coefficients[column.Index] * column.Covariance);

        return new FactorContribution
        {
            Name = term.Name,
            Df = term.Width,
            ByStage = [.. fits.Select(Through)],
            Test = ofTotal.Drop(term).Test,
        };
    }

    private double CovarianceWithTotal(IReadOnlyList<double> values) =>
        Vectors.Dot(Centred(values), deviations) / (totals.Length - 1);
}
