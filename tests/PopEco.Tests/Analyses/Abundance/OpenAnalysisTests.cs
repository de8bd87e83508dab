namespace PopEco.Tests.Analyses.Abundance;

public class OpenAnalysisTests
{
    private const string Trellis = "caught,from1,from2\n20,,\n20,5,\n20,2,6\n";

    [Fact]
    public void The_butterflies_match_the_formulas_worked_in_R()
    {
        var result = Popeco.Result("abundance open --example");
        double? Second(string column) => result.Numbers("occasions", column)[1];

        Near.Equal(353.0892857, Second("abundance"));
        Near.Equal(60.44362332, Second("abundance_se"));
        Assert.Equal((274, 535), (Second("abundance_lower"), Second("abundance_upper")));
        Near.Equal(0.1097997772, Second("survival_se"));
        Near.Equal(0.7132565237, Second("survival_lower"));
        Near.Equal(0.9501106727, Second("survival_per_time"));
        Near.Equal(72.27006443, Second("recruits_se"));
        Near.Equal(0.886618426, result.Estimate("fisher_ford_survival"));
        Near.Equal(143.1533604, result.Estimate("jackson_negative", "se"));
        Near.Equal(0.1216104868, result.Test("trap_response", "statistic"));
        Near.Equal(0.3997747353, result.Test("transience", "statistic"));
    }

    [Theory]
    [InlineData("last", "occasion,time,caught")]
    [InlineData("all", "occasion,time,fisher_ford_marks")]
    public void The_way_of_counting_picks_the_main_table(string marks, string header) =>
        Assert.StartsWith(header, Popeco.Run($"abundance open - --marks {marks} --format csv", Trellis).Succeeded());

    [Theory]
    [InlineData("100,5 010,5 001,5", "no-recaptures")]
    [InlineData("110,3 011,3 101,2", "few-recaptures")]
    [InlineData("110,3 010,3 001,2", "undefined-estimates")]
    [InlineData("111,30 010,30 110,5 011,5", "transience")]
    [InlineData("0110,30 0101,3 1010,3 1001,30", "trap-response")]
    [InlineData("101,20 011,1 010,20 110,1", "out-of-range")]
    public void Failed_assumptions_and_thin_data_are_flagged(string histories, string code) => Assert.Contains(
        code, Popeco.Result("abundance open -", $"ch,frequency\n{histories.Replace(' ', '\n')}\n").Warnings);

    [Theory]
    [InlineData("", Trellis, 2, "--marks")]
    [InlineData("--marks last --times 1,2", Trellis, 2, "3 occasions")]
    [InlineData("--marks last --times 1,3,2", Trellis, 2, "rise")]
    [InlineData("", "ch\n11\n01\n", 1, "abundance closed")]
    [InlineData("--marks all", "caught,from1,from2\n20,,\n20,5,1\n20,2,6\n", 1, "row 3")]
    [InlineData("--marks all", "caught,from1\n20,\n4,5\n20,2\n", 1, "only 4")]
    [InlineData("--marks last", "caught,from1\n6,\n20,5\n20,2\n", 1, "only 6")]
    [InlineData("--marks last", "caught,released,from1\n9,10,\n20,20,5\n20,,2\n", 1, "only 9")]
    [InlineData("--marks last", "caught,released,from1\n9,9,\n20,,5\n20,,2\n", 1, "row 3")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"abundance open - {options}", table).Refused(status, word);

    [Fact]
    public void Recaptures_under_other_headers_are_not_read_as_none() => Popeco
        .Run("abundance open - --marks last", "caught,day1,day2\n50,,\n60,10,\n55,4,12\n")
        .Refused(1, "--trellis", "day1");
}
