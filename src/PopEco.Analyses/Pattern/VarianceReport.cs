using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The answer, numbers and warnings of pattern variance.</summary>
internal sealed class VarianceReport(ResultBuilder result, LabelledSample[] samples, MeanVariance fit, double level)
{
    public static readonly TableSpec Models = new("models", "The laws compared");
    public static readonly TableSpec Slopes = new("slopes", "Taylor's law for each species");
    public static readonly TableSpec Samples = new("samples", "The samples", TableUse.Detail);

    private const int FewUnits = 15;
    private const int NarrowRange = 10;

    public void Write()
    {
        result.Answer = Answer();
        result.Finding("best_model", "Best law", fit.BestModel);
        AddEstimates();
        AddTests();
        AddWarnings();
        CurveReport.AddModels(
            result, Models, fit.Models, Equation, "s² is a sample's variance and m its mean. RSS and R² are of ln s².");
        if (fit.Species is { } comparison)
        {
            AddSpecies(comparison);
        }

        AddSamples();
    }

    private static string Equation(VarianceModel model) => model switch
    {
        VarianceModel.Taylor => "s² = a m^b",
        VarianceModel.Iwao => "s² = c m + d m²",
        VarianceModel.TwoPhase => "s² = m up to a break, then a m^b",
        _ => "s² = m + q m^u",
    };

    private string Answer()
    {
        var verdict = fit.TaylorB switch
        {
            { Lower: > 1 } => "The variance grows faster than the mean, as it does when individuals are clumped",
            { Upper: < 1 } => "The variance grows more slowly than the mean",
            { Lower: not null } => "The variance is not shown to grow faster than the mean",
            _ => "The variance follows a power of the mean",
        };
        var best = (fit.BestModel == VarianceModel.TwoPhase ? "the " : "") + PatternWords.NameOf(fit.BestModel);
        var species = fit.Species?.EqualSlopes is { P: var p }
            ? $" The species' exponents {(p < 1 - level ? "differ" : "are not shown to differ")} ({Show.P(p)})."
            : "";
        return $"{verdict}: over {Show.Number(fit.SamplesUsed)} samples Taylor's law has b = "
            + $"{result.Describe(fit.TaylorB)} and a = {Show.Number(fit.TaylorA.Value)}. Of the four laws, "
            + $"{best} lies closest.{species}";
    }

    private void AddEstimates()
    {
        result.Headline("taylor_b", "Taylor's exponent b", fit.TaylorB);
        result.Headline("taylor_a", "Taylor's multiplier a", fit.TaylorA);
        result.Headline("samples", "Samples fitted", fit.SamplesUsed);
        result.Estimate("taylor_a_corrected", "Taylor's a, corrected for planning", fit.TaylorACorrected);
        result.Estimate("iwao_alpha", "Iwao's regression: intercept α", fit.IwaoAlpha);
        result.Estimate("iwao_beta", "Iwao's regression: slope β", fit.IwaoBeta);
        result.Estimate("iwao_r_squared", "Iwao's regression: R²", fit.IwaoRSquared);
        if (fit.IwaoK is not null)
        {
            result.Estimate("iwao_k", "k of the colonies, 1/(β − 1)", fit.IwaoK);
        }

        result.Estimate("iwao_c", "Iwao's law on the log scale: c", fit.IwaoC);
        result.Estimate("iwao_d", "Iwao's law on the log scale: d", fit.IwaoD);
        result.Estimate("two_phase_a", "Two-phase law: a", fit.TwoPhaseA);
        result.Estimate("two_phase_b", "Two-phase law: b", fit.TwoPhaseB);
        result.Estimate("two_phase_break", "Two-phase law: mean at the break", fit.TwoPhaseBreak);
        result.Estimate("nelder_q", "Nelder's law: q", fit.NelderQ);
        result.Estimate("nelder_u", "Nelder's law: u", fit.NelderU);
    }

    private void AddTests()
    {
        result.Test("taylor_b_one", "b = 1 (t)", fit.TaylorBIsOne);
        result.Test("iwao_alpha_zero", "α = 0: no colonies (t)", fit.IwaoAlphaIsZero);
        result.Test("iwao_beta_one", "β = 1: colonies at random (t)", fit.IwaoBetaIsOne);
        if (fit.HasCurvatureTest)
        {
            result.Test("curvature", "Taylor's line is straight (F)", fit.Curvature);
        }
    }

