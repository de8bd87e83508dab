using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

internal sealed class ColonyAnalysis : Analysis
{
    private static readonly NumberOption Horizontal = new(
        "horizontal", "how many times a colony's area grows in a step", ValueRange.From(1));

    private static readonly NumberOption Vertical = new(
        "vertical", "how many times the density within a colony grows in a step", ValueRange.From(1));

    private static readonly NumberOption VerticalCv = new(
        "vertical-cv", "the coefficient of variation of vertical growth", ValueRange.NonNegative)
    { Default = "0" };

    private static readonly NumberOption TaylorB = new("taylor-b", "Taylor's b, to work back from", ValueRange.From(1));

    private static readonly NumberOption KonoG = new(
        "kono-g", "Kono and Sugino's g, to work back from", ValueRange.Share)
    { Otherwise = "2 − b" };

    private static readonly NumberOption Increase = new(
        "increase", "when working back, how many times the population grows in a step", ValueRange.Above(1))
    { Otherwise = "√10" };

    private static readonly NumberOption StartMean = new(
        "start-mean", "the mean count at the start", ValueRange.Positive)
    { Default = "0.1", IsRare = true };

    private static readonly NumberOption StartVariance = new(
        "start-variance", "the variance at the start", ValueRange.Positive)
    { Otherwise = "the mean", IsRare = true };

    private static readonly NumberOption StartOccupancy = new(
        "start-occupancy", "the share of quadrats occupied at the start", ValueRange.Above(0).Below(1))
    { Otherwise = "1 − exp(−mean)", IsRare = true };

    private static readonly IntegerOption Steps = new("steps", "the steps of growth", 1, 100) { Default = "12" };

    private static readonly IntegerOption Grid = new("grid", "the quadrats along a side of the cone's grid", 3, 2000)
    { Default = "1000", IsRare = true };

    public override string Name => "pattern colony";

    public override string Question => "How does the way colonies grow set the exponents of the power laws?";

    public override string Guidance =>
        "Give --horizontal and --vertical to find the laws, or --taylor-b and perhaps --kono-g to find the growth. "
        + "To estimate b and g from counts, use pattern incidence.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Yamamura", "colony expansion model", "Taylor's power law", "Kono-Sugino", "horizontal growth",
        "vertical growth",
    ];

    public override IReadOnlyList<Option> Options =>
    [
        Horizontal, Vertical, VerticalCv, TaylorB, KonoG, Increase, StartMean, StartVariance, StartOccupancy, Steps,
        Grid,
    ];

    public override IReadOnlyList<TableSpec> Tables => ColonyReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ColonyCharts.All;

    public override Example Example => new(null, (TaylorB, "1.625"), (KonoG, "0.632"))
    { About = "The exponents that Yamamura (2000) gives for red mites on one tree." };

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments)
    {
        arguments.ExactlyOneOf(arguments.Has(Vertical) ? Vertical : Horizontal, TaylorB);
        if (arguments.Find(TaylorB) is { } b)
        {
            arguments.Forbid($"cannot be used with {TaylorB}", Horizontal, VerticalCv);
            if (b > 2 && !arguments.Has(KonoG))
            {
                throw new CommandException($"{TaylorB} {Show.Exact(b)}: above 2 it needs {KonoG} as well.", KonoG);
            }

            return;
        }

        arguments.Need(Horizontal, Vertical);
        arguments.Forbid($"follows from {Horizontal} and {Vertical}", KonoG, Increase);
        if (arguments.Get(Horizontal) == 1 && arguments.Get(Vertical) == 1)
        {
            throw new CommandException(
                $"With {Horizontal} 1 and {Vertical} 1 nothing grows. Raise one of them.", Vertical);
        }
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var settings = new ColonySettings
        {
            StartMean = input.Get(StartMean),
            StartVariance = input.Find(StartVariance),
            StartOccupancy = input.Find(StartOccupancy),
            Steps = input.Get(Steps),
            Grid = input.Get(Grid),
        };
        var growth = Grow(input, settings);
        new ColonyReport(growth, settings, isForward: input.Has(Horizontal)).AddTo(result);
        ColonyCharts.Add(result, growth, settings);
    }

    private static ColonyGrowth Grow(Input input, ColonySettings settings)
    {
        try
        {
            return input.Find(TaylorB) is { } b
                ? ColonyGrowth.FromExponents(b, input.Find(KonoG), input.Find(Increase), settings)
                : ColonyGrowth.FromRates(input.Get(Horizontal), input.Get(Vertical), input.Get(VerticalCv), settings);
        }
        catch (UnsuitableDataException overflow)
        {
            // There are no data here, so the command is what is wrong.
            throw new CommandException($"{Steps} {settings.Steps}: {overflow.Message}", Steps);
        }
    }
}
