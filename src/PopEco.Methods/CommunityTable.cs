namespace PopEco.Methods;

/// <summary>The abundance of each species at each site or sampling unit: counts, or amounts such as cover.</summary>
public sealed class CommunityTable
{
    internal CommunityTable(IReadOnlyList<string> sites, IReadOnlyList<string> species, SparseRow[] rows)
    {
        (Sites, Species, Rows) = (sites, species, rows);
        AreCounts = Array.TrueForAll(rows, row => row.AreCounts) && rows.Sum(row => row.Total) <= Require.LargestCount;
    }

    /// <summary>The labels of the sites.</summary>
    public IReadOnlyList<string> Sites { get; }

    /// <summary>The names of the species.</summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>Whether every value is a whole number, and their total is small enough to be counted exactly.</summary>
    public bool AreCounts { get; }

    internal SparseRow[] Rows { get; }

    /// <summary>The abundance of a species at a site, both counted from 0.</summary>
    public double this[int site, int species] => (uint)species < (uint)Species.Count
        ? Rows[site].At(species)
        : throw new ArgumentOutOfRangeException(nameof(species));

    /// <summary>A table from a row of abundances for each site.</summary>
    /// <param name="rows">Rows of one length, with a value of 0 or more for each species.</param>
    /// <param name="sites">The labels of the rows; 1, 2, … if left out.</param>
    /// <param name="species">The names of the columns; 1, 2, … if left out.</param>
    public static CommunityTable Of(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<string>? sites = null,
        IReadOnlyList<string>? species = null)
    {
        sites ??= Numbered(rows.Count);
        species ??= Numbered(rows.Count == 0 ? 0 : rows[0].Length);
        Require.SameLength(rows.Count, sites.Count, nameof(sites));
        foreach (var row in rows)
        {
            Require.SameLength(species.Count, row.Length, nameof(rows));
            Array.ForEach(row, value => Require.NonNegative(value, nameof(rows)));
        }

        return new CommunityTable([.. sites], [.. species], [.. rows.Select(row => SparseRow.Of(row))]);
    }

    /// <summary>A table from records. A pair that is absent is 0, and one that is repeated adds up.</summary>
    public static CommunityTable FromRecords(IEnumerable<(string Site, string Species, double Abundance)> records)
    {
        var species = new OrderedDictionary<string, int>();
        (int, double) Entry(string name, double abundance)
        {
            Require.NonNegative(abundance, nameof(records));
            species.TryAdd(name, species.Count);
            return (species[name], abundance);
        }

        var sites = records.GroupBy(record => record.Site, record => Entry(record.Species, record.Abundance)).ToList();
        return new CommunityTable(
            sites.ConvertAll(site => site.Key), [.. species.Keys], [.. sites.Select(SparseRow.OfEntries)]);
    }

    /// <summary>The abundances at a site, counted from 0.</summary>
    public Abundances AtSite(int site) => Abundances.Of(Rows[site].Values);

    /// <summary>The abundances of all sites added together.</summary>
    public Abundances Pooled() => Abundances.Of(SpeciesTotals());

    internal static string[] Numbered(int count) => [.. Enumerable.Range(1, count).Select(number => $"{number}")];

    internal double[] SpeciesTotals()
    {
        var totals = new double[Species.Count];
        foreach (var row in Rows)
        {
            for (var cell = 0; cell < row.Occupied; cell++)
            {
                totals[row.Columns[cell]] += row.Values[cell];
            }
        }

        return totals;
    }

    /// <summary>The same numbers with a row for each species.</summary>
    internal CommunityTable Transposed()
    {
        var filled = new int[Species.Count];
        foreach (var row in Rows)
        {
            foreach (var species in row.Columns)
            {
                filled[species]++;
            }
        }

        var sites = Array.ConvertAll(filled, length => new int[length]);
        var values = Array.ConvertAll(filled, length => new double[length]);
        for (var site = Rows.Length - 1; site >= 0; site--)
        {
            var row = Rows[site];
            for (var cell = 0; cell < row.Occupied; cell++)
            {
                var species = row.Columns[cell];
                var place = --filled[species];
                (sites[species][place], values[species][place]) = (site, row.Values[cell]);
            }
        }

        return new CommunityTable(Species, Sites, [.. sites.Zip(values, (at, amounts) => new SparseRow(at, amounts))]);
    }
}
