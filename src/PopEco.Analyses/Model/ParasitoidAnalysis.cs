using PopEco.Methods.Model;

namespace PopEco.Analyses.Model;

internal sealed class ParasitoidAnalysis : Analysis
{
    private static readonly NumberOption Increase = new(
        "increase", "the host's multiplication in a generation", ValueRange.Above(1))
    { IsRequired = true };

    private static readonly NumberOption Attack = new(
        "attack", "the parasitoid's area of discovery", ValueRange.Positive)
    { IsRequired = true };

    private static readonly NumberOption Conversion = new(
        "conversion", "the parasitoids that come of one attacked host", ValueRange.Positive)
    { Default = "1" };

    private static readonly NumberOption Capacity = new(
        "capacity", "the host's density without the parasitoid", ValueRange.Positive)
    { Otherwise = "no limit" };

    private static readonly NumberOption K = new(
        "k", "the negative binomial k of attacks on a host; smaller is more aggregated", ValueRange.Positive)
    { Otherwise = "attack at random" };

    private static readonly NumberOption Cv2 = new(
        "cv2", "in place of k, its reciprocal: the CV² of the risk that a host runs", ValueRange.NonNegative);

    private static readonly ChoiceOption<AttackOrder> Order = new(
        "order",
        "when the hosts are counted",
        ("multiply-first", AttackOrder.MultiplyFirst, "they multiply and are then attacked, as in Morisita"),
        ("attack-first", AttackOrder.AttackFirst, "they are attacked and then multiply, as in most textbooks"))
    { Default = "multiply-first" };

    private static readonly NumberTupleOption Initial = new(
        "initial", "the densities at the start", ("HOST", ValueRange.Positive), ("PARASITOID", ValueRange.Positive))
    { Otherwise = "the equilibrium, with a fifth more hosts" };

    private static readonly IntegerOption Generations = new("generations", "the generations to run", 1, 999_999)
    { Default = "50" };

    public override string Name => "model parasitoid";

    public override string Question => "Does a parasitoid keep its host steady, and at what density?";

    public override string Guidance =>
        "Nicholson and Bailey's model, which by itself always swings ever wider. Add --k or --cv2 to put some hosts at "
        + "more risk than others, or --capacity to let the host limit itself; either can steady it.";

    public override IReadOnlyList<string> Keywords =>
        ["Nicholson-Bailey", "host", "parasitism", "biological control", "May", "aggregated attack", "CV2 rule"];

    public override IReadOnlyList<Option> Options =>
        [Increase, Attack, Conversion, Capacity, K, Cv2, Order, Initial, Generations];

    public override IReadOnlyList<TableSpec> Tables => ParasitoidReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ParasitoidCharts.All;

    public override Example Example => new(null, (Increase, "2"), (Attack, "0.068"), (K, "0.5"))
    { About = "a host that doubles in each generation, and a parasitoid whose attacks are strongly aggregated" };

    public override IReadOnlyList<string> References =>
    [
        "May, R. M. (1978) Host-parasitoid systems in patchy environments: a phenomenological model. "
            + "Journal of Animal Ecology 47: 833-844.",
        Sources.MorisitaEcology,
        "Nicholson, A. J. and Bailey, V. A. (1935) The balance of animal populations. Part I. "
            + "Proceedings of the Zoological Society of London 105: 551-598.",
    ];

    public override void Check(Arguments arguments) => arguments.AtMostOneOf(K, Cv2);

    public override void Run(Input input, ResultBuilder result)
    {
        var cv2 = input.Find(Cv2) ?? 1 / input.Find(K);
        var model = new HostParasitoid(input.Get(Increase), input.Get(Attack))
        {
            Conversion = input.Get(Conversion),
            Capacity = input.Find(Capacity),
            RiskCv2 = cv2 ?? 0,
            Order = input.Get(Order),
        };
        (double, double)? start = input.Find(Initial) is [var host, var parasitoid] ? (host, parasitoid) : null;
        var run = ModelRefusals.AsWrongCommand(this, () => model.Trajectory(input.Get(Generations), start));
        var equilibrium = model.Equilibrium();

        new ParasitoidReport(model, equilibrium, result).Add(run, showsCv2: cv2 is not null);
        result.WarnIf(
            run[^1].Generation < input.Get(Generations),
            "trajectory-stopped",
            $"The run ends at generation {run[^1].Generation}: in the next, the host falls below 1e-100 or a density "
            + "passes 1e100. A real population would have died out, or met some other limit, long before.");
        ParasitoidCharts.Add(result, model, equilibrium, run);
    }
}
