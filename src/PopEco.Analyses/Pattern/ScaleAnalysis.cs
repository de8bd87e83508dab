using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class ScaleAnalysis : Analysis
{
    private static readonly ColumnOption Count = new("count", "for a grid, the individuals in each cell", Holds.Counts);

    private static readonly IntegerOption Halvings = new(
        "halvings", "for a map, how many times to halve the plot", 1, ScaleCurve.MostHalvings)
    { Otherwise = "enough for four quadrats an individual, up to 16", IsRare = true };

    public override string Name => "pattern scale";

    public override string Question => "On what scale are the individuals clumped, or evenly spaced?";

    public override string Guidance =>
        "Give a map of every individual in a rectangular plot, or counts in adjoining cells of one size. A table "
        + "with a count column is taken for the second; a transect needs no y. Use --by for species.";

    public override IReadOnlyList<string> Keywords =>
        ["Morisita", "I-delta", "quadrat size", "clump size", "block size", "contiguous quadrats", "envelope", "map"];

    public override IReadOnlyList<TableForm> Forms =>
        [MapSheet.Form, new("a grid or transect: a row for each cell", MapSheet.X, Count)];

    public override IReadOnlyList<Option> Options => [MapSheet.X, MapSheet.Y, Count, MapSheet.Bounds, Halvings];

    public override IReadOnlyList<TableSpec> Tables => [ScaleReport.Curve];

    public override IReadOnlyList<ChartSpec> Charts => [ScaleCharts.Curve, ScaleCharts.Ratio, ScaleCharts.Map];

    public override Example Example => new("redwood-seedling-map.csv", (MapSheet.Bounds, "0,1,-1,0"));

    public override IReadOnlyList<string> References =>
    [
        Sources.MorisitaDispersion,
        Sources.MorisitaEcology,
        "Wilson, E. B. and Hilferty, M. M. (1931) The distribution of chi-square. Proceedings of the National Academy "
            + "of Sciences 17: 684-688.",
    ];

    public override void Check(Arguments arguments) => MapSheet.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        if (input.Rows.Has(Count))
        {
            RunOnGrid(input, result);
            return;
        }

        var sheet = MapSheet.Read(input, result);
        var curve = ScaleCurve.OfMap(sheet.Map, input.Find(Halvings), input.Level, input.Resampling);
        ScaleReport.Add(result, curve, "quadrats made by halving the plot repeatedly");
        result.Chart(ScaleCharts.Map, () => new Chart(sheet.Draw()));
    }

    private static void RunOnGrid(Input input, ResultBuilder result)
    {
        input.Forbid("is for a map, and a table with counts is read as a grid", MapSheet.Bounds, Halvings);
        var rows = input.Rows.Complete(MapSheet.X, MapSheet.Y);
        var (x, y, counts) = (rows.Numbers(MapSheet.X), rows.NumbersIfAny(MapSheet.Y), rows.NumbersWithGaps(Count));
        if (rows.MissingIn(rows.Field(Count)) is { Count: > 0 } gaps)
        {
            rows.WarnOfMissing(Show.Count(gaps.Count, "cell was", "cells were"), [rows.Field(Count)], gaps);
        }

        GridCell[] cells = [.. counts.Select((count, i) => new GridCell(x[i], y?[i] ?? 0, count))];
        var grid = rows.Blame(() => CountGrid.Of(cells));
        var curve = ScaleCurve.OfGrid(grid, input.Level, input.Resampling);
        ScaleReport.Add(result, curve, "whole blocks made by joining adjacent cells in pairs repeatedly");
        var (xHeader, yHeader) = (rows.Header(MapSheet.X), y is null ? null : rows.Header(MapSheet.Y));
        result.Chart(ScaleCharts.Map, () => ScaleCharts.GridOf(grid, xHeader, yHeader, rows.Header(Count)));
    }
}
