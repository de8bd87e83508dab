namespace PopEco.Methods.Abundance;

/// <summary>What was found in a quadrat, grab, sweep or strip.</summary>
/// <param name="Count">The individuals in it.</param>
/// <param name="Area">Its size.</param>
/// <param name="Units">How many units of this size held this count.</param>
public readonly record struct QuadratCount(double Count, double Area = 1, double Units = 1)
{
    /// <summary>The individuals in a unit of area.</summary>
    internal double Density => Count / Area;
}
