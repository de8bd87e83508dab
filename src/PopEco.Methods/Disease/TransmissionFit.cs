using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>
/// The α and β at which eq. 3.15 best gives each next year's viruliferous share. The prediction is linear in them, and
/// a squared difference of angles is convex in it, so every line through their square has one valley.
/// </summary>
internal sealed class TransmissionFit
{
    private const int ScanPoints = 5;
    private const double FirstStep = 0.02;
    private const int OutlineSteps = 60;

    private static readonly Bounds Share = new(0, 1);

    private readonly double[] carriers;
    private readonly double[] exposed;
    private readonly double[] angles;
    private readonly NonlinearFit fit;
    private readonly double cutoff;

    public TransmissionFit(IReadOnlyList<(double Share, Patch Patch, double Next)> pairs, double level)
    {
        carriers = [.. pairs.Select(pair => pair.Share)];
        exposed = [.. pairs.Select(pair => (1 - pair.Share) * pair.Patch.Exposure(pair.Share))];
        angles = [.. pairs.Select(pair => Angles.Of(pair.Next))];

        var vertical = Least(alpha => BestHorizontal(alpha).Value).X;
        var model = new NonlinearModel(Residuals, [Share, Share]);
        fit = model.Fit([vertical, BestHorizontal(vertical).X]);
        cutoff = Profile.Cutoff(fit.Rss, fit.Rss / fit.Df, fit.Df, level);
        Converged = fit.Converged && new PivotedQr([carriers, exposed], 1e-7).Rank == 2;
    }

    public double Vertical => fit.Parameters[0];

    public double Horizontal => fit.Parameters[1];

    /// <summary>Whether the search ended at a best point, and no other is as good.</summary>
    public bool Converged { get; }

    public double? RSquared => Angles.RSquared(fit.Rss, angles);

    public Estimate VerticalEstimate() => WithLimits(0, alpha => BestHorizontal(alpha).Value);

    public Estimate HorizontalEstimate() => WithLimits(1, beta => Least(alpha => Rss(alpha, beta)).Value);

    /// <summary>The limits of β/(1 − α + β), which is constant along each ray from α = 1, β = 0.</summary>
    public ProfileInterval CeilingLimits(double estimate)
    {
        double BestOnRay(double ceiling)
        {
            var longest = 1 / Math.Max(ceiling, 1 - ceiling);
            return Least(along => Rss(1 - along * longest * (1 - ceiling), along * longest * ceiling)).Value;
        }

        return Converged ? Profile.Limits(BestOnRay, estimate, cutoff, FirstStep, Share) : default;
    }

    /// <summary>The edge of the region whose shadows on the two axes are the intervals of α and β.</summary>
    public List<(double Vertical, double Horizontal)> Outline()
    {
        if (VerticalEstimate() is not { Lower: { } from, Upper: { } to })
        {
            return [];
        }

        List<(double, double)> below = [], above = [];
        for (var step = 0; step <= OutlineSteps; step++)
        {
            var alpha = from + (to - from) * (1 - Math.Cos(Math.PI * step / OutlineSteps)) / 2;
            var limits = Profile.Limits(beta => Rss(alpha, beta), BestHorizontal(alpha).X, cutoff, FirstStep, Share);
            below.Add((alpha, limits.Lower.At));
            above.Insert(0, (alpha, limits.Upper.At));
        }

        return [.. below, .. above, below[0]];
    }

    private static Optimum Least(Func<double, double> ofShare) => Minimum.Scan(ofShare, 0, 1, ScanPoints);

    private Optimum BestHorizontal(double alpha) => Least(beta => Rss(alpha, beta));

    private Estimate WithLimits(int parameter, Func<double, double> profile)
    {
        var value = fit.Parameters[parameter];
        if (!Converged)
        {
            return new Estimate(value);
        }

        var covariance = new Covariance(new PivotedQr(fit.Jacobian()), fit.Rss / fit.Df);
        var error = fit.IsOnBound(parameter) ? null : covariance.StandardError(parameter);
        return Profile.Limits(profile, value, cutoff, FirstStep, Share).Around(value, error);
    }

    private double Residual(int pair, double alpha, double beta) =>
        angles[pair] - Angles.Of(alpha * carriers[pair] + beta * exposed[pair]);

    private double[] Residuals(double[] point) => [.. angles.Select((_, pair) => Residual(pair, point[0], point[1]))];

    private double Rss(double alpha, double beta)
    {
        double sum = 0;
        for (var pair = 0; pair < angles.Length; pair++)
        {
            var residual = Residual(pair, alpha, beta);
            sum += residual * residual;
        }

        return sum;
    }
}
