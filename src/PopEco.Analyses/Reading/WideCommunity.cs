using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Reads a community table that has a row for each site and a column for each species.</summary>
internal static class WideCommunity
{
    private static readonly ColumnOption SpeciesColumns = new(
        "species", "the abundance of a species", Holds.Counts, ValueRange.Any);

    public static CommunityTable Read(Input input, ResultBuilder result, Func<IReadOnlyList<string>, int[]> pick)
    {
        var label = LabelField(input);
        var all =
            input.Rows.TakeWide(input.Rows.UnnamedColumns().Where(column => column != label?.Column), SpeciesColumns);
        RefuseUnlikeSpecies(input.Rows, all);
        WarnOfLabels(input, result, label, all[0]);

        var fields = Array.ConvertAll(pick([.. all.Select(field => field.Header)]), index => all[index]);
        WarnOfDoubtfulSpecies(result, fields);
        var rows = input.Rows.Complete(label is null ? fields : [label, .. fields]);
        var sites = label is null ? NumbersOf(rows, input.Rows) : DistinctLabels(rows, label);
        var bySpecies = Array.ConvertAll(fields, field => ReadSpecies(rows, field));
        return new CommunityTable(Array.ConvertAll(fields, field => field.Header), sites, bySpecies).Transposed();
    }

    private static Field? LabelField(Input input)
    {
        var (rows, site) = (input.Rows, CommunityColumns.Site);
        var free = rows.UnnamedColumns().ToList();

        // A column headed "site" that --by or --where has taken is the same in every row, so it can label only one.
        var isHeaded = rows.Table.Find(site.Name) is { } headed && (free.Contains(headed) || rows.Count == 1);
        if (input.Has(site) || (isHeaded && rows.HasHeader(site)))
        {
            return rows.Field(site);
        }

        var text = free.Find(column => column.Kind is ColumnKind.Text or ColumnKind.Date);
        return text is null ? null : rows.Take([text], site)[0];
    }

    private static void RefuseUnlikeSpecies(Rows rows, IReadOnlyList<Field> fields)
    {
        if (fields.Count == 0)
        {
            throw new InputException(
                $"{rows.Table.Name} has no columns of species. For a long table name {CommunityColumns.Count}.");
        }

        foreach (var field in fields.Where(field => field.Column.Kind is ColumnKind.Text or ColumnKind.Date))
        {
            bool IsWord(int position) => !field.Column.IsMissing(rows.InTable(position))
                && !field.Column.TryNumber(rows.InTable(position), out _);

            if (Enumerable.Range(0, rows.Count).FirstOrDefault(IsWord, -1) is >= 0 and var position)
            {
                throw rows.Refuse(
                    position,
                    field,
                    "is not a number, and in a wide table every column but the labels is a species. Remove the column "
                    + $"or group by it with --by. For a long table name {CommunityColumns.Count}.");
            }
        }

        var headers = fields.CountBy(field => Folding.Label(field.Header));
        if (headers.FirstOrDefault(tally => tally.Value > 1).Key is { } twice)
        {
            throw new InputException(
                $"{rows.Table.Name}: the species \"{twice}\" heads more than one column. Add them up, or rename one.");
        }
    }

    private static void WarnOfLabels(Input input, ResultBuilder result, Field? label, Field firstSpecies)
    {
        var site = CommunityColumns.Site;
        result.WarnIf(
            label is null,
            "no-site-labels",
            $"No column of text labels the sites, so they are numbered from 1, and \"{firstSpecies.Header}\" is "
            + $"counted as a species. If it holds plot numbers, add {site} "
            + $"{Running.CommandText.Quote(firstSpecies.Header)}.");
        result.WarnIf(
            label?.Column.HeaderKey == CommunityColumns.Species.Name
                && !input.Has(site) && !input.Has(CommonOptions.Transpose),
            "species-in-rows",
            $"The rows were taken for sites, though their labels are headed \"{label?.Header}\". If each row is a "
            + $"species, add {CommonOptions.Transpose}; for a list of species with one column of counts, name it "
            + $"with {CommunityColumns.Count}.");
    }

    private static void WarnOfDoubtfulSpecies(ResultBuilder result, Field[] species)
    {
        var doubtful = Array.FindAll(species, field => DesignHeaders.NamesDesign(field.Column));
        result.WarnIf(
            doubtful.Length > 0,
            "doubtful-species",
            $"The species were taken to include {Show.List(doubtful.Select(field => $"\"{field.Header}\""))}. A "
            + "column that is not a species distorts every result: remove it, or name it in --by or --where.");
    }

    /// <summary>A site keeps its number when a row before it is left out.</summary>
    private static string[] NumbersOf(Rows kept, Rows all)
    {
        var wanted = Enumerable.Range(0, kept.Count).Select(kept.InTable).ToHashSet();
        var positions = Enumerable.Range(0, all.Count).Where(position => wanted.Contains(all.InTable(position)));
        return [.. positions.Select(position => $"{position + 1}")];
    }

    private static IReadOnlyList<string> DistinctLabels(Rows rows, Field label)
    {
        var levels = rows.Levels(label);
        for (var position = 0; position < rows.Count; position++)
        {
            if (levels.Codes[position] != position)
            {
                throw rows.Refuse(
                    position,
                    label,
                    $"is repeated from row {rows.RowNumber(levels.Codes[position])}. In a wide table each site has one "
                    + $"row: make the labels differ, or use --by. For a long table name {CommunityColumns.Count}.");
            }
        }

        return levels.Labels;
    }

    private static SparseRow ReadSpecies(Rows rows, Field field)
    {
        var values = rows.Numbers(field);
        return Array.FindIndex(values, value => value < 0) is >= 0 and var negative
            ? throw rows.Refuse(negative, field, "cannot be used: an abundance must be 0 or more.")
            : SparseRow.Of(values);
    }
}
