using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The words and tables of <see cref="TrajectoryAnalysis"/>, for the fit that the user chose.</summary>
internal sealed class TrajectoryReport(Trajectory trajectory, TrajectoryFit fit, StandColumns stand, double[] at)
{
    private const double ClearLead = 2;

    private static readonly TableSpec Models = new("models", "The equations compared");
    private static readonly TableSpec Predictions = new("predictions", "Predictions");
    private static readonly TableSpec Fitted = new("fitted", "The censuses used", TableUse.Detail);

    public static TableSpec[] Tables => [Models, Predictions, Fitted];

    public static string WordFor(TrajectoryModel model) => TrajectoryAnalysis.Equation.WordFor(model);

    public static int EquationOf(TrajectoryModel model) => model switch
    {
        TrajectoryModel.Power => 11,
        TrajectoryModel.LowMortality => 36,
        TrajectoryModel.HighMortality => 37,
        TrajectoryModel.Intermediate => 38,
        _ => 31,
    };

    /// <summary>The first prediction as a sentence; null if none has a size.</summary>
    public static string? Forecast(ResultBuilder result, SizePrediction[] predictions) =>
        Array.Find(predictions, row => row.Size.Value is not null) is { } first
            ? $"At a density of {Show.Exact(first.Density)} the mean size is {result.Describe(first.Size)}, and the "
                + $"yield {Show.Number(first.Yield)}."
            : null;

    public static void AddPredictions(
        ResultBuilder result,
        StandCurve curve,
        SizePrediction[] predictions,
        bool hasLimits)
    {
        if (predictions.Length > 0)
        {
            result.Table(Predictions, predictions).Predictions(row => row, hasLimits);
        }

        var beyond = Array.FindAll(predictions, row => !curve.Reaches(row.Density));
        result.WarnIf(
            beyond.Length > 0,
            "beyond-rho0",
            $"There is no size at {Show.List(beyond.Select(row => Show.Exact(row.Density)))}: the stand was never that "
            + "dense. The curve ends at ρ0 or, for the full model, at the initial density.");
        result.WarnIf(
            predictions.Except(beyond).Any(row => row.Yield is null || (hasLimits && row.Size.Upper is null)),
            "open-interval",
            "A prediction, or its upper limit, is too large to be written, and is left empty.");
    }

    public void AddTo(ResultBuilder result, double alpha)
    {
        var predictions = Array.ConvertAll(at, fit.Predict);
        result.Answer = Answer(result, alpha, predictions);
        result.Finding("best", "Best supported model", WordFor(trajectory.Best.Model));
        result.Finding("survival", "Survival curve", fit.Survival);
        AddEstimates(result);
        AddModels(result);
        AddPredictions(result, fit.Curve, predictions, hasLimits: true);
        result.Table(Fitted, fit.Fitted).Fitted(row => row);
        WarnOfData(result);
        WarnOfFit(result);
        result.Note(
            "A stand planted at the density ρ* would begin on the thinning line, and 1/ρ0 = "
            + "1/(initial density) − 1/ρ*. A stand planted more thinly has a positive ρ0 and loses few plants at first "
            + "(logistic survival). One planted more densely has a negative ρ0 and loses many (cologistic). On the "
            + "line itself, as the power model assumes, ρ0 is infinite.");
        result.Note("The intervals take α as known and the censuses as independent.");
        result.Methods =
            $"Hagihara's (1996) eqs {Show.List(trajectory.Fits.Select(each => $"{EquationOf(each.Model)}"))} were "
            + $"fitted to the logarithm of mean size by least squares, with α held at {Show.Exact(alpha)}, and "
            + "compared by AICc. Of censuses before the first death only the last was used. Estimates are from eq. "
            + $"{EquationOf(fit.Model)}, with {result.Level} profile intervals.";
    }

