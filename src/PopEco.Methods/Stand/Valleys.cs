using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>A scan for the minimum of a criterion, which also tells where it stays below a cut-off.</summary>
/// <remarks>Unlike a walk outwards from the estimate, this finds a second valley too.</remarks>
internal sealed class Valleys
{
    private readonly Func<double, double> criterion;
    private readonly List<Optimum> trials = [];

    /// <param name="criterion">A sum of squares or a deviance.</param>
    /// <param name="grid">
    /// Rising points from one end of the range to the other; a single one holds the parameter.
    /// </param>
    public Valleys(Func<double, double> criterion, IReadOnlyList<double> grid)
    {
        this.criterion = criterion;
        Best = Minimum.Scan(Try, grid);
        trials.Sort((one, other) => one.X.CompareTo(other.X));
    }

    public Optimum Best { get; }

    /// <summary>Evenly spaced points, both ends included exactly.</summary>
    public static double[] Grid(double from, double to, int points) =>
        [.. Enumerable.Range(0, points - 1).Select(i => from + (to - from) * i / (points - 1)), to];

    /// <summary>The stretches at or below the cut-off, from the left; failing any, the best point alone.</summary>
    public List<(double From, double To)> Below(double cutoff)
    {
        bool IsInside(int i) => i >= 0 && i < trials.Count && trials[i].Value <= cutoff;
        double Excess(double x) => Height(x) - cutoff;
        double Edge(int inside, int outside) => outside < 0 || outside == trials.Count
            ? trials[inside].X
            : Roots.Between(Excess, trials[inside].X, trials[outside].X, 1e-13);

        List<(double, double)> stretches = [];
        double from = 0;
        for (var i = 0; i < trials.Count; i++)
        {
            from = IsInside(i) && !IsInside(i - 1) ? Edge(i, i - 1) : from;
            if (IsInside(i) && !IsInside(i + 1))
            {
                stretches.Add((from, Math.Max(from, Edge(i, i + 1))));
            }
        }

        return stretches.Count > 0 ? stretches : [(Best.X, Best.X)];
    }

    /// <summary>The outermost points at or below the cut-off.</summary>
    public (double From, double To) Limits(double cutoff)
    {
        var stretches = Below(cutoff);
        return (stretches[0].From, stretches[^1].To);
    }

    private double Height(double x) =>
        criterion(x) is var value && !double.IsNaN(value) ? value : double.PositiveInfinity;

    private double Try(double x)
    {
        trials.Add(new Optimum(x, Height(x)));
        return trials[^1].Value;
    }
}
