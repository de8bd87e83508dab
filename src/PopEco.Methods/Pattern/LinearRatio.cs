namespace PopEco.Methods.Pattern;

/// <summary>
/// The variance/mean ratio c + d m of Iwao's law, searched for by its logarithms at the smallest and the largest mean.
/// It is then positive in every sample whatever the signs of c and d.
/// </summary>
internal sealed class LinearRatio(double[] means)
{
    private readonly double smallest = means.Min();
    private readonly double largest = means.Max();

    public double At(IReadOnlyList<double> logEnds, double mean) =>
        (Math.Exp(logEnds[0]) * (largest - mean) + Math.Exp(logEnds[1]) * (mean - smallest)) / (largest - smallest);

    public (double C, double D) Coefficients(IReadOnlyList<double> logEnds) =>
        (At(logEnds, 0), (Math.Exp(logEnds[1]) - Math.Exp(logEnds[0])) / (largest - smallest));
}
