using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>
/// The one developmental zero that suits some stages best. It is sought by the logarithm of its distance below the top
/// of its range, since the fit changes fastest there.
/// </summary>
internal sealed class ThermalFit
{
    public const double Reach = 100;

    private const double Nearest = 1e-9;
    private const int ScanPoints = 200;

    private readonly IReadOnlyList<ThermalStage> stages;
    private readonly double top;
    private readonly Bounds range;
    private readonly Optimum best;

    public ThermalFit(IReadOnlyList<ThermalStage> stages, DevelopmentScale scale)
    {
        this.stages = stages;
        var coolest = stages.Min(stage => stage.Cells[0].Temperature);
        top = scale == DevelopmentScale.Rate ? stages.Max(stage => stage.Cells[^1].Temperature) : coolest;
        range = Bounds.SearchBox(Math.Log(Nearest), Math.Log(top - coolest + Reach));
        best = Minimum.Scan(RssAt, range.Lower, range.Upper, ScanPoints);
    }

    public double Zero => top - Distance;

    public double Rss => best.Value;

    /// <summary>Whether the zero is an end of its range, and so no estimate.</summary>
    public bool IsOnBound => best.OnBound;

    /// <summary>Whether it is the upper end.</summary>
    public bool IsAtTop => best.X == range.Lower;

    private double Distance => Math.Exp(best.X);

    public double Constant(ThermalStage stage) => stage.Constant(top, Distance);

    public ProfileInterval ZeroLimits(int df, double level) => Profile
        .Limits(RssAt, best.X, Profile.Cutoff(Rss, Rss / df, df, level), firstStep: 0.01, range)
        .MapFalling(logDistance => top - Math.Exp(logDistance));

    /// <summary>s² (J′J)⁻¹ of T0 and each stage's ln K.</summary>
    public Covariance Covariance(int df)
    {
        var rows = stages.Sum(stage => stage.Cells.Length);
        double[][] jacobian = [.. Enumerable.Range(0, stages.Count + 1).Select(_ => new double[rows])];
        var row = 0;
        foreach (var (index, stage) in stages.Index())
        {
            var constant = Constant(stage);
            foreach (var cell in stage.Cells)
            {
                var (byZero, byLogConstant) = stage.Slopes(constant, cell.Temperature - top + Distance);
                var weight = Math.Sqrt(cell.Values.Count);
                jacobian[0][row] = weight * byZero;
                jacobian[index + 1][row++] = weight * byLogConstant;
            }
        }

        return new Covariance(new PivotedQr(jacobian), Rss / df);
    }

    private double RssAt(double logDistance) => stages.Sum(stage => stage.Rss(top, Math.Exp(logDistance)));
}
