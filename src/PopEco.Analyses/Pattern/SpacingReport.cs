using PopEco.Methods.Pattern;
using static PopEco.Analyses.Pattern.PatternWords;

namespace PopEco.Analyses.Pattern;

/// <summary>Words the tests of spacing, for measured distances or for a map.</summary>
internal sealed class SpacingReport(ResultBuilder result, DistanceTable table, Spacing spacing)
{
    public static readonly TableSpec Distances = new("distances", "The distances", TableUse.Detail);

    private const int FewIndividuals = 20;
    private const double AbsurdRatio = 50;

    private string DistanceTest =>
        $"Distances from sample points to {table.Design} were tested against a random pattern by Morisita's "
        + $"{Kebab.Of(spacing.Method)} method, a two-sided χ² test of their summed squares. Any vacant sector took the "
        + "squared distance that such a pattern expects beyond the radius of search.";

    public void AddForTable()
    {
        result.Answer =
            $"{Verdict(spacing.Pattern)}: the squared distances are {Show.Number(spacing.DistanceRatio)} times what a "
            + $"random pattern of this density gives ({Show.P(spacing.Randomness.P)}; "
            + $"{Show.Count(table.Distances.Points, "sample point")}).";
        result.Finding("pattern", "Pattern", spacing.Pattern);
        AddDistances("With distances in metres, --density must be per m². Was it given per hectare?");
        result.Note(
            "The density must come from a separate count. If it was estimated from these same distances, they are "
            + "bound to agree with it and the test means nothing; if it is wrong, that alone shows as a pattern.");
        result.Methods = DistanceTest;
    }

    public void AddForMap(PointMap map, SampleLattice lattice, ClarkEvans neighbours)
    {
        result.Answer =
            $"{Verdict(neighbours.Pattern)}: nearest neighbours stand {Show.Number(neighbours.NeighbourDistance)} "
            + $"apart on average, {Show.Number(neighbours.Ratio.Value)} times as far as at random "
            + $"({Show.P(neighbours.Test.P)}; {Show.Count(map.Count, "individual")}).{Dissent(neighbours.Pattern)}";
        result.Finding("pattern", "Pattern", neighbours.Pattern);
        result.Headline("clark_evans", "Clark-Evans ratio (below 1 clumped, above 1 even)", neighbours.Ratio);
        result.Estimate("clark_evans_uncorrected", "Clark-Evans ratio, uncorrected", neighbours.UncorrectedRatio);
        result.Estimate("neighbour_distance", "Mean distance to the nearest neighbour", neighbours.NeighbourDistance);
        result.Test("clark_evans", "Nearest neighbours as at random (z)", neighbours.Test);
        result.Test("clark_evans_uncorrected", "The same without edge correction (z)", neighbours.UncorrectedTest);
        result.WarnIf(
            map.Count < FewIndividuals,
            "few-individuals",
            $"With fewer than {FewIndividuals} individuals the tests are rough, and miss all but strong patterns.");
        AddDistances("Check that --bounds is in the unit of the coordinates.")
            .Number("x", "x", index => lattice.Position(index / table.Distances.Sectors).X)
            .Number("y", "y", index => lattice.Position(index / table.Distances.Sectors).Y);
        result.Note(
            "The verdict is Clark and Evans's test, which uses every individual but sees only the finest scale. "
            + "The distance ratio compares squared distances from sample points with their random value, and responds "
            + "to gaps. For all scales at once, see pattern scale.");
        result.Methods =
            "The mean distance between nearest neighbours was tested against a random pattern (Clark and Evans 1954), "
            + "with Donnelly's (1978) edge correction. Sample points were laid on a lattice over the plot, whose "
            + $"opposite edges were joined. {DistanceTest}";
    }

    /// <summary>The two tests look at different scales, so one may find what the other misses.</summary>
    private string Dissent(SpatialPattern verdict) =>
        spacing.Pattern == verdict || spacing.Pattern == SpatialPattern.Random
            ? ""
            : " The distances from sample points, however, suggest "
                + $"{(spacing.Pattern == SpatialPattern.Aggregated ? "gaps" : "even spacing")} "
                + $"({Show.P(spacing.Randomness.P)}).";

    private TableBuilder<int> AddDistances(string adviceOnUnits)
    {
        var distances = table.Distances;
        result.Finding("method", "Distance method", spacing.Method);
        result.Headline("distance_ratio", "Distance ratio (above 1 clumped, below 1 even)", spacing.DistanceRatio);
        result.Estimate("ratio_random_lower", "Distance ratio at random, lower end", spacing.RatioRandomLower);
        result.Estimate("ratio_random_upper", "Distance ratio at random, upper end", spacing.RatioRandomUpper);
        result.Headline("density", "Density per unit area", spacing.Density);
        result.Estimate("points", "Sample points", distances.Points);
        result.Estimate("sectors", "Sectors at a point", distances.Sectors);
        result.Estimate("vacant", "Vacant sectors", distances.Vacant);
        result.Test("randomness", "Distances from points as at random (χ²)", spacing.Randomness);
        AddWarnings(adviceOnUnits);
        result.Chart(DistanceChart.Spec, () => DistanceChart.Of(table, spacing.Density));

        var k = distances.Sectors;
        double? Probability(int index) => distances.All[index] is { } distance ? spacing.Probability(distance) : null;
        return result.Table(Distances, Enumerable.Range(0, distances.Count).ToArray())
            .Add(new TableColumn("point", "Point", index => table.Point(index / k)) { Style = ColumnStyle.Text })
            .Add(new TableColumn("sector", "Sector", index => table.Sector(index % k)) { Style = ColumnStyle.Text })
            .Number("distance", "Distance", index => distances.All[index])
            .Number("probability", "Chance of one as short", Probability, decimals: 3)
            .Footnote("In a random pattern the chances spread evenly from 0 to 1. A vacant sector has no distance.");
    }

    private void AddWarnings(string adviceOnUnits)
    {
        if (table.Distances.Vacant > 0)
        {
            result.Warn(
                "vacant-sectors",
                $"{table.Vacancies}. Each takes the distance that a random pattern expects beyond "
                + $"{Show.Number(table.Distances.Radius)}, which weakens the test of distances.");
        }

        result.WarnIf(
            spacing.DistanceRatio is > AbsurdRatio or < 1 / AbsurdRatio,
            "check-units",
            $"The squared distances are {Show.Number(spacing.DistanceRatio)} times their random value, which few real "
            + $"patterns reach. {adviceOnUnits}");
    }
}
