using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>The constants of Hagihara's model, fitted to the censuses of a spacing trial (eqs 23, 25 and 30).</summary>
/// <param name="Mu">μ.</param>
/// <param name="RhoStar">ρ*.</param>
/// <param name="Alpha">α; null when μ is 1 or more, which leaves it no range.</param>
/// <param name="Constant">K.</param>
internal sealed record ThinningCourse(double Mu, double RhoStar, Optimum? Alpha, double? Constant)
{
    private static readonly Bounds RangeOfMu = Bounds.SearchBox(1e-6, 50);

    /// <summary>Whether a census has a biological time above 0, and a finite one.</summary>
    public static bool IsUsable(double b, double initialSize) => b > 0 && b * initialSize < 1;

    /// <summary>Null when under two censuses are usable, or when the survivors fix no μ above 0.</summary>
    /// <param name="censuses">The plots of each time, with its B.</param>
    /// <param name="initialSize">w0.</param>
    /// <param name="starts">The values of μ to search from.</param>
    public static ThinningCourse? Fit(
        IEnumerable<(IReadOnlyList<PlotCensus> Plots, double B)> censuses,
        double initialSize,
        params double[] starts)
    {
        List<Census> used =
        [
            .. censuses.Where(census => IsUsable(census.B, initialSize))
                .Select(census => new Census(census.Plots, census.B, -Math.Log(initialSize * census.B))),
        ];
        if (used.Count < 2 || FitSurvivors(used, starts) is not var (mu, rhoStar))
        {
            return null;
        }

        if (mu >= 1)
        {
            return new ThinningCourse(mu, rhoStar, null, null);
        }

        double Rss(double alpha) => used.Sum(census =>
        {
            var a = SelfThinning.ScaledA(mu, alpha, census.Tau) / (initialSize * rhoStar);
            return census.Plots.Sum(plot => Math.Pow(Math.Log(plot.Size * (a * plot.Density + census.B)), 2));
        });

        var best = Minimum.Scan(Rss, 1, 1 / mu, points: 20);
        return new ThinningCourse(mu, rhoStar, best, LogScale.Back(Math.Log(initialSize) + best.X * Math.Log(rhoStar)));
    }

    /// <summary>Fits μ and the latest ε, which are far less entangled than μ and ρ*.</summary>
    private static (double Mu, double RhoStar)? FitSurvivors(List<Census> censuses, double[] starts)
    {
        var plots = censuses.SelectMany(census => census.Plots).ToList();
        var losses = plots.Select(plot => 1 / plot.Density - 1 / (plot.InitialDensity ?? plot.Density))
            .Where(loss => loss > 0)
            .ToList();
        if (losses.Count == 0)
        {
            return null;
        }

        var latest = censuses.Max(census => census.Tau);
        double[] Residuals(double[] parameters)
        {
            var (rate, residuals, row) = (parameters[0], new double[plots.Count], 0);
            foreach (var (members, _, tau) in censuses)
            {
                var share = Math.Exp(rate * (tau - latest)) * Logs.Expm1(-rate * tau) / Logs.Expm1(-rate * latest);
                var epsilon = Math.Exp(parameters[1]) * share;
                foreach (var plot in members)
                {
                    residuals[row++] = CensusFit.SurvivalResidual(plot, epsilon);
                }
            }

            return residuals;
        }

        var guess = Math.Log(losses.Max());
        var model = new NonlinearModel(Residuals, [RangeOfMu, Bounds.SearchBox(guess - 30, guess + 10)]);
        var fit = model.Fit([.. starts.Select(start => new[] { start, guess })]);
        var (mu, logEpsilon) = (fit.Parameters[0], fit.Parameters[1]);

        // When only the latest census has deaths, every large μ fits alike.
        var asGood = fit.Rss * (1 + 1e-9) + 1e-20;
        var runsAway = mu >= 1 && model.Holding(0, RangeOfMu.Upper).Refit([mu, logEpsilon]).Rss <= asGood;
        var rhoStar = Logs.Expm1(mu * latest) / Math.Exp(logEpsilon);
        return fit.Converged && !fit.AnyOnBound && !runsAway && double.IsNormal(rhoStar) ? (mu, rhoStar) : null;
    }

    private sealed record Census(IReadOnlyList<PlotCensus> Plots, double B, double Tau);
}
