namespace PopEco.Methods.Stand;

/// <summary>A creeping plant at one stage of its growth.</summary>
public sealed record PlantState
{
    /// <summary>The p that it grows with.</summary>
    public double P { get; internal init; }

    /// <summary>Its diameter.</summary>
    public double Width { get; internal init; }

    /// <summary>The number of its leaves.</summary>
    public double Leaves { get; internal init; }

    /// <summary>The weight of its leaves, roots and stems.</summary>
    public double Weight { get; internal init; }

    /// <summary>The ground that it shades.</summary>
    public double Cover { get; internal init; }

    /// <summary>Its leaf area over the area of its disc.</summary>
    public double? LeafAreaIndex { get; internal init; }

    /// <summary>The time since it was one cell wide; null where that was not asked for.</summary>
    public double? Time { get; internal init; }
}

/// <summary>What a plant achieves with one trial p. A state is null when the plant would be too wide.</summary>
public sealed record FormTrial
{
    /// <summary>The trial p.</summary>
    public double P { get; internal init; }

    /// <summary>Taylor's b for it.</summary>
    public double TaylorB => PlantTraits.TaylorBOf(P);

    /// <summary>The plant at the weight of the comparison.</summary>
    public PlantState? AtWeight { get; internal init; }

    /// <summary>The plant at the time of the comparison.</summary>
    public PlantState? AtTime { get; internal init; }
}

/// <summary>The leaves of one plant, counted in 11 × 11 cells.</summary>
internal sealed record LeafCounts
{
    public const int Cells = 121;

    /// <summary>The plant's diameter; in a survey, that of a disc as large as its occupied cells.</summary>
    public double Width { get; init; }

    /// <summary>The mean leaves in a cell, the empty ones included.</summary>
    public double Mean { get; init; }

    /// <summary>Their variance, with divisor 120.</summary>
    public double Variance { get; init; }

    /// <summary>Cells that are not listed are empty.</summary>
    public static LeafCounts Of(double width, ReadOnlySpan<double> leaves)
    {
        var moments = Statistics.Moments.Of(leaves).With(0, Cells - leaves.Length);
        return new LeafCounts { Width = width, Mean = moments.Mean, Variance = moments.Variance ?? 0 };
    }

    /// <summary>log₁₀ variance against log₁₀ mean; null unless the means differ and no variance is 0.</summary>
    public static Statistics.Line? TaylorLine(IReadOnlyList<LeafCounts> plants) =>
        plants.All(plant => double.IsNormal(plant.Variance))
            ? Statistics.Line.Fit(
                [.. plants.Select(plant => Math.Log10(plant.Mean))],
                [.. plants.Select(plant => Math.Log10(plant.Variance))])
            : null;
}
