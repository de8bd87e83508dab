using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Finds the analyses that a table seems to be meant for.</summary>
internal static class FittingAnalyses
{
    /// <summary>
    /// Those that find every column of one of their forms with no option given, unless another accounts for the same
    /// number columns and more: a table of ages and counts is hardly meant for an analysis of counts alone.
    /// </summary>
    public static List<Analysis> Of(Table table)
    {
        var fits = Catalog.Analyses.Select(analysis => FitOf(analysis, table)).OfType<Fit>().ToList();
        return [.. fits.Where(fit => !fits.Exists(other => other.Outdoes(fit))).Select(fit => fit.Analysis)];
    }

    private static Fit? FitOf(Analysis analysis, Table table)
    {
        var matched = new MatchedTable(table, new Arguments([], hasFile: true), analysis.AllOptions);

        // A lone column of numbers is most likely counts; for any other role only a header is evidence.
        bool Suits(ColumnOption role) =>
            (role == CountColumns.Count ? matched.Match(role) : matched.ByHeader(role)) is [var column, ..]
            && (!role.HoldsNumbers || column.Kind is not ColumnKind.Text);

        try
        {
            var spare = matched.Unused().Count(column => column.Kind == ColumnKind.Number);
            var forms = analysis.Forms.Where(form => form.Columns.All(Suits) && spare >= form.OtherNumberColumns);
            var numberRoles = analysis.Options.OfType<ColumnOption>().Where(role => role.HoldsNumbers);
            return forms.MaxBy(form => form.OtherNumberColumns) is { } best
                ? new Fit(analysis, [.. numberRoles.SelectMany(matched.ByHeader)], best.OtherNumberColumns > 0)
                : null;
        }
        catch (TableException)
        {
            return null; // A header that it wants is repeated.
        }
    }

    /// <summary>An analysis with the number columns that it knows by their headers.</summary>
    private sealed record Fit(Analysis Analysis, HashSet<Column> Known, bool IsWide)
    {
        /// <summary>One header, such as "time" or "area", may be chance in a wide table; two are not.</summary>
        public bool Outdoes(Fit other) => Known.Count > (other.IsWide ? 1 : 0) && Known.IsProperSupersetOf(other.Known);
    }
}
