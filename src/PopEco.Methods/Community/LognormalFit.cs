using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>The Poisson lognormal of greatest likelihood, with profile limits.</summary>
internal sealed record LognormalFit(PoissonLognormal Law, Estimate Mu, Estimate Sigma, bool IsOnBound)
{
    private static readonly Bounds MuRange = Bounds.SearchBox(-20, 25);
    private static readonly Bounds LogSigmaRange = Bounds.SearchBox(Math.Log(0.01), Math.Log(10));

    public static LognormalFit Of(Abundances sample, double level, CancellationToken cancellationToken)
    {
        PoissonLognormal At(double mu, double logSigma)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return new PoissonLognormal(mu, Math.Exp(logSigma));
        }

        var meanLog = MuRange.Clamp(sample.Sum(Math.Log) / sample.Richness);
        double BestMu(double logSigma) => Summit(mu => At(mu, logSigma).Slopes(sample).Mu, meanLog, MuRange);
        double AlongSigma(double logSigma) => At(BestMu(logSigma), logSigma).LogLikelihood(sample);

        var top = Maximum.Scan(AlongSigma, LogSigmaRange.Lower, LogSigmaRange.Upper, points: 8);
        double BestLogSigma(double mu) => Summit(log => At(mu, log).Slopes(sample).Sigma, top.X, LogSigmaRange);
        double AlongMu(double mu) => At(mu, BestLogSigma(mu)).LogLikelihood(sample);

        var (bestMu, sigma) = (BestMu(top.X), Math.Clamp(Math.Exp(top.X), 0.01, 10));
        var step = 1.5 / Math.Sqrt(sample.Richness);
        return new LognormalFit(
            At(bestMu, top.X),
            Profile.OfLikelihood(AlongMu, bestMu, level, step * sigma, MuRange).Around(bestMu),
            Profile.OfLikelihood(AlongSigma, top.X, level, step, LogSigmaRange).Map(Math.Exp).Around(sigma),
            top.OnBound || MuRange.IsEnd(bestMu));
    }

    /// <summary>
    /// Where a slope, followed uphill, falls to 0 or meets an end. This takes far fewer steps than heights do.
    /// </summary>
    private static double Summit(Func<double, double> slope, double start, Bounds range)
    {
        var atStart = slope(start);
        var end = atStart > 0 ? range.Upper : range.Lower;
        return Roots.FirstFrom(x => x == start ? atStart : slope(x), start, 0.25, end, tolerance: 1e-9) ?? end;
    }
}
