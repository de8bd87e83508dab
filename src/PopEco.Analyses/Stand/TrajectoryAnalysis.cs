using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class TrajectoryAnalysis : Analysis
{
    public static readonly ChoiceOption<TrajectoryModel> Model = new(
        "model",
        "the equation that estimates and predictions come from",
        ("power", TrajectoryModel.Power, "eq. 11, the thinning line itself"),
        ("low-mortality", TrajectoryModel.LowMortality, "eq. 36"),
        ("high-mortality", TrajectoryModel.HighMortality, "eq. 37"),
        ("intermediate", TrajectoryModel.Intermediate, "eq. 38"),
        ("full", TrajectoryModel.Full, "eq. 31, which needs the initial density"))
    { Default = "low-mortality" };

    private static readonly NumberOption Alpha = new(
        "alpha", "the exponent of the thinning line, held fixed", ValueRange.Above(1).To(20))
    { Default = "1.5" };

    private static readonly NumberOption InitialDensity = new(
        "initial-density", "the density as planted", ValueRange.Positive);

    private static readonly NumberListOption At = new("at", "densities to predict the size for", ValueRange.Positive);

    private static readonly NumberOption Constant = new(
        "constant", "without a file, the curve's K", ValueRange.Positive);

    private static readonly NumberOption Rho0 = new(
        "rho0", "without a file, the curve's ρ0, which may be negative", ValueRange.Any);

    private static readonly NumberOption Beta = new("beta", "without a file, the β of eq. 38", ValueRange.Positive)
    { IsRare = true };

    private static readonly NumberOption Mu = new("mu", "without a file, the μ of eq. 31", ValueRange.Above(0).Below(1))
    { IsRare = true };

    public override string Name => "stand trajectory";

    public override string Question =>
        "Along what path does my stand approach the thinning line, and how large will the plants be at a given "
        + "density?";

    public override string Guidance =>
        "The rows are the censuses of one stand; for several stands add --by. Take --alpha from stand thinning-line if "
        + "it is not 3/2. Without a file, a known curve is evaluated at --at from --constant and --rho0.";

    public override IReadOnlyList<string> Keywords =>
        ["Hagihara", "self-thinning", "size-density trajectory", "remeasurement", "permanent plot", "Tadaki"];

    public override IReadOnlyList<TableForm> Forms => StandColumns.Forms("each census of one stand");

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
        [.. StandColumns.Options, Alpha, InitialDensity, Model, At, Constant, Rho0, Beta, Mu];

    public override IReadOnlyList<TableSpec> Tables => TrajectoryReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => TrajectoryCharts.All;

    public override Example Example =>
        new("stand-remeasurements-simulated.csv", (InitialDensity, "5000"), (Model, "full"), (At, "500"));

    public override IReadOnlyList<string> References => [Sources.Hagihara];

    public override void Check(Arguments arguments)
    {
        StandColumns.Check(arguments);
        if (arguments.Get(Model) == TrajectoryModel.Full && !arguments.Has(InitialDensity))
        {
            throw new CommandException($"{Model} full needs {InitialDensity}: {InitialDensity.Help}.", InitialDensity);
        }

        if (arguments.HasFile)
        {
            arguments.Forbid("is estimated from the file", Constant, Rho0, Beta, Mu);
            return;
        }

        if (!arguments.Has(Constant))
        {
            throw new CommandException(
                $"Give a table of censuses, or a known curve with {Constant}, {Rho0} and {At}. To see it work, add "
                + "--example.",
                Constant);
        }

        arguments.Need(At);
        _ = KnownCurve(arguments);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var (model, alpha, at) = (input.Get(Model), input.Get(Alpha), input.Find(At) ?? []);
        if (!input.HasFile)
        {
            Evaluate(input, result);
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

    private static void Evaluate(Input input, ResultBuilder result)
    {
        var (curve, model, at) = (KnownCurve(input), input.Get(Model), input.Get(At));
        var predictions = Array.ConvertAll(at, curve.Predict);
        var equation = $"eq. {TrajectoryReport.EquationOf(model)}";

        result.Answer = TrajectoryReport.Forecast(result, predictions).Trim() is { Length: > 0 } forecast
            ? forecast
            : "The curve gives no size at any of these densities.";
        result.Headline("constant", "Constant K", input.Get(Constant));
        var shown = model == TrajectoryModel.Power ? Prominence.ProgramsOnly : Prominence.Headline;
        result.Estimate("rho0", "ρ0", input.Find(Rho0), shown);
        result.Estimate("inverse_rho0", "1/ρ0", 1 / input.Find(Rho0) ?? 0, Prominence.ProgramsOnly);
        if (model == TrajectoryModel.Intermediate)
        {
            result.Estimate("beta", "β", input.Get(Beta));
        }

        if (model == TrajectoryModel.Full)
        {
            result.Estimate("mu", "μ", input.Get(Mu));
            result.Estimate("rho_star", "ρ*", curve.RhoStar);
        }

        TrajectoryReport.AddPredictions(result, curve, predictions, hasLimits: false);
        TrajectoryCharts.AddKnown(result, curve, model, at, input.Find(InitialDensity) ?? input.Find(Rho0));
        result.Note("The constants were given and not fitted, so there are no intervals.");
        result.Methods =
            $"Mean size was calculated from Hagihara's (1996) {equation} with α = {Show.Exact(input.Get(Alpha))}.";
    }

    private static StandCurve KnownCurve(Arguments arguments)
    {
        var (model, constant, alpha) = (arguments.Get(Model), arguments.Get(Constant), arguments.Get(Alpha));
        Option[] needed = model switch
        {
            TrajectoryModel.Power => [],
            TrajectoryModel.Intermediate => [Rho0, Beta],
            TrajectoryModel.Full => [Rho0, Mu, InitialDensity],
            _ => [Rho0],
        };
        arguments.Need(needed);
        arguments.Forbid(
            $"has no place in {Model} {Model.WordFor(model)}", [.. new Option[] { Beta, Mu }.Except(needed)]);
        void Demand(NumberOption option, Func<double, bool> holds, string demand)
        {
            if (needed.Contains(option) && arguments.Get(option) is var value && !holds(value))
            {
                throw new CommandException($"{option} {Show.Exact(value)}: it must {demand}.", option);
            }
        }

        Demand(Rho0, rho0 => rho0 != 0, "not be 0");
        Demand(
            Beta,
            beta => Math.Abs(beta - (alpha - 0.5)) <= 0.5 + 1e-12,
            $"be from {Show.Exact(alpha - 1)} to {Show.Exact(alpha)}");
        Demand(Mu, mu => mu <= 1 / alpha, $"be at most 1/α, which is {Show.Number(1 / alpha, 4)}");
        Demand(
            Rho0,
            rho0 => model != TrajectoryModel.Full || rho0 < 0 || rho0 > arguments.Get(InitialDensity),
            $"be negative, or above {InitialDensity}");
        return model switch
        {
            TrajectoryModel.Power => StandCurve.Power(constant, alpha),
            TrajectoryModel.LowMortality => StandCurve.LowMortality(constant, arguments.Get(Rho0), alpha),
            TrajectoryModel.HighMortality => StandCurve.HighMortality(constant, arguments.Get(Rho0), alpha),
            TrajectoryModel.Intermediate =>
                StandCurve.Intermediate(constant, arguments.Get(Rho0), arguments.Get(Beta), alpha),
            _ =>
                StandCurve.Full(constant, arguments.Get(Rho0), arguments.Get(Mu), arguments.Get(InitialDensity), alpha),
        };
    }
}
