using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The answer, estimates, tables and notes of community diversity.</summary>
internal sealed class DiversityReport(ResultBuilder result, DiversityComparison comparison, List<SiteDiversity> sites)
{
    private string RarefiedHeading =>
        comparison.RarefiedTo is { } size ? $"Species in {Show.Number(size)}" : "Rarefied";

    public void Write(List<SiteCurve> curves)
    {
        result.Answer = string.Join(' ', new[] { AnswerForAll(), AnswerBetweenSites() }.OfType<string>());
        AddEstimates(comparison.Pooled);
        AddSites();
        var points = curves.SelectMany(curve => curve.Points, (curve, point) => (curve.Label, Point: point));
        result.Table(DiversityAnalysis.Curves, [.. points])
            .Text("site", "Site", row => row.Label)
            .Number("individuals", "Individuals", row => row.Point.Individuals)
            .Number("richness", "Species", row => row.Point.Richness.Value)
            .Limits("", row => row.Point.Richness)
            .Footnote($"Curves are given for at most the first {SiteCurve.MostSites} sites.");
        AddNotes();
    }

    private string? AnswerForAll()
    {
        if (comparison.Pooled is not { } all)
        {
            return null;
        }

        var subject = sites.Count == 1 ? "The sample holds" : $"Together the {Show.Number(sites.Count)} sites hold";
        var among = comparison.AreCounts ? $" among {Show.Count(all.Individuals, "individual")}" : "";
        var diversity = all.MorisitaBeta.Value is null
            ? $"; Shannon's H is {Show.Number(all.Shannon)}"
            : $", as diverse as {result.Describe(all.MorisitaBeta)} equally common species";
        return $"{subject} {Show.Number(all.Richness)} species{among}{diversity}.";
    }

    private string? AnswerBetweenSites()
    {
        var rarefied = sites.Where(site => site.Of.Rarefied.Value is not null).OrderBy(site => site.Of.Rarefied.Value)
            .ToList();
        if (rarefied is [var poorest, .., var richest] && richest.Of.Rarefied.Value > poorest.Of.Rarefied.Value)
        {
            var overlap = richest.Of.Rarefied.Lower <= poorest.Of.Rarefied.Upper ? " Their intervals overlap." : "";
            return $"Among {Show.Count(comparison.RarefiedTo ?? 0, "individual")}, {richest.Label} has the most "
                + $"species, {result.Describe(richest.Of.Rarefied)}, and {poorest.Label} the fewest, "
                + $"{result.Describe(poorest.Of.Rarefied)}.{overlap}";
        }

        var (fewest, most) = (sites.Min(site => site.Of.Richness), sites.Max(site => site.Of.Richness));
        var range = fewest == most ? Show.Number(most) : $"from {Show.Number(fewest)} to {Show.Number(most)}";
        return sites.Count > 1 ? $"Each site has {range} species." : null;
    }

    private void AddEstimates(Diversity? all)
    {
        var ofCounts = comparison.AreCounts ? Prominence.Ordinary : Prominence.ProgramsOnly;
        var leading = comparison.AreCounts ? Prominence.Headline : Prominence.ProgramsOnly;
        var otherwiseLeading = comparison.AreCounts ? Prominence.Ordinary : Prominence.Headline;
        var together = sites.Count > 1 ? ", all sites together" : "";
        result.Headline("richness", $"Species seen{together}", all?.Richness);
        result.Estimate(
            "morisita_beta", "Morisita's β (equally common species)", all?.MorisitaBeta ?? default, leading);
        result.Estimate("fisher_alpha", "Fisher's α", all?.FisherAlpha ?? default, leading);
        result.Estimate("individuals", comparison.AreCounts ? "Individuals" : "Total amount", all?.Individuals);
        result.Estimate("simpson", "Simpson's λ", all?.Simpson ?? default, ofCounts);
        result.Estimate("beta_log_series", "β of a log-series, α + 1", all?.BetaOfLogSeries, ofCounts);
        result.Estimate("dominance", "Dominance Σp²", all?.Dominance);
        result.Estimate("shannon", "Shannon's H", all?.Shannon, otherwiseLeading);
        result.Estimate(
            "shannon_corrected", "H corrected for unseen species", all?.ShannonCorrected ?? default, ofCounts);
        result.Estimate("evenness", "Evenness H/ln S", all?.Evenness, otherwiseLeading);
        result.Estimate("chao1", "Minimum true richness (Chao1)", all?.Chao1 ?? default, ofCounts);
        result.Estimate("coverage", "Coverage", all?.Coverage, ofCounts);
        result.Estimate("rarefied", RarefiedHeading + " individuals", all?.Rarefied ?? default, ofCounts);
        result.Estimate("rarefied_to", "Common sample size", comparison.RarefiedTo, Prominence.ProgramsOnly);
    }

