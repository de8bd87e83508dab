using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The answer, estimates, tests and warnings of community distribution.</summary>
internal sealed class DistributionReport(ResultBuilder result, AbundanceDistribution fit, DistributionSource source)
{
    private const int FewSpecies = 20;
    private const double ClearLead = 2;
    private const double PoorFit = 0.01;

    private readonly CountedUnit unit = source.Unit;

    /// <summary>The three laws that have a likelihood.</summary>
    public static IEnumerable<AbundanceModel> Compared(AbundanceDistribution fit) =>
        fit.Models.Where(model => model.Law != AbundanceLaw.Geometric);

    public static string NameOf(AbundanceLaw law) => law switch
    {
        AbundanceLaw.LogSeries => "log-series",
        AbundanceLaw.Lognormal => "lognormal",
        AbundanceLaw.NegativeBinomial => "negative binomial",
        _ => "geometric series",
    };

    public static string TitleOf(AbundanceLaw law) => CountedUnit.Capital(NameOf(law));

    public static string KeyOf(AbundanceLaw law) => Kebab.Of(law).Replace('-', '_');

    public void Write()
    {
        result.Answer = Answer();
        result.Finding("unit", "Counted", unit.Many);
        result.Finding("best", "Best law", fit.Best?.Law);
        AddEstimates();
        foreach (var model in Compared(fit))
        {
            result.Test(KeyOf(model.Law), $"Fit of the {NameOf(model.Law)} (χ²)", model.GoodnessOfFit);
        }

        if (fit.Best is { } best)
        {
            WarnOfChoice(best);
            WarnOfParameters();
        }

        result.Note(
            "A law that fits does not reveal its cause: even groups of random points come close to a log-series.");
        result.Note(
            "The geometric series and Preston's curve are historical fits by other criteria, so they have no AICc. "
            + "Only the rank error compares the geometric series with the rest.");
        result.Note(CommunitySources.IndependentCatches);
        result.Methods = source.Methods
            + "The log-series (Fisher et al. 1943), the Poisson lognormal (Bulmer 1974) and the negative binomial, "
            + $"each without zeros, were fitted by maximum likelihood with {result.Level} profile limits and compared "
            + $"by AICc. Fit was tested by χ² over octaves pooled to expect five {unit.Many}. Motomura's (1932) "
            + "geometric series was fitted by regressing log abundance on rank, and Preston's (1948) curve as a normal "
            + "distribution of log₂ abundance cut off at −1.";
    }

    private List<AbundanceModel> Rivals(AbundanceModel best) =>
        [.. fit.Models.Where(model => model != best && model.DeltaAicc <= ClearLead)];

    private string Answer()
    {
        var sample = $"{Show.Number(fit.Individuals)} {unit.Members} in {Show.Count(fit.Species, unit.One, unit.Many)}";
        var draws = source.Simulation is { } simulation
            ? $"Random points form {Show.Count(simulation.MeanGroups.Value ?? 0, "group")} on average. "
            : "";
        var subject = source.Simulation is null ? "the" : "the first draw's";
        if (fit.Best is not { } best)
        {
            return $"{draws}No law can be fitted to {subject} {sample}.";
        }

        var parameter = best.Law switch
        {
            AbundanceLaw.LogSeries => $"α = {result.Describe(fit.FisherAlpha)}",
            AbundanceLaw.Lognormal => $"σ = {result.Describe(fit.Sigma)}",
            _ => $"k = {result.Describe(fit.K)}",
        };
        var rivals = Rivals(best).ConvertAll(model => NameOf(model.Law));
        var lead = rivals.Count == 0
            ? $"It has {Show.Percent(best.Weight)} of the Akaike weight"
            : $"The {Show.List(rivals, "and the")} {(rivals.Count == 1 ? "does" : "do")} about as well";
        var doubt = best.GoodnessOfFit is { P: < PoorFit } test
            ? $", but even the {NameOf(best.Law)} fits poorly ({Show.P(test.P)})"
            : "";
        return $"{draws}The {NameOf(best.Law)} best describes {subject} {sample}, with {parameter}. {lead}{doubt}.";
    }

    private void AddEstimates()
    {
        result.Headline("species", CountedUnit.Capital(unit.Many), fit.Species);
        result.Headline("individuals", CountedUnit.Capital(unit.Members), fit.Individuals);
        result.Headline("fisher_alpha", "Log-series α", fit.FisherAlpha);
        result.Estimate("x", "Log-series x", fit.X, Prominence.ProgramsOnly);
        result.Estimate("mu", "Lognormal μ of ln abundance", fit.Mu);
        result.Estimate("sigma", "Lognormal σ of ln abundance", fit.Sigma);
        result.Estimate("k", "Negative binomial k", fit.K);
        result.Estimate("m", "Negative binomial mean", fit.M);
        result.Estimate("ratio", "Geometric ratio from rank to rank", fit.GeometricRatio);
        result.Estimate("preston_mode", "Preston's mode, in octaves", fit.Preston?.Mode);
        result.Estimate("preston_width", "Preston's width, in octaves", fit.Preston?.Width);
        result.Estimate("preston_peak", $"Preston's peak, {unit.Many} in an octave", fit.Preston?.Peak);
        if (source.Simulation is { } simulation)
        {
            result.Estimate("mean_groups", "Mean groups in a draw", simulation.MeanGroups);
        }
    }

    private void WarnOfChoice(AbundanceModel best)
    {
        result.WarnIf(
            fit.Species < FewSpecies,
            "few-species",
            $"With fewer than {FewSpecies} {unit.Many} the laws can hardly be told apart, and the "
            + "intervals are rough.");
        result.WarnIf(
            Rivals(best).Count > 0,
            "no-clear-best",
            $"Another law is within {ClearLead} of the lowest AICc, so these data do not decide between them.");
        result.WarnIf(
            best.GoodnessOfFit?.P < PoorFit,
            "poor-fit",
            $"Even the {NameOf(best.Law)} departs from the data ({Show.P(best.GoodnessOfFit?.P)}). The "
            + "octaves show where.");

        var untested = Compared(fit).Where(model => model.GoodnessOfFit is null).Select(model => NameOf(model.Law))
            .ToList();
        result.WarnIf(
            untested.Count > 0,
            "too-few-classes",
            $"Too few classes expect five {unit.Many} to test the fit of the {Show.List(untested)}.");
    }

    private void WarnOfParameters()
    {
        var bounded = fit.Models.Where(model => model.IsOnBound).Select(model => model.Law switch
        {
            AbundanceLaw.Lognormal =>
                "The lognormal's μ or σ ended on a limit of its search, so its values say little.",
            _ when fit.K.Value == 0 => "The negative binomial ended at k = 0, where it is the log-series.",
            _ => "The negative binomial ended at the largest k searched, where it is all but the Poisson.",
        });
        result.WarnIf(bounded.Any(), "at-boundary", string.Join(' ', bounded));

        (string Name, Estimate Of)[] profiled = [("μ", fit.Mu), ("σ", fit.Sigma), ("k", fit.K)];
        var open = profiled.Where(item => item.Of.Lower is null || item.Of.Upper is null).Select(item => item.Name)
            .ToList();
        result.WarnIf(
            open.Count > 0,
            "open-interval",
            $"The data set no limit on at least one side of {Show.List(open)} within the range searched.");
        result.WarnIf(
            fit.Preston is null,
            "no-mode",
            "No normal curve of the log counts fits best, as when their peak lies far among the unseen. Preston's "
            + "curve is left empty.");
    }
}
