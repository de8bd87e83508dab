using MathNet.Numerics.Distributions;
using PopEco.Validation.Harness;
using PopEco.Validation.Scenarios;

namespace PopEco.Tests.Validation;

/// <summary>The first samples of some quick scenarios in which the assumptions hold.</summary>
public class QuickValidationTests
{
    private const int Samples = 300, Walks = 2000;

    // The chance that a figure which is truly on the edge of its aim falls outside its bound.
    private const double Luck = 0.001;

    [Theory]
    [InlineData("pattern indices", 2)]
    [InlineData("pattern indices", 3)]
    [InlineData("pattern spacing", 1)]
    [InlineData("sampling precision", 1)]
    [InlineData("abundance quadrat", 1)]
    [InlineData("abundance distance", 2)]
    [InlineData("abundance passage", 2)]
    [InlineData("abundance removal", 2)]
    [InlineData("abundance closed", 1)]
    [InlineData("abundance open", 1)]
    [InlineData("life ages", 2)]
    [InlineData("life table", 1)]
    [InlineData("life degree-days", 1)]
    [InlineData("life key-factor", 2)]
    [InlineData("stand density-effect", 1)]
    [InlineData("stand thinning-line", 1)]
    [InlineData("stand allometry", 1)]
    [InlineData("community diversity", 2)]
    [InlineData("community similarity", 2)]
    [InlineData("trial anova", 1)]
    [InlineData("trial ranks", 2)]
    public void Intervals_and_tests_meet_their_aim_but_for_sampling_error(string analysis, int number)
    {
        var scenario = Find(analysis, number);

        Assert.All(scenario.Figures.Zip(scenario.Run(Samples)), row =>
        {
            var (figure, tally) = row;
            var (least, most) = figure.Kind == FigureKind.Coverage
                ? (Figure.LeastCoverage, Figure.MostCoverage)
                : (Figure.FewestAlarms, Figure.MostAlarms);
            Assert.InRange(tally.Answered, 0.98 * Samples, Samples);
            AssertWithin(tally, least, most);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Simulated_walks_go_wrong_as_often_as_the_plan_states(int number)
    {
        var scenario = Find("sampling sequential", number);

        Assert.All(scenario.Figures.Zip(scenario.Run(Walks)), row =>
        {
            var stated = Assert.NotNull(row.First.StatedRisk);
            AssertWithin(row.Second, stated, stated);
        });
    }

    [Fact]
    public void A_broken_assumption_shows_as_weak()
    {
        var overlooked = Find("abundance quadrat", 4);

        var tally = overlooked.Run(Samples)[0];

        Assert.True(overlooked.Figures[0].IsWeak(tally));
        Assert.InRange(tally.MeanError ?? 0, -0.23, -0.17);
    }

    [Fact]
    public void The_number_of_cores_does_not_matter()
    {
        var bootstrap = Find("life rates", 1);

        Assert.Equal(bootstrap.Run(12, cores: 1), bootstrap.Run(12, cores: 4));
    }

    /// <summary>A scenario by the number that it has in the manual.</summary>
    private static Scenario Find(string analysis, int number) =>
        AllScenarios.List.Where(scenario => scenario.Analysis == analysis).ElementAt(number - 1);

    private static void AssertWithin(Tally tally, double least, double most)
    {
        Assert.True(Binomial.CDF(least, tally.Answered, tally.Hits) > Luck, $"Too few: {tally}");
        Assert.True(1 - Binomial.CDF(most, tally.Answered, tally.Hits - 1) > Luck, $"Too many: {tally}");
    }
}
