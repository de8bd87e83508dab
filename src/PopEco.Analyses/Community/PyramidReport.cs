using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

/// <summary>The answer, findings and warnings of community pyramid.</summary>
internal sealed class PyramidReport(ResultBuilder result, Pyramid pyramid, TierNames names)
{
    public void Write(double? classRatio)
    {
        string?[] sentences =
        [
            Sentence("numbers", pyramid.NumbersShape, pyramid.StepRatio)
                ?? "Only one tier is occupied, so there is no pyramid.",
            Sentence("biomass", pyramid.BiomassShape, pyramid.BiomassStepRatio),
            SentenceOfGroups(),
        ];
        result.Answer = string.Join(' ', sentences.OfType<string>());
        result.Finding("numbers", "Pyramid of numbers", pyramid.NumbersShape);
        result.Finding("biomass", "Pyramid of biomass", pyramid.BiomassShape);
        result.Finding("between_groups", "Pyramid of life forms", pyramid.BetweenGroups);
        result.Headline("step_ratio", "Typical factor in numbers, a tier up", pyramid.StepRatio);
        var ofBiomass = pyramid.BiomassStepRatio is null ? Prominence.ProgramsOnly : Prominence.Headline;
        result.Estimate(
            "biomass_step_ratio", "Typical factor in biomass, a tier up", pyramid.BiomassStepRatio, ofBiomass);
        AddWarnings();
        result.Note(
            "The rows are totals and not replicates, so nothing is tested and no law between tiers is claimed. To "
            + "compare dates or places use --by.");

        var tiers = classRatio is null
            ? "trophic level"
            : $"class of body mass, each {Show.Exact(classRatio)} times the last";
        var ofGroups = " Following Morisita, this was repeated within each life form, and the life forms were stacked "
            + "by mean body mass or, where that was unknown, by mean tier.";
        result.Methods = $"Numbers, and biomass where masses were known, were summed by {tiers} (Elton 1927). The "
            + "typical factor between tiers is 10 to the power of the least-squares slope of log₁₀ totals on tier, "
            + $"over the occupied tiers.{(pyramid.Groups.Count > 0 ? ofGroups : "")}";
    }

    private static string? Sentence(string quantity, PyramidShape? shape, double? step) => shape is null
        ? null
        : $"The pyramid of {quantity} is {Kebab.Of(shape)}: a tier typically holds "
            + $"{(step < 1 ? $"{Show.Percent(step)} of" : $"{Show.Number(step, 2)} times")} the one below.";

    private string? SentenceOfGroups()
    {
        var shapes = pyramid.Groups.Select(group => group.Within.NumbersShape).Where(shape => shape is not null)
            .ToList();
        var upright = shapes.Count(shape => shape == PyramidShape.Upright);
        var within = shapes.Count == 0
            ? ""
            : $", and within them {upright} of {Show.Count(shapes.Count, "pyramid")} "
                + $"{(upright == 1 ? "is" : "are")} upright";
        return pyramid.BetweenGroups is { } between
            ? $"The life forms make an {Kebab.Of(between)} pyramid of numbers{within}."
            : null;
    }

    private void AddWarnings()
    {
        var gaps = pyramid.Gaps;
        result.WarnIf(
            gaps.Count > 0,
            "empty-tiers",
            $"Nothing falls in \"{names.TierHeader}\" {Show.List(gaps.Select(names.Of))}. The shapes and typical "
            + "factors pass over empty tiers.");

        var flat = pyramid.Groups.Where(group => group.Within.NumbersShape is null).Select(group => group.Name)
            .ToList();
        string?[] reasons = pyramid.NumbersShape is null
            ? ["A shape needs at least two occupied tiers."]
            : [
                flat.Count > 0 ? $"There is no shape within {Show.List(flat)}, for want of two occupied tiers." : null,
                pyramid is { Groups.Count: > 0, BetweenGroups: null }
                    ? "One life form alone makes no pyramid of life forms."
                    : null,
            ];
        result.WarnIf(reasons.Any(text => text is not null), "one-tier", string.Join(' ', reasons.OfType<string>()));
    }
}
