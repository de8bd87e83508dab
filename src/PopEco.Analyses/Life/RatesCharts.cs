using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="RatesAnalysis"/>, with a line or a row for each group.</summary>
internal static class RatesCharts
{
    private const int MostLines = 12;
    private const int MostMarkers = 25;
    private const int Generations = 3;

    private static readonly ChartSpec Schedule = new("schedule", "Survival and births by age", JoinsGroups: true);
    private static readonly ChartSpec Stable = new("stable", "Stable age distribution", JoinsGroups: true);
    private static readonly ChartSpec Value = new("reproductive-value", "Reproductive value", JoinsGroups: true);
    private static readonly ChartSpec Growth = new("growth", "Growth at the intrinsic rate", JoinsGroups: true);
    private static readonly ChartSpec Rates = new("rates", "r and R0", JoinsGroups: true);

    public static ChartSpec[] All => [Schedule, Stable, Value, Growth, Rates];

    public static void Add(ResultBuilder result, IReadOnlyList<RatesGroup> groups, string ageHeader)
    {
        var cut = groups.Count > MostLines ? $"The first {MostLines} groups are drawn." : null;
        Panel ByAge(ChartSlot slot, string label, Func<ScheduleRow, double?> value) => new(
            Axis.FromZero(ageHeader),
            Axis.FromZero(label),
            Lines(groups, slot, rates => new Line(rates.Schedule.Points(row => row.Age, value))
            { HasMarkers = rates.Schedule.Count <= MostMarkers }));

        result.Chart(Schedule, slot => new Chart(
            ByAge(slot, "Survivors, lx", row => row.Survivors),
            ByAge(slot, "Offspring, mx", row => row.Offspring),
            ByAge(slot, "Net maternity, lx mx", row => row.Maternity))
        { Columns = 3, Caption = $"The values of net maternity add up to R0. {cut}".Trim() });
        if (groups.All(group => group.Rates.Trend is null))
        {
            return;
        }

        result.Chart(Stable, slot => new Chart(ByAge(slot, "Share of the population", row => row.StableShare))
        { Caption = cut });
        result.Chart(Value, slot => new Chart(ByAge(slot, "Reproductive value", row => row.ReproductiveValue))
        { Caption = $"What an individual of each age will add to future generations. {cut}".Trim() });
        result.Chart(Growth, slot => GrowthOf(groups, slot, ageHeader));
        if (groups[0].Name is not null || groups[0].Rates.Resamples > 0)
        {
            // Compared groups fill the axis of rows, which leaves none for the groups of --by.
            result.Chart(Rates with { JoinsGroups = groups[0].Name is null }, slot => new Chart(
                Compared(groups, slot, new Axis("Intrinsic rate of increase r"), rates => rates.IntrinsicRate),
                Compared(groups, slot, Axis.FromZero("Net reproductive rate R0"), rates => rates.NetReproductiveRate))
            { Caption = $"Lines are {result.Level} intervals." });
        }
    }

    private static IEnumerable<Mark> Lines(
        IReadOnlyList<RatesGroup> groups,
        ChartSlot slot,
        Func<IncreaseRates, Line> line) =>
        groups.Take(MostLines).Select((group, i) => line(group.Rates) with
        {
            Ink = Ink.Series(slot.Index * groups.Count + i),
            Label = NameOf(group, slot),
        });

    private static string? NameOf(RatesGroup group, ChartSlot slot) =>
        slot.Name is null || group.Name is null ? slot.Name ?? group.Name : $"{slot.Name}, {group.Name}";

    private static Chart GrowthOf(IReadOnlyList<RatesGroup> groups, ChartSlot slot, string ageHeader)
    {
        var horizon = Generations * groups.Min(group => group.Rates.GenerationTimeFromRate.Value) ?? 1;
        return new Chart(
            Axis.FromZero($"Time, in the unit of {ageHeader}"),
            Axis.Log("Population, as a multiple of its start"),
            Lines(groups, slot, rates => Line.Curve(time => rates.GrowthOver(time), 0, horizon)))
        { Caption = $"N0 exp(r t) over {Generations} generations, if nothing limits it. The slope is r." };
    }

    private static Panel Compared(
        IReadOnlyList<RatesGroup> groups,
        ChartSlot slot,
        Axis scale,
        Func<IncreaseRates, Estimate> quantity) => groups is [{ Name: null } only]
            ? ChartData.GroupRow(slot, scale, quantity(only.Rates))
            : ChartData.SideBySide(scale, [.. groups.Select(group => (group.Name ?? "", quantity(group.Rates)))]);
}
