namespace PopEco.Validation.Harness;

/// <summary>Writes the results into the manual's page, between its two markers.</summary>
internal static class Page
{
    private const string Start = "<!-- results: written by validation/PopEco.Validation -->";
    private const string End = "<!-- end of results -->";
    private const double WildError = 10;

    public static string Fill(string page, IReadOnlyList<Scenario> scenarios, Results results)
    {
        var (start, end) = (page.IndexOf(Start, StringComparison.Ordinal), page.IndexOf(End, StringComparison.Ordinal));
        if (start < 0 || end < start)
        {
            throw new InvalidDataException($"The page needs the line {Start} and, after it, {End}.");
        }

        var sections = scenarios.GroupBy(scenario => scenario.Topic).SelectMany(topic => Topic(topic, results));
        string[] lines = [Start, "", .. Summary(scenarios, results), .. sections];
        return page[..start] + string.Join('\n', lines) + "\n" + page[end..];
    }

    /// <summary>The cells of a row from the figure's name on.</summary>
    public static string Cells(Figure figure, Tally tally) =>
        $"{figure.Name} | {Result(figure, tally)} | {Bias(tally)} | {Losses(tally)}";

    private static IEnumerable<string> Summary(IReadOnlyList<Scenario> scenarios, Results results)
    {
        yield return "| assumptions | scenarios | figures | on target | cautious | weak |";
        yield return "|---|--:|--:|--:|--:|--:|";
        foreach (var group in scenarios.GroupBy(scenario => scenario.Setting.AssumptionsHold))
        {
            var rows = group.SelectMany(results.Of).Where(row => row.Figure.Kind != FigureKind.Detection).ToList();
            var weak = rows.Count(row => row.Figure.IsWeak(row.Tally));
            var cautious = rows.Count(row => row.Figure.IsCautious(row.Tally));
            yield return $"| {Word(group.Key)} | {group.Count()} | {rows.Count} | {rows.Count - weak - cautious} "
                + $"| {cautious} | {weak} |";
        }

        yield return "";
    }

    private static IEnumerable<string> Topic(IGrouping<string, Scenario> topic, Results results) => topic
        .GroupBy(scenario => scenario.Analysis)
        .SelectMany(analysis => Analysis(analysis, results))
        .Prepend($"## {char.ToUpperInvariant(topic.Key[0])}{topic.Key[1..]}\n");

    private static IEnumerable<string> Analysis(IGrouping<string, Scenario> analysis, Results results)
    {
        yield return $"### {analysis.Key}\n";
        yield return "| | data | assumptions | figure | result | bias | samples |";
        yield return "|--:|---|---|---|---|--:|---|";
        foreach (var (index, scenario) in analysis.Index())
        {
            var lead = $"{index + 1} | {scenario.Setting.Data} | {Word(scenario.Setting.AssumptionsHold)}";
            foreach (var (figure, tally) in results.Of(scenario))
            {
                yield return $"| {lead} | {Cells(figure, tally)} |";
                lead = "| |";
            }
        }

        yield return "";
        foreach (var (index, scenario) in analysis.Index().Where(entry => results.IsWeak(entry.Item)))
        {
            yield return $"**Weak in {index + 1}.** {scenario.Setting.Told}\n";
        }
    }

    private static string Word(bool assumptionsHold) => assumptionsHold ? "hold" : "fail";

    private static string Result(Figure figure, Tally tally)
    {
        var share = $"{100 * tally.Share:F1}%";
        var text = figure.Kind switch
        {
            _ when tally.Answered == 0 => "no answer",
            FigureKind.Coverage => $"covers {share}",
            FigureKind.FalseAlarms => $"false alarms {share}",
            FigureKind.Detection => $"notices {share}",
            _ => $"wrong {share}, stated {100 * figure.StatedRisk:F1}%",
        };
        return figure.IsWeak(tally) ? $"**{text}, weak**" : figure.IsCautious(tally) ? $"{text}, cautious" : text;
    }

    private static string Bias(Tally tally) =>
        tally is { MeanError: { } mean, MedianError: { } median } ? $"{Signed(mean)} ({Signed(median)})" : "";

    private static string Signed(double error) => Math.Abs(error) < WildError ? $"{100 * error:+0;−0;0}%" : "wild";

    private static string Losses(Tally tally) => $"{tally.Samples}"
        + (tally.Refused > 0 ? $", {tally.Refused} refused" : "")
        + (tally.Unanswered > 0 ? $", {tally.Unanswered} without" : "");
}
