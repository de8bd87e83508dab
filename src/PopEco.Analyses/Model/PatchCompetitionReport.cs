using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The words and tables of <see cref="CompetitionAnalysis"/> for species in patches.</summary>
internal sealed class PatchCompetitionReport(PatchCompetition competition, double mortality, ResultBuilder result)
{
    public static readonly TableSpec Outcomes = new("outcomes", "Outcome for each distribution");

    private PatchInvasion Last => competition.Invasions[^1];

    public void Add()
    {
        var even = competition.Invasions[0].Outcome;
        result.Answer =
            $"When the species are {PatchOptions.When(Last.Distribution)}, {Words(Last.Outcome)}: while rare, the "
            + $"first multiplies by {Show.Number(Last.FirstInvasion)} a generation and the second by "
            + $"{Show.Number(Last.SecondInvasion)}. "
            + (even == Last.Outcome ? "An even spread ends the same way." : $"When evenly spread, {Words(even)}.");
        result.Finding("outcome", "Outcome", Last.Outcome);
        result.Finding("distribution", "Distribution", Last.Distribution);
        result.Headline("invasion_first", "First species' multiplication when rare", Last.FirstInvasion);
        result.Headline("invasion_second", "Second species' multiplication when rare", Last.SecondInvasion);
        AddTables();
        result.WarnIf(
            competition.Invasions.Any(row => row.ResidentFluctuates),
            "resident-fluctuates",
            $"When {Cases(row => row.ResidentFluctuates)}, a species alone never settles. Its invader's multiplication "
            + "is then the geometric mean over generations 1001 to 3000.");
        WarnOfAbsence("first", row => row.FirstAlone is null);
        WarnOfAbsence("second", row => row.SecondAlone is null);
        result.Note(
            "Each generation is spread afresh over very many like patches, each species without regard to the other.");
        result.Methods =
            "Following Yamamura (2000), a patch with x of a species and z of its rival yielded cx/(1 + (ax)^b) "
            + $"(Maynard Smith and Slatkin 1973) times 1/(1 + (a₂z)^b₂){PatchOptions.FurtherDeaths(mortality)}. "
            + "Means were exact expectations over independent counts, and the outcome was judged by whether each "
            + "species can invade the other.";
    }

    public void Add(SharedPatches patches)
    {
        AddObserved("first", patches.First);
        AddObserved("second", patches.Second);
        result.WarnIf(
            patches.AreAssociated,
            "species-associated",
            $"The two counts are correlated ({Show.Number(patches.Correlation, 2)}), but the model and the rates from "
            + "means and variances assume that they are not. The rates summed over the patches still hold.");
        result.Note(
            "The counts give only the rates in these patches, before extra mortality. They do not set --k, and play no "
            + "part in the outcome.");
    }

    private static string Words(CompetitionOutcome outcome) => outcome switch
    {
        CompetitionOutcome.Coexistence => "they coexist",
        CompetitionOutcome.FirstWins => "the first wins",
        CompetitionOutcome.SecondWins => "the second wins",
        CompetitionOutcome.BothDie => "both die out",
        _ => "the start decides which one wins",
    };

    private string Cases(Func<PatchInvasion, bool> applies) =>
        Show.List(competition.Invasions.Where(applies).Select(row => PatchOptions.When(row.Distribution)), "or");

    private void WarnOfAbsence(string species, Func<PatchInvasion, bool> isAbsent) => result.WarnIf(
        competition.Invasions.Any(isAbsent),
        "no-equilibrium",
        $"When {Cases(isAbsent)}, the {species} species dies out even alone, so the other invades empty patches.");

    private void AddObserved(string species, ObservedPatches? patches)
    {
        result.Estimate($"trr_{species}", $"Rate of the {species} in these patches", patches?.Rate);
        result.Estimate($"trr_uniform_{species}", $"Rate of the {species} if evenly spread", patches?.UniformRate);
        result.Estimate(
            $"trr_approximate_{species}", $"Rate of the {species} from means and variances", patches?.ApproximateRate);
        result.WarnIf(
            patches is null, "species-absent", $"No patch holds the {species} species, so it has no observed rate.");
    }

    private void AddTables()
    {
        result.Table(Outcomes, competition.Invasions)
            .Word("distribution", "Distribution", row => row.Distribution)
            .Number("alone_first", "First alone", row => row.FirstAlone)
            .Number("alone_second", "Second alone", row => row.SecondAlone)
            .Number("invasion_first", "First when rare", row => row.FirstInvasion)
            .Number("invasion_second", "Second when rare", row => row.SecondInvasion)
            .Word("outcome", "Outcome", row => row.Outcome)
            .Footnote(
                "Alone: the equilibrium per patch. When rare: the multiplication in a generation; above 1 it invades.");
        result.Table(CompetitionAnalysis.Trajectory, [.. competition.Trajectory.Index()])
            .Exact("generation", "Generation", state => state.Index)
            .Number("first", "First", state => state.Item.First)
            .Number("second", "Second", state => state.Item.Second);
    }
}
