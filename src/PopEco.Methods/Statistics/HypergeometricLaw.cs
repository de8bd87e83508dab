namespace PopEco.Methods.Statistics;

/// <summary>The marked animals among those drawn without replacement from a population.</summary>
internal sealed record HypergeometricLaw(double Population, double Marked, double Drawn) : CountLaw
{
    public double Least => Math.Max(0, Drawn - Unmarked);

    public double Most => Math.Min(Marked, Drawn);

    private double Unmarked => Population - Marked;

    private double Mean => Marked * Drawn / Population;

    public override double LogProbability(double count)
    {
        if (count < Least || count > Most || Least == Most)
        {
            return count == Least ? 0 : double.NegativeInfinity;
        }

        // The chance cancels from the three binomials; this one keeps each near its peak.
        var (p, q) = (Drawn / Population, (Population - Drawn) / Population);
        return Logs.BinomialTerm(count, Marked - count, p, q)
            + Logs.BinomialTerm(Drawn - count, Unmarked - Drawn + count, p, q)
            - Logs.BinomialTerm(Drawn, Population - Drawn, p, q);
    }

    public override double AtMost(double count) =>
        count < Least ? 0 : count >= Most ? 1 : count < Mean ? SumFrom(count, -1) : 1 - SumFrom(count + 1, 1);

    public override double AtLeast(double count) =>
        count > Most ? 0 : count <= Least ? 1 : count > Mean ? SumFrom(count, 1) : 1 - SumFrom(count - 1, -1);

    /// <summary>The total chance of the counts that are no likelier than this one: Fisher's two-sided p.</summary>
    public double NoMoreProbableThan(double count)
    {
        var limit = Probability(count) * (1 + 1e-7);
        var mode = Math.Clamp(Math.Floor((Marked + 1) * (Drawn + 1) / (Population + 2)), Least, Most);
        var peak = Probability(mode);
        double Tail(int direction, double end)
        {
            double term = peak, sum = 0;
            for (var x = mode; x != end && term > 1e-18 * limit; x += direction)
            {
                term *= direction > 0 ? RatioToNext(x) : 1 / RatioToNext(x - 1);
                sum += term <= limit ? term : 0;
            }

            return sum;
        }

        return peak <= limit ? 1 : Tail(-1, Least) + Tail(1, Most);
    }

    private double SumFrom(double count, int direction)
    {
        double term = 1, sum = 1;
        for (var x = count; x != (direction > 0 ? Most : Least) && term > 1e-18 * sum; x += direction)
        {
            term *= direction > 0 ? RatioToNext(x) : 1 / RatioToNext(x - 1);
            sum += term;
        }

        return Math.Min(1, sum * Probability(count));
    }

    private double RatioToNext(double x) => (Marked - x) * (Drawn - x) / ((x + 1) * (Unmarked - Drawn + x + 1));
}
