using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>Puts an <see cref="OpenPopulation"/> into words.</summary>
internal sealed class OpenReport(OpenPopulation population, bool hasHistories, ResultBuilder result)
{
    private IReadOnlyList<OpenOccasion> Rows => population.Occasions;

    private bool HasJollySeber => Rows[0].JollySeber is not null;

    private bool HasClassical => population.JacksonPositive is not null;

    private bool HasRecaptures => population.TrellisCells.Any(cell => (cell.Last ?? cell.All) > 0);

    private bool RespondsToTraps => population.TrapResponse?.P < CaptureReporting.Significance;

    private bool HasTransients => population.Transience?.P < CaptureReporting.Significance;

    public void Add()
    {
        result.Answer = Answer();
        if (population is { JacksonPositive: { } positive, JacksonNegative: { } negative })
        {
            result.Headline(
                "fisher_ford_survival", "Survival per unit time (Fisher-Ford)", population.FisherFordSurvival);
            result.Headline("jackson_positive", "First population (Jackson)", positive.Abundance);
            result.Estimate("jackson_positive_ratio", "Share not new after one step (Jackson)", positive.Ratio);
            result.Headline("jackson_negative", "Last population (Jackson)", negative.Abundance);
            result.Estimate("jackson_negative_ratio", "Survival over one step (Jackson)", negative.Ratio);
        }

        if (HasJollySeber)
        {
            result.Test("trap_response", "Capture leaves catchability unchanged (z)", population.TrapResponse);
        }

        if (hasHistories)
        {
            result.Test("transience", "Newcomers return like the rest (z)", population.Transience);
        }

        AddWarnings();
        result.Note(
            "Survival is apparent survival: an animal that left counts as dead, and one that moved in as a recruit. "
            + "All animals must be equally easy to catch, or the populations come out too low.");
        result.Methods = MethodsParagraph();
    }

    private static string Name(IEnumerable<OpenOccasion> rows) => rows.Select(row => $"{row.Occasion}").ToList() switch
    {
        [var only] => $"occasion {only}",
        var several => $"occasions {Show.List(several)}",
    };

    private string Answer()
    {
        if (!HasRecaptures)
        {
            return "No marked animal was caught again, so neither numbers nor survival can be estimated.";
        }

        var size = SizesBy("Jolly-Seber", row => row.JollySeber?.Abundance)
            ?? SizesBy("Fisher and Ford's method", row => new Estimate(row.FisherFord))
            ?? JacksonSize(population.JacksonPositive, "positive", "first")
            ?? JacksonSize(population.JacksonNegative, "negative", "last")
            ?? SizesBy("the triple catch", row => row.TripleCatch?.Abundance)
            ?? "There are too few recaptures to estimate the population on any occasion.";
        var caution = (RespondsToTraps, HasTransients) switch
        {
            (true, true) => " Take these as rough: the animals respond to capture, and newcomers differ from the rest.",
            (true, _) => $" The animals respond to capture, so these sizes are probably too {TrapBias()}.",
            (_, true) => " Newly marked animals and the rest return at different rates, which biases survival.",
            _ => "",
        };
        return size + SurvivalSentence() + caution;
    }

    private string TrapBias() => population.TrapResponse?.Statistic > 0 ? "low" : "high";

    private string? SizesBy(string method, Func<OpenOccasion, Estimate?> size)
    {
        string On(OpenOccasion row) => $"{result.InAnimals(size(row) ?? default)} on occasion {row.Occasion}";

        return Rows.Where(row => size(row)?.Value is not null).OrderBy(row => size(row)?.Value).ToList() switch
        {
            [var least, .., var most] => $"By {method} the population ranged from {On(least)} to {On(most)}.",
            [var only] => $"By {method} the population was {On(only)}.",
            _ => null,
        };
    }

    private string? JacksonSize(JacksonSeries? series, string method, string occasion) =>
        series?.Abundance.Value is null
        ? null
        : $"By Jackson's {method} method the population was {result.InAnimals(series.Abundance)} on the {occasion} "
            + "occasion.";

    private string SurvivalSentence() =>
        Rows.Select(row => row.JollySeber?.SurvivalPerTime).OfType<double>().Order().ToList() switch
        {
            [var least, .., var most] when least < most =>
                $" Apparent survival per unit of time ranged from {Show.Percent(least)} to {Show.Percent(most)}.",
            [var only, ..] => $" Apparent survival per unit of time was about {Show.Percent(only)}.",
            _ when population.FisherFordSurvival is { } constant =>
                $" Apparent survival per unit of time was about {Show.Percent(constant)}.",
            _ => "",
        };

