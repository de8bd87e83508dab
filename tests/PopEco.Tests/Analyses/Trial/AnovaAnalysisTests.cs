namespace PopEco.Tests.Analyses.Trial;

public class AnovaAnalysisTests
{
    private const string Plots = "a,b,x,y\np,u,1,3\np,v,2,5\nq,u,3,4\nq,v,4,9\np,u,5,2\np,v,6,7\nq,u,7,6\nq,v,9,8\n";

    private const string Survival = "trial anova data/cabbage-egg-survival-simulated.csv --response survival "
        + "--covariates eggs --transform log10 --covariate-transform log10 --terms ";

    [Fact]
    public void Blocks_by_season_match_car_Anova()
    {
        var result = Popeco.Result("trial anova --example");

        Near.All(
            [0.1290506649, 1.899316738, 0.08113950151, 0.007085958115, 0.0889896304, 2.205582493],
            result.Numbers("anova", "ss"),
            absolute: 1e-8);
        Near.Equal(52.63338391, result.Numbers("means", "back_lower")[4]);
        Near.Equal(0.009743923802, result.Test("variance_trend", "statistic"));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Slopes_nested_in_years_have_the_df_of_table_5_7_and_the_F_of_car_Anova()
    {
        var full = Popeco.Result(Survival + "year+spacing+year:eggs+year:spacing:eggs");
        var common = Popeco.Result(Survival + "year+spacing+year:eggs");

        Assert.Equal([3, 1, 4, 4, 115, 127], full.Numbers("anova", "df"));
        Near.Equal(0.08304436002, full.Numbers("anova", "f")[3]);
        Near.Equal(0.08304436002, common.Numbers("parallel_slopes", "f").Single());
        Assert.Contains("tested-at-zero", full.Warnings);
    }

    [Fact]
    public void A_factor_tested_at_zero_is_answered_at_the_average_instead()
    {
        var result = Popeco.Result(
            "trial anova data/cabbage-heads-vitamin-c.csv --terms cultivar*weight+date --covariates weight");

        Assert.Contains("the levels of cultivar differ", result.Answer);
        Assert.Equal(["c39", "c52"], result.Texts("lines", "level"));
    }

    [Fact]
    public void Headers_may_be_Japanese_or_hold_spaces_and_signs()
    {
        var table = Plots.Replace("a,b,x,y", "株間,Sowing date,N+P,卵数");

        var result = Popeco.Result("trial anova - --terms \"株間 * sowing date + [n+p]\" --covariates N+P", table);

        var plain = Popeco.Result("trial anova - --terms a*b+x --covariates x", Plots);
        Assert.Equal(["株間", "Sowing date", "N+P", "株間:Sowing date"], result.Texts("anova", "term").Take(4));
        Assert.Equal(plain.Numbers("anova", "f"), result.Numbers("anova", "f"));
    }

    [Theory]
    [InlineData("- --response y --terms a", Plots + "p,u,1,4\n", "unbalanced")]
    [InlineData("- --terms a+b", "a,b,y\np,u,1\np,u,2\np,v,4\nq,u,3\nq,v,7\nq,v,9\n", "unbalanced")]
    [InlineData("- --response y --terms a", Plots + ",u,1,4\n", "missing-values")]
    [InlineData("examples/spray-trial-insects.csv --terms spray", "", "variance-trend")]
    [InlineData("- --terms a+x --covariates x", "a,x,y\np,1,1\np,2,2.1\np,3,3\nq,1,3\nq,2,2\nq,3,1\n", "slopes-differ")]
    [InlineData("- --terms a+x --covariates x", "a,x,y\np,1,1\np,2,2\np,3,3\nq,1,3\nq,2,2\nq,3,1\n", "slopes-differ")]
    public void Each_warning_is_raised(string options, string table, string code) =>
        Assert.Contains(code, Popeco.Result($"trial anova {options}", table).Warnings);

    [Fact]
    public void A_perfect_fit_keeps_its_means_and_has_no_tests()
    {
        var result = Popeco.Result("trial anova - --terms a", "a,y\np,0.1\np,0.1\nq,0.7\nq,0.7\n");

        Assert.Equal(["perfect-fit"], result.Warnings);
        Near.All([0.1, 0.7], result.Numbers("means", "mean"), 1e-12);
        Assert.All([.. result.Numbers("anova", "p"), .. result.Numbers("means", "lower")], cell => Assert.Null(cell));
    }

    [Theory]
    [InlineData("a+", 2, "--terms", "missing")]
    [InlineData("(a+b)*x", 2, "only +, * and :")]
    [InlineData("a/b", 2, "only +, * and :")]
    [InlineData("a --covariates x", 2, "no term")]
    [InlineData("a --covariates z", 2, "no term")]
    [InlineData("a --covariate-transform sqrt", 2, "--covariates")]
    [InlineData("a+block", 1, "block")]
    [InlineData("a+y", 1, "response")]
    [InlineData("a:b", 1, "a * b")]
    [InlineData("x", 1, "--covariates", "highest interaction")]
    [InlineData("a+x", 1, "\"x\"", "--covariates")]
    [InlineData("a+b --where a=p", 1, "one level")]
    [InlineData("a --transform angular", 1, "row 2", "100")]
    public void Refusals_name_what_is_at_fault(string terms, int status, params string[] words) =>
        Popeco.Run($"trial anova - --response y --terms {terms}", Plots).Refused(status, words);

    [Fact]
    public void An_empty_cell_is_named() => Popeco
        .Run("trial anova - --terms a*b", "a,b,y\np,u,1\np,u,2\np,v,4\nq,u,3\nq,u,7\n").Refused(1, "\"a:b\"", "q:v");

    [Fact]
    public void A_confounded_interaction_is_named_with_its_partner() => Popeco
        .Run("trial anova data/pea-fertiliser-confounded.csv --response yield --terms block+nitrogen*phosphate*potash")
        .Refused(1, "nitrogen:phosphate:potash", "\"block\"");
}
