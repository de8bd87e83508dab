using PopEco.Tables;
using static PopEco.Tests.Tables.Reading;

namespace PopEco.Tests.Tables;

public sealed class LayoutTests
{
    private const string Plain = "plant|n / p1|3 / p2|4";

    [Theory]
    [InlineData("plant,n\rp1,3\rp2,4", "")]
    [InlineData("plant,n\r\r\np1,3\r\r\np2,4\r\r\n", "")]
    [InlineData("plant   n\n  p1   3 \n  p2\t4\n", "")]
    [InlineData("plant|n\np1|3\np2|4\n", "")]
    [InlineData("\"plant\", \"n\" \n \"p1\" , 3\r\n\"p2\", \"4\"\r\n", "")]
    [InlineData("\n\n,plant,,n,\n,p1,,3,\n,,,,\n  \n,p2,,4,\n,,,,\n", "")]
    [InlineData("plant,n\np1,3,\np2,4\n", "")]
    [InlineData("Survey\n\nplant,n\np1,3\np2,4\n", "")]
    [InlineData("Survey, May\nBy A, B\nplant;n\np1;3\np2;4\n", "")]
    [InlineData("Survey\n2024\nplant,n\np1,3\np2,4\n", "rows-above-table")]
    [InlineData("# Made: today, at noon\n# Source: here\nplant,n\np1,3\np2,4\n", "")]
    [InlineData("Site,North\nYear,2024\n\nplant,n\np1,3\np2,4\n", "rows-above-table")]
    [InlineData("plant,n\np1,3\np2,4\nCounted after the rain\n", "")]
    [InlineData("plant,n\np1,3\np2,4\n※雨天\n", "")]
    [InlineData("plant,n\np1,3\np2,4\n\nTOTAL:,7\n\nSource: our own\n", "total-row")]
    [InlineData("```csv\nplant,n\np1,3\np2,4\n```\n", "")]
    [InlineData("plant,n\n-,（頭）\np1,3\np2,4\n", "units-row")]
    [InlineData("plant,n\np1,3\nplant,n\np2,4\n", "repeated-header")]
    [InlineData("plant,n\np1,3\n\nplant,n\np2,4\n", "repeated-header")]
    public void What_surrounds_a_table_does_not_change_it(string text, string warnings)
    {
        var table = Read(text);

        Assert.Equal(Plain, table.Shown());
        Assert.Equal(warnings, table.Codes());
    }

