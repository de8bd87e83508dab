namespace PopEco.Tests.Analyses.Trial;

public class RanksAnalysisTests
{
    [Fact]
    public void The_sprays_match_kruskal_test_and_dunn_test_in_R()
    {
        var result = Popeco.Result("trial ranks --example");

        Near.Equal(54.69134462, result.Test("kruskal_wallis", "statistic"));
        Near.Equal(0.5857089566, result.Numbers("pairs", "p_holm")[5]);
        Assert.Equal("random", result.Finding("permutation"));
    }

    [Fact]
    public void Small_groups_are_answered_by_the_exact_p()
    {
        var result = Popeco.Result("trial ranks -", "treatment,y\na,1\nb,2\nb,3\nb,4\n");

        Assert.Equal(["small-groups"], result.Warnings);
        Assert.Contains("permutation p = 0.50", result.Answer);
        Assert.Null(result.Numbers("treatments", "se")[0]);
    }

    [Fact]
    public void Equal_values_leave_nothing_to_test()
    {
        var result = Popeco.Result("trial ranks -", "treatment,y,frequency\na,2,9\nb,2,9\nb,7,0\n");

        Assert.Equal(["no-variation"], result.Warnings);
        Assert.Null(result.Test("kruskal_wallis"));
        Assert.Null(result.Numbers("pairs", "p_holm")[0]);
    }

    [Fact]
    public void A_treatment_with_no_units_does_not_count() =>
        Popeco.Run("trial ranks -", "treatment,y,frequency\na,1,3\na,2,3\nb,2,0\n").Refused(1, "two treatments");

    [Fact]
    public void Of_treatments_with_equal_mean_ranks_none_is_called_the_highest() =>
        Assert.DoesNotContain("highest", Popeco.Run("trial ranks -", "treatment,y\na,1\na,4\nb,2\nb,3\n").Output);
}
