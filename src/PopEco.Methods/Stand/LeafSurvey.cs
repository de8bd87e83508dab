using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>One cell of a grid laid over a plant.</summary>
/// <param name="Plant">The plant's label.</param>
/// <param name="Leaves">Its leaves in the cell.</param>
/// <param name="Cover">The ground that they shade, where that was measured.</param>
public readonly record struct LeafCell(string Plant, double Leaves, double? Cover = null);

/// <summary>One plant of a <see cref="LeafSurvey"/>.</summary>
internal sealed record SurveyedPlant
{
    /// <summary>Its label.</summary>
    public string Plant { get; init; } = "";

    /// <summary>The cells in which it has leaves.</summary>
    public int Cells { get; init; }

    /// <summary>All its leaves.</summary>
    public double Leaves { get; init; }

    /// <summary>Its leaves per unit area of those cells.</summary>
    public double LeafDensity { get; init; }

    /// <summary>Its width, and the mean and variance of its leaves.</summary>
    public LeafCounts Counts { get; init; } = new();
}

/// <summary>A creeping plant's p and cover rate, from leaves counted in grid cells.</summary>
/// <remarks>Yamamura's thesis, figs 4.3, 4.4a and 4.6.</remarks>
public sealed record LeafSurvey
{
    /// <summary>The plants, in order of first appearance.</summary>
    internal IReadOnlyList<SurveyedPlant> Plants { get; init; } = [];

    /// <summary>log₁₀ variance against log₁₀ mean.</summary>
    internal LogLine TaylorLine { get; init; }

    /// <summary>Taylor's b, the slope of log variance on log mean.</summary>
    public Estimate TaylorB { get; internal init; }

    /// <summary>p by eq. 4.3, which has no upper limit when b's reaches 2.</summary>
    public Estimate P { get; internal init; }

    /// <summary>log₁₀ leaf density against log₁₀ width, for plants on two or more cells.</summary>
    internal LogLine? WidthLine { get; init; }

    /// <summary>The slope of log leaf density on log width: a p that half-filled rim cells bias upwards.</summary>
    public Estimate PFromWidth { get; internal init; }

    /// <summary>The r of eq. 4.8; undefined without cover, or when every measured cell is full.</summary>
    public Estimate CoverRate { get; internal init; }

    /// <summary>Whether the cover follows eq. 4.8 but for rounding.</summary>
    internal bool IsCoverPerfect { get; init; }

    /// <summary>Analyses a survey. Cells without leaves are ignored.</summary>
    /// <param name="cells">The cells of every plant.</param>
    /// <param name="cell">The side of a cell.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">
    /// There are under three plants, one has over 121 cells, or b lies outside 1 to 2.
    /// </exception>
    public static LeafSurvey Of(IReadOnlyList<LeafCell> cells, double cell = 10, double level = 0.95)
    {
        Require.Positive(cell);
        Require.Level(level);
        foreach (var item in cells)
        {
            Require.NonNegative(item.Leaves, nameof(cells));
        }

        var occupied = cells.Where(item => item.Leaves > 0).ToList();
        var plants = occupied.GroupBy(item => item.Plant, item => item.Leaves)
            .Select(plant => Describe(plant.Key, [.. plant], cell))
            .ToList();
        var taylor = FitTaylor(plants);
        var b = taylor.SlopeEstimate(level);
        var spread = plants.FindAll(plant => plant.Cells >= 2);
        var byWidth = Line.Fit(
            [.. spread.Select(plant => Math.Log10(plant.Counts.Width))],
            [.. spread.Select(plant => Math.Log10(plant.LeafDensity))]);
        var (rate, isPerfect) = FitCoverRate(occupied.FindAll(item => item.Cover is not null), cell * cell, level);
        static double? P(double? b) => b < 2 ? PlantTraits.POf(Math.Max(1, b.Value)) : null;

        return new LeafSurvey
        {
            Plants = plants,
            TaylorLine = new LogLine(taylor.Intercept, taylor.Slope),
            TaylorB = b,
            P = new Estimate(P(b.Value), null, P(b.Lower), P(b.Upper)),
            WidthLine = byWidth is null ? null : new LogLine(byWidth.Intercept, byWidth.Slope),
            PFromWidth = byWidth?.SlopeEstimate(level) ?? default,
            CoverRate = rate,
            IsCoverPerfect = isPerfect,
        };
    }

    private static SurveyedPlant Describe(string label, double[] leaves, double cell)
    {
        if (leaves.Length > LeafCounts.Cells)
        {
            throw new UnsuitableDataException(
                $"Plant \"{label}\" lies on {leaves.Length} cells, but the grid has {LeafCounts.Cells}. "
                + "Leave it out, or count in larger cells.");
        }

        var area = cell * cell * leaves.Length;
        return new SurveyedPlant
        {
            Plant = label,
            Cells = leaves.Length,
            Leaves = leaves.Sum(),
            LeafDensity = leaves.Sum() / area,
            Counts = LeafCounts.Of(2 * Math.Sqrt(area / Math.PI), leaves),
        };
    }

    private static Line FitTaylor(List<SurveyedPlant> plants)
    {
        if (plants.Count < 3)
        {
            throw new UnsuitableDataException(
                $"At least 3 plants with leaves are needed, but there are {plants.Count}.");
        }

        if (!LogScale.Varies([.. plants.Select(plant => Math.Log(plant.Leaves))])
            || LeafCounts.TaylorLine(plants.ConvertAll(plant => plant.Counts)) is not { } line)
        {
            throw new UnsuitableDataException(
                "Taylor's b needs plants that differ in size, and none with the same count in all 121 cells.");
        }

        var highest = PlantTraits.TaylorBOf(PlantTraits.LargestP);
        return line.Slope >= 1 - 1e-12 && line.Slope <= highest
            ? line
            : throw new UnsuitableDataException(
                FormattableString.Invariant($"These plants give Taylor's b = {line.Slope:0.###}, but plants that ")
                + "spread and thicken give one from 1 to below 2 (at most 1.98 here). Survey a wider range of sizes.");
    }

    private static (Estimate, bool IsPerfect) FitCoverRate(List<LeafCell> cells, double area, double level)
    {
        if (cells.Count == 0)
        {
            return default;
        }

        var logShares = LogScale.Of(cells.ConvertAll(item => (item.Cover ?? 0) / area), nameof(cells));
        double Rss(double logRate) => cells
            .Select((item, i) => logShares[i] - Math.Log(PlantTraits.CoveredShare(Math.Exp(logRate) * item.Leaves)))
            .Sum(residual => residual * residual);

        // At the top of the search every cell is full, whatever its leaves.
        var low = cells.Select((item, i) => Math.Min(0, logShares[i]) - Math.Log(item.Leaves)).Min() - 1;
        var top = Math.Log(40 / cells.Min(item => item.Leaves));
        var valleys = new Valleys(Rss, [low - 500, .. Valleys.Grid(low, top, 40)]);
        var (best, df) = (valleys.Best, cells.Count - 1);
        if (best.OnBound || df == 0)
        {
            return (new Estimate(best.OnBound ? null : Math.Exp(best.X)), false);
        }

        var isPerfect = LogScale.IsPerfect(best.Value, Moments.Of(logShares).SumOfSquares);
        var (from, to) = valleys.Limits(LogScale.Cutoff(best.Value, df, level, isPerfect));
        return (LogScale.Back(new Estimate(best.X, null, from, to == top ? null : to)), isPerfect);
    }
}
