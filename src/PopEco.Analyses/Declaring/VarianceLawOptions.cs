namespace PopEco.Analyses.Declaring;

/// <summary>
/// The three ways to state a variance law. Analyses differ in the exponents and slopes that they can take.
/// </summary>
internal sealed class VarianceLawOptions(ValueRange taylorExponent, ValueRange iwaoSlope)
{
    public NumberOption K { get; } = new("k", "the negative binomial's k: variance m + m²/k", ValueRange.Positive);

    public NumberTupleOption Taylor { get; } = new(
        "taylor",
        "Taylor's law: variance A m^B, with A itself and not its logarithm",
        ("A", ValueRange.Positive),
        ("B", taylorExponent));

    public NumberTupleOption Iwao { get; } = new(
        "iwao",
        "Iwao's regression: variance (ALPHA + 1) m + (BETA − 1) m²",
        ("ALPHA", ValueRange.From(-1)),
        ("BETA", iwaoSlope));

    public Option[] All => [K, Taylor, Iwao];

    /// <summary>The law in words, for a methods paragraph.</summary>
    public static string Describe(VarianceLaw law) => law switch
    {
        NegativeBinomialVariance { K: var k } => $"a negative binomial with k = {Show.Exact(k)}",
        TaylorVariance { A: var a, B: var b } => $"Taylor's law with a = {Show.Exact(a)} and b = {Show.Exact(b)}",
        IwaoVariance iwao => $"Iwao's regression with α = {Show.Exact(iwao.Alpha)} and β = {Show.Exact(iwao.Beta)}",
        _ => "the Poisson distribution",
    };

    /// <summary>The law given, or null if there is none.</summary>
    /// <exception cref="CommandException">Two are given.</exception>
    public VarianceLaw? Read(Arguments arguments)
    {
        arguments.AtMostOneOf(All);
        return (arguments.Find(K), arguments.Find(Taylor), arguments.Find(Iwao)) switch
        {
            ({ } k, _, _) => VarianceLaw.NegativeBinomial(k),
            (_, [var a, var b], _) => VarianceLaw.Taylor(a, b),
            (_, _, [var alpha, var beta]) => VarianceLaw.Iwao(alpha, beta),
            _ => null,
        };
    }
}
