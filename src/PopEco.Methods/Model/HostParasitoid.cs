using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>Which hosts the parasitoids attack.</summary>
public enum AttackOrder
{
    /// <summary>The offspring of the hosts counted: P′ = cH g(H)(1 − e(P)), as Morisita writes it.</summary>
    MultiplyFirst,

    /// <summary>The hosts counted, before they breed: P′ = cH (1 − e(P)).</summary>
    AttackFirst,
}

/// <summary>
/// Nicholson and Bailey's host and parasitoid, H′ = H g(H) e(P), with an optional capacity for the host and May's
/// (1978) aggregated attack.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 6c.</remarks>
/// <param name="Increase">f, above 1: the host's multiplication in a generation.</param>
/// <param name="Attack">a, the parasitoid's area of discovery.</param>
public sealed record HostParasitoid(double Increase, double Attack)
{
    private const double Largest = 1e100;

    /// <summary>c, the parasitoids that come of one attacked host.</summary>
    public double Conversion { get; init; } = 1;

    /// <summary>K, which makes g(H) = f^(1 − H/K); null for a host that only the parasitoid limits.</summary>
    public double? Capacity { get; init; }

    /// <summary>CV² = 1/k, how much the risk of attack differs between hosts; 0 is attack at random.</summary>
    public double RiskCv2 { get; init; }

    /// <summary>Whether hosts multiply before or after the attack.</summary>
    public AttackOrder Order { get; init; }

    /// <summary>caK, the multiplication of a rare parasitoid among hosts at their capacity.</summary>
    public double? Invasion => Conversion * Attack * Capacity;

    /// <summary>Whether the host alone overshoots its capacity too far to settle there, as when ln f > 2.</summary>
    internal bool HostFluctuatesAlone => Capacity is not null && Math.Log(Increase) > 2;

    /// <summary>e(P), the share of hosts that escape so many parasitoids.</summary>
    internal double Escaping(double parasitoids) => Math.Exp(LogEscaping(parasitoids));

    /// <summary>The parasitoids that keep so many hosts steady; null if the hosts do not increase even alone.</summary>
    internal double? HostIsocline(double hosts) =>
        Math.Log(Multiplication(hosts)) is > 0 and var toll && ParasitoidsFor(toll) is < Largest and var parasitoids
            ? parasitoids
            : null;

    /// <summary>The parasitoids that just replace themselves on so many hosts; null if even a few cannot.</summary>
    internal double? ParasitoidIsocline(double hosts)
    {
        var most = Conversion * hosts * (Order == AttackOrder.MultiplyFirst ? Multiplication(hosts) : 1);
        double Gain(double parasitoids) =>
            most * (parasitoids > 0 ? -Logs.Expm1(LogEscaping(parasitoids)) / parasitoids : Attack) - 1;

        return most < Largest && Gain(0) > 0 ? Roots.Between(Gain, 0, 2 * most, tolerance: 0) : null;
    }

    /// <summary>The equilibrium of both species and its stability; null if the parasitoid has none.</summary>
    public ParasitoidEquilibrium? Equilibrium()
    {
        Validate();
        return ParasitoidEquilibrium.Of(this);
    }

    /// <summary>
    /// The generations from 0. The list is cut short of the first with under 1e-100 hosts, or over 1e100 of either
    /// species.
    /// </summary>
    /// <param name="generations">The last generation.</param>
    /// <param name="initial">By default the equilibrium with a fifth more hosts, or without one K and K/10.</param>
    /// <exception cref="UnsuitableDataException">
    /// There is no start, and the equilibrium is beyond arithmetic.
    /// </exception>
    public IReadOnlyList<ParasitoidGeneration> Trajectory(
        int generations = 50, (double Host, double Parasitoid)? initial = null)
    {
        Validate();
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
        var (host, parasitoid) = initial ?? UsualStart();
        Require.Positive(host, nameof(initial));
        Require.Positive(parasitoid, nameof(initial));
        List<ParasitoidGeneration> rows = [];
        do
        {
            var logEscaping = LogEscaping(parasitoid);
            var parasitism = -Logs.Expm1(logEscaping);
            rows.Add(new() { Generation = rows.Count, Host = host, Parasitoid = parasitoid, Parasitism = parasitism });
            var offspring = host * Multiplication(host);
            parasitoid = Conversion * (Order == AttackOrder.MultiplyFirst ? offspring : host) * parasitism;
            host = offspring * Math.Exp(logEscaping);
        }
        while (rows.Count <= generations && host is >= 1 / Largest and <= Largest && parasitoid <= Largest);

        return rows;
    }

    /// <summary>The parasitoids that let the share exp(−toll) of hosts escape.</summary>
    internal double ParasitoidsFor(double toll) =>
        (RiskCv2 > 0 ? Logs.Expm1(toll * RiskCv2) / RiskCv2 : toll) / Attack;

    private double Multiplication(double hosts) => Math.Pow(Increase, 1 - (hosts / Capacity ?? 0));

    private double LogEscaping(double parasitoids) =>
        RiskCv2 > 0 ? -SpecialFunctions.Log1p(Attack * parasitoids * RiskCv2) / RiskCv2 : -Attack * parasitoids;

    private (double Host, double Parasitoid) UsualStart() => (Equilibrium(), Capacity) switch
    {
        ({ Host: { } host, Parasitoid: { } parasitoid }, _) => (1.2 * host, parasitoid),
        (null, { } capacity) => (capacity, capacity / 10),
        _ => throw new UnsuitableDataException(
            "The equilibrium lies beyond the range of the arithmetic, so the run cannot start near it. Give a start.")
        { Setting = "Initial" },
    };

    private void Validate()
    {
        Require.That(Increase > 1, Increase, "be above 1");
        Require.Positive(Attack);
        Require.Positive(Conversion);
        Require.Positive(Capacity ?? 1, nameof(Capacity));
        Require.NonNegative(RiskCv2);
    }
}

/// <summary>One generation of a host and its parasitoid.</summary>
public sealed record ParasitoidGeneration
{
    /// <summary>Its number, from 0.</summary>
    public int Generation { get; internal init; }

    /// <summary>The density of hosts.</summary>
    public double Host { get; internal init; }

    /// <summary>The density of parasitoids.</summary>
    public double Parasitoid { get; internal init; }

    /// <summary>The share of hosts that those parasitoids attack.</summary>
    public double Parasitism { get; internal init; }
}
