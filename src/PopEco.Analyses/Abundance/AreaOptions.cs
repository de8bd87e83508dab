namespace PopEco.Analyses.Abundance;

/// <summary>The options that turn densities into totals and back, and change the unit of area.</summary>
internal static class AreaOptions
{
    public static readonly NumberOption Per = new(
        "per", "give densities for this much area: 10000 is a hectare if the data are in metres", ValueRange.Positive)
    { Default = "1" };

    public static readonly NumberOption TotalArea = new(
        "total-area", "the size of the whole region, in the data's own unit of area", ValueRange.Positive);

    /// <summary>"per unit area", or "per 10,000 units of area".</summary>
    public static string Unit(Arguments arguments) =>
        arguments.Get(Per) is var per && per == 1 ? "per unit area" : $"per {Show.Number(per, 6)} units of area";

    /// <summary>A density per unit area, in the unit that was asked for.</summary>
    public static Estimate Scaled(Estimate density, Arguments arguments) => density.Times(arguments.Get(Per));

    /// <summary>The number in the whole region, from a density per unit area; null if its size is not given.</summary>
    public static Estimate? TotalOf(Estimate density, Arguments arguments) =>
        arguments.Find(TotalArea) is { } area ? density.Times(area) : null;

    /// <summary>The density of a population, in the unit asked for; null without the region's size.</summary>
    public static Estimate? DensityOf(Estimate abundance, Arguments arguments) =>
        arguments.Find(TotalArea) is { } area ? abundance.Times(arguments.Get(Per) / area) : null;

    /// <summary>Adds the estimate "density" if the region's size is given.</summary>
    public static void AddDensity(ResultBuilder result, Estimate abundance, Arguments arguments, string proviso = "")
    {
        if (DensityOf(abundance, arguments) is { } density)
        {
            result.Headline("density", $"Density {Unit(arguments)}{proviso}", density);
        }
    }

    /// <summary>Adds the estimate "total" if the region's size is given.</summary>
    public static void AddTotal(ResultBuilder result, Estimate density, Arguments arguments)
    {
        if (TotalOf(density, arguments) is { } total)
        {
            result.Headline("total", "Number in the whole area", total);
        }
    }
}
