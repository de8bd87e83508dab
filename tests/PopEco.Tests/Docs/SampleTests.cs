using PopEco.Methods;
using PopEco.Methods.Life;
using PopEco.Methods.Pattern;
using PopEco.Tables;

namespace PopEco.Tests.Docs;

/// <summary>
/// The C# samples of the README and the manual, word for word; <see cref="ManualTests"/> sees to that.
/// </summary>
public class SampleTests
{
    [Fact]
    public void The_life_table_of_the_readme()
    {
        AgeCount[] hares = [new(0, 382), new(1, 142), new(2, 34), new(3, 2)];
        var table = LifeTable.FromStanding(hares, new() { Births = 1680, Radix = 1000 });
        Console.WriteLine(table.LifeExpectancy.Value); // 0.8333…

        Near.Equal(0.5 + 560.0 / 1680, table.LifeExpectancy.Value);
    }

    [Fact]
    public void An_estimate_with_its_limits()
    {
        int[] larvae = [0, 3, 0, 12, 1, 0, 7, 0, 0, 2, 15, 0];
        Estimate clumping = Dispersion.Of(larvae, level: 0.9).Morisita;
        Console.WriteLine($"{clumping.Value:F2} ({clumping.Lower:F2} to {clumping.Upper:F2})");

        Near.Equal(12.0 * (6 + 132 + 42 + 2 + 210) / (40 * 39), clumping.Value);
    }

    [Fact]
    public void Ages_from_a_sheet()
    {
        var path = Repository.Example("hare-ages.csv");

        var sheet = TableReader.ReadFile(path);
        var (ages, counts) = (sheet.Find("age"), sheet.Find("count"));
        AgeCount[] hares =
        [
            .. Enumerable.Range(0, sheet.RowCount).Select(row => new AgeCount(
                ages?.Number(row) ?? throw new InvalidDataException("An age is missing."),
                counts?.Number(row) ?? throw new InvalidDataException("A count is missing."))),
        ];
        var survival = AgeDistribution.Of(hares).Survival;

        Near.Equal(216.0 / (560 + 216 - 1), survival.Value);
    }
}
