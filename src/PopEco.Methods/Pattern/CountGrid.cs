using System.Globalization;

namespace PopEco.Methods.Pattern;

/// <summary>Counts in contiguous cells of one size. Cells may be lacking.</summary>
public sealed class CountGrid
{
    private const int FewestCells = 4;
    private const int FewestIndividuals = 5;

    private CountGrid(GridAxis x, GridAxis y, Dictionary<(int Column, int Row), double> counts) =>
        (X, Y, Counts, Total) = (x, y, counts, counts.Values.Sum());

    /// <summary>The number of cells that were counted.</summary>
    internal int Cells => Counts.Count;

    /// <summary>The individuals in them.</summary>
    internal double Total { get; }

    internal GridAxis X { get; }

    internal GridAxis Y { get; }

    internal IReadOnlyDictionary<(int Column, int Row), double> Counts { get; }

    /// <summary>
    /// Lays cells out. A cell is as wide as the least gap between x values, or 1 if they are all alike; and likewise
    /// as high.
    /// </summary>
    /// <exception cref="UnsuitableDataException">
    /// A position is repeated or off the lattice, or there are fewer than four cells or five individuals.
    /// </exception>
    public static CountGrid Of(IReadOnlyList<GridCell> cells)
    {
        var x = GridAxis.Of(cells.Select(cell => cell.X), "x");
        var y = GridAxis.Of(cells.Select(cell => cell.Y), "y");
        var positions = new HashSet<(int, int)>(cells.Count);
        var counts = new Dictionary<(int Column, int Row), double>(cells.Count);
        foreach (var (index, cell) in cells.Index())
        {
            var position = (x.IndexOf(cell.X, index), y.IndexOf(cell.Y, index));
            if (!positions.Add(position))
            {
                var place = y.Length > 1 ? $"x = {Text(cell.X)}, y = {Text(cell.Y)}" : $"x = {Text(cell.X)}";
                throw new UnsuitableDataException(
                    $"The cell at {place} is given twice. Give each cell once, and analyse each plot or species apart.")
                { Index = index, Setting = y.Length > 1 ? null : "y" };
            }

            if (cell.Count is { } count)
            {
                Require.Count(count, nameof(cells));
                counts[position] = count;
            }
        }

        return Checked(new CountGrid(x, y, counts));
    }

    private static CountGrid Checked(CountGrid grid) => grid switch
    {
        { Cells: < FewestCells } or { Total: < FewestIndividuals } => throw new UnsuitableDataException(
            $"A grid needs at least {FewestCells} cells and {FewestIndividuals} individuals, "
            + $"and this one has {grid.Cells} and {Text(grid.Total)}."),
        { Total: > Require.LargestCount } => throw new UnsuitableDataException(
            "The counts add up to more individuals than can be counted exactly."),
        _ => grid,
    };

    private static string Text(double number) => number.ToString("G12", CultureInfo.InvariantCulture);
}
