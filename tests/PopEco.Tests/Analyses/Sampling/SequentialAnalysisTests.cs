namespace PopEco.Tests.Analyses.Sampling;

public class SequentialAnalysisTests
{
    [Fact]
    public void The_fir_seedlings_stop_where_sequential_pops_stops_them()
    {
        var result = Popeco.Result("sampling sequential --example --names sparse,dense");

        Assert.Equal(
            ("class-2", 6, 13), (result.Finding("decision"), result.Estimate("units"), result.Estimate("total")));
        Assert.Contains("classed as dense", result.Answer);
        Assert.Equal("dense", result.Finding("class_name"));
        Assert.Equal(["poisson-assumed", "extra-units"], result.Warnings);
    }

    [Fact]
    public void Iwaos_plan_takes_risks_far_above_the_nominal_as_a_recursion_in_R_shows()
    {
        var result = Popeco.Result("sampling sequential --critical 2 --iwao 0.2,1.1 --within 0.5");

        Assert.Equal(31, result.Numbers("sheet", "n").Count);
        Near.Equal(0.2739834233, result.Numbers("lines", "alpha_exact")[0]);
        Near.Equal(0.1845265646, result.Numbers("lines", "beta_exact")[0]);
        Assert.Equal(["risk-exceeded"], result.Warnings);
    }

    [Fact]
    public void The_answer_stays_two_sentences_however_many_classes_there_are() => Assert.Equal(
        2, Popeco.Result("sampling sequential --limits 1,2,4,6,9,12 --densities 1").Answer.Split(". ").Length);

    [Fact]
    public void A_binomial_plan_scores_any_count_as_one_and_needs_no_law()
    {
        var result = Popeco.Result("sampling sequential - --limits 2,5 --kono-sugino 0.331,0.632", "count\n7\n0\n2\n");

        Assert.Equal([1, 1, 2], result.Numbers("path", "total"));
        Assert.Equal(("none", "continue"), (result.Finding("law"), result.Finding("decision")));
        Assert.Contains("undecided", result.Warnings);
        Assert.DoesNotContain("poisson-assumed", result.Warnings);
    }

    [Theory]
    [InlineData("--example --max-units 4", "forced-decision")]
    [InlineData("--limits 0.2,1 --iwao -0.2,1.4", "below-poisson")]
    [InlineData("--limits 1e9,2e9 --k 4 --densities 1e9 --resamples 50", "simulated-performance")]
    public void Doubts_are_warned_of(string options, string code) =>
        Assert.Contains(code, Popeco.Result($"sampling sequential {options}").Warnings);

    [Theory]
    [InlineData("", "--limits")]
    [InlineData("--limits 1,2 --critical 3", "--critical")]
    [InlineData("--limits 1,2,3", "pairs")]
    [InlineData("--limits 1,2,2,3", "above the one before")]
    [InlineData("--limits 50,60 --presence", "do not rise")]
    [InlineData("--limits 1,2 --k 2 --taylor 2,1.4", "--taylor")]
    [InlineData("--limits 1,2 --k 2 --colonies 1,2", "--colonies")]
    [InlineData("--limits 1,2 --presence --kono-sugino 1,1", "--presence")]
    [InlineData("--proportions 0.2,0.4 --presence", "--presence")]
    [InlineData("--proportions 0.2,0.4 --densities 2", "--densities")]
    [InlineData("--critical 9 --iwao 0,0.5", "--iwao")]
    [InlineData("--critical 2 --within 0.5 --max-units 9", "--within")]
    [InlineData("--critical 2 --within 0.001", "--within")]
    [InlineData("--limits 1,2 --within 0.5", "--critical")]
    [InlineData("--limits 1,2 --names a,b,c", "2 classes")]
    [InlineData("--limits 1,2 --min-units 101", "--max-units")]
    public void Wrong_plans_are_refused(string options, string word) =>
        Popeco.Run($"sampling sequential {options}").Refused(2, word);

    [Fact]
    public void A_table_of_frequencies_is_never_read_as_counts_in_order() =>
        Popeco.Run("sampling sequential examples/apple-red-mites.csv --limits 1,2").Refused(1, "order");
}
