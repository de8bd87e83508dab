namespace PopEco.Methods.Statistics;

/// <summary>The successes among independent trials of equal chance.</summary>
internal sealed record BinomialLaw(double Trials, double Chance) : CountLaw
{
    public override double LogProbability(double count) => count < 0 || count > Trials
        ? double.NegativeInfinity
        : Logs.BinomialTerm(count, Trials - count, Chance, 1 - Chance);

    public override double AtMost(double count) =>
        count < 0 ? 0 : count >= Trials ? 1 : Tails.BetaLower(1 - Chance, Chance, Trials - count, count + 1);

    public override double AtLeast(double count) =>
        count <= 0 ? 1 : count > Trials ? 0 : Tails.BetaLower(Chance, 1 - Chance, count, Trials - count + 1);
}
