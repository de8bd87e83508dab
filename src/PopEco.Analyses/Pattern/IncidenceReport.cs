using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The answer, numbers and warnings of pattern incidence.</summary>
internal sealed class IncidenceReport(ResultBuilder result, LabelledSample[] samples, Incidence fit)
{
    public static readonly TableSpec Predictions = new("predictions", "From occupied share to density");
    public static readonly TableSpec Models = new("models", "The curves compared");
    public static readonly TableSpec Samples = new("samples", "The samples", TableUse.Detail);

    public void Write(DensityPrediction[] predictions, bool wereAskedFor)
    {
        result.Answer = Answer(predictions[predictions.Length / 2]);
        result.Finding("best_model", "Best curve", fit.BestModel);
        AddEstimates();
        WarnOfSamples();
        AddPredictions(predictions);
        WarnOfPredictions(predictions, wereAskedFor);
        CurveReport.AddModels(
            result,
            Models,
            fit.Models,
            Equation,
            "Z = −ln(1 − p) for the occupied share p, m is the mean, and G(w) = ln(w)/(w − 1). RSS and R² are of ln "
            + "Z.");
        if (fit.Expansion is { } indices)
        {
            AddIndices(indices);
        }

        result.Table(Samples, samples)
            .Text("sample", "Sample", row => row.Label)
            .Number("units", "Units", row => row.Summary.Units)
            .Number("mean", "Mean", row => row.Summary.Mean)
            .Number("proportion", "Share occupied", row => row.Summary.Proportion)
            .Flag("used", "Used", row => row.Summary.Proportion is > 0 and < 1);
    }

    private static string Equation(IncidenceModel model) => model switch
    {
        IncidenceModel.KonoSugino => "Z = f m^g",
        IncidenceModel.IwaoColony => "Z = k ln(1 + m/(k μ))",
        IncidenceModel.NbIwao => "Z = m G(c + d m)",
        _ => "Z = m G(a m^(b−1))",
    };

    private static bool IsOpen(Estimate estimate) => estimate is { Lower: not null, Upper: null };

    private string Answer(DensityPrediction example)
    {
        var line = $"Over {Show.Number(fit.SamplesUsed)} samples the Kono-Sugino curve has f = "
            + $"{Show.Number(fit.KonoF.Value)} and g = {result.Describe(fit.KonoG)}.";
        if (!fit.HasRelation)
        {
            return $"Not from these samples: the occupied share is not shown to rise with density. {line}";
        }

        var units = example.Units is { } inspected ? Show.Count(inspected, "unit") : "its units";
        var density = example.Density switch
        {
            { Value: not null } => $"about {result.Describe(example.Density, "per unit")}",
            { Lower: { } least } => $"at least {Show.Number(least, 2)} per unit",
            _ => "more than the curve can tell",
        };
        return $"A field with {Show.Percent(example.Proportion)} of {units} occupied holds {density}. {line}";
    }

    private void AddEstimates()
    {
        result.Headline("kono_f", "Kono-Sugino f", fit.KonoF);
        result.Headline("kono_g", "Kono-Sugino g", fit.KonoG);
        result.Headline("samples", "Samples fitted", fit.SamplesUsed);
        result.Estimate("glm_f", "f by the GLM", fit.Glm?.F ?? default);
        result.Estimate("glm_g", "g by the GLM", fit.Glm?.G ?? default);
        result.Estimate("glm_dispersion", "Scatter about the GLM (1 is binomial)", fit.Glm?.Dispersion);
        result.Estimate("colony_k", "Iwao's colonies: k", fit.ColonyK);
        result.Estimate("colony_size", "Iwao's colonies: colony size μ", fit.ColonySize);
        result.Estimate("nb_iwao_c", "Negative binomial, Iwao: c", fit.NbIwaoC);
        result.Estimate("nb_iwao_d", "Negative binomial, Iwao: d", fit.NbIwaoD);
        result.Estimate("nb_taylor_a", "Negative binomial, Taylor: a", fit.NbTaylorA);
        result.Estimate("nb_taylor_b", "Negative binomial, Taylor: b", fit.NbTaylorB);
        result.WarnIf(
            fit is { ColonyK: null, ColonySize: not null },
            "poisson-limit",
            "Iwao's colonies appear to lie at random. Their k is then infinite, and the curve is Z = m/μ.");
        result.WarnIf(
            fit.MedianUnits is null,
            "units-unknown",
            $"The number of units in each sample is not given ({SampleColumns.Units}), so there is no GLM. Without "
            + "--predict-units, the densities' intervals also take each share as exact.");
        result.WarnIf(
            fit is { MedianUnits: not null, Glm: null },
            "not-fitted",
            "The GLM did not converge. The other curves stand.");
    }

