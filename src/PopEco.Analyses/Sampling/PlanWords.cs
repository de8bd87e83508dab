using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>The warnings and wording that both kinds of sampling plan have.</summary>
internal static class PlanWords
{
    /// <summary>For the head of a sheet, which goes into the field without the report's warnings.</summary>
    public const string PoissonCaution = " That was assumed: if the population is clumped, this sheet stops too soon.";

    /// <summary>A share to three decimals, however small it is.</summary>
    public static string Thousandths(double? share) =>
        share is { } known ? Show.Fixed(Math.Round(known, 3), 3) : Show.Undefined;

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
            !PlanOptions.Laws.All.Any(arguments.Has),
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
            "Pick units at random, anywhere in the field, and keep them the size that the law was fitted to.");
        if (occupancy is not null)
        {
            result.Note(
                "The curve of occupancy against density is taken as exact. Real fields scatter about it, so scoring "
                + "does somewhat worse than is calculated here.");
        }
    }
}
