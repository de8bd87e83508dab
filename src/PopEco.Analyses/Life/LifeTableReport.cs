using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and the table of <see cref="LifeTableAnalysis"/>. Stages are null in a table of ages.</summary>
internal sealed class LifeTableReport(
    LifeTable table,
    LifeTableSource source,
    LifeTableSettings settings,
    string[]? stages)
{
    public static readonly TableSpec Life = new("life", "Life table");

    public void AddTo(ResultBuilder result)
    {
        result.Answer = table.LifeExpectancy.Value is { } expectancy
            ? AnswerOfLifeSpan(result, expectancy)
            : AnswerOfSurvival(result);
        if (stages is null)
        {
            result.Finding("survivorship", "Survivorship", table.Survivorship);
            result.Headline("life_expectancy", $"Life expectancy at {NameOf(0)}", table.LifeExpectancy);
            result.Estimate("mortality_ratio", "Late death rate over early death rate", table.MortalityRatio);
        }

        if (table.TotalSurvival is { } survival)
        {
            result.Headline("total_survival", "Survival to the last row", survival);
            result.Estimate("total_k", "Total killing power K", table.TotalKillingPower);
        }

        result.Headline("n", "Animals", table.Animals);
        result.Estimate("births", "Births", table.Births);

        AddTable(result);
        AddWarnings(result);
        AddNotes(result);
        result.Methods = Methods(result.Level);
    }

    private string NameOf(int row) => stages?[row] ?? $"age {AgeColumns.Text(table.Rows[row].Age)}";

    private string AnswerOfSurvival(ResultBuilder result)
    {
        var last = table.Rows.Count - 1;
        var survival = result.Describe(table.Rows[last].Survivors.Times(1 / settings.Radix));
        var (worst, row) = table.Rows.Index().MaxBy(entry => entry.Item.KillingPower ?? 0);
        var heaviest = row.KillingPower > 0
            ? $" The heaviest loss is at {NameOf(worst)}: {Show.Percent(row.Mortality.Value)} die."
            : "";
        return $"Survival from {NameOf(0)} to {NameOf(last)} is {survival}.{heaviest}";
    }

    private string AnswerOfLifeSpan(ResultBuilder result, double expectancy)
    {
        // Only litters, which are counted by the year, tell the unit of age, and only with classes of one year.
        var unit = settings is { Litters: not null, Width: 1 } ? "years" : "";
        var digits = expectancy < 1 ? 2 : 3;
        var amount = table.LifeExpectancy.Lower is null
            ? $"{Show.Number(expectancy, digits)} {unit}".Trim()
            : result.Describe(table.LifeExpectancy, unit);

        // A standing class 0 is caught some time after birth, and many of its members have died by then.
        var startsAtBirth = table.Rows[0].Age == 0 && (source != LifeTableSource.Standing || table.Births is not null);
        var basis = table.Births is null ? "" : ", given the births assumed";
        var firstStep = table.Rows.Count > 1
            ? $" From {NameOf(0)} to {NameOf(1)}, {Show.Percent(table.Rows[0].Survival)} survive."
            : "";
        return $"Life expectancy at {(startsAtBirth ? "birth" : NameOf(0))} is {amount}{basis}.{firstStep}{Shape()}";
    }

    private string Shape() => table.Survivorship switch
    {
        SurvivorshipType.Type1 => " The death rate is higher late in life than early (survivorship type 1).",
        SurvivorshipType.Type2 => " The death rate is much the same early and late in life (survivorship type 2).",
        SurvivorshipType.Type3 => " The death rate is higher early in life than late (survivorship type 3).",
        _ => "",
    };

    private void AddTable(ResultBuilder result)
    {
        var decimals = Show.DecimalsFor(settings.Radix, 4);
        var life = result.Table(Life, table.Rows);
        _ = stages is null
            ? life.Exact("age", "Age", row => row.Age).ShownAs(row => AgeColumns.Text(row.Age, row.AndOlder))
            : life.Add(new TableColumn("stage", "Stage", row => stages[row]) { Style = ColumnStyle.Text });
        life.Number("alive", "Alive", row => row.Alive)
            .Estimate("lx", "lx", row => row.Survivors, decimals)
            .Number("dx", "dx", row => row.Deaths, decimals)
            .Estimate("qx", "qx", row => row.Mortality, decimals: 3)
            .Number("px", "px", row => row.Survival, decimals: 3)
            .Number("k", "k", row => row.KillingPower, decimals: 3);
        var weighted = settings.GrowthRate == 0 ? "" : "Alive: weighted for growth; ";
        var symbols = $"{weighted}lx: survivors out of {Show.Exact(settings.Radix)}; dx: deaths; qx, px: chance of "
            + "dying, of surviving; k: killing power, log₁₀(lx/next lx), empty where all die";
        if (stages is not null)
        {
            life.Footnote(symbols + ".");
            return;
        }

        var longest = table.Rows.Max(row => row.Expectancy.Value) ?? 1;
        life.Number("lived", "Lx", row => row.TimeLived).Hidden()
            .Number("remaining", "Tx", row => row.TimeRemaining).Hidden()
            .Estimate("ex", "ex", row => row.Expectancy, Math.Max(0, Show.DecimalsFor(longest, longest < 1 ? 2 : 3)))
            .Number("deviation", "Deviation", row => row.Deviation).Hidden()
            .Footnote(symbols + "; ex: life still to be expected, without limits where it is fixed by definition.");
    }

    private void AddWarnings(ResultBuilder result)
    {
        var steady = settings.GrowthRate == 0
            ? "neither grows nor shrinks"
            : $"grows steadily at r = {Show.Exact(settings.GrowthRate)}";
        result.WarnIf(
            source == LifeTableSource.Standing,
            "stationary-assumed",
            $"Ages at one time stand in for a cohort only if the population {steady}, recruits evenly, and was "
            + "sampled without regard to age.");
        var span = settings.Width == 1 ? ""
            : $" They must be all those born in the {Show.Exact(settings.Width)} units of age that one class spans.";
        result.WarnIf(
            table.Births is not null,
            "births-assumed",
            "The births are assumed, not counted. They fix the first row's mortality and life expectancy, which "
            + $"therefore has no interval and says next to nothing about the ages found.{span}");
        var smoothed = Show.List(table.SmoothedAges.Select(age => AgeColumns.Text(age)));
        result.WarnIf(
            table.SmoothedAges.Count > 0,
            "smoothed",
            $"The counts rise with age, so those at ages {smoothed} were averaged. If the young are harder to catch, "
            + "leave them out with --first-age.");
        result.WarnIf(
            stages is null && table.TotalSurvival is not null,
            "open-ended",
            "Some animals are still alive at the last age, so life expectancy and the type of curve are unknown. If "
            + "all have died since, add a row with the age by which they had, and the count 0.");
        result.WarnIf(
            !table.IsFromCounts,
            "not-counts",
            "Some counts are not whole numbers, so the number of animals behind them is unknown and there are no "
            + "intervals.");
        result.WarnIf(
            table is { LifeExpectancy.Value: not null, MortalityRatio: null } && table.Rows[^1].Deaths is not null,
            "one-class",
            "No class starts beyond the mean life span, so the type of curve cannot be judged. Narrower classes "
            + "may help.");
    }

    private void AddNotes(ResultBuilder result)
    {
        if (source == LifeTableSource.Deaths)
        {
            result.Note("Every animal must have been followed to its death, and deaths at all ages must be equally "
                + "likely to be found.");
        }

        if (stages is not null)
        {
            result.Note("Stages have no durations here, so there is no life expectancy.");
        }

        if (table.LifeExpectancy.Value is not null)
        {
            result.Note("Deaths are put at the middle of their class. Life expectancy is in the unit of the ages.");
        }

        if (table.Survivorship is not null)
        {
            result.Note(
                "The type compares the death rates beyond and before the mean life span: type 1 above 1.5 times, "
                + "type 3 below 1/1.5 (Morisita's A and C). Deevey judged it by eye; these limits are popeco's own. "
                + "All die in the last class, which tilts a table of few classes towards type 1.");
        }
    }

    private string Methods(string level)
    {
        var origin = source switch
        {
            LifeTableSource.Deaths => "ages at death",
            LifeTableSource.Survivors => "the survivors of a cohort",
            _ => "the standing age distribution (Shibata and Yamamoto 1979), with any rising counts pooled",
        };
        var births = settings switch
        {
            { Litters: { } litters } => $" Births were calculated from {LitterOptions.Describe(litters)}.",
            { Births: { } number } => $" The births were taken as {Show.Exact(number)}.",
            _ => "",
        };
        var growth = settings.GrowthRate == 0 ? ""
            : $" Counts were multiplied by exp(rx) with r = {Show.Exact(settings.GrowthRate)}.";
        var limits = source switch
        {
            _ when !table.IsFromCounts => "",
            _ when settings.GrowthRate != 0 => $" The {level} limits are bootstrap percentiles over animals.",
            LifeTableSource.Standing =>
                $" The {level} limits are exact ones for shares and ratios of counts (Clopper and Pearson 1934).",
            _ => $" The {level} limits of lx and qx are exact (Clopper and Pearson 1934); any of ex are Student's on a "
                + "log scale.",
        };
        return $"The life table (Deevey 1947) was built from {origin}.{births}{growth}{limits}";
    }
}
