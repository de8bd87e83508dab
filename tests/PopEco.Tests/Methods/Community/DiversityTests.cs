using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Community;

namespace PopEco.Tests.Methods.Community;

public class DiversityTests
{
    private static readonly Gen<double[]> Samples = Gen.Int[1, 6].Select(count => (double)count).Array[3, 12];

    [Fact]
    public void A_small_sample_gives_the_hand_sums()
    {
        var diversity = Diversity.Of(Abundances.Of([4, 3, 2, 1, 0]), rarefyTo: 4);

        Near.Equal(20.0 / 90, diversity.Simpson.Value);
        Near.Equal(4.5, diversity.MorisitaBeta.Value);
        Near.Equal(0.3, diversity.Dominance);
        Near.Equal(0.9, diversity.Coverage);
        Near.Equal(4 - (15 + 35 + 70 + 126) / 210.0, diversity.Rarefied.Value);
        Assert.Equal(new Estimate(4), diversity.Chao1);
    }

    [Fact]
    public void Singletons_and_a_single_species_leave_what_they_must_undefined()
    {
        var (singletons, pure) = (Diversity.Of(Abundances.Of([1, 1, 1])), Diversity.Of(Abundances.Of([12])));

        Assert.Equal(new Estimate(0), singletons.Simpson);
        Assert.Null(singletons.MorisitaBeta.Value);
        Assert.Null(singletons.FisherAlpha.Value);
        Assert.Equal(6, singletons.Chao1.Value);
        Assert.Equal(new Estimate(1), pure.MorisitaBeta);
        Assert.Null(pure.Evenness);
        Assert.Null(Diversity.Of(Abundances.Of([])).Shannon);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(1, 9e15)]
    [InlineData(240, 15609)]
    [InlineData(999_999, 1_000_000)]
    public void Alpha_solves_its_equation(double species, double individuals)
    {
        var sample = Abundances.FromFrequencies([(1, species - 1), (individuals - species + 1, 1)]);

        var alpha = Diversity.Of(sample).FisherAlpha;

        Near.Equal(
            species, alpha.Value * MathNet.Numerics.SpecialFunctions.Log1p(individuals / (alpha.Value ?? 0)), 1e-12);
        Assert.True(alpha.Lower < alpha.Value && alpha.Value < alpha.Upper);
    }

    [Fact]
    public void The_short_jackknives_equal_leaving_out_each_individual() => Samples.Holds(counts =>
    {
        var whole = Diversity.Of(Abundances.Of(counts), rarefyTo: 2);
        var leftOut = counts.Index()
            .SelectMany(species => Enumerable.Repeat(species.Index, (int)species.Item))
            .Select(
                species => Diversity.Of(Abundances.Of(counts.Select((n, i) => i == species ? n - 1 : n)), rarefyTo: 2))
            .ToList();
        double Error(Func<Diversity, double?> statistic)
        {
            var mean = leftOut.Average(statistic);
            return Math.Sqrt((leftOut.Count - 1) * leftOut.Average(item => Math.Pow(statistic(item) - mean ?? 0, 2)));
        }

        Near.Within(Error(item => item.ShannonCorrected.Value), whole.ShannonCorrected.StandardError, 1e-9);
        Near.Within(Error(item => item.Rarefied.Value), whole.Rarefied.StandardError, 1e-9);
    }, times: 30);

    [Fact]
    public void Two_individuals_hold_two_species_less_the_chance_that_they_are_alike() => Samples.Holds(counts =>
    {
        var diversity = Diversity.Of(Abundances.Of(counts), rarefyTo: 2);

        Near.Equal(2 - diversity.Simpson.Value ?? 0, diversity.Rarefied.Value, 1e-12);
    });

    [Fact]
    public void Rarefying_billions_keeps_the_digits_of_the_product()
    {
        var missed = Enumerable.Range(0, 50).Aggregate(1.0, (chance, j) => chance * (1 - 1e8 / (5e9 + 50 - j)));

        Near.Equal(2 - missed, Rarefaction.At(Abundances.Of([5e9, 50]), 1e8).Value, 1e-12);
    }

    [Fact]
    public void A_curve_rises_from_one_species_to_all() => Samples.Holds(counts =>
    {
        var curve = Rarefaction.Curve(Abundances.Of(counts)).Select(point => point.Richness.Value).ToList();

        Assert.Equal(Math.Min(40, counts.Sum()), curve.Count);
        Assert.Equal((1, counts.Length), (curve[0], curve[^1]));
        Assert.Equal(curve.Order(), curve);
    });

    [Fact]
    public void Records_add_up_and_absent_pairs_are_zero()
    {
        var table = CommunityTable.FromRecords([("wood", "ant", 2), ("field", "bee", 1), ("wood", "ant", 3)]);

        Assert.Equal(["wood", "field"], table.Sites);
        Assert.Equal([5, 0, 0, 1], new[] { table[0, 0], table[0, 1], table[1, 0], table[1, 1] });
        Assert.Equal(5, DiversityComparison.Of(table).RarefiedTo);
    }
}
