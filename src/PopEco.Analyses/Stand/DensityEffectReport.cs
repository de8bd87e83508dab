using System.Globalization;
using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The words and tables of <see cref="DensityEffectAnalysis"/>.</summary>
internal sealed class DensityEffectReport(DensityEffect effect, double? initialSize, double[] at)
{
    private static readonly TableSpec Times = new("times", "1/size = A × density + B");
    private static readonly TableSpec Predictions = new("predictions", "Predictions");
    private static readonly TableSpec Fitted = new("fitted", "The plots beside the curves", TableUse.Detail);

    public static TableSpec[] Tables => [Times, Predictions, Fitted];

    private CensusFit Last => effect.Last;

    private bool HasSurvivors => Last.Epsilon.Value is not null;

    private bool HasSeveralTimes => effect.Censuses.Count > 1;

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer(result);
        result.Finding("density_effect", "Density effect", Last.ShowsEffect ? "present" : "not-shown");
        AddEstimates(result);
        AddTimes(result);
        var hiddenTimes = Last.Time is null ? 1 : 0;
        if (at.Length > 0)
        {
            var predictions = effect.Censuses.SelectMany(
                _ => at, (fit, density) => (fit.Time, Row: fit.Predict(density)));
            result.Table(Predictions, predictions.ToList())
                .Exact("time", "Time", item => item.Time).Hidden(hiddenTimes)
                .Predictions(item => item.Row);
        }

        result.Table(Fitted, effect.Censuses.SelectMany(fit => fit.Fitted, (fit, row) => (fit.Time, Row: row)).ToList())
            .Exact("time", "Time", item => item.Time).Hidden(hiddenTimes)
            .Fitted(item => item.Row);
        AddNotes(result);
        result.Methods = Methods(result.Level);
    }

    private static string Typed(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private string Answer(ResultBuilder result) => effect.Model is null
        ? AnswerForLastCensus(result)
        : $"{AnswerForLastCensus(result)} The stands head for a thinning line with exponent "
            + $"{result.Describe(effect.Alpha)}.";

    private string AnswerForLastCensus(ResultBuilder result)
    {
        var when = HasSeveralTimes ? $" at time {Show.Exact(Last.Time)}" : "";
        if (!Last.ShowsEffect)
        {
            var free = Last.FreeSize.Value is null
                ? ""
                : $" Plants without neighbours reach {result.Describe(Last.FreeSize)}.";
            return $"No effect of density is shown{when}, and the data set no ceiling to the yield.{free}";
        }

        var limit = $"{result.Describe(Last.YieldLimit)} per unit area";
        return Last.B.Value == 0
            ? $"Yield{when} is {limit} at every density, so twice as many plants are half as large."
            : $"Denser planting gives smaller plants, and yield{when} approaches {limit}. A plant without neighbours "
                + $"would reach {Show.Number(Last.FreeSize.Value)}, and half of that at a density of "
                + $"{Show.Number(Last.HalfDensity.Value)}.";
    }

    private void AddEstimates(ResultBuilder result)
    {
        static Prominence ShownIf(bool applies) => applies ? Prominence.Ordinary : Prominence.ProgramsOnly;

        result.Estimate("a", "A", Last.A);
        result.Estimate("b", "B", Last.B);
        result.Headline("yield_limit", "Yield limit, 1/A", Last.YieldLimit);
        result.Headline("free_size", "Size without neighbours, 1/B", Last.FreeSize);
        result.Headline("half_density", "Density that halves the size, B/A", Last.HalfDensity);
        result.Estimate("epsilon", "ε, 1/survivors − 1/sown", Last.Epsilon, ShownIf(HasSurvivors));

        var shown = ShownIf(effect.Mu.Value is not null);
        result.Estimate("mu", "μ, mortality per unit of biological time", effect.Mu, shown);
        result.Estimate("rho_star", "ρ*, the sowing that starts on the thinning line", effect.RhoStar, shown);
        result.Estimate("shinozaki_p", "Shinozaki's p, 1/ρ*", effect.ShinozakiP, Prominence.ProgramsOnly);
        result.Estimate("alpha", "α, exponent of the thinning line", effect.Alpha, shown);
        result.Estimate("constant", "K, constant of the thinning line", effect.Constant, shown);
    }

    private void AddTimes(ResultBuilder result)
    {
        var hiddenLimits = HasSeveralTimes ? 2 : 0;
        var symbols = "Curvature: p for a bend that the equation lacks; it needs 5 plots at 4 densities."
            + (HasSeveralTimes ? " τ: biological time. Growth: its rise per unit of time." : "")
            + (HasSurvivors ? " Most alive: 1/ε, however many were sown." : "");
        result.Table(Times, effect.Censuses)
            .Exact("time", "Time", fit => fit.Time).Hidden(Last.Time is null ? 1 : 0)
            .Number("n", "Plots", fit => fit.Plots.Count)
            .Estimate("a", "A", fit => fit.A).Hidden(hiddenLimits)
            .Estimate("b", "B", fit => fit.B).Hidden(hiddenLimits)
            .Number("yield_limit", "Yield limit", fit => fit.YieldLimit.Value)
            .Number("r_squared", "r²", fit => fit.RSquared, decimals: 3)
            .Probability("curvature_p", "Curvature", fit => fit.CurvatureTest?.P)
            .Number("tau", "τ", fit => fit.Tau, decimals: 2)
            .Number("growth_rate", "Growth", fit => fit.GrowthRate).Hidden(HasSeveralTimes ? 0 : 2)
            .Estimate("epsilon", "ε", fit => fit.Epsilon).Hidden(3)
            .Number("max_density", "Most alive", fit => fit.MaxDensity).Hidden(HasSurvivors ? 0 : 1)
            .Footnote(symbols);
    }

    private void AddNotes(ResultBuilder result)
    {
        result.Note("Density is that of the living plants. The curve assumes one age, one site and even spacing.");
        result.Note(
            "All plots weigh the same. If the sparse ones hold few plants and so scatter more, the interval of the size "
            + "without neighbours is too narrow.");
        if (HasSeveralTimes)
        {
            result.Note(
                "A, B, ε and what follows from them are those of the last time. Biological time τ rises by 1 whenever "
                + "a plant without neighbours would grow 2.72-fold.");
        }

        if (HasSeveralTimes && !HasSurvivors)
        {
            result.Note(
                "The constants of self-thinning (μ, ρ*, α and K) need a column "
                + $"{DensityEffectAnalysis.InitialDensity}.");
        }

        if (effect.Model is { } model)
        {
            result.Next(
                "Draw the density-management diagram of these stands.",
                $"popeco stand simulate --mu {Typed(model.Mu)} --rho-star {Typed(model.RhoStar)} --alpha "
                + $"{Typed(model.Alpha)} --initial-size {Typed(model.InitialSize)} --out diagram.html");
        }
    }

    private string Methods(string level) =>
        "The reciprocal equation 1/w = Aρ + B (Shinozaki and Kira 1956) was fitted to the logarithm of mean size by "
        + $"least squares, with A and B at least 0 and {level} profile intervals."
        + (HasSurvivors ? " Survivors were fitted likewise by 1/ρ = 1/ρi + ε." : "")
        + (HasSurvivors && HasSeveralTimes && initialSize is not null
            ? $" With an initial size of {Show.Exact(initialSize)}, μ and ρ* of Hagihara's (1996) model were fitted to "
                + "the survivors at all times and then α to the sizes. Their intervals come from leaving out each plot "
                + "in turn."
            : "");
}
