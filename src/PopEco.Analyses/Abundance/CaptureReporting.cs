using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The wording, warnings and chart that the analyses of catches share.</summary>
internal static class CaptureReporting
{
    public const double Significance = 0.05;

    /// <summary>Below this many recaptures the estimates are biased as well as vague.</summary>
    public const int EnoughRecaptures = 7;

    public static readonly ChartSpec Likelihood = new("profile", "How well each population size fits");

    /// <summary>"347 (95% interval 326 to 386)", in whole animals.</summary>
    public static string InAnimals(this ResultBuilder result, Estimate size, string unit = "")
    {
        var amount = $"{Whole(size.Value)} {unit}".TrimEnd();
        var (_, _, lower, upper) = size.RoundedOutward();
        return (lower ?? upper) is null
            ? amount
            : $"{amount} ({result.Level} interval {Show.Range(lower, upper, Whole)})";
    }

    public static string Whole(double? animals) => Show.Number(animals is { } known ? Math.Round(known) : null);

    /// <summary>A sentence that gives the density, if the area is known; it begins with a space.</summary>
    public static string DensitySentence(ResultBuilder result, Estimate abundance, Arguments arguments) =>
        AreaOptions.DensityOf(abundance, arguments) is { Value: not null } density
            ? $" That is {result.Describe(density, AreaOptions.Unit(arguments))}."
            : "";

    /// <summary>Raises undefined-estimates with the explanations that apply, if any do.</summary>
    public static void WarnOfUndefined(ResultBuilder result, params (bool Applies, string Why)[] reasons)
    {
        var applying = reasons.Where(reason => reason.Applies).Select(reason => reason.Why).ToList();
        result.WarnIf(applying.Count > 0, "undefined-estimates", string.Join(' ', applying));
    }

    public static void WarnOfRange(ResultBuilder result, IReadOnlyList<OutOfRangeValue> moved)
    {
        static string Move(OutOfRangeValue item) =>
            (item.Raw is null ? "no finite value" : Show.Number(item.Raw, 4))
            + (item.Occasion is { } occasion ? $" on occasion {occasion}" : "")
            + $" (now {Show.Number(item.Bound)})";

        var quantities = moved.GroupBy(item => item.Quantity)
            .Select(group => $"{NameOf(group.Key)} came out as {Show.List(group.Select(Move))}");
        result.WarnIf(
            moved.Count > 0,
            "out-of-range",
            $"Values that cannot be true were moved to the nearest that can: {string.Join("; ", quantities)}.");
    }

    /// <summary>The deviance of each size, with the cut-off that gives the limits.</summary>
    public static Chart ProfileChart(AbundanceProfile profile, Estimate abundance, string level)
    {
        var middle = abundance.Value ?? abundance.Lower ?? profile.Seen;
        var reach = abundance.Upper is { } upper ? upper + Math.Max(2, 0.6 * (upper - middle)) : 30 * middle;
        var lower = abundance.Lower ?? profile.Seen;
        var from = Math.Max(profile.Seen, lower * Math.Pow(lower / middle, 0.6) * (abundance.Value is null ? 0.6 : 1));
        var isWide = reach > 10 * from;
        return new Chart(
            new Axis("Population size") { IsLog = isWide },
            Axis.FromZero("Twice the fall in log-likelihood") with { Maximum = 2 * profile.Cutoff },
            new Rule(profile.Cutoff, $"{level} cut-off"),
            Line.Curve(size => profile.Deviance(Math.Max(size, profile.Seen)), from, reach, isWide))
        { Caption = $"Lower is likelier. The sizes whose curve lies under the cut-off form the {level} interval." };
    }

    private static string NameOf(BoundedQuantity quantity) => quantity switch
    {
        BoundedQuantity.Hayne => "Hayne's estimate",
        BoundedQuantity.TrapCorrected => "the population",
        BoundedQuantity.Lincoln => "the Lincoln index",
        BoundedQuantity.Schumacher => "Schumacher and Eschmeyer's estimate",
        BoundedQuantity.Abundance => "the Jolly-Seber population",
        BoundedQuantity.Survival => "survival",
        BoundedQuantity.Recruits => "the number of recruits",
        BoundedQuantity.JacksonPositive => "Jackson's positive estimate",
        BoundedQuantity.JacksonPositiveRatio => "Jackson's positive ratio",
        BoundedQuantity.JacksonNegative => "Jackson's negative estimate",
        BoundedQuantity.JacksonNegativeRatio => "Jackson's negative ratio",
        BoundedQuantity.FisherFord => "Fisher and Ford's population",
        BoundedQuantity.FisherFordSurvival => "Fisher and Ford's survival",
        BoundedQuantity.TripleCatch => "the triple-catch population",
        BoundedQuantity.TripleSurvival => "the triple-catch survival",
        BoundedQuantity.TripleDilution => "the triple-catch dilution",
        _ => $"{quantity}'s estimate",
    };
}
