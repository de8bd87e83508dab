namespace PopEco.Methods.Model;

/// <summary>Lotka and Volterra's predator and prey: dN₁/dt = (r − αN₂) N₁ and dN₂/dt = (k′αN₁ − d) N₂.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 6c.</remarks>
/// <param name="PreyIncrease">r, the prey's rate of increase without predators.</param>
/// <param name="Attack">α, the rate at which one predator takes each prey.</param>
/// <param name="PredatorDeath">d, the predator's death rate without prey.</param>
/// <param name="Conversion">k′, the predators born for each prey taken.</param>
public sealed record PredatorPrey(double PreyIncrease, double Attack, double PredatorDeath, double Conversion = 1)
{
    /// <summary>The densities at which both rest, which are also their means over any cycle.</summary>
    public PreyAndPredator Equilibrium => new(PredatorDeath / Conversion / Attack, PreyIncrease / Attack);

    /// <summary>2π/√(rd), the period of a vanishingly small cycle.</summary>
    public double SmallPeriod => 2 * Math.PI / Math.Sqrt(PreyIncrease * PredatorDeath);

    /// <summary>How fast each density changes.</summary>
    internal PreyAndPredator Rates(PreyAndPredator densities) => new(
        (PreyIncrease - Attack * densities.Predator) * densities.Prey,
        (Conversion * Attack * densities.Prey - PredatorDeath) * densities.Predator);

    /// <summary>The cycle through a start.</summary>
    /// <param name="initial">By default the equilibrium, with half as many prey again.</param>
    /// <exception cref="UnsuitableDataException">The start is so far out that its cycle cannot be followed.</exception>
    public PredationCycle CycleFrom(PreyAndPredator? initial = null)
    {
        Require.Positive(PreyIncrease);
        Require.Positive(Attack);
        Require.Positive(PredatorDeath);
        Require.Positive(Conversion);
        var start = initial ?? Equilibrium with { Prey = 1.5 * Equilibrium.Prey };
        Require.Positive(start.Prey, nameof(initial));
        Require.Positive(start.Predator, nameof(initial));
        return new PredationCycle(this, start);
    }
}

/// <summary>A value for each of the two species.</summary>
/// <param name="Prey">That of the prey.</param>
/// <param name="Predator">That of the predator.</param>
public readonly record struct PreyAndPredator(double Prey, double Predator);

/// <summary>The two densities at one time.</summary>
public sealed record PredationState
{
    /// <summary>The time since the start.</summary>
    public double Time { get; internal init; }

    /// <summary>The density of prey.</summary>
    public double Prey { get; internal init; }

    /// <summary>The density of predators.</summary>
    public double Predator { get; internal init; }

    /// <summary>V worked out afresh from this state, as a check on the integration.</summary>
    internal double Conserved { get; init; }
}
