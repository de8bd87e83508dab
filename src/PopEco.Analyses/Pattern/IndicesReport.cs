using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The answer, numbers and warnings of pattern indices.</summary>
internal sealed class IndicesReport(ResultBuilder result, Dispersion dispersion)
{
    public static readonly TableSpec Frequencies = new("frequencies", "Counts against the Poisson");

    private const int FewUnits = 20;

    public void Write()
    {
        result.Answer = Answer();
        result.Finding("pattern", "Pattern", dispersion.Pattern);
        AddEstimates();
        AddTests();
        AddWarnings();
        result.Table(Frequencies, dispersion.Frequencies)
            .Exact("count", "Count", row => row.Count)
            .Number("observed", "Units", row => row.Observed)
            .Number("expected", "Expected at random", row => row.Expected, decimals: 1);
        result.Note(
            "Iδ is how many times likelier two individuals are to share a unit than at random. It does not move with "
            + "density as the variance/mean ratio does, but it does depend on the size of the unit: see pattern "
            + "scale.");
        result.Note(
            "The units must be of one size, for unequal ones make random counts look clumped. Where a few huge counts "
            + "hold most individuals, a small sample tends to miss them, and Iδ and its limits run low.");
        result.Methods =
            "Aggregation was measured by Morisita's (1959) Iδ and Lloyd's (1967) mean crowding. Randomness was tested "
            + "by the two-sided χ² test of the index of dispersion, or by simulation where fewer than five pairs were "
            + $"expected to share a unit. The {result.Level} intervals treat the variance/mean ratio as a scaled χ² "
            + "with degrees of freedom matched to negative binomial counts.";
    }

    private string Answer()
    {
        var p = Show.P((dispersion.SimulatedTest ?? dispersion.DispersionTest)?.P);
        var sample = $"{Show.Count(dispersion.Total, "individual")} in {Show.Number(dispersion.Units)} units";
        return dispersion.Pattern == SpatialPattern.Undetermined
            ? $"The pattern cannot be told from {sample}."
            : $"{PatternWords.Verdict(dispersion.Pattern)}: Iδ = {result.Describe(dispersion.Morisita)}, against 1 at "
                + $"random ({p}; {sample}).";
    }

    private void AddEstimates()
    {
        result.Headline("morisita", "Morisita's Iδ", dispersion.Morisita);
        result.Headline("mean", "Mean count", dispersion.Mean);
        result.Headline("units", "Sampling units", dispersion.Units);
        result.Estimate("total", "Individuals", dispersion.Total);
        result.Estimate("variance", "Variance", dispersion.Variance);
        result.Estimate("variance_mean_ratio", "Variance/mean ratio", dispersion.VarianceMeanRatio);
        result.Estimate("mean_crowding", "Lloyd's mean crowding m*", dispersion.MeanCrowding);
        result.Estimate("patchiness", "Patchiness m*/m", dispersion.Patchiness);
        result.Estimate("kuno_ca", "Kuno's CA, patchiness − 1", dispersion.KunoIndex);
        result.Estimate("k_moment", "Negative binomial k, by moments", dispersion.MomentK);
        result.Estimate(
            "morisita_standardised", "Iδ standardised (random: −0.5 to 0.5)", dispersion.MorisitaStandardised);
        result.Estimate("morisita_random_lower", "Iδ at random, lower end", dispersion.MorisitaRandomLower);
        result.Estimate("morisita_random_upper", "Iδ at random, upper end", dispersion.MorisitaRandomUpper);
        result.Estimate("morisita_minimum", "Iδ if as even as possible", dispersion.MorisitaMinimum);
        if (dispersion.Uniformity is not null || dispersion.Pattern == SpatialPattern.Undetermined)
        {
            result.Estimate("uniformity", "Uniformity Hδ′ (0 perfectly even, 1 random)", dispersion.Uniformity);
        }
    }

    private void AddTests()
    {
        result.Test("dispersion", "Random, against clumped or even (χ²)", dispersion.DispersionTest);
        result.Test("morisita", "Random, against clumped only (χ²)", dispersion.MorisitaTest);
        if (dispersion.SimulatedTest is { } simulated)
        {
            result.Test("dispersion_exact", "Random, against clumped or even (simulated)", simulated);
            result.Warn(
                "sparse-counts",
                "So few individuals could share a unit that χ² is unreliable. The verdict rests on simulation.");
        }
    }

    private void AddWarnings()
    {
        result.WarnIf(
            dispersion.Units < FewUnits,
            "few-units",
            $"With fewer than {FewUnits} units the tests miss all but strong patterns, and the intervals are rough.");
        if (dispersion.Pattern == SpatialPattern.Undetermined)
        {
            result.Warn(
                "too-few-individuals", "Every index needs at least 2 individuals. Take more units, or larger ones.");
            return;
        }

        result.WarnIf(
            dispersion.Variance == 0,
            "no-variation",
            "Every unit holds the same count, so the indices have no intervals.");
        result.WarnIf(
            dispersion.MomentK.Value is null,
            "not-overdispersed",
            "The variance does not exceed the mean, so the negative binomial's k is undefined.");
        PatternWords.WarnOfOpenK(result, dispersion.MomentK);
    }
}
