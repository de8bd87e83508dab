using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>
/// The triangle in which recaptures are traditionally set out. From each date one diagonal runs down to the left to its
/// catch and one to the right to its release; where two cross stand the recaptures between those dates.
/// </summary>
internal static class TrellisDiagram
{
    private const int MostOccasions = 16;

    /// <summary>The share of a line, at each end, that is left out to make room for the numbers.</summary>
    private const double Gap = 0.33;

    private static readonly Ink CatchInk = Ink.Series(0), ReleaseInk = Ink.Series(1);

    public static Chart Of(OpenPopulation population)
    {
        var rows = population.Occasions.Take(MostOccasions).ToList();
        var end = rows.Count + 1;
        var nodes = rows.SelectMany(row => Enumerable.Range(1, row.Occasion), (row, i) => (From: i, To: row.Occasion));
        var leftward = nodes.SelectMany(node => Link(Place(node.From, node.To), Place(node.From - 1, node.To)));
        var rightward = nodes.SelectMany(node => Link(Place(node.From, node.To), Place(node.From, node.To + 1)));
        List<Mark> marks =
        [
            new Line(leftward) { Ink = CatchInk, Weight = 1, Label = "To the number caught" },
            new Line(rightward) { Ink = ReleaseInk, Weight = 1, Dash = Dash.Solid, Label = "To the number released" },
            .. rows.Select(row => Write($"t = {Show.Exact(row.Time)}", row.Occasion, row.Occasion, Ink.Black)),
            .. rows.Select(row => Write(Show.Number(row.Caught), 0, row.Occasion, CatchInk)),
            .. rows.Select(row => Write(Show.Number(row.Released), row.Occasion, end, ReleaseInk)),
            .. population.TrellisCells.Where(cell => cell.To < end)
                .Select(cell => Write(Show.Number(cell.Last ?? cell.All), cell.From, cell.To, Ink.Black)),
        ];
        var counting = population.TrellisCells[0].Last is null ? "under every mark" : "under the latest mark only";
        var cut = population.Occasions.Count > rows.Count ? $" Only the first {rows.Count} occasions are drawn." : "";
        return new Chart(
            new Axis("") { IsHidden = true, Minimum = 0, Maximum = end },
            new Axis("") { IsHidden = true, Minimum = -end, Maximum = 0.6 },
            marks)
        {
            Caption = "Times run along the top, catches down the left edge and releases down the right. Where the "
                + "lines of two times cross are the animals marked at the first and caught at the second, "
                + $"{counting}.{cut}",
        };
    }

    private static (double X, double Y) Place(int from, int to) => ((from + to) / 2.0, from - to);

    private static Words Write(string text, int from, int to, Ink ink) =>
        new(text, Place(from, to).X, Place(from, to).Y) { Ink = ink };

    private static ChartPoint[] Link((double X, double Y) top, (double X, double Y) foot)
    {
        ChartPoint At(double share) => new(top.X + share * (foot.X - top.X), top.Y + share * (foot.Y - top.Y));
        return [At(Gap), At(1 - Gap), default];
    }
}
