namespace PopEco.Tests.Analyses.Abundance;

public class ClosedAnalysisTests
{
    [Fact]
    public void The_deer_mice_match_Rcapture_and_secr_and_the_answer_leads_with_Chao()
    {
        var result = Popeco.Result("abundance closed --example");

        Near.Equal(38.40260289, result.Estimate("abundance"));
        Near.Equal(0.6634947361, result.Estimate("abundance", "se"), 1e-5);
        Near.Equal(43.625, result.Estimate("chao"));
        Assert.Equal((39, 64), (result.Estimate("chao", "lower"), result.Estimate("chao", "upper")));
        Near.Equal(42.45859729, result.Estimate("coverage_abundance"));
        Near.Equal(5.5080226, result.Test("equal_catchability", "statistic"), 1e-5);
        Near.Equal(11.0093939, result.Test("proportionality", "statistic"), 1e-5);
        Assert.StartsWith("There are about 44 animals", result.Answer);
        Assert.Equal(["out-of-range", "uneven-recaptures", "unequal-catchability"], result.Warnings);
    }

    [Fact]
    public void Trap_shy_animals_are_estimated_first_from_their_first_captures() => Assert.StartsWith(
        "The first captures alone",
        Popeco.Result("abundance closed -", "caught,recaptured\n80,\n70,30\n22,2\n12,2\n").Answer);

    [Fact]
    public void Lost_zeros_are_put_back_to_the_length_of_the_whole_file()
    {
        var results = Popeco.Results("abundance closed - --by sex", "ch,sex\n110,f\n11,f\n11,m\n10,m\n");

        Assert.Equal([0, 2, 1], results[1].Numbers("occasions", "caught"));
        Assert.Contains("padded-histories", results[1].Warnings);
    }

    [Theory]
    [InlineData("ch\n100\n010\n001\n", "no-recaptures")]
    [InlineData("ch\n100\n010\n001\n", "no-upper-limit")]
    [InlineData("ch\n110\n010\n001\n", "few-recaptures")]
    [InlineData("ch\n110\n000\n011\n", "never-caught")]
    [InlineData("ch\n111\n110\n101\n", "undefined-estimates")]
    public void Thin_data_are_flagged(string table, string code) =>
        Assert.Contains(code, Popeco.Result("abundance closed -", table).Warnings);

    [Fact]
    public void The_first_recapture_and_the_last_release_may_be_blank()
    {
        var result = Popeco.Result("abundance closed -", "caught,recaptured,released\n30,-,29\n30,9,30\n28,14,\n");

        Assert.Equal([29, 30, 28], result.Numbers("occasions", "released"));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("", "", 2, "--first")]
    [InlineData("--first 20 --second 50", "", 2, "--both")]
    [InlineData("--first 20 --second 50 --both 31", "", 2, "only 20")]
    [InlineData("- --first 20", "ch\n11\n", 2, "--first")]
    [InlineData("-", "a,b\n1,0\n", 1, "--occasions")]
    [InlineData("-", "ch\n011\n1010\n", 1, "row 3")]
    [InlineData("-", "ch\n011\n021\n", 1, "row 3")]
    [InlineData("-", "ch\n000\n", 1, "Nothing was caught")]
    [InlineData("- --occasions a..c", "a,b,c\n1,,0\n1,1,1\n", 1, "--empty-as-zero")]
    [InlineData("-", "caught,recaptured\n5,0\n", 1, "2 occasions")]
    [InlineData("-", "caught,recaptured\n5,0\n4,\n4,1\n", 1, "row 3")]
    [InlineData("-", "caught,recaptured\n9,0\n4,5\n", 1, "only 4")]
    [InlineData("-", "caught,recaptured,released\n9,0,10\n4,2,4\n", 1, "only 9")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"abundance closed {options}", table).Refused(status, word);
}
