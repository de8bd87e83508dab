namespace PopEco.Tests.Analyses.Pattern;

public class IndicesAnalysisTests
{
    [Theory]
    [InlineData("", "count\n0\n1\n2\n9")]
    [InlineData("", "plant,larvae\na,0\nb,1\nc,2\nd,9")]
    [InlineData("", "mites,frequency\n9,1\n0,1\n1,1\n2,1\n5,0")]
    [InlineData("--count a..b", "row,a,b\n1,0,1\n2,2,9")]
    [InlineData("--count b,a", "row,a,b\n1,0,1\n2,2,\n3,,9")]
    [InlineData("--empty-as-zero", "plant,count\na,\nb,1\nc,2\nd,9")]
    public void Every_layout_of_the_same_counts_gives_the_hand_sum(string options, string table) =>
        Near.Equal(74.0 / 33, Popeco.Result($"pattern indices - {options}", table).Estimate("morisita"));

    [Fact]
    public void A_random_verdict_does_not_claim_randomness() =>
        Assert.Contains(
            "no departure from random detected", Popeco.Result("pattern indices -", "count\n3\n5\n8\n4\n6").Answer);

    [Theory]
    [InlineData("indices -", "count,leaves\n0,70\n1,38\n2,17\n3,10\n5,9", true)]
    [InlineData("fit - --count mites", "mites,leaves\n0,70\n1,38\n2,17\n3,10\n5,9", true)]
    [InlineData("indices - --frequency leaves", "count,leaves\n0,1\n1,1\n2,1\n3,1\n5,1", false)]
    [InlineData("indices -", "count,plant\n1,1\n0,2\n2,3\n3,4\n5,5", false)]
    [InlineData("indices -", "mites\n0\n1\n2\n3\n5", false)]
    public void Frequencies_under_another_header_do_not_pass_for_units_unremarked(
        string command, string table, bool warns) =>
        Assert.Equal(warns, Popeco.Result($"pattern {command}", table).Warnings.Contains("looks-like-frequencies"));

    [Theory]
    [InlineData("1\n0\n0", "too-few-individuals")]
    [InlineData("4\n4\n4", "no-variation")]
    [InlineData("4\n5\n4", "not-overdispersed")]
    [InlineData("2\n0\n0", "sparse-counts")]
    [InlineData("2\n9\n4", "open-interval")]
    [InlineData("2\n9\n4", "few-units")]
    public void Each_doubt_has_its_warning(string counts, string code) =>
        Assert.Contains(code, Popeco.Result("pattern indices -", $"count\n{counts}\n").Warnings);

    [Theory]
    [InlineData("-2")]
    [InlineData("2.5")]
    [InlineData("12?")]
    public void What_is_no_count_is_refused_with_its_place(string cell) =>
        Popeco.Run("pattern indices -", $"plant,larvae\na,1\nb,{cell}\nc,4\n").Refused(1, "row 3", "larvae", cell);
}
