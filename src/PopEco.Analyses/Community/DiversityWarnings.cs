using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The warnings of community diversity: one of each kind, which names its sites.</summary>
internal sealed class DiversityWarnings(ResultBuilder result, DiversityComparison comparison, List<SiteDiversity> sites)
{
    private const double LowCoverage = 0.8;
    private const double SmallShareOfMedian = 0.2;

    public void Write(bool sizeWasGiven)
    {
        Warn(
            "empty-site",
            site => site.Individuals == 0,
            names => $"Nothing was found at {names}, so no index exists there.");
        Warn(
            "one-species",
            site => site.Richness == 1,
            names => $"Only one species was found at {names}, which leaves no evenness, and no limits for λ or β.");
        result.WarnIf(
            comparison.Pooled is null,
            "not-pooled",
            "Without species labels the sites cannot be added together, so only the table of sites is filled. "
            + $"For pooled estimates give a row for each species, and name {CommunityColumns.Species}.");
        if (!comparison.AreCounts)
        {
            result.Warn(
                "not-counts",
                "Some values are not whole counts (or they add up to over 9e15). Indices that need individuals are "
                + "left empty, which leaves richness, Shannon's H, evenness and dominance.");
            return;
        }

        WarnOfSmallSamples(sizeWasGiven);
        Warn(
            "all-singletons",
            site => site.Individuals > 1 && site.Richness == site.Individuals,
            names => $"No species was seen twice at {names}. There λ is 0, and β and α are undefined.");
        Warn(
            "low-coverage",
            site => site.Coverage < LowCoverage,
            names => $"Coverage is below {LowCoverage} at {names}: many species are still unseen, so take "
                + "more individuals.");
        Warn(
            "no-singletons",
            site => site.Singletons == 0,
            names => $"No species was seen just once at {names}, so Chao1 only repeats the richness. Check that rare "
                + "species were not removed from the table.");
    }

    private void WarnOfSmallSamples(bool sizeWasGiven)
    {
        var size = comparison.RarefiedTo;
        string?[] reasons =
        [
            Describe(
                site => site.Individuals == 1, names => $"One individual is too few for most indices, at {names}."),
            Describe(
                site => site.Individuals > 1 && site.Individuals < size,
                names => $"There are fewer than {Show.Number(size)} individuals, and so no rarefied "
                    + $"richness, at {names}."),
        ];
        result.WarnIf(
            reasons.Any(text => text is not null), "too-few-individuals", string.Join(' ', reasons.OfType<string>()));
        Warn(
            "small-rarefy",
            site =>
                !sizeWasGiven && site.Individuals == size && size < SmallShareOfMedian * comparison.MedianIndividuals,
            names => $"All sites are compared at only {Show.Number(size)} individuals, the catch at {names}, though "
                + $"the median is {Show.Number(comparison.MedianIndividuals)}. A larger {DiversityAnalysis.Rarefy} "
                + "sharpens the comparison and leaves the poorest samples out of it.");
    }

    private void Warn(string code, Func<Diversity, bool> applies, Func<string, string> message)
    {
        if (Describe(applies, message) is { } text)
        {
            result.Warn(code, text);
        }
    }

    private string? Describe(Func<Diversity, bool> applies, Func<string, string> message) =>
        sites.FindAll(site => applies(site.Of)) is { Count: > 0 } found
            ? message(CommunityColumns.Name(found.ConvertAll(site => site.Label)))
            : null;
}
