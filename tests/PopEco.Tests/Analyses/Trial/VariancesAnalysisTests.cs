namespace PopEco.Tests.Analyses.Trial;

public class VariancesAnalysisTests
{
    private const string Control = "treatment,plot,y\nc,1,1\nc,1,3\nc,2,6\nc,2,8\n";

    [Fact]
    public void Unequal_litters_match_nlme()
    {
        var result = Popeco.Result(
            "trial variances data/rat-pup-litters.csv --response weight --treatment dose --plot litter");

        Near.All([0.2621735849, 0.1468639476, 0.3693873336], result.Numbers("variances", "between"), 3e-5);
        Near.All([0.2954654821, 0.1714964055, 0.4367766374], result.Numbers("variances", "between_reml"), 3e-5);
        Near.Equal(0.129327332, result.Numbers("variances", "between_se")[0], 1e-4);
        Near.Equal(0.9446663395, result.Numbers("variances", "between_upper")[0], 1e-4);
        Near.Within(32.692317, result.Test("within", "statistic"), 0.001);
        Near.Within(1.264247, result.Test("between_reml", "statistic"), 0.001);
        Near.Equal(1.507159113, result.Test("means", "statistic"));
    }

    [Fact]
    public void A_variance_on_the_boundary_is_exactly_0_without_a_standard_error()
    {
        var result = Popeco.Result("trial variances --example");

        Assert.Equal(["at-boundary", "few-plots"], result.Warnings);
        Assert.Equal(0, result.Numbers("variances", "between")[1]);
        Assert.Null(result.Numbers("variances", "between_se")[1]);
    }

    [Fact]
    public void Without_treatments_there_is_one_row_and_no_test()
    {
        var result = Popeco.Result("trial variances -", "plot,y\n1,1\n1,3\n2,6\n2,8\n");

        Assert.Equal(["all"], result.Texts("variances", "treatment"));
        Near.Equal(12.5, result.Numbers("variances", "variance_of_means")[0]);
        Assert.Empty(result.Node["tests"]?.AsObject() ?? []);
    }

    [Fact]
    public void Plots_with_equal_means_leave_the_means_untested()
    {
        var table = "treatment,plot,y\nc,1,1\nc,1,3\nc,2,0\nc,2,4\nt,1,5\nt,1,7\nt,2,4\nt,2,8\n";

        var result = Popeco.Result("trial variances -", table);

        Assert.Contains("perfect-fit", result.Warnings);
        Assert.Null(result.Test("means"));
    }

    [Theory]
    [InlineData("oil,1,1\noil,1,2\n", "fewer than two plots")]
    [InlineData("oil,1,1\noil,2,2\n", "each plant")]
    [InlineData("oil,1,1\noil,1,1\noil,2,2\n", "no variation")]
    public void Refusals_name_the_treatment_and_the_plot_column(string rows, string words) =>
        Popeco.Run("trial variances -", Control + rows).Refused(1, "\"oil\"", "\"plot\"", words);

    [Fact]
    public void An_estimate_below_its_own_interval_is_explained()
    {
        // With equal plot means w is SSW/40, and its lower limit SSW/34.17 on 20 degrees of freedom.
        var plots = Enumerable.Range(1, 20).Select(plot => $"{plot},1\n{plot},9\n");

        var result = Popeco.Result("trial variances -", "plot,y\n" + string.Concat(plots));

        Assert.Contains("below its interval", result.Warning("at-boundary"));
    }
}
