namespace PopEco.Tests.Analyses.Stand;

public class SimulateAnalysisTests
{
    [Fact]
    public void Rows_run_by_mu_then_density_then_tau_as_given()
    {
        var result = Popeco.Result(
            "stand simulate --mu 0.6,0.2 --rho-star 1000 --initial-size 0.01 --initial-density 5000,1000 --tau 2,0 "
            + "--growth-rate 0.5");

        Assert.Equal([4, 0, 4, 0, 4, 0, 4, 0], result.Numbers("trajectories", "time"));
        Assert.Equal(["cologistic", "exponential", "cologistic", "exponential"], result.Texts("stands", "survival"));
        Assert.Equal([-1250, null, -1250, null], result.Numbers("stands", "rho0"));
        Assert.Equal(["false", "false", "true", "false"], result.Texts("stands", "shrinks"));
        Assert.Equal(["size-shrinks"], result.Warnings);
    }

    [Theory]
    [InlineData("--mu 0.7 --initial-size 1", "--mu 0.7")]
    [InlineData("--mu 0.4", "--constant")]
    [InlineData("--mu 0.4 --initial-size 1 --constant 5", "together")]
    [InlineData("--mu 0.4 --initial-size 1 --tau 101", "--tau 101")]
    [InlineData("--mu 0.001 --initial-size 1 --alpha 200", "--alpha 200")]
    [InlineData("--mu 0.4 --initial-size 1 --initial-density 1e-40", "--initial-density")]
    public void Values_out_of_range_are_refused(string options, string word) =>
        Popeco.Run($"stand simulate --rho-star 1000 {options}").Refused(2, word);
}
