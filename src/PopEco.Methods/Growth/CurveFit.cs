using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>Inference by quasi-likelihood from a fitted curve: its dispersion, profile intervals and F tests.</summary>
internal sealed class CurveFit
{
    private readonly Func<double[], double[]> means;
    private readonly double level;

    /// <summary>The means are those of the treatments, given the parameters.</summary>
    public CurveFit(Observations data, Func<double[], double[]> means, NonlinearFit best, double level)
    {
        (Data, this.means, Best, this.level) = (data, means, best, level);
        Parameters = [.. best.Parameters];
        Df = data.Values.Length - best.Model.Bounds.Count(range => !range.IsFixed);
        Fitted = data.ByRow(means(Parameters));
        RootWeights = [.. Fitted.Select((mean, i) => data.RootWeight(mean, data.Starters?[i] ?? 0))];
        Residuals = [.. Fitted.Select((mean, i) => data.Residual(data.Values[i], mean, data.Starters?[i] ?? 0))];
        Dispersion = Vectors.SumOfSquares(Residuals) / Df;
        if (!double.IsFinite(best.Rss + Dispersion))
        {
            throw new UnsuitableDataException(
                "No curve of this kind comes near the data. Look for a mistyped number, or assume another scatter.")
            { Setting = nameof(CurveFitSettings.Error) };
        }

        IsPerfect = data.IsPerfect(best.Rss);
        Cutoff = Profile.Cutoff(best.Rss, Dispersion, Df, level);
    }

    public Observations Data { get; }

    public NonlinearFit Best { get; }

    public double[] Parameters { get; }

    public int Df { get; }

    public double[] Fitted { get; }

    public double[] RootWeights { get; }

    public double[] Residuals { get; }

    public double Dispersion { get; }

    public bool IsPerfect { get; }

    /// <summary>The highest deviance inside an interval.</summary>
    public double Cutoff { get; }

    public bool Converged => Best.Converged || IsPerfect;

    /// <summary>Whether intervals are more than points, and can be found.</summary>
    public bool HasProfiles => Best.Converged && !IsPerfect;

    private Covariance Covariance => field ??= Best.Covariance(Dispersion, WeightedMeans);

    /// <summary>The narrowest interval that holds both.</summary>
    public static ProfileInterval Hull(ProfileInterval first, ProfileInterval? other) => other is { } second
        ? new(Outer(first.Lower, second.Lower, -1), Outer(first.Upper, second.Upper, 1))
        : first;

    public FitQuality Quality(int[] zerosLeftOut) => new()
    {
        Error = Data.Error,
        Deviance = Best.Rss,
        Df = Df,
        Dispersion = Dispersion,
        Converged = Converged,
        IsPerfect = IsPerfect,
        ZerosLeftOut = zerosLeftOut,
    };

    public double[] WeightedMeans(double[] parameters) => Vectors.Times(Data.ByRow(means(parameters)), RootWeights);

    public ProfileInterval Interval(int parameter, params double[][] otherStarts) => HasProfiles
        ? new FitProfile(Best, Cutoff, otherStarts).OfParameter(parameter)
        : WithoutProfile(Parameters[parameter]);

    /// <summary>
    /// The interval of a parameter of the same curve written another way, or of a part of its range; null when no
    /// such curve fits well enough.
    /// </summary>
    public ProfileInterval? IntervalIn(
        NonlinearModel model, int parameter, double[] start, params double[][] otherStarts)
    {
        if (!HasProfiles)
        {
            return WithoutProfile(start[parameter]);
        }

        var fit = model.Refit(start);
        return fit.Rss < Cutoff ? new FitProfile(fit, Cutoff, otherStarts).OfParameter(parameter) : null;
    }

    /// <summary>A function of the parameters with its standard error, inside an interval found for it.</summary>
    public Estimate Estimate(Func<double[], double> quantity, ProfileInterval interval)
    {
        var value = quantity(Parameters);
        var size = value == 0 ? 1 : Math.Abs(value);
        var error = Converged ? Best.StandardError(point => quantity(point) / size, Covariance) * size : null;
        return Overflow.OrNull(IsPerfect ? new Estimate(value, error, value, value) : interval.Around(value, error));
    }

    /// <summary>The F test against a model with one parameter fewer.</summary>
    public HypothesisTest? TestAgainst(NonlinearFit smaller) =>
        IsPerfect ? null : NestedModels.FTest(smaller.Rss - Best.Rss, 1, Dispersion, Df);

    /// <summary>Whether the data call for this model in place of one with a parameter fewer.</summary>
    public bool Beats(NonlinearFit smaller) =>
        IsPerfect ? !Data.IsPerfect(smaller.Rss) : IsSignificant(TestAgainst(smaller));

    public bool IsSignificant(HypothesisTest? test) => test?.P < 1 - level;

    private static ProfileLimit Outer(ProfileLimit first, ProfileLimit second, int side) =>
        first.Kind == LimitKind.Open || (second.Kind != LimitKind.Open && side * first.At >= side * second.At)
            ? first
            : second;

    private ProfileInterval WithoutProfile(double value)
    {
        var limit = new ProfileLimit(value, IsPerfect ? LimitKind.Crossing : LimitKind.Open);
        return new ProfileInterval(limit, limit);
    }
}
