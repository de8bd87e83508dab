using PopEco.Analyses;

namespace PopEco.Tests.Cli;

public class CommandLineTests
{
    [Fact]
    public void Bare_popeco_lists_the_topics_by_their_questions()
    {
        var text = Popeco.Run("").Succeeded();

        Assert.All(Catalog.Topics, topic => Assert.Contains(topic.Question, text));
    }

    [Fact]
    public void The_version_is_that_of_the_build() =>
        Assert.Matches(@"^popeco \d+\.\d+\.\d+\n$", Popeco.Run("--version").Succeeded());

    [Fact]
    public void Help_shows_the_columns_and_rows_of_the_example()
    {
        var help = Popeco.Run("life table --help").Succeeded();

        Assert.All(["--age COL", "Nopporo,0,121", "survivorship", "--by"], text => Assert.Contains(text, help));
    }

    [Theory]
    [InlineData("lief table", 2, "popeco life?")]
    [InlineData("life tabel", 2, "popeco life table?")]
    [InlineData("life indices", 2, "popeco pattern indices?")]
    [InlineData("life table --example --radx 10", 2, "--radix?")]
    [InlineData("life table --radx=10", 2, "--radix?")]
    [InlineData("life table --example --from standng", 2, "standing?")]
    [InlineData("life table --example --table lif", 2, "life?")]
    [InlineData("life ages examples/hare-ages.csv --compare localty", 1, "\"locality\"?")]
    [InlineData("life ages examples/hare-ages.csv --where locality=Noporo", 1, "\"Nopporo\"?")]
    public void A_slip_gets_the_nearest_match(string command, int status, string suggestion) =>
        Popeco.Run(command).Refused(status, "Did you mean", suggestion);

    [Theory]
    [InlineData("--level 95", "below 1")]
    [InlineData("--level 0,9", "point")]
    [InlineData("--level NaN", "--level")]
    [InlineData("--level", "needs a value")]
    [InlineData("--level --seed 3", "needs a value")]
    [InlineData("--seed 1 --seed 2", "twice")]
    [InlineData("--resamples 1e9", "--resamples")]
    [InlineData("--where north", "COL=VALUE")]
    [InlineData("--out report.docx", ".html")]
    [InlineData("--chart histogram", "--out")]
    [InlineData("mine.csv", "not both")]
    [InlineData("a.csv b.csv", "left over")]
    public void A_wrong_command_is_status_2(string words, string says) =>
        Popeco.Run($"pattern indices --example {words}").Refused(2, says);

    [Theory]
    [InlineData("absent.csv")]
    [InlineData("@absent.csv")]
    public void An_absent_file_is_status_1(string name) => Popeco.Run($"pattern indices {name}").Refused(1, name);

    [Fact]
    public void A_negative_value_is_not_taken_for_an_option() =>
        Assert.Contains("r = -0.1", Popeco.Result("life table --example --growth-rate -0.1 --resamples 20")
            .Warning("stationary-assumed"));

    [Fact]
    public void Options_given_beside_the_example_replace_those_that_they_clash_with()
    {
        var withBirths = Popeco.Result("life table --example --births 2000");
        var asDeaths = Popeco.Result("life table --example --from deaths");

        Near.Equal(1000 * 382 / 2000.0, withBirths.Numbers("life", "lx")[1]);
        Near.Equal(1000 * 178 / 560.0, asDeaths.Numbers("life", "lx")[1]);
    }

    [Fact]
    public void One_seed_gives_one_result_and_another_seed_another()
    {
        static double? Lower(int seed) =>
            Popeco.Result($"life table --example --growth-rate 0.1 --resamples 50 --seed {seed}")
                .Numbers("life", "ex_lower")[1];

        Assert.Equal(Lower(4), Lower(4));
        Assert.NotEqual(Lower(4), Lower(5));
    }

    [Fact]
    public void Examples_are_written_out_and_never_over_a_users_file()
    {
        using var folder = new ScratchFolder();
        folder.Write("hare-ages.csv", "mine");

        Popeco.Run(["examples", folder.Root], []).Succeeded();

        Assert.Equal("mine", File.ReadAllText(folder["hare-ages.csv"]));
        Assert.Equal(
            File.ReadAllBytes(Repository.Example("hare-sexes.csv")), File.ReadAllBytes(folder["hare-sexes.csv"]));
    }

    [Fact]
    public void Inspect_shows_what_was_detected_and_what_fits()
    {
        var result = Popeco.Result("inspect -", "Hares of 1975\n\nsite;age;count\nA;0;1,5\nB;1;\nB;2;7\n");

        Assert.Equal("semicolon", result.Finding("delimiter"));
        Assert.Equal("comma", result.Finding("decimal"));
        Assert.Equal(3, result.Estimate("header_row"));
        Assert.Equal(["text", "number", "number"], result.Texts("columns", "type"));
        Assert.Equal([0, 0, 1], result.Numbers("columns", "missing"));
        Assert.Equal([null, 0, 1.5], result.Numbers("columns", "minimum"));
        Assert.Equal(["life ages", "life table", "life project"], result.Texts("analyses", "analysis"));
    }

    [Fact]
    public void Inspect_names_a_cell_that_cannot_be_read() =>
        Assert.Contains(
            "row 3", Popeco.Result("inspect -", "plant,count\na,1\nb,12?\nc,3\n").Warning("unreadable-cells"));
}
