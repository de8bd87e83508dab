using System.Globalization;

namespace PopEco.Methods.Pattern;

/// <summary>The positions of all the individuals in a rectangular plot.</summary>
public sealed class PointMap
{
    private const int FewestPoints = 5;

    private PointMap(double[] x, double[] y, PlotBounds? bounds)
    {
        Tree = new PointTree(x, y);
        Bounds = bounds ?? Tree.Root.Box;
        Duplicates = Tree.CountDuplicates();
    }

    /// <summary>The number of individuals, N.</summary>
    public int Count => Tree.X.Length;

    /// <summary>The plot.</summary>
    public PlotBounds Bounds { get; }

    /// <summary>The individuals in a unit of area.</summary>
    public double Density => Count / Bounds.Area;

    /// <summary>The number of individuals less the number of distinct positions.</summary>
    internal int Duplicates { get; }

    /// <summary>
    /// Whether the positions fill at least half of the crossings of their x and y values, as the cells of a grid
    /// would. Cells mistaken for individuals come out uniform.
    /// </summary>
    internal bool LooksLikeGrid
    {
        get
        {
            HashSet<double> columns = [], rows = [];
            for (var i = 0; i < Count; i++)
            {
                columns.Add(Tree.X[i]);
                rows.Add(Tree.Y[i]);
                if ((long)columns.Count * rows.Count > 2L * (Count - Duplicates))
                {
                    return false;
                }
            }

            return true;
        }
    }

    internal PointTree Tree { get; }

    /// <summary>Maps individuals. Several may share a position.</summary>
    /// <param name="x">The first coordinate of each.</param>
    /// <param name="y">The second.</param>
    /// <param name="bounds">The plot. The default, the least rectangle around them, overstates density.</param>
    /// <exception cref="UnsuitableDataException">
    /// There are fewer than five, one lies outside the plot, or they span no area.
    /// </exception>
    public static PointMap Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y, PlotBounds? bounds = null)
    {
        Require.SameLength(x.Length, y.Length);
        Require.Positive(bounds?.Width ?? 1, nameof(bounds));
        Require.Positive(bounds?.Height ?? 1, nameof(bounds));
        var plot = bounds ?? new PlotBounds(double.MinValue, double.MaxValue, double.MinValue, double.MaxValue);
        for (var i = 0; i < x.Length; i++)
        {
            if (!plot.Holds(x[i], y[i]))
            {
                throw Outside(x[i], y[i], plot, i);
            }
        }

        if (x.Length < FewestPoints)
        {
            throw new UnsuitableDataException(
                $"A map needs at least {FewestPoints} individuals, and this one has {x.Length}.");
        }

        var map = new PointMap(x.ToArray(), y.ToArray(), bounds);
        return map.Bounds.Area > 0
            ? map
            : throw new UnsuitableDataException("The individuals share one x or one y, so give the plot's bounds.")
            { Setting = nameof(bounds) };
    }

    private static UnsuitableDataException Outside(double x, double y, PlotBounds bounds, int index)
    {
        Require.Finite(x);
        Require.Finite(y);
        var message = string.Create(
            CultureInfo.InvariantCulture,
            $"The individual at x = {x}, y = {y} lies outside the bounds, which are {bounds.XMin} to {bounds.XMax} "
            + $"in x and {bounds.YMin} to {bounds.YMax} in y. Correct its position, or widen them.");
        return new UnsuitableDataException(message) { Index = index, Setting = nameof(bounds) };
    }
}
