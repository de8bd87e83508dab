using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The charts of <see cref="GenerationsAnalysis"/>, given the user's names for the two columns.</summary>
internal sealed class GenerationsCharts(GenerationGrowth growth, string parents, string offspring)
{
    private static readonly ChartSpec Morisita = new(
        "morisita", "Offspring per female against density", JoinsGroups: true);
    private static readonly ChartSpec Fujita = new("fujita-utida", "The Fujita-Utida line", JoinsGroups: true);
    private static readonly ChartSpec Curves = new("offspring", "Offspring against parents");

    public static ChartSpec[] All => [Morisita, Fujita, Curves, CurveFitting.Residuals];

    private double MostParents => growth.Jars.Max(jar => jar.Parents);

    public void AddTo(ResultBuilder result)
    {
        result.Chart(Morisita, MorisitaOf);
        result.Chart(Fujita, FujitaOf);
        result.Chart(Curves, CurvesOf);
        var residuals = growth.Jars.Points(jar => jar.Fitted, jar => jar.Residual);
        CurveFitting.AddResiduals(result, growth.Quality.Error, offspring, residuals);
    }

    private static Line Straight(DiagramLine? line, double to, ChartSlot slot) =>
        new([new(0, line?.At(0)), new(to, line?.At(to))]) { Ink = slot.Ink };

    /// <summary>Morisita's (1965) fig. 1.</summary>
    private Chart MorisitaOf(ChartSlot slot)
    {
        Dots Against(Func<Jar, double?> density) =>
            new(growth.Jars.Points(density, jar => jar.PerFemale)) { Ink = slot.Ink, Label = slot.Name };

        var perFemale = Axis.FromZero($"{offspring} per female");
        var line = Straight(growth.MorisitaLine, growth.Jars.Max(jar => jar.Total), slot);
        return new Chart(
            new Panel(Axis.FromZero(parents), perFemale, Against(jar => jar.Parents)) { Title = "A. Against parents" },
            new Panel(Axis.FromZero($"{parents} + {offspring}"), perFemale, line, Against(jar => jar.Total))
            { Title = "B. Against parents plus offspring" })
        { Caption = "Logistic crowding bends in A and is straight in B, where it meets 0 at K." };
    }

    private Chart FujitaOf(ChartSlot slot) => new(
        Axis.FromZero(parents),
        Axis.FromZero("1/(R + (f + 1) σ)"),
        Straight(growth.FujitaUtidaLine, MostParents, slot),
        new Dots(growth.Jars.Points(jar => jar.Parents, jar => jar.Reciprocal))
        {
            Ink = slot.Ink,
            Label = $"{(slot.IsAlone ? "" : slot.Name + ": ")}σ = {Show.Number(growth.LineSigma, 2)}",
        })
    { Caption = "R is offspring per female, and f males per female. The right σ puts the points in line." };

    private Chart CurvesOf() => new(
        Axis.FromZero(parents),
        Axis.FromZero(offspring),
        CurveMarks.OneToOne(MostParents),
        Line.Curve(count => growth.OffspringOf(count), 0, MostParents) with { Label = "Logistic (σ = 1)" },
        Line.Curve(count => growth.OffspringWithSigmaOf(count), 0, MostParents) with
        { Label = "σ free", Ink = Ink.Series(1) },
        new Dots(growth.Jars.Points(jar => jar.Parents, jar => jar.Offspring)) { Ink = Ink.Black })
    { Caption = "Where a curve crosses the 1:1 line, the parents just replace themselves." };
}
