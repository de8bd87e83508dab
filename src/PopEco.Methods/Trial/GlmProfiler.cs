using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>A combination of coefficients on the link scale. Its value and limits may be infinite.</summary>
internal readonly record struct LinkEstimate(double? Value, double? StandardError, double? Lower, double? Upper)
{
    /// <summary>Through a rising function, leaving out what stays infinite.</summary>
    public Estimate Map(Func<double, double> function, Func<double, double> derivative)
    {
        double? Image(double? link) => link is { } known ? Overflow.OrNull(function(known)) : null;

        var error = Value is { } value ? Overflow.OrNull(StandardError * derivative(value)) : null;
        return new Estimate(Image(Value), error, Image(Lower), Image(Upper));
    }
}

/// <summary>Refits a model under constraints, for tests and profile limits. Threads may share it.</summary>
internal sealed class GlmProfiler
{
    /// <summary>A limit that is not met this far from 0 on the link scale is taken to be infinite.</summary>
    private const double Reach = 30;

    private readonly GlmFit best;
    private readonly Glm nearBest;
    private readonly Covariance unscaled;
    private readonly double? scale;
    private readonly double? allowance;
    private readonly CancellationToken cancellationToken;

    public GlmProfiler(GlmFit pooled, GlmFit byRow, GlmScale scale, DevianceSettings settings)
    {
        (best, unscaled, this.scale) = (pooled, byRow.Covariance(1), scale.Value);
        (allowance, cancellationToken) = (scale.Allowance(settings.Level), settings.CancellationToken);
        HasFailed = !pooled.Converged;

        // From the data, every refit would take some 30 steps to walk its boundary rows out again.
        nearBest = pooled.Model with { Start = pooled.LinearPredictors };
    }

    /// <summary>Whether some result is null because a fit did not converge.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>The deviance of a smaller model less the best; null unless both converge.</summary>
    public double? Rise(Glm smaller)
    {
        var refit = Refit(smaller);
        if (!refit.Converged || !best.Converged)
        {
            HasFailed = true;
            return null;
        }

        var rise = RiseOf(refit);
        var isRoundingError = rise < 1e-12 * (1 + best.Deviance);
        return isRoundingError ? 0 : rise;
    }

    /// <summary>L b with its profile limits.</summary>
    public LinkEstimate Estimate(double[] contrast)
    {
        if (!best.Converged)
        {
            return default;
        }

        var fitted = Vectors.Dot(contrast, [.. best.Coefficients]);
        if (unscaled.StandardError(contrast) is not { } unitError)
        {
            return AtBoundary(contrast, fitted);
        }

        var reach = Math.Abs(fitted) < Reach / 2 ? Reach : Math.Abs(fitted) + Reach;
        var firstStep = Math.Min(1, unitError * Math.Sqrt(allowance ?? 0));
        double? Towards(double end) => Limit(nearBest, contrast, fitted, firstStep, end);

        var error = scale is { } phi ? unitError * Math.Sqrt(phi) : (double?)null;
        return new LinkEstimate(fitted, error, Towards(-reach), Towards(reach));
    }

    /// <summary>Only boundary rows bear on L b, so the deviance keeps falling towards one end, or is level.</summary>
    private LinkEstimate AtBoundary(double[] contrast, double fitted)
    {
        var below = RiseOf(Refit(best.Model.Holding(contrast, -Reach)));
        var above = RiseOf(Refit(best.Model.Holding(contrast, Reach)));
        var (lowest, highest) = allowance is null
            ? ((double?)null, (double?)null)
            : (double.NegativeInfinity, double.PositiveInfinity);
        if (Math.Max(below, above) < 1e-6 * (1 + best.Deviance))
        {
            return new LinkEstimate(null, null, lowest, highest);
        }

        return below < above
            ? new LinkEstimate(double.NegativeInfinity, null, lowest, AwayFrom(-Reach, below))
            : new LinkEstimate(double.PositiveInfinity, null, AwayFrom(Reach, above), highest);

        double? AwayFrom(double end, double rise) =>
            Limit(best.Model, contrast, rise < allowance / 2 ? end : fitted, Reach / 2, -end);
    }

    private double? Limit(Glm model, double[] contrast, double start, double firstStep, double end)
    {
        if (allowance is not { } rise)
        {
            return null;
        }

        // The root of the rise is nearly straight in L b, so few refits find the crossing.
        var failures = new List<double>();
        double Root(double value)
        {
            if (value == start)
            {
                return 0;
            }

            var refit = Refit(model.Holding(contrast, value));
            if (refit.Converged)
            {
                // The trials close in on the limit, so each is the best start for the next.
                model = model with { Start = refit.LinearPredictors };
            }
            else if (!(RiseOf(refit) < rise))
            {
                failures.Add(value);
            }

            return Math.Sqrt(RiseOf(refit));
        }

        var step = Math.Max(1.2 * firstStep, 1e-14);
        if (Profile.Limit(Root, start, Math.Sqrt(rise), step, end, endIsOpen: true).Value is not { } limit)
        {
            return Math.CopySign(double.PositiveInfinity, end);
        }

        if (failures.Exists(value => Math.Abs(value - limit) < 1e-6 * step))
        {
            HasFailed = true;
            return null;
        }

        return limit;
    }

    private double RiseOf(GlmFit refit) => Math.Max(0, refit.Deviance - best.Deviance);

    private GlmFit Refit(Glm model)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var fit = model.Fit();

        // Far from the best fit, the data can be the better start.
        return fit.Converged || model.Start is null ? fit : (model with { Start = null }).Fit();
    }
}
