namespace PopEco.Tests.Analyses.Stand;

public class DensityEffectAnalysisTests
{
    private const string Trial = "stand density-effect examples/spacing-trial-simulated.csv";
    private const string Header = "time,initial_density,density,size\n";
    private const string Early = "1,10,10,0.9\n1,100,95,0.52\n1,1000,670,0.13\n";

    [Theory]
    [InlineData("--initial-size 0.01 --at 1", "extrapolation")]
    [InlineData("--initial-size 1", "outside-theory")]
    [InlineData("--initial-size 1000", "course-not-fitted")]
    [InlineData("", "initial-size-needed")]
    public void The_trial_warns(string options, string code) =>
        Assert.Contains(code, Popeco.Result($"{Trial} {options}").Warnings);

    [Theory]
    [InlineData(Early + "2,10,9.8,4.1\n2,100,80,1.1\n2,1000,290,0.32\n", "too-few-plots")]
    [InlineData(Early + "2,10,9,1.1\n2,100,50,0.8\n2,1000,90,0.62\n", "outside-theory")]
    [InlineData(Early + "1,20,21,0.8\n", "density-rose")]
    [InlineData("1,10,10,0.9\n1,100,100,0.52\n1,1000,1000,0.1\n", "no-mortality")]
    [InlineData("1,1,1,1\n1,3,3,0.5\n1,7,7,0.25\n", "perfect-fit")]
    [InlineData("1,1,1,5\n1,2,2,5.2\n1,3,3,5.1\n", "at-boundary")]
    [InlineData("1,1,1,5\n1,2,2,5.2\n1,3,3,4.9\n", "open-interval")]
    [InlineData("1,1,1,0.5\n1,2,2,0.2\n1,3,3,0.1\n1,4,4,0.059\n1,5,5,0.038\n1,6,6,0.027\n", "not-reciprocal")]
    public void Awkward_plots_warn(string rows, string code) =>
        Assert.Contains(code, Popeco.Result("stand density-effect - --initial-size 0.01", Header + rows).Warnings);

    [Fact]
    public void Without_an_initial_size_biological_time_starts_at_the_first_census()
    {
        var result = Popeco.Result(Trial);

        Assert.Equal(0, result.Numbers("times", "tau")[0]);
        Assert.Null(result.Estimate("mu"));
    }

    [Theory]
    [InlineData(Early + "2,10,9,1\n2,100,50,0.8\n", "time 2")]
    [InlineData("1,9,9,1\n1,9,9,2\n1,9,9,3\n", "one density")]
    public void A_time_that_cannot_give_a_curve_is_refused(string rows, string word) =>
        Popeco.Run("stand density-effect -", Header + rows).Refused(1, word);

    [Theory]
    [InlineData("year", "", true)]
    [InlineData("plot", "", true)]
    [InlineData("year", "--time year", false)]
    [InlineData("year", "--where year=1", false)]
    public void Censuses_that_may_have_been_run_together_are_warned_of(string header, string options, bool warns)
    {
        var table = $"{header},density,size\n1,10,0.9\n1,95,0.52\n1,670,0.13\n2,9.8,4.1\n2,80,1.1\n2,290,0.32\n";

        var result = Popeco.Result($"stand density-effect - {options}", table);

        Assert.Equal(warns, result.Warnings.Contains("times-pooled"));
    }
}
