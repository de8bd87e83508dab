using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The option, warnings, words and chart that the three fits of growth share.</summary>
internal static class CurveFitting
{
    public const string Reference =
        "Bates, D. M. and Watts, D. G. (1988) Nonlinear Regression Analysis and Its Applications. Wiley.";

    public static readonly ChartSpec Residuals = new("residuals", "Residuals against fitted values");

    private static readonly (string Word, ErrorModel Value, string Meaning)[] Errors =
    [
        ("poisson", ErrorModel.Poisson, "variance in proportion to the mean"),
        ("binomial", ErrorModel.Binomial, "survivors out of the starters"),
        ("lognormal", ErrorModel.Lognormal, "by a constant percentage"),
        ("normal", ErrorModel.Normal, "by a constant amount"),
    ];

    /// <summary>The first choice is the default.</summary>
    public static ChoiceOption<ErrorModel> ErrorOption(params ErrorModel[] choices) => new(
        "error",
        "how the counts scatter round the curve",
        Array.ConvertAll(choices, choice => Errors.First(error => error.Value == choice)))
    { Default = Kebab.Of(choices[0]) };

    public static CurveFitSettings Settings(Input input, ChoiceOption<ErrorModel> error) => new()
    {
        Error = input.Get(error),
        Level = input.Level,
        CancellationToken = input.Resampling.CancellationToken,
    };

    /// <summary>Completes "The curve was fitted …", and says how the intervals were made.</summary>
    public static string Method(ErrorModel error, string level) => error switch
    {
        ErrorModel.Lognormal => "by least squares on the logarithms",
        ErrorModel.Normal => "by least squares",
        ErrorModel.Poisson => "by Poisson quasi-likelihood",
        _ => "by binomial quasi-likelihood",
    } + $", with {level} profile intervals and F tests that use the estimated dispersion (Bates and Watts 1988).";

    public static void WarnOfQuality(ResultBuilder result, Rows rows, params FitQuality[] fits)
    {
        if (fits[0].ZerosLeftOut is { Count: > 0 } zeros)
        {
            result.Warn(
                "zero-counts",
                $"Zeros have no logarithm, so the fit leaves out {rows.Name(zeros)}. To use them, add --error "
                + "poisson.");
        }

        result.WarnIf(
            fits.Any(fit => !fit.Converged),
            "not-converged",
            "The search for the best curve did not settle. Its best point is shown without intervals; compare it with "
            + "the data in the chart before using it.");
        result.WarnIf(
            fits.Any(fit => fit.IsPerfect),
            "perfect-fit",
            "The data lie exactly on a fitted curve. With no scatter to judge by, its intervals are points and it has "
            + "no tests.");
    }

    /// <summary>Names the estimates that have a value or a limit, but not both limits.</summary>
    public static void WarnOfOpenIntervals(
        ResultBuilder result, FitQuality fit, params (string Name, Estimate Estimate)[] estimates)
    {
        var open = estimates
            .Where(item => (item.Estimate.Value ?? item.Estimate.Lower) is not null)
            .Where(item => item.Estimate.Lower is null || item.Estimate.Upper is null)
            .Select(item => item.Name)
            .ToList();
        result.WarnIf(
            open.Count > 0 && fit is { Converged: true, IsPerfect: false },
            "open-interval",
            $"These data do not bound {Show.List(open)} on both sides, so a limit is left empty.");
    }

    public static void AddResiduals(
        ResultBuilder result, ErrorModel error, string subject, IEnumerable<ChartPoint> points)
    {
        var residual = error switch
        {
            ErrorModel.Lognormal => "ln observed − ln fitted",
            ErrorModel.Normal => "Observed − fitted",
            _ => "Pearson residual",
        };
        result.Chart(Residuals, () => new Chart(
            new Axis($"Fitted {subject}") { IsLog = error == ErrorModel.Lognormal },
            new Axis(residual),
            new Rule(0),
            new Dots(points))
        { Caption = "An even band supports the fit. A bend faults the curve, and a funnel the choice of --error." });
    }
}
