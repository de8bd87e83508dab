using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The words and tables of <see cref="CompetitionAnalysis"/> for well-mixed species.</summary>
internal sealed class LotkaVolterraReport(
    LotkaVolterraCompetition model, CompetitorDensities initial, ResultBuilder result)
{
    public static readonly TableSpec Isoclines = new("isoclines", "Isoclines");

    private readonly CompetitorDensities? limit = model.Limit(initial);

    public void Add(double[] times)
    {
        result.Answer = Answer();
        result.Finding("outcome", "Outcome", model.Outcome);
        result.Headline("limit_first", "First species in the end", limit?.First);
        result.Headline("limit_second", "Second species in the end", limit?.Second);
        result.Estimate("invasion_first", "First species' rate when rare", model.FirstInvasion);
        result.Estimate("invasion_second", "Second species' rate when rare", model.SecondInvasion);
        var crossing = model.Outcome == CompetitionOutcome.FounderControl
            ? Prominence.Ordinary
            : Prominence.ProgramsOnly;
        result.Estimate("equilibrium_first", "First species at the saddle", model.Equilibrium?.First, crossing);
        result.Estimate("equilibrium_second", "Second species at the saddle", model.Equilibrium?.Second, crossing);
        AddTables(times);
        result.WarnIf(
            model.Equilibrium is null,
            "no-equilibrium",
            "The isoclines do not cross at one point with both species present, so there is no joint equilibrium.");
        result.WarnIf(
            limit is null,
            "trajectory-stopped",
            "The species' paces differ too much to follow this start to its end, so the winner is not known.");
        result.Note("A species can invade if its rate is above 0 when it is rare and the other is at its capacity.");
        result.Methods =
            $"Competition followed the Lotka-Volterra equations with r = {Both(species => species.Rate)}, K = "
            + $"{Both(species => species.Capacity)}, and α and β = {Both(species => species.RivalWeight)}. The outcome "
            + "was judged by whether each species can invade the other, which gives Morisita's four conditions. The "
            + "logarithms of the densities were integrated with an adaptive Dormand-Prince method.";
    }

    private string Both(Func<Competitor, double> value) =>
        $"{Show.Exact(value(model.First))} and {Show.Exact(value(model.Second))}";

    private string Answer()
    {
        var (first, second) = (Show.Number(limit?.First), Show.Number(limit?.Second));
        return model.Outcome switch
        {
            CompetitionOutcome.Coexistence =>
                $"The species coexist: each can increase when rare, and from any start they settle at {first} and "
                + $"{second}.",
            CompetitionOutcome.FirstWins =>
                $"The first species wins from any start: it settles at {first}, and the second dies out.",
            CompetitionOutcome.SecondWins =>
                $"The second species wins from any start: it settles at {second}, and the first dies out.",
            CompetitionOutcome.Neutral =>
                $"Neither species has an edge, so any mixture that fills the habitat lasts. This start ends at {first} "
                + $"and {second}.",
            _ => "Neither species can invade the other, so the start decides." + limit switch
            {
                null => "",
                { Second: 0 } => $" From this one the first wins, and settles at {first}.",
                { First: 0 } => $" From this one the second wins, and settles at {second}.",
                _ => $" This one leads to a balance at {first} and {second}, which the least push would upset.",
            },
        };
    }

    private void AddTables(double[] times)
    {
        var path = times.Zip(model.Trajectory(initial, times), (time, at) => (Time: time, At: at)).ToList();
        result.Table(CompetitionAnalysis.Trajectory, path)
            .Number("time", "Time", state => state.Time)
            .Number("first", "First", state => state.At.First)
            .Number("second", "Second", state => state.At.Second);
        result.WarnIf(
            path.Count < times.Length,
            "trajectory-stopped",
            $"The run is too long for the pace of the faster species, and stops at time {Show.Number(path[^1].Time)}. "
            + "Give a shorter --duration.");

        (string Species, double? First, double? Second)[] isoclines =
        [
            ("first", model.First.Capacity, model.First.RivalLimit),
            ("second", model.Second.RivalLimit, model.Second.Capacity),
        ];
        result.Table(Isoclines, isoclines)
            .Text("species", "Species", line => line.Species)
            .Number("first_intercept", "Meets the first's axis at", line => line.First)
            .Number("second_intercept", "Meets the second's axis at", line => line.Second)
            .Footnote(
                "A species increases below its isocline. One that ignores the other never meets the other's axis.");
    }
}
