using PopEco.Tables;
using static PopEco.Tests.Tables.Reading;

namespace PopEco.Tests.Tables;

public sealed class SavedFileTests
{
    private static readonly double?[] Counts = [0, 3, 0, 12, 1, 0, 7, 0, 0, 2, 15, 0];

    private static Table Saved(string name, ReadOptions? options = null) =>
        TableReader.ReadFile(Repository.TestData($"saved/{name}"), options);

    [Theory]
    [InlineData("shift-jis-title-total.csv", "幼虫数", "Shift_JIS", ',', 3, "total-row")]
    [InlineData("euc-jp.csv", "個体数", "EUC-JP", ',', 1, "")]
    [InlineData("utf-16-tabs.txt", "larvae", "UTF-16", '\t', 1, "")]
    [InlineData("windows-1252-sep-line.csv", "œufs", "windows-1252", ';', 1, "")]
    [InlineData("hash-labels.csv", "larvae", "UTF-8", ',', 1, "")]
    [InlineData("no-header.txt", "column 1", "UTF-8", null, null, "")]
    [InlineData("note-below.csv", "larvae", "UTF-8", ',', 1, "")]
    public void Each_way_of_saving_gives_the_same_counts(
        string file, string header, string encoding, char? delimiter, int? headerRow, string warnings)
    {
        var table = Saved(file);

        Assert.Equal(Counts, table.Numbers(header));
        Assert.Equal(encoding, table.Layout.Encoding);
        Assert.Equal(delimiter, table.Layout.Delimiter);
        Assert.Equal(headerRow, table.Layout.HeaderRow);
        Assert.Equal(warnings, table.Codes());
    }

    [Fact]
    public void Titles_and_notes_are_reported()
    {
        Assert.Equal([new(1, "ニカメイチュウ幼虫調査")], Saved("shift-jis-title-total.csv").Layout.Titles);
        Assert.Equal([new(15, "Counted after rain")], Saved("note-below.csv").Layout.Notes);
    }

    [Fact]
    public void Last_rows_without_counts_stay_as_missing_values()
    {
        Assert.Equal([.. Counts, null, null, null], Saved("missing-marks.csv").Numbers("larvae"));
        Assert.Equal(Counts.Select(count => count == 0 ? null : count), Saved("blank-for-zero.csv").Numbers("larvae"));
    }

    [Fact]
    public void Commas_are_thousands_or_decimals_as_the_file_shows()
    {
        Assert.Equal([1680, 950, 12040, 310, 2200], Saved("thousands.csv").Numbers("aphids"));
        Assert.Equal([0.435, 1.25, 2.87, 9.5], Saved("decimal-commas.csv").Numbers("mean"));
        Assert.Equal([1234, 2500, 7125], Saved("ambiguous-comma.txt", new() { DecimalMark = '.' }).Numbers("aphids"));
        Assert.Equal([1.234, 2.5, 7.125], Saved("ambiguous-comma.txt", new() { DecimalMark = ',' }).Numbers("aphids"));
    }

    [Fact]
    public void A_merged_label_belongs_to_each_of_its_rows()
    {
        var table = Saved("merged-labels.xlsx");

        Assert.Equal([.. Counts, 4, 6], table.Numbers("larvae"));
        Assert.Equal([.. Enumerable.Repeat(0, 12), 1, 1], table.Named("field").Labels.Codes);
        Assert.Equal(4, table.Named("larvae").Place(0).Row);
    }

    [Fact]
    public void Species_in_rows_become_columns() => Assert.Equal(
        "species|ant|bee|fly / meadow|5|3|2 / wood|1|0|9",
        Saved("species-in-rows.csv", new() { Transpose = true }).Shown());

    [Theory]
    [InlineData("error-cell.xlsx", "larvae", "row 3, column \"larvae\": the cell holds the spreadsheet error")]
    [InlineData("doubtful-count.csv", "larvae", "row 3, column \"larvae\": \"12?\" is not a number")]
    [InlineData("ambiguous-comma.txt", "aphids", "may be 1234 or 1.234")]
    public void A_bad_cell_is_refused_only_when_it_is_read(string file, string header, string message)
    {
        var table = Saved(file);

        Assert.Equal(ColumnKind.Number, table.Named(header).Kind);
        Assert.DoesNotContain(Enumerable.Range(0, table.RowCount), table.Named(header).IsMissing);
        Assert.Contains(message, Refusal(() => table.Numbers(header)));
    }

    [Theory]
    [InlineData("unclosed-quote.csv", "row 3: a quote")]
    [InlineData("empty.csv", "empty.csv holds no table")]
    [InlineData("absent.csv", "no such file")]
    [InlineData("", "is a folder")]
    public void A_broken_file_is_refused(string file, string message) =>
        Assert.Contains(message, Refusal(() => Saved(file)));
}
