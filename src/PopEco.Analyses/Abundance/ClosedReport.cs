using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>Puts a <see cref="ClosedPopulation"/> into words and tables.</summary>
internal sealed class ClosedReport(ClosedPopulation population, Arguments arguments, ResultBuilder result)
{
    public static readonly TableSpec Occasions = new("occasions", "The catches");
    public static readonly TableSpec Frequencies = new("frequencies", "How often animals were caught");

    private bool IsUneven => population.Proportionality?.P < CaptureReporting.Significance;

    private bool IsUnequal => population.Catchability?.EqualCatchability?.P < CaptureReporting.Significance;

    public void Add()
    {
        result.Answer = Answer();
        result.Finding("method", "Method", population.Method);
        AddEstimates();
        AddTables();
        AddWarnings();
        result.Note(
            "No animal may arrive or leave, no mark may be lost or overlooked, and marked animals must mix with the "
            + "rest. Lost marks and trap-shyness make the estimate too high; animals that favour traps make it too "
            + "low.");
        result.Note(
            "If some animals are easier to catch than others, every estimate here runs low, even the lower bound meant "
            + "for that case. The test of equal catchability often misses it.");
        result.Methods = MethodsParagraph();
    }

    private string Answer()
    {
        var abundance = population.Abundance;
        var seen = Show.Count(population.Individuals, "animal");
        if (abundance.Value is null)
        {
            return $"With no recapture among {seen}, the population cannot be estimated. It is at least "
                + $"{Show.Number(abundance.Lower ?? population.Individuals)} (lower {result.Level} limit).";
        }

        var evidence = $"{seen} seen and {Show.Count(population.Recaptures, "recapture")}";
        if (IsUnequal && population.Catchability is { } spread)
        {
            return $"There are about {result.InAnimals(spread.Chao, "animals")} by Chao's lower bound, and "
                + $"{result.InAnimals(spread.CoverageAbundance)} by sample coverage. These allow for some animals "
                + $"being easier to catch, as they are here ({Show.P(spread.EqualCatchability?.P)}); the usual "
                + $"estimate, {CaptureReporting.Whole(abundance.Value)}, does not and runs low ({evidence}).";
        }

        var usual = result.InAnimals(abundance, "animals");
        var density = CaptureReporting.DensitySentence(result, abundance, arguments);
        return IsUneven ? UnevenAnswer(usual) : $"There are about {usual}, from {evidence}.{density}";
    }

    /// <summary>First captures are untouched by what capture does to an animal or its mark, so they lead.</summary>
    private string UnevenAnswer(string usual)
    {
        var removal = Removal.Of([.. population.Occasions.Select(row => row.Unmarked)], level: arguments.Level);
        var doubt = $"The recaptures do not follow the marks at large ({Show.P(population.Proportionality?.P)}), "
            + $"so the usual estimate of {usual} is in doubt.";
        var fits = !(removal.ConstantCatchability?.P < CaptureReporting.Significance);
        return removal.Abundance.Upper is not null && fits
            ? "The first captures alone, which a change of behaviour after capture cannot bias, give about "
                + $"{result.InAnimals(removal.Abundance, "animals")} if effort was equal and none arrived. {doubt}"
            : $"{doubt} The first captures do not fall steadily enough to give another.";
    }

    private void AddEstimates()
    {
        var proviso = IsUnequal ? ", if all were alike" : "";
        result.Headline("abundance", $"Population{proviso}", population.Abundance);
        AreaOptions.AddDensity(result, population.Abundance, arguments, proviso);
        result.Headline("individuals", "Different animals seen", population.Individuals);
        if (population.Method == ClosedMethod.Chapman)
        {
            var shown = population.Recaptures > 0 ? Prominence.Ordinary : Prominence.ProgramsOnly;
            result.Estimate("lincoln", "Lincoln index", population.Lincoln, shown);
            result.Estimate("chapman", "Chapman's estimate", population.Chapman, shown);
            result.Estimate("bailey", "Bailey's estimate", population.Bailey, shown);
            return;
        }

        result.Estimate("schnabel", "Schnabel's estimate", population.Schnabel);
        result.Estimate("schumacher", "Schumacher and Eschmeyer's estimate", population.Schumacher);
        result.Test("proportionality", "Recaptures follow the marks at large (χ²)", population.Proportionality);
        if (population.Catchability is { } spread)
        {
            var prominence = IsUnequal ? Prominence.Headline : Prominence.Ordinary;
            result.Estimate("chao", "Chao's lower bound", spread.Chao, prominence);
            result.Estimate(
                "coverage_abundance", "Population by sample coverage", spread.CoverageAbundance, prominence);
            result.Estimate("i_delta", "Iδ of captures (1 if all are alike)", spread.IDelta);
            result.Test("equal_catchability", "All are equally easy to catch (z)", spread.EqualCatchability);
        }
    }

