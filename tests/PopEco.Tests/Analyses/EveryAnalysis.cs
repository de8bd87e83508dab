using System.Text;
using System.Text.RegularExpressions;
using PopEco.Analyses;
using PopEco.Reports;

namespace PopEco.Tests.Analyses;

/// <summary>What must hold of every report, whatever the analysis and the data.</summary>
internal static partial class EveryAnalysis
{
    /// <summary>The quantities with limits that cannot be negative.</summary>
    private static readonly HashSet<string> Amounts =
    [
        "abundance", "density", "total", "chao", "schnabel", "schumacher", "hayne", "random_density", "m0", "m1", "m2",
        "catch_rate", "entry_rate", "stay", "triple", "morisita", "mean_crowding", "patchiness", "k", "k_moment",
        "variance_mean_ratio", "taylor_a", "kono_f", "mean_age", "life_expectancy", "lx", "ex", "mortality_rate", "r0",
        "lambda", "entering", "capacity", "initial", "h", "a", "b", "c", "x_max", "x_thr", "sigma", "patch_size",
        "critical_density", "constant", "yield_limit", "epsilon", "rho_star", "fisher_alpha", "morisita_beta", "chao1",
        "shannon_corrected", "rarefied", "within", "between", "ratio",
    ];

    /// <summary>Those that lie from 0 to 1.</summary>
    private static readonly HashSet<string> Shares =
    [
        "survival", "survival_adjusted", "mortality", "young_share", "qx", "capture_probability", "vertical",
        "horizontal", "max_viruliferous", "simpson", "pooled", "jackson_positive_ratio", "jackson_negative_ratio",
    ];

    /// <summary>Each analysis's name, with the trait "analysis" to pick it by.</summary>
    public static IEnumerable<TheoryDataRow<string>> Names =>
        Catalog.Analyses.Select(
            analysis => new TheoryDataRow<string>(analysis.Name).WithTrait("analysis", analysis.Name));

    public static Analysis Named(string name) => Catalog.Find(name) ?? throw new ArgumentException(name);

    public static string Write(Report report, OutputFormat format)
    {
        using var stream = new MemoryStream();
        new Output(format).Write(report, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static void AssertSound(Analysis analysis, Report report)
    {
        foreach (var result in report.Results.Where(
            result => result.Warnings.All(warning => warning.Code != "not-analysed")))
        {
            Assert.NotEmpty(result.Answer);
            Assert.NotEmpty(result.Methods);
            Assert.Subset(analysis.Tables.Select(table => table.Key)
                .ToHashSet(), result.Tables.Select(table => table.Key).ToHashSet());
            Assert.Subset(analysis.Charts.Select(chart => chart.Key)
                .ToHashSet(), result.Charts.Select(chart => chart.Key).ToHashSet());
            Assert.Distinct(result.Estimates.Select(estimate => estimate.Key));
            Assert.Distinct(result.Tests.Select(test => test.Key));
            Assert.DoesNotContain(result.Warnings, warning => warning.Code == "not-computable");
            Assert.All(result.Estimates, estimate => AssertLimits(estimate.Key, estimate.Lower, estimate.Upper));
            Assert.All(result.Estimates, estimate => Assert.False(estimate.StandardError < 0, estimate.Key));
            Assert.All(result.Tests, test => Assert.False(test.P is < 0 or > 1, $"{test.Key}: p = {test.P}"));
            Assert.All(result.Tables, AssertSound);
        }

        Assert.DoesNotMatch(NotANumber(), Write(report, OutputFormat.Html));
    }

    private static void AssertSound(ReportTable table)
    {
        for (var row = 0; row < table.RowCount; row++)
        {
            foreach (var (index, column) in table.Columns.Index())
            {
                var (cell, place) = (column.Cell(row), $"{table.Key}.{column.Key}");
                Assert.False(cell.WasNotFinite, $"{place} is not finite.");
                Assert.False(column.Style == ColumnStyle.Probability
                    && cell.Number is < 0 or > 1, $"{place} is no probability.");
                if (column.Style == ColumnStyle.LowerLimit)
                {
                    AssertLimits(place, cell.Number, table.Columns[index + 1].Cell(row).Number);
                }
            }
        }
    }

    private static void AssertLimits(string key, double? lower, double? upper)
    {
        var quantity = key.Split('.')[^1].Replace("_lower", "");
        var limits = $"{key}: {lower} to {upper}";
        Assert.False(lower > upper + 1e-12 * Math.Abs(upper ?? 0), $"{limits} is reversed.");
        Assert.False(lower < 0 && (Amounts.Contains(quantity) || Shares.Contains(quantity)), $"{limits} is below 0.");
        Assert.False(upper > 1 && Shares.Contains(quantity), $"{limits} is above 1.");
    }

    [GeneratedRegex(@"\b(NaN|Infinity)\b")]
    private static partial Regex NotANumber();
}
