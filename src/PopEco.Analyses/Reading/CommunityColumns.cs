namespace PopEco.Analyses.Reading;

/// <summary>The abundances at each site, whether or not their species can be matched between sites.</summary>
/// <param name="Sites">The labels, in the order of the file.</param>
/// <param name="Samples">The abundances at each.</param>
/// <param name="Table">The whole table; null when the species have no labels.</param>
internal sealed record SiteSamples(
    IReadOnlyList<string> Sites, IReadOnlyList<Abundances> Samples, CommunityTable? Table)
{
    /// <summary>All sites together; null when there are several and no species labels.</summary>
    public Abundances? Pooled => Table?.Pooled() ?? (Samples is [var only] ? only : null);
}

/// <summary>Reads a community table, wide or long.</summary>
internal static class CommunityColumns
{
    public static readonly ColumnOption Site = new("site", "the label of the site or sampling unit", Holds.Labels)
    { Otherwise = "in a wide table, the first text column" };

    public static readonly ColumnOption Species =
        new("species", "the species of each row in a long table", Holds.Labels);

    public static readonly ColumnOption Count = new(
        "count", "the individuals, cover or biomass in a long table", Holds.Counts, ValueRange.NonNegative);

    public static readonly ColumnOption Frequency =
        new("frequency", "how many species had the row's count", Holds.Counts);

    public static readonly TableForm Wide = new("a row for each site, with its label, and a column for each species")
    { OtherNumberColumns = 5 };

    public static readonly TableForm Long = new("a row for each species at each site", Site, Species, Count);

    public static readonly TableForm Frequencies = new(
        "a row for each count, with the number of species that had it", Count, Frequency);

    private const string OnlySite = "all";

    /// <summary>The table for comparing sites or species, so a long one must label both.</summary>
    /// <param name="input">The rows and options.</param>
    /// <param name="result">Where warnings go.</param>
    /// <param name="only">An option that picks some of the species.</param>
    public static CommunityTable ReadTable(Input input, ResultBuilder result, TextListOption? only = null)
    {
        if (IsLong(input))
        {
            _ = input.Rows.Field(Site);
        }

        return Read(input, result, only);
    }

    /// <summary>
    /// Each site's abundances. Without species labels, or with frequencies, the rows are different species.
    /// </summary>
    public static SiteSamples ReadSamples(Input input, ResultBuilder result)
    {
        WarnOfUnreadSites(input, result);
        var hasLabels = input.Rows.HasHeader(Species) && !input.Rows.HasHeader(Frequency);
        if (hasLabels || !(IsLong(input) || input.Has(Frequency)))
        {
            var table = Read(input, result, only: null);
            return new SiteSamples(
                table.Sites, [.. Enumerable.Range(0, table.Sites.Count).Select(table.AtSite)], table);
        }

        var rows = input.Rows.Complete(Site, Count, Frequency);
        var (counts, frequencies, sites) = (rows.Numbers(Count), rows.NumbersIfAny(Frequency), SitesOf(rows));
        var samples = Array.ConvertAll(
            sites.Members(),
            members => Abundances.FromFrequencies(members.Select(row => (counts[row], frequencies?[row] ?? 1))));
        return samples.Any(sample => sample.Total > 0)
            ? new SiteSamples(sites.Labels, samples, null)
            : throw NoIndividuals(input);
    }

    /// <summary>"site a" or "sites a, b and c", to name some in a warning.</summary>
    public static string Name(IReadOnlyCollection<string> sites) =>
        $"{(sites.Count == 1 ? "site" : "sites")} {Show.List(sites)}";

    private static CommunityTable Read(Input input, ResultBuilder result, TextListOption? only)
    {
        int[] Pick(IReadOnlyList<string> species) => only is not null && input.Find(only) is { } names
            ? SpeciesChoice.Find(names, species, only)
            : [.. Enumerable.Range(0, species.Count)];

        var table = IsLong(input) ? ReadLong(input.Rows, Pick) : WideCommunity.Read(input, result, Pick);
        return table.Rows.Any(row => row.Occupied > 0) ? table : throw NoIndividuals(input);
    }

    private static void WarnOfUnreadSites(Input input, ResultBuilder result)
    {
        var isOneSample = IsLong(input) && !input.Rows.Has(Site);
        if (isOneSample && input.Rows.UnusedColumns().FirstOrDefault(DesignHeaders.NamesPlace) is { } place)
        {
            result.Warn(
                "no-site-labels",
                $"All rows were taken as one sample. If \"{place.Header}\" labels the sites, add {Site} "
                + $"{Running.CommandText.Quote(place.Header)}.");
        }
    }

    private static bool IsLong(Input input) => input.Rows.HasHeader(Count) || input.Has(Species);

    private static Levels SitesOf(Rows rows) =>
        rows.Has(Site) ? rows.Levels(Site) : new Levels(new int[rows.Count], [OnlySite]);

    private static CommunityTable ReadLong(Rows all, Func<IReadOnlyList<string>, int[]> pick)
    {
        var (rows, named) = RowsOfLong(all);
        var (sites, counts) = (SitesOf(rows), rows.Numbers(Count));
        var species = rows.At(named).Levels(Species);
        var members = species.Members();
        SparseRow AtSites(int code) => SparseRow.OfEntries(
            members[code].Select(place => named[place]).Select(row => (sites.Codes[row], counts[row])));

        var picked = pick(species.Labels);
        var names = Array.ConvertAll(picked, code => species.Labels[code]);
        return new CommunityTable(names, sites.Labels, Array.ConvertAll(picked, AtSites)).Transposed();
    }

    /// <summary>
    /// The usable rows, and those of them that name a species: a count of 0 alone records an empty site.
    /// </summary>
    private static (Rows Rows, int[] Named) RowsOfLong(Rows all)
    {
        var rows = all.Complete(Site, Count);
        var (count, species) = (rows.Field(Count), rows.Field(Species));
        var nameless = rows.MissingIn(species).FindAll(row => rows.Number(count, row) > 0).ToHashSet();
        if (nameless.Count > 0)
        {
            rows.WarnOfMissing(Show.Count(nameless.Count, "row was", "rows were"), [species], nameless);
            rows = rows.Where(row => !nameless.Contains(row));
        }

        return (rows, [.. Enumerable.Range(0, rows.Count).Except(rows.MissingIn(species))]);
    }

    private static UnsuitableDataException NoIndividuals(Input input) => new(
        $"{input.Rows.Table.Name} holds no individuals: no complete row has a count above 0."
        + (input.Has(CommonOptions.EmptyAsZero) ? "" : " If empty cells mean 0, add --empty-as-zero."));
}
