using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal static class DistributionTables
{
    public static void Write(ResultBuilder result, AbundanceDistribution fit, DistributionSource source)
    {
        var unit = source.Unit;
        AddModels(result, fit, unit);
        var members = CountedUnit.Capital(unit.Members);
        result.Table(DistributionAnalysis.Octaves, fit.Octaves)
            .Exact("octave", "Octave", octave => octave.Number)
            .Number("from", $"{members} from", octave => octave.From)
            .Number("to", "to", octave => octave.To)
            .Number("observed", CountedUnit.Capital(unit.Many), octave => octave.Observed)
            .Number("preston", "Preston's tally", octave => octave.Preston, decimals: 1)
            .Laws(DistributionReport.Compared(fit), model => model.ExpectedInOctaves)
            .Footnote(
                "The laws' values in the last occupied octave include all larger counts. Preston's tally shares a "
                + "count of 1, 2, 4, … between the octaves on either side.");
        result.Table(DistributionAnalysis.Frequencies, fit.Frequencies)
            .Number("count", members, row => row.Count)
            .Number("observed", CountedUnit.Capital(unit.Many), row => row.Species)
            .Laws(DistributionReport.Compared(fit), model => model.ExpectedAtCounts);
        result.Table(DistributionAnalysis.Ranks, [.. Enumerable.Range(0, fit.Ranked.Count)])
            .Exact("rank", "Rank", index => index + 1)
            .Text("species", CountedUnit.Capital(unit.One), index => source.NamesByRank?[index])
            .Number("count", members, index => fit.Ranked[index])
            .Laws(fit.Models.OrderBy(model => model.Law != AbundanceLaw.Geometric), model => model.PredictedAtRanks);
        if (source.Simulation is { } simulation)
        {
            result.Table(DistributionAnalysis.Simulation, simulation.Sizes)
                .Number("count", "Points in a group", row => row.Size)
                .Number("mean", "Mean groups", row => row.Groups.Value, decimals: 1)
                .Limits("", row => row.Groups, $"{result.Level} of draws")
                .Number("log_series", "Log-series", row => row.LogSeries, decimals: 1);
        }
    }

    private static void AddModels(ResultBuilder result, AbundanceDistribution fit, CountedUnit unit) =>
        result.Table(DistributionAnalysis.Models, fit.Models)
            .Word("model", "Law", model => model.Law).ShownAs(model => DistributionReport.TitleOf(model.Law))
            .Exact("parameters", "Parameters", model => model.Parameters).Hidden()
            .Number("log_likelihood", "Log-likelihood", model => model.LogLikelihood, decimals: 1)
            .Number("aicc", "AICc", model => model.Aicc, decimals: 1).Hidden()
            .Number("delta_aicc", "ΔAICc", model => model.DeltaAicc, decimals: 1)
            .Number("weight", "Weight", model => model.Weight, decimals: 2)
            .Probability("p", "p of fit", model => model.GoodnessOfFit?.P)
            .Number("rank_error", "Rank error", model => model.RankError, decimals: 3)
            .Number("total_species", $"All {unit.Many}", model => model.TotalSpecies, decimals: 0)
            .Footnote(
                "ΔAICc is 0 for the best law, and the weights share out the support. Rank error is the typical miss in "
                + $"log₁₀ abundance. \"All {unit.Many}\" includes the unseen: it holds only if the law does, and the "
                + "log-series sets it no limit.");

    /// <summary>A column for each law. Rows beyond a law's values are empty.</summary>
    private static TableBuilder<T> Laws<T>(
        this TableBuilder<T> table,
        IEnumerable<AbundanceModel> models,
        Func<AbundanceModel, IReadOnlyList<double>> valuesOf)
    {
        foreach (var model in models)
        {
            var values = valuesOf(model);
            CellValue Cell(int row) => row < values.Count ? values[row] : (double?)null;
            var (key, heading) = (DistributionReport.KeyOf(model.Law), DistributionReport.TitleOf(model.Law));
            table.Add(new TableColumn(key, heading, Cell) { Decimals = 1 });
        }

        return table;
    }
}
