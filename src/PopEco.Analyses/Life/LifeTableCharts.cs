using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="LifeTableAnalysis"/>.</summary>
internal static class LifeTableCharts
{
    private static readonly ChartSpec Survivorship = new("survivorship", "Survivorship curve", JoinsGroups: true);
    private static readonly ChartSpec Types = new("types", "The three classic types of curve", JoinsGroups: true);
    private static readonly ChartSpec Mortality = new("mortality", "Mortality in each class");
    private static readonly ChartSpec KillingPower = new("killing-power", "Killing power in each class");

    public static ChartSpec[] All => [Survivorship, Types, Mortality, KillingPower];

    public static void Add(ResultBuilder result, LifeTable table, string[]? stages, string header)
    {
        var rows = table.Rows.Select((row, i) => (X: row.Age ?? i, Row: row)).ToList();
        var classes = stages is null
            ? new Axis(header) { IsWhole = rows.TrueForAll(item => double.IsInteger(item.X)) }
            : Axis.Of(header, stages.Take(rows.Count));
        var limits = table.IsFromCounts ? $"{result.Level} intervals" : null;
        var shading = limits is null ? "" : $" Shading joins the {limits}.";

        result.Chart(Survivorship, slot => new Chart(
            classes,
            Axis.Log("Survivors, lx"),
            new Band(rows.Intervals(item => item.X, item => item.Row.Survivors)) { Ink = slot.Ink },
            new Line(rows.Points(item => item.X, item => item.Row.Survivors.Value))
            { Ink = slot.Ink, Label = slot.Name, HasMarkers = true })
        { Caption = $"On this log scale a steady death rate is a straight line.{shading}" });
        if (table.LifeExpectancy.Value is not null)
        {
            result.Chart(Types, slot => TypesOf(table, slot));
        }

        result.Chart(Mortality, () => new Chart(
            classes,
            new Axis("Chance of dying in the class, qx") { Minimum = 0, Maximum = 1.04 },
            new Whiskers(rows.Intervals(item => item.X, item => item.Row.Mortality)))
        { Caption = limits is null ? null : $"Lines are {limits}." });

        var killing = table.Rows.Select((row, i) => (Name: stages?[i] ?? AgeColumns.Text(row.Age), row.KillingPower))
            .Where(item => item.KillingPower is not null)
            .ToList();
        if (killing.Count > 0)
        {
            result.Chart(KillingPower, () => new Chart(
                Axis.Of(header, killing.Select(item => item.Name)),
                Axis.FromZero("Killing power, k"),
                new Bars(killing.Select((item, i) => new ChartBar(i, item.KillingPower))))
            { Caption = "k = 1 is a loss of nine in ten. Unlike shares, killing powers add up from class to class." });
        }
    }

    /// <summary>Morisita's fig. 3. The guides are Weibull curves with a mean life span of 1.</summary>
    private static Chart TypesOf(LifeTable table, ChartSlot slot)
    {
        static Line Guide(string label, Dash dash, double shape, double scale) =>
            Line.Curve(deviation => Math.Exp(-Math.Pow((1 + deviation / 100) / scale, shape)), -100, 900) with
            {
                Label = label,
                Ink = Ink.Grey,
                Dash = dash,
                Weight = 1.1,
                IsGuide = true,
            };

        var first = table.Rows[0].Survivors.Value;
        var curve = table.Rows.Points(row => row.Deviation, row => row.Survivors.Value / first);
        Mark[] guides =
        [
            Guide("Type 1", Dash.Dashed, shape: 6, scale: 1.0779),
            Guide("Type 2", Dash.Solid, shape: 1, scale: 1),
            Guide("Type 3", Dash.Dotted, shape: 1 / 3.0, scale: 1 / 6.0),
        ];
        var observed = new Line(curve) { Ink = slot.Ink, Label = slot.Name ?? "Observed", HasMarkers = true };
        return new Chart(
            new Axis("Age, as % above or below the mean life span"),
            Axis.Log("Share surviving"),
            [.. slot.Index == 0 ? guides : [], observed])
        { Caption = "Deevey's axis lets any life spans be compared. The grey curves only illustrate the types." };
    }
}
