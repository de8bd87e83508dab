namespace PopEco.Methods.Statistics;

/// <summary>Aggregated counts of variance mean + mean²/k. k is positive; an infinite k gives the Poisson.</summary>
internal sealed record NegativeBinomialLaw(double Mean, double K) : CountLaw
{
    private bool IsPoisson => K > 1e18 * (1 + Mean);

    private double P => K / (K + Mean);

    private double Q => Mean / (K + Mean);

    public override double LogProbability(double count) => IsPoisson || count < 0
        ? new PoissonLaw(Mean).LogProbability(count)
        : Math.Log(K / (K + count)) + Logs.BinomialTerm(K, count, P, Q);

    public override double AtMost(double count) =>
        IsPoisson || count < 0 ? new PoissonLaw(Mean).AtMost(count) : Tails.BetaLower(P, Q, K, count + 1);

    public override double AtLeast(double count) =>
        IsPoisson || count <= 0 ? new PoissonLaw(Mean).AtLeast(count) : Tails.BetaLower(Q, P, count, K);
}
