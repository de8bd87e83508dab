namespace PopEco.Tables;

/// <summary>Settles what detection cannot. Whatever is left null is detected.</summary>
public sealed record ReadOptions
{
    /// <summary>The name, or the number from 1, of a workbook's sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>The name of a text file's encoding, such as "shift_jis".</summary>
    public string? Encoding { get; init; }

    /// <summary>What separates the cells of a text file; a space stands for runs of spaces.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal mark, a point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The row that holds the headers, from 1; 0 when there is none.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>Swaps rows and columns, so that the first column gives the headers.</summary>
    public bool Transpose { get; init; }
}
