using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Trial;

namespace PopEco.Tests.Methods.Trial;

public class AnovaTests
{
    private static readonly Gen<double[]> Twelve = Gen.Double[1, 9].Array[12].Where(y => y.Distinct().Count() > 9);

    [Fact]
    public void A_one_way_table_matches_the_hand_sums()
    {
        var anova = Anova.Of([1, 2, 3, 5, 6, 7], "spray", [Factor("spray", "aaabbb")]);

        Near.Equal(24, anova.Terms[0].SumOfSquares);
        Near.Equal(24, anova.Terms[0].Test?.Statistic);
        Near.Equal(24.0 / 28, anova.RSquared);
        Near.Equal(4, anova.Differences[0].Difference.Value);
        Near.Equal(Math.Sqrt(2.0 / 3), anova.Differences[0].Difference.StandardError);
    }

    [Fact]
    public void Unequal_cells_weigh_equally_in_an_adjusted_mean()
    {
        var anova = Anova.Of([1, 3, 10, 4, 6], "a * b", [Factor("a", "xxxyy"), Factor("b", "ppqpq")]);

        Near.Equal((2 + 10) / 2.0, anova.Means[0].Mean.Value);
        Assert.Equal(3, anova.Means[0].Count);
    }

    [Fact]
    public void A_nested_factor_is_averaged_within_its_parent()
    {
        var anova = Anova.Of([1, 3, 10, 4, 6], "a + a:b", [Factor("a", "xxxyy"), Factor("b", "ppqpq")]);

        Assert.Equal([1, 2], anova.Terms.Select(term => term.Df));
        Near.All([6, 5, 2, 10, 4, 6], anova.Means.Select(mean => mean.Mean.Value), 1e-12);
    }

    [Fact]
    public void Balanced_sums_of_squares_add_up_to_the_total() => Twelve.Holds(y =>
    {
        var anova = Anova.Of(y, "a * b", [Factor("a", "xxxxyyyyzzzz"), Factor("b", "ppqqppqqppqq")]);

        Near.Equal(anova.Total.SumOfSquares, anova.Terms.Append(anova.Residual).Sum(term => term.SumOfSquares));
    });

    [Fact]
    public void The_order_of_terms_and_of_rows_does_not_matter() => Twelve.Holds(y =>
    {
        var forwards = Anova.Of(y, "a * b", [Factor("a", "xxxxxyyyzzzz"), Factor("b", "pppqqpqqpqqq")]);
        var backwards = Anova.Of(
            [.. Enumerable.Reverse(y)], "b * a", [Factor("a", "zzzzyyyxxxxx"), Factor("b", "qqqpqqpqqppp")]);

        Near.Within(forwards.Terms[0].SumOfSquares, backwards.Terms[1].SumOfSquares, 1e-9);
        Near.Within(forwards.Terms[2].SumOfSquares, backwards.Terms[2].SumOfSquares, 1e-9);
    });

    [Theory]
    [InlineData(Transformation.Log10Plus1)]
    [InlineData(Transformation.SquareRoot)]
    [InlineData(Transformation.Angular)]
    public void A_limit_below_the_range_comes_back_as_0(Transformation transformation)
    {
        var settings = new AnovaSettings { Transformation = transformation };

        var anova = Anova.Of([0, 0.1, 0.5, 0.5, 0.2, 1], "a", [Factor("a", "xxyyzz")], settings);

        Assert.True(anova.Means[0].Mean.Lower < 0);
        Assert.Equal(0, anova.Means[0].BackTransformed.Lower);
        Near.Equal(0.5, anova.Means[1].BackTransformed.Value);
    }

    [Fact]
    public void A_zero_under_the_logarithm_is_refused_by_its_index()
    {
        var settings = new AnovaSettings { Transformation = Transformation.Log10 };

        var refusal = Assert.Throws<UnsuitableDataException>(
            () => Anova.Of([1, 2, 0, 4], "a", [Factor("a", "xxyy")], settings));

        Assert.Equal(2, refusal.Index);
    }

    /// <summary>A factor with a letter for each row.</summary>
    internal static Predictor Factor(string name, string letters) =>
        Predictor.Factor(name, letters.Select(letter => $"{letter}"));
}
