using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>Words the curve of Iδ against quadrat size.</summary>
internal static class ScaleReport
{
    public static readonly TableSpec Curve = new("curve", "Iδ by quadrat size");

    public static void Add(ResultBuilder result, ScaleCurve curve, string quadrats)
    {
        result.Answer = Answer(curve);
        result.Finding("pattern", "Pattern", curve.Pattern);
        if (curve.PeakArea is { } peak)
        {
            result.Headline("peak_area", "Quadrat area where Iδ falls most steeply", peak);
        }

        result.Headline("total", "Individuals", curve.Rows[0].Total);
        result.Test("randomness", "Random at every size (largest |Z|, simulated)", curve.Randomness);
        AddTable(result, curve);
        AddWarnings(result, curve);
        result.Chart(ScaleCharts.Curve, () => ScaleCharts.CurveOf(curve, result.Level));
        if (curve.Rows.Any(row => row.Ratio is not null))
        {
            result.Chart(ScaleCharts.Ratio, () => ScaleCharts.RatioOf(curve));
        }

        AddNotes(result, curve);
        result.Methods =
            $"Morisita's (1959) Iδ was computed for {quadrats}. Its {result.Level} range at each size came from "
            + $"{Show.Count(curve.Simulations, "simulation")} of the same number of individuals placed at random. All "
            + "sizes were tested at once by turning each χ² into a normal deviate (Wilson and Hilferty 1931) and "
            + "comparing the largest in size with its simulated values. The scale of any clumping was read from the "
            + "peak of Iδ(s)/Iδ(2s).";
    }

    private static string Answer(ScaleCurve curve)
    {
        var rows = curve.Rows;
        var test = $"({Show.P(curve.Randomness.P)} over all sizes)";
        string At(ScaleRow? row) => $"{Show.Number(row?.Morisita)} in quadrats of area {Show.Number(row?.Area)}";

        var peak = curve.PeakArea is { } area
            ? $" It falls most steeply at area {Show.Number(area)}, so the clumps are probably smaller than that."
            : " No size stands out as the scale of the clumps.";
        var lowest = rows.Where(row => row.Morisita < 1).MinBy(row => row.Test?.P);
        var evidence = curve.Pattern switch
        {
            SpatialPattern.Aggregated =>
                $"Iδ, which is 1 at random, reaches {At(rows.MaxBy(row => row.Morisita))}.{peak}",
            SpatialPattern.Uniform => $"Iδ, which is 1 at random, is {At(lowest ?? rows[0])}.",
            _ => $"The quadrats' areas ran from {Show.Number(rows[0].Area)} to {Show.Number(rows[^1].Area)}.",
        };
        return $"{PatternWords.Verdict(curve.Pattern)} {test}. {evidence}";
    }

    private static void AddTable(ResultBuilder result, ScaleCurve curve)
    {
        // The more individuals there are, the closer to 1 a telling Iδ can be.
        var spread = curve.Rows[0].RandomUpper - curve.Rows[0].RandomLower;
        var decimals = Math.Clamp(Show.DecimalsFor(spread ?? 0, 3), 2, 8);
        TableColumn Limit(string key, ColumnStyle style, Func<ScaleRow, double?> limit) =>
            new(key, "Iδ at random", index => limit(curve.Rows[index])) { Style = style, Decimals = decimals };

        var table = result.Table(Curve, curve.Rows)
            .Number("area", "Area", row => row.Area).ShownAs(row => Show.Number(row.Area))
            .Number("width", "Width", row => row.Width)
            .Number("height", "Height", row => row.Height).Hidden(2)
            .Number("quadrats", "Quadrats", row => row.Quadrats)
            .Number("total", "Individuals", row => row.Total);
        if (curve.Rows.All(row => row.Total == curve.Rows[0].Total))
        {
            table.Hidden();
        }

        table.Number("mean", "Mean", row => row.Mean).Hidden()
            .Number("morisita", "Iδ", row => row.Morisita, decimals)
            .Number("uniformity", "Hδ′", row => row.Uniformity, decimals: 2)
            .Number("ratio", "Ratio", row => row.Ratio, decimals)
            .Probability("p", "p", row => row.Test?.P)
            .Add(Limit("random_lower", ColumnStyle.LowerLimit, row => row.RandomLower))
            .Add(Limit("random_upper", ColumnStyle.UpperLimit, row => row.RandomUpper))
            .Footnote(
                "Hδ′, given where Iδ is below 1, runs from 0 (perfectly even) to 1 (random). Ratio is Iδ of the row "
                + "above over this row's. p and the range at random hold for one size alone: among many sizes, one "
                + "that falls outside proves little.");
    }

    private static void AddWarnings(ResultBuilder result, ScaleCurve curve)
    {
        static string Areas(IEnumerable<ScaleRow> rows) => Show.List(rows.Select(row => Show.Number(row.Area)));

        var incomplete = curve.Rows.Where(row => row.IsIncomplete).ToList();
        result.WarnIf(
            incomplete.Count > 0,
            "incomplete-blocks",
            $"Blocks that overhang the grid or lack a cell were left out at area {Areas(incomplete)}, so the sizes do "
            + "not all cover the same ground. Empty cells need a row too, with a count of 0.");
        var undefined = curve.Rows.Skip(1).Where(row => row.Ratio is null).ToList();
        result.WarnIf(
            undefined.Count > 0,
            "undefined-ratio",
            $"There is no ratio at area {Areas(undefined)}, because no two individuals share a quadrat there.");
        result.WarnIf(
            !curve.CanReject,
            "few-resamples",
            $"With {Show.Count(curve.Simulations, "simulation")} no pattern could pass the test. Raise --resamples.");
    }

    private static void AddNotes(ResultBuilder result, ScaleCurve curve)
    {
        result.Note(
            "Read the curve from small quadrats to large. Level at 1 is random, and rising to 1 is even spacing. "
            + "A fall from the very start means small clumps. A plateau above 1 before the fall means large clumps, "
            + "random within; a hump means clumps that are evenly spaced within.");
        if (curve.PeakArea is not null)
        {
            result.Note(
                "The area of steepest fall is an upper scale of clumping, not the outline of a clump. For round clumps "
                + "it is mostly 2 to 16 times their area.");
        }
    }
}
