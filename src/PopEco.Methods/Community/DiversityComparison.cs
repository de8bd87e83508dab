using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>The diversity of several sites, with their richness brought to one sample size.</summary>
public sealed record DiversityComparison
{
    /// <summary>Each site, in the order given.</summary>
    public IReadOnlyList<Diversity> Sites { get; internal init; } = [];

    /// <summary>All sites added together; null when their species cannot be matched.</summary>
    public Diversity? Pooled { get; internal init; }

    /// <summary>Whether all values are counts. If any is not, no site gets the indices that need counts.</summary>
    public bool AreCounts { get; internal init; }

    /// <summary>The common sample size, m.</summary>
    public double? RarefiedTo { get; internal init; }

    /// <summary>The median of the sites' totals.</summary>
    internal double MedianIndividuals { get; init; }

    /// <summary>Measures every site of a table, and their sum.</summary>
    /// <param name="table">The community table.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <param name="rarefyTo">The common sample size; by default the smallest total that is 2 or more.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UnsuitableDataException">The table holds no individuals.</exception>
    public static DiversityComparison Of(
        CommunityTable table,
        double level = 0.95,
        double? rarefyTo = null,
        CancellationToken cancellationToken = default)
    {
        Abundances[] sites = [.. Enumerable.Range(0, table.Sites.Count).Select(table.AtSite)];
        return OfSamples(sites, table.Pooled(), level, rarefyTo, cancellationToken);
    }

    internal static DiversityComparison OfSamples(
        IReadOnlyList<Abundances> sites,
        Abundances? pooled,
        double level,
        double? rarefyTo,
        CancellationToken cancellationToken)
    {
        Require.Level(level);
        if (sites.All(site => site.Total == 0))
        {
            throw new UnsuitableDataException("The table holds no individuals.");
        }

        var areCounts = sites.All(site => site.AreCounts) && pooled?.AreCounts != false;
        var size = rarefyTo ?? sites.Where(site => site.Total >= 2).Min(site => (double?)site.Total);
        Diversity Measure(Abundances sample) =>
            areCounts ? Diversity.Of(sample, level, size) : Diversity.OfAmounts(sample);

        var measured = new Diversity[sites.Count];
        Cores.For(sites.Count, site => measured[site] = Measure(sites[site]), cancellationToken);
        return new DiversityComparison
        {
            Sites = measured,
            Pooled = pooled is null ? null : Measure(pooled),
            AreCounts = areCounts,
            RarefiedTo = areCounts ? size : null,
            MedianIndividuals = Quantiles.Median(sites.Select(site => site.Total)),
        };
    }
}
