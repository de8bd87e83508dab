using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Life;
using static PopEco.Tests.Methods.Life.LifeTableTests;

namespace PopEco.Tests.Methods.Life;

public class AgeDistributionTests
{
    private static readonly AgeDistribution Hares =
        AgeDistribution.Of(Ages(382, 142, 34, 2), new() { Offset = 0.75, Litters = new Litters(Size: 2, PerYear: 3) });

    [Fact]
    public void Hares_give_the_figures_of_Shibata_and_Yamamotos_table_1()
    {
        Near.All(
            [1.14, 0.62, 0.05, 0.32, 0.28, 1.44, 0.24, 0.23],
            [
                Hares.MeanAge.Value, Hares.AgeStandardDeviation, Hares.TwoStandardErrors, Hares.SurvivalRatio,
                Hares.GeometricSurvival, Hares.RecruitsPerFemale, Hares.ModelJuvenileSurvival, Hares.JuvenileSurvival,
            ],
            absolute: 0.005);
        Assert.Equal(1680, Hares.Births);
    }

    [Fact]
    public void Survival_is_that_of_FSAs_chapmanRobson()
    {
        Near.Equal(0.2787096774, Hares.Survival.Value);
        Near.Equal(0.01611612387, Hares.Survival.StandardError);
        Near.All([0.2473901147, 0.3113308248], [Hares.Survival.Lower, Hares.Survival.Upper], 1e-8);
        Near.All([0.205369194, 0.3632403996], [Hares.AdjustedSurvival.Lower, Hares.AdjustedSurvival.Upper], 1e-8);
    }

    [Fact]
    public void The_tests_of_fit_are_Rs_and_not_the_misprinted_11_06_and_1_88()
    {
        Near.Equal(17.72081902, Hares.GeometricFit?.Statistic);
        Assert.Equal(3, Hares.GeometricFit?.Df);
        Near.Equal(4.351205593, Hares.FirstClassFit?.Statistic);
    }

    [Fact]
    public void The_sexes_give_table_2()
    {
        AgeCount[] animals = [.. Ages(178, 57, 12, 1), .. Ages(153, 67, 18, 1)];
        string[] sexes = [.. Enumerable.Repeat("male", 4), .. Enumerable.Repeat("female", 4)];

        var comparison = AgeComparison.Of(animals, sexes, new() { Offset = 0.75 });

        Near.All([1.09, 1.19], comparison.Groups.Select(group => group.MeanAge.Value), 0.005);
        Near.Equal(3.654592848, comparison.SameAges?.Statistic); // R's chisq.test; printed as 3.66.
        Assert.Equal(2, comparison.SameAges?.Df);
        Near.Equal(2.469779186, comparison.SameSurvival?.Statistic);
    }

    [Theory]
    [InlineData(4, 8, 3, 9 / 12.0)]
    [InlineData(11, 2, 6, 5.5 / 12)]
    [InlineData(5, 5, 5, 0)]
    public void The_offset_is_the_mean_age_of_the_young_at_capture(int first, int last, int capture, double age) =>
        Near.Equal(age, new BreedingSeason(first, last).AgeOfYoung(capture));

    [Fact]
    public void A_sample_of_young_alone_keeps_the_upper_limit_of_survival()
    {
        var young = AgeDistribution.Of(Ages(12, 0));

        Assert.Equal(0, young.Survival.Value);
        Near.Equal(1 - Math.Pow(0.025, 1 / 12.0), young.Survival.Upper);
        Assert.Null(young.MortalityRate.Value);
        Assert.Null(young.SurvivalRatio);
    }

    [Fact]
    public void An_open_class_counts_as_survivors_and_not_as_deaths()
    {
        var ages = AgeDistribution.Of([new(0, 50), new(1, 20), new(2, 30, AndOlder: true)]);

        Near.Equal(80.0 / (80 + 70), ages.Survival.Value);
        Assert.Null(ages.MeanAge.Value);
        Near.Equal(100, ages.Classes.Sum(row => row.Expected));
    }

    [Fact]
    public void Thin_or_uneven_ages_are_refused()
    {
        Assert.Throws<UnsuitableDataException>(() => AgeDistribution.Of(Ages(1)));
        Assert.Throws<UnsuitableDataException>(() => AgeDistribution.Of([new(0, 0), new(3, 9, AndOlder: true)]));
        Assert.Equal(1, Assert.Throws<UnsuitableDataException>(() => AgeDistribution.Of([new(0), new(2.5)])).Index);
    }

    [Fact]
    public void Single_animals_in_any_order_give_what_their_tally_gives() =>
        Gen.Int[0, 6].Array[2, 60].Holds(ages =>
        {
            var singly = AgeDistribution.Of([.. ages.Select(age => new AgeCount(age))]);
            var tallied = AgeDistribution.Of(
                [.. ages.Order().CountBy(age => age).Select(pair => new AgeCount(pair.Key, pair.Value))]);

            Assert.Equal(tallied.Survival, singly.Survival);
            Near.Equal(ages.Average(), singly.MeanAge.Value, 1e-12);
            Near.Equal(ages.Length, singly.TestedClasses.Sum(row => row.Expected), 1e-12);
            Assert.True(singly.AdjustedSurvival.Lower <= singly.Survival.Lower);
        });
}
