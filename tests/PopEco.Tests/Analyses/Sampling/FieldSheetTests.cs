using System.Text.RegularExpressions;

namespace PopEco.Tests.Analyses.Sampling;

public partial class FieldSheetTests
{
    [Fact]
    public void Raw_counts_lead_to_both_sheets_by_the_printed_options_alone()
    {
        using var folder = new ScratchFolder();
        var report = Popeco.Run("pattern variance examples/beilschmiedia-quadrats.csv").Succeeded();
        var command = report.Split('\n').Single(line => line.StartsWith("  popeco sampling", StringComparison.Ordinal));
        var words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..];

        Popeco.Run([.. words, "--out", folder["estimate.html"]], []).Succeeded();
        Popeco.Run(
            ["sampling", "sequential", .. words[2..], "--limits", "2,4", "--out", folder["class.html"]],
            []).Succeeded();

        var (estimating, classing) = (Sheet(folder["estimate.html"]), Sheet(folder["class.html"]));
        Assert.Equal(Enumerable.Range(1, 200), Rows(estimating).Select(row => row.Unit));
        Assert.Equal(Enumerable.Range(1, 100), Rows(classing).Select(row => row.Unit));

        // Kuno's line for α = 0.8061 and β = 1.909 at 50 units: 1.8061/(0.0625 − 0.909/50) = 40.75.
        Assert.Equal("41", Rows(estimating)[49].Stop);
        Assert.Contains("0.8061", classing);
        Assert.DoesNotContain("That was assumed", classing);
        Assert.Contains("is wrongly called high", classing);
        Assert.Contains("<span>Site</span><span>Date</span>", classing);
    }

    [Fact]
    public void The_text_sheet_has_every_row_with_room_to_write_and_appears_once_for_all_groups()
    {
        var text = Popeco.Run("sampling sequential - --limits 1,2 --by field", "field,count\na,9\nb,0\n").Succeeded();

        Assert.Equal(
            100, text.Split('\n').Count(line => line.Contains("  ______  ______  ", StringComparison.Ordinal)));
        Assert.Contains("Site ___", text);
        Assert.Contains("That was assumed", text);
    }

    [Fact]
    public void Programs_get_the_sheet_without_its_empty_columns() => Assert.StartsWith(
        "n,to_1,from_2,to_2,from_3",
        Popeco.Run("sampling sequential --limits 1,2,5,9 --densities 1 --format csv").Succeeded());

    [Fact]
    public void Class_names_stay_text()
    {
        using var folder = new ScratchFolder();

        Popeco.Run(
            ["sampling", "sequential", "--limits", "1,2", "--names", "<i>,b", "--out", folder["s.html"]],
            []).Succeeded();

        Assert.Contains("&lt;i&gt;", Sheet(folder["s.html"]));
        Assert.DoesNotContain("<i>", File.ReadAllText(folder["s.html"]));
    }

    private static string Sheet(string path) =>
        File.ReadAllText(path).Split("<section class=\"sheet\">")[1].Split("</section>")[0];

    private static List<(int Unit, string Stop)> Rows(string sheet) =>
        [.. RowWithBlanks().Matches(sheet).Select(row => (int.Parse(row.Groups[1].Value, null), row.Groups[2].Value))];

    [GeneratedRegex(@"<tr><td>(\d+)</td><td></td><td></td><td>([^<]*)</td>")]
    private static partial Regex RowWithBlanks();
}
