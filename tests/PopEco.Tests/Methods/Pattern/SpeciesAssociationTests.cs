using PopEco.Methods;
using PopEco.Methods.Pattern;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Pattern;

public class SpeciesAssociationTests
{
    [Fact]
    public void A_small_table_gives_the_hand_sums()
    {
        var pair = SpeciesAssociation.Of(Communities.Table([3, 2], [1, 2], [0, 0], [0, 0])).Pairs[0];

        // δx = 6/12, δy = 4/12 and Σxy = 8.
        Near.Equal(1.2, pair.CDelta);
        Near.Equal(0.6, pair.WDelta);
        Near.Equal(0.6, pair.RDelta);
        Near.Equal(0.75, pair.Whittaker);
        Assert.Equal((1, 1, 1), (pair.Dice, pair.Cole, pair.Phi));
        Near.Equal(2.0 / 6, pair.PresenceP);
        Near.Within(2.0 / 6, pair.P, 0.025);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10_001)]
    [InlineData(0.1)]
    [InlineData(1_000_000_007)]
    public void The_kernel_tallies_what_plain_sums_do(double scale) => Communities.Rows(5, 12, 70).Holds(rows =>
    {
        const int Shuffles = 30;
        var table = CommunityTable.Of([.. rows.Select(row => Array.ConvertAll(row, count => count * scale))]);
        var orders = Enumerable.Range(0, Shuffles).Select(stream => Order(rows.Length, new SeededRandom(1, stream)))
            .ToList();

        foreach (var pair in SpeciesAssociation.Of(table, resampling: new Resampling { Count = Shuffles }).Pairs)
        {
            var seen = rows.Sum(row => row[pair.First] * row[pair.Second]);
            var sums = orders.ConvertAll(
                order => rows.Select((row, unit) => row[pair.First] * rows[order[unit]][pair.Second]).Sum());
            var rarer = Math.Min(sums.Count(sum => sum <= seen), sums.Count(sum => sum >= seen));
            Near.Equal(Math.Min(1, 2.0 * (rarer + 1) / (Shuffles + 1)), pair.P, 1e-12);
        }
    }, times: 4);

    [Theory]
    [InlineData(8, 4, 4)]
    [InlineData(28, 6, 14)]
    [InlineData(100, 97, 40)]
    [InlineData(400, 150, 200)]
    public void Fishers_p_adds_the_tables_that_are_no_likelier(int units, int first, int second)
    {
        var law = new HypergeometricLaw(units, first, second);
        var chances = Enumerable.Range(0, units + 1).Select(both => law.Probability(both)).ToList();

        for (var both = (int)law.Least; both <= law.Most; both++)
        {
            var expected = chances.Where(chance => chance <= chances[both] * (1 + 1e-7)).Sum();
            Near.Equal(expected, law.NoMoreProbableThan(both), 1e-9);
        }
    }

    private static int[] Order(int units, SeededRandom random)
    {
        var order = Enumerable.Range(0, units).ToArray();
        for (var unit = 0; unit < units; unit++)
        {
            var place = random.Next(unit + 1);
            (order[unit], order[place]) = (order[place], order[unit]);
        }

        return order;
    }
}
