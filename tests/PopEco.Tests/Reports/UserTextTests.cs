using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using PopEco.Analyses.Running;
using PopEco.Tables;

namespace PopEco.Tests.Reports;

/// <summary>Labels that would be formulas or markup stay text in every output.</summary>
public sealed class UserTextTests : IDisposable
{
    private static readonly string[] Labels = ["=1+1", "<b>&amp;", "a|*b*", "x_{2}", "北海道の林", "@SUM(A1)"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void In_html()
    {
        var html = Encoding.UTF8.GetString(Written("report.html"));

        Assert.Contains("&lt;b&gt;&amp;amp;", html);
        Assert.DoesNotContain("<b>&", html);
        Assert.DoesNotMatch("<script|<link|src=|href=\"http", html);
    }

    [Fact]
    public void In_svg()
    {
        var svg = XElement.Parse(Encoding.UTF8.GetString(Written("figure.svg")));

        Assert.Subset(
            svg.Descendants().Select(element => element.Value.Replace("\u2060", "")).ToHashSet(), Labels.ToHashSet());
    }

    [Fact]
    public void In_markdown() =>
        Assert.All([@"a\|\*b\*", "&lt;b&gt;&amp;amp;"], text =>
            Assert.Contains(text, Encoding.UTF8.GetString(Written("report.md"))));

    [Fact]
    public void In_csv_which_is_marked_as_utf8_for_excel()
    {
        var csv = Encoding.UTF8.GetString(Written("table.csv"));

        Assert.StartsWith("\uFEFFsite,age", csv);
        Assert.All(["\n'=1+1,0,", "\n'@SUM(A1),0,", "\n北海道の林,0,"], text => Assert.Contains(text, csv));
    }

    [Fact]
    public void In_xlsx_whose_numbers_keep_every_digit()
    {
        var workbook = Written("report.xlsx");

        var life = TableReader.Read(workbook, "report.xlsx", new ReadOptions { Sheet = "life" });
        Assert.Equal(Labels, life.Columns[0].Labels.Labels);
        Assert.Equal(1 / 3.0, life.Find("lx")?.Number(1));
        using var zip = new ZipArchive(new MemoryStream(workbook));
        var sheets = zip.Entries.Where(entry => entry.FullName.Contains("worksheets/"))
            .Select(entry => XElement.Load(entry.Open()));
        Assert.DoesNotContain(sheets.Descendants(), element => element.Name.LocalName == "f");
    }

    [Fact]
    public void In_a_terminal_wide_characters_keep_the_columns_aligned_and_escapes_are_dropped()
    {
        var text = Popeco.Run(
            "life table - --from deaths --by site",
            "site,age,count\n北海道,0,5.5\n北海道,1,1\n\"ab\u001b[2Jc\",0,1\n").Succeeded();

        var rows = text.Split('\n').SkipWhile(line => !line.StartsWith("北海道", StringComparison.Ordinal)).Take(2)
            .ToList();
        Assert.DoesNotContain('\u001b', text);

        // Three characters that take six columns put the same cell three characters earlier in the line.
        Assert.Equal(rows[1].IndexOf("one-class", StringComparison.Ordinal) - 3, rows[0].IndexOf(
            "not-counts", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("hare-ages.csv", false, "hare-ages.csv")]
    [InlineData("幼虫数", false, "幼虫数")]
    [InlineData("my file; rm $HOME", false, "'my file; rm $HOME'")]
    [InlineData("it's", false, @"'it'\''s'")]
    [InlineData("", false, "''")]
    [InlineData("my file & more", true, "\"my file & more\"")]
    [InlineData("it's $5", true, "'it''s $5'")]
    public void In_a_command(string word, bool forWindows, string quoted) =>
        Assert.Equal(quoted, CommandText.Quote(word, forWindows));

    [Fact]
    public void No_output_depends_on_the_culture()
    {
        string[] names = ["report.json", "report.html", "table.csv", "report.txt"];
        var usual = Array.ConvertAll(names, Written);
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");

        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal(usual, Array.ConvertAll(names, Written));
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    private byte[] Written(string name)
    {
        var table = "site,age,count\n" + string.Concat(Labels.Select(label => $"{label},0,6\n{label},1,3\n"));
        Popeco.Run(
            ["life", "table", "-", "--from", "deaths", "--by", "site", "--out", folder[name]],
            Encoding.UTF8.GetBytes(table)).Succeeded();
        return File.ReadAllBytes(folder[name]);
    }
}