    private void AddTables()
    {
        AbundanceOutputs.AddSummary(result);
        result.Table(Occasions, population.Occasions)
            .Exact("occasion", "Occasion", row => row.Occasion)
            .Number("caught", "Caught", row => row.Caught)
            .Number("recaptured", "Recaptured", row => row.Recaptured)
            .Number("released", "Released", row => row.Released)
            .Number("marked", "Marks at large", row => row.Marked)
            .Number("expected", "Expected recaptures", row => row.Expected, decimals: 1);
        if (population.Catchability is { } spread)
        {
            var lost =
                spread.SetAside > 0 ? $" Animals lost before the last occasion ({spread.SetAside}) are left out." : "";
            result.Table(Frequencies, spread.Frequencies)
                .Exact("times", "Times caught", row => row.Times)
                .Number("observed", "Animals", row => row.Observed)
                .Number("expected", "Expected", row => row.Expected, decimals: 1)
                .Footnote($"Expected if all were equally easy to catch.{lost}");
        }
    }

    private void AddWarnings()
    {
        CaptureReporting.WarnOfRange(result, population.OutOfRange);
        result.WarnIf(
            population.Abundance.Upper is null,
            "no-upper-limit",
            "These catches rule out no population as too large. Only the lower limit is firm.");
        if (population.Recaptures == 0)
        {
            result.Warn("no-recaptures", "No marked animal was caught again. Mark more, or catch for longer.");
            return;
        }

        result.WarnIf(
            population.Recaptures < CaptureReporting.EnoughRecaptures,
            "few-recaptures",
            $"With only {Show.Count(population.Recaptures, "recapture")} the estimate is rough and may be biased. "
            + "Go by the interval.");
        result.WarnIf(
            IsUneven,
            "uneven-recaptures",
            "The marked share of the catches does not keep step with the marks at large. If animals came or went, use "
            + "abundance open. If capture changed their behaviour, use abundance removal on the first captures.");
        result.WarnIf(
            IsUnequal,
            "unequal-catchability",
            "Some animals are caught far more readily than others, which makes the usual estimate too low. Quote "
            + "Chao's bound or the coverage estimate; when the differences are great, even these run low.");
        WarnOfUndefined();
    }

    private void WarnOfUndefined()
    {
        var (isLikelihood, spread) = (population.Method == ClosedMethod.Likelihood, population.Catchability);
        CaptureReporting.WarnOfUndefined(
            result,
            (population.Abundance.StandardError is null,
                "The estimate has no standard error, because it is simply the number seen."),
            (population.Schumacher is { Value: not null, Upper: null },
                "Schumacher and Eschmeyer's line is too ill fixed to give both limits."),
            (isLikelihood && population.Proportionality is null,
                "Fewer than two catches could vary in their recaptures, so these cannot be tested against the marks."),
            (spread is { Chao.Value: null },
                "Without the animals that were lost there are no recaptures, so unequal catchability cannot be "
                + "judged."),
            (spread is { Chao.Value: not null, EqualCatchability: null },
                "Equal catchability cannot be tested when no animal seems missed, or only two occasions had a catch."),
            (spread is { CoverageAbundance: { Value: not null, StandardError: null } },
                "Too few resamples held a recapture to give the coverage estimate a standard error."));
    }

    private string MethodsParagraph()
    {
        if (population.Method == ClosedMethod.Chapman)
        {
            return "The population was taken as closed and estimated by Chapman's (1951) form of the Lincoln index, "
                + $"with exact hypergeometric {result.Level} limits. Animals not released after the first catch were "
                + "added.";
        }

        var heterogeneity = population.Catchability is null ? "" :
            " Equal catchability was tested by the score test of the log-linear model. Chao's (1987) lower bound and "
            + "the sample-coverage estimate (Chao, Lee and Jeng 1992; bootstrap standard error) have log-normal "
            + "limits.";
        return "The population was taken as closed and estimated under Darroch's (1958) model, in which the chance of "
            + $"capture varies between occasions, with {result.Level} profile-likelihood limits. The estimates of "
            + $"Schnabel (1938) and of Schumacher and Eschmeyer are given for comparison.{heterogeneity}";
    }
}
