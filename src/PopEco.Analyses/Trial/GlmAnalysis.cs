using PopEco.Methods.Trial;

namespace PopEco.Analyses.Trial;

internal sealed class GlmAnalysis : Analysis
{
    private const string Pearson = "pearson";

    private static readonly ChoiceOption<ErrorFamily> Error = new(
        "error",
        "how the response scatters",
        ("gamma", ErrorFamily.Gamma, "positive amounts with a constant CV"),
        ("poisson", ErrorFamily.Poisson, "counts"),
        ("binomial", ErrorFamily.Binomial, "numbers out of a total"))
    { IsRequired = true };

    private static readonly TextOption Scale = new(
        "scale", "pearson|N", "pearson to estimate the overdispersion, or a number to fix it; 1 gives the plain tests")
    { Default = Pearson, IsRare = true };

    private static readonly NumberOption FixedScale = new("scale", "the fixed scale", ValueRange.Positive);

    private static readonly ColumnOption Total = new(
        "total", "the number examined, for binomial errors", Holds.Numbers, ValueRange.From(1).Whole());

    private static readonly ColumnOption Exposure = new(
        "exposure", "the area or effort, to give means per unit of it", Holds.Numbers, ValueRange.Positive);

    private static readonly ColumnOption Density = new(
        "density", "the factor whose labels are plants per unit area, to give numbers per area too", Holds.Labels)
    { IsRare = true };

    public override string Name => "trial glm";

    public override string Question => "Do the treatments differ in counts, proportions or skewed amounts?";

    public override string Guidance =>
        $"{ModelColumns.OneErrorTerm} Look at the chart of residuals: if it fans out under --error poisson, the "
        + "intervals of the largest means are too narrow. Then use --error gamma, or trial anova "
        + "--transform log10p1.";

    public override IReadOnlyList<string> Keywords =>
    [
        "generalised linear model", "generalized", "deviance", "quasi-Poisson", "quasi-binomial", "logistic regression",
        "overdispersion", "odds ratio", "planting density", "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms => [ModelColumns.Form];

    public override IReadOnlyList<Option> Options =>
    [
        ResponseColumn.Response, ModelColumns.Covariates, Total, Exposure, Density, Error, ModelColumns.Terms, Scale,
        ModelColumns.CovariateTransform,
    ];

    public override IReadOnlyList<TableSpec> Tables => GlmTables.All;

    public override IReadOnlyList<ChartSpec> Charts => GlmCharts.All;

    public override Example Example => new(
        "cabbage-planting-density-simulated.csv",
        (Error, "gamma"),
        (ResponseColumn.Response, "eggs"),
        (ModelColumns.Terms, "block + season + density"));

    public override IReadOnlyList<string> References =>
    [
        Sources.ClopperPearson,
        TrialSources.Holm,
        "McCullagh, P. and Nelder, J. A. (1989) Generalized Linear Models, 2nd edition. Chapman and Hall, London.",
        Sources.Yamamura,
    ];

    public override void Check(Arguments arguments)
    {
        ModelColumns.Check(arguments);
        _ = ScaleOf(arguments);
        if (arguments.Get(Error) == ErrorFamily.Binomial)
        {
            arguments.Forbid($"does not apply to binomial errors, which take {Total}", Exposure);
        }
        else
        {
            arguments.Forbid($"applies only with {Error} binomial", Total);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var family = input.Get(Error);
        var columns = ModelColumns.Of(input);
        var size = SizeColumn(input, columns, family == ErrorFamily.Binomial ? Total : Exposure);
        Field?[] used = [columns.Response, size, .. columns.Explanatory];
        var rows = input.Rows.Complete(used.OfType<Field>());
        var sizes = size is null ? null : rows.Numbers(size);
        var predictors = columns.ReadPredictors(rows, input.Get(ModelColumns.CovariateTransform));
        var settings = new DevianceSettings(family)
        {
            Totals = family == ErrorFamily.Binomial ? sizes : null,
            Exposures = family == ErrorFamily.Binomial ? null : sizes,
            Scale = ScaleOf(input),
            Density = DensityFactor(input, columns, predictors),
            CovariateTransformation = input.Get(ModelColumns.CovariateTransform),
            Level = input.Level,
            CancellationToken = input.Resampling.CancellationToken,
        };
        var fit = DevianceAnalysis.Of(Responses(rows, columns.Response, settings), columns.Model, predictors, settings);

        var report = new GlmReport(fit, columns, settings, size?.Header);
        report.AddTo(result, rows);
        GlmTables.Add(result, fit, family, report.Subject);
        GlmCharts.Add(result, fit, settings, report.Subject);
    }

    private static double? ScaleOf(Arguments arguments)
    {
        var text = arguments.Get(Scale);
        try
        {
            return text.Equals(Pearson, StringComparison.OrdinalIgnoreCase) ? null : (double)FixedScale.Read(text);
        }
        catch (CommandException wrong)
        {
            throw new CommandException($"{wrong.Message} Or give {Pearson}, to estimate it.", Scale);
        }
    }

    /// <summary>The totals or exposures. A header alone does not take a column that the model uses.</summary>
    private static Field? SizeColumn(Input input, ModelColumns columns, ColumnOption role)
    {
        var rows = input.Rows;
        if (input.Has(role) || (rows.Has(role) && rows.Table.Find(role.Name) is { } column && !columns.Uses(column)))
        {
            return rows.Field(role);
        }

        return role == Exposure ? null : throw new InputException(
            $"Binomial errors need the number examined in each row. Name its column with {Total} HEADER. "
            + HeaderLists.Listing(rows.Table),
            Total);
    }

    private static string? DensityFactor(Input input, ModelColumns columns, Predictor[] predictors)
    {
        if (input.Has(Density))
        {
            return input.Rows.Header(Density);
        }

        var header = input.Rows.Table.Find(Density.Name)?.Header;
        var qualifies = Array.Find(predictors, predictor => predictor.Name == header) is { } factor
            && DevianceAnalysis.CanBeDensity(factor, columns.Model, input.Get(Error));
        return qualifies && input.Rows.Has(Density) ? input.Rows.Header(Density) : null;
    }

    private static double[] Responses(Rows rows, Field response, DevianceSettings settings)
    {
        var values = rows.Numbers(response);
        for (var row = 0; row < values.Length; row++)
        {
            if (settings.Family.ObjectionTo(values[row], settings.Totals?[row] ?? 1) is { } objection)
            {
                throw rows.Refuse(row, response, objection);
            }
        }

        return Array.Exists(values, value => value > 0)
            ? values
            : throw new UnsuitableDataException(
                $"\"{response.Header}\" is 0 in every row, so there is nothing to compare.");
    }
}
