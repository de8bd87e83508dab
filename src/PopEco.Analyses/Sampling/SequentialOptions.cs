using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The options of sampling sequential, and the plan that they state.</summary>
internal static class SequentialOptions
{
    public static readonly ColumnOption Frequency = new(
        "frequency", "not taken: the counts must be listed in their order", Holds.Counts)
    { IsRare = true };

    public static readonly NumberListOption Limits = new(
        "limits",
        "for Wald's plan, a low and a high mean count to tell apart; each further pair adds a class",
        Density)
    { Fewest = 2 };

    public static readonly NumberListOption Proportions = new(
        "proportions", "for Wald's plan, a low and a high share of occupied units", ValueRange.Above(0).Below(1))
    { Fewest = 2 };

    public static readonly NumberOption Critical = new(
        "critical", "for Iwao's plan, the one mean count that fields lie below or above", Density);

    public static readonly NumberOption Alpha = new(
        "alpha", "the risk of a false alarm in a field at the low limit", Risk)
    { Default = "0.05" };

    public static readonly NumberOption Beta = new(
        "beta", "the risk of missing a field at the high limit", Risk)
    { Default = "0.05" };

    public static readonly IntegerOption MinUnits = PlanOptions.MinUnits(least: 1, usual: 1);

    public static readonly IntegerOption MaxUnits = PlanOptions.MaxUnits(least: 1, usual: 100);

    public static readonly NumberOption Within = new(
        "within", "for Iwao's plan on counts, stop once the density is known to within this much", ValueRange.Positive)
    { IsRare = true };

    public static readonly TextListOption Names = new("names", "the names of the classes, lightest first");

    public static readonly NumberListOption Densities = new(
        "densities",
        "the true mean counts (or shares, for a plan in shares) at which to evaluate the plan",
        ValueRange.From(0).To(SequentialPlan.LargestDensity))
    { Otherwise = "41 steps from 0 to past the limits", IsRare = true };

    private static ValueRange Density => ValueRange.Above(0).To(SequentialPlan.LargestDensity);

    private static ValueRange Risk => ValueRange.Above(0).Below(0.5);

    public static bool UsesLaw(Arguments arguments) =>
        !arguments.Has(Proportions) && !arguments.Has(PlanOptions.KonoSugino) && !arguments.Has(PlanOptions.Colonies);

    /// <exception cref="CommandException">The options state no plan.</exception>
    public static SequentialPlan Plan(Arguments arguments)
    {
        CheckCombination(arguments);
        var law = PlanOptions.Laws.Read(arguments) ?? VarianceLaw.Poisson;
        var settings = new SequentialSettings
        {
            Law = law,
            Occupancy = PlanOptions.ReadOccupancy(arguments, law),
            Alpha = arguments.Get(Alpha),
            Beta = arguments.Get(Beta),
            MinUnits = arguments.Get(MinUnits),
            MaxUnits = arguments.Has(Within) ? PlanRules.MostUnits : arguments.Get(MaxUnits),
        };
        try
        {
            return arguments.Find(Critical) is { } critical ? Iwao(arguments, critical, settings)
                : arguments.Has(Limits) ? SequentialPlan.Wald(Pairs(arguments, Limits), settings)
                : SequentialPlan.WaldOnProportions(Pairs(arguments, Proportions), settings);
        }
        catch (UnsuitableDataException refusal)
        {
            Option[] involved = [Limits, Proportions, Critical, .. PlanOptions.Laws.All, .. PlanOptions.Scoring];
            var given = Array.FindAll(involved, arguments.Has);
            throw new CommandException($"{string.Join(" with ", given.AsEnumerable())}: {refusal.Message}", given[0]);
        }
    }

    /// <exception cref="CommandException">There are more or fewer names than classes.</exception>
    public static string[] ClassNames(Arguments arguments, SequentialPlan plan)
    {
        var classes = plan.Boundaries.Count + 1;
        string[] usual =
            classes == 2 ? ["low", "high"] : [.. Enumerable.Range(1, classes).Select(number => $"class {number}")];
        var names = arguments.Find(Names) ?? usual;
        return names.Length == classes
            ? names
            : throw new CommandException(
                $"{Names} gives {Show.Count(names.Length, "name")}, but the plan has {classes} classes. Name each.",
                Names);
    }

    private static void CheckCombination(Arguments arguments)
    {
        arguments.ExactlyOneOf(Limits, Proportions, Critical);
        arguments.Forbid("has no place here, because a table of frequencies loses the order of the counts", Frequency);
        arguments.AtMostOneOf(Within, MaxUnits);
        foreach (var law in PlanOptions.Laws.All)
        {
            arguments.AtMostOneOf(law, Proportions, PlanOptions.KonoSugino, PlanOptions.Colonies);
        }

        arguments.AtMostOneOf([Proportions, .. PlanOptions.Scoring]);
        if (!arguments.Has(Critical) || PlanOptions.Scoring.Any(arguments.Has))
        {
            arguments.Forbid($"goes only with {Critical}, in a plan that counts", Within);
        }

        if (!arguments.Has(Within))
        {
            PlanOptions.CheckUnits(arguments, MinUnits, MaxUnits);
        }

        if (arguments.Has(Proportions) && arguments.Find(Densities)?.Max() is > 1 and var share)
        {
            throw new CommandException(
                $"With {Proportions}, {Densities} are shares from 0 to 1, and {Show.Exact(share)} is not.", Densities);
        }
    }

    private static double[] Pairs(Arguments arguments, NumberListOption option)
    {
        var limits = arguments.Get(option);
        var problem = limits.Length % 2 != 0 ? "give them in pairs, a low and a high limit for each boundary"
            : limits.Length > 2 * SequentialPlan.MostBoundaries ? $"give at most {SequentialPlan.MostBoundaries} pairs"
            : !SequentialPlan.Rises(limits) ? "each must be above the one before"
            : null;
        var typed = UserText.Shorten(string.Join(',', limits.Select(limit => Show.Exact(limit))), 60);
        return problem is null ? limits : throw new CommandException($"{option} {typed}: {problem}.", option);
    }

    private static SequentialPlan Iwao(Arguments arguments, double critical, SequentialSettings settings)
    {
        var plan = SequentialPlan.Iwao(critical, settings);
        if (arguments.Find(Within) is not { } distance || plan.Boundaries[0] is not IwaoBoundary lines)
        {
            return plan;
        }

        var units = lines.UnitsWithin(distance);
        return units >= settings.MinUnits && units <= PlanRules.MostUnits
            ? SequentialPlan.Iwao(critical, settings with { MaxUnits = (int)units })
            : throw new CommandException(
                $"{Within} {Show.Exact(distance)} would end sampling after {Show.Count(units, "unit")}, but that must "
                + $"lie from {MinUnits} ({settings.MinUnits}) to {PlanRules.MostUnits}. Change it, or give {MaxUnits} "
                + "instead.",
                Within);
    }
}
