using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The charts of <see cref="AgesAnalysis"/>.</summary>
internal static class AgesCharts
{
    private static readonly ChartSpec Distribution = new("distribution", "Age distribution");
    private static readonly ChartSpec CatchCurve = new(
        "catch-curve", "Numbers against age on a log scale", JoinsGroups: true);
    private static readonly ChartSpec Shares = new("shares", "Ages in each group");
    private static readonly ChartSpec MeanAges = new("mean-ages", "Mean age of each group");

    public static ChartSpec[] All => [Distribution, CatchCurve, Shares, MeanAges];

    public static void Add(ResultBuilder result, AgeDistribution ages, AgeComparison? comparison, string ageHeader)
    {
        result.Chart(Distribution, () => DistributionOf(ages, ageHeader));
        result.Chart(CatchCurve, slot => CatchCurveOf(ages, ageHeader, slot));
        if (comparison is null)
        {
            return;
        }

        result.Chart(Shares, () => SharesOf(ages, comparison, ageHeader));
        result.Chart(MeanAges, () => new Chart(ChartData.SideBySide(
            new Axis($"Mean {ageHeader}"),
            [.. comparison.Groups.Select(group => (group.Name, group.MeanAge))]))
        { Caption = $"Lines are {result.Level} intervals." });
    }

    private static Chart DistributionOf(AgeDistribution ages, string ageHeader) => new(
        Axis.Of(ageHeader, ages.Classes.Select(row => AgeColumns.Text(row.Age, row.AndOlder))),
        Axis.FromZero("Animals"),
        new Bars(ages.Classes.Select((row, i) => new ChartBar(i, row.Count))) { Label = "Observed" },
        new Line(ages.Classes.Select((row, i) => new ChartPoint(i, row.Expected)))
        {
            Label = "Constant survival",
            Ink = Ink.Black,
            HasMarkers = true,
        });

    private static Chart CatchCurveOf(AgeDistribution ages, string ageHeader, ChartSlot slot)
    {
        var known = ages.Classes.Where(row => !row.AndOlder).ToList();
        var survival = ages.Survival.Value ?? 0;
        double Expected(AgeClass row) => ages.Animals * (1 - survival) * Math.Pow(survival, row.Age - known[0].Age);
        return new Chart(
            new Axis(ageHeader),
            Axis.Log("Animals"),
            new Line(known.Points(row => row.Age, row => Expected(row))) { Ink = slot.Ink, IsGuide = true },
            new Dots(known.Points(row => row.Age, row => row.Count)) { Label = slot.Name, Ink = slot.Ink })
        { Caption = "The line falls at the estimated survival. A bend in the points shows it changing with age." };
    }

    private static Chart SharesOf(AgeDistribution ages, AgeComparison comparison, string ageHeader)
    {
        // More classes than inks could not be told apart, so the oldest are drawn as one.
        const int MostClasses = 6;
        var shown = Math.Min(MostClasses, ages.Classes.Count);
        var layers = Enumerable.Range(0, shown).Select(index =>
        {
            var isTail = index == shown - 1;
            var bars = comparison.Groups.Select((group, position) =>
            {
                double Share(int classes) => group.Animals > 0 ? group.Counts.Take(classes).Sum() / group.Animals : 0;
                return new ChartBar(position, Share(isTail ? group.Counts.Count : index + 1), Share(index));
            });
            var andOlder = isTail && (ages.Classes.Count > shown || ages.Classes[^1].AndOlder);
            var label = $"{ageHeader} {AgeColumns.Text(ages.Classes[index].Age, andOlder)}";
            return new Bars(bars) { IsHorizontal = true, Ink = Ink.Series(index), Label = label };
        });
        var groups = Axis.Of("", comparison.Groups.Select(group => $"{group.Name} ({Show.Number(group.Animals)})"));
        return new Chart(new Axis("Share of the animals") { Minimum = 0, Maximum = 1 }, groups, layers)
        { Caption = "The youngest class is on the left. The number of animals is in brackets." };
    }
}
