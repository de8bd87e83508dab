using PopEco.Analyses.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="CompetitionAnalysis"/> for species in patches.</summary>
internal sealed class PatchCompetitionCharts(PatchCompetition competition)
{
    private const double MostClumping = 4;
    private const int Steps = 40;

    private static readonly ChartSpec Invasion = new("invasion", "Invasion as clumping increases");
    private static readonly ChartSpec Spared = new("rival-effect", "The share of output that the rival leaves");

    public static ChartSpec[] Own => [Invasion, Spared];

    public void AddTo(ResultBuilder result)
    {
        var path = competition.Trajectory.Select((at, generation) => ((double)generation, at));
        result.Chart(
            CompetitionAnalysis.OverTime,
            () => CompetitionAnalysis.BothOver(Axis.Whole("Generation"), "Mean per patch", path) with
            {
                Caption = $"Both species are {PatchOptions.When(competition.Invasions[^1].Distribution)}.",
            });
        result.Chart(Invasion, InvasionOf);
        result.Chart(Spared, SparedOf);
    }

    /// <summary>The stretches over which the lower rate is above 1, their ends placed as the lines cross it.</summary>
    private static IEnumerable<Mark> Coexistence(List<(double X, PatchInvasion? At)> steps)
    {
        double[] margins =
            [.. steps.Select(step => step.At is { } at ? Math.Min(at.FirstInvasion, at.SecondInvasion) - 1 : -1)];
        double Edge(int inside, int outside) => outside < 0 || outside == steps.Count
            ? steps[inside].X
            : double.Lerp(steps[inside].X, steps[outside].X, margins[inside] / (margins[inside] - margins[outside]));

        for (var first = Array.FindIndex(margins, margin => margin > 0); first >= 0;)
        {
            var last = first + margins.Skip(first).TakeWhile(margin => margin > 0).Count() - 1;
            var box = CurveMarks.Stretch(Edge(first, first - 1), Edge(last, last + 1));
            yield return box with { Ink = Ink.Series(2), Label = "Coexistence" };
            first = Array.FindIndex(margins, last + 1, margin => margin > 0);
        }
    }

    private Chart InvasionOf()
    {
        var steps = Line.Steps(0, MostClumping, steps: Steps).Select(x => (X: x, At: competition.At(x))).ToList();
        return new Chart(
            Axis.FromZero("Clumping of both species, 1/k (0 is random)") with { Maximum = MostClumping },
            Axis.FromZero("Multiplication when rare"),
            [
                .. Coexistence(steps),
                new Rule(1),
                new Line(steps.Points(step => step.X, step => step.At?.FirstInvasion)) { Label = "First species" },
                new Line(steps.Points(step => step.X, step => step.At?.SecondInvasion))
                { Label = "Second species", Ink = Ink.Series(1) },
            ])
        { Caption = "A species invades where its line is above 1, and the two coexist where both lines are." };
    }

    /// <summary>Yamamura's fig. 6.1, types II and IV.</summary>
    private Chart SparedOf()
    {
        Panel Of(string species, string rival, double? alone, Func<PatchDistribution, double, double> spared) => new(
            Axis.FromZero($"Mean per patch of the {rival} species"),
            Axis.FromZero("Share of output left") with { Maximum = 1.02 },
            competition.Invasions.Select(row =>
                Line.Curve(mean => spared(row.Distribution, mean), 0, 1.2 * (alone ?? 10)).Styled(row.Distribution)))
        { Title = $"{species} species" };

        return new Chart(
            Of("First", "second", competition.Invasions.Max(row => row.SecondAlone), competition.FirstSpared),
            Of("Second", "first", competition.Invasions.Max(row => row.FirstAlone), competition.SecondSpared))
        { Caption = "A clumped rival leaves many patches nearly free, so it does less harm where a curve is hollow." };
    }
}
