using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="DensityEffectAnalysis"/>, after Hagihara's figs 1 to 5.</summary>
internal sealed class DensityEffectCharts(DensityEffect effect, StandColumns stands, string timeName)
{
    private const int MostSeries = 12;

    private static readonly ChartSpec Size = new("size", "Mean size against density");
    private static readonly ChartSpec Yield = new("yield", "Yield against density");
    private static readonly ChartSpec Survivors = new("survivors", "Survivors against the density sown");
    private static readonly ChartSpec Survival = new("survival", "Density through biological time");
    private static readonly ChartSpec Coefficients = new("coefficients", "The coefficient A through time");
    private static readonly ChartSpec Residuals = new("residuals", "Residuals");

    private readonly List<CensusFit> drawn = StandReporting.Spread(effect.Censuses, MostSeries);

    public static ChartSpec[] All => [Size, Yield, Survivors, Survival, Coefficients, Residuals];

    private string Omitted => drawn.Count < effect.Censuses.Count ? $" Only {drawn.Count} of the times are drawn." : "";

    public void AddTo(ResultBuilder result, string? sownName)
    {
        foreach (var view in stands.Views())
        {
            result.Chart(view.IsYield ? Yield : Size, () => Curves(view));
        }

        if (sownName is not null)
        {
            result.Chart(Survivors, () => SurvivorsOf(sownName));
        }

        if (effect.Censuses.Count(fit => fit.Tau is not null) > 1)
        {
            if (sownName is not null)
            {
                result.Chart(Survival, () => SurvivalOf(sownName));
            }

            result.Chart(Coefficients, () => CoefficientsOf(result.Level));
        }

        result.Chart(Residuals, () => StandReporting.ResidualChart(
            stands.DensityName, drawn.Select((fit, i) => Styled(StandReporting.Residuals(fit.Fitted), i))));
    }

    private Mark Styled(Mark mark, int census) => mark with
    {
        Ink = Ink.Series(census),
        Label = effect.Censuses.Count > 1 ? $"{timeName} {Show.Exact(drawn[census].Time)}" : null,
    };

    private Chart Curves(View view)
    {
        var paths = drawn.SelectMany(fit => fit.Plots)
            .Where(plot => plot.Plot is not null)
            .GroupBy(plot => plot.Plot, plot => view.Point(plot.Density, plot.Size))
            .Where(path => path.Count() > 1)
            .Select(path => new Line(path) { Ink = Ink.Grey, Weight = 0.7 })
            .ToList();
        Mark[] Census(CensusFit fit, int index) =>
        [
            view.Curve(fit.SizeAt, fit.Plots.Min(plot => plot.Density), fit.Plots.Max(plot => plot.Density))
                with { Ink = Ink.Series(index) },
            Styled(new Dots(fit.Plots.Select(plot => view.Point(plot.Density, plot.Size))), index),
        ];

        var joined = paths.Count > 0 ? " Grey lines follow each plot from census to census." : "";
        return new Chart(view.X, view.Y, [.. paths, .. drawn.SelectMany(Census)])
        { Caption = $"Each curve is 1/size = A × density + B.{joined}{Omitted}" };
    }

    private Chart SurvivorsOf(string sownName)
    {
        var sown = drawn.SelectMany(fit => fit.Plots).Select(plot => plot.InitialDensity ?? 0).ToList();
        Mark[] Census(CensusFit fit, int index) =>
        [
            Line.Curve(fit.Survivors, sown.Min(), sown.Max(), inLogSteps: true) with { Ink = Ink.Series(index) },
            Styled(new Dots(fit.Plots.Points(plot => plot.InitialDensity, plot => plot.Density)), index),
        ];

        return new Chart(Axis.Log(sownName), Axis.Log(stands.DensityName), drawn.SelectMany(Census))
        { Caption = $"Each curve is 1/survivors = 1/sown + ε, which levels off at 1/ε.{Omitted}" };
    }

    private Chart SurvivalOf(string sownName)
    {
        var sowings = effect.Censuses.SelectMany(fit => fit.Plots, (fit, plot) => (fit.Tau, Plot: plot))
            .GroupBy(item => item.Plot.InitialDensity ?? 0, item => new ChartPoint(item.Tau, item.Plot.Density))
            .OrderBy(sowing => sowing.Key)
            .ToList();
        var last = effect.Censuses.Max(fit => fit.Tau) ?? 0;
        Mark?[] Sowing(IGrouping<double, ChartPoint> points, int index) =>
        [
            effect.Mu.Value is null
                ? null
                : Line.Curve(tau => effect.DensityAt(points.Key, tau), 0, last) with { Ink = Ink.Series(index) },
            new Dots(points) { Ink = Ink.Series(index), Label = Show.Number(points.Key) },
        ];

        var curves = effect.Mu.Value is null ? "" : " Curves are the model with the fitted μ and ρ*.";
        var omitted = sowings.Count > MostSeries ? $" Only {MostSeries} of the sowings are drawn." : "";
        return new Chart(
            new Axis("Biological time τ"),
            Axis.Log(stands.DensityName),
            StandReporting.Spread(sowings, MostSeries).SelectMany(Sowing))
        { Caption = $"The key gives {sownName}.{curves}{omitted}" };
    }

    private Chart CoefficientsOf(string level)
    {
        var timed = effect.Censuses.Where(fit => fit.Tau is not null).ToList();
        var taus = Line.Steps(0, timed.Max(fit => fit.Tau) ?? 0);
        Panel Against(Axis axis, Func<CensusFit, double?> observed, Func<SelfThinning, double, double> modelled) => new(
            axis,
            Axis.FromZero("A"),
            effect.Model is { } model
                ? new Line(taus.Points(tau => modelled(model, tau), tau => model.A(tau))) { Ink = Ink.Black }
                : null,
            new Whiskers(timed.Intervals(fit => observed(fit) ?? 0, fit => fit.A)));

        return new Chart(
            Against(new Axis("Biological time τ"), fit => fit.Tau, (_, tau) => tau),
            Against(Axis.Log("B"), fit => fit.B.Value, (model, tau) => model.B(tau)))
        {
            Caption = $"Points are the censuses, with {level} "
                + $"intervals.{(effect.Model is null ? "" : " The curve is the fitted model.")}",
        };
    }
}
