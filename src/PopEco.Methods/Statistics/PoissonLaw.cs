namespace PopEco.Methods.Statistics;

/// <summary>Counts of individuals placed at random. The mean may be 0.</summary>
internal sealed record PoissonLaw(double Mean) : CountLaw
{
    public override double LogProbability(double count) =>
        count < 0 ? double.NegativeInfinity : Logs.PoissonTerm(count, Mean);

    public override double AtMost(double count) => count < 0 ? 0 : Tails.GammaUpper(Mean, count + 1);

    public override double AtLeast(double count) => count <= 0 ? 1 : Tails.GammaLower(Mean, count);
}
