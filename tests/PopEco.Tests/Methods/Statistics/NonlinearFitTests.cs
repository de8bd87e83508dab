using CsCheck;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

// Long decimals solve the score and profile equations, by mpmath to 40 digits.
public class NonlinearFitTests
{
    private const double Ceiling = 10.1860757805291;
    private const double Rate = 0.533427864606113;

    private static readonly double[] X = [1, 2, 3, 4, 5, 7];
    private static readonly double[] Y = [4.2, 6.5, 8.4, 8.8, 9.7, 9.8];

    [Fact]
    public void Fits_a_saturating_curve_with_its_errors()
    {
        var fit = Saturating().Fit([1, 1]);
        Assert.True(fit is { Converged: true, Identifiable: true, AnyOnBound: false, Df: 4 });
        Near.Equal(Ceiling, fit.Parameters[0], 1e-8);
        Near.Equal(Rate, fit.Parameters[1], 1e-8);
        Near.Equal(0.207548466980629, fit.Rss, 1e-12);
        var covariance = fit.Covariance(fit.Rss / 4);
        Near.Equal(0.0341995696483293, covariance.StandardError(1), 1e-7);
        Near.Equal(0.255156313647724, fit.StandardError(p => p[0] * p[1], covariance), 1e-7);
    }

    [Fact]
    public void Does_not_depend_on_the_units() => Gen.Select(Gen.Int[-12, 12], Gen.Int[-12, 12]).Holds(powers =>
    {
        var (xUnit, yUnit) = (Math.Pow(10, powers.Item1), Math.Pow(10, powers.Item2));
        var fit = Saturating(xUnit, yUnit).Fit([1, 1 / xUnit]);
        Assert.True(fit.Converged);
        Near.Equal(Ceiling * yUnit, fit.Parameters[0], 1e-7);
        Near.Equal(Rate / xUnit, fit.Parameters[1], 1e-7);
    });

    [Fact]
    public void Ends_exactly_on_a_bound_and_leaves_one_that_it_starts_on()
    {
        var fit = StraightLine(new Bounds(0, 1), new Bounds(0, 100)).Fit([0.5, 0]);
        Assert.True(fit is { Converged: true, AnyOnBound: true });
        Assert.Equal(1, fit.Parameters[0]);
        Near.Equal(X.Zip(Y, (x, y) => x * (y - 1)).Sum() / Vectors.SumOfSquares(X), fit.Parameters[1], 1e-8);
        Assert.Null(fit.Covariance(1).StandardError(0));
        Near.Equal(1 / Vectors.Norm(X), fit.Covariance(1).StandardError(1));
    }

    [Fact]
    public void A_perfect_fit_converges_onto_its_bound()
    {
        var model = new NonlinearModel(
            p => [.. X.Select(x => 3 * x - p[0] * x / (1 + p[1] * x))],
            [Bounds.None, Bounds.AtLeast(0)]);
        var fit = model.Fit([1, 1]);
        Assert.True(fit.Converged);
        Assert.Equal(0, fit.Parameters[1]);
    }

    [Fact]
    public void Survives_where_the_model_is_undefined()
    {
        var model = new NonlinearModel(p => [.. Y.Select(y => Math.Log(y) - Math.Log(p[0]))], [Bounds.None]);
        Near.Equal(Math.Exp(Y.Average(Math.Log)), model.Fit([-1], [1e6]).Parameters[0], 1e-8);
        Assert.True(model.Fit([-1]) is { Converged: false, Rss: double.PositiveInfinity });
    }

    [Fact]
    public void Does_not_call_a_halt_at_a_cliff_convergence() =>
        Assert.False(new NonlinearModel(p => [p[0] < 2 ? 5 - p[0] : double.NaN], [Bounds.None]).Fit([0]).Converged);

    [Fact]
    public void Knows_when_only_a_product_is_determined()
    {
        var model = new NonlinearModel(p => [.. Y.Select(y => y - p[0] * p[1])], [Bounds.None, Bounds.None]);
        var fit = model.Fit([1, 2]);
        Assert.True(fit is { Converged: true, Identifiable: false });
        Assert.Null(fit.Covariance(1).StandardError(0));
        Near.Equal(1 / Math.Sqrt(6), fit.StandardError(p => p[0] * p[1], fit.Covariance(1)));
        Assert.True(new FitProfile(fit, fit.Rss + 1).OfParameter(0).Upper.Kind == LimitKind.Open);
    }

