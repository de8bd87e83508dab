using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The options of <see cref="FormAnalysis"/>, and the plant and settings that they describe.</summary>
internal static class FormOptions
{
    public static readonly ColumnOption Plant = new("plant", "the plant that the cell belongs to", Holds.Labels);

    public static readonly ColumnOption Leaves = new(
        "leaves", "the leaves in the cell", Holds.Counts, ValueRange.NonNegative);

    public static readonly ColumnOption Cover = new(
        "cover", "the ground shaded in the cell, where measured", Holds.Numbers, ValueRange.Positive);

    public static readonly ChoiceOption<PlantShape> Shape = new(
        "shape",
        "how the leaves are spread",
        ("cylinder", PlantShape.Cylinder, "evenly"),
        ("cone", PlantShape.Cone, "thinning to the rim"))
    { Default = "cylinder" };

    public static readonly NumberOption P = new(
        "p", "the plant's thickening over its spreading, on log scales", ValueRange.From(0).To(PlantTraits.LargestP))
    { Otherwise = "the file's, or 0.797" };

    public static readonly NumberOption TaylorB = new(
        "taylor-b", "Taylor's exponent of the leaves in a cell, in place of p", ValueRange.From(1).To(1.98));

    public static readonly NumberOption InitialLeaves = new(
        "initial-leaves", "the leaves of a plant one cell wide", ValueRange.From(0.001).To(1e6))
    { Default = "55" };

    public static readonly NumberOption Cell = new(
        "cell", "the side of a grid cell, which is also the initial width", ValueRange.From(1e-6).To(1e6))
    { Default = "10" };

    public static readonly NumberOption CoverRate = new(
        "cover-rate", "r, where N leaves shade 1 − exp(−r N) of a cell", ValueRange.From(1e-9).To(1000))
    { Otherwise = "the file's, or 0.003617" };

    public static readonly NumberOption Weight = new(
        "weight", $"the weight at which forms are compared{Tuned}", ValueRange.Above(0).To(1e8))
    { Default = "25" };

    public static readonly NumberOption Time = new(
        "time", $"the time at which forms are compared{Tuned}", ValueRange.Above(0).To(1e6))
    { Default = "0.05" };

    public static readonly IntegerOption Steps = new(
        "steps", $"the plant sizes used for the model's variance line{Tuned}", 3, 14)
    { Default = "10", IsRare = true };

    public static readonly NumberListOption Curves = new("curves", "the values of p to draw", P.Range)
    { Default = "0,0.4,1.4,3,20", IsRare = true };

    public static readonly NumberOption StemIntercept = new(
        "stem-intercept", "the intercept of log stem weight on log width", Intercepts)
    { Otherwise = "from --stem-weight", IsRare = true };

    public static readonly NumberOption StemSlope = new(
        "stem-slope", "the slope of log stem weight on log width", ValueRange.Above(0).To(100))
    { Otherwise = "from --stem-weight", IsRare = true };

    public static readonly NumberTupleOption LeafArea = LineOf("leaf-area", "leaf area", "-0.412,1.042");
    public static readonly NumberTupleOption LeafWeight = LineOf("leaf-weight", "leaf weight", "-3.118,1.114");
    public static readonly NumberTupleOption RootWeight = LineOf("root-weight", "root weight", "-3.853,1.036");
    public static readonly NumberTupleOption StemWeight = LineOf("stem-weight", "stem weight", "-4.126,1.434");

    private const string Tuned =
        "; the default was tuned to reproduce Yamamura's figures, so agreeing with them confirms neither his thesis "
        + "nor popeco";

    public static Option[] All =>
    [
        Plant, Leaves, Cover, Shape, P, TaylorB, InitialLeaves, Cell, CoverRate, Weight, Time, Steps, Curves,
        StemIntercept, StemSlope, LeafArea, LeafWeight, RootWeight, StemWeight,
    ];

    private static ValueRange Intercepts => ValueRange.From(-50).To(50);

    public static bool GivesP(Arguments arguments) => arguments.Has(P) || arguments.Has(TaylorB);

    /// <summary>An option outranks the survey, and that outranks Portulaca.</summary>
    /// <exception cref="CommandException">The plant starts heavier than the weight of the comparison.</exception>
    public static PlantTraits Traits(Arguments arguments, LeafSurvey? survey)
    {
        LogLine Read(NumberTupleOption option) => new(arguments.Get(option)[0], arguments.Get(option)[1]);

        var portulaca = new PlantTraits();
        var traits = new PlantTraits
        {
            Shape = arguments.Get(Shape),
            P = arguments.Find(TaylorB) is { } b
                ? PlantTraits.POf(b)
                : arguments.Find(P) ?? survey?.P.Value ?? portulaca.P,
            InitialLeaves = arguments.Get(InitialLeaves),
            Cell = arguments.Get(Cell),
            CoverRate = arguments.Find(CoverRate) ?? survey?.CoverRate.Value ?? portulaca.CoverRate,
            LeafArea = Read(LeafArea),
            LeafWeight = Read(LeafWeight),
            RootWeight = Read(RootWeight),
            StemWeight = Read(StemWeight),
            StemIntercept = arguments.Find(StemIntercept),
            StemSlope = arguments.Find(StemSlope),
        };
        return arguments.Get(Weight) > traits.InitialWeight
            ? traits
            : throw new CommandException(
                $"{Weight} {Show.Exact(arguments.Get(Weight))}: it must be above the plant's initial weight, "
                + $"{Show.Number(traits.InitialWeight)}.",
                Weight);
    }

    public static FormSettings Settings(Input input) => new()
    {
        Weight = input.Get(Weight),
        Time = input.Get(Time),
        Steps = input.Get(Steps),
        Curves = input.Get(Curves),
        CancellationToken = input.Resampling.CancellationToken,
    };

    private static NumberTupleOption LineOf(string name, string quantity, string portulaca) => new(
        name,
        $"the line of log {quantity} on log leaves",
        ("INTERCEPT", Intercepts),
        ("SLOPE", ValueRange.Above(0).To(10)))
    { Default = portulaca, IsRare = true };
}
