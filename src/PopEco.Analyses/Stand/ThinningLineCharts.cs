using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The charts of <see cref="ThinningLineAnalysis"/>.</summary>
internal sealed class ThinningLineCharts(ThinningLaw boundary, NamedLaw[] laws, StandColumns stands, double alpha)
{
    private static readonly ChartSpec Size = new("size", "Mean size against density");
    private static readonly ChartSpec Yield = new("yield", "Yield against density");

    private readonly double low = stands.Densities.Min();
    private readonly double high = stands.Densities.Max();

    public static ChartSpec[] All => [Size, Yield];

    public void AddTo(ResultBuilder result)
    {
        foreach (var view in stands.Views())
        {
            result.Chart(view.IsYield ? Yield : Size, () => Draw(view));
        }
    }

    private Chart Draw(View view)
    {
        var points = stands.Densities.Zip(stands.Sizes, (density, size) => view.Point(density, size));
        double[] shares = boundary.Alpha.Value > 0 ? [0.8, 0.6, 0.4, 0.2] : [];
        Mark[] marks =
        [
            new Dots(points) { Ink = Ink.Grey, Size = 2.4 },
            .. laws.Select((fit, index) =>
                view.Curve(fit.Law.SizeAt, low, high) with { Label = fit.Name, Ink = Ink.Series(2 - index) }),
            TestedSlope(view),
            .. shares.Select(share => Parallel(view, share)),
        ];
        return new Chart(new Panel(view.X, view.Y, marks) { IsTall = true })
        {
            Caption = "The thin parallels count down from the upper boundary. The tested slope is drawn at an "
                + "arbitrary height.",
        };
    }

    private Line Parallel(View view, double share) =>
        view.Curve(density => boundary.SizeAt(density / share), low, high) with
        {
            Ink = Ink.Grey,
            Weight = 0.7,
            Label = "Relative density 0.8, 0.6, 0.4, 0.2",
            IsGuide = true,
        };

    /// <summary>Set a little above the boundary, so that neither hides the other.</summary>
    private Line TestedSlope(View view)
    {
        var middle = Math.Sqrt(low) * Math.Sqrt(high);
        return view.Curve(density => 1.5 * boundary.SizeAt(middle) * Math.Pow(density / middle, -alpha), low, high) with
        {
            Label = $"Slope for α = {Show.Exact(alpha)}",
            Ink = Ink.Black,
            Dash = Dash.DashDot,
            Weight = 1,
            IsGuide = true,
        };
    }
}
