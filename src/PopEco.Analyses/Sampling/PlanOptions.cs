using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The options, warnings and wording that both kinds of sampling plan have.</summary>
internal static class PlanOptions
{
    /// <summary>For the head of a sheet, which goes into the field without the report's warnings.</summary>
    public const string PoissonCaution = " That was assumed: if the population is clumped, this sheet stops too soon.";

    public static readonly VarianceLawOptions Laws = new(ValueRange.Positive, ValueRange.Positive);

    public static readonly SwitchOption Presence = new(
        "presence", "score units as occupied or empty, with the occupied share that the variance law implies");

    public static readonly NumberTupleOption KonoSugino = new(
        "kono-sugino",
        "score units, with the occupied share 1 − exp(−F m^G)",
        ("F", ValueRange.Positive),
        ("G", ValueRange.Positive));

    public static readonly NumberTupleOption Colonies = new(
        "colonies",
        "score units, with the occupied share that colonies of this k and mean size give",
        ("K", ValueRange.Positive),
        ("SIZE", ValueRange.Positive));

    public static readonly TableSpec Sheet = new("sheet", "Field sheet", TableUse.Form);

    public static Option[] Scoring => [Presence, KonoSugino, Colonies];

    public static IntegerOption MinUnits(int least, int usual) =>
        new("min-units", "the fewest units after which sampling may stop", least, PlanRules.MostUnits)
        { Default = $"{usual}" };

    public static IntegerOption MaxUnits(int least, int usual) =>
        new("max-units", "the units after which sampling stops regardless", least, PlanRules.MostUnits)
        { Default = $"{usual}" };

    public static void CheckUnits(Arguments arguments, IntegerOption fewest, IntegerOption most)
    {
        if (arguments.Get(fewest) > arguments.Get(most))
        {
            throw new CommandException(
                $"{fewest} {arguments.Get(fewest)} is above {most} {arguments.Get(most)}. Change one of them.",
                fewest);
        }
    }

    /// <summary>The law of occupancy, or null if units are counted.</summary>
    /// <exception cref="CommandException">Two are given.</exception>
    public static OccupancyLaw? ReadOccupancy(Arguments arguments, VarianceLaw law)
    {
        arguments.AtMostOneOf(Scoring);
        return (arguments.Find(KonoSugino), arguments.Find(Colonies)) switch
        {
            ([var f, var g], _) => OccupancyLaw.KonoSugino(f, g),
            (_, [var k, var size]) => OccupancyLaw.Colonies(k, size),
            _ => arguments.Has(Presence) ? OccupancyLaw.OfCounts(law) : null,
        };
    }

    public static string Describe(OccupancyLaw law) => law switch
    {
        KonoSuginoOccupancy kono => $"the Kono-Sugino curve with f = {Show.Exact(kono.F)} and g = {Show.Exact(kono.G)}",
        ColonyOccupancy colonies =>
            $"colonies with k = {Show.Exact(colonies.K)} and a mean size of {Show.Exact(colonies.Size)}",
        _ => $"the chance of an empty unit under {VarianceLawOptions.Describe(((ZeroTermOccupancy)law).Law)}",
    };

    /// <summary>Names the law that a plan uses, and warns if it was assumed or, at a density, is overruled.</summary>
    public static void ReportLaw(
        ResultBuilder result,
        Arguments arguments,
        VarianceLaw law,
        IEnumerable<double> densities)
    {
        var name = law switch
        {
            NegativeBinomialVariance => "negative-binomial",
            TaylorVariance => "taylor",
            IwaoVariance => "iwao",
            _ => "poisson",
        };
        result.Finding("law", "Variance law", name);
        result.WarnIf(
            !Laws.All.Any(arguments.Has),
            "poisson-assumed",
            "No variance law was given, so counts are taken to be random. Most populations are clumped and need more "
            + "units. Get --taylor or --iwao from pattern variance, or --k from pattern fit; --iwao 0,1 says that you "
            + "mean the Poisson.");
        List<string> even = [.. densities.Distinct().Where(law.IsBelowPoisson).Select(density => Show.Exact(density))];
        result.WarnIf(
            even.Count > 0,
            "below-poisson",
            $"The law's variance is below the mean at a density of {Show.List(even)}, which few populations achieve. "
            + "Wherever a whole distribution is needed there, the Poisson is used.");
    }

    public static void AddNotes(ResultBuilder result, OccupancyLaw? occupancy)
    {
        result.Note(
            "Units must be drawn at random from the whole field, and be of the size that the law was fitted to.");
        if (occupancy is not null)
        {
            result.Note(
                "The curve of occupancy against density is taken as exact. Real fields scatter about it, so scoring "
                + "does somewhat worse than is calculated here.");
        }
    }
}
