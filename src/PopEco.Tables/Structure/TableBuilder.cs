namespace PopEco.Tables;

/// <summary>Makes a table of a sheet's cells, without copying them.</summary>
internal static class TableBuilder
{
    private const int ManyCells = 500_000;

    /// <summary>The table; null if the sheet has no data.</summary>
    public static Table? Build(Sheet sheet, ReadOptions options, CancellationToken cancellationToken)
    {
        sheet.Grid.Texts.Close();
        if (BodyFinder.Find(sheet, options) is not { } body)
        {
            return null;
        }

        // Under transposition a row of totals becomes a last column headed total, which analyses know what to do with.
        if (!options.Transpose)
        {
            SummaryRows.Handle(sheet, body, row => $"row {row + 1}");
        }

        var used = body.UsedColumns();
        if (used.Count == 0)
        {
            return null;
        }

        BodyFinder.DropRowsWithoutData(sheet, body, used);
        var turned = options.Transpose ? new Transposition(body, used, options.HeaderRow != 0) : null;
        if (turned is not null)
        {
            body = turned.Body;
            SummaryRows.Handle(sheet, body, turned.Describe);
            used = body.UsedColumns();
        }

        return body.RowCount == 0 ? null : Assemble(sheet, TakeColumns(body, used, turned), options, cancellationToken);
    }

    public static string Unnamed(int column) => $"column {column + 1}";

    private static List<ColumnCells> TakeColumns(Body body, List<int> used, Transposition? turned) =>
        used.ConvertAll(column =>
        {
            var (name, texts) = (body.Grid.Name, body.Grid.Texts);
            var written = body.HeaderRow is { } top ? body.Grid.TextAt(top, column) : "";
            var header = written.Length > 0 ? written : Unnamed(column);
            return new ColumnCells(header, body.TakeCells(column), body.Start, body.RowCount, texts, PlaceOf)
            {
                HoldsRowNames = column == used[0] && body.HeaderRow is not null && written.Length == 0,
            };

            CellPlace PlaceOf(int row) =>
                turned?.Place(body.GridRow(row), column) ?? new CellPlace(name, body.GridRow(row) + 1, header);
        });

    private static Table Assemble(
        Sheet sheet,
        List<ColumnCells> sources,
        ReadOptions options,
        CancellationToken cancellationToken)
    {
        var rowCount = sources[0].RowCount;
        var censuses = new Census[sources.Count];
        var isLarge = (long)rowCount * sources.Count > ManyCells;
        Work.Each(sources.Count, isLarge, index => censuses[index] = sources[index].TakeCensus(), cancellationToken);
        var decimals = new DecimalChoice(censuses, sheet.Layout.Delimiter, options.DecimalMark);
        var columns = new List<Column>();
        for (var index = 0; index < sources.Count; index++)
        {
            columns.Add(new Column(sources[index], censuses[index], decimals));
        }

        if (sheet.HidesErrors && columns.Exists(column => Enumerable.Range(0, rowCount).Any(column.IsEmpty)))
        {
            sheet.Warn(
                "unseen-errors",
                "In this workbook format an error such as #DIV/0! cannot be told from an empty cell. Save the workbook "
                + "as .xlsx to have its empty cells checked.");
        }

        return new Table(sheet.Grid.Name, columns, rowCount, sheet.Layout with { DecimalMark = decimals.Mark })
        {
            Warnings = sheet.Warnings,
        };
    }
}