    [Fact]
    public void Deviance_residuals_give_the_Poisson_rate_and_its_error()
    {
        double[] counts = [0, 3, 2, 7, 4, 6];
        var model = new NonlinearModel(
            p => [.. X.Select((x, i) => Deviance.PoissonResidual(counts[i], p[0] * x))],
            [Bounds.AtLeast(0)]);
        var fit = model.Fit([30]);
        Near.Equal(1, fit.Parameters[0], 1e-7);
        var covariance = fit.Covariance(1, p => [.. X.Select(x => p[0] * x / Math.Sqrt(x))]);
        Near.Equal(1 / Math.Sqrt(22), covariance.StandardError(0));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1e6, 1e-9)]
    [InlineData(1e-6, 1e9)]
    public void Profiles_a_parameter_in_any_units(double xUnit, double yUnit)
    {
        var fit = Saturating(xUnit, yUnit).Fit([yUnit, 1 / xUnit]);
        var profile = new FitProfile(fit, 3 * fit.Rss);
        var ceiling = profile.OfParameter(0);
        Near.Equal(9.60771693920196 * yUnit, ceiling.Lower.Value, 1e-8);
        Near.Equal(10.8656848968746 * yUnit, ceiling.Upper.Value, 1e-8);
    }

    [Fact]
    public void Other_starts_carry_a_profile_into_a_second_valley()
    {
        // The valleys allow the first parameter −0.5 ± 1 and 0.5 ± 1.
        var model = new NonlinearModel(
            p => [p[0] - Math.CopySign(0.5, p[1]), 5 * (p[1] * p[1] - 1)],
            [Bounds.None, Bounds.None]);
        var profile = new FitProfile(model.Fit([0, -2]), 1, [0, 2]);
        Near.Equal(1.5, profile.OfParameter(0).Upper.Value);
    }

    [Fact]
    public void The_profile_of_a_straight_line_is_Students_interval()
    {
        var fit = StraightLine(Bounds.None, Bounds.None).Fit([0, 0]);
        var profile = new FitProfile(fit, Profile.Cutoff(fit.Rss, fit.Rss / 4, 4, 0.95));
        var expected = Line.Fit(X, Y)?.MeanAt(0, 0.95);
        Near.Equal(expected?.Upper ?? 0, profile.OfParameter(0).Upper.Value, 1e-7);
    }

    [Fact]
    public void A_profile_stops_at_the_bounds_and_a_reciprocal_of_zero_is_open()
    {
        var fit = StraightLine(Bounds.None, new Bounds(0, 1)).Fit([0, 0]);
        var profile = new FitProfile(fit, 20 * fit.Rss);
        Assert.Equal(new ProfileInterval(new(0, LimitKind.Bound), new(1, LimitKind.Bound)), profile.OfParameter(1));
        Assert.Null(profile.OfParameter(1).MapFalling(slope => 1 / slope).Upper.Value);
    }

    [Theory]
    [InlineData(0, 1e-9)]
    [InlineData(0, 1e12)]
    [InlineData(1e-17, 1)]
    public void Derivatives_find_their_own_step_and_stay_within_bounds(double at, double unit) => Near.Equal(
        1 / unit,
        Derivatives.Gradient(p => p[0] < 0 ? double.NaN : Math.Exp(p[0] / unit), [at], [Bounds.AtLeast(0)])[0],
        1e-5);

    private static NonlinearModel Saturating(double xUnit = 1, double yUnit = 1) => new(
        p => [.. X.Select((x, i) => Y[i] * yUnit - p[0] * (1 - Math.Exp(-p[1] * x * xUnit)))],
        [Bounds.None, Bounds.None]);

    private static NonlinearModel StraightLine(Bounds intercept, Bounds slope) =>
        new(p => [.. X.Select((x, i) => Y[i] - p[0] - p[1] * x)], [intercept, slope]);
}
