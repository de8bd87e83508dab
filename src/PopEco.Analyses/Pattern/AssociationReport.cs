using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>The answer, table and warnings of pattern association.</summary>
internal sealed class AssociationReport(ResultBuilder result, CommunityTable table, SpeciesAssociation association)
{
    private const int MostPairsShown = 30;

    private readonly IReadOnlyList<SpeciesPair> pairs = association.Pairs;

    public void Write(double alpha)
    {
        result.Answer = Answer();
        result.Headline("pairs", "Pairs of species", pairs.Count);
        result.Headline("positive_pairs", "Pairs that occur together", OfKind(AssociationKind.Positive).Count());
        result.Headline("negative_pairs", "Pairs that keep apart", OfKind(AssociationKind.Negative).Count());
        result.Estimate("species", "Species", association.Species.Count);
        result.Estimate("units", "Sampling units", table.Sites.Count);
        AddTable();
        AddWarnings(alpha);
        result.Note(
            "Rδ, Cole's index and φ measure departure from chance. Cδ and Whittaker's and Dice's indices measure "
            + "overlap, which chance alone gives too. Unlike the others, Cδ and Rδ hardly move with density.");
        result.Note(
            "Association does not show attraction or avoidance: species that need the same habitat also meet often.");
        result.Note("The tests take the units to be independent. If they adjoin, the p-values are too small.");
        result.Methods =
            "Association between species was measured by Morisita's (1959) Cδ and Rδ, with the presence indices of "
            + "Dice (1945) and Cole (1949). Each pair was tested, two-sided, by "
            + $"{Show.Count(association.Shuffles, "shuffle")} of one species among the units, with the sum of products "
            + "as the statistic. The p-values were adjusted over all pairs (Benjamini and Hochberg 1995) and judged "
            + $"at {Show.Exact(alpha)}.";
    }

    private static double Strength(SpeciesPair pair) => Math.Abs(pair.RDelta ?? 0);

    private IEnumerable<SpeciesPair> OfKind(AssociationKind kind) => pairs.Where(pair => pair.Association == kind);

    private string NamesOf(SpeciesPair pair) => $"{table.Species[pair.First]} and {table.Species[pair.Second]}";

    private string Answer()
    {
        static string Evidence(SpeciesPair pair, string p) =>
            pair.RDelta is null ? $"({p})" : $"(Rδ = {Show.Fixed(pair.RDelta, 2)}, {p})";

        var units = $"{Show.Number(table.Sites.Count)} units";
        if (pairs is [var only])
        {
            var verdict = only.Association switch
            {
                AssociationKind.Positive => "occur together more than by chance",
                AssociationKind.Negative => "keep apart more than by chance",
                _ => "show no departure from independence",
            };
            return $"In {units}, {NamesOf(only)} {verdict} {Evidence(only, Show.P(only.P))}.";
        }

        string Strongest(AssociationKind kind, string opening) => OfKind(kind).MaxBy(Strength) is { } pair
            ? $" {(pair.RDelta is null ? "One such pair is" : opening)} {NamesOf(pair)} "
                + $"{Evidence(pair, "adjusted " + Show.P(pair.AdjustedP))}."
            : "";

        var (together, apart) = (OfKind(AssociationKind.Positive).Count(), OfKind(AssociationKind.Negative).Count());
        var subject = $"{Show.Number(pairs.Count)} pairs of species in {units}";
        return together + apart == 0
            ? $"No association was detected among the {subject}."
            : $"Of {subject}, {Show.Count(together, "occurs", "occur")} together and "
                + $"{Show.Count(apart, "keeps", "keep")} apart more than by chance."
                + Strongest(AssociationKind.Positive, "Closest together are")
                + Strongest(AssociationKind.Negative, "Furthest apart are");
    }

