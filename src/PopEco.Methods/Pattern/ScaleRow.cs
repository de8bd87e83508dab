namespace PopEco.Methods.Pattern;

/// <summary>Morisita's Iδ at one size of quadrat.</summary>
public sealed record ScaleRow
{
    /// <summary>The side of a quadrat along x.</summary>
    public double Width { get; internal init; }

    /// <summary>The side of a quadrat along y.</summary>
    public double Height { get; internal init; }

    /// <summary>The area of a quadrat.</summary>
    public double Area => Width * Height;

    /// <summary>The number of whole quadrats, q.</summary>
    public double Quadrats { get; internal init; }

    /// <summary>The individuals in them, N.</summary>
    public double Total { get; internal init; }

    /// <summary>The mean count.</summary>
    public double Mean => Total / Quadrats;

    /// <summary>Whether blocks were left out because they overhang the grid or lack a cell.</summary>
    public bool IsIncomplete { get; internal init; }

    /// <summary>Iδ; null with fewer than two individuals.</summary>
    public double? Morisita { get; internal init; }

    /// <summary>Hδ′, from 0 (perfectly even) to 1 (random); null unless Iδ is below 1.</summary>
    public double? Uniformity { get; internal init; }

    /// <summary>Iδ at half this area over Iδ here; null in the first row, or if this Iδ is 0 or undefined.</summary>
    public double? Ratio { get; internal init; }

    /// <summary>The two-sided χ² test of this size alone; null without two quadrats and two individuals.</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>The lower end of the range of Iδ among simulated random patterns.</summary>
    public double? RandomLower { get; internal init; }

    /// <summary>The upper end of that range.</summary>
    public double? RandomUpper { get; internal init; }
}
