using PopEco.Methods;
using PopEco.Validation.Harness;

namespace PopEco.Tests.Validation;

public class TallyTests
{
    [Theory]
    [InlineData(1.0, 5.0, true)]
    [InlineData(4.0, 4.0, true)]
    [InlineData(4.5, 6.0, false)]
    [InlineData(1.0, 3.0, false)]
    [InlineData(1.0, null, true)]
    [InlineData(5.0, null, false)]
    [InlineData(null, 3.0, false)]
    [InlineData(null, null, null)]
    public void An_open_limit_covers_on_its_own_side_only(double? lower, double? upper, bool? covers) =>
        Assert.Equal(covers, Reading.Of(new Estimate(null, null, lower, upper), truth: 4).IsHit);

    [Fact]
    public void Samples_that_are_refused_or_get_no_interval_are_counted_and_shown()
    {
        var tally = Tally.Of(
        [
            Reading.Of(new Estimate(11, null, 9, 13), truth: 10),
            Reading.Of(new Estimate(20, null, 15, 25), truth: 10),
            Reading.Of(new Estimate(8), truth: 10),
            null,
        ]);

        Assert.Equal(
            "N | **covers 50.0%, weak** | +30% (+10%) | 4, 1 refused, 1 without",
            Page.Cells(new Figure("N", FigureKind.Coverage), tally));
    }

    [Fact]
    public void A_refusal_by_the_library_is_a_refused_sample()
    {
        var scenario = Scenario.Of<Estimate>("a b", Setting.Holds("none"), _ => throw new UnsuitableDataException("no"))
            .Interval("N", 1, estimate => estimate);

        Assert.Equal([new Tally(5, 5, 0, 0, null, null)], scenario.Run(5));
    }
}
