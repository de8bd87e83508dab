using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>Predicts from a logistic fit and from its exponential rival.</summary>
internal sealed class LogisticForecaster(
    LogisticModel model, CurveFit logistic, double[] exponential, double[][] otherValleys)
{
    private const double WidestLogarithm = 700;

    public double? Logistic(double time) => Overflow.OrNull(model.At(logistic.Parameters, model.Scaled(time)));

    public double? Exponential(double time) => Overflow.OrNull(model.At(exponential, model.Scaled(time)));

    /// <summary>The limits hold each count that, added to the data, leaves the deviance under the cut-off.</summary>
    public Estimate NewCount(double time)
    {
        var expected = Logistic(time);
        if (expected is not { } mean || !logistic.HasProfiles)
        {
            return logistic.IsPerfect ? new Estimate(expected, null, expected, expected) : new Estimate(expected);
        }

        var least = LeastDeviance(model.Scaled(time));
        var cutoff = logistic.Cutoff;
        var reach = Math.Sqrt(cutoff - logistic.Best.Rss);
        if (model.Data.Error == ErrorModel.Lognormal)
        {
            var range = Bounds.SearchBox(-WidestLogarithm, WidestLogarithm);
            return range.Clamp(Math.Log(mean)) == Math.Log(mean)
                ? Profile.Limits(x => least(Math.Exp(x)), Math.Log(mean), cutoff, reach, range).Map(Math.Exp)
                    .Around(mean)
                : new Estimate(mean);
        }

        var noise = model.Data.Error == ErrorModel.Poisson ? reach * (Math.Sqrt(mean) + reach / 2) : reach;
        var step = Math.Max(noise, mean / 100);
        return Profile.Limits(least, mean, cutoff, step, Bounds.AtLeast(0)).Around(mean);
    }

    /// <summary>The deviance of a refit with one more count; NaN if a failed refit would feign a limit.</summary>
    private Func<double, double> LeastDeviance(double time)
    {
        double[] times = [.. model.Times, time];
        Bounds[] bounds = [.. model.Problem.Bounds];
        List<(double Count, double[] Parameters)> inside = [(model.At(logistic.Parameters, time), logistic.Parameters)];
        return count =>
        {
            var extended = model.Data.Treatments.With(count)
                .Model(p => Array.ConvertAll(times, t => model.At(p, t)), bounds);
            var refit = extended.Refit(inside.MinBy(known => Math.Abs(known.Count - count)).Parameters);
            if (refit.Rss > logistic.Cutoff)
            {
                refit = otherValleys.Select(extended.Refit).FirstOrDefault(fit => fit.Rss <= logistic.Cutoff, refit);
            }

            if (refit.Rss <= logistic.Cutoff)
            {
                inside.Add((count, [.. refit.Parameters]));
            }

            return refit.Converged || refit.Rss <= logistic.Cutoff ? refit.Rss : double.NaN;
        };
    }
}
