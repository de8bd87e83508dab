using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal static class PyramidCharts
{
    private const int MostGroups = 12;
    private const double WidestLinearRange = 100;

    public static Chart Whole(Pyramid pyramid, TierNames names) => NumbersAndBiomass(
        names.TierHeader, names, [.. pyramid.Tiers.Select(tier => (names.Of(tier), tier.Count, tier.Biomass))]);

    public static Chart OfGroups(Pyramid pyramid, TierNames names) => NumbersAndBiomass(
        "", names,
        [.. pyramid.Groups.Take(200).Select(group => (group.Name, group.Within.Count, group.Within.Biomass))]);

    public static Chart Within(Pyramid pyramid, TierNames names)
    {
        Panel Of(PyramidGroup group) => Stack(
            names.TierHeader, names.CountHeader,
            [.. group.Within.Tiers.Select(tier => (names.Of(tier), (double?)tier.Count))]) with
        {
            Title = group.Name,
        };

        var omitted = pyramid.Groups.Count > MostGroups ? $" Only the lowest {MostGroups} life forms are drawn." : "";
        return new Chart([.. pyramid.Groups.Take(MostGroups).Select(Of)])
        { Columns = pyramid.Groups.Count is 2 or 4 ? 2 : 3, Caption = "Each panel has its own scale." + omitted };
    }

    private static Chart NumbersAndBiomass(
        string side, TierNames names, List<(string Name, double Count, double? Biomass)> layers)
    {
        var numbers = Stack(side, names.CountHeader, layers.ConvertAll(layer => (layer.Name, (double?)layer.Count)));
        return layers.Exists(layer => layer.Biomass > 0)
            ? new Chart(numbers, Stack(side, "biomass", layers.ConvertAll(layer => (layer.Name, layer.Biomass))))
            : new Chart(numbers);
    }

    /// <summary>Centred bars, the first at the bottom, each with its value on it.</summary>
    private static Panel Stack(string side, string quantity, List<(string Name, double? Value)> layers)
    {
        var values = layers.Select(layer => layer.Value ?? 0).Where(value => value > 0).DefaultIfEmpty(1).ToList();
        var (smallest, largest) = (values.Min(), values.Max());
        var isLog = largest > WidestLinearRange * smallest;
        double Decades(double value) => 1 + Math.Log10(value) - Math.Log10(smallest);
        double HalfWidth(double value) => isLog ? Decades(value) / Decades(largest) : value / largest;

        var fromTop = layers.AsEnumerable().Reverse().ToList();
        var bars = fromTop.Index()
            .Where(layer => layer.Item.Value > 0)
            .Select(layer => (layer.Index, Half: HalfWidth(layer.Item.Value ?? 0)))
            .Select(bar => new ChartBar(bar.Index, bar.Half, -bar.Half));
        var written = fromTop.Select(
            (layer, row) => new Words(layer.Value is null ? "unknown" : Show.Number(layer.Value), 0, row));
        var label = isLog ? $"{quantity} (widths on a log scale)" : quantity;
        var pale = Ink.Series(0) with { Dash = Dash.Dashed };
        return new Panel(
            Axis.Of(label, []) with { Minimum = -1.05, Maximum = 1.05 },
            Axis.Of(side, fromTop.Select(layer => layer.Name)),
            [new Bars(bars) { IsHorizontal = true, Width = 0.92, Ink = pale }, .. written]);
    }
}
