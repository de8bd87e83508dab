using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The answer, estimates, tests and warnings of <see cref="AgesAnalysis"/>.</summary>
internal static class AgesReport
{
    private const double Significant = 0.05;

    public static void Add(ResultBuilder result, AgeDistribution ages, AgeComparison? comparison, AgeSettings settings)
    {
        var isUneven = ages.GeometricFit?.P < Significant;
        result.Answer = Answer(result, ages, isUneven) + Difference(comparison, settings.Level);
        AddEstimates(result, ages, settings, isUneven);
        AddTests(result, ages, comparison);
        AddWarnings(result, ages, isUneven);
        result.Note(
            "Survival is read off the ages, which assumes that the population is stationary and that animals of "
            + "every age were equally likely to be sampled. A growing population makes survival look too low.");
        result.Methods = Methods(result.Level, settings, isCompared: comparison is not null);
    }

    private static string Methods(string level, AgeSettings settings, bool isCompared)
    {
        var offset = settings.Offset > 0 ? $" {AgeColumns.Text(settings.Offset)} was added to each counted age." : "";
        var births = settings.Litters is { } litters ? $" Births assume {LitterOptions.Describe(litters)}." : "";
        var groups = isCompared
            ? " Groups were compared by Pearson's χ² and by a likelihood-ratio test of equal survival."
            : "";
        return "Annual survival was estimated from the age distribution after Chapman and Robson (1960), with exact "
            + $"{level} limits; for the adjusted estimate the counts were divided by χ²/df of Pearson's test of the "
            + $"geometric distribution a·rⁱ (Shibata and Yamamoto 1979).{offset}{births}{groups}";
    }

    private static string Answer(ResultBuilder result, AgeDistribution ages, bool isUneven)
    {
        var survival = result.Describe(isUneven ? ages.AdjustedSurvival : ages.Survival);
        var widened = isUneven ? "; the interval is widened because the ages do not fall off evenly" : "";
        var young = $"{Show.Percent(ages.YoungShare.Value)} are in the youngest class";
        var sample = ages.MeanAge.Value is null
            ? $"Of the {Show.Number(ages.Animals)} animals, {young}"
            : $"The mean age of the {Show.Number(ages.Animals)} animals is {result.Describe(ages.MeanAge)}; {young}";
        return $"Annual survival is {survival}{widened}. {sample}.";
    }

    private static string Difference(AgeComparison? comparison, double level) => comparison?.SameSurvival switch
    {
        null => "",
        var test when test.P < 1 - level => $" Survival differs between the groups ({Show.P(test.P)}).",
        var test => $" No difference in survival between the groups was detected ({Show.P(test.P)}).",
    };

    private static void AddEstimates(ResultBuilder result, AgeDistribution ages, AgeSettings settings, bool isUneven)
    {
        var plain = isUneven ? Prominence.Ordinary : Prominence.Headline;
        var adjusted = isUneven ? Prominence.Headline : Prominence.Ordinary;
        result.Estimate("survival", "Annual survival S", ages.Survival, plain);
        result.Estimate("survival_adjusted", "Annual survival, allowing for misfit", ages.AdjustedSurvival, adjusted);
        result.Headline("mean_age", "Mean age", ages.MeanAge);
        result.Headline("n", "Animals", ages.Animals);
        result.Estimate("mortality", "Annual mortality, 1 − S", ages.Mortality);
        result.Estimate("mortality_rate", "Instantaneous mortality, −ln S", ages.MortalityRate);
        result.Estimate("young_share", "Share in the youngest class", ages.YoungShare);
        result.Estimate("sd_age", "Standard deviation of age", ages.AgeStandardDeviation);
        result.Estimate("two_se", "2 SE of mean age", ages.TwoStandardErrors, Prominence.ProgramsOnly);
        result.Estimate("max_age", "Greatest age", ages.MaximumAge);
        result.Estimate("offset", "Offset", settings.Offset, Prominence.ProgramsOnly);
        result.Estimate("survival_ratio", "Survival as the ratio of successive classes", ages.SurvivalRatio);
        result.Estimate("survival_geometric", "Survival r of the geometric distribution a·rⁱ", ages.GeometricSurvival);
        result.Estimate("geometric_a", "Its a, 1 − r", 1 - ages.GeometricSurvival, Prominence.ProgramsOnly);
        result.Estimate("alpha_beta", "Recruits a female that keep numbers steady, αβ", ages.RecruitsPerFemale);
        if (settings.Litters is not null)
        {
            result.Estimate("births", "Births", ages.Births);
            result.Estimate("juvenile_survival", "Juvenile survival, youngest over births", ages.JuvenileSurvival);
            result.Estimate("juvenile_survival_model", "Juvenile survival β, from αβ", ages.ModelJuvenileSurvival);
        }
    }

    private static void AddTests(ResultBuilder result, AgeDistribution ages, AgeComparison? comparison)
    {
        if (ages.GeometricFit is not null || ages.HasOneClass)
        {
            result.Test("geometric_fit", "Survival is the same at every age (χ²)", ages.GeometricFit);
        }

        result.Test("first_class_fit", "The youngest class fits the rest (χ²)", ages.FirstClassFit);
        if (comparison is not null)
        {
            result.Test("same_ages", "The groups have the same ages (χ²)", comparison.SameAges);
            result.Test("same_survival", "The groups have the same survival (χ²)", comparison.SameSurvival);
            result.WarnIf(
                comparison.HasSmallExpected,
                "small-expected",
                "Some groups are too small for the test of the same ages to be exact. Trust the test of the same "
                + "survival.");
            var thin = comparison.Groups.Where(group => group.Survival.Value is null).ToList();
            result.WarnIf(
                thin.Count > 0,
                "small-group",
                $"There is no survival for {Show.List(thin.Select(group => group.Name))}. It takes two animals, at "
                + "least one of them of known age.");
            result.WarnIf(
                comparison.SameSurvival is null,
                "too-few-to-test",
                "The groups cannot be compared, since only one of them has animals.");
        }
    }

    private static void AddWarnings(ResultBuilder result, AgeDistribution ages, bool isUneven)
    {
        result.WarnIf(
            isUneven,
            "not-geometric",
            $"The classes do not shrink by a constant share ({Show.P(ages.GeometricFit?.P)}): survival changes with "
            + "age, or some years recruited more than others. Quote the survival that allows for misfit.");
        if (ages.LaterPeak is { } peak)
        {
            result.Warn(
                "young-underrepresented",
                $"Animals aged {AgeColumns.Text(peak.Age)} outnumber the youngest. If the young are harder to catch, "
                + "survival is too high here: leave them out with --first-age.");
        }

        result.WarnIf(
            ages.HasOneClass,
            "one-age-class",
            "All the animals are of one age, so the ratio of classes, the limits of the mean age and the tests of "
            + "fit are undefined.");
        result.WarnIf(
            ages.TestedClasses.Count < 3,
            "too-few-to-test",
            "Too few animals are expected in the older classes to test whether survival is constant.");
        result.WarnIf(
            ages.Classes[^1].AndOlder,
            "open-last-class",
            $"The class {AgeColumns.Text(ages.Classes[^1].Age, true)} holds all older animals. Survival allows for "
            + "that, but the mean and greatest age and the ratio of classes cannot be known.");
        result.WarnIf(
            ages.JuvenileSurvival > 1 || ages.ModelJuvenileSurvival > 1,
            "juvenile-survival-above-one",
            "These litters give fewer births than there are young in the sample. Check --litters, "
            + "--litter-size and --female-share.");
    }
}
