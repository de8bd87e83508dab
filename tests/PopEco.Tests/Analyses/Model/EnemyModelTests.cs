namespace PopEco.Tests.Analyses.Model;

public class EnemyModelTests
{
    private const string Predation = "model predation --r 1 --attack 0.1 --death 2";
    private const string Parasitoid = "model parasitoid --attack 0.1";

    [Theory]
    [InlineData(Predation + " --initial 20,10", "equilibrium", "no-cycle")]
    [InlineData(Predation + " --initial 60,10", "neutral-cycle", "large-oscillation")]
    [InlineData(Predation + " --initial 600,10", "neutral-cycle", "deep-trough")]
    [InlineData(Parasitoid + " --increase 2 --capacity 5", "parasitoid-dies-out", "no-equilibrium")]
    [InlineData(Parasitoid + " --increase 2 --capacity 11", "stable", "no-cycle")]
    [InlineData(Parasitoid + " --increase 9 --capacity 500", "unstable", "host-fluctuates")]
    [InlineData(Parasitoid + " --increase 5 --generations 2000", "unstable", "trajectory-stopped")]
    [InlineData(Parasitoid + " --increase 5 --k 0.001 --initial 5,5", "stable", "undefined-estimates")]
    public void The_verdict_comes_with_its_warning(string command, string dynamics, string code)
    {
        var result = Popeco.Result(command);

        Assert.Equal(dynamics, result.Finding("dynamics"));
        Assert.Contains(code, result.Warnings);
    }

    [Fact]
    public void The_period_does_not_depend_on_the_length_or_steps_of_the_run() => Assert.Equal(
        Popeco.Result(Predation).Estimate("period"),
        Popeco.Result(Predation + " --duration 0.1 --steps 2").Estimate("period"));

    [Fact]
    public void The_sweep_passes_a_modulus_of_1_at_a_CV2_of_1()
    {
        var moduli = Popeco.Result(Parasitoid + " --increase 3").Numbers("sweep", "modulus");

        Assert.Equal(31, moduli.Count);
        Near.Equal(1, moduli[10]);
    }

    [Theory]
    [InlineData(Predation + " --initial 1e12,10", "--initial")]
    [InlineData(Predation + " --duration 1e12", "--duration")]
    [InlineData(Parasitoid + " --increase 1", "--increase")]
    [InlineData(Parasitoid + " --increase 2 --k 1 --cv2 1", "--cv2")]
    [InlineData(Parasitoid + " --increase 5 --k 0.001", "--initial")]
    public void Refusals_name_the_option(string command, string option) => Popeco.Run(command).Refused(2, option);

    [Fact]
    public void A_stable_equilibrium_that_a_rare_parasitoid_cannot_reach_is_no_plain_yes()
    {
        var result = Popeco.Result("model parasitoid --increase 20 --attack 0.009 --capacity 100");

        Near.Equal(0.9, result.Estimate("invasion"));
        Assert.True(result.Estimate("modulus") < 1);
        Assert.StartsWith("Only if", result.Answer);
    }
}
