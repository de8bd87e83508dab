using PopEco.Tables;
using static PopEco.Tests.Tables.Reading;
using static PopEco.Tests.Tables.Workbook;

namespace PopEco.Tests.Tables;

public sealed class WorkbookTests
{
    private static readonly byte[] FourSheets = Of(
        ("Old", "hidden", Rows(Text("n"), Number("1"))),
        ("Cover", "visible", Rows(Text("Survey"), Text("Made in spring"))),
        ("May", "visible", Rows(Text("n"), Number("2"))),
        ("June", "visible", Rows(Text("n"), Number("3"))));

    [Theory]
    [InlineData(null, "May", 2)]
    [InlineData("june", "June", 3)]
    [InlineData("3", "June", 3)]
    [InlineData("Old", "Old", 1)]
    public void The_first_visible_table_is_read_unless_a_sheet_is_named(string? given, string sheet, double count)
    {
        var table = Read(FourSheets, new() { Sheet = given });

        Assert.Equal(sheet, table.Layout.Sheet);
        Assert.Equal(["Cover", "May", "June"], table.Layout.Sheets);
        Assert.Equal([count], table.Numbers("n"));
    }

    [Fact]
    public void An_unknown_sheet_is_refused_with_those_there_are() =>
        Assert.Contains("\"Cover\", \"May\", \"June\"", Refusal(() => Read(FourSheets, new() { Sheet = "July" })));

    [Fact]
    public void Stored_numbers_keep_their_value_beside_texts_with_decimal_commas()
    {
        var table = Read(Of(Rows(Text("x"), Number("1.234"), Text("0,5"), Number("2.5E-30"), Number("-0.1"))));

        Assert.Equal([1.234, 0.5, 2.5e-30, -0.1], table.Numbers("x"));
    }

    [Fact]
    public void Formats_give_dates_and_leading_zeros()
    {
        // Day 45430 of Excel's calendar is 18 May 2024.
        var table = Read(Of(
            Rows("", Text("ch") + Text("date"), Number("11", ZerosStyle) + Number("45430.25", DateStyle))));

        Assert.Equal("0011", table.Named("ch").Text(0));
        Assert.Equal(new DateTime(2024, 5, 18, 6, 0, 0), table.Named("date").Date(0));
        Assert.Equal(2, table.Layout.HeaderRow);
    }

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c><f>1+1</f></c>", "without its result")]
    [InlineData("<c><f>1+1</f><v/></c>", "without its result")]
    public void A_last_cell_without_a_value_is_not_taken_for_empty(string cell, string message)
    {
        var table = Read(Of(Rows(Text("n"), "<c><f>1+1</f><v>2</v></c>", "<c t='str'><f>T(1)</f><v></v></c>", cell)));

        Assert.Equal((2, null), (table.Named("n").Number(0), table.Named("n").Number(1)));
        Assert.Contains(message, Refusal(() => table.Named("n").Number(2)));
    }

    [Fact]
    public void Of_two_rows_of_headers_the_lower_is_read()
    {
        var rows = Rows(
            Text("plot") + Text("larvae"),
            "<c/>" + Text("small") + Text("large"),
            Number("7") + Number("1") + Number("2"),
            "<c/>" + Number("3") + Number("4"));
        var table = Read(Of(
            rows + "<mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='B1:C1'/>"
            + "<mergeCell ref='A3:A4'/></mergeCells>"));

        Assert.Equal("plot|small|large / 7|1|2 / 7|3|4", table.Shown());
        Assert.Equal("rows-above-table merged-numbers", table.Codes());
    }

    [Fact]
    public void A_merged_header_belongs_to_each_of_its_columns()
    {
        var rows = Rows(Text("plot") + Text("n"), Text("a") + Number("1") + Number("2"));

        Assert.Equal("plot|n|n / a|1|2", Read(Of(rows + "<mergeCells><mergeCell ref='B1:C1'/></mergeCells>")).Shown());
    }

    [Fact]
    public void Other_archives_are_named()
    {
        Assert.Contains("OpenDocument", Refusal(() => Read(Zip(("content.xml", "<a/>")))));
        Assert.Contains("zip archive", Refusal(() => Read(Zip(("counts.csv", "n\n1")))));
        Assert.Contains("damaged", Refusal(() => Read(FourSheets[..200])));
    }

    [Fact]
    public void A_password_is_named_as_the_cause()
    {
        // The third record of the workbook's stream is made a FILEPASS record, with a key that fits no default.
        var content = File.ReadAllBytes(Repository.TestData("saved/old-format-simulated.xls"));
        (content[538], content[544], content[546]) = (0x2F, 1, 1);

        Assert.Contains("password", Refusal(() => Read(content)));
    }

    [Fact]
    public void An_old_workbook_is_read_with_a_warning_about_its_empty_cells()
    {
        var table = TableReader.ReadFile(Repository.TestData("saved/old-format-simulated.xls"));

        Assert.Equal("plant|larvae / p1|3 / p2| / p3|1.5", table.Shown());
        Assert.Equal(("Counts", "unseen-errors"), (table.Layout.Sheet, table.Codes()));
    }
}
