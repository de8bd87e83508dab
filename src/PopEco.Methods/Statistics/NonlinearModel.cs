namespace PopEco.Methods.Statistics;

/// <summary>A problem of nonlinear least squares: residuals as a function of bounded parameters.</summary>
/// <param name="Residuals">
/// Returns a new array of residuals, plain or from <see cref="Deviance"/>. They may be NaN or infinite where the model
/// does not exist.
/// </param>
/// <param name="Bounds">The range of each parameter.</param>
internal sealed record NonlinearModel(Func<double[], double[]> Residuals, IReadOnlyList<Bounds> Bounds)
{
    /// <summary>The same model with one parameter held at a value.</summary>
    public NonlinearModel Holding(int parameter, double value) =>
        this with { Bounds = [.. Bounds.Select((range, j) => j == parameter ? new Bounds(value, value) : range)] };

    /// <summary>The best fit from one or more starts. If it fails, other routes from those starts are tried.</summary>
    public NonlinearFit Fit(params IReadOnlyList<double[]> starts)
    {
        var best = starts.Select(Refit).Aggregate(Better);
        if (best is { Converged: true, Identifiable: true } || Bounds.Count == 1)
        {
            return best;
        }

        // A start of the wrong size can throw a rate onto a plateau. Fitting the multiplier alone first avoids that.
        return starts
            .SelectMany(start => start.Select((_, j) => Refit([.. FitAlone(j, start).Parameters])))
            .Aggregate(best, Better);
    }

    /// <summary>One descent from a start that is known to be close, as along a profile.</summary>
    public NonlinearFit Refit(double[] start)
    {
        Require.SameLength(Bounds.Count, start.Length, nameof(start));
        return new Marquardt(this, start).Descend();
    }

    private static NonlinearFit Better(NonlinearFit first, NonlinearFit second)
    {
        if (first.Converged != second.Converged && Math.Abs(first.Rss - second.Rss) < 1e-9 * first.Rss)
        {
            return first.Converged ? first : second;
        }

        return second.Rss < first.Rss * (1 - 1e-12) ? second : first;
    }

    private NonlinearFit FitAlone(int parameter, double[] start) => Enumerable.Range(0, start.Length)
        .Where(j => j != parameter)
        .Aggregate(this, (model, j) => model.Holding(j, Bounds[j].Clamp(start[j])))
        .Refit(start);
}
