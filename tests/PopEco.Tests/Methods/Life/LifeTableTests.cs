using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Life;

namespace PopEco.Tests.Methods.Life;

public class LifeTableTests
{
    private static readonly AgeCount[] WildHares = Ages(382, 142, 34, 2);
    private static readonly AgeCount[] CaptiveDeaths = Ages(96, 8, 4, 8, 4, 1, 0, 2);
    private static readonly Gen<int[]> AnyCounts = Gen.Int[0, 60].Array[1, 9].Where(counts => counts.Sum() > 0);

    [Fact]
    public void Wild_hares_give_Shibata_and_Yamamotos_table_3()
    {
        var table = LifeTable.FromStanding(
            WildHares, new() { Litters = new Litters(Size: 2, PerYear: 3), Radix = 1000 });

        Assert.Equal(1680, table.Births);
        Near.All([1000, 227, 85, 20, 1], table.Rows.Select(row => row.Survivors.Value), absolute: 0.5);
        Near.All([0.83, 0.97, 0.75, 0.56, 0.50], table.Rows.Select(row => row.Expectancy.Value), absolute: 0.005);
        Assert.Equal(new Estimate(table.LifeExpectancy.Value), table.LifeExpectancy);
    }

    [Fact]
    public void The_rounded_survivors_of_table_3_give_its_printed_digits()
    {
        var table = LifeTable.FromSurvivors(Ages(1000, 220, 155, 122, 57, 24, 16, 16, 0));

        Near.All(
            [0.780, 0.295, 0.213, 0.533, 0.579, 0.333, 0, 1], table.Rows.Select(row => row.Mortality.Value), 0.0005);
        Near.All(
            [1.11, 2.27, 2.02, 1.43, 1.48, 1.83, 1.50, 0.50], table.Rows.Select(row => row.Expectancy.Value), 0.005);
    }

    [Fact]
    public void Standing_limits_are_those_of_Rs_binom_test_and_poisson_test()
    {
        var yearlings = LifeTable.FromStanding(WildHares, new() { Births = 1680, Radix = 1000 }).Rows[1];

        Near.All([213.9324449, 240.1845133], [yearlings.Survivors.Lower, yearlings.Survivors.Upper], 1e-6);
        Near.All([0.5481468322, 0.6955979716], [yearlings.Mortality.Lower, yearlings.Mortality.Upper], 1e-8);
        Near.All([0.8878219237, 1.058124264], [yearlings.Expectancy.Lower, yearlings.Expectancy.Upper], 1e-8);
    }

    [Fact]
    public void Captive_deaths_agree_with_fishmethods_and_binom_test()
    {
        var table = LifeTable.FromDeaths(CaptiveDeaths, new() { Radix = 1000 });

        Near.All(
            [1.109756098, 0.9053802559, 1.417169727],
            [table.LifeExpectancy.Value, table.LifeExpectancy.Lower, table.LifeExpectancy.Upper],
            1e-8);
        Near.All([149.919702, 303.0754599], [table.Rows[1].Survivors.Lower, table.Rows[1].Survivors.Upper], 1e-6);
        Assert.Equal(SurvivorshipType.Type3, table.Survivorship);
        Assert.Equal(new Estimate(1.5), table.Rows[6].Expectancy); // Both that remain die in one class.
        Assert.Null(table.Rows[7].KillingPower);
    }

    [Fact]
    public void The_hares_real_ages_lower_life_expectancy_to_0_68()
    {
        var table = LifeTable.FromStanding(WildHares, new() { Births = 1680, Offset = 0.75 });

        Near.Equal((0.75 * (1680 + 382) / 2 + 382 / 2.0 + 178) / 1680, table.LifeExpectancy.Value);
    }

    [Fact]
    public void Rising_standing_counts_are_pooled()
    {
        var table = LifeTable.FromStanding(Ages(3, 0, 2));

        Assert.Equal([3, 1, 1], table.Rows.Select(row => row.Alive));
        Assert.Equal([1, 2], table.SmoothedAges);
    }

