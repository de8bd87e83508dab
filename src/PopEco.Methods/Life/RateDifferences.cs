namespace PopEco.Methods.Life;

/// <summary>
/// One population's rates less those of an independent other. The limits are recovered from the two intervals (Zou and
/// Donner 2008), and are null where one of those that they need is.
/// </summary>
public sealed record RateDifferences
{
    /// <summary>The difference in R0.</summary>
    public Estimate NetReproductiveRate { get; internal init; }

    /// <summary>The difference in r.</summary>
    public Estimate IntrinsicRate { get; internal init; }

    /// <summary>The difference in λ.</summary>
    public Estimate Lambda { get; internal init; }

    /// <summary>The difference in T.</summary>
    public Estimate GenerationTime { get; internal init; }

    /// <summary>The difference in ln R0/r.</summary>
    public Estimate GenerationTimeFromRate { get; internal init; }

    /// <summary>The first less the second.</summary>
    public static RateDifferences Of(IncreaseRates first, IncreaseRates second) => new()
    {
        NetReproductiveRate = Difference(first.NetReproductiveRate, second.NetReproductiveRate),
        IntrinsicRate = Difference(first.IntrinsicRate, second.IntrinsicRate),
        Lambda = Difference(first.Lambda, second.Lambda),
        GenerationTime = Difference(first.GenerationTime, second.GenerationTime),
        GenerationTimeFromRate = Difference(first.GenerationTimeFromRate, second.GenerationTimeFromRate),
    };

    internal static Estimate Difference(Estimate first, Estimate second)
    {
        static double? Joined(double? one, double? other) => (one, other) is ({ } x, { } y) ? double.Hypot(x, y) : null;

        var difference = first.Value - second.Value;
        return new Estimate(
            difference,
            null,
            difference - Joined(first.Value - first.Lower, second.Upper - second.Value),
            difference + Joined(first.Upper - first.Value, second.Value - second.Lower));
    }
}