    private void AddWarnings()
    {
        if (!HasRecaptures)
        {
            result.Warn("no-recaptures", "No marked animal was caught again. Mark more, or shorten the intervals.");
            return;
        }

        result.WarnIf(
            RespondsToTraps,
            "trap-response",
            $"Animals just caught are {(population.TrapResponse?.Statistic > 0 ? "more" : "less")} likely than others "
            + $"to be caught next time ({Show.P(population.TrapResponse?.P)}). That makes every method's populations "
            + $"too {TrapBias()}; Jolly-Seber survival suffers less.");
        result.WarnIf(HasTransients, "transience", population.Transience?.Statistic > 0
            ? $"Newly marked animals return less often than the rest ({Show.P(population.Transience?.P)}): some only "
                + "pass through, or marking harms them. The survival of residents is higher than estimated."
            : $"Newly marked animals return more often than the rest ({Show.P(population.Transience?.P)}), as when "
                + "older animals die or leave sooner. The survival shown is a mixture of the two.");
        var thin = Middle(row => row.JollySeber is { } counts
            && Math.Min(counts.Recaptured, counts.CaughtAgain) < CaptureReporting.EnoughRecaptures);
        result.WarnIf(
            thin.Count > 0,
            "few-recaptures",
            $"On {Name(thin)}, fewer than {CaptureReporting.EnoughRecaptures} of the catch bore a mark or were caught "
            + "again. The estimates there are rough, and may be biased.");
        CaptureReporting.WarnOfRange(result, population.OutOfRange);
        WarnOfUndefined();
    }

    private void WarnOfUndefined()
    {
        var noSize = Middle(row => row.JollySeber is { Abundance.Value: null });
        var noTriple = Middle(row => HasClassical && row.TripleCatch is null);
        var noMarks = Rows.Skip(1).Where(row => row is { FisherFordMarks: not null, FisherFord: null }).ToList();
        const string NeedsSteps = "needs recaptures that fall off over at least two equal steps of time";
        CaptureReporting.WarnOfUndefined(
            result,
            (noSize.Count > 0,
                $"Jolly-Seber gives no population for {Name(noSize)}, where no mark was found or none released was "
                + "seen again; survival and recruits on either side may be missing too."),
            (Rows[0].JollySeber?.CaughtAgain == 0, "None of the first release was seen again, so it has no survival."),
            (population.JacksonPositive is { Abundance.Value: null },
                $"Jackson's positive method {NeedsSteps} after the first release."),
            (population.JacksonNegative is { Abundance.Value: null },
                $"Jackson's negative method {NeedsSteps} before the last catch."),
            (population.JacksonPositive?.Abundance is { Value: not null, Upper: null }
                || population.JacksonNegative?.Abundance is { Value: not null, Upper: null },
                "Jackson's line is too ill fixed to give an upper limit."),
            (HasClassical && population.FisherFordSurvival is null,
                "Fisher and Ford's method needs marks found from an older release than the latest."),
            (noMarks.Count > 0,
                $"No mark was found on {Name(noMarks)}, so Fisher and Ford's method gives no size there."),
            (noTriple.Count > 0,
                $"The triple catch lacks one of its three kinds of recapture around {Name(noTriple)}."),
            (HasJollySeber && Rows.Count > 3 && population.TrapResponse is null,
                "Too few recaptures to test trap response."),
            (hasHistories && population.Transience is null, "Too few recaptures to test for transients."));
    }

    private List<OpenOccasion> Middle(Func<OpenOccasion, bool> holds) => [.. Rows.Skip(1).SkipLast(1).Where(holds)];

    private string MethodsParagraph()
    {
        string?[] parts =
        [
            HasJollySeber
                ? "Numbers, apparent survival and recruitment were estimated by the bias-adjusted Jolly-Seber method "
                    + "(Jolly 1965; Seber 1965), with the variances of Pollock and others (1990) and Manly's (1984) "
                    + $"{result.Level} limits. Trap response{(hasHistories ? " and transience were" : " was")} tested "
                    + "by 2 × 2 tables pooled over the occasions."
                : null,
            HasClassical
                ? "Recaptures counted under every mark were analysed by the positive and negative methods of Jackson "
                    + "(1939), by the constant-survival method of Fisher and Ford (1947), and by Bailey's (1951) "
                    + "adjusted triple catch."
                : null,
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
