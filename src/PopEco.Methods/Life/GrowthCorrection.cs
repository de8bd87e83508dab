using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Allows for steady growth, under which older classes come from smaller cohorts.</summary>
internal static class GrowthCorrection
{
    private const int DefaultResamples = 2000;
    private const double LargestExponent = 300;
    private const long MostResampledRows = 20_000_000;

    /// <summary>Multiplies each class by exp(r × its age).</summary>
    public static AgeClasses Apply(AgeClasses classes, double growthRate)
    {
        if (growthRate == 0)
        {
            return classes;
        }

        var oldest = classes.Age(classes.Counts.Length - 1);
        if (classes.IsOpen || Math.Abs(growthRate) * oldest > LargestExponent)
        {
            throw new UnsuitableDataException(classes.IsOpen
                ? $"A growth rate cannot be allowed for in the open class {oldest}+, whose ages are unknown."
                : $"A growth rate of {growthRate} is too extreme for ages up to {oldest}. It must be per unit of age.")
            { Setting = nameof(LifeTableSettings.GrowthRate) };
        }

        var weighted = classes.Counts.Select((count, i) => count * Math.Exp(growthRate * classes.Age(i)));
        return classes with { Counts = [.. weighted] };
    }

    /// <summary>Percentile limits from resampling the animals, since weighted counts have no exact ones.</summary>
    public static LifeTable WithBootstrapLimits(
        LifeTable table,
        AgeClasses classes,
        Func<AgeClasses, LifeTable> tableOf,
        LifeTableSettings settings)
    {
        var replicates = new Replicates(settings.Resampling, DefaultResamples);
        if ((long)replicates.Count * table.Rows.Count > MostResampledRows)
        {
            throw new UnsuitableDataException(
                $"{table.Rows.Count} classes are too many to resample {replicates.Count} times. Use wider classes.")
            { Setting = nameof(settings.Width) };
        }

        var draws = replicates.Collect(random =>
        {
            var sample = classes with { Counts = Draws.ResampleTally(random, classes.Counts) };
            return tableOf(sample).Rows
                .Select(row => new Draw(row.Survivors.Value, row.Mortality.Value, row.Expectancy.Value))
                .ToArray();
        });

        Estimate Limits(Estimate estimate, int row, Func<Draw, double?> part) =>
            Intervals.Percentile(estimate.Value, draws.Select(draw => part(draw[row])), settings.Level);

        var rows = table.Rows.Select((row, i) => row with
        {
            Survivors = Limits(row.Survivors, i, draw => draw.Survivors).WithLimitsWithin(0, settings.Radix),
            Mortality = Limits(row.Mortality, i, draw => draw.Mortality).WithLimitsWithin(0, 1),
            Expectancy = Limits(row.Expectancy, i, draw => draw.Expectancy),
        }).ToArray();

        // The births are assumed, not sampled, and they fix e0; the last class's ex is half its width by definition.
        foreach (var i in (int[])(table.Births is null ? [rows.Length - 1] : [0, rows.Length - 1]))
        {
            rows[i] = rows[i] with { Expectancy = table.Rows[i].Expectancy };
        }

        return table with { Rows = rows };
    }

    private readonly record struct Draw(double? Survivors, double? Mortality, double? Expectancy);
}