    [Theory]
    [InlineData("plant,n\np1,3\np2,\n", "plant|n / p1|3 / p2|", "")]
    [InlineData("plant,n\np1,3\n\np2\n", "plant|n / p1|3 / p2|", "")]
    [InlineData("plant,n\np1,dead\np2,3\np3,4\n", "plant|n / p1|dead / p2|3 / p3|4", "")]
    [InlineData("plant,n\np1,\np2,\np3,4\n", "plant|n / p1| / p2| / p3|4", "")]
    [InlineData("n\n1\n\n2\n\n", "n / 1 /  / 2", "")]
    [InlineData("\"n\"\n1\n\n2\n", "n / 1 /  / 2", "")]
    [InlineData("n\ndead\n1\n2\nlost\n", "n / dead / 1 / 2 / lost", "")]
    [InlineData("larvae per plant\ndead\n1\n2\n", "dead / 1 / 2", "rows-above-table")]
    [InlineData("Survey, May\n\nn\n1\n2\n", "n / 1 / 2", "")]
    [InlineData("NA\n1\n2\n", "column 1 / NA / 1 / 2", "")]
    [InlineData("12?\n1\n2\n", "column 1 / 12? / 1 / 2", "")]
    [InlineData("weight\n1,5\n2,25\n", "weight / 1,5 / 2,25", "")]
    [InlineData("1,5\n2\n2,25\n", "column 1 / 1,5 / 2 / 2,25", "")]
    [InlineData("x,y\n1,5\n2,25\n", "x|y / 1|5 / 2|25", "")]
    [InlineData("x y\n1,5 2\n2,25 3\n", "x|y / 1,5|2 / 2,25|3", "")]
    [InlineData("plot,n\nplot 1,5\nplot 2,25\n", "plot|n / plot 1|5 / plot 2|25", "")]
    [InlineData("species\nPieris rapae\nPieris napi\n", "species / Pieris rapae / Pieris napi", "")]
    [InlineData("n\n1 234\n2 500\n", "n / 1 234 / 2 500", "")]
    [InlineData("site,2020,2021\na,1,2\nb,3,4\n", "site|2020|2021 / a|1|2 / b|3|4", "")]
    [InlineData("Survey\nsite,2020,2021\na,1,2\nb,3,4\n", "site|2020|2021 / a|1|2 / b|3|4", "")]
    [InlineData("2020,2021,2022\n1,2,9\n3,4,0\n", "2020|2021|2022 / 1|2|9 / 3|4|0", "")]
    [InlineData("species,1,2,3\nant,5,0,1\n", "species|1|2|3 / ant|5|0|1", "")]
    [InlineData(",12,7\nant,5,0\n", "column 1|12|7 / ant|5|0", "")]
    [InlineData("plot,2024-05-01\na,5\n", "plot|2024-05-01 / a|5", "")]
    [InlineData("p1,3\np2,4\n", "column 1|column 2 / p1|3 / p2|4", "no-header")]
    [InlineData("5;3\n1;4\n", "column 1|column 2 / 5|3 / 1|4", "no-header")]
    [InlineData("\"\",\"n\"\n\"1\",3\n\"2\",4\n", "column 1|n / 1|3 / 2|4", "")]
    [InlineData("\"n\"\n\"1\" 3\n\"2\" 4\n", "column 1|n / 1|3 / 2|4", "")]
    [InlineData("\"a b\" \"n\"\n\"1\" \"x y\" 3\n\"2\" \"\" 4\n", "column 1|a b|n / 1|x y|3 / 2||4", "")]
    [InlineData("a\tb\nr1\t1\t3\nr2\t2\t4\n", "column 1|a|b / r1|1|3 / r2|2|4", "row-names")]
    [InlineData("pot,n\n5\" pot,3\n6\" pot,4\n", "pot|n / 5\" pot|3 / 6\" pot|4", "")]
    [InlineData("a,n\n#1,\"3\"\n\"x \"\"y\"\"\nz\",4\n", "a|n / #1|3 / x \"y\"\nz|4", "")]
    [InlineData("a,n,b\nx,1,\"\ny,2,\"\n", "a|n|b / x|1|y,2,", "rows-in-cell")]
    [InlineData("a,n\nx,1,wet\ny,2\n", "a|n|column 3 / x|1|wet / y|2|", "extra-cells")]
    [InlineData("a,n\nx,1\ny,3\nmean,2\n", "a|n / x|1 / y|3 / mean|2", "summary-rows")]
    [InlineData("a,n\nx,1\ny,3\nz,2\n\nSD,1\n", "a|n / x|1 / y|3 / z|2 / SD|1", "rows-set-apart")]
    [InlineData("a,n\nx,1\n小計,1\n合計,1\n", "a|n / x|1 / 小計|1", "total-row summary-rows")]
    [InlineData("a,n\nsum,1\nwin,3\nsum,2\n", "a|n / sum|1 / win|3 / sum|2", "summary-rows")]
    public void No_row_of_data_is_lost_or_invented(string text, string expected, string warnings)
    {
        var table = Read(text);

        Assert.Equal(expected, table.Shown());
        Assert.Equal(warnings, table.Codes());
    }

