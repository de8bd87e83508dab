using System.Globalization;

namespace PopEco.Tables;

/// <summary>A column of a table. Any cell can be read as text; rows count from 0.</summary>
public sealed class Column
{
    private readonly Cell[] cells;
    private readonly TextPool texts;
    private readonly Func<int, CellPlace> placeOf;
    private readonly Lazy<ColumnKind> kind;
    private readonly Lazy<LabelCodes> labels;

    internal Column(string header, Cell[] cells, TextPool texts, Func<int, CellPlace> placeOf)
    {
        Header = header;
        HeaderKey = Folding.HeaderKey(header);
        this.cells = cells;
        this.texts = texts;
        this.placeOf = placeOf;
        kind = new(DetectKind);
        labels = new(CodeLabels);
    }

    /// <summary>The header as written.</summary>
    public string Header { get; }

    /// <summary>What most of the filled cells hold.</summary>
    public ColumnKind Kind => kind.Value;

    internal string HeaderKey { get; }

    /// <summary>Whether the header is a word for a total, as in the last column of a wide table.</summary>
    internal bool IsHeadedTotal => HeaderKey is "total" or "sum" or "計" or "合計" or "総計";

    internal LabelCodes Labels => labels.Value;

    /// <summary>Where a cell lies in the file.</summary>
    public CellPlace Place(int row) => placeOf(row);

    /// <summary>A cell as written, so "0011" keeps its zeros; empty for an empty cell.</summary>
    public string Text(int row) => texts.TextOf(cells[row]);

    /// <summary>A cell as a number; null for a missing value.</summary>
    /// <exception cref="TableException">The cell holds something else.</exception>
    public double? Number(int row) =>
        IsMissing(row) ? null : TryNumber(row, out var number) ? number : throw Unreadable(row, "a number");

    /// <summary>A cell as a date with its clock time; null for a missing value.</summary>
    /// <exception cref="TableException">The cell holds something else.</exception>
    public DateTime? Date(int row) =>
        IsMissing(row) ? null : TryDate(row, out var date) ? date : throw Unreadable(row, "a date");

    /// <summary>Whether nothing at all is written in the cell.</summary>
    internal bool IsEmpty(int row) => cells[row].IsEmpty;

    /// <summary>Whether the cell, read as a number or date, is a missing value.</summary>
    internal bool IsMissing(int row) => cells[row].IsEmpty;

    internal bool TryNumber(int row, out double number)
    {
        if (cells[row].IsPlainNumber)
        {
            number = cells[row].Number;
            return true;
        }

        return TryParseNumber(Text(row), out number);
    }

    /// <summary>Reads part of a cell, such as the 10 of "10+", as this file writes its numbers.</summary>
    internal bool TryParseNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, numberFormat, out number) && double.IsFinite(number);

    private readonly NumberFormatInfo numberFormat = NumberFormatInfo.InvariantInfo;

    private bool TryDate(int row, out DateTime date) => DateTime.TryParseExact(
        Text(row), ["yyyy-MM-dd", "yyyy-MM-dd HH:mm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out date);

    private TableException Unreadable(int row, string wanted) =>
        new($"{Place(row)}: \"{Text(row)}\" is not {wanted}. Correct the cell, or empty it if the value is missing.")
        {
            Place = Place(row),
        };

    private ColumnKind DetectKind()
    {
        int filled = 0, numbers = 0, dates = 0;
        for (var row = 0; row < cells.Length; row++)
        {
            if (IsMissing(row))
            {
                continue;
            }

            filled++;
            if (TryNumber(row, out _))
            {
                numbers++;
            }
            else if (TryDate(row, out _))
            {
                dates++;
            }
        }

        return filled == 0 ? ColumnKind.Empty
            : 2 * numbers >= filled ? ColumnKind.Number
            : 2 * dates >= filled ? ColumnKind.Date
            : ColumnKind.Text;
    }

    private LabelCodes CodeLabels()
    {
        var codes = new int[cells.Length];
        var codeOfCell = new Dictionary<ulong, int> { [default(Cell).Bits] = LabelCodes.Missing };
        var found = new List<string>();
        for (var row = 0; row < cells.Length; row++)
        {
            if (!codeOfCell.TryGetValue(cells[row].Bits, out codes[row]))
            {
                codes[row] = codeOfCell[cells[row].Bits] = found.Count;
                found.Add(Text(row));
            }
        }

        return new LabelCodes(codes, found);
    }
}
