namespace PopEco.Tests.Analyses.Life;

public class KeyFactorAnalysisTests
{
    private const string Wide = "year,site,egg,larva,pupa\n1,a,100,50,10\n2,a,200,40,20\n3,b,150,90,5\n4,b,80,30,9\n";

    private const string Long = "year,site,stage,entering\n1,a,egg,100\n1,a,larva,50\n1,a,pupa,10\n2,a,egg,200\n"
        + "2,a,larva,40\n2,a,pupa,20\n3,b,egg,150\n3,b,larva,90\n3,b,pupa,5\n4,b,egg,80\n4,b,larva,30\n4,b,pupa,9\n";

    [Fact]
    public void The_looper_plots_give_table_5_5_of_the_thesis()
    {
        var result = Popeco.Result("life key-factor --example");

        Near.All(
            [19.5, 7.6, 22.4, 49.5, 21.7, 55.9, 150.1, 227.7, 0, 11.0, 11.9],
            result.Numbers("contributions", "contribution").Take(11).Select(cell => cell * 1e4),
            absolute: 0.05);
        Near.Within(0.012, result.Numbers("factors", "p")[1], 0.0005);
        Assert.Equal(("l3", "spacing"), (result.Finding("key_stage"), result.Finding("key_factor")));
    }

    [Fact]
    public void Only_the_simulated_density_dependence_is_confirmed_with_the_slopes_of_R_lm()
    {
        var result = Popeco.Result("life key-factor data/moth-generations-simulated.csv --covariates frost");

        Near.All([0.3092021553, -0.01692061282, 0.3732486451], result.Numbers("density", "slope"), 1e-8);
        Assert.Equal(["false", "false", "true"], result.Texts("density", "confirmed"));
        Near.Equal(25.80570369, result.Numbers("factors", "f")[0]);
    }

    [Fact]
    public void The_long_layout_equals_the_wide_even_after_an_incomplete_first_table()
    {
        var gappy = Long.Replace("entering\n", "entering\n0,a,egg,70\n0,a,pupa,3\n");

        var result = Popeco.Result("life key-factor - --cohort year --factors site", gappy);

        var wide = Popeco.Result("life key-factor - --factors site", Wide);
        Assert.Equal(wide.Numbers("contributions", "share"), result.Numbers("contributions", "share"));
        Assert.Contains("\"0\"", result.Warning("missing-values"));
    }

    [Fact]
    public void The_output_of_life_stages_names_its_own_cohorts()
    {
        var censuses = "time,plot,egg,larva,pupa\n" + string.Concat(Enumerable.Range(1, 4).Select(
            plot => $"0,{plot},0,0,0\n2,{plot},{40 + plot},20,{plot}\n4,{plot},0,0,0\n"));
        var entering = Popeco.Run("life stages - --by plot --durations 1,1,1 --format csv", censuses).Succeeded();

        Assert.Equal(["1", "2", "3", "4"], Popeco.Result("life key-factor -", entering).Texts("k_values", "label"));
    }

    [Theory]
    [InlineData("", "egg,l1,l2,pupa\n100,,50,10\n200,,40,20\n150,,90,5\n", "stage-not-counted")]
    [InlineData("", "egg,larva,pupa\n100,50,10\n100,40,20\n100,90,5\n", "constant-stage")]
    [InlineData("--from components", "a,b\n0.5,0.8\n0.2,0.8\n0.1,0.8\n", "constant-stage")]
    [InlineData("", "egg,larva,pupa\n100,150,10\n200,40,20\n150,90,5\n", "negative-k")]
    [InlineData("--from k --factors f", "f,a,b\nx,1,1\nx,3,2\ny,1,1\ny,3,3\n", "mostly-unexplained")]
    [InlineData("--from k --factors f", "f,a,b\nx,1,1\nx,0,2\ny,3,4\ny,4,3\n", "perfect-fit")]
    [InlineData("--factors year", Wide, "no-error-df")]
    [InlineData("", Wide, "few-tables")]
    public void Each_warning_is_raised(string options, string table, string code) =>
        Assert.Contains(code, Popeco.Result($"life key-factor - {options}", table).Warnings);

    [Theory]
    [InlineData("", Wide + "5,b,90,20,0\n", 1, "row 6", "pupa", "--add 0.5")]
    [InlineData("--stages egg,larva", Wide, 1, "2 parts")]
    [InlineData("--where site=a", Wide, 1, "3 complete life tables")]
    [InlineData("--factors year,site", Wide, 1, "year", "site", "confounded")]
    [InlineData("--factors year --covariates year", Wide, 1, "both")]
    [InlineData("--from k --add 1", Wide, 2, "--add")]
    [InlineData("", Long, 1, "--cohort")]
    [InlineData("--cohort site", Long, 1, "twice", "row 5")]
    [InlineData("--cohort year --factors site", Long + "5,a,egg,9\n5,b,larva,8\n", 1, "site", "row 15")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, params string[] words) =>
        Popeco.Run($"life key-factor - {options}", table).Refused(status, words);
}
