using PopEco.Analyses;

namespace PopEco.Tests.Analyses.Life;

public class StagesAnalysisTests
{
    private const string Dated = "date,egg,larva\n2021-05-01,0,0\n2021-05-02,8,4\n2021-05-03,0,0\n";
    private const string Timed = "time,egg,larva\n0,0,0\n1,8,4\n2,0,0\n";

    [Fact]
    public void The_butterfly_census_gives_the_values_found_in_R()
    {
        var result = Popeco.Result("life stages --example");

        Near.Equal(539.4418368, result.Numbers("censuses", "time")[^1]);
        Near.Equal(124.6103291, result.Numbers("stages", "entering")[0]);
        Near.Equal(78.71971048, result.Numbers("stages", "entering_lower")[0]);
        Near.Equal(0.5931107179, result.Numbers("stages", "survival_upper")[0]);
        Assert.Equal("known-durations", result.Finding("method"));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("--example")]
    [InlineData("--example --format json")]
    public void The_method_of_known_durations_is_not_put_down_to_Yamamura(string options) =>
        Assert.DoesNotContain("Yamamura", Popeco.Run($"life stages {options}").Succeeded());

    [Fact]
    public void Rearing_and_censuses_reach_the_key_stage_with_no_editing_between()
    {
        // The six stages are counted in plots that differ only in how many of the l1 survive.
        string[] stages = ["egg", "l1", "l2", "l3", "l4", "l5"];
        var advice = Popeco.Run(
                "life degree-days examples/butterfly-rearing-simulated.csv "
                + string.Join(' ', stages.Select(stage => $"--where stage={stage}")))
            .Succeeded()
            .Split('\n', StringSplitOptions.TrimEntries)
            .Single(line => line.StartsWith("--t0", StringComparison.Ordinal));
        var census = ExampleFiles.Lines("butterfly-census-simulated.csv");
        string Thinned(string line, int plot) => $"p{plot},"
            + string.Join(',', line.Split(',').Select((cell, i) => i < 4 ? cell : $"{cell}e-{plot}"));
        var plots = Enumerable.Range(0, 3).SelectMany(plot => census.Skip(1).Select(line => Thinned(line, plot)));

        var entering = Popeco.Run(
            $"life stages - --by plot --unit plant --weather examples/daily-temperatures-simulated.csv "
            + $"{advice} --format csv",
            string.Join('\n', plots.Prepend($"plot,{census[0]}")));
        var result = Popeco.Result("life key-factor - --cohort plot", entering.Succeeded());

        Assert.Equal("l1", result.Finding("key_stage"));
        Assert.Equal(stages[..^1], result.Texts("stages", "stage"));

        // The plots lose 1, 10 and 100 times as many, so their total k values are one apart.
        Near.Equal(1, result.Estimate("variance"));
    }

    [Fact]
    public void Censuses_in_a_cold_spell_stay_apart_though_no_degree_days_pass()
    {
        using var folder = new ScratchFolder();
        var weather = folder.Write("weather.csv", "date,min,max\n2021-05-01,2,6\n2021-05-02,10,30\n");

        var result = Popeco.Result($"life stages - --durations 5,5 --t0 10 --weather \"{weather}\"", Dated);

        Assert.Equal([0, 0, 10], result.Numbers("censuses", "time"));
        Assert.Equal([40, 20], result.Numbers("stages", "area"));
    }

    [Fact]
    public void Areas_that_rise_and_fall_alike_leave_a_k_of_exactly_zero()
    {
        var result = Popeco.Result("life stages - --durations 2,2,2", "time,a,b,c\n0,0,0,0\n2,10,40,10\n4,0,0,0\n");

        Near.Equal(-Math.Log10(4), result.Numbers("stages", "k")[0]);
        Assert.Equal(0, result.Numbers("stages", "k")[1]);
    }

    [Fact]
    public void A_stage_that_is_never_reached_has_no_survivors_and_no_k()
    {
        var result = Popeco.Result("life stages - --durations 1,1", Timed.Replace("8,4", "8,0"));

        Assert.Equal([null, 0], result.Numbers("stages", "entering"));
        Assert.Equal([0, null], result.Numbers("stages", "survival"));
        Assert.Equal([null, null], result.Numbers("stages", "k"));
        Assert.Contains("larva", result.Warning("empty-stage"));
    }

    [Theory]
    [InlineData("--durations 1,1", "time,egg,larva\n0,1,0\n1,8,4\n2,0,0\n", "incomplete-curve")]
    [InlineData("--durations 1,0.9", Timed, "sparse-censuses")]
    [InlineData("--durations 40,30", Dated, "durations-too-long")]
    [InlineData("--durations 1,1", "time,egg,larva\n0,0,0\n1,4,8\n2,0,0\n", "survival-above-one")]
    [InlineData("--durations 1,1,1", "time,egg,mine,pupa\n0,0,,0\n1,8,,4\n2,0,,0\n3,0,,0\n", "stage-not-counted")]
    [InlineData("", Timed, "counted-until-death no-mortality-rate")]
    public void Each_weakness_has_its_warning(string options, string table, string codes) =>
        Assert.Equal(
            codes.Split(' '), Popeco.Result($"life stages - {options}", table).Warnings.Except(["no-replicates"]));

    [Theory]
    [InlineData("", "time,egg,larva\n0,0,0\n1,8,4\n", 1, "3 censuses")]
    [InlineData("--stages egg", Timed, 1, "2 counted")]
    [InlineData("", Timed + "3,-1,0\n", 1, "row 5")]
    [InlineData("--durations 1,2,3", Timed, 1, "egg and larva")]
    [InlineData("", "time,egg,mine,pupa\n0,0,,0\n1,8,,4\n2,0,,0\n", 1, "\"mine\"")]
    [InlineData("", "time,unit,egg,larva\n0,a,0,0\n1,a,8,4\n2,a,0,0\n0,b,0,0\n2,b,0,0\n", 1, "unit b")]
    [InlineData("--weather w.csv", Dated, 2, "--t0")]
    [InlineData("--weather w.csv --t0 9 --time time", Timed, 2, "--time")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"life stages - {options}", table).Refused(status, word);

    [Theory]
    [InlineData("date,min,max\n2021-05-01,10,20\n2021-05-03,10,20\n", "2021-05-02")]
    [InlineData("date,min,max\n2021-05-02,10,20\n", "2021-05-01")]
    [InlineData("date,min,max\n2021-05-01,10,20\n2021-05-02,21,20\n", "row 3")]
    [InlineData("time,temperature\n2021-05-01 00:00,10\n2021-05-01 07:00,20\n", "gap on 2021-05-01")]
    [InlineData("day,warmth\n1,2\n", "headers")]
    public void Faulty_weather_is_refused_with_its_place(string weather, string word)
    {
        using var folder = new ScratchFolder();

        Popeco.Run($"life stages - --t0 9 --weather \"{folder.Write("weather.csv", weather)}\"", Dated)
            .Refused(1, word);
    }
}
