using PopEco.Methods;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class DrawsTests
{
    private const int Many = 20_000;

    [Theory]
    [InlineData(0.3)]
    [InlineData(40)]
    [InlineData(3e12)]
    public void Counts_follow_their_laws(double mean)
    {
        Follows(new PoissonLaw(mean), mean, random => Draws.Poisson(random, mean));
        Follows(new NegativeBinomialLaw(mean, 0.6), mean, random => Draws.NegativeBinomial(random, mean, 0.6));
        Follows(new BinomialLaw(10 * mean, 0.1), mean, random => Draws.Binomial(random, 10 * mean, 0.1));
    }

    [Fact]
    public void Normal_variates_have_the_normal_tail() =>
        HappensWithChance(0.158655, random => Draws.Normal(random) > 1);

    [Fact]
    public void A_shuffle_gives_an_order_its_fair_chance() => HappensWithChance(1.0 / 6, random =>
    {
        int[] items = [1, 2, 3];
        Draws.Shuffle<int>(random, items);
        return items is [2, 1, 3];
    });

    [Fact]
    public void A_resampled_tally_keeps_its_total_and_its_empty_classes()
    {
        var drawn = Draws.ResampleTally(new SeededRandom(1), [3e9, 0, 1e9, 0]);
        Assert.Equal((4e9, 0, 0), (drawn.Sum(), drawn[1], drawn[3]));
        Near.Within(1e9, drawn[2], 4 * Math.Sqrt(4e9 * 0.25 * 0.75));
    }

    [Fact]
    public void Each_replicate_draws_from_its_own_stream()
    {
        var drawn = new Replicates(new Resampling { Seed = 7, Count = 1001 }, 5).Collect(random => random.NextBits());
        Assert.Equal(Enumerable.Range(0, 1001).Select(stream => new SeededRandom(7, stream).NextBits()), drawn);
        Assert.Distinct(drawn);
    }

    [Fact]
    public void Cancellation_and_failures_come_out_as_themselves()
    {
        var cancelled = new Replicates(new Resampling { CancellationToken = new CancellationToken(true) }, 9);
        Assert.Throws<OperationCanceledException>(() => cancelled.Collect(random => random.Next()));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Replicates(null, 9).Collect(r => Draws.Poisson(r, -1)));
    }

    private static void Follows(CountLaw law, double mean, Func<SeededRandom, double> draw)
    {
        foreach (var count in new[] { Math.Floor(mean), Math.Floor(mean + 2 * Math.Sqrt(mean)) })
        {
            HappensWithChance(law.AtMost(count), random => draw(random) <= count);
        }
    }

    private static void HappensWithChance(double chance, Func<SeededRandom, bool> happens)
    {
        var share = new Replicates(null, Many).Collect(happens).Average(hit => hit ? 1 : 0);
        Near.Within(chance, share, 4 * Math.Sqrt(chance * (1 - chance) / Many));
    }
}
