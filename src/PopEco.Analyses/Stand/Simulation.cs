using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>What to simulate: a model for each μ, the planting densities, and the biological times to list.</summary>
internal sealed record Simulation(SelfThinning[] Models, double[] Densities, double[] Taus, double? GrowthRate)
{
    public double? TimeOf(double tau) => GrowthRate is { } rate ? SelfThinning.TimeOf(tau, rate) : null;

    /// <summary>"τ = 8", or "time 32" when real time is known.</summary>
    public string Moment(double tau) => TimeOf(tau) is { } time ? $"time {Short(time)}" : $"τ = {Short(tau)}";

    private static string Short(double value) => Show.Exact(value) is { Length: <= 5 } exact
        ? exact
        : Show.Number(value);
}
