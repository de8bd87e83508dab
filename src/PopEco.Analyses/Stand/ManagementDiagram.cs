using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>
/// One model's density-management diagram (Hagihara's figs 4 and 5), and the span of time that it shows.
/// </summary>
internal sealed class ManagementDiagram
{
    private const int MostStands = 8;
    private const int MostAges = 9;

    private readonly Simulation simulation;

    public ManagementDiagram(Simulation simulation, SelfThinning model)
    {
        (this.simulation, Model) = (simulation, model);
        Stands = StandReporting.Spread([.. simulation.Densities.Distinct().Order()], MostStands);

        // By then even the sparsest stand has lost most of its plants, and runs along the line.
        var span = Math.Min(100, model.TauAtSurvival(Math.Min(Stands[0], model.RhoStar), 0.25));
        var unit = simulation.GrowthRate ?? 1;
        var step = unit * RoundStep(span / unit / MostAges);
        Ages = [.. Enumerable.Range(1, (int)Math.Ceiling(span / step)).Select(count => count * step)];
    }

    public SelfThinning Model { get; }

    /// <summary>The planting densities drawn, rising.</summary>
    public List<double> Stands { get; }

    /// <summary>The values of τ that get a curve; they are round in real time where that is known.</summary>
    public List<double> Ages { get; }

    public bool OmitsStands => simulation.Densities.Distinct().Count() > Stands.Count;

    /// <summary>A stand's states, closer together at first, when an overcrowded one changes fastest.</summary>
    public IEnumerable<StandState> Path(double planted) =>
        Line.Steps(0, 1).Select(share => Model.At(planted, share * share * Ages[^1]));

    public Panel Draw(View view)
    {
        var (first, last) = (Model.At(Stands[0], 0), Model.At(Stands[0], Ages[^1]));
        var (low, high) = (last.Density / 1.6, Stands[^1] * 2.5);
        var margin = Math.Pow(high / low, 0.09);
        var bottom = view.Height(first.Density, Stands.Min(planted => Path(planted).Min(state => state.Size)));
        var top = view.Height(low, Model.SizeOnLine(low));
        var stand = Ink.Series(0);
        var range = top / bottom ?? 1;
        Mark[] marks =
        [
            view.Curve(density => Model.SizeOnLine(density), low, Math.Min(high * margin, Model.RhoStar)) with
            {
                Ink = Ink.Black,
                Weight = 3.2,
                Label = "Thinning line",
            },
            .. Ages.SelectMany(tau => EqualAge(view, tau, low, high, lift: Math.Pow(range, 0.016))),
            .. Stands.Select(planted => new Line(Path(planted).Select(state => view.Point(state.Density, state.Size)))
            {
                Ink = stand,
                Label = "One stand, from its planting density",
            }),
            new Dots(
                Stands.SelectMany(_ => Ages.Prepend(0), Model.At)
                    .Select(state => view.Point(state.Density, state.Size)))
            { Ink = stand, Size = 2.2 },
            .. Stands.Select(
                planted => Label(Show.Number(planted), view.Point(planted, Model.InitialSize), Side.Below, stand)),
        ];
        var margins = Math.Pow(range, 0.05);
        return new Panel(
            view.X with { Minimum = low, Maximum = high * margin, HasGrid = true },
            view.Y with { Minimum = bottom / margins, Maximum = top * margins, HasGrid = true },
            marks)
        { IsTall = true };
    }

    /// <summary>A reading of the diagram, for its caption.</summary>
    public string WorkedExample(View view)
    {
        var state = Model.At(Stands[(Stands.Count - 1) / 2], Ages[Ages.Count / 2]);
        var amount = view.IsYield
            ? $"a yield of {Show.Number(state.Yield)}"
            : $"a mean size of {Show.Number(state.Size)}";
        return $"at {simulation.Moment(state.Tau)} the stand planted at {Show.Number(state.InitialDensity)} has "
            + $"{Show.Number(state.Density)} left, with {amount}";
    }

    private static double RoundStep(double least)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return unit * (least / unit) switch { <= 1 => 1, <= 2 => 2, <= 2.5 => 2.5, <= 5 => 5, _ => 10 };
    }

    private static Words Label(string text, ChartPoint at, Side side, Ink ink) =>
        new(text, at.X ?? 0, at.Y ?? 0) { Side = side, Ink = ink };

    /// <summary>
    /// The curve ends at the most that can be alive by then, where its label has room beside the line.
    /// </summary>
    private Mark[] EqualAge(View view, double tau, double low, double high, double lift)
    {
        var (end, ink) = (Math.Clamp(1 / Model.Epsilon(tau), low, high), Ink.Series(1));
        var curve = view.Curve(density => Model.SizeAt(density, tau), low, end);
        var label = view.Point(end, lift * Model.SizeAt(end, tau));
        return
        [
            curve with { Ink = ink, Dash = Dash.Dotted, Weight = 1.9, Label = "Stands of one age" },
            Label(simulation.Moment(tau), label, Side.Right, ink),
        ];
    }
}