    private void AddSites()
    {
        var table = result.Table(DiversityAnalysis.Sites, sites)
            .Text("site", "Site", site => site.Label)
            .Number("individuals", "Individuals", site => site.Of.Individuals)
            .Number("richness", "Species", site => site.Of.Richness)
            .Estimate("simpson", "λ", site => site.Of.Simpson)
            .Estimate("morisita_beta", "β", site => site.Of.MorisitaBeta)
            .Estimate("fisher_alpha", "α", site => site.Of.FisherAlpha)
            .Number("beta_log_series", "α + 1", site => site.Of.BetaOfLogSeries)
            .Number("dominance", "Dominance", site => site.Of.Dominance)
            .Number("shannon", "H", site => site.Of.Shannon)
            .Number("evenness", "Evenness", site => site.Of.Evenness)
            .Estimate("shannon_corrected", "H corrected", site => site.Of.ShannonCorrected)
            .Estimate("chao1", "Chao1", site => site.Of.Chao1)
            .Number("coverage", "Coverage", site => site.Of.Coverage)
            .Estimate("rarefied", RarefiedHeading, site => site.Of.Rarefied);

        var shown = table.ForPeople(sites)
            .Text("site", "Site", site => site.Label)
            .Number("individuals", comparison.AreCounts ? "Individuals" : "Total", site => site.Of.Individuals)
            .Number("richness", "Species", site => site.Of.Richness);
        if (!comparison.AreCounts)
        {
            shown.Number("shannon", "Shannon's H", site => site.Of.Shannon, decimals: 2)
                .Number("evenness", "Evenness", site => site.Of.Evenness, decimals: 2)
                .Number("dominance", "Dominance", site => site.Of.Dominance);
            return;
        }

        shown.Estimate("rarefied", RarefiedHeading, site => site.Of.Rarefied, decimals: 1)
            .Estimate("morisita_beta", "β", site => site.Of.MorisitaBeta, decimals: 1)
            .Number("fisher_alpha", "α", site => site.Of.FisherAlpha.Value, decimals: 1)
            .Number("shannon", "H", site => site.Of.Shannon, decimals: 2)
            .Footnote(
                $"\"{RarefiedHeading}\" is the richness expected at one sample size. β is Morisita's, α Fisher's and H "
                + "Shannon's. A CSV of this table has every index and interval.");
    }

    private void AddNotes()
    {
        result.Note("Shannon's H is in natural units. It runs low in small samples, so it has no interval.");
        if (!comparison.AreCounts)
        {
            result.Methods = "Diversity was measured from each species' share p of its site's total, as Shannon's "
                + "H = −Σp ln p, the evenness H/ln S and the dominance Σp².";
            return;
        }

        result.Note(
            "Morisita's β = 1/λ measures one sample and can exceed its number of species. It is not the beta "
            + "diversity between sites.");
        result.Note(
            "Chao1 is a minimum: in uneven communities the true richness often lies above its interval. It has no "
            + "interval unless two or more species were seen just once.");
        result.Note("Coverage is the share of all individuals, caught or not, whose species is in the sample.");
        result.Note(CommunitySources.IndependentCatches);
        result.Methods =
            "Diversity was measured by Simpson's (1949) unbiased λ with logit limits, Morisita's β = 1/λ, the α of "
            + "Fisher et al. (1943) with profile-likelihood limits, and Shannon's entropy, plain and as corrected by "
            + "Chao et al. (2013). A minimum of the true richness was estimated by the bias-corrected Chao1 (Chao "
            + "1984). Richness was compared at a common number of individuals by rarefaction (Hurlbert 1971). The "
            + $"{result.Level} limits of rarefied richness and corrected entropy come from a jackknife "
            + "over individuals.";
    }
}
