using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="SimulateAnalysis"/>: Hagihara's figs 1 to 6, 8 and 9.</summary>
internal sealed class SimulateCharts(Simulation simulation)
{
    private const int MostModels = 6;

    private static readonly ChartSpec Diagram = new("diagram", "Density-management diagram");
    private static readonly ChartSpec Yield = new("yield", "The diagram for yield");
    private static readonly ChartSpec Survival = new("survival", "Survival curves");
    private static readonly ChartSpec Coefficients = new("coefficients", "The coefficient A through time");
    private static readonly ChartSpec Ceiling = new("ceiling", "Yield under its rising ceiling");
    private static readonly ChartSpec Approximations = new(
        "approximations", "The exact path between its approximations");
    private static readonly ChartSpec Error = new("error", "The error of the low-mortality approximation");

    private static readonly Axis TauAxis = new("Biological time τ");

    public static ChartSpec[] All => [Diagram, Yield, Survival, Coefficients, Ceiling, Approximations, Error];

    private List<ManagementDiagram> Diagrams => field ??=
        StandReporting.Spread(simulation.Models, MostModels)
            .ConvertAll(model => new ManagementDiagram(simulation, model));

    public void AddTo(ResultBuilder result)
    {
        var views = View.Both("Density, living plants per unit area", "Mean size of a plant", "Yield per unit area");
        foreach (var view in views)
        {
            result.Chart(
                view.IsYield ? Yield : Diagram, () => ForEachMu(diagram => [diagram.Draw(view)], Reading(view)));
        }

        result.Chart(Survival, () => ForEachMu(
            diagram =>
                [new Panel(TauAxis, Axis.Log("Density"), Paths(diagram, state => state.Tau, state => state.Density))],
            "The key gives the planting densities. In the end all stands hold the same number."));
        result.Chart(Coefficients, CoefficientsOf);
        result.Chart(Ceiling, () => ForEachMu(
            diagram => [CeilingOf(diagram)],
            $"The stand planted at {Show.Number(Diagrams[0].Stands[0])}. At each moment its yield follows a simple "
            + "logistic curve, whose ceiling Y keeps rising."));
        result.Chart(Approximations, () => ForEachMu(
            diagram => [ApproximationsOf(diagram)],
            $"The stand planted at {Show.Number(Diagrams[0].Stands[0])}. Eq. 36 is the closer when μ is low, eq. 37 "
            + "when it is high."));
        result.Chart(Error, () => ForEachMu(
            ErrorsOf,
            "The relative error of eq. 36, which is negative for stands planted above ρ*. The key gives the planting "
            + "densities."));
    }

    private static IEnumerable<Line> Paths(
        ManagementDiagram diagram,
        Func<StandState, double?> x,
        Func<StandState, double?> y) =>
        diagram.Stands.Select((planted, i) =>
            new Line(diagram.Path(planted).Points(x, y)) { Ink = Ink.Series(i), Label = Show.Number(planted) });

    private static Panel CeilingOf(ManagementDiagram diagram)
    {
        var (model, planted, last) = (diagram.Model, diagram.Stands[0], diagram.Ages[^1]);
        double[] moments = [last / 4, last / 2, 3 * last / 4];
        Line Frozen(double moment) => Line.Curve(tau => model.FrozenYield(planted, moment, tau), 0, last) with
        {
            Ink = Ink.Series(1),
            Dash = Dash.Dotted,
            Label = "Logistic curve of a marked moment",
            IsGuide = true,
        };

        return new Panel(
            TauAxis,
            Axis.Log("Yield"),
            [
                Line.Curve(tau => model.FinalYield(tau), 0, last) with
                {
                    Ink = Ink.Black,
                    Dash = Dash.Dashed,
                    Label = "Ceiling Y",
                },
                new Line(diagram.Path(planted).Points(state => state.Tau, state => state.Yield)) { Label = "Yield" },
                .. moments.Select(Frozen),
                new Dots(moments.Points(tau => tau, tau => model.At(planted, tau).Yield)) { Ink = Ink.Series(1) },
            ]);
    }

    private static Panel ApproximationsOf(ManagementDiagram diagram)
    {
        var path = diagram.Path(diagram.Stands[0]).ToList();
        Line Of(string label, Ink ink, Func<StandState, double?> size) =>
            new(path.Points(state => state.Density, size)) { Label = label, Ink = ink };

        return new Panel(
            Axis.Log("Density"),
            Axis.Log("Mean size"),
            Of("Exact (eq. 31)", Ink.Series(0), state => state.Size),
            Of("Low mortality (eq. 36)", Ink.Series(1), state => state.SizeAtLowMortality),
            Of("High mortality (eq. 37)", Ink.Series(2), state => state.SizeAtHighMortality));
    }

    private static Panel[] ErrorsOf(ManagementDiagram diagram)
    {
        // A sparse stand starts hundreds of times out, which would flatten all that follows.
        var start = diagram.Model.At(diagram.Stands[0], 0).Error;
        var error = new Axis("Error E") { Maximum = start > 2 ? 2 : null };
        return
        [
            new(Axis.Log("Density"), error, Paths(diagram, state => state.Density, state => state.Error)),
            new(TauAxis, error, Paths(diagram, state => state.Tau, state => state.Error)),
        ];
    }

    private string Reading(View view) =>
        "Find the planting density at the foot of a solid line and follow it up: the plants grow, then die off as the "
        + "stand nears the bold thinning line. Dotted curves join stands of one age, so each dot gives a stand at that "
        + $"age. For example{(Diagrams.Count > 1 ? ", in the first panel" : "")}, {Diagrams[0].WorkedExample(view)}.";

    private Chart ForEachMu(Func<ManagementDiagram, Panel[]> draw, string caption)
    {
        var panels = Diagrams.SelectMany(
            draw,
            (diagram, panel) => Diagrams.Count > 1
                ? panel with { Title = $"μ = {Show.Exact(diagram.Model.Mu)}" }
                : panel);
        var omits = Diagrams.Count < simulation.Models.Length || Diagrams[0].OmitsStands;
        return new Chart([.. panels])
        {
            Columns = 2,
            Caption = caption + (omits ? " Not every μ and stand is drawn." : ""),
        };
    }

    private Chart CoefficientsOf()
    {
        var last = Math.Min(100, Diagrams.Max(diagram => 5 * diagram.Model.PeakTau));
        IEnumerable<Line> Curves(Func<SelfThinning, double, double> x) => Diagrams.Select((diagram, i) =>
            new Line(Line.Steps(0, last).Points(tau => x(diagram.Model, tau), tau => diagram.Model.A(tau)))
            {
                Ink = Ink.Series(i),
                Label = $"μ = {Show.Exact(diagram.Model.Mu)}",
            });

        return new Chart(
            new Panel(TauAxis, Axis.FromZero("A"), Curves((_, tau) => tau)),
            new Panel(Axis.Log("B"), Axis.FromZero("A"), Curves((model, tau) => model.B(tau))))
        { Caption = "In 1/size = A × density + B, A rises to a peak and falls again, while B only falls." };
    }
}
