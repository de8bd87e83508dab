using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and tables of <see cref="RatesAnalysis"/>.</summary>
internal sealed class RatesReport(ResultBuilder result, IncreaseSettings settings, bool isSchedule)
{
    private const int EnoughMothers = 10;

    private static readonly TableSpec Schedule = new("schedule", "Survival and births by age");
    private static readonly TableSpec Pivots = new("pivots", "The rates under each age convention");

    public static TableSpec[] Tables => [Schedule, Pivots];

    private string Convention => settings.Pivot switch
    {
        AgePivot.Start => "at the ages listed",
        AgePivot.Middle => "half a step after the ages listed",
        _ => "one step after the ages listed",
    };

    /// <summary>The whole report of one population.</summary>
    public void Add(IncreaseRates rates)
    {
        result.Answer = Answer(rates);
        result.Finding("trend", "Trend", rates.Trend);
        foreach (var quantity in RateQuantity.All)
        {
            var estimate = quantity.Of(rates);
            var prominence = quantity.IsHeadline ? Prominence.Headline
                : estimate.Value is null ? Prominence.ProgramsOnly
                : Prominence.Ordinary;
            if (quantity.IsBare)
            {
                result.Estimate(quantity.Key, quantity.Label, estimate.Value, prominence);
            }
            else
            {
                result.Estimate(quantity.Key, quantity.Label, estimate, prominence);
            }
        }

        AddTables(rates);
        AddWarnings(rates, "");
        AddNotesAndMethods(rates, isCompared: false);
    }

    /// <summary>The warnings of one population, each opening with its name if it has one.</summary>
    public void AddWarnings(IncreaseRates rates, string opening)
    {
        void WarnIf(bool condition, string code, string message) => result.WarnIf(condition, code, opening + message);

        var breeds = rates.Trend is not null;
        WarnIf(!breeds, "no-offspring", "There are no offspring, so R0 is 0 and no other rate exists.");
        WarnIf(
            breeds && rates.Trend != PopulationTrend.Increasing,
            "not-increasing",
            "The population does not increase, so it has no doubling time.");
        WarnIf(
            rates.Schedule[0] is { Age: 0, Offspring: > 0 },
            "births-at-age-zero",
            "Young are born to parents of age 0. If the ages are the starts of intervals, use --pivot middle or end; "
            + "if they count from adulthood, give --immature-time.");
        WarnIf(
            rates.IsEarlySurvivalInterpolated,
            "early-ages-interpolated",
            $"Deaths before age {AgeColumns.Text(rates.FirstAge)} were spread evenly over that time. The birth and "
            + "death rates and the stable share of the young depend on this; R0 and r do not.");
        WarnIf(
            rates.BarrenResamples > 0,
            "barren-resamples",
            $"{Show.Number(rates.BarrenResamples)} of {Show.Number(rates.Resamples)} resamples had no offspring. They "
            + "count as R0 = 0 and as the lowest r, which may therefore have no lower limit.");
        WarnIf(
            rates.Mothers < EnoughMothers,
            "few-mothers",
            $"Only {Show.Count(rates.Mothers ?? 0, "individual")} had offspring. With fewer than {EnoughMothers}, any "
            + "intervals are rough.");
        WarnIf(
            rates.IsStepAssumed,
            "one-age",
            "Only one age is listed, so the step between ages was taken to be 1.");
        WarnIf(
            breeds && rates.Lambda.Value is null,
            "overflow",
            "λ is too large to be written. Give the ages in a shorter unit of time.");
    }

