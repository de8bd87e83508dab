namespace PopEco.Tests.Analyses.Community;

public class SimilarityAnalysisTests
{
    [Fact]
    public void Bray_Curtis_on_Barro_Colorado_agrees_with_vegdist_and_hclust()
    {
        var result = Popeco.Result("community similarity examples/bci-trees-by-plot.csv --index bray-curtis");

        Near.Equal(0.614893617, result.Numbers("matrix", "plot5")[1]);
        Near.Equal(0.3724980061, result.Numbers("merges", "similarity")[^1]);
        Near.Equal(0.7731262982, result.Estimate("cophenetic"));
        Near.Equal(0.5447212153, result.Estimate("mean_similarity"));
    }

    [Fact]
    public void Sites_too_poor_for_Morisita_leave_the_tree()
    {
        var result = Popeco.Result(
            "community similarity - --clusters 2",
            "plot,a,b,c\nsite,4,2,0\ntwin,4,2,0\nones,1,1,0\nmore,0,1,1\npure,0,0,9\nlone,1,0,0\nnone,0,0,0\n");

        Assert.Equal(["empty-site", "undefined-pairs", "above-one"], result.Warnings);
        Assert.Contains("ones, more, lone and none", result.Warning("undefined-pairs"));
        Assert.Equal([1, 1, null, null, 2, null, null], result.Numbers("sites", "cluster"));
        Assert.Equal(["site", "#1"], result.Texts("merges", "left"));
        Assert.Equal(1, result.Numbers("matrix", "site_1")[0]);
    }

    [Fact]
    public void Cover_takes_the_Horn_index_and_refuses_Morisitas()
    {
        const string Table = "site,a,b\nnorth,0.5,1.5\nsouth,15,5\n";

        var result = Popeco.Result("community similarity -", Table);

        Assert.Equal("horn", result.Finding("index"));
        Assert.Equal(["no-cophenetic", "not-counts"], result.Warnings);
        Near.Equal(0.6, result.Estimate("mean_similarity"));
        Assert.Contains("unequal-samples", Popeco.Result("community similarity - --index percentage", Table).Warnings);
        Popeco.Run("community similarity - --index morisita", Table).Refused(1, "horn");
    }

    [Fact]
    public void Many_sites_lose_the_table_of_pairs_but_not_the_matrix()
    {
        var table = "site,a,b\n" + string.Concat(Enumerable.Range(1, 301).Select(site => $"s{site},{site},9\n"));

        Assert.Contains("pairs-omitted", Popeco.Run("community similarity -", table).Succeeded());
        Assert.Equal(302, Popeco.Run("community similarity - --format csv", table).Succeeded().Count('\n'.Equals));
    }

    [Fact]
    public void Too_few_sites_are_refused()
    {
        Popeco.Run("community similarity -", "site,a,b\nnorth,3,1\n").Refused(1, "2 sites");
        Popeco.Run("community similarity -", "plot,species,count\na,ant,3\nb,ant,2\n").Refused(1, "--site");
        Popeco.Run("community similarity - --clusters 3", "site,a,b\nnorth,3,1\nsouth,2,2\n").Refused(1, "--clusters");
    }

    [Fact]
    public void Two_sites_say_why_their_tree_has_no_fit()
    {
        var result = Popeco.Result("community similarity -", "site,ant,bee\nwood,10,1\nfield,5,3\n");

        Assert.Null(result.Estimate("cophenetic"));
        Assert.Contains("no-cophenetic", result.Warnings);
    }
}
