using System.Text;
using PopEco.Cli;
using PopEco.Reports;

namespace PopEco.Tests.Cli;

public sealed class OutputFileTests : IDisposable
{
    private const string Counts = "count\n0\n1\n2\n9\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("report.html", "<!DOCTYPE html>")]
    [InlineData("report.json", "{")]
    [InlineData("report.md", "# ")]
    [InlineData("report.XLSX", "PK")]
    [InlineData("table.csv", "count,observed")]
    [InlineData("figure.svg", "<?xml")]
    [InlineData("figure.png", "\u0089PNG")]
    [InlineData("figure.pdf", "%PDF")]
    public void The_ending_picks_the_form(string name, string signature)
    {
        var outcome = Popeco.Run(["pattern", "indices", "--example", "--out", folder[name]], []);

        Needs.Installed(!outcome.Error.Contains("No font"), "a font for PNG and PDF");
        Assert.Contains("aggregated", outcome.Succeeded());
        Assert.StartsWith(signature, Encoding.Latin1.GetString(File.ReadAllBytes(folder[name])));
    }

    [Fact]
    public void An_output_never_overwrites_the_input_however_it_is_named()
    {
        var input = folder.Write("counts.csv", Counts);
        var roundabout = Path.Combine(folder.Root, "..", Path.GetFileName(folder.Root), "counts.csv");

        Popeco.Run(["pattern", "indices", input, "--out", roundabout], []).Refused(2, "overwrite");
        Popeco.Run(["pattern", "indices", "-", "--out", input], Encoding.UTF8.GetBytes(Counts)).Refused(2, "overwrite");

        Assert.Equal(Counts, File.ReadAllText(input));
    }

    [Fact]
    public void When_one_output_fails_none_is_written_and_older_files_stay()
    {
        var older = folder.Write("report.html", "older");

        Popeco.Run(["life", "ages", Repository.Example(
            "hare-ages.csv"), "--out", older, "--table", "groups", "--out", folder["groups.csv"]], [])
            .Refused(1, "no table \"groups\"");

        Assert.Equal(["report.html"], folder.Names);
        Assert.Equal("older", File.ReadAllText(older));
    }

    [Fact]
    public void A_write_that_breaks_off_leaves_nothing()
    {
        static void BreakOff(Stream stream)
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }

        Assert.Contains(
            "No space", Assert.Throws<OutputException>(() => new StagedFile(folder["a.csv"], BreakOff)).Message);
        Assert.Empty(folder.Names);
    }

    [Fact]
    public void An_absent_folder_is_named_before_any_work() =>
        Popeco.Run(["pattern", "indices", "--example", "--out", folder["absent/report.html"]], []).Refused(1, "absent");

    [Fact]
    public void A_stopped_run_writes_nothing()
    {
        Popeco.Run(["pattern", "indices", "--example", "--out", folder["report.html"]], [], new CancellationToken(
            canceled: true))
            .Refused(130, "stopped");

        Assert.Empty(folder.Names);
    }

    [Fact]
    public async Task Progress_is_shown_to_a_terminal_and_then_wiped()
    {
        using var error = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, Stream.Null, error) { ShowsProgress = true };

        using (var progress = new ProgressLine(terminal, patience: TimeSpan.Zero))
        {
            progress.Report(0.4);
            for (var waits = 0; waits < 600 && !Encoding.UTF8.GetString(error.ToArray()).Contains("40%"); waits++)
            {
                await Task.Delay(50);
            }
        }

        Assert.Matches(@"Working: \d+ s, 40%[^\r]*\r\r +\r$", Encoding.UTF8.GetString(error.ToArray()));
    }
}
