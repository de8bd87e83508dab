using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

internal sealed class ReproductionAnalysis : Analysis
{
    private const int Steps = 100, MostRows = 1_000_000;

    private static readonly ColumnOption Density = new(
        "density", "the starters in each patch", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Offspring = new(
        "offspring", "all the offspring or survivors of the patch", Holds.Counts, ValueRange.NonNegative);

    private static readonly ColumnOption Rate = new(
        "rate", "the offspring or survivors per starter, in place of the total", Holds.Numbers, ValueRange.NonNegative);

    private static readonly ColumnOption Rival = new(
        "rival", "a competitor's density in the patch", Holds.Counts, ValueRange.NonNegative);

    private static readonly ChoiceOption<ErrorModel> Error =
        CurveFitting.ErrorOption(ErrorModel.Poisson, ErrorModel.Binomial, ErrorModel.Lognormal, ErrorModel.Normal);

    private static readonly CurveOptions Curve = new();

    private static readonly NumberOption RivalA = new(
        "rival-a", "a of the share that z rivals leave, 1/(1 + (az)^b)", ValueRange.Positive);

    private static readonly NumberOption RivalB = new("rival-b", "b of that share", CurveOptions.Abruptness);

    private static readonly NumberListOption Densities = new(
        "densities", "the densities at which to list the curve", ValueRange.Positive)
    { Otherwise = "100 equal steps", IsRare = true };

    private static readonly NumberListOption Rivals = new(
        "rivals", "the rival's densities at which to list it", ValueRange.NonNegative)
    { Otherwise = "those of the data", IsRare = true };

    public override string Name => "growth reproduction";

    public override string Question =>
        "Is competition in a crowded patch scramble or contest, and from what density does clumping pay?";

    public override string Guidance =>
        "Give patches at four or more densities, with --error binomial if the outputs are survivors. Or give no file, "
        + "and --a, --b and --c of a published curve.";

    public override IReadOnlyList<string> Keywords =>
    [
        "density dependence", "scramble", "contest", "stock-recruitment", "Maynard Smith", "Slatkin", "Shepherd",
        "Beverton-Holt", "Ricker", "Yamamura",
    ];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new("a row for each patch, with its total output", Density, Offspring),
        new("a row for each patch, with its output per starter", Density, Rate),
    ];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
        [Density, Offspring, Rate, Rival, Error, .. Curve.All, RivalA, RivalB, Densities, Rivals];

    public override IReadOnlyList<TableSpec> Tables => ReproductionReport.Tables;

    public override IReadOnlyList<ChartSpec> Charts => ReproductionCharts.All;

    public override Example Example => new("blowfly-survival-simulated.csv", (Error, "binomial"));

    public override IReadOnlyList<string> References =>
        [CurveFitting.Reference, CurveOptions.Reference, Sources.Yamamura];

    public override void Check(Arguments arguments)
    {
        if (arguments.HasFile)
        {
            arguments.Forbid("gives a curve, but with a file the curve is fitted", [.. Curve.All, RivalA, RivalB]);
            arguments.AtMostOneOf(Offspring, Rate);
            return;
        }

        if (!Curve.All.Any(arguments.Has))
        {
            throw new CommandException(
                $"Give a file to fit, or a curve with {Curve.A}, {Curve.B} and {Curve.C}. To see it work, add "
                + "--example.");
        }

        arguments.Need(Curve.All);
        arguments.NeedFor(RivalA, RivalB, Rivals);
        arguments.NeedFor(RivalB, RivalA);
        arguments.Forbid("applies to a fit, and no file is given", Error);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var curve = input.HasFile ? Fitted(input, result) : Given(input);
        if ((long)curve.Densities.Length * curve.Rivals.Length > MostRows)
        {
            throw new InputException(
                $"The rival has too many densities to list them all. Choose some with {Rivals}.", Rivals);
        }

        new ReproductionReport(curve, result).Add();
        new ReproductionCharts(curve).AddTo(result);
    }

    private static double[] Listed(Input input, double highest) =>
        input.Find(Densities) ?? CurveOptions.StepsUpTo(highest, Steps);

    private static ShownCurve Given(Input input)
    {
        var own = Curve.Read(input);
        var rival = input.Find(RivalA) is { } a ? new CrowdingCurve(a, input.Get(RivalB)) : null;
        var rivals = input.Find(Rivals) ?? (rival is null ? [0] : [0, 1 / rival.A, 4 / rival.A]);
        return new ShownCurve(new(own, rival), null, Listed(input, 2 * own.Threshold ?? 10 / own.A), rivals);
    }

    private static ShownCurve Fitted(Input input, ResultBuilder result)
    {
        var all = input.Rows;
        var output = input.Has(Rate) || (!all.Has(Offspring) && all.Has(Rate)) ? Rate : Offspring;
        if (input.Has(Rivals))
        {
            all.Field(Rival);
        }

        var rows = all.Complete(Density, output, Rival);
        var data = new ReproductionData(rows.Numbers(Density), rows.Numbers(output))
        {
            AreRates = output == Rate,
            Rivals = rows.NumbersIfAny(Rival),
        };
        var fit = rows.Blame(() => ReproductionFit.Of(data, CurveFitting.Settings(input, Error)));
        CurveFitting.WarnOfQuality(result, rows, fit.Quality);

        var rivals = input.Find(Rivals) ?? [.. fit.Patches.Select(patch => patch.Rivals).Distinct().Order()];
        var offspring = data.AreRates ? $"{rows.Header(Rate)} × {rows.Header(Density)}" : rows.Header(Offspring);
        return new ShownCurve(fit.Surface, fit, Listed(input, fit.Patches.Max(patch => patch.Density)), rivals)
        {
            Names = (rows.Header(Density), offspring, rows.Has(Rival) ? rows.Header(Rival) : ""),
        };
    }
}
