namespace PopEco.Tests.Analyses.Model;

public class AggregationAnalysisTests
{
    [Fact]
    public void The_nine_examples_give_Yamamuras_table_2_1()
    {
        var results = Popeco.Results("model aggregation data/yamamura-table-2-1.csv --by example --rates 8,8,6,4,2,0");

        Near.All([8, 7.1, 6.5, 4, 3.7, 3.5, 0, 0.5, 0.83], results.Select(result => result.Estimate("trr")), 0.005);
        Assert.Equal(
            ["none", "lowers", "lowers", "none", "lowers", "lowers", "none", "raises", "raises"],
            results.Select(result => result.Finding("effect")));
        Near.Equal(5 + 4 / 14.0, results[0].Estimate("x_thr"));
        Assert.Equal("type-iv", results[0].Finding("curvature"));
        Assert.Contains("not-overdispersed", results[0].Warnings);
    }

    [Fact]
    public void Aggregated_counts_supply_k()
    {
        var result = Popeco.Result("model aggregation - --rates 8,8,6,4,2,0", "count\n0\n0\n0\n8\n");

        Near.Equal(4 / 10.0, result.Estimate("k"));
        Assert.Equal(["uniform", "poisson", "aggregated"], result.Texts("equilibria", "distribution"));
    }

    [Theory]
    [InlineData("--rates 0.5,3,3,1,0.2", "allee-effect")]
    [InlineData("--rates 9,8 --generations 200", "trajectory-stopped", "no-equilibrium", "no-critical-k", "no-peak")]
    [InlineData("--a 0.1 --b 2 --c 3 --taylor 0.5,1", "below-poisson")]
    [InlineData("--example", "approximation-fails")]
    public void Each_warning_has_its_cause(string options, params string[] warnings) =>
        Assert.Empty(warnings.Except(Popeco.Result($"model aggregation {options}").Warnings));

    [Theory]
    [InlineData("--a 1 --b 2 --c 3 --k 1 --taylor 2,1.5", 2, "--k", "--taylor")]
    [InlineData("--rates 3,1 --c 2", 2, "--rates", "--c")]
    [InlineData("--a 1 --c 3", 2, "--b")]
    [InlineData("--k 1", 2, "--a", "--rates")]
    [InlineData("- --rates 3,1", 1, "No patch")]
    public void Refusals_name_what_is_at_fault(string options, int status, params string[] words) =>
        Popeco.Run($"model aggregation {options}", "count\n0\n0\n").Refused(status, words);
}
