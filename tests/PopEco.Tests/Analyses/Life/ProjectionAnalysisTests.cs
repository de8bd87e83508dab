namespace PopEco.Tests.Analyses.Life;

public class ProjectionAnalysisTests
{
    private const string OfRecruits = "life project - --female-share 1 --juvenile-survival 1";

    [Fact]
    public void Rates_read_off_the_ages_do_not_pass_for_a_finding()
    {
        var result = Popeco.Result(
            "life project examples/hare-ages.csv --litters 3 --litter-size 2 --harvest-rate 0.1");

        Near.Equal(560 * Math.Pow(0.9, 10), result.Numbers("years", "total")[^1]);
        Assert.Equal(["stationary-by-construction"], result.Warnings);
        Assert.Contains("cannot show", result.Answer);
    }

    [Theory]
    [InlineData("", "1,9,0.5,0.2\n2,9,0,0.2", "declining")]
    [InlineData("--harvest 30", "1,9,0.5,1\n2,9,0,1", "harvest-exhausts")]
    [InlineData("", "1,9,0.5,0\n2,9,0,4", "periodic")]
    [InlineData("", "1,9,0.5,1\n2,9,0.5,1", "open-last-class")]
    [InlineData("", "1,9,0.5,0\n2,9,0,0", "no-reproduction")]
    [InlineData("", "1,9,0.5,1e90\n2,9,0,1", "overflow")]
    public void Each_doubt_has_its_warning(string options, string rows, string code) =>
        Assert.Contains(
            code, Popeco.Result($"{OfRecruits} {options}", $"age,count,survival,fecundity\n{rows}\n").Warnings);

    [Theory]
    [InlineData("1,9,0.5,1\n1,9,0,1", "row 3")]
    [InlineData("1,9,0.5,1\n2,9,0.5,1\n4,9,0,1", "row 4")]
    [InlineData("1,9,1.5,1", "1.5")]
    [InlineData("1,9,0.5,1\n2,9,,1\n3,9,0,1", "\"survival\"")]
    public void A_faulty_class_is_refused_and_never_skipped(string rows, string word) =>
        Popeco.Run(OfRecruits, $"age,count,survival,fecundity\n{rows}\n").Refused(1, word);

    [Fact]
    public void The_stages_of_two_plots_are_not_run_together() =>
        Popeco.Run(OfRecruits, "stage,count,survival,fecundity\nyoung,9,0.5,0\nadult,9,0.5,2\nyoung,4,0.5,0\n")
            .Refused(1, "row 4");

    [Fact]
    public void A_first_class_that_cannot_reach_the_lasting_one_has_no_value_to_compare_others_with()
    {
        // The matrix is triangular in blocks, so λ is the last class's survival and the left eigenvector starts with 0.
        var result = Popeco.Result(
            "life project - --juvenile-survival 0.4",
            "stage,count,survival,fecundity\na,9,0,0.58\nb,9,0.561,5.87\nc,9,0.489,3.15\n");

        Near.Equal(0.489, result.Estimate("lambda"));
        Assert.All(result.Numbers("classes", "reproductive_value"), value => Assert.Null(value));
        Assert.Contains("undefined-estimates", result.Warnings);
    }

    [Fact]
    public void Classes_past_breeding_are_worth_exactly_nothing()
    {
        var result = Popeco.Result(
            OfRecruits,
            "age,count,survival,stay,fecundity\n1,9,0.686,0,0.616\n2,9,0.254,0,0\n3,9,0.077,0,0\n4,9,0,0.286,0\n");

        Assert.Equal([1, 0, 0, 0], result.Numbers("classes", "reproductive_value"));
    }

    [Fact]
    public void The_answer_says_when_a_harvest_leaves_none()
    {
        // The 100 fall to 40 and double to 80, and then to 20 and 40, which the third harvest of 60 exceeds.
        var result = Popeco.Result($"{OfRecruits} --harvest 60", "age,count,survival,fecundity\n1,100,0,2\n");

        Assert.EndsWith("the last animal in year 2.", result.Answer);
    }

    [Theory]
    [InlineData("--juvenile-survival 0.2", 1, "--fecundity")]
    [InlineData("--litter-size 6", 1, "--juvenile-survival")]
    [InlineData("--litter-size 6 --harvest 5 --harvest-rate 0.1", 2, "--harvest-rate")]
    public void Missing_or_clashing_options_are_named(string options, int status, string word) =>
        Popeco.Run($"life project examples/hare-forecast.csv {options}").Refused(status, word);
}
