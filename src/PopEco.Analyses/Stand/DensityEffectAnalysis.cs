using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class DensityEffectAnalysis : Analysis
{
    public static readonly ColumnOption Time = new("time", "the time of the census", Holds.Numbers);

    public static readonly ColumnOption InitialDensity = new(
        "initial-density", "the density as sown or planted", Holds.Numbers, ValueRange.Positive);

    public static readonly NumberOption InitialSize = new(
        "initial-size", "the mean size of the seeds or seedlings at the start", ValueRange.Positive);

    private const int MostPredictions = 1_000_000;

    private static readonly ColumnOption Plot = new(
        "plot", "the label that ties a plot's censuses together", Holds.Labels)
    { Otherwise = "each row is a plot" };

    private static readonly NumberListOption At = new("at", "densities to predict the size for", ValueRange.Positive);

    public override string Name => "stand density-effect";

    public override string Question =>
        "How does planting density affect the size of plants, and where does the yield level off?";

    public override string Guidance =>
        "One harvest needs only density and size, or yield. With several times, the initial densities and "
        + "--initial-size, it also fits the four constants that stand simulate takes.";

    public override IReadOnlyList<string> Keywords =>
    [
        "competition-density effect", "C-D effect", "reciprocal equation", "constant final yield", "spacing trial",
        "Shinozaki", "Kira", "Hagihara",
    ];

    public override IReadOnlyList<TableForm> Forms => StandColumns.Forms("each plot at each census");

    public override IReadOnlyList<Option> Options =>
        [.. StandColumns.Options, Time, InitialDensity, Plot, InitialSize, At];

    public override IReadOnlyList<TableSpec> Tables => DensityEffectReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => DensityEffectCharts.All;

    public override Example Example => new("spacing-trial-simulated.csv", (InitialSize, "0.01"));

    public override IReadOnlyList<string> References =>
    [
        Sources.Hagihara,
        "Shinozaki, K. and Kira, T. (1956) Intraspecific competition among higher plants. VII. Logistic theory of the "
        + "C-D effect. Journal of the Institute of Polytechnics, Osaka City University, Series D 7: 35-72.",
    ];

    public override void Check(Arguments arguments) => StandColumns.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var stands = StandColumns.Read(input, Time, InitialDensity, Plot);
        var rows = stands.Rows;
        var (times, sown) = (rows.NumbersIfAny(Time), rows.NumbersIfAny(InitialDensity));
        var labels = rows.Has(Plot) ? rows.Labels(Plot) : null;
        PlotCensus[] plots =
        [
            .. stands.Densities.Select((density, i) =>
                new PlotCensus(density, stands.Sizes[i])
                {
                    Time = times?[i],
                    InitialDensity = sown?[i],
                    Plot = labels?[i],
                }),
        ];
        var (initialSize, at) = (input.Find(InitialSize), input.Find(At) ?? []);
        if ((long)at.Length * (times?.Distinct().Count() ?? 1) > MostPredictions)
        {
            throw new InputException($"That would be over a million predictions. Give fewer densities in {At}.", At);
        }

        var effect = DensityEffect.Of(plots, initialSize, input.Level, input.Resampling.CancellationToken);

        new DensityEffectReport(effect, initialSize, at).AddTo(result);
        new DensityEffectWarnings(effect, initialSize, result).Add(rows, plots, at);
        new DensityEffectCharts(effect, stands, times is null ? "" : rows.Header(Time))
            .AddTo(result, sown is null ? null : rows.Header(InitialDensity));
    }
}
