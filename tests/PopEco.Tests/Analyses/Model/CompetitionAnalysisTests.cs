namespace PopEco.Tests.Analyses.Model;

public class CompetitionAnalysisTests
{
    private const string Beetles =
        "--model patch --a 0.0836,0.0421 --b 1.124,1.17 --c 47.76,29.36 --rival-a 0.0753,0.15 --rival-b 0.611,1.2";

    private const string Rivals = "--model patch --a 0.1,0.1 --rival-a 0.1,0.1 --rival-b 1,1";

    [Fact]
    public void The_example_follows_deSolve_in_R()
    {
        var result = Popeco.Result("model competition --example --initial 2,2 --duration 20");

        Near.Equal(157.5542657, result.Numbers("trajectory", "first")[200]);
        Near.Equal(87.5, result.Estimate("limit_second"));
        Near.All([400, 150], result.Numbers("isoclines", "second_intercept"), 1e-9);
    }

    [Fact]
    public void Counts_in_patches_give_equations_6_2_and_6_3_as_in_R()
    {
        var result = Popeco.Result($"model competition data/two-species-patches-simulated.csv {Beetles}");

        Near.Equal(5.362553912, result.Estimate("trr_second"));
        Near.Equal(4.390590076, result.Estimate("trr_uniform_second"));
        Near.Equal(4.907576518, result.Estimate("trr_approximate_second"), 1e-5);
    }

    [Theory]
    [InlineData("1,0\n4,0\n9,0", "species-absent")]
    [InlineData("1,1\n4,3\n9,9\n2,2\n7,8\n0,0", "species-associated")]
    public void Counts_that_break_the_assumptions_are_pointed_out(string rows, string code) =>
        Assert.Contains(code, Popeco.Result($"model competition - {Beetles}", $"first,second\n{rows}\n").Warnings);

    [Theory]
    [InlineData($"{Rivals} --b 2,2 --c 0.5,0.9", "both-die", "no-equilibrium")]
    [InlineData($"{Rivals} --b 2,2 --c 0.5,3", "second-wins", "no-equilibrium")]
    [InlineData($"{Rivals} --b 6,6 --c 9,9", "coexistence", "resident-fluctuates")]
    [InlineData("--example --alpha 3 --duration 1e9", "second-wins", "trajectory-stopped")]
    public void Each_outcome_comes_with_its_warning(string options, string outcome, string code)
    {
        var result = Popeco.Result($"model competition {options}");

        Assert.Equal(outcome, result.Finding("outcome"));
        Assert.Contains(code, result.Warnings);
    }

    [Theory]
    [InlineData($"{Rivals} --b 2,0.1 --c 5,50", "second species")]
    [InlineData($"{Beetles} --alpha 1", "--alpha")]
    [InlineData("--r 1,1 --capacity 9,9 --alpha 1 --beta 1 --k 1,1", "--k")]
    [InlineData("--r 1,1 --capacity 9 --alpha 1 --beta 1", "--capacity")]
    [InlineData("--r 1,1 --capacity 9,9 --alpha 1", "--beta")]
    public void A_wrong_command_names_its_option(string options, string word) =>
        Popeco.Run($"model competition {options}").Refused(2, word);

    [Fact]
    public void The_patch_model_draws_every_chart()
    {
        using var folder = new ScratchFolder();

        Popeco.Run($"model competition {Beetles} --mortality 0.8 --k 0.5,0.5 --out \"{folder["r.html"]}\"").Succeeded();

        Assert.Contains(">Coexistence<", File.ReadAllText(folder["r.html"]));
    }
}