    [Fact]
    public void An_open_standing_class_counts_towards_life_expectancy_but_has_no_row()
    {
        var table = LifeTable.FromStanding([new(0, 50), new(1, 20), new(2, 30, AndOlder: true)]);

        Near.Equal(0.5 + 50 / 50.0, table.LifeExpectancy.Value);
        Assert.Equal([30.0 / 50, null], table.Rows.Select(row => row.Mortality.Value));
        Assert.Null(table.Survivorship);
    }

    [Fact]
    public void Survivors_that_do_not_end_in_zero_leave_life_expectancy_unknown()
    {
        var table = LifeTable.FromSurvivors(Ages(200, 50, 20));

        Assert.Null(table.LifeExpectancy.Value);
        Near.Equal(0.1, table.TotalSurvival?.Value);
        Near.Equal(1, table.TotalKillingPower);
    }

    [Fact]
    public void Growth_at_ln_2_doubles_each_older_class()
    {
        var table = LifeTable.FromStanding(Ages(800, 200, 50), new() { GrowthRate = Math.Log(2) });

        Near.All([1, 0.5, 0.25], table.Rows.Select(row => row.Survivors.Value), 1e-12);

        // By the delta method, 2 n1/n0 has the standard error 0.5 sqrt(1/800 + 1/200).
        Near.Equal(0.5 * Math.Sqrt(1 / 800.0 + 1 / 200.0), table.Rows[1].Survivors.StandardError, relative: 0.06);
    }

    [Fact]
    public void Impossible_data_are_refused_with_their_place()
    {
        Assert.Equal(2, Assert.Throws<UnsuitableDataException>(() => LifeTable.FromSurvivors(Ages(40, 22, 25))).Index);
        Assert.Equal(1, Refusal(() => LifeTable.FromSurvivors([new(1, 9), new(1, 4)])).Index);
        Assert.Equal(0, Refusal(() => LifeTable.FromDeaths([new(2, 1, AndOlder: true), new(5)])).Index);
        Assert.Throws<UnsuitableDataException>(() => LifeTable.FromStanding(WildHares, new() { Births = 300 }));
        Refusal(() => LifeTable.FromStanding(WildHares, new() { Births = 900, Offset = 0 }));
        Assert.Throws<UnsuitableDataException>(() => LifeTable.FromDeaths(Ages(0, 0)));
        Assert.Throws<ArgumentOutOfRangeException>(() => LifeTable.FromDeaths([new(double.NaN)]));
    }

    [Fact]
    public void Life_expectancy_is_the_mean_age_at_death() => AnyCounts.Holds(deaths =>
    {
        var mean = deaths.Select((count, age) => count * (age + 0.5)).Sum() / deaths.Sum();

        Near.Equal(mean, LifeTable.FromDeaths(Ages(deaths)).LifeExpectancy.Value, 1e-12);
    });

    [Fact]
    public void Deaths_and_the_survivors_that_they_imply_give_one_table() => AnyCounts.Holds(deaths =>
    {
        var survivors = Enumerable.Range(0, deaths.Length + 1).Select(age => deaths.Skip(age).Sum());

        Assert.Equal(LifeTable.FromDeaths(Ages(deaths)).Rows, LifeTable.FromSurvivors(Ages([.. survivors])).Rows);
    });

    [Fact]
    public void Standing_limits_hold_their_estimates_and_stay_in_range() => AnyCounts.Holds(counts =>
    {
        var rows = LifeTable.FromStanding(Ages(counts)).Rows;
        foreach (var share in rows.SelectMany(row => new[] { row.Survivors, row.Mortality }))
        {
            Assert.True(
                share.Lower >= 0 && share.Lower <= share.Value && share.Value <= share.Upper && share.Upper <= 1,
                $"{share}");
        }
    });

    internal static AgeCount[] Ages(params int[] counts) =>
        [.. counts.Select((count, age) => new AgeCount(age, count))];

    private static UnsuitableDataException Refusal(Func<LifeTable> table) =>
        Assert.Throws<UnsuitableDataException>(table);
}
