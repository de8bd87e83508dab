namespace PopEco.Tests.Analyses.Life;

public class AgesAnalysisTests
{
    [Fact]
    public void The_localities_give_Shibata_and_Yamamotos_table_1()
    {
        var result = Popeco.Result(
            "life ages examples/hare-ages.csv --breeding-months 4,8 --capture-month 3 --compare locality");

        Near.All([1.24, 1.02, 1.26, 1.55, 1.44, 0.91, 1.26, 1.00, 1.15], result.Numbers("groups", "mean_age"), 0.00501);
        Near.Equal(32.40326873, result.Test("same_ages", "statistic")); // R's chisq.test.
        Assert.Equal(["small-expected", "not-geometric"], result.Warnings);
        Assert.Contains("0.205 to 0.363", result.Answer); // The interval that allows for the misfit leads.
    }

    [Theory]
    [InlineData("", "0,5\n1,9\n2,4", "young-underrepresented")]
    [InlineData("", "0,12\n1,0", "one-age-class")]
    [InlineData("", "0,5\n1,1", "too-few-to-test")]
    [InlineData("", "0,50\n1,20\n2+,9", "open-last-class")]
    [InlineData("--litter-size 1", "0,50\n1,20", "juvenile-survival-above-one")]
    [InlineData("--breeding-months 11,2 --capture-month 1", "0,50\n1,20", "capture-in-breeding-season")]
    public void Each_doubt_has_its_warning(string options, string rows, string code) =>
        Assert.Contains(code, Popeco.Result($"life ages - {options}", $"age,count\n{rows}\n").Warnings);

    [Fact]
    public void A_group_without_a_survival_is_named()
    {
        var result = Popeco.Result("life ages - --compare site", "site,age,count\nhill,0,10\nhill,1,4\nfen,1,1\n");

        Assert.Contains("for fen.", result.Warning("small-group"));
    }

    [Theory]
    [InlineData("", "0,4\n2.5,3", 1, "row 3")]
    [InlineData("", "0,4\n1,2.5", 1, "2.5")]
    [InlineData("", "-1,4\n1,2", 1, "-1")]
    [InlineData("", "0,4\n1+,2\n3,1", 1, "1+")]
    [InlineData("--offset 1 --breeding-months 4,8 --capture-month 3", "0,4", 2, "--offset")]
    [InlineData("--breeding-months 4,8", "0,4", 2, "--capture-month")]
    public void Refusals_name_what_is_at_fault(string options, string rows, int status, string word) =>
        Popeco.Run($"life ages - {options}", $"age,count\n{rows}\n").Refused(status, word);
}
