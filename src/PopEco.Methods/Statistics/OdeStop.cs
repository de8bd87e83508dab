namespace PopEco.Methods.Statistics;

/// <summary>Why a run of <see cref="Ode.Until"/> stopped.</summary>
internal enum OdeOutcome
{
    Event,
    End,

    /// <summary>The solution blew up, or needed too many steps.</summary>
    Failed,
}

/// <summary>Why, when and in what state a run stopped.</summary>
internal sealed record OdeStop(OdeOutcome Outcome, double Time, double[] State);
