using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The charts of one sample's counts, for pattern indices and pattern fit.</summary>
/// <param name="subject">What was counted.</param>
internal sealed class CountCharts(string subject)
{
    public static readonly ChartSpec AgainstPoisson = new("histogram", "Counts against the Poisson");
    public static readonly ChartSpec AgainstModels = new("histogram", "Counts with the fitted distributions");
    public static readonly ChartSpec Rootogram = new("rootogram", "Hanging rootogram of the best distribution");

    public static readonly ChartSpec Index = new(
        "morisita", "Morisita's Iδ against its range at random", JoinsGroups: true);

    private const double BarWidth = 0.8;

    private Axis Across => Axis.Whole($"{(subject == "count" ? "Count" : subject)} in a unit");

    public void Add(ResultBuilder result, Dispersion dispersion)
    {
        result.Chart(AgainstPoisson, () => HistogramOf(dispersion.Frequencies));
        result.Chart(Index, slot => IndexOf(dispersion, slot, result.Level));
    }

    public void Add(ResultBuilder result, CountModels fit)
    {
        result.Chart(AgainstModels, () => HistogramOf(fit));
        result.Chart(Rootogram, () => RootogramOf(fit));
    }

    /// <summary>Over a long range of counts a bar one count wide would vanish.</summary>
    private static double WidthOver(double span) => Math.Max(BarWidth, span > 1000 ? span / 200 : 0);

    private static Bars Observed(CountModels fit, IEnumerable<ChartBar> bars) => new(bars)
    {
        Label = "Observed",
        Ink = Ink.Grey with { Dash = Dash.Dashed },
        Width = WidthOver(fit.Observed[^1].Count - fit.Observed[0].Count),
    };

    private static Line Expected(CountModels fit, CountModelFit model, Func<double, double> scale) =>
        new(fit.Observed.Select((row, i) => new ChartPoint(row.Count, scale(model.Expected[i]))))
        {
            Label = PatternWords.NameOf(model.Model),
            Ink = model.Model == CountModel.Poisson ? Ink.Black : Ink.Series((int)model.Model - 1),
            HasMarkers = true,
            Weight = 1.4,
        };

    private static Chart IndexOf(Dispersion dispersion, ChartSlot slot, string level)
    {
        var band = dispersion is { MorisitaRandomLower: { } lower, MorisitaRandomUpper: { } upper }
            ? Region.Box(Math.Max(0, lower), upper, slot.Index - 0.35, slot.Index + 0.35)
                with
            { Ink = Ink.Grey, Label = $"{level} range at random" }
            : null;
        var atRandom = new Rule(1) { IsVertical = true };
        return new Chart(ChartData.GroupRow(slot, new Axis("Morisita's Iδ"), dispersion.Morisita, band, atRandom))
        {
            Caption = $"Lines are {level} intervals. A point right of its band is aggregated, and one left of it is "
                + "even.",
        };
    }

    private Chart HistogramOf(IReadOnlyList<ExpectedFrequency> rows)
    {
        const string Label = "At random (Poisson)";
        var span = rows[^1].Count - rows[0].Count;
        var listsEveryCount = rows.Count == span + 1;
        var expected = rows.Points(row => row.Count, row => row.Expected);
        return new Chart(
            Across,
            Axis.FromZero("Sampling units"),
            new Bars(rows.Bars(row => row.Count, row => row.Observed)) { Label = "Observed", Width = WidthOver(span) },
            listsEveryCount
                ? new Line(expected) { Label = Label, Ink = Ink.Black, HasMarkers = true }
                : new Dots(expected) { Label = Label, Ink = Ink.Black })
        { Caption = "Clumping shows as too many empty units and too many crowded ones." };
    }

    private Chart HistogramOf(CountModels fit) => new(
        Across,
        Axis.FromZero("Sampling units"),
        [
            Observed(fit, fit.Observed.Bars(row => row.Count, row => row.Units)),
            .. fit.Models
                .Where(model => model is { Aic: not null, HasCollapsed: false })
                .Select(model => Expected(fit, model, units => units)),
        ])
    { Caption = "Lines join the numbers of units that each distribution expects." };

    private Chart RootogramOf(CountModels fit)
    {
        var tops = fit.Best.Expected.Select(Math.Sqrt).ToList();
        var bars = fit.Observed.Select((row, i) => new ChartBar(row.Count, tops[i], tops[i] - Math.Sqrt(row.Units)));
        return new Chart(
            Across,
            new Axis("Square root of sampling units"),
            Observed(fit, bars),
            new Rule(0),
            Expected(fit, fit.Best, Math.Sqrt))
        {
            Caption = "The bars hang from the fitted curve. One that ends below 0 holds more units than expected, "
                + "and one above 0 fewer.",
        };
    }
}
