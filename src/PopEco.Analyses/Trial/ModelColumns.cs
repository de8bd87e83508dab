using PopEco.Methods.Trial;
using PopEco.Tables;

namespace PopEco.Analyses.Trial;

/// <summary>The columns of a model: the response, and those that --terms names.</summary>
internal sealed record ModelColumns(Field Response, ModelTerms Model, IReadOnlyList<Field> Explanatory)
{
    public const string OneErrorTerm =
        "Each row must be one plot that was given its treatment at random: average the plants of a plot first, and "
        + "test the main treatment of a split plot on the means of the whole plots.";

    public static readonly TextOption Terms = new(
        "terms",
        "TERMS",
        "the columns that may explain the response, such as \"block + spacing * season\", where a:b is an interaction "
        + "and a * b is a + b + a:b; put a header that holds +, * or : in square brackets")
    { IsRequired = true };

    public static readonly ColumnOption Covariates = new(
        "covariates", "the terms' columns that are measurements; all others are categories", Holds.Numbers)
    { TakesSeveral = true, IsNeverGuessed = true };

    public static readonly ChoiceOption<Transformation> CovariateTransform =
        ResponseColumn.TransformOption("covariate-transform", "every covariate", isRare: true);

    public static readonly TableForm Form = new(
        "a row for each plot, with its response and a column for each factor or covariate", ResponseColumn.Response);

    private static readonly ColumnOption Factors = new("terms", "the factors", Holds.Labels);

    /// <summary>Signs of other programs' formulas, which a header may also hold.</summary>
    private static readonly char[] ForeignSigns = ['(', ')', '/', '^', '~', '|', '%', '-', ','];

    public static void Check(Arguments arguments)
    {
        var pieces = Parse(arguments).Names.SelectMany(Pieces).ToHashSet();
        var covariates = arguments.Find(Covariates) is { } list && !list.Contains("..") ? Items(list) : [];
        if (covariates.FirstOrDefault(item => !pieces.Contains(Folding.HeaderKey(item))) is { } stray)
        {
            throw NotATerm(stray);
        }

        if (arguments.Get(CovariateTransform) != Transformation.None)
        {
            arguments.NeedFor(Covariates, CovariateTransform);
        }
    }

    public static ModelColumns Of(Input input)
    {
        var rows = input.Rows;
        var model = Parse(input, name => HeaderOf(rows.Table, name));
        var covariates = rows.Has(Covariates) ? rows.Fields(Covariates) : [];
        if (covariates.FirstOrDefault(field => !model.Names.Contains(field.Header)) is { } stray)
        {
            throw NotATerm(stray.Header);
        }

        var explanatory = model.Names
            .Select(name => covariates.FirstOrDefault(field => field.Header == name) ?? rows.FieldHeaded(name, Factors))
            .ToList();
        var response = ResponseColumn.Find(rows, explanatory.ConvertAll(field => field.Column));
        return new ModelColumns(response, model, explanatory);
    }

    public bool Uses(Column column) => Response.Column == column || Explanatory.Any(field => field.Column == column);

    public Predictor[] ReadPredictors(Rows rows, Transformation ofCovariates)
    {
        foreach (var covariate in Explanatory.Where(field => field.Role == Covariates))
        {
            ResponseColumn.Numbers(rows, covariate, ofCovariates);
        }

        return [.. Explanatory.Select(field => Predictors.Read(rows, field))];
    }

    private static ModelTerms Parse(Arguments arguments, Func<string, string>? resolve = null)
    {
        var text = arguments.Get(Terms);
        try
        {
            return ModelTerms.Parse(text, resolve);
        }
        catch (FormatException malformed)
        {
            throw new CommandException($"{Terms} \"{UserText.Shorten(text, 80)}\": {malformed.Message}", Terms);
        }
    }

    private static string HeaderOf(Table table, string name)
    {
        var parts = name.Split(ForeignSigns, StringSplitOptions.TrimEntries);
        if (table.Find(name) is null && parts.Any(part => part.Length > 0 && table.Find(part) is not null))
        {
            throw new CommandException(
                $"{Terms}: \"{name}\" is no header, and only +, * and : can join headers. {HeaderLists.Listing(table)}",
                Terms);
        }

        return HeaderLists.One(table, name, Terms).Header;
    }

    private static string[] Items(string list) => list.Split([',', '，', '、'], StringSplitOptions.TrimEntries);

    private static IEnumerable<string> Pieces(string name) => Items(name).Select(Folding.HeaderKey);

    private static CommandException NotATerm(string name) =>
        new($"{Covariates} lists \"{name}\", which is in no term. Add it to {Terms}, or leave it out.", Covariates);
}
