namespace PopEco.Methods.Pattern;

/// <summary>One of the contiguous cells of a grid or a transect.</summary>
/// <param name="X">Its position along the first axis.</param>
/// <param name="Y">Its position along the second; the same for every cell of a transect.</param>
/// <param name="Count">The individuals in it; null if it was not counted.</param>
public readonly record struct GridCell(double X, double Y, double? Count);
