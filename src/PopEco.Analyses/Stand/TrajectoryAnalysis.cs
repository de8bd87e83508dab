using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class TrajectoryAnalysis : Analysis
{
    public static readonly ChoiceOption<TrajectoryModel> Equation = new(
        "model",
        "which of Hagihara's equations gives the estimates and predictions",
        ("power", TrajectoryModel.Power, "the thinning line itself, eq. 11"),
        ("low-mortality", TrajectoryModel.LowMortality, "a simple curve for stands that thin slowly, eq. 36"),
        ("high-mortality", TrajectoryModel.HighMortality, "a simple curve for stands that thin fast, eq. 37"),
        ("intermediate", TrajectoryModel.Intermediate, "a curve between those two, eq. 38"),
        ("full", TrajectoryModel.Full, "the exact path, which needs the initial density, eq. 31"))
    { Default = "low-mortality" };

    public static readonly NumberOption Alpha = new(
        "alpha", "the exponent of the thinning line, held fixed", ValueRange.Above(1).To(20))
    { Default = "1.5" };

    public static readonly NumberOption InitialDensity = new(
        "initial-density", "the density as planted", ValueRange.Positive);

    public static readonly NumberListOption At = new("at", "densities to predict the size for", ValueRange.Positive);

    public override string Name => "stand trajectory";

    public override string Question =>
        "What path does one stand take to the thinning line, and how large do its plants get?";

    public override string Guidance =>
        "Give one stand's censuses, or separate several with --by. Take --alpha from stand thinning-line if "
        + "it is not 3/2. With no file, --constant and --rho0 give a known curve to read at --at.";

    public override IReadOnlyList<string> Keywords =>
        ["Hagihara", "self-thinning", "size-density trajectory", "remeasurement", "permanent plot", "Tadaki"];

    public override IReadOnlyList<TableForm> Forms => StandColumns.Forms("each census of one stand");

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
        [.. StandColumns.Options, Alpha, InitialDensity, Equation, At, .. KnownTrajectory.Options];

    public override IReadOnlyList<TableSpec> Tables => TrajectoryReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => TrajectoryCharts.All;

    public override Example Example =>
        new("stand-remeasurements-simulated.csv", (InitialDensity, "5000"), (Equation, "full"), (At, "500"));

    public override IReadOnlyList<string> References => [Sources.Hagihara];

    public override void Check(Arguments arguments)
    {
        StandColumns.Check(arguments);
        if (arguments.Get(Equation) == TrajectoryModel.Full && !arguments.Has(InitialDensity))
        {
            throw new CommandException(
                $"{Equation} full needs {InitialDensity}: {InitialDensity.Help}.", InitialDensity);
        }

        KnownTrajectory.Check(arguments);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var (model, alpha, at) = (input.Get(Equation), input.Get(Alpha), input.Find(At) ?? []);
        if (!input.HasFile)
        {
            KnownTrajectory.Evaluate(input, result);
            return;
        }

        var stand = StandColumns.Read(input);
        var settings = new TrajectorySettings
        {
            Alpha = alpha,
            InitialDensity = input.Find(InitialDensity),
            Level = input.Level,
        };
        var trajectory = stand.Rows.Blame(() => Trajectory.Of(stand.Densities, stand.Sizes, settings));
        new TrajectoryReport(trajectory, trajectory.By(model), stand, at).AddTo(result, alpha);
        TrajectoryCharts.AddFitted(result, trajectory, trajectory.By(model), stand, at);
    }

}
