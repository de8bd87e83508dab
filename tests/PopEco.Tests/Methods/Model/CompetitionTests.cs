using CsCheck;
using PopEco.Methods.Growth;
using PopEco.Methods.Model;

namespace PopEco.Tests.Methods.Model;

public class CompetitionTests
{
    [Fact]
    public void Species_that_ignore_each_other_follow_the_logistic_curve()
    {
        var model = new LotkaVolterraCompetition(new(0.8, 200, 0), new(0.3, 5e9, 0));

        var end = model.Trajectory(new(2, 1e10), [0, 6])[^1];

        Near.Equal(200 / (1 + 99 * Math.Exp(-4.8)), end.First, 1e-9);
        Near.Equal(5e9 / (1 - 0.5 * Math.Exp(-1.8)), end.Second, 1e-9);
    }

    [Fact]
    public void The_limit_is_where_a_long_run_ends() =>
        Gen.Select(Gen.OneOf(0, 0.5, 2, 3.5), Gen.OneOf(0.1, 0.9, 2), Gen.Int[1, 300], Gen.Int[1, 300])
            .Where(item => item.Item1 != 2)
            .Holds(
                item =>
                {
                    var model = new LotkaVolterraCompetition(new(0.5, 100, item.Item1), new(0.9, 50, item.Item2));
                    var start = new CompetitorDensities(item.Item3, item.Item4);

                    var end = model.Trajectory(start, [0, 400])[^1];

                    Near.Within(end.First, model.Limit(start)?.First, 1e-6);
                    Near.Within(end.Second, model.Limit(start)?.Second, 1e-6);
                },
                times: 30);

    [Theory]
    [InlineData(2, 0.5, CompetitionOutcome.Neutral)]
    [InlineData(2, 0.4, CompetitionOutcome.SecondWins)]
    [InlineData(2, 0.6, CompetitionOutcome.FirstWins)]
    [InlineData(1, 0.5, CompetitionOutcome.FirstWins)]
    [InlineData(3, 0.5, CompetitionOutcome.SecondWins)]
    public void Isoclines_that_touch_have_an_outcome(double alpha, double beta, CompetitionOutcome outcome) =>
        Assert.Equal(outcome, new LotkaVolterraCompetition(new(1, 100, alpha), new(1, 50, beta)).Outcome);

    [Fact]
    public void A_founder_can_win_without_ever_rising()
    {
        var model = new LotkaVolterraCompetition(new(0.5, 100, 3.5), new(0.9, 50, 0.9));

        Assert.Equal(new(100, 0), model.Limit(new(297, 29)));
    }

    [Fact]
    public void Neutral_species_end_where_a_long_run_does()
    {
        var model = new LotkaVolterraCompetition(new(0.3, 100, 2), new(0.9, 50, 0.5));

        Near.Equal(model.Trajectory(new(10, 2), [0, 200])[^1].First, model.Limit(new(10, 2))?.First);
    }

    [Fact]
    public void The_separatrix_parts_the_winners_and_equal_species_meet_at_the_saddle()
    {
        var unequal = new LotkaVolterraCompetition(new(0.3, 100, 1.5), new(0.9, 100, 1.4));
        var equal = new LotkaVolterraCompetition(new(1, 100, 1.5), new(1, 100, 1.5));
        var edge = unequal.Separatrix()[60];

        Assert.Equal(new(100, 0), unequal.Limit(edge with { First = edge.First * 1.001 }));
        Assert.Equal(new(0, 100), unequal.Limit(edge with { First = edge.First * 0.999 }));
        Near.Equal(40, equal.Limit(new(10, 10))?.First);
    }

    [Fact]
    public void Clumping_lets_two_beetles_coexist_as_in_sums_in_R()
    {
        var first = new PatchCompetitor(new(new(0.0836, 1.124, 47.76), new CrowdingCurve(0.0753, 0.611))) { K = 0.5 };
        var second = new PatchCompetitor(new(new(0.0421, 1.17, 29.36), new CrowdingCurve(0.15, 1.2))) { K = 0.5 };

        var competition = PatchCompetition.Of(first, second, mortality: 0.8);

        var invasions = competition.Invasions.Select(row => (double?)row.SecondInvasion);
        Near.All([0.2804037173, 0.2780518003, 1.858998388], invasions, 1e-7);
        Near.Equal(15.22828057, competition.Trajectory[30].Second);
        Assert.Equal(CompetitionOutcome.Coexistence, competition.At(2)?.Outcome);
    }
}
