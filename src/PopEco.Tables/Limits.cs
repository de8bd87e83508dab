using System.Globalization;

namespace PopEco.Tables;

/// <summary>Sizes well above real use, past which a file is refused before it can exhaust the memory.</summary>
internal static class Limits
{
    public const int FileBytes = 400 * Megabyte;
    public const int UnpackedBytes = 1000 * Megabyte;
    public const int SharedTextBytes = 150 * Megabyte;
    public const int Rows = 20_000_000;
    public const int Columns = 50_000;
    public const int Cells = 50_000_000;
    public const int CellLength = 32_767;
    public const int DifferentTexts = 4_000_000;

    /// <summary>Rows times columns, blank columns included: these cost no memory, but time.</summary>
    public const long Extent = 4L * Cells;

    private const int Megabyte = 1_000_000;

    public static TableException Passed(string name, int limit, string what) => new(
        string.Create(CultureInfo.InvariantCulture, $"{name} has more than {limit:N0} {what}, which is the limit. ")
        + "Split it, or remove the rows and columns that the analysis does not need.");

    public static TableException TooManyCells(string name) => Passed(name, Cells, "cells (rows times columns)");

    public static TableException PassedBytes(string name, int limit, string what) =>
        Passed(name, limit / Megabyte, $"MB {what}");

    public static TableException LongCell(string name, int row, int column) => new(
        $"{name}, row {row + 1}, column {column + 1}: the cell is longer than {CellLength} characters, which is the "
        + "limit. Shorten it, or give --delimiter if the row was not split into its cells.");
}
