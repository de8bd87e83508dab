using PopEco.Validation.Scenarios;

namespace PopEco.Validation;

/// <summary>Measures the scenarios that are picked, and brings the manual's page up to date.</summary>
internal static class Program
{
    public const string PagePath = "docs/validation.md", ResultsPath = "validation/results.tsv";

    private const string OnlyNew = "--new", Trial = "--try";
    private const int TrialSamples = 20;

    private const string Usage = $"""
        From the root of the checkout:
          dotnet run -c Release --project validation/PopEco.Validation -- [WORD...] [{OnlyNew}] [{Trial}]

          WORD    a topic, the second word of an analysis, or its whole name in quotes; all by default
          {OnlyNew}   only scenarios that have no results yet
          {Trial}   a few samples each, to see the cost; nothing is written
        """;

    private static int Main(string[] arguments)
    {
        var words = arguments.Except([OnlyNew, Trial]).ToList();
        if (!File.Exists(PagePath) || words.Exists(word => !AllScenarios.List.Any(item => Matches(item, word))))
        {
            Console.Error.WriteLine(Usage);
            return 2;
        }

        var results = Results.Parse(File.Exists(ResultsPath) ? File.ReadAllText(ResultsPath) : "");
        var picked = AllScenarios.List
            .Where(scenario => words.Count == 0 || words.Exists(word => Matches(scenario, word)))
            .Where(scenario => !(arguments.Contains(OnlyNew) && results.Has(scenario)))
            .ToList();
        if (arguments.Contains(Trial))
        {
            picked.ForEach(scenario => Measure(scenario, TrialSamples));
            return 0;
        }

        foreach (var scenario in picked)
        {
            results.Record(scenario, Measure(scenario, scenario.Samples));
            File.WriteAllText(ResultsPath, results.Format(AllScenarios.List));
        }

        // Read back, so that the page is made of the figures as they were saved.
        var saved = Results.Parse(results.Format(AllScenarios.List));
        File.WriteAllText(PagePath, Page.Fill(File.ReadAllText(PagePath), AllScenarios.List, saved));
        return 0;
    }

    private static bool Matches(Scenario scenario, string word) =>
        scenario.Analysis == word || scenario.Analysis.Split(' ').Contains(word);

    private static Tally[] Measure(Scenario scenario, int samples)
    {
        Console.Write(scenario);
        var before = Environment.CpuUsage.TotalTime;
        var tallies = scenario.Run(samples);
        var cost = (Environment.CpuUsage.TotalTime - before) * scenario.Samples / samples;
        Console.WriteLine($" [{cost.TotalSeconds:F0} CPU s in full]");
        foreach (var (figure, tally) in scenario.Figures.Zip(tallies))
        {
            Console.WriteLine($"    {Page.Cells(figure, tally)}");
        }

        return tallies;
    }
}
