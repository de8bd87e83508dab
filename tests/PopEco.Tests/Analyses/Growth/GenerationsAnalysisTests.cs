namespace PopEco.Tests.Analyses.Growth;

public class GenerationsAnalysisTests
{
    [Fact]
    public void The_weevils_match_deviances_minimised_in_R()
    {
        var results = Popeco.Results("growth generations --example");

        Near.Equal(31.31327117, results[0].Estimate("increase", "upper"), 1e-4);
        Near.Equal(873.0998737, results[0].Estimate("capacity", "lower"), 1e-4);
        Near.Equal(0.8421469604, results[0].Estimate("sigma", "lower"), 1e-4);
        Near.Equal(934.6457364, results[0].Estimate("line_capacity"));
        Assert.Null(results[0].Estimate("sigma", "se"));
        Near.Equal(33.82840463, results[1].Test("logistic", "statistic"), 1e-4);
        Assert.Equal(["not-logistic"], results[1].Warnings);
    }

    [Theory]
    [InlineData("10,30\n20,58\n40,125\n80,245", "unbounded", "no-capacity", "line-undefined", "open-interval")]
    [InlineData("10,7\n20,13\n40,20\n80,25", "dies-out", "no-equilibrium")]
    [InlineData("10,495\n100,395\n200,302\n300,199", "damped-oscillation", "not-identified")]
    public void Each_approach_is_named_with_its_warnings(string rows, string approach, params string[] warnings)
    {
        var result = Popeco.Result("growth generations -", $"parents,offspring\n{rows}\n");

        Assert.Equal(approach, result.Finding("approach"));
        Assert.All(warnings, code => Assert.Contains(code, result.Warnings));
    }

    [Theory]
    [InlineData("1,5\n0,3\n4,9\n8,9", "row 3")]
    [InlineData("1,5\n2,7\n4,9", "4 or more rows")]
    [InlineData("1,5\n1,6\n4,9\n4,8", "3 or more different")]
    [InlineData("1,0\n2,0\n4,0\n8,0", "no offspring")]
    public void Unusable_jars_are_refused(string rows, string words) =>
        Popeco.Run("growth generations -", $"parents,offspring\n{rows}\n").Refused(1, words);

    [Fact]
    public void A_rate_that_ran_to_the_end_of_the_search_is_not_quoted()
    {
        var result = Popeco.Result("growth generations -", "parents,offspring\n10,495\n100,395\n200,302\n300,199\n");

        Assert.StartsWith("Every jar is too crowded to measure r, but the capacity is K = 500", result.Answer);
    }

    [Fact]
    public void Crowding_that_may_be_absent_is_not_called_logistic()
    {
        var result = Popeco.Result("growth generations -", "parents,offspring\n10,26\n20,70\n40,105\n80,225\n");

        Assert.NotNull(result.Estimate("capacity"));
        Assert.Null(result.Estimate("capacity", "upper"));
        Assert.StartsWith("Any crowding is too slight", result.Answer);
    }
}
