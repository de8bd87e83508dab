using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class SimulateAnalysis : Analysis
{
    private const int MostRows = 1_000_000;
    private const double FurthestFromRhoStar = 1e30;

    private static readonly NumberListOption Mu = new(
        "mu", "the mortality per unit of biological time, below 1/alpha", ValueRange.Above(0).Below(1))
    { IsRequired = true };

    private static readonly NumberOption RhoStar = new(
        "rho-star", "the planting density of a stand that starts on the thinning line", ValueRange.Positive)
    { IsRequired = true };

    private static readonly NumberOption InitialSize = new(
        "initial-size", "the mean size at planting", ValueRange.Positive);

    private static readonly NumberOption Constant = new(
        "constant", "the K of the thinning line, in place of the initial size", ValueRange.Positive);

    private static readonly NumberOption Alpha = new("alpha", "the exponent of the thinning line", ValueRange.Above(1))
    { Default = "1.5" };

    private static readonly NumberListOption InitialDensity = new(
        "initial-density", "the planting densities", ValueRange.Positive)
    { Otherwise = "rho-star times 0.001, 0.01, 0.1, 1 and 10" };

    private static readonly NumberListOption Tau = new(
        "tau", "the biological times in the tables", ValueRange.From(0).To(100))
    { Otherwise = "0 to 20 by 0.5" };

    private static readonly NumberOption GrowthRate = new(
        "growth-rate", "the biological time that passes in a unit of real time", ValueRange.Positive);

    public override string Name => "stand simulate";

    public override string Question => "What becomes of stands that are planted at different densities?";

    public override string Guidance =>
        "This draws a density-management diagram: add --out diagram.html, or .pdf. Give --initial-size or --constant. "
        + "stand density-effect estimates the constants from a spacing trial, and stand trajectory from one stand.";

    public override IReadOnlyList<string> Keywords =>
    [
        "density-management diagram", "stand density control diagram", "Hagihara", "self-thinning", "forestry",
        "planting density",
    ];

    public override IReadOnlyList<Option> Options =>
        [Mu, RhoStar, InitialSize, Constant, Alpha, InitialDensity, Tau, GrowthRate];

    public override IReadOnlyList<TableSpec> Tables => SimulateReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => SimulateCharts.All;

    public override Example Example => new(
        null, (Mu, "0.5"), (RhoStar, "100000"), (Constant, "200000"), (InitialDensity, "1000,2500,5000,10000,25000"))
    { About = "Made-up constants for a conifer plantation, in trees per hectare." };

    public override IReadOnlyList<string> References => [Sources.Hagihara];

    public override void Check(Arguments arguments) => _ = Read(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var simulation = Read(input);
        new SimulateReport(simulation).AddTo(result);
        new SimulateCharts(simulation).AddTo(result);
    }

    private static Simulation Read(Arguments arguments)
    {
        arguments.ExactlyOneOf(InitialSize, Constant);
        var (mortalities, alpha, rhoStar) = (arguments.Get(Mu), arguments.Get(Alpha), arguments.Get(RhoStar));
        if (Array.Find(mortalities, mu => mu * alpha >= 1) is > 0 and var tooHigh)
        {
            throw new CommandException(
                $"{Mu} {Show.Exact(tooHigh)}: it must be below 1/alpha, which is {Show.Number(1 / alpha, 4)}.", Mu);
        }

        var densities = arguments.Find(InitialDensity)
            ?? [rhoStar / 1000, rhoStar / 100, rhoStar / 10, rhoStar, rhoStar * 10];
        bool IsFar(double density) => Math.Max(density / rhoStar, rhoStar / density) > FurthestFromRhoStar;
        if (Array.Find(densities, IsFar) is > 0 and var far)
        {
            throw new CommandException(
                $"{InitialDensity} {Show.Exact(far)}: it must be within a factor of 1e30 of {RhoStar}.",
                InitialDensity);
        }

        var taus = arguments.Find(Tau) ?? [.. Enumerable.Range(0, 41).Select(half => half / 2.0)];
        if ((long)mortalities.Length * densities.Length * taus.Length > MostRows)
        {
            throw new CommandException(
                $"{Mu}, {InitialDensity} and {Tau} make over a million rows. Give fewer values.", Tau);
        }

        var size = SizeAtPlanting(arguments, rhoStar, alpha);
        var models = Array.ConvertAll(mortalities, mu => new SelfThinning(mu, rhoStar, size, alpha));
        return new Simulation(models, densities, taus, arguments.Find(GrowthRate));
    }

    private static double SizeAtPlanting(Arguments arguments, double rhoStar, double alpha)
    {
        var size = arguments.Find(InitialSize) ?? SelfThinning.InitialSizeOf(arguments.Get(Constant), rhoStar, alpha);
        double[] tied = [size, SelfThinning.ConstantOf(size, rhoStar, alpha)];
        return Array.TrueForAll(tied, ValueRange.Positive.Allows)
            ? size
            : throw new CommandException(
                $"{RhoStar} {Show.Exact(rhoStar)} with {Alpha} {Show.Exact(alpha)} puts K or the initial size outside "
                + "1e-100 to 1e100. Change the units.",
                RhoStar);
    }
}
