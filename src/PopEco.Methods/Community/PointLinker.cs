namespace PopEco.Methods.Community;

/// <summary>
/// Joins the points that lie within a distance. They are sorted into cells so small that all in one cell are joined,
/// and two cells are searched only while they are near and not yet of one group.
/// </summary>
internal sealed class PointLinker
{
    private readonly double[] x;
    private readonly double[] y;
    private readonly double reach;
    private readonly int[] parents;

    public PointLinker(double[] x, double[] y, double distance)
    {
        (this.x, this.y) = (x, y);

        // Points written as exactly the distance apart stay so, whatever the rounding of their coordinates.
        var largest = x.Concat(y).Select(Math.Abs).DefaultIfEmpty().Max();
        reach = distance + Math.Clamp(1e-15 * largest, 1e-12 * distance, 1e-6 * distance);
        parents = [.. Enumerable.Range(0, x.Length)];
        var cells = FillCells();
        foreach (var (key, points) in cells)
        {
            JoinNeighbours(cells, key, points);
        }
    }

    /// <summary>Just enough pairs to hold each group together.</summary>
    public List<(int From, int To)> Links { get; } = [];

    /// <summary>The earliest point of a point's group.</summary>
    public int Root(int point)
    {
        while (parents[point] != point)
        {
            parents[point] = parents[parents[point]];
            point = parents[point];
        }

        return point;
    }

    private long KeyOf(int column, int row) => column * (x.Length + 5L) + row;

    /// <summary>Each strip starts at a point, so their numbers stay small however far the map extends.</summary>
    private int[] Strips(double[] coordinates)
    {
        double[] sorted = [.. coordinates];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        var strips = new int[sorted.Length];
        for (int place = 0, start = 0, strip = 0; place < sorted.Length; place++)
        {
            if (sorted[place] - sorted[start] > 0.7 * reach)
            {
                (start, strip) = (place, strip + 1);
            }

            strips[order[place]] = strip;
        }

        return strips;
    }

    private Dictionary<long, List<int>> FillCells()
    {
        var (columns, rows) = (Strips(x), Strips(y));
        var cells = new Dictionary<long, List<int>>();
        for (var point = 0; point < x.Length; point++)
        {
            var key = KeyOf(columns[point], rows[point]);
            if (cells.TryGetValue(key, out var others))
            {
                Join(others[^1], point);
                others.Add(point);
            }
            else
            {
                cells[key] = [point];
            }
        }

        return cells;
    }

    private void JoinNeighbours(Dictionary<long, List<int>> cells, long key, List<int> points)
    {
        for (var across = 0; across <= 2; across++)
        {
            for (var up = across == 0 ? 1 : -2; up <= 2; up++)
            {
                if (cells.TryGetValue(key + KeyOf(across, up), out var others) && Root(points[0]) != Root(others[0]))
                {
                    JoinIfNear(points, others);
                }
            }
        }
    }

    private void JoinIfNear(List<int> points, List<int> others)
    {
        var (left, right, bottom, top) = (x[others[0]], x[others[0]], y[others[0]], y[others[0]]);
        foreach (var other in others)
        {
            (left, right) = (Math.Min(left, x[other]), Math.Max(right, x[other]));
            (bottom, top) = (Math.Min(bottom, y[other]), Math.Max(top, y[other]));
        }

        foreach (var point in points)
        {
            // The box around the others spares two crowded cells from comparing every pair.
            var mayReach = IsNear(point, Math.Clamp(x[point], left, right), Math.Clamp(y[point], bottom, top));
            for (var place = 0; mayReach && place < others.Count; place++)
            {
                if (IsNear(point, x[others[place]], y[others[place]]))
                {
                    Join(point, others[place]);
                    return;
                }
            }
        }
    }

    private bool IsNear(int point, double otherX, double otherY)
    {
        var (across, up) = (x[point] - otherX, y[point] - otherY);
        return across * across + up * up <= reach * reach;
    }

    private void Join(int from, int to)
    {
        var (first, second) = (Root(from), Root(to));
        parents[Math.Max(first, second)] = Math.Min(first, second);
        Links.Add((from, to));
    }
}
