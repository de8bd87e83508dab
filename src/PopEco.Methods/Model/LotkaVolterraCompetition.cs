using PopEco.Methods.Statistics;

namespace PopEco.Methods.Model;

/// <summary>One of two species in Lotka and Volterra's competition equations.</summary>
/// <param name="Rate">r, its intrinsic rate of increase.</param>
/// <param name="Capacity">K, its density alone.</param>
/// <param name="RivalWeight">
/// How many of its own kind one of the other counts as: α for the first, β for the second.
/// </param>
public sealed record Competitor(double Rate, double Capacity, double RivalWeight)
{
    /// <summary>The density of the other species that by itself stops this one; null if it has no effect.</summary>
    internal double? RivalLimit => RivalWeight > 0 ? Capacity / RivalWeight : null;
}

/// <summary>Two competitors, each with dN/dt = r N (K − N − weight × the other)/K.</summary>
/// <remarks>Morisita's Statistical Animal Ecology, conditions 6.1 to 6.4.</remarks>
public sealed record LotkaVolterraCompetition
{
    private const int MostSteps = 100_000;
    private const double AtRest = 1e-9;

    /// <summary>The pair, with positive rates and capacities and weights from 0.</summary>
    public LotkaVolterraCompetition(Competitor first, Competitor second)
    {
        foreach (var species in (ReadOnlySpan<Competitor>)[first, second])
        {
            ArgumentNullException.ThrowIfNull(species);
            Require.Positive(species.Rate);
            Require.Positive(species.Capacity);
            Require.NonNegative(species.RivalWeight);
        }

        (First, Second) = (first, second);
    }

    /// <summary>The first species.</summary>
    public Competitor First { get; }

    /// <summary>The second species.</summary>
    public Competitor Second { get; }

    /// <summary>The first species' rate of increase when rare, with the second at its capacity.</summary>
    public double FirstInvasion => First.Rate * Margin(First, Second);

    /// <summary>The same for the second.</summary>
    public double SecondInvasion => Second.Rate * Margin(Second, First);

    /// <summary>The verdict.</summary>
    public CompetitionOutcome Outcome => (Math.Sign(Margin(First, Second)), Math.Sign(Margin(Second, First))) switch
    {
        (1, 1) => CompetitionOutcome.Coexistence,
        (-1, -1) => CompetitionOutcome.FounderControl,
        (0, 0) => CompetitionOutcome.Neutral,
        var (first, second) => first > second ? CompetitionOutcome.FirstWins : CompetitionOutcome.SecondWins,
    };

    /// <summary>
    /// Where the isoclines cross: stable under coexistence, a saddle under founder control, else null.
    /// </summary>
    public CompetitorDensities? Equilibrium
    {
        get
        {
            var determinant = 1 - First.RivalWeight * Second.RivalWeight;
            return Outcome is CompetitionOutcome.Coexistence or CompetitionOutcome.FounderControl
                ? new(
                    First.Capacity * Margin(First, Second) / determinant,
                    Second.Capacity * Margin(Second, First) / determinant)
                : null;
        }
    }

    /// <summary>The equations for the logarithms of the densities.</summary>
    private Ode Equations => new((_, logs) => PerHead(logs)) { MostSteps = MostSteps };

    /// <summary>dN/dt of each species.</summary>
    internal CompetitorDensities Change(CompetitorDensities at)
    {
        var (first, second) = Room(at);
        return new(First.Rate * first * at.First, Second.Rate * second * at.Second);
    }

    /// <summary>
    /// The densities at rising times, the first being the start. The list ends early if the times reach over some
    /// 100,000 times the pace of the faster species.
    /// </summary>
    public IReadOnlyList<CompetitorDensities> Trajectory(CompetitorDensities initial, IReadOnlyList<double> times) =>
        [initial, .. Equations.Solve(ToLogs(initial), times).Skip(1).Select(FromLogs)];

    /// <summary>Where a start ends after unlimited time; null if the path is too slow to follow.</summary>
    public CompetitorDensities? Limit(CompetitorDensities initial) => Outcome switch
    {
        CompetitionOutcome.Coexistence => Equilibrium,
        CompetitionOutcome.FirstWins => new(First.Capacity, 0),
        CompetitionOutcome.SecondWins => new(0, Second.Capacity),
        CompetitionOutcome.Neutral => OnCommonIsocline(ToLogs(initial)),
        _ => Equilibrium is { } saddle ? AfterTheRace(ToLogs(initial), saddle) : null,
    };

