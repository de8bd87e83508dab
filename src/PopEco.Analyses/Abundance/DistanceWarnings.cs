using PopEco.Methods.Abundance;
using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Abundance;

/// <summary>Says which plotless estimates the design or the data rule out, and which to distrust.</summary>
internal static class DistanceWarnings
{
    public static void Add(ResultBuilder result, DistanceTable table, DistanceDensity fit)
    {
        var distances = table.Distances;
        result.WarnIf(
            distances.Order < 3,
            "order-too-low",
            (distances.Order * (long)distances.Sectors < 3
                ? "This design gives neither m1 nor m2, so the estimate assumes a random pattern."
                : "m1 needs the third nearest individual, so only m2 allows for patchiness here, and with few points "
                    + "its interval is a little too narrow.")
            + " Another time, measure to the third nearest in each quarter.");
        result.WarnIf(
            fit.Pattern is SpatialPattern.Aggregated or SpatialPattern.Uniform,
            "not-random",
            fit.Pattern == SpatialPattern.Aggregated
                ? $"The stand is patchy ({Show.P(fit.Randomness?.P)}), so the estimate for a random pattern is too low."
                : $"Spacing is even ({Show.P(fit.Randomness?.P)}), so the estimate for a random pattern is too high.");
        result.WarnIf(
            distances is { Order: 1, Count: 2, Vacant: 0 } && fit.RandomDensity.Value is not null,
            "undefined-estimates",
            "Two distances are too few for a standard error of the density. Its limits stand.");
        AddVacancies(result, table);
        if (distances.All.Count(distance => distance == 0) is > 0 and var zeros)
        {
            result.Warn(
                "zero-distance",
                $"{Show.Count(zeros, "distance is", "distances are")} 0, which {Casualties(fit, distances)}. "
                + "Measure to the centre of the individual, and finely enough that no distance rounds to 0.");
        }
    }

    private static void AddVacancies(ResultBuilder result, DistanceTable table)
    {
        var distances = table.Distances;
        if (distances.Vacant == 0)
        {
            return;
        }

        result.Warn(
            "vacant-sectors",
            $"{table.Vacancies}. Each counts as a distance beyond {Show.Exact(distances.Radius)}, since leaving it out "
            + "would inflate the density. Vacancies rule out the test of randomness, Cottam and Curtis's formula and "
            + "the standard error for a random pattern.");
        result.WarnIf(
            distances.Vacant == distances.Count,
            "none-found",
            "Nothing was measured, so there is only an upper limit, which assumes a random pattern.");
    }

    private static string Casualties(DistanceDensity fit, SectorDistances distances) =>
        fit.RandomDensity.Value is null ? "leaves every estimate undefined"
        : fit.Points.Any(point => point.SumOfSquares == 0) ? "leaves m1, m2 and the test of randomness undefined"
        : distances.Order >= 3 ? "leaves m1 undefined"
        : "would rule out m1 in any design";
}