    private void AddWarnings()
    {
        var dropped = Array.FindAll(samples, sample => !sample.Summary.HasSpread);
        result.WarnIf(
            dropped.Length > 0,
            "samples-dropped",
            $"{Show.Count(dropped.Length, "sample was", "samples were")} left out for having a single unit, or a mean "
            + $"or variance of 0: {SampleColumns.Names(dropped)}.");
        var lacksLimits = fit.TaylorBIsOne is null || fit.IwaoBetaIsOne is null
            || fit.IwaoC is { Value: not null, StandardError: null }
            || (fit.HasCurvatureTest && fit.Curvature is null)
            || fit.Models.Any(CurveReport.IsPerfect)
            || fit.Species?.Slopes.Any(slope => slope.B.StandardError is null) == true;
        CurveReport.WarnOfLimits(result, fit.SamplesUsed, lacksLimits);
        result.WarnIf(
            fit.TaylorA is { Value: null } or { StandardError: not null, Upper: null },
            "open-interval",
            "The means lie so close together that Taylor's a has no upper limit.");
        result.WarnIf(
            fit.MedianUnits < FewUnits,
            "few-units",
            $"The median sample has {Show.Number(fit.MedianUnits)} units. With fewer than {FewUnits}, variances are "
            + "erratic and a and c come out well below the truth.");
        result.WarnIf(
            fit.LargestMean < NarrowRange * fit.SmallestMean,
            "narrow-range",
            $"The means run only from {Show.Number(fit.SmallestMean)} to {Show.Number(fit.LargestMean)}, less than "
            + "tenfold. Do not rely on the laws outside that range; add sparser or denser samples.");
        result.WarnIf(
            fit.Curvature?.P < 1 - level,
            "not-straight",
            $"The points curve away from Taylor's line ({Show.P(fit.Curvature?.P)}): the pattern itself changes with "
            + "density, and one exponent does not hold throughout.");
        result.WarnIf(
            fit.LacksPoissonPhase,
            "no-poisson-phase",
            "The two-phase law breaks at or below the smallest mean. No sample is in its random phase, so it only "
            + "repeats Taylor's law.");
    }

    private void AddSpecies(SlopeComparison comparison)
    {
        if (comparison.CommonB is not null)
        {
            result.Estimate("common_b", "Exponent common to the species", comparison.CommonB);
            result.Test("equal_slopes", "The species share one exponent (F)", comparison.EqualSlopes);
        }

        result.Table(Slopes, comparison.Slopes)
            .Text("species", "Species", row => row.Species)
            .Number("samples", "Samples", row => row.Samples)
            .Number("a", "a", row => row.A)
            .Estimate("b", "b", row => row.B)
            .Number("r_squared", "R²", row => row.RSquared, decimals: 2);
        result.WarnIf(
            comparison.Dropped.Count > 0,
            "species-dropped",
            "A species needs 3 samples with different means for a line of its own, so there is none for "
            + $"{Show.List(comparison.Dropped, "or")}."
            + (comparison.CommonB is null ? " Too few species are left to compare." : ""));
    }

    private void AddSamples()
    {
        var rows = samples.Zip(fit.Samples, (sample, place) => (sample.Label, sample.Summary, Place: place));
        result.Table(Samples, [.. rows])
            .Text("species", "Species", row => row.Summary.Species).Hidden(fit.Species is null ? 1 : 0)
            .Text("sample", "Sample", row => row.Label)
            .Number("units", "Units", row => row.Summary.Units)
            .Number("mean", "Mean", row => row.Summary.Mean)
            .Number("variance", "Variance", row => row.Summary.Variance)
            .Number("mean_crowding", "Mean crowding", row => row.Place.MeanCrowding)
            .Flag("used", "Used", row => row.Place.IsUsed)
            .Number("k_moment", "k by moments", row => row.Place.MomentK)
            .Number("k_iwao", "k by Iwao's law", row => row.Place.IwaoK)
            .Footnote("There is no k where the variance does not exceed the mean.");
    }
}
