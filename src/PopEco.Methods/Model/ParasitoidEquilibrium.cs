using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>What becomes of a small disturbance of a host and parasitoid at equilibrium.</summary>
public enum ParasitoidDynamics
{
    /// <summary>It fades without overshooting.</summary>
    Stable,

    /// <summary>It fades in swings.</summary>
    DampedOscillation,

    /// <summary>It neither fades nor grows.</summary>
    Neutral,

    /// <summary>It grows.</summary>
    Unstable,
}

/// <summary>
/// The densities at which a <see cref="HostParasitoid"/> model rests, and whether it returns to them.
/// </summary>
public sealed record ParasitoidEquilibrium
{
    private const int ScanSteps = 400;
    private const double Largest = 1e300;

    /// <summary>H*; null when it lies beyond the range of the arithmetic.</summary>
    public double? Host { get; internal init; }

    /// <summary>P*; null when it lies beyond the range of the arithmetic.</summary>
    public double? Parasitoid { get; internal init; }

    /// <summary>The share of hosts attacked.</summary>
    public double Parasitism { get; internal init; }

    /// <summary>H*/K; null without a capacity.</summary>
    public double? Depression { get; internal init; }

    /// <summary>The factor by which a small disturbance grows each generation: the leading eigenvalue's size.</summary>
    public double Modulus { get; internal init; }

    /// <summary>The generations in one small oscillation; null when the eigenvalues are real.</summary>
    public double? Period { get; internal init; }

    /// <summary>The verdict of the eigenvalues.</summary>
    public ParasitoidDynamics Dynamics { get; internal init; }

    // Throughout, the toll L = ln g(H*) = −ln e(P*) is the host's increase that the parasitoid cancels.
    internal static ParasitoidEquilibrium? Of(HostParasitoid model)
    {
        if ((model.Capacity is { } capacity ? LargestToll(model, capacity) : Math.Log(model.Increase)) is not { } toll)
        {
            return null;
        }

        static double? InRange(double density) => density is > 1 / Largest and < Largest ? density : null;
        var host = InRange(HostAt(model, toll));
        return StabilityAt(model, toll) with
        {
            Host = host,
            Parasitoid = InRange(model.ParasitoidsFor(toll)),
            Parasitism = -Logs.Expm1(-toll),
            Depression = host / model.Capacity,
        };
    }

    private static double HostAt(HostParasitoid model, double toll)
    {
        var attacked = model.Order == AttackOrder.MultiplyFirst
            ? Logs.Expm1(toll)
            : -Logs.Expm1(-toll);
        return (toll > 0 ? model.ParasitoidsFor(toll) / attacked : 1 / model.Attack) / model.Conversion;
    }

    /// <summary>The largest root of H* = K (1 − L/ln f). A fast-breeding host can have two.</summary>
    private static double? LargestToll(HostParasitoid model, double capacity)
    {
        const double Rounding = 1e-12;
        var logIncrease = Math.Log(model.Increase);
        double Room(double toll) => 1 - toll / logIncrease - HostAt(model, toll) / capacity;

        for (var step = ScanSteps - 1; step >= 0; step--)
        {
            var toll = logIncrease * step / ScanSteps;
            if (Room(toll) > Rounding)
            {
                return Roots.Between(Room, toll, logIncrease, tolerance: 0);
            }
        }

        // Two roots may lie closer together than one step.
        var roomiest = Maximum.Scan(Room, 0, logIncrease);
        return roomiest.Value > Rounding ? Roots.Between(Room, roomiest.X, logIncrease, tolerance: 0) : null;
    }

    /// <summary>From the Jacobian of ln H′ and ln P′ on ln H and ln P, which has the map's own eigenvalues.</summary>
    private static ParasitoidEquilibrium StabilityAt(HostParasitoid model, double toll)
    {
        var hostOnHost = 1 - (Math.Log(model.Increase) - toll);
        var parasitoidOnHost =
            model.RiskCv2 > 0 ? Logs.Expm1(-toll * model.RiskCv2) / model.RiskCv2 : -toll;
        var hostOnParasitoid = model.Order == AttackOrder.MultiplyFirst ? hostOnHost : 1;
        var parasitoidOnParasitoid = -parasitoidOnHost / Logs.Expm1(toll);

        var middle = (hostOnHost + parasitoidOnParasitoid) / 2;
        var discriminant = Math.Pow((hostOnHost - parasitoidOnParasitoid) / 2, 2) + parasitoidOnHost * hostOnParasitoid;
        var (offset, isComplex) = (Math.Sqrt(Math.Abs(discriminant)), discriminant < 0);
        var modulus = isComplex ? double.Hypot(middle, offset) : Math.Abs(middle) + offset;
        return new ParasitoidEquilibrium
        {
            Modulus = modulus,
            Period = isComplex ? 2 * Math.PI / Math.Atan2(offset, middle) : null,
            Dynamics = Math.Abs(modulus - 1) <= 1e-6 ? ParasitoidDynamics.Neutral
                : modulus > 1 ? ParasitoidDynamics.Unstable
                : isComplex || middle < 0 ? ParasitoidDynamics.DampedOscillation
                : ParasitoidDynamics.Stable,
        };
    }
}
