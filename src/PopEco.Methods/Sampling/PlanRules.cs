using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>
/// What every plan shares: how a total meets a line, and which distribution goes with a law of variance.
/// </summary>
internal static class PlanRules
{
    public const int MostUnits = 1000;

    /// <summary>So that a total exactly on a line reaches it, whatever the rounding.</summary>
    public const double Slack = 1e-9;

    private const double LargestRatio = 1e60;

    public static double Up(double line) => Math.Ceiling(line - Slack) + 0.0;

    public static double Down(double line) => Math.Floor(line + Slack);

    public static void RequireUnits(int fewest, int most, int floor)
    {
        Require.That(fewest >= floor, fewest, $"be at least {floor}", "MinUnits");
        Require.That(most >= fewest && most <= MostUnits, most, $"be from MinUnits to {MostUnits}", "MaxUnits");
    }

    public static bool IsBelowPoisson(this VarianceLaw law, double mean) =>
        mean > 0 && law.VarianceMeanRatio(mean) < 1 - 1e-12;

    /// <summary>The k of one unit's count (eq. 1.38); infinite where the count is Poisson.</summary>
    /// <exception cref="UnsuitableDataException">The law's variance there is beyond any counts.</exception>
    public static double KAt(this VarianceLaw law, double mean)
    {
        if (mean == 0)
        {
            return double.PositiveInfinity;
        }

        return law.VarianceMeanRatio(mean) < LargestRatio
            ? law.NegativeBinomialK(mean) ?? double.PositiveInfinity
            : throw new UnsuitableDataException(
                $"At a density of {mean:G4} the law gives a variance beyond that of any counts. Check its numbers.");
    }
}

/// <summary>What one unit adds to the total: 1 with the chance Mean if it is scored, and otherwise its count.</summary>
internal readonly record struct UnitScore(double Mean, double K, bool IsBinomial)
{
    public CountLaw SumOf(int units) =>
        IsBinomial ? new BinomialLaw(units, Mean) : new NegativeBinomialLaw(units * Mean, units * K);

    public double Draw(SeededRandom random) =>
        IsBinomial ? Draws.Binomial(random, 1, Mean) : Draws.NegativeBinomial(random, Mean, K);
}
