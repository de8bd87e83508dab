using System.Runtime.CompilerServices;

namespace PopEco.Methods.Pattern;

/// <summary>A rectangle with its sides along the axes of a map.</summary>
/// <param name="XMin">The left edge.</param>
/// <param name="XMax">The right edge.</param>
/// <param name="YMin">The lower edge.</param>
/// <param name="YMax">The upper edge.</param>
public readonly record struct PlotBounds(double XMin, double XMax, double YMin, double YMax)
{
    /// <summary>The length along x.</summary>
    public double Width => XMax - XMin;

    /// <summary>The length along y.</summary>
    public double Height => YMax - YMin;

    /// <summary>The width times the height.</summary>
    public double Area => Width * Height;

    internal bool Holds(double x, double y) => x >= XMin && x <= XMax && y >= YMin && y <= YMax;

    /// <summary>The squared distance to a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double SquaredGap(double x, double y) => SquaredGap(new PlotBounds(x, x, y, y));

    /// <summary>The squared distance to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double SquaredGap(PlotBounds other)
    {
        var dx = double.MaxNative(0, double.MaxNative(XMin - other.XMax, other.XMin - XMax));
        var dy = double.MaxNative(0, double.MaxNative(YMin - other.YMax, other.YMin - YMax));
        return dx * dx + dy * dy;
    }
}
