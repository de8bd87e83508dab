using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>Puts a host and its parasitoid into words and tables. The equilibrium is null if there is none.</summary>
internal sealed class ParasitoidReport(HostParasitoid model, ParasitoidEquilibrium? equilibrium, ResultBuilder result)
{
    private static readonly TableSpec Trajectory = new("trajectory", "The densities by generation", TableUse.Detail);
    private static readonly TableSpec Sweep = new(
        "sweep", "The equilibrium as attack grows more aggregated", TableUse.Detail);

    public static TableSpec[] Tables => [Trajectory, Sweep];

    public void Add(IReadOnlyList<ParasitoidGeneration> run, bool showsCv2)
    {
        result.Answer = Answer();
        result.Finding("dynamics", "Dynamics", Kebab.Of(equilibrium?.Dynamics) ?? "parasitoid-dies-out");
        AddEstimates(showsCv2);
        AddTables(run);
        AddWarnings();
        result.Note(model.Capacity is null
            ? "With no capacity, only a CV² above 1 (k below 1) makes the two settle. The price of that "
                + "steadiness is a higher density of hosts."
            : "With a capacity the rule that CV² must exceed 1 does not apply: the modulus decides. It speaks only of "
                + "small disturbances.");
        if (equilibrium is not null && model.Invasion <= 1)
        {
            result.Note("A rare parasitoid cannot increase at the host's capacity, so a small release may fail.");
        }

        result.Methods = MethodsParagraph();
    }

    private string Answer()
    {
        if (equilibrium is null)
        {
            return "The parasitoid dies out. Even with the host at its capacity, each one leaves only "
                + $"{Show.Number(model.Invasion)} in the next generation.";
        }

        var depression = equilibrium.Depression is { } share ? $" ({Show.Percent(share)} of the capacity)" : "";
        var densities = equilibrium is { Host: { } host, Parasitoid: { } parasitoid }
            ? $"{Show.Number(host)} hosts{depression} and {Show.Number(parasitoid)} parasitoids"
            : "densities beyond the range of the arithmetic";
        var level = $"{densities}, with {Show.Percent(equilibrium.Parasitism)} of hosts attacked";
        var swings = equilibrium.Period is { } period ? $"swings of {Show.Number(period)} generations" : "swings";
        return equilibrium.Dynamics switch
        {
            _ when equilibrium.Modulus < 1 && model.Invasion <= 1 =>
                $"Only if it is common enough, since a rare parasitoid dies out. The two can then rest at {level}.",
            ParasitoidDynamics.Stable => $"Yes: the two settle smoothly at {level}.",
            ParasitoidDynamics.DampedOscillation => $"Yes: the two settle, in fading {swings}, at {level}.",
            ParasitoidDynamics.Neutral => $"It is on the edge: {swings} neither fade nor grow around {level}.",
            _ => $"No: the equilibrium is unstable, and small {swings} grow {Show.Number(equilibrium.Modulus, 4)}-fold "
                + $"in each generation. It lies at {level}.",
        };
    }

    private void AddEstimates(bool showsCv2)
    {
        result.Headline("equilibrium_host", "Hosts at equilibrium", equilibrium?.Host);
        result.Headline("equilibrium_parasitoid", "Parasitoids at equilibrium", equilibrium?.Parasitoid);
        result.Headline("modulus", "Modulus (below 1, disturbances fade)", equilibrium?.Modulus);
        result.Estimate("period", "Generations in one small swing", equilibrium?.Period);
        result.Estimate("parasitism", "Share of hosts attacked", equilibrium?.Parasitism);
        if (model.Capacity is not null)
        {
            result.Estimate("depression", "Hosts as a share of the capacity", equilibrium?.Depression);
            result.Estimate("invasion", "Multiplication of a rare parasitoid", model.Invasion);
        }

        if (showsCv2)
        {
            result.Estimate("cv2", "CV² of the hosts' risk, 1/k", model.RiskCv2);
        }
    }

    private void AddTables(IReadOnlyList<ParasitoidGeneration> run)
    {
        result.Table(Trajectory, run)
            .Exact("generation", "Generation", row => row.Generation)
            .Number("host", "Hosts", row => row.Host)
            .Number("parasitoid", "Parasitoids", row => row.Parasitoid)
            .Number("parasitism", "Share attacked", row => row.Parasitism);
        var sweep = Enumerable.Range(0, 31)
            .Select(tenths => (Cv2: tenths / 10.0, At: (model with { RiskCv2 = tenths / 10.0 }).Equilibrium()));
        result.Table(Sweep, sweep.ToList())
            .Exact("cv2", "CV²", row => row.Cv2)
            .Number("equilibrium_host", "Hosts at equilibrium", row => row.At?.Host)
            .Number("modulus", "Modulus", row => row.At?.Modulus)
            .Footnote("A row is empty where the parasitoid has no equilibrium.");
    }

    private void AddWarnings()
    {
        result.WarnIf(
            equilibrium is null,
            "no-equilibrium",
            "The parasitoid has no equilibrium. It needs a larger area of discovery, or more offspring for each host.");
        result.WarnIf(
            equilibrium is { Period: null },
            "no-cycle",
            "The eigenvalues are real, so a disturbance does not circle the equilibrium and there is no period.");
        result.WarnIf(
            equilibrium is { Host: null } or { Parasitoid: null },
            "undefined-estimates",
            "An equilibrium density lies beyond the range of the arithmetic, and is left empty.");
        result.WarnIf(
            model.HostFluctuatesAlone,
            "host-fluctuates",
            "A host that multiplies more than e² = 7.39 times cycles by itself and never rests at its capacity, so the "
            + "multiplication of a rare parasitoid is only a guide.");
    }

    private string MethodsParagraph()
    {
        var growth = model.Capacity is { } capacity
            ? $"g(H) = f^(1 − H/K), f = {Show.Exact(model.Increase)}, K = {Show.Exact(capacity)}"
            : $"g(H) = {Show.Exact(model.Increase)}";
        var escape = model.RiskCv2 > 0
            ? $"e(P) = (1 + aP/k)^(−k) (May 1978), k = {Show.Exact(1 / model.RiskCv2)}"
            : "e(P) = exp(−aP)";
        var attacked = model.Order == AttackOrder.MultiplyFirst ? "cH g(H)" : "cH";
        return "Hosts and parasitoids followed Nicholson and Bailey's (1935) model, H′ = H g(H) e(P) and P′ = "
            + $"{attacked} (1 − e(P)), with {growth}, {escape}, a = {Show.Exact(model.Attack)} and c = "
            + $"{Show.Exact(model.Conversion)}. Stability was judged by the eigenvalues of the exact Jacobian at the "
            + "equilibrium.";
    }
}