    /// <summary>Under founder control, the line that parts the starts won by each species; otherwise empty.</summary>
    internal IReadOnlyList<CompetitorDensities> Separatrix()
    {
        if (Outcome != CompetitionOutcome.FounderControl || Equilibrium is not { } saddle)
        {
            return [];
        }

        // Backwards in time at a steady speed, from either side of the saddle; other paths close on this one.
        double[] Backwards(double[] logs) =>
            PerHead(logs) is var rates && Vectors.Norm(rates) is > 0 and var speed
                ? [-rates[0] / speed, -rates[1] / speed]
                : rates;
        var ode = new Ode((_, logs) => Backwards(logs)) { Tolerance = 1e-7, MostSteps = 2000 };
        double[] distances = [.. Enumerable.Range(0, 101).Select(i => i * i / 1000.0)];
        IEnumerable<CompetitorDensities> Branch(double nudge) =>
            ode.Solve(Array.ConvertAll(ToLogs(saddle), log => log + nudge), distances).Select(FromLogs);
        return [.. Branch(-1e-4).Reverse(), .. Branch(1e-4)];
    }

    private static double Margin(Competitor rare, Competitor settled) =>
        1 - rare.RivalWeight * settled.Capacity / rare.Capacity is var margin && Math.Abs(margin) > 1e-12 ? margin : 0;

    private static double[] ToLogs(CompetitorDensities densities)
    {
        Require.Positive(densities.First);
        Require.Positive(densities.Second);
        return [Math.Log(densities.First), Math.Log(densities.Second)];
    }

    private static CompetitorDensities FromLogs(double[] logs) => new(Math.Exp(logs[0]), Math.Exp(logs[1]));

    /// <summary>The share of each species' capacity that is still free.</summary>
    private (double First, double Second) Room(CompetitorDensities at) => (
        1 - (at.First + First.RivalWeight * at.Second) / First.Capacity,
        1 - (at.Second + Second.RivalWeight * at.First) / Second.Capacity);

    private double[] PerHead(double[] logs)
    {
        var (first, second) = Room(FromLogs(logs));
        return [First.Rate * first, Second.Rate * second];
    }

    /// <summary>
    /// A species that is above its saddle density while the other is below has won. Waiting for the winner to rise
    /// would not do, since it may come down to its capacity from above.
    /// </summary>
    private CompetitorDensities? AfterTheRace(double[] start, CompetitorDensities saddle)
    {
        var centre = ToLogs(saddle);
        (double First, double Second) Lead(double[] logs) => (logs[0] - centre[0], logs[1] - centre[1]);
        double Decided(double[] logs)
        {
            var (first, second) = Lead(logs);
            var (more, less) = (Math.Max(first, second), Math.Min(first, second));
            return Math.Max(Math.Min(more, -less), AtRest - Math.Max(more, -less));
        }

        var stop = Decided(start) >= 0
            ? new OdeStop(OdeOutcome.Event, 0, start)
            : Equations.Until(Decided, start, 0, double.PositiveInfinity);
        var lead = Lead(stop.State);
        return stop.Outcome != OdeOutcome.Event ? null
            : Math.Max(Math.Abs(lead.First), Math.Abs(lead.Second)) < 2 * AtRest ? saddle
            : lead.First > lead.Second ? new(First.Capacity, 0)
            : new(0, Second.Capacity);
    }

    /// <summary>ln(N1)/r1 − ln(N2)/r2 never changes. The isocline is searched by the log odds of N1/K1.</summary>
    private CompetitorDensities OnCommonIsocline(double[] start)
    {
        double[] At(double odds) =>
        [
            Math.Log(First.Capacity) - Logs.SumOfExponentials([0, -odds]),
            Math.Log(Second.Capacity) - Logs.SumOfExponentials([0, odds]),
        ];
        double Gap(double odds) =>
            At(odds) is var logs ? (logs[0] - start[0]) / First.Rate - (logs[1] - start[1]) / Second.Rate : 0;

        var end = Gap(0) < 0 ? 800 : -800;
        return FromLogs(At(Roots.FirstFrom(Gap, 0, 1, end) ?? end));
    }
}
