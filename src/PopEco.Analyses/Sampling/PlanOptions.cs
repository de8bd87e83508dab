using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The options that both kinds of sampling plan have.</summary>
internal static class PlanOptions
{
    public static readonly VarianceLawOptions Laws = new(ValueRange.Positive, ValueRange.Positive);

    public static readonly SwitchOption Presence = new(
        "presence", "only note whether units are occupied, taking the occupied share from the variance law");

    public static readonly NumberTupleOption KonoSugino = new(
        "kono-sugino",
        "only note whether units are occupied, with an occupied share of 1 − exp(−F m^G) at the mean count m",
        ("F", ValueRange.Positive),
        ("G", ValueRange.Positive));

    public static readonly NumberTupleOption Colonies = new(
        "colonies",
        "only note whether units are occupied, for colonies with this k and mean size",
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
}
