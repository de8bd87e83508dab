namespace PopEco.Tests.Analyses.Stand;

public class TrajectoryAnalysisTests
{
    private const string Stand = "examples/stand-remeasurements-simulated.csv";
    private const string OnTheLine = "density,size\n1000,1.02\n700,1.68\n500,2.86\n300,6.0\n200,11.3\n100,31.4\n";

    [Fact]
    public void A_known_curve_is_evaluated_up_to_rho0()
    {
        var result = Popeco.Result("stand trajectory --constant 211571 --rho0 4840 --at 1000,4840");

        Near.Equal(
            211571 * Math.Pow(1000, -1.5) * Math.Sqrt(1 - 1000 / 4840.0), result.Numbers("predictions", "size")[0]);
        Assert.Null(result.Numbers("predictions", "size")[1]);
        Assert.Equal(["beyond-rho0"], result.Warnings);
    }

    [Fact]
    public void Of_the_censuses_before_the_first_death_only_the_largest_is_kept()
    {
        var result = Popeco.Result("stand trajectory -", OnTheLine + "1000,0.2\n1000,0.5\n");

        Assert.Contains("rows 8 and 9", result.Warning("before-mortality"));
        Assert.Equal(1.02, result.Numbers("fitted", "size")[0]);
    }

    [Fact]
    public void A_stand_on_the_line_leaves_the_sign_of_rho0_undecided()
    {
        var result = Popeco.Result("stand trajectory -", OnTheLine);

        Assert.Equal(["power", "undecided"], [result.Finding("best"), result.Finding("survival")]);
        Assert.Null(result.Estimate("rho0", "lower"));
        Assert.Equal(["open-interval"], result.Warnings);
    }

    [Theory]
    [InlineData(Stand + " --model high-mortality --at 10", "", "extrapolation")]
    [InlineData(Stand + " --model power", "", "autocorrelated-residuals")]
    [InlineData(Stand + " --model intermediate --alpha 1.1", "", "at-boundary")]
    [InlineData("-", "density,size\n100,1\n95,2\n90,2.6\n85,3.3\n", "little-thinning")]
    [InlineData("-", "density,size\n64,1\n16,8\n4,64\n1,512\n", "perfect-fit")]
    [InlineData("- --model full --initial-density 100000", OnTheLine, "poorly-determined")]
    public void It_warns(string options, string table, string code) =>
        Assert.Contains(code, Popeco.Result($"stand trajectory {options}", table).Warnings);

    [Theory]
    [InlineData(Stand + " --model full", 2, "--initial-density")]
    [InlineData(Stand + " --rho0 5", 2, "--rho0")]
    [InlineData(Stand + " --initial-density 4500", 1, "row 2")]
    [InlineData(Stand + " --where census=1", 1, "4 different")]
    [InlineData("--constant 5 --rho0 9", 2, "--at")]
    [InlineData("--constant 5 --rho0 0 --at 1", 2, "--rho0 0")]
    [InlineData("--constant 5 --rho0 9 --at 1 --model intermediate --beta 2", 2, "--beta 2")]
    [InlineData("--constant 5 --rho0 9 --at 1 --model full --mu 0.5 --initial-density 10", 2, "--rho0 9")]
    public void Refusals_name_what_is_at_fault(string options, int status, string word) =>
        Popeco.Run($"stand trajectory {options}").Refused(status, word);

    [Fact]
    public void A_model_without_an_AICc_is_not_said_to_be_outdone()
    {
        var result = Popeco.Result("stand trajectory -", "density,size\n1000,0.3\n900,0.8\n600,1.9\n300,6.1\n");

        Assert.DoesNotContain("better supported", result.Answer);
        Assert.Contains("low-mortality", result.Warning("too-few-censuses"));
    }

    [Fact]
    public void A_model_that_is_clearly_outdone_says_by_which() =>
        Assert.Contains("intermediate model is better supported", Popeco.Result($"stand trajectory {Stand}").Answer);
}
