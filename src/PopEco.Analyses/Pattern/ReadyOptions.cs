using System.Globalization;
using PopEco.Analyses.Running;
using PopEco.Analyses.Sampling;

namespace PopEco.Analyses.Pattern;

/// <summary>A fitted law, as programs and as people call it.</summary>
internal sealed record OfferedModel(string Key, string Name)
{
    public OfferedModel(Enum model)
        : this(Kebab.Of(model), PatternWords.NameOf(model))
    {
    }
}

/// <summary>Fitted laws written as the options of the sampling plans, so that no number need be retyped.</summary>
/// <param name="areForScoring">Whether they are laws of occupancy, for which no stop line exists.</param>
internal sealed class ReadyOptions(bool areForScoring = false)
{
    public static readonly TableSpec Table = new("sampling_options", "Options for a sampling plan", TableUse.Closing);

    private static readonly string PlainDecimals = "0." + new string('#', 110);

    private readonly List<(OfferedModel Model, string Options)> rows = [];

    public ReadyOptions K(OfferedModel model, double? k) =>
        Add(model, PlanOptions.Laws.K, [PlanOptions.Laws.K.Range], [k]);

    public ReadyOptions Taylor(OfferedModel model, double? a, double? b, bool presence = false) =>
        Pair(model, PlanOptions.Laws.Taylor, a, b, presence);

    public ReadyOptions Iwao(OfferedModel model, double? alpha, double? beta, bool presence = false) =>
        Pair(model, PlanOptions.Laws.Iwao, Math.Abs(alpha ?? 1) < 1e-12 ? 0 : alpha, beta, presence);

    /// <summary>Adds a law, unless it is undefined or, once rounded, outside what the plans take.</summary>
    public ReadyOptions Pair(
        OfferedModel model,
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
    public void Offer(ResultBuilder result, IEnumerable<Enum> preferred, string footnote)
    {
        result.Table(Table, rows)
            .Text("model", "Model", row => row.Model.Key).ShownAs(row => row.Model.Name)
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

        var favourites = preferred.SelectMany(wanted => rows.Where(row => row.Model.Key == Kebab.Of(wanted)));
        var (model, options) = favourites.Concat(rows).First();
        var gives = areForScoring ? "the numbers of units to score" : "the sample sizes and a field sheet";
        result.Next(
            $"The command below takes the row \"{model.Name}\" and gives {gives}. For a sheet that classes fields "
            + "against a threshold, give the same options to popeco sampling sequential with --limits LOW,HIGH. To "
            + $"print {(areForScoring ? "that" : "either")} sheet, add --out sheet.html.",
            $"popeco sampling precision {options}");
    }

    private ReadyOptions Add(
        OfferedModel model,
        Option option,
        ValueRange[] ranges,
        double?[] values,
        string suffix = "")
    {
        double[] rounded = [.. values.OfType<double>().Where(double.IsFinite).Select(CommandText.Rounded)];
        if (rounded.Length == ranges.Length && ranges.Zip(rounded).All(part => part.First.Allows(part.Second)))
        {
            var numbers = rounded.Select(number => number.ToString(PlainDecimals, CultureInfo.InvariantCulture));
            rows.Add((model, $"{option} {string.Join(',', numbers)}{suffix}"));
        }

        return this;
    }
}
