namespace PopEco.Methods;

/// <summary>How the variance of counts grows with their mean.</summary>
/// <remarks>Yamamura's thesis, eqs 1.1, 1.2, 1.4 and 1.6.</remarks>
public abstract record VarianceLaw
{
    private protected VarianceLaw()
    {
    }

    /// <summary>Random counts, whose variance is their mean.</summary>
    public static VarianceLaw Poisson { get; } = new PoissonVariance();

    /// <summary>Negative binomial counts with one k at every density: m + m²/k.</summary>
    public static VarianceLaw NegativeBinomial(double k)
    {
        Require.Positive(k);
        return new NegativeBinomialVariance(k);
    }

    /// <summary>Taylor's power law, a mᵇ.</summary>
    public static VarianceLaw Taylor(double a, double b)
    {
        Require.Positive(a);
        Require.Finite(b);
        return new TaylorVariance(a, b);
    }

    /// <summary>The variance under Iwao's regression m* = α + βm, which is (α + 1) m + (β − 1) m².</summary>
    public static VarianceLaw Iwao(double alpha, double beta)
    {
        Require.That(alpha >= -1, alpha, "be −1 or more");
        Require.Finite(beta);
        return new IwaoVariance(alpha, beta);
    }

    /// <summary>The variance at a mean. Iwao's law with β below 1 makes it negative at high means.</summary>
    public double Variance(double mean) => mean * VarianceMeanRatio(mean);

    /// <summary>The variance over the mean, with its limit at a mean of 0.</summary>
    internal abstract double VarianceMeanRatio(double mean);

    /// <summary>
    /// The k of the negative binomial with this law's variance (eq. 1.6); null where the Poisson must serve.
    /// </summary>
    internal virtual double? NegativeBinomialK(double mean) =>
        VarianceMeanRatio(mean) - 1 is > 0 and var excess ? mean / excess : null;
}

/// <summary>A law of the form (α + 1) m + (β − 1) m².</summary>
internal abstract record QuadraticVariance(double Alpha, double BetaLessOne) : VarianceLaw
{
    internal override double VarianceMeanRatio(double mean) => Alpha + 1 + BetaLessOne * mean;
}

internal sealed record PoissonVariance() : QuadraticVariance(0, 0);

internal sealed record NegativeBinomialVariance(double K) : QuadraticVariance(0, 1 / K)
{
    internal override double? NegativeBinomialK(double mean) => K;
}

internal sealed record IwaoVariance(double Alpha, double Beta) : QuadraticVariance(Alpha, Beta - 1);

internal sealed record TaylorVariance(double A, double B) : VarianceLaw
{
    internal override double VarianceMeanRatio(double mean) => A * Math.Pow(mean, B - 1);
}
