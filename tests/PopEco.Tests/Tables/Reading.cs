using System.Text;
using PopEco.Tables;

namespace PopEco.Tests.Tables;

/// <summary>Short ways to read a table and look at it.</summary>
internal static class Reading
{
    public static Table Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Table Read(byte[] content, ReadOptions? options = null) =>
        TableReader.Read(content, "t.csv", options);

    public static string Refusal(Func<object?> read) => Assert.Throws<TableException>(read).Message;

    public static Column Named(this Table table, string header) => Assert.IsType<Column>(table.Find(header));

    public static double?[] Numbers(this Table table, string header) =>
        [.. Enumerable.Range(0, table.RowCount).Select(table.Named(header).Number)];

    /// <summary>The headers and cells on one line, such as "a|b / 1|2".</summary>
    public static string Shown(this Table table) => string.Join(
        " / ",
        Enumerable.Range(-1, table.RowCount + 1).Select(row =>
            string.Join('|', table.Columns.Select(column => row < 0 ? column.Header : column.Text(row)))));

    public static string Codes(this Table table) => string.Join(' ', table.Warnings.Select(warning => warning.Code));
}
