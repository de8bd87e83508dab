using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>The truncated negative binomial of greatest likelihood, with profile limits for k.</summary>
internal sealed record NegativeBinomialSpeciesFit(TruncatedNegativeBinomial Law, Estimate K, bool IsOnBound)
{
    private const double SmallestK = 1e-8;
    private const double LeastGain = 1e-6;

    private static readonly Bounds Range = new(0, 10_000, OpenAbove: true);

    public static NegativeBinomialSpeciesFit Of(Abundances sample, double level)
    {
        double AlongK(double k) => TruncatedNegativeBinomial.BestWith(k, sample).LogLikelihood(sample);

        var top = Maximum.Scan(log => AlongK(Math.Exp(log)), Math.Log(SmallestK), Math.Log(Range.Upper), points: 30);
        var summit = top.X == Math.Log(Range.Upper) ? Range.Upper : Math.Exp(top.X);
        var best = top.Value < AlongK(0) + LeastGain ? 0 : summit;
        var limits = Profile.OfLikelihood(AlongK, best, level, 0.02 + best / 4, Range);
        return new(TruncatedNegativeBinomial.BestWith(best, sample), limits.Around(best), Range.IsEnd(best));
    }
}
