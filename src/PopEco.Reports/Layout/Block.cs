using PopEco.Reports.Charts;

namespace PopEco.Reports.Layout;

/// <summary>
/// A piece of a report as people read it. Text, Markdown and HTML each draw the same blocks their own way.
/// </summary>
internal abstract record Block;

/// <summary>A heading; depth 1 is the title.</summary>
internal sealed record Heading(string Text, int Depth) : Block;

internal sealed record Paragraph(string Text, Emphasis Emphasis = Emphasis.Plain) : Block;

internal enum Emphasis
{
    Plain,
    Answer,
    Small,
}

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Terms, such as options, each with its meaning beside it.</summary>
internal sealed record Definitions(IReadOnlyList<(string Term, string Meaning)> Items) : Block;

internal sealed record Cautions(IReadOnlyList<Warning> Warnings) : Block;

/// <summary>A command to copy, never wrapped.</summary>
internal sealed record Code(string Text) : Block;

/// <summary>A table whose cells are ready to print.</summary>
internal sealed record Grid(IReadOnlyList<GridColumn> Columns) : Block
{
    /// <summary>The key of the table that this shows, if there is one to copy.</summary>
    public string? Key { get; init; }

    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;
}

/// <summary>A column of printed cells. An interval stays beside the column before it.</summary>
internal sealed record GridColumn(
    string Heading, IReadOnlyList<string> Cells, bool IsText = false, bool IsInterval = false);

/// <summary>A chart, with its key and, if it belongs to one group, that group's position.</summary>
internal sealed record Figure(TitledChart Chart, string Key, int? Group = null) : Block;

/// <summary>A sheet to print and fill in. Its empty cells are for writing in.</summary>
internal sealed record Form(string Title, IReadOnlyList<string> Instructions, Grid Grid) : Block
{
    /// <summary>What whoever fills it in notes at its head.</summary>
    public static IReadOnlyList<string> Blanks => ["Site", "Date", "Observer"];
}

/// <summary>Blocks that a page shows only on request.</summary>
internal sealed record Folded(string Summary, IReadOnlyList<Block> Blocks) : Block;
