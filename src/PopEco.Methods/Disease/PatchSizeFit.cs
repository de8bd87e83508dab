using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>The patch size at which eq. 3.16 best gives the diseased shares.</summary>
internal sealed record PatchSizeFit(double Value, Estimate Estimate, bool IsOnEdge, double? RSquared)
{
    public const double Smallest = 0.001;
    public const double Largest = 10_000;

    private const int GridSteps = 80;

    /// <summary>Fits years that each have vectors, carriers among them, and a diseased share.</summary>
    public static PatchSizeFit Of(IReadOnlyList<VectorSurvey> years, VarianceLaw law, double level)
    {
        double[] angles = [.. years.Select(year => Angles.Of(year.Diseased ?? 0))];
        double Fitted(VectorSurvey year, double size) =>
            Angles.Of(Patch.Of(law, size * (year.Density ?? 0)).Diseased(year.Viruliferous ?? 0));
        double[] Residuals(double logSize) =>
            [.. years.Select((year, i) => angles[i] - Fitted(year, Math.Exp(logSize)))];
        double Rss(double logSize) => Vectors.SumOfSquares(Residuals(logSize));

        var (low, high) = (Math.Log(Smallest), Math.Log(Largest));
        double[] grid = [.. Enumerable.Range(0, GridSteps).Select(i => low + (high - low) * i / GridSteps), high];
        var best = Minimum.Scan(Rss, grid);
        var size = !best.OnBound ? Math.Exp(best.X) : best.X == low ? Smallest : Largest;

        var df = years.Count - 1;
        var cutoff = Profile.Cutoff(best.Value, best.Value / df, df, level);
        var slopes = Derivatives.Jacobian(point => Residuals(point[0]), [best.X]);
        var error = best.OnBound
            ? null
            : size * new Covariance(new PivotedQr(slopes), best.Value / df).StandardError(0);

        // Under Taylor's law with b above 2 disease falls again in large patches, so there can be two valleys.
        var inside = grid.Where(logSize => Rss(logSize) < cutoff).Append(best.X).ToList();
        var step = (high - low) / GridSteps;
        var limits = new ProfileInterval(
            Profile.Limit(Rss, inside.Min(), cutoff, step, low, endIsOpen: true),
            Profile.Limit(Rss, inside.Max(), cutoff, step, high, endIsOpen: true));
        var estimate = limits.Map(Math.Exp).Around(size, error);
        return new PatchSizeFit(size, estimate, best.OnBound, Angles.RSquared(best.Value, angles));
    }
}
