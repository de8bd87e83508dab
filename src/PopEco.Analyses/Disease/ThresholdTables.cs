using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The tables of <see cref="ThresholdAnalysis"/>, which its charts draw too.</summary>
internal sealed class ThresholdTables(DiseaseThreshold threshold, double[] means)
{
    private const string PerPatch = "Vectors per patch";

    private static readonly TableSpec RealisedTable = new("realised", "Where the virus settles at other densities");
    private static readonly TableSpec EquilibriaTable = new("equilibria", "Equilibria by aggregation", TableUse.Detail);
    private static readonly TableSpec ResponseTable = new("response", "From one year to the next", TableUse.Detail);

    public static TableSpec[] All => [RealisedTable, EquilibriaTable, ResponseTable];

    public DiseaseState[] Realised { get; } = Array.ConvertAll(means, mean => threshold.AtMean(mean));

    /// <summary>For each mean, the states at 1/k from 0.01 to 100.</summary>
    public DiseaseState[][] Equilibria { get; } = Array.ConvertAll<double, DiseaseState[]>(
        means, mean => [.. Enumerable.Range(-20, 41).Select(i => threshold.AtMean(mean, Math.Pow(10, i / 10.0)))]);

    /// <summary>For each mean, the response to viruliferous shares from 0 to 1.</summary>
    public Response[][] Responses { get; } = Array.ConvertAll<double, Response[]>(
        means, mean => [.. Enumerable.Range(0, 101).Select(i => Response.Of(threshold.Model, mean, i / 100.0))]);

    public void AddTo(ResultBuilder result)
    {
        result.Table(RealisedTable, Realised)
            .Exact("mean", PerPatch, state => state.Mean)
            .Number("density", "Per unit", state => state.Density)
            .Number("inverse_k", "1/k", state => state.InverseK)
            .Number("crowding", "Crowding", state => state.Crowding)
            .Number("invasion_rate", "Multiplication", state => state.InvasionRate)
            .Number("viruliferous", "Viruliferous", state => state.Viruliferous, decimals: 3)
            .Number("diseased", "Diseased", state => state.Diseased, decimals: 3)
            .Footnote(
                "1/k: aggregation, 0 when random and empty without vectors. The shares are those at equilibrium.");
        result.Table<DiseaseState>(EquilibriaTable, [.. Equilibria.SelectMany(states => states)])
            .Exact("mean", PerPatch, state => state.Mean)
            .Number("inverse_k", "1/k", state => state.InverseK)
            .Number("viruliferous", "Viruliferous", state => state.Viruliferous, decimals: 3)
            .Number("diseased", "Diseased", state => state.Diseased, decimals: 3);
        result.Table<Response>(ResponseTable, [.. Responses.SelectMany(responses => responses)])
            .Exact("mean", PerPatch, response => response.Mean)
            .Exact("viruliferous", "Viruliferous", response => response.Viruliferous)
            .Number("next_viruliferous", "Next year", response => response.Next, decimals: 3)
            .Number("diseased", "Diseased", response => response.Diseased, decimals: 3);
    }

    internal sealed record Response(double Mean, double Viruliferous, double Next, double Diseased)
    {
        public static Response Of(DiseaseModel model, double mean, double share)
        {
            var density = mean / model.PatchSize;
            return new Response(mean, share, model.NextViruliferous(share, density), model.Diseased(share, density));
        }
    }
}