    [Theory]
    [InlineData("trap,n\nt1,950\nt2,1,234\n", "row 3 has 3 cells")]
    [InlineData("trap,w\nt1,1,5\nt2,2,25\n", "row 2 has 3 cells")]
    [InlineData("trap,n,notes\nt1,950,wet\nt2,1,234,\n", "row 3 has 4 cells")]
    [InlineData("Survey of 2024\nplant n\np1 3\np2 4\n", "--header-row")]
    [InlineData("a b c\n1 2 3\n4 5\n", "row 3 has 2 cells")]
    [InlineData("a,n\n\"x,1\n\"y\",2\n", "row 2: a quote")]
    [InlineData("1,5\n2,25\n", "--decimal")]
    [InlineData("species,12,7\nant,5,0\n", "--header-row 1")]
    [InlineData("101;102;103\n5;0;2\n", "--header-row 1")]
    [InlineData("2024\n5\n0\n", "--header-row 1")]
    [InlineData("plant,n\n", "holds no table")]
    [InlineData("\n ,\n", "holds no table")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("<html><table>", "HTML")]
    [InlineData("abcdefghijklmnopqrstuvwxyz\0", "binary")]
    public void What_may_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(() => Read(text)));

    [Fact]
    public void Options_settle_the_layout()
    {
        Assert.Equal("101|102|103 / 5|0|2", Read("101;102;103\n5;0;2\n", new() { HeaderRow = 1 }).Shown());
        Assert.Equal("column 1 / 2024 / 5", Read("2024\n5\n", new() { HeaderRow = 0 }).Shown());
        Assert.Equal(Plain, Read("a,b\n1,2\nplant,n\np1,3\np2,4", new() { HeaderRow = 3 }).Shown());
        Assert.Equal(Plain, Read("plant:n\np1:3\np2:4", new() { Delimiter = ':' }).Shown());
        Assert.Equal([1.5, 2.25], Read("1,5\n2,25\n", new() { DecimalMark = ',' }).Numbers("column 1"));
        Assert.Contains("row 9 is empty", Refusal(() => Read("a\n1", new() { HeaderRow = 9 })));
    }

    [Theory]
    [InlineData("Survey\n\nplant,n\np1,3\n\np2,4\n", 6)]
    [InlineData("\n\n\"plant\",n\n\"p\n1\",3\n\np2,4\n", 6)]
    [InlineData("sep=;\nplant;n\np1;3\np2;4\n", 3)]
    public void Rows_are_numbered_as_in_a_spreadsheet(string text, int row) =>
        Assert.Equal(new CellPlace("t.csv", row, "n"), Read(text).Named("n").Place(1));

    [Fact]
    public void Row_numbers_written_by_R_are_not_a_number_column() => Assert.Equal(
        [ColumnKind.Text, ColumnKind.Number],
        Read(",n\n1,3\n2,4\n").Columns.Select(column => column.Kind));

    [Fact]
    public void Transposing_handles_both_totals_and_keeps_the_places()
    {
        var table = Read(
            "Survey\nspecies,meadow,wood,Total\nant,5,1,6\n\nbee,3,x,3\n合計,8,1,9\n", new() { Transpose = true });

        Assert.Equal("species|ant|bee|合計 / meadow|5|3|8 / wood|1|x|1", table.Shown());
        Assert.Equal("total-row", table.Codes());
        Assert.True(table.Columns[^1].IsHeadedTotal);
        Assert.Equal(new CellPlace("t.csv", 5, "wood"), table.Named("bee").Place(1));
    }

    [Theory]
    [InlineData("count,0,1,2\nfrequency,70,38,17\n", "count|frequency / 0|70 / 1|38 / 2|17")]
    [InlineData("count,5,1,2\n", "count / 5 / 1 / 2")]
    [InlineData("5,1,2\n", "column 1 / 5 / 1 / 2")]
    public void Variables_may_lie_in_rows(string text, string expected) =>
        Assert.Equal(expected, Read(text, new() { Transpose = true }).Shown());

    [Fact]
    public void A_repeated_header_is_refused_only_when_named()
    {
        var table = Read("a,a,N,n\n1,2,3,4\n");

        Assert.Equal([4], table.Numbers("n"));
        Assert.Contains("repeated", Refusal(() => table.Find("a")));
    }

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        Assert.Contains("50,000 columns", Refusal(() => Read(string.Join(',', Enumerable.Repeat("a", 50_001)))));
        Assert.Contains("row 2, column 1: the cell is longer", Refusal(() => Read("a\n" + new string('x', 32_768))));
        Assert.Contains("000 cells", Refusal(() => Read($"a{new string(',', 40_000)}b{new string('\n', 9000)}1,2")));
        Assert.Contains("20,000,000 rows", Refusal(() => Read("a" + new string('\n', 20_000_000) + "1")));
    }
}
