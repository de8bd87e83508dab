using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The words and tables of <see cref="SimulateAnalysis"/>.</summary>
internal sealed class SimulateReport(Simulation simulation)
{
    private const int MostTimesShown = 5;

    private static readonly TableSpec Trajectories = new("trajectories", "The stands as they grow");
    private static readonly TableSpec Times = new("times", "The coefficients through time", TableUse.Detail);
    private static readonly TableSpec Stands = new("stands", "How each stand starts");
    private static readonly TableSpec Mortalities = new("mortalities", "What follows from each μ", TableUse.Detail);

    public static TableSpec[] Tables => [Trajectories, Times, Stands, Mortalities];

    private SelfThinning First => simulation.Models[0];

    private int HiddenMu => simulation.Models.Length == 1 ? 1 : 0;

    private int HiddenTime => simulation.GrowthRate is null ? 1 : 0;

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer();
        result.Headline("constant", "Constant K of the thinning line", First.Constant);
        result.Headline("initial_size", "Mean size at planting", First.InitialSize);
        AddTrajectories(result);
        AddOtherTables(result);
        var shrinking = simulation.Densities.Where(density => simulation.Models.Any(model => model.Shrinks(density)))
            .ToList();
        result.WarnIf(
            shrinking.Count > 0,
            "size-shrinks",
            $"Planted at {Show.List(shrinking.Select(density => Show.Number(density)))}, a stand is so crowded that "
            + "the model makes its mean size fall at first. Distrust the start of that path.");
        result.Note(
            "Biological time τ rises by 1 whenever a plant without neighbours would grow 2.72-fold. With --growth-rate "
            + "it is turned into real time, at that one rate throughout.");
        result.Note(
            "The stands are even-aged and never thinned by hand. Nothing is estimated, so there are no intervals.");
        result.Next("To see the density-management diagram, add --out diagram.html or --out diagram.pdf.");
        result.Methods =
            "Density and mean size were calculated from Hagihara's (1996) model of self-thinning (eqs 7, 23 and 25), "
            + $"with μ = {Show.List(simulation.Models.Select(model => Show.Exact(model.Mu)))}, ρ* = "
            + $"{Show.Exact(First.RhoStar)}, α = {Show.Exact(First.Alpha)} and an initial size of "
            + $"{Show.Number(First.InitialSize, 6)}.";
    }

    /// <summary>Tells of the listed time at which the sparsest stand is nearest to half its number.</summary>
    private string Answer()
    {
        var (sparse, dense) = (simulation.Densities.Min(), simulation.Densities.Max());
        var tau = simulation.Taus.MinBy(each => Math.Abs(First.At(sparse, each).Density / sparse - 0.5));
        string Fate(double planted) =>
            $"planted at {Show.Number(planted)} has {Show.Number(First.At(planted, tau).Density)} left, of mean size "
            + Show.Number(First.At(planted, tau).Size);

        var which = simulation.Models.Length > 1 ? $" with μ = {Show.Exact(First.Mu)}" : "";
        return $"Every stand approaches the thinning line size = {Show.Number(First.Constant)} × "
            + $"density^−{Show.Exact(First.Alpha)}. At {simulation.Moment(tau)}{which}, a stand "
            + $"{Fate(sparse)}{(dense > sparse ? $", and one {Fate(dense)}" : "")}.";
    }

    private List<(double Mu, StandState State)> States(IReadOnlyList<double> taus) =>
    [
        .. from model in simulation.Models
           from density in simulation.Densities
           from tau in taus
           select (model.Mu, model.At(density, tau)),
    ];

    private TableBuilder<(double Mu, StandState State)> StateColumns(
        TableBuilder<(double Mu, StandState State)> table) => table
        .Exact("mu", "μ", row => row.Mu).Hidden(HiddenMu)
        .Number("initial_density", "Planted", row => row.State.InitialDensity)
        .Exact("tau", "τ", row => row.State.Tau)
        .Number("time", "Time", row => simulation.TimeOf(row.State.Tau)).Hidden(HiddenTime)
        .Number("density", "Density", row => row.State.Density)
        .Number("size", "Mean size", row => row.State.Size)
        .Number("yield", "Yield", row => row.State.Yield)
        .Number("mortality", "Mortality", row => row.State.Mortality, decimals: 3);

    private void AddTrajectories(ResultBuilder result)
    {
        var table = StateColumns(result.Table(Trajectories, States(simulation.Taus)))
            .Number("slope", "Slope", row => row.State.Slope)
            .Number("size_low", "Eq. 36", row => row.State.SizeAtLowMortality)
            .Number("size_high", "Eq. 37", row => row.State.SizeAtHighMortality)
            .Number("error", "Error of eq. 36", row => row.State.Error);
        var shown = simulation.Taus.Length > 2 * MostTimesShown
            ? StandReporting.Spread(simulation.Taus, MostTimesShown)
            : [.. simulation.Taus];
        var omitted = shown.Count < simulation.Taus.Length
            ? $" These are {shown.Count} of the times; --format csv gives all."
            : "";
        StateColumns(table.ForPeople(States(shown))).Footnote($"Mortality is the share dying per unit of τ.{omitted}");
    }

    private void AddOtherTables(ResultBuilder result)
    {
        result.Table(
            Times,
            simulation.Models.SelectMany(_ => simulation.Taus, (model, tau) => (Model: model, Tau: tau)).ToList())
            .Exact("mu", "μ", row => row.Model.Mu).Hidden(HiddenMu)
            .Exact("tau", "τ", row => row.Tau)
            .Number("time", "Time", row => simulation.TimeOf(row.Tau)).Hidden(HiddenTime)
            .Number("a", "A", row => row.Model.A(row.Tau))
            .Number("b", "B", row => row.Model.B(row.Tau))
            .Number("epsilon", "ε", row => row.Model.Epsilon(row.Tau))
            .Number("final_yield", "Y", row => row.Model.FinalYield(row.Tau))
            .Footnote(
                "1/size = A × density + B; 1/density = 1/planted + ε. Y is the yield's ceiling at that moment, not "
                + "1/A.");

        var stands = simulation.Models.SelectMany(
            _ => simulation.Densities, (model, planted) => (Model: model, Planted: planted));
        result.Table(Stands, stands.ToList())
            .Exact("mu", "μ", row => row.Model.Mu).Hidden(HiddenMu)
            .Number("initial_density", "Planted", row => row.Planted)
            .Number("rho0", "ρ0", row => row.Model.Rho0(row.Planted))
            .Word("survival", "Survival curve", row => row.Model.Survival(row.Planted))
            .Flag("shrinks", "Size falls at first", row => row.Model.Shrinks(row.Planted))
            .Footnote(
                "1/ρ0 = 1/planted − 1/ρ*, so ρ0 is empty at ρ*. Logistic: few die at first; exponential: a steady "
                + "share; cologistic: many.");

        result.Table(Mortalities, simulation.Models)
            .Exact("mu", "μ", model => model.Mu)
            .Number("initial_final_yield", "Y at the start", model => model.FinalYield(0))
            .Number("peak_tau", "τ at which A peaks", model => model.PeakTau)
            .Number("peak_a", "Peak A", model => model.A(model.PeakTau))
            .Number("shrink_density", "Size falls if planted above", model => model.ShrinkDensity);
    }
}
