using PopEco.Methods;
using PopEco.Methods.Community;

namespace PopEco.Tests.Methods.Community;

public class SimilarityTests
{
    public static TheoryData<SimilarityIndex> Indices => [.. Enum.GetValues<SimilarityIndex>()];

    [Fact]
    public void Twin_samples_exceed_one_but_their_limits_do_not()
    {
        var table = Communities.Table([4, 3, 2, 1], [4, 3, 2, 1]);

        var pair = SitePair.Of(table, 0, 1);

        Near.Equal(30 / (100 * 20.0 / 90), pair.Morisita.Value);
        Assert.Equal(1, pair.Morisita.Upper);
        Assert.Equal(1, Similarity.Of(table).PairsAboveOne);
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void The_matrix_and_the_pairs_follow_the_plain_formula(SimilarityIndex index) =>
        Communities.Rows(2, 40, 9).Holds(rows =>
        {
            var table = CommunityTable.Of(rows);
            var matrix = Similarity.Of(table, index);
            foreach (var (a, b) in Pairs([.. Enumerable.Range(0, rows.Length)]))
            {
                var pair = SitePair.Of(table, a, b);
                double?[] byIndex = [pair.Morisita.Value, pair.Horn, pair.Percentage, pair.BrayCurtis, pair.Sorensen];
                var expected = Plain(index, rows[a], rows[b]);
                Assert.All(
                    new[] { matrix[a, b], matrix[b, a], byIndex[(int)index] },
                    value => Near.Within(double.IsFinite(expected) ? expected : -1, value ?? -1, 1e-12));
            }
        }, times: 8);

    [Theory]
    [MemberData(nameof(Indices))]
    public void The_tree_is_that_of_searching_all_pairs_at_every_step(SimilarityIndex index) =>
        Communities.Rows(3, 16, 6).Holds(rows =>
        {
            var matrix = Similarity.Of(CommunityTable.Of(rows), index);
            var clusters = matrix.Tree.Leaves.Order().Select(site => new List<int> { site }).ToList();
            double Mean((List<int> Left, List<int> Right) pair) =>
                pair.Left.SelectMany(a => pair.Right, (a, b) => matrix[a, b] ?? double.NaN).Average();

            var joins = new List<(double Own, double Height)>();
            foreach (var merge in matrix.Tree.Merges)
            {
                var highest = Pairs(clusters).Max(Mean);
                var (left, right) = Pairs(clusters).First(pair => Mean(pair) > highest - 1e-12);
                Assert.Equal((left[0], right[0]), (merge.Left.FirstSite, merge.Right.FirstSite));
                Near.Within(highest, merge.Similarity, 1e-12);
                joins.AddRange(left.SelectMany(a => right, (a, b) => (matrix[a, b] ?? 0, highest)));
                left.AddRange(right);
                clusters.Remove(right);
            }

            Assert.Equal(clusters.SelectMany(cluster => cluster), matrix.Tree.Leaves);
            if (matrix.Tree.Cophenetic is { } cophenetic)
            {
                var r = MathNet.Numerics.Statistics.Correlation.Pearson(
                    joins.Select(j => j.Own), joins.Select(j => j.Height));
                Near.Within(r, cophenetic, 1e-9);
            }
        }, times: 40);

    [Fact]
    public void Clusters_are_numbered_by_their_first_site_and_skip_empty_ones()
    {
        var tree = Similarity.Of(Communities.Table([9, 0], [0, 0], [0, 7], [8, 1], [1, 9])).Tree;

        Assert.Equal([1, null, 2, 1, 2], tree.Cut(2));
        Assert.Equal([0, 3, 2, 4], tree.Leaves);
        Assert.Throws<UnsuitableDataException>(() => tree.Cut(5));
    }

    [Fact]
    public void Identical_sites_have_no_cophenetic_correlation() =>
        Assert.Null(Similarity.Of(Communities.Table([0.1, 0.7], [0.2, 1.4], [0.3, 2.1])).Tree.Cophenetic);

    private static IEnumerable<(T Left, T Right)> Pairs<T>(List<T> items) =>
        items.SelectMany((left, place) => items.Skip(place + 1).Select(right => (left, right)));

    private static double Plain(SimilarityIndex index, double[] a, double[] b)
    {
        double Sum(Func<double, double, double> term) => a.Zip(b, term).Sum();
        static double Lambda(double[] site) => site.Sum(n => n * (n - 1)) / (site.Sum() * (site.Sum() - 1));

        var (na, nb) = (a.Sum(), b.Sum());
        return na * nb == 0 ? double.NaN : index switch
        {
            SimilarityIndex.Morisita => 2 * Sum((x, y) => x * y) / ((Lambda(a) + Lambda(b)) * na * nb),
            SimilarityIndex.Horn =>
                2 * Sum((x, y) => x / na * y / nb) / Sum((x, y) => x * x / na / na + y * y / nb / nb),
            SimilarityIndex.Percentage => Sum((x, y) => Math.Min(x / na, y / nb)),
            SimilarityIndex.BrayCurtis => 2 * Sum(Math.Min) / (na + nb),
            _ => 2 * Sum((x, y) => Math.Sign(x * y)) / Sum((x, y) => Math.Sign(x) + Math.Sign(y)),
        };
    }
}
