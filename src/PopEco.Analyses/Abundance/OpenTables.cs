using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The tables of <see cref="OpenAnalysis"/>.</summary>
internal static class OpenTables
{
    private static readonly TableSpec Occasions = new("occasions", "Jolly-Seber estimates");
    private static readonly TableSpec Classical = new("classical", "Fisher-Ford and triple-catch estimates");
    private static readonly TableSpec Trellis = new("trellis", "Recaptures between occasions", TableUse.Detail);

    public static TableSpec[] All => [Occasions, Classical, Trellis];

    public static void Add(ResultBuilder result, OpenPopulation population, bool classicalFirst)
    {
        var hasLast = population.TrellisCells[0].Last is not null;
        var hasAll = population.TrellisCells[0].All is not null;
        if (hasAll && classicalFirst)
        {
            AddClassical(result, population, Classical);
        }

        if (hasLast)
        {
            AddJollySeber(result, population);
        }

        if (hasAll && !classicalFirst)
        {
            AddClassical(result, population, Classical with { Use = TableUse.Detail });
        }

        var trellis = result.Table(Trellis, population.TrellisCells)
            .Exact("from", "Marked on", cell => cell.From)
            .Exact("to", "Caught on", cell => cell.To);
        if (hasLast)
        {
            trellis.Number("last", "As the latest mark", cell => cell.Last);
        }

        if (hasAll)
        {
            trellis.Number("all", "As any mark", cell => cell.All);
        }
    }

    private static void AddJollySeber(ResultBuilder result, OpenPopulation population) => result
        .Table(Occasions, population.Occasions)
        .Exact("occasion", "Occasion", row => row.Occasion)
        .Exact("time", "Time", row => row.Time)
        .Number("caught", "Caught", row => row.Caught)
        .Number("released", "Released", row => row.Released)
        .Number("recaptured", "Recaptured", row => row.JollySeber?.Recaptured)
        .Number("r", "Caught again later", row => row.JollySeber?.CaughtAgain)
        .Number("z", "Missed, but caught later", row => row.JollySeber?.Missed)
        .Number("marked", "Marked and alive", row => row.JollySeber?.Marked).Hidden(5)
        .Number("abundance", "Population", row => row.JollySeber?.Abundance.Value, decimals: 0)
        .Number("abundance_se", "SE", row => row.JollySeber?.Abundance.StandardError).Hidden()
        .Limits("abundance_", row => row.JollySeber?.Abundance ?? default)
        .Number("capture_probability", "Chance of capture", row => row.JollySeber?.CaptureProbability).Hidden()
        .Number("survival", "Survival", row => row.JollySeber?.Survival.Value, decimals: 2)
        .Number("survival_raw", "Uncapped", row => row.JollySeber?.RawSurvival)
        .Number("survival_se", "SE", row => row.JollySeber?.Survival.StandardError).Hidden(2)
        .Limits("survival_", row => row.JollySeber?.Survival ?? default)
        .Number("survival_per_time", "Per unit time", row => row.JollySeber?.SurvivalPerTime, decimals: 2)
        .Number("recruits", "Recruits", row => row.JollySeber?.Recruits.Value, decimals: 0)
        .Number("recruits_raw", "Uncapped", row => row.JollySeber?.RawRecruits)
        .Number("recruits_se", "SE", row => row.JollySeber?.Recruits.StandardError).Hidden(2)
        .Footnote(
            "Survival and recruits are from each occasion to the next. The method can give no population for the first "
            + "and last occasions, no survival for the last interval, and no recruits for the first or last.");

    private static void AddClassical(ResultBuilder result, OpenPopulation population, TableSpec spec) => result
        .Table(spec, population.Occasions)
        .Exact("occasion", "Occasion", row => row.Occasion)
        .Exact("time", "Time", row => row.Time)
        .Number("fisher_ford_marks", "Marks alive", row => row.FisherFordMarks, decimals: 0)
        .Number("fisher_ford", "Fisher-Ford", row => row.FisherFord, decimals: 0)
        .Number("triple_catch", "Triple catch", row => row.TripleCatch?.Abundance.Value, decimals: 0)
        .Limits("triple_", row => row.TripleCatch?.Abundance ?? default)
        .Number("triple_survival", "Survival", row => row.TripleCatch?.Survival, decimals: 2)
        .Number("triple_dilution", "Dilution", row => row.TripleCatch?.Dilution, decimals: 2)
        .Footnote(
            "Fisher-Ford and triple catch are populations. Survival is since the occasion before; dilution is the "
            + "factor by which newcomers swell the survivors by the next.");
}
