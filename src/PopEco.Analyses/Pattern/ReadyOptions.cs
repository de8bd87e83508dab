using System.Globalization;
using PopEco.Analyses.Sampling;

namespace PopEco.Analyses.Pattern;

/// <summary>Fitted laws written as the options of the sampling plans, so that no number need be retyped.</summary>
/// <param name="areForScoring">Whether they are laws of occupancy, for which no stop line exists.</param>
internal sealed class ReadyOptions(bool areForScoring = false)
{
    public static readonly TableSpec Table = new("sampling_options", "Options for a sampling plan", TableUse.Closing);

    private static readonly string PlainDecimals = "0." + new string('#', 110);

    private readonly List<(string Model, string Options)> rows = [];

    public ReadyOptions K(string model, double? k) => Add(model, PlanOptions.Laws.K, [PlanOptions.Laws.K.Range], [k]);

    public ReadyOptions Taylor(string model, double? a, double? b, bool presence = false) =>
        Pair(model, PlanOptions.Laws.Taylor, a, b, presence);

    public ReadyOptions Iwao(string model, double? alpha, double? beta, bool presence = false) =>
        Pair(model, PlanOptions.Laws.Iwao, Math.Abs(alpha ?? 1) < 1e-12 ? 0 : alpha, beta, presence);

    /// <summary>Adds a law, unless it is undefined or, once rounded, outside what the plans take.</summary>
    public ReadyOptions Pair(
        string model,
        NumberTupleOption option,
        double? first,
        double? second,
        bool presence = false) =>
        Add(
            model,
            option,
            [.. option.Parts.Select(part => part.Range)],
            [first, second],
            presence ? $" {PlanOptions.Presence}" : "");

    /// <summary>Adds the table, and a whole command for the first of the preferred models that has a row.</summary>
    public void Offer(ResultBuilder result, IEnumerable<string> preferred, string footnote)
    {
        result.Table(Table, rows)
            .Text("model", "Model", row => row.Model)
            .Text("options", "Options", row => row.Options)
            .Footnote(footnote);
        if (rows.Count == 0)
        {
            result.Next(
                "No sampling plan can be offered: each law either could not be fitted or lies outside what the plans "
                + "take, such as one that falls as the mean rises. More samples, over a wider range of densities, may "
                + "mend that.");
            return;
        }

        var (model, options) = preferred.SelectMany(name => rows.Where(row => row.Model == name)).Concat(rows).First();
        var gives = areForScoring ? "the numbers of units to score" : "the sample sizes and a field sheet";
        result.Next(
            $"The command below gives {gives} for the row {model}. For a sheet that classes fields against a "
            + "threshold, give the same options to popeco sampling sequential with --limits LOW,HIGH. To print a "
            + "sheet, add --out sheet.html.",
            $"popeco sampling precision {options}");
    }

    private static double Rounded(double number) =>
        double.Parse(number.ToString("E3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    private ReadyOptions Add(string model, Option option, ValueRange[] ranges, double?[] values, string suffix = "")
    {
        double[] rounded = [.. values.OfType<double>().Where(double.IsFinite).Select(Rounded)];
        if (rounded.Length == ranges.Length && ranges.Zip(rounded).All(part => part.First.Allows(part.Second)))
        {
            var numbers = rounded.Select(number => number.ToString(PlainDecimals, CultureInfo.InvariantCulture));
            rows.Add((model, $"{option} {string.Join(',', numbers)}{suffix}"));
        }

        return this;
    }
}