    private void WarnOfSamples()
    {
        var empty = Array.FindAll(samples, sample => sample.Summary.Mean == 0);
        var full = Array.FindAll(samples, sample => sample.Summary.Proportion == 1);
        result.WarnIf(
            empty.Length > 0,
            "samples-dropped",
            $"{Show.Count(empty.Length, "sample was", "samples were")} left out for holding no individuals: "
            + $"{SampleColumns.Names(empty)}.");
        result.WarnIf(
            full.Length > 0,
            "saturated-samples",
            $"Every unit was occupied in {Show.Count(full.Length, "sample")}, which only the GLM and Taylor's b can "
            + $"use: {SampleColumns.Names(full)}.");
        var lacksLimits = fit.KonoG.StandardError is null || fit.Models.Any(CurveReport.IsPerfect);
        CurveReport.WarnOfLimits(result, fit.SamplesUsed, lacksLimits);
        result.WarnIf(
            fit.KonoF is { Value: null } or { StandardError: not null, Upper: null },
            "open-interval",
            "The means lie so close together that f has no upper limit.");
    }

    private void AddPredictions(DensityPrediction[] predictions) => result.Table(Predictions, predictions)
        .Exact("proportion", "Share occupied", row => row.Proportion)
        .Number("units", "Units", row => row.Units)
        .Number("density", "Mean count", row => row.Density.Value)
        .Limits("", row => row.Density)
        .Number("density_glm", "By the GLM", row => row.GlmDensity)
        .Flag("extrapolated", "Beyond the samples", row => row.IsExtrapolated)
        .Footnote("The GLM (generalised linear model) is a second fit of the same curve, given as a check.");

    private void WarnOfPredictions(DensityPrediction[] predictions, bool wereAskedFor)
    {
        if (!fit.HasRelation)
        {
            result.Warn(
                "no-relation",
                "g is not clearly above 0, so no density is given. Add samples from sparser and denser fields.");
            return;
        }

        List<string> beyond =
            [.. predictions.Where(row => row.IsExtrapolated).Select(row => Show.Exact(row.Proportion))];
        result.WarnIf(
            wereAskedFor && beyond.Count > 0,
            "extrapolation",
            $"The shares fitted run from {Show.Number(fit.Shares.Least)} to {Show.Number(fit.Shares.Most)}, so the "
            + $"curve is untested at {Show.List(beyond)}.");
        result.WarnIf(
            Array.Exists(predictions, row => row.Density.Value is null || IsOpen(row.Density)),
            "open-interval",
            "When all or nearly all units are occupied, the density has no upper limit. Count such fields instead.");
    }

    private void AddIndices(ExpansionIndices indices)
    {
        result.Estimate("taylor_b", "Taylor's b, from the variances", indices.TaylorB);
        result.Estimate("i_h", PatternWords.HorizontalIndex, indices.HorizontalIndex);
        result.Estimate("i_v2", PatternWords.VariabilityIndex, indices.VariabilityIndex);
        result.WarnIf(
            IsOpen(indices.HorizontalIndex) || IsOpen(indices.VariabilityIndex),
            "open-interval",
            "g could be 1 or close to it, which leaves an index of colony growth without an upper limit.");
        result.WarnIf(
            indices is { HorizontalIndex.Value: not null, VariabilityIndex.Lower: null } or { TaylorB.Lower: null },
            "undefined-index",
            "Iv2 has no interval. That takes three samples with a variance, some scatter, and b > 1 and g < 1 "
            + "whichever sample is left out.");
        result.WarnIf(
            !indices.FitsColonyModel && (indices.TaylorB.Value is not null || indices.HorizontalIndex.Value is null),
            "outside-colony-model",
            "Expanding colonies give 0 ≤ g < 1 and b + g ≥ 2, and these samples do not. Ih and Iv2 cannot be read as "
            + "colony growth; the densities are not affected.");
    }
}