    public void AddNotesAndMethods(IncreaseRates rates, bool isCompared)
    {
        var others = isCompared ? "--by in place of --compare shows r under each" : "the table above has r under each";
        result.Note(
            $"Births are put {Convention} (--pivot {Kebab.Of(settings.Pivot)}). Programs that disagree usually differ "
            + $"in this convention; {others}.");
        result.Note($"The daughter share is {Show.Exact(settings.DaughterShare)}" + (settings.DaughterShare == 1
            ? ": all offspring count. That is right if they are all daughters, or if the cohort includes its males. "
                + "For females alone with sons counted, give --daughter-share, or R0 is about double."
            : ": only that share of the offspring counts."));
        result.Note(
            "Rates are per unit of age. They hold once the ages are stable, while survival and births stay the same."
            + (isSchedule ? " A schedule gives no intervals; records of individuals do." : ""));
        if (!isSchedule)
        {
            result.Note(
                "The intervals take the individuals as independent. They are too narrow if these come from only a few "
                + "mothers or cages.");
        }

        var immature = settings is { ImmatureSurvival: 1, ImmatureTime: 0 } ? ""
            : $" Immature survival was taken as {Show.Exact(settings.ImmatureSurvival)} and the immature time as "
                + $"{Show.Exact(settings.ImmatureTime)}.";
        var resamples = rates.Resamples > 0 ? $"{Show.Number(rates.Resamples)} resamples" : "resamples";
        var limits = isSchedule ? ""
            : $" The {result.Level} limits are bias-corrected and accelerated (Efron 1987), from {resamples} of whole "
                + "individuals, and widened for small samples by Student's t."
                + (isCompared ? " Those of differences were built from the groups' own (Zou and Donner 2008)." : "");
        result.Methods = "The intrinsic rate of increase was found from the Euler-Lotka equation (Birch 1948), with "
            + $"births {Convention} and a daughter share of {Show.Exact(settings.DaughterShare)}.{immature}{limits}";
    }

    private string Answer(IncreaseRates rates)
    {
        if (rates.Trend is null)
        {
            return "There are no offspring, so the population dies out with this generation: R0 = 0.";
        }

        var r = $"r = {result.Describe(rates.IntrinsicRate)} per unit of age";
        var growth = rates.Trend switch
        {
            PopulationTrend.Increasing =>
                $"increases at {r}, with a doubling time of {Show.Number(rates.DoublingTime.Value)}",
            PopulationTrend.Decreasing =>
                $"decreases at {r}, with a halving time of {Show.Number(rates.HalvingTime.Value)}",
            _ => "just replaces itself: r = 0",
        };
        var isUnsure = rates.Resamples > 0 && rates.Trend != PopulationTrend.Stationary
            && !(rates.IntrinsicRate.Lower > 0 || rates.IntrinsicRate.Upper < 0);
        return $"The population {growth}. Each generation multiplies it by R0 = "
            + $"{result.Describe(rates.NetReproductiveRate)}, and the mean age of mothers is "
            + $"{Show.Number(rates.GenerationTime.Value)}."
            + (isUnsure ? " The interval of r includes 0, so the direction of change is uncertain." : "");
    }

    private void AddTables(IncreaseRates rates)
    {
        result.Table(Schedule, rates.Schedule)
            .Exact("age", "Age x", row => row.Age).ShownAs(row => AgeColumns.Text(row.Age))
            .Number("lx", "lx", row => row.Survivors, decimals: 3)
            .Number("mx", "mx", row => row.Offspring)
            .Number("lxmx", "lx mx", row => row.Maternity)
            .Number("stable", "Stable share", row => row.StableShare, decimals: 4)
            .Number("reproductive_value", "Reproductive value", row => row.ReproductiveValue)
            .Footnote(
                "lx: share of those born that are alive; mx: offspring of each; reproductive value: offspring now and "
                + "to come, the later ones discounted at r.");
        result.Table(Pivots, rates.Pivots)
            .Word("pivot", "Pivot", row => row.Pivot)
            .Number("r", "r", row => row.IntrinsicRate)
            .Number("lambda", "λ", row => row.Lambda, decimals: 4)
            .Number("generation_time", "Mean age of mothers", row => row.GenerationTime)
            .Footnote("Births at the start, middle or end of the step that begins at each age listed.");
    }
}
