using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>The design matrix of a linear model: an intercept, and then the columns of each term.</summary>
internal sealed class Design
{
    private const int MostColumns = 2000;
    private const double MostCells = 1e8;

    private readonly ModelTerms model;
    private readonly double?[] averages;

    private Design(ModelTerms model, IReadOnlyList<Predictor> predictors, int rowCount)
    {
        (this.model, Predictors, RowCount) = (model, predictors, rowCount);
        Terms = [.. model.Terms.Select(term => new DesignTerm(model, term, predictors))];
        averages = [.. predictors.Select(item => item.IsFactor ? (double?)null : Moments.Of(item.Values).Mean)];
    }

    /// <summary>In the order in which the terms first name them.</summary>
    public IReadOnlyList<Predictor> Predictors { get; }

    public IReadOnlyList<DesignTerm> Terms { get; }

    public int RowCount { get; }

    public double ColumnCount => 1 + Terms.Sum(term => (double)term.Width);

    public bool IsTooLarge => ColumnCount > MostColumns || ColumnCount * RowCount > MostCells;

    public IReadOnlyList<double[]> Columns => field ??= BuildColumns();

    /// <summary>A design of full rank.</summary>
    /// <exception cref="UnsuitableDataException">These rows cannot tell the terms apart.</exception>
    public static Design Of(
        ModelTerms model,
        IReadOnlyList<Predictor> predictors,
        int rowCount,
        Transformation ofCovariates = Transformation.None)
    {
        Predictor Named(string name) => predictors.FirstOrDefault(predictor => predictor.Name == name)
            ?? throw new ArgumentException($"No predictor is named \"{name}\".", nameof(predictors));

        var named = model.Names.Select(name => Named(name).Transformed(ofCovariates));
        var design = new Design(model, [.. named], rowCount);
        foreach (var predictor in design.Predictors)
        {
            Require.SameLength(rowCount, predictor.RowCount, nameof(predictors));
        }

        DesignCheck.RequireFullRank(design);
        return design;
    }

    /// <summary>The design with one more term, last. Its rank is not checked.</summary>
    public Design With(int[] term) => new(model with { Terms = [.. model.Terms, term] }, Predictors, RowCount);

    /// <summary>The design of its first few terms.</summary>
    public Design Leading(int terms) => new(model with { Terms = [.. model.Terms.Take(terms)] }, Predictors, RowCount);

    /// <summary>The places of a term's columns.</summary>
    public IEnumerable<int> ColumnsOf(DesignTerm term) =>
        Enumerable.Range(1 + Terms.TakeWhile(other => other != term).Sum(other => other.Width), term.Width);

    /// <summary>Some columns laid out as this design's, less those of a term.</summary>
    public double[][] Without(DesignTerm term, IReadOnlyList<double[]> columns) =>
        [.. Enumerable.Range(0, columns.Count).Except(ColumnsOf(term)).Select(column => columns[column])];

    /// <summary>
    /// The row of an adjusted mean. Predictors that are not held at a level or value are averaged: a factor over its
    /// levels with equal weights, a covariate over the data.
    /// </summary>
    public double[] RowAt(IEnumerable<(int Predictor, double Setting)> held)
    {
        double?[] settings = [.. averages];
        foreach (var (predictor, setting) in held)
        {
            settings[predictor] = setting;
        }

        var row = new double[(int)ColumnCount];
        Fill(row, settings);
        return row;
    }

    private void Fill(Span<double> row, ReadOnlySpan<double?> settings)
    {
        row[0] = 1;
        for (int term = 0, first = 1; term < Terms.Count; first += Terms[term++].Width)
        {
            Terms[term].Fill(row.Slice(first, Terms[term].Width), settings);
        }
    }

    private double[][] BuildColumns()
    {
        var cells = new double[(int)ColumnCount];
        var columns = Array.ConvertAll(cells, _ => new double[RowCount]);
        var settings = new double?[Predictors.Count];
        for (var row = 0; row < RowCount; row++)
        {
            for (var index = 0; index < settings.Length; index++)
            {
                var predictor = Predictors[index];
                settings[index] = predictor.IsFactor ? predictor.Codes[row] : predictor.Values[row];
            }

            Fill(cells, settings);
            for (var column = 0; column < cells.Length; column++)
            {
                columns[column][row] = cells[column];
            }
        }

        return columns;
    }
}
