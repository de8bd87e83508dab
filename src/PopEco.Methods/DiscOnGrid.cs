namespace PopEco.Methods;

/// <summary>
/// The exact share of a cone or cylinder above each cell of a grid, centred on the middle of one cell.
/// </summary>
/// <remarks>Yamamura's thesis, figs 1.2 and 4.2.</remarks>
internal sealed class DiscOnGrid
{
    /// <summary>A cell that the rim only grazes counts as empty.</summary>
    private const double Inside = (1 - 1e-9) * (1 - 1e-9);

    private readonly double radius;
    private readonly bool isCone;

    /// <summary>For each grid line, minus the share of one quadrant that lies beyond it.</summary>
    private readonly double[] beyond;

    /// <param name="radius">In cells.</param>
    /// <param name="isCone">Whether the height falls to 0 at the rim, and is not even.</param>
    public DiscOnGrid(double radius, bool isCone)
    {
        (this.radius, this.isCone) = (radius, isCone);
        beyond = new double[(int)(radius + 0.5) + 1];
        for (var line = 0; line < beyond.Length; line++)
        {
            beyond[line] = Beyond(Edge(line));
        }
    }

    /// <summary>No cell further than this from the central one is occupied.</summary>
    public int Reach => beyond.Length - 1;

    /// <summary>The share above a cell, counted from the central one.</summary>
    public double Share(int column, int row)
    {
        var (i, j) = (Math.Abs(column), Math.Abs(row));
        return IsOccupied(i, j) ? Math.Max(0, Strip(i, j) - Strip(i, j - 1)) : 0;
    }

    /// <summary>
    /// The sum of a function of the share over the occupied cells. Symmetry leaves an eighth to visit.
    /// </summary>
    public double Sum(Func<double, double> ofShare)
    {
        var total = ofShare(Share(0, 0));
        double wholeCells = 0;
        for (var i = 1; i <= Reach; i++)
        {
            // The cells wholly under a cylinder all hold the same.
            var first = isCone ? 0 : Math.Min(i, WholeCellsIn(i));
            wholeCells += Math.Max(0, 8 * first - 4);
            var below = Strip(i, first - 1);
            for (var j = first; j <= i && IsOccupied(i, j); j++)
            {
                var above = Strip(i, j);
                total += (j == 0 || j == i ? 4 : 8) * ofShare(Math.Max(0, above - below));
                below = above;
            }
        }

        return wholeCells > 0 ? total + wholeCells * ofShare(1 / (Math.PI * radius * radius)) : total;
    }

    /// <summary>The far side of a column or row, in radii and at most 1.</summary>
    private double Edge(int index) => Math.Min(1, (index + 0.5) / radius);

    private bool IsOccupied(int i, int j)
    {
        var (x, y) = (Math.Max(0, i - 0.5), Math.Max(0, j - 0.5));
        return x * x + y * y < radius * radius * Inside;
    }

    private int WholeCellsIn(int i) => (int)(Math.Sqrt(Math.Max(0, radius * radius - (i + 0.5) * (i + 0.5))) + 0.5);

    /// <summary>The share in column i from the axis to the far side of row j; row −1 mirrors row 0.</summary>
    private double Strip(int i, int j) =>
        j < 0 ? -Strip(i, 0)
        : i == 0 ? 2 * Rectangle(0, j)
        : Rectangle(i, j) - Rectangle(i - 1, j);

    /// <summary>The share in the rectangle from the centre to the far corner of a cell.</summary>
    private double Rectangle(int i, int j)
    {
        var (x, y) = (Edge(i), Edge(j));
        if (x * x + y * y >= 1)
        {
            return 0.25 + beyond[i] + beyond[j];
        }

        if (!isCone)
        {
            return x * y / Math.PI;
        }

        var diagonal = Math.Sqrt(x * x + y * y);
        var logs = x * x * x * Math.Log((y + diagonal) / x) + y * y * y * Math.Log((x + diagonal) / y);
        return (2 * x * y * (3 - diagonal) - logs) / (2 * Math.PI);
    }

    private double Beyond(double edge)
    {
        var chord = Math.Sqrt((1 - edge) * (1 + edge));
        var triangle = isCone ? 2 * edge * chord - edge * edge * edge * Math.Asinh(chord / edge) : edge * chord;
        return (triangle - Math.Acos(edge)) / (2 * Math.PI);
    }
}
