using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>Finds what is wrong with a design, and says it in terms of the trial.</summary>
internal static class DesignCheck
{
    public static void RequireFullRank(Design design)
    {
        if (design.RowCount == 0)
        {
            throw new UnsuitableDataException("No row has a value in every column of the model.");
        }

        if (design.Predictors.FirstOrDefault(predictor => predictor.Levels.Count == 1) is { } constant)
        {
            throw new UnsuitableDataException(
                $"The factor \"{constant.Name}\" has only one level, \"{constant.Levels[0]}\", so there is nothing to "
                + "compare. Leave it out of the model.");
        }

        // Terms with more columns than there are rows must fail, and are never built.
        var fitting = Enumerable.Range(1, design.Terms.Count)
            .TakeWhile(count => design.Leading(count).ColumnCount <= design.RowCount)
            .Count();
        var leading = fitting == design.Terms.Count ? design : design.Leading(fitting);
        if (leading.IsTooLarge)
        {
            throw Refusal(
                design,
                $"A model of {leading.ColumnCount} coefficients for {design.RowCount} rows is too large to fit.",
                "Use fewer levels or interactions.");
        }

        RequireIndependentColumns(leading);
        if (fitting < design.Terms.Count)
        {
            var term = design.Terms[fitting];
            throw Inestimable(design, term, $"is confounded with the terms before it{Listing(leading.Terms)}, as "
                + $"{design.RowCount} rows are too few for them all");
        }
    }

    /// <summary>A refusal whose way out gives place to a likelier one: a measurement was taken for a factor.</summary>
    public static UnsuitableDataException Refusal(Design design, string problem, string wayOut)
    {
        var measurement = design.Predictors.FirstOrDefault(
            predictor => predictor.LevelValues?.Count == design.RowCount);
        return measurement is null
            ? new UnsuitableDataException($"{problem} {wayOut}")
            : new UnsuitableDataException(
                $"{problem} \"{measurement.Name}\" is taken as categories, but holds a different number in every "
                + $"row. {wayOut} Or, if it is a measurement, make it a covariate.")
            { Setting = "Covariates" };
    }

    private static void RequireIndependentColumns(Design design)
    {
        if (design.Columns.Any(column => !double.IsFinite(Vectors.SumOfSquares(column))))
        {
            throw new UnsuitableDataException("The products of the covariates are too large. Change their units.");
        }

        var factorised = new PivotedQr(design.Columns);
        if (factorised.Aliased is not [var aliased, ..])
        {
            return;
        }

        var term = design.Terms.First(term => design.ColumnsOf(term).Contains(aliased));
        var weights = factorised.Solve(design.Columns[aliased]);
        var noise = 1e-7 * Vectors.Norm(design.Columns[aliased]);
        bool TakesPart(int column) => Math.Abs(weights[column]) * Vectors.Norm(design.Columns[column]) > noise;

        var partners = design.Terms.Where(other => other != term && design.ColumnsOf(other).Any(TakesPart)).ToList();
        throw Inestimable(design, term, partners.Count > 0
            ? $"is confounded with other terms{Listing(partners)}"
            : "is confounded with the overall mean");
    }

    private static UnsuitableDataException Inestimable(Design design, DesignTerm term, string reason)
    {
        var emptyCell = FactorCells.FirstEmpty([.. term.Members.Where(member => member.IsFactor)]);
        var gap = emptyCell is null ? "" : $" No row has the combination {emptyCell}.";
        var crossed = string.Join(" * ", term.Members.Select(member => member.Name));
        var wayOut = term is { LacksMargin: true, HasOnlyFactors: true }
            ? $"Write {crossed} to include the terms that it is built on."
            : "Leave a term out.";
        return Refusal(design, $"The effect of \"{term.Name}\" cannot be estimated: it {reason}.{gap}", wayOut);
    }

    private static string Listing(IReadOnlyList<DesignTerm> terms) =>
        terms.Count == 0 ? "" : $" ({string.Join(", ", terms.Select(term => $"\"{term.Name}\""))})";
}
