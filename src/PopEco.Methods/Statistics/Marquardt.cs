namespace PopEco.Methods.Statistics;

/// <summary>One descent by Levenberg and Marquardt's method within bounds, damped alike in any units.</summary>
internal sealed class Marquardt
{
    private const int MostIterations = 1000;
    private const double LeastDamping = 1e-20;
    private const double MostDamping = 1e12;

    private readonly NonlinearModel model;
    private readonly double[] start;
    private readonly double[] scales;
    private double[][] jacobian = [];
    private Point current;
    private double damping = 1e-3;

    public Marquardt(NonlinearModel model, double[] start)
    {
        this.model = model;
        this.start = [.. start.Select((value, j) => model.Bounds[j].Clamp(value))];
        scales = new double[start.Length];
        current = At(this.start);
    }

    public NonlinearFit Descend()
    {
        var converged = double.IsFinite(current.Rss) && Iterate();
        if (converged)
        {
            SettleOnBounds();
        }

        return new NonlinearFit(model, current.Parameters, current.Residuals, current.Rss, converged);
    }

    private bool Iterate()
    {
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            Differentiate();
            int[] free = [.. Enumerable.Range(0, scales.Length).Where(CanMove)];

            // Bates and Watts's relative offset: the share of the residuals that a further step could remove.
            var removable = new PivotedQr([.. free.Select(j => jacobian[j])]).ExplainedLength(current.Residuals);
            var length = Math.Sqrt(current.Rss);
            if (removable <= 1e-9 * length)
            {
                return true;
            }

            if (Step(free, damping))
            {
                continue;
            }

            if (removable <= 1e-7 * length + RoundingOfResiduals())
            {
                return true;
            }

            if (!Step(free, LeastDamping))
            {
                return free.All(j => Math.Abs(Gradient(j)) <= 1e-5 * scales[j] * length);
            }
        }

        return false;
    }

    private void Differentiate()
    {
        jacobian = Derivatives.Jacobian(model.Residuals, current.Parameters, model.Bounds);
        for (var j = 0; j < scales.Length; j++)
        {
            // Remembering a parameter's former effect keeps it from racing away when that effect fades.
            scales[j] = Math.Max(scales[j] / 2, Vectors.Norm(jacobian[j]));
        }
    }

    private double Gradient(int j) => Vectors.Dot(jacobian[j], current.Residuals);

    private bool CanMove(int j) =>
        !(current.Parameters[j] == model.Bounds[j].Lower && Gradient(j) >= 0)
        && !(current.Parameters[j] == model.Bounds[j].Upper && Gradient(j) <= 0);

    private double RoundingOfResiduals() => 1e-13 * jacobian
        .Select((column, j) => Vectors.Norm(column) * Math.Max(Math.Abs(current.Parameters[j]), Math.Abs(start[j])))
        .Sum();

    /// <summary>Raises the damping until a step lowers the sum of squares; false when none does.</summary>
    private bool Step(int[] free, double firstDamping)
    {
        var growth = 2.0;
        for (damping = firstDamping; damping < MostDamping; damping *= growth, growth = Math.Min(2 * growth, 64))
        {
            var trial = At(Propose(free, current.Parameters));
            if (trial.Rss < current.Rss)
            {
                var promised = current.Rss - Vectors.SumOfSquares(LinearResiduals(trial.Parameters));
                var gain = promised > 0 ? (current.Rss - trial.Rss) / promised : 1;
                damping = Math.Max(LeastDamping, damping * Math.Max(0.2, 1 - Math.Pow(2 * gain - 1, 3)));
                current = trial;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The damped step. A parameter that would cross a bound stops on it, and the rest are solved again.
    /// </summary>
    private double[] Propose(int[] free, double[] from)
    {
        double[] Damped(int j, int k) =>
            [.. jacobian[j], .. Vectors.With(new double[free.Length], k, Math.Sqrt(damping) * scales[j])];

        var uphill = new PivotedQr([.. free.Select(Damped)], 0)
            .Solve([.. LinearResiduals(from), .. new double[free.Length]]);
        double[] moved = [.. from], stopped = [.. from];
        List<int> inside = [];
        for (var k = 0; k < free.Length; k++)
        {
            var j = free[k];
            moved[j] = model.Bounds[j].Clamp(from[j] - uphill[k]);
            if (moved[j] == from[j] - uphill[k])
            {
                inside.Add(j);
            }
            else
            {
                stopped[j] = moved[j];
            }
        }

        return inside.Count == free.Length ? moved : Propose([.. inside], stopped);
    }

    private double[] LinearResiduals(double[] parameters)
    {
        double[] residuals = [.. current.Residuals];
        for (var j = 0; j < parameters.Length; j++)
        {
            Vectors.AddTo(residuals, parameters[j] - current.Parameters[j], jacobian[j]);
        }

        return residuals;
    }

    /// <summary>Moves a parameter onto its nearer bound when the fit there is as good, to within rounding.</summary>
    private void SettleOnBounds()
    {
        var asGood = current.Rss * (1 + 1e-13) + Math.Pow(RoundingOfResiduals(), 2);
        for (var j = 0; j < scales.Length; j++)
        {
            var (value, range) = (current.Parameters[j], model.Bounds[j]);
            var nearer = value - range.Lower <= range.Upper - value ? range.Lower : range.Upper;
            if (double.IsFinite(nearer) && nearer != value)
            {
                var trial = At(Vectors.With(current.Parameters, j, nearer));
                current = trial.Rss <= asGood ? trial : current;
            }
        }
    }

    private Point At(double[] parameters)
    {
        if (!Array.TrueForAll(parameters, double.IsFinite))
        {
            return new Point(parameters, [], double.PositiveInfinity);
        }

        var residuals = model.Residuals(parameters);
        var rss = Vectors.SumOfSquares(residuals);
        return new Point(parameters, residuals, double.IsNaN(rss) ? double.PositiveInfinity : rss);
    }

    private readonly record struct Point(double[] Parameters, double[] Residuals, double Rss);
}
