namespace PopEco.Tables;

/// <summary>The first filled rows of a grid, from which its header is judged. They are counted from 0.</summary>
internal sealed class Preview
{
    private const int MostRows = 120;

    private readonly List<int> rows = [];
    private readonly List<List<int>> filled = [];

    public Preview(Grid grid)
    {
        Grid = grid;
        for (var row = 0; row < grid.RowCount && rows.Count < MostRows; row++)
        {
            if (!grid.IsBlank(row))
            {
                rows.Add(row);
                filled.Add(grid.Filled(row));
            }
        }
    }

    public Grid Grid { get; }

    public int Count => rows.Count;

    /// <summary>The row in the grid.</summary>
    public int Row(int index) => rows[index];

    public List<int> Filled(int index) => filled[index];

    public int Width(int index) => filled[index].Count;

    public string FirstText(int index) => Grid.TextAt(rows[index], filled[index][0]);

    public bool FollowsBlank(int index) => index > 0 && rows[index] > rows[index - 1] + 1;

    public bool HasValue(int index) => filled[index].Exists(column => Grid.HoldsValue(rows[index], column));

    /// <summary>Numbers or dates, if they are half or more of a column below a row; otherwise text.</summary>
    public CellKind KindBelow(int index, int column)
    {
        int numbers = 0, dates = 0, texts = 0;
        for (var below = index + 1; below < Count; below++)
        {
            var kind = Grid.KindAt(rows[below], column);
            numbers += kind == CellKind.Number ? 1 : 0;
            dates += kind == CellKind.Date ? 1 : 0;
            texts += kind == CellKind.Text ? 1 : 0;
        }

        return numbers + dates < Math.Max(texts, 1) ? CellKind.Text
            : numbers >= dates ? CellKind.Number
            : CellKind.Date;
    }

    /// <summary>Whether some cell of the row is a name standing over a column of numbers or dates.</summary>
    public bool NamesValues(int index) => filled[index].Exists(column => Grid.KindAt(rows[index], column) switch
    {
        CellKind.Text => KindBelow(index, column) != CellKind.Text && !IsMarkedNumber(Grid.TextAt(rows[index], column)),
        CellKind.Date => KindBelow(index, column) == CellKind.Number,
        _ => false,
    });

    /// <summary>Whether a text is a number with a doubt or a bound attached, such as "12?" or "10+".</summary>
    public static bool IsMarkedNumber(string text) =>
        NumberSyntax.Read(Folding.Label(text).Trim('?', '+', '*', '<', '>', '~', '(', ')')) is not null;
}
