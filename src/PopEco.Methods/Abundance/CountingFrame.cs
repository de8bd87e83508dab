namespace PopEco.Methods.Abundance;

/// <summary>A convex outline on the ground, which moving animals cross.</summary>
public sealed class CountingFrame
{
    private CountingFrame(double area, double perimeter) => (Area, Perimeter) = (area, perimeter);

    /// <summary>The area inside, A.</summary>
    public double Area { get; }

    /// <summary>The length of the outline, P.</summary>
    public double Perimeter { get; }

    /// <summary>The mean length of straight crossings in random directions, πA/P.</summary>
    internal double MeanPath => Math.PI * Area / Perimeter;

    /// <summary>A square with sides of this length.</summary>
    public static CountingFrame Square(double side)
    {
        Require.Positive(side);
        return new CountingFrame(side * side, 4 * side);
    }

    /// <summary>A ring, an oblong or any other shape without dents.</summary>
    public static CountingFrame Convex(double area, double perimeter)
    {
        Require.Positive(area);
        Require.That(CanEnclose(area, perimeter), perimeter, "be long enough to enclose the area");
        return new CountingFrame(area, perimeter);
    }

    /// <summary>A circle has P² = 4πA; 12 in place of 4π lets one with rounded measurements pass.</summary>
    internal static bool CanEnclose(double area, double perimeter) =>
        perimeter > 0 && perimeter * perimeter >= 12 * area;
}