    private string Answer(ResultBuilder result, double alpha, SizePrediction[] predictions)
    {
        var best = trajectory.Best;
        var isOutdone = trajectory.DeltaAicc(fit) > ClearLead || (best.IsPerfectFit && !fit.IsPerfectFit);
        string?[] sentences =
        [
            $"By the {WordFor(fit.Model)} model the stand approaches the line size = K × density^−{Show.Exact(alpha)}, "
                + $"with K = {result.Describe(fit.Constant)}.",
            Forecast(result, predictions),
            isOutdone ? $"The {WordFor(best.Model)} model is better supported." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private void AddEstimates(ResultBuilder result)
    {
        var isLine = fit.Model == TrajectoryModel.Power;
        result.Headline("constant", "Constant K of the thinning line", fit.Constant);
        result.Estimate("rho0", "ρ0", fit.Rho0, isLine ? Prominence.ProgramsOnly : Prominence.Headline);
        var isTelling = !isLine && fit.Rho0.Lower is null;
        result.Estimate(
            "inverse_rho0", "1/ρ0", fit.InverseRho0, isTelling ? Prominence.Ordinary : Prominence.ProgramsOnly);
        if (fit.Model == TrajectoryModel.Intermediate)
        {
            result.Estimate("beta", "Exponent β", fit.Beta);
        }

        if (fit.Model == TrajectoryModel.Full)
        {
            result.Headline("mu", "Mortality per unit of biological time, μ", fit.Mu);
            result.Estimate("rho_star", "ρ*", fit.RhoStar);
        }
    }

    private void AddModels(ResultBuilder result) => result.Table(Models, trajectory.Fits)
        .Text("model", "Model", row => WordFor(row.Model))
        .Exact("equation", "Eq.", row => EquationOf(row.Model))
        .Number("constant", "K", row => row.PointEstimates.Constant)
        .Number("rho0", "ρ0", row => row.PointEstimates.Rho0)
        .Number("beta", "β", row => row.PointEstimates.Beta, decimals: 3)
        .Number("mu", "μ", row => row.PointEstimates.Mu, decimals: 3)
        .Number("rho_star", "ρ*", row => row.Curve.RhoStar)
        .Number("r_squared", "r²", row => row.RSquared, decimals: 4)
        .Number("aicc", "AICc", row => row.Aicc, decimals: 1).Hidden()
        .Number("delta_aicc", "ΔAICc", trajectory.DeltaAicc, decimals: 1)
        .Footnote(
            "ΔAICc is 0 for the best supported model, and above 10 for one with next to no support. It is empty for "
            + "a model with too many parameters for these censuses.");

    private void WarnOfData(ResultBuilder result)
    {
        var (low, high) = (stand.Densities.Min(), stand.Densities.Max());
        if (trajectory.BeforeMortality.Count > 0)
        {
            result.Warn(
                "before-mortality",
                "Until the first death, size rises at one density and tells nothing of the curve. Left out: "
                + $"{stand.Rows.Name(trajectory.BeforeMortality)}.");
        }

        var unranked = trajectory.Fits.Where(each => each is { Aicc: null, IsPerfectFit: false }).ToList();
        result.WarnIf(
            unranked.Count > 0,
            "too-few-censuses",
            $"The censuses are too few for the AICc of {Show.List(unranked.Select(each => WordFor(each.Model)))}, "
            + "so the best supported model is only the best of the rest.");
        result.WarnOfExtrapolation(at, low, high);
        result.WarnIf(
            low > 0.7 * high,
            "little-thinning",
            $"Only {Show.Percent(1 - low / high)} of the plants have died, so K rests mostly on the α assumed.");
    }

    private void WarnOfFit(ResultBuilder result)
    {
        result.WarnOfPerfectFit(trajectory.Best.IsPerfectFit, $"The {WordFor(trajectory.Best.Model)} model fits");
        result.WarnIf(
            fit.IsOnBound,
            "at-boundary",
            "An estimate lies on the edge of its range, so this equation can bend no further towards the data.");
        result.WarnIf(
            fit.Model != TrajectoryModel.Power && fit.Rho0.Lower is null,
            "open-interval",
            "ρ0 has no limits, because the interval of 1/ρ0 takes in 0 or has no end. Read that interval instead.");
        result.WarnIf(fit.Constant.Upper is null, "open-interval", "K or its upper limit is too large to be written.");
        if (fit.Model == TrajectoryModel.Full)
        {
            result.WarnIf(fit.RhoStar.Upper is null, "open-interval", "These censuses set no upper limit to ρ*.");
            result.WarnIf(
                !(fit.RhoStar.Upper <= 100 * fit.RhoStar.Lower),
                "poorly-determined",
                "The limits of ρ* differ more than a hundredfold. Only censuses from early in the stand's life fix "
                + "it.");
        }

        result.WarnIf(
            fit.IsAutocorrelated,
            "autocorrelated-residuals",
            "Successive censuses miss the curve on the same side, so the intervals are too narrow. Another model may "
            + "fit.");
    }
}
