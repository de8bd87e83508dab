using PopEco.Analyses.Growth;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

/// <summary>The charts of <see cref="AggregationAnalysis"/>, up to a highest mean.</summary>
internal sealed class AggregationCharts(PatchDynamics dynamics, double highest)
{
    private const string Mean = "Mean per patch";

    private static readonly ChartSpec Trajectories = new("trajectory", "The population, generation by generation");
    private static readonly ChartSpec Map = new("map", "Next generation's mean against this one's");
    private static readonly ChartSpec Bifurcation = new("bifurcation", "Fluctuations as clumping increases");
    private static readonly ChartSpec Increase = new("increase", "Rate of increase of the population");
    private static readonly ChartSpec Rate = new("rate", "Offspring per head in one patch");

    public static ChartSpec[] All => [Trajectories, Map, Bifurcation, Increase, Rate];

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Trajectories, TrajectoriesOf);
        result.Chart(Map, MapOf);
        result.Chart(Bifurcation, BifurcationOf);
        result.Chart(Increase, IncreaseOf);
        result.Chart(Rate, RateOf);
    }

    private Dots Equilibria(Func<double, double> height) => new(dynamics.Equilibria.Points(
        item => item.Density, item => item.Density is { } mean ? height(mean) : null))
    { Ink = Ink.Black, Label = dynamics.Equilibria.Any(item => item.Density > 0) ? "Equilibria" : null };

    /// <summary>Yamamura's fig. 2.5, side by side on one scale.</summary>
    private Chart TrajectoriesOf()
    {
        var all = dynamics.Equilibria.SelectMany(item => item.Trajectory).ToList();
        var explodes = dynamics.Equilibria.Any(item => item.Fate == PatchFate.Unbounded) && all.Max() > 1000 * all[0];
        var scale = explodes
            ? Axis.Log(Mean) with { Minimum = Math.Max(all.Min(), all[0] / 1e6) / 2, Maximum = 2 * all.Max() }
            : Axis.FromZero(Mean) with { Maximum = 1.05 * all.Max() };
        Panel Of(PatchEquilibrium item) => new(
            Axis.Whole("Generation"),
            scale,
            item.Density is { } mean ? new Rule(mean) : null,
            new Line(item.Trajectory.Select((value, t) => new ChartPoint(t, value)))
            { Ink = Ink.Series((int)item.Distribution), Dash = Dash.Solid, HasMarkers = true })
        { Title = PatchOptions.Name(item.Distribution) };

        return new Chart([.. dynamics.Equilibria.Select(Of)])
        { Columns = dynamics.Equilibria.Count, Caption = "The dashed line is the equilibrium, where there is one." };
    }

    /// <summary>Figs 2.4 and 6.1.</summary>
    private Chart MapOf() => new(
        Axis.FromZero(Mean) with { Maximum = highest },
        Axis.FromZero("Mean in the next generation"),
        [
            .. Hollows(),
            CurveMarks.OneToOne(highest),
            .. dynamics.Equilibria.Select(item =>
                Line.Curve(mean => dynamics.Next(item.Distribution, mean), 0, highest).Styled(item.Distribution)),
            Equilibria(mean => mean),
        ])
    {
        Caption =
            "Slight clumping raises the even curve where it is hollow, and lowers it where it is domed. "
            + "The flatter a curve is at the 1:1 line, the steadier the population.",
    };

    private IEnumerable<Mark> Hollows()
    {
        double? from = null;
        var noise = dynamics.Curve is TabulatedCurve ? 1e-9 : 0;
        double[] means = [.. Line.Steps(0, highest, steps: 400).Skip(1)];
        foreach (var mean in means)
        {
            var isHollow = mean < means[^1] && dynamics.Curve.OffspringCurvature(mean) > noise;
            if (from is { } start && !isHollow)
            {
                yield return CurveMarks.Stretch(start, mean) with { Ink = Ink.Grey, Label = "Slight clumping helps" };
            }

            from = isHollow ? from ?? mean : null;
        }
    }

    private Chart BifurcationOf()
    {
        // The forks show only with more columns, which are worth their cost only where numbers fluctuate.
        var between = dynamics.Sweep.Zip(dynamics.Sweep.Skip(1))
            .Where(pair => pair.First.Slope <= -1)
            .SelectMany(pair => Line.Steps(pair.First.InverseK, pair.Second.InverseK, steps: 4).Skip(1).Take(3))
            .Select(dynamics.At);
        var top = dynamics.Sweep.Max(step => step.Maximum) ?? 1;
        List<ChartPoint> points = [.. dynamics.Sweep.Concat(between).SelectMany(
            step => step.LateMeans.DistinctBy(mean => Math.Round(300 * mean / top)),
            (step, mean) => new ChartPoint(step.InverseK, mean))];
        return new Chart(
            new Axis("Clumping, 1/k (0 is random)") { Minimum = -0.04, Maximum = 2.04 },
            Axis.FromZero(Mean),
            CurveMarks.Landmark(1 / dynamics.CriticalK, $"Critical k = {Show.Number(dynamics.CriticalK)}"),
            new Line(dynamics.Sweep.Points(step => step.InverseK, step => step.Equilibrium))
            { Ink = Ink.Series(1), Weight = 1.2, Label = "Equilibrium" },
            new Dots(points) { Label = "Generations 301 to 400", Size = points.Count > 400 ? 1.4 : 2.2 },
            ThisPopulation())
        { Caption = "One dot in a column is a steady population, a few are a cycle, and a smear is chaos." };
    }

    private Dots? ThisPopulation() =>
        dynamics.Settings.Law is NegativeBinomialVariance { K: >= 0.5 and var k }
        && dynamics.Equilibria[^1].Density is { } mean
            ? new Dots([new(1 / k, mean)]) { Label = $"k = {Show.Number(k)}", Ink = Ink.Black, Size = 5 }
            : null;

    /// <summary>Fig. 2.3.</summary>
    private Chart IncreaseOf()
    {
        var lowest = Math.Min(highest / 100, dynamics.Equilibria.Min(item => item.Density) / 2 ?? highest);
        var level = 1 / (1 - dynamics.Settings.Mortality);
        var lines = dynamics.Equilibria.Select(item => Line
            .Curve(mean => dynamics.Rate(item.Distribution, mean), lowest, highest, inLogSteps: true)
            .Styled(item.Distribution)).ToList();
        var rates = lines.SelectMany(line => line.Points).Select(point => point.Y).ToList();
        var threshold = CurveMarks.Landmark(dynamics.Curve.Threshold, "x_thr");
        var floor = Math.Min(level, rates.Max() ?? level) / 100;
        return new Chart(
            Axis.Log(Mean),
            Axis.Log("Offspring per head") with { Minimum = rates.Min() < floor ? floor : null },
            [new Rule(level, "Replacement"), threshold, .. lines, Equilibria(_ => level)])
        {
            Caption = "Rates are before extra mortality. An equilibrium is stable if the slope there is above −2."
                + (threshold is null ? "" : " Slight clumping raises the rate to the right of x_thr."),
        };
    }

    /// <summary>Fig. 2.1.</summary>
    private Chart RateOf() => new(
        Axis.FromZero("Individuals in the patch"),
        Axis.FromZero("Offspring per head"),
        dynamics.Curve is TabulatedCurve table
            ? new Line(table.Rates.Select((rate, i) => new ChartPoint(i + 1, rate))) { HasMarkers = true }
            : Line.Curve(x => dynamics.Curve.Rate(x), 0, Math.Min(highest, 3 * dynamics.Curve.Threshold ?? highest)));
}
