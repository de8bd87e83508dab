using PopEco.Analyses.Trial;
using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>What the stage columns of a key-factor analysis hold.</summary>
internal enum KeyFactorSource
{
    Numbers,
    KillingPowers,
    Components,
}

internal sealed class KeyFactorAnalysis : Analysis
{
    private static readonly ChoiceOption<KeyFactorSource> From = new(
        "from",
        "what the values are",
        ("numbers", KeyFactorSource.Numbers, "the numbers entering each stage"),
        ("k", KeyFactorSource.KillingPowers, "killing powers"),
        ("components", KeyFactorSource.Components, "rates that multiply together"))
    { Default = "numbers" };

    private static readonly NumberOption Add = new(
        "add", "added to every value before its logarithm, such as 0.5 when some are 0", ValueRange.NonNegative)
    { Default = "0" };

    public override string Name => "life key-factor";

    public override string Question =>
        "Why does survival differ between plots or generations: at which stage, and from what cause?";

    public override string Guidance =>
        "Give several life tables, one for each generation or plot. The variation in their total mortality is shared "
        + "among the stages and, with --factors or --covariates, among the causes that you recorded. The output of "
        + "life stages --by … --format csv can be given as it is.";

    public override IReadOnlyList<string> Keywords =>
        ["key stage", "k value", "Varley", "Gradwell", "Podoler", "Rogers", "Yamamura", "density dependence"];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each life table, and a column for each stage") { OtherNumberColumns = 4 },
        new("a row for each stage of each life table", CohortColumns.Stage, CohortColumns.Entering),
    ];

    public override IReadOnlyList<Option> Options => [.. CohortColumns.All, From, Add];

    public override IReadOnlyList<TableSpec> Tables => KeyFactorTables.All;

    public override IReadOnlyList<ChartSpec> Charts => KeyFactorCharts.All;

    public override Example Example => new("looper-plots-simulated.csv", (CohortColumns.Factors, "block,spacing"));

    public override IReadOnlyList<string> References =>
    [
        "Podoler, H. and Rogers, D. (1975) A new method for the identification of key factors from life-table data. "
        + "Journal of Animal Ecology 44: 85-114.",
        "Varley, G. C. and Gradwell, G. R. (1960) Key factors in population studies. Journal of Animal Ecology 29: "
        + "399-401.",
        "Varley, G. C. and Gradwell, G. R. (1968) Population models for the winter moth. In: Southwood, T. R. E. (ed.) "
        + "Insect Abundance, 132-142. Blackwell, Oxford.",
        Sources.Yamamura,
    ];

    public override void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(CohortColumns.Stages, CohortColumns.Stage);
        arguments.AtMostOneOf(CohortColumns.Stages, CohortColumns.Entering);
        if (arguments.Get(From) == KeyFactorSource.KillingPowers && arguments.Get(Add) != 0)
        {
            arguments.Forbid("does not apply to killing powers, which are logarithms already", Add);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var source = input.Get(From);
        var cohorts = CohortColumns.Read(input, result);
        var settings = new KeyFactorSettings
        {
            Predictors = [.. cohorts.Terms.Select(term => Predictors.Read(cohorts.FirstRows, term))],
            Add = input.Get(Add),
            Level = input.Level,
        };
        double[][] values = [.. cohorts.Stages.Select(stage => Values(stage, source, settings.Add))];
        var split = source switch
        {
            KeyFactorSource.Numbers => KeyFactors.FromNumbers(values, settings),
            KeyFactorSource.Components => KeyFactors.FromComponents(values, settings),
            _ => KeyFactors.FromKillingPowers(values, settings),
        };

        new KeyFactorReport(split, cohorts, source, settings).AddTo(result);
        KeyFactorTables.Add(result, split, cohorts);
        new KeyFactorCharts(split, cohorts, source).AddTo(result, settings.Predictors);
    }

    private static double[] Values(CohortStage stage, KeyFactorSource source, double add)
    {
        var values = stage.Rows.Numbers(stage.Field);
        var unusable = Array.FindIndex(values, value => value + add <= 0);
        if (unusable < 0 || source == KeyFactorSource.KillingPowers)
        {
            return values;
        }

        var wayOut = values[unusable] < 0
            ? "Correct it or, if these are killing powers, give --from k. For zeros there is --add 0.5."
            : "Give --add 0.5 to add a half to every value.";
        throw stage.Rows.Refuse(unusable, stage.Field, $"for the stage \"{stage.Name}\" has no logarithm. {wayOut}");
    }
}
