using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The charts of <see cref="ClosedAnalysis"/>.</summary>
internal static class ClosedCharts
{
    private static readonly ChartSpec Recaptures = new("recaptures", "The marked share of each catch");
    private static readonly ChartSpec Frequencies = new("frequencies", "How often animals were caught");
    private static readonly ChartSpec Estimators = new("estimators", "The estimators side by side");

    public static ChartSpec[] All => [Recaptures, Frequencies, Estimators, CaptureReporting.Likelihood];

    public static void Add(ResultBuilder result, ClosedPopulation population)
    {
        result.Chart(Recaptures, () => RecapturesOf(population));
        if (population.Catchability is { } spread)
        {
            result.Chart(Frequencies, () => FrequenciesOf(spread.Frequencies));
        }

        if (population.Recaptures > 0)
        {
            result.Chart(Estimators, () => EstimatorsOf(population, result.Level));
        }

        if (population.Profile is { } profile)
        {
            result.Chart(
                CaptureReporting.Likelihood,
                () => CaptureReporting.ProfileChart(profile, population.Abundance, result.Level));
        }
    }

    private static Chart RecapturesOf(ClosedPopulation population)
    {
        var most = population.Occasions.Max(row => row.Marked);
        return new Chart(
            Axis.FromZero("Marked animals at large"),
            Axis.FromZero("Marked share of the catch"),
            population.Abundance.Value is { } size
                ? new Line([new(0, 0), new(most, most / size)])
                { Label = $"Expected in a population of {CaptureReporting.Whole(size)}", Ink = Ink.Black }
                : null,
            new Dots(population.Occasions.Points(row => row.Marked, row => row.MarkedShare)) { Label = "Catches" })
        { Caption = "Points that bend away from the line suggest arrivals, lost marks or a response to the traps." };
    }

    private static Chart FrequenciesOf(IReadOnlyList<CaptureFrequency> rows) => new(
        Axis.Whole("Times caught"),
        Axis.FromZero("Animals"),
        new Bars(rows.Bars(row => row.Times, row => row.Observed)) { Label = "Observed" },
        new Line(rows.Points(row => row.Times, row => row.Expected))
        { Label = "If all were equally easy to catch", Ink = Ink.Black, HasMarkers = true })
    { Caption = "Unequal catchability shows as too many animals at both ends." };

    private static Chart EstimatorsOf(ClosedPopulation population, string level)
    {
        (string Name, Estimate Estimate)[] estimators =
        [
            (population.Method == ClosedMethod.Chapman ? "Chapman, with any losses" : "Likelihood",
                population.Abundance),
            ("Lincoln", new Estimate(population.Lincoln)),
            ("Bailey", population.Bailey),
            ("Schnabel", population.Schnabel),
            ("Schumacher-Eschmeyer", population.Schumacher),
            ("Chao's lower bound", population.Catchability?.Chao ?? default),
            ("Sample coverage", population.Catchability?.CoverageAbundance ?? default),
        ];
        var defined = Array.FindAll(estimators, row => row.Estimate.Value is not null);
        var panel = ChartData.SideBySide(new Axis("Population"), defined);
        return new Chart(
            panel with { Marks = [new Rule(population.Individuals) { IsVertical = true }, .. panel.Marks] })
        {
            Caption = $"Lines are {level} intervals. The dashed line is the number of animals seen.",
        };
    }
}