    private void AddTable()
    {
        var whole = result.Table(AssociationAnalysis.Pairs, pairs)
            .Text("species_1", "Species", pair => table.Species[pair.First])
            .Text("species_2", "With", pair => table.Species[pair.Second])
            .Number("both", "Both", pair => pair.Both)
            .Number("only_1", "Only the first", pair => pair.OnlyFirst)
            .Number("only_2", "Only the second", pair => pair.OnlySecond)
            .Number("neither", "Neither", pair => pair.Neither)
            .Number("whittaker", "Whittaker", pair => pair.Whittaker)
            .Number("dice", "Dice", pair => pair.Dice)
            .Number("c_delta", "Cδ", pair => pair.CDelta)
            .Number("w_delta", "Wδ", pair => pair.WDelta)
            .Number("r_delta", "Rδ", pair => pair.RDelta)
            .Number("cole", "Cole", pair => pair.Cole)
            .Number("phi", "φ", pair => pair.Phi)
            .Probability("p", "p", pair => pair.P)
            .Probability("p_adjusted", "Adjusted p", pair => pair.AdjustedP)
            .Probability("p_presence", "p of presence", pair => pair.PresenceP)
            .Word("association", "Association", pair => pair.Association);

        var clearest = pairs.OrderBy(pair => pair.P).ThenByDescending(Strength).Take(MostPairsShown);
        var which = pairs.Count > MostPairsShown
            ? $"The {MostPairsShown} clearest of {Show.Number(pairs.Count)} pairs. "
            : "";
        whole.ForPeople([.. clearest])
            .Text("species_1", "Species", pair => table.Species[pair.First])
            .Text("species_2", "With", pair => table.Species[pair.Second])
            .Number("r_delta", "Rδ", pair => pair.RDelta, decimals: 2)
            .Number("c_delta", "Cδ", pair => pair.CDelta, decimals: 2)
            .Number("both", "Units with both", pair => pair.Both)
            .Probability("p_adjusted", "Adjusted p", pair => pair.AdjustedP)
            .Word("association", "Association", pair => pair.Association)
            .Footnote(
                $"{which}Rδ is −1 for species that never meet, 0 for independent ones and near 1 for those always "
                + "together; Cδ is their overlap. For every pair and index add --out pairs.csv");
    }

    private void AddWarnings(double alpha)
    {
        var absent = Enumerable.Range(0, table.Species.Count).Except(association.Species).ToList();
        result.WarnIf(
            absent.Count > 0,
            "species-dropped",
            $"Left out for having no individuals: {Show.List(absent.Select(species => table.Species[species]))}.");
        result.WarnIf(
            !table.AreCounts,
            "not-counts",
            "Some values are not whole counts (or they add up to over 9e15), so Cδ, Wδ and Rδ are left empty. The "
            + "other indices and the tests hold.");

        var (sparse, everywhere) = (pairs.Count(pair => pair.CDelta is null), pairs.Count(pair => pair.Phi is null));
        var ofCounts = table.AreCounts && sparse > 0
            ? $"Cδ, Wδ and Rδ are undefined for {Show.Count(sparse, "pair")}: they need 2 individuals of each species, "
                + "and a unit with 2 of one species. "
            : "";
        var ofPresence = everywhere > 0
            ? $"Cole's index and φ are undefined for {Show.Count(everywhere, "pair")}, as a species is in every unit. "
            : "";
        result.WarnIf(ofCounts + ofPresence != "", "undefined-index", $"{ofCounts}{ofPresence}The tests still hold.");

        var needed = Math.Ceiling(2 * pairs.Count / alpha - 1e-6);
        result.WarnIf(
            association.Shuffles + 1 < needed,
            "few-resamples",
            $"With {Show.Count(association.Shuffles, "shuffle")} for {Show.Count(pairs.Count, "pair")}, a single "
            + $"association could not pass the adjusted test, however strong. That takes {CommonOptions.Resamples} "
            + $"{Show.Exact(needed)}, or fewer species with --only.");
    }
}
