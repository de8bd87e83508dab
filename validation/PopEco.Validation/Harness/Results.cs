namespace PopEco.Validation.Harness;

/// <summary>The tallies behind the published table, kept so that a run need repeat only some scenarios.</summary>
internal sealed class Results
{
    private const string Header =
        "analysis\tdata\tfigure\tsamples\trefused\tanswered\thits\tmean_error\tmedian_error";

    private readonly Dictionary<(string Analysis, string Data, string Figure), Tally> tallies = [];

    public Tally? this[Scenario scenario, Figure figure] => tallies.GetValueOrDefault(KeyOf(scenario, figure));

    public static Results Parse(string text)
    {
        var results = new Results();
        foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1))
        {
            var cells = line.Split('\t');
            int Whole(int column) => int.Parse(cells[column], provider: null);
            double? Error(int column) => double.TryParse(cells[column], out var error) ? error : null;
            results.tallies[(cells[0], cells[1], cells[2])] =
                new Tally(Whole(3), Whole(4), Whole(5), Whole(6), Error(7), Error(8));
        }

        return results;
    }

    public bool Has(Scenario scenario) => scenario.Figures.All(figure => this[scenario, figure] is not null);

    public void Record(Scenario scenario, IEnumerable<Tally> measured)
    {
        foreach (var (figure, tally) in scenario.Figures.Zip(measured))
        {
            tallies[KeyOf(scenario, figure)] = tally;
        }
    }

    /// <summary>The figures of a scenario that have been measured.</summary>
    public IEnumerable<(Figure Figure, Tally Tally)> Of(Scenario scenario)
    {
        foreach (var figure in scenario.Figures)
        {
            if (this[scenario, figure] is { } tally)
            {
                yield return (figure, tally);
            }
        }
    }

    public bool IsWeak(Scenario scenario) => Of(scenario).Any(row => row.Figure.IsWeak(row.Tally));

    /// <summary>Tab-separated text. Tallies of any other scenarios are dropped.</summary>
    public string Format(IEnumerable<Scenario> scenarios)
    {
        var lines =
            from scenario in scenarios
            from row in Of(scenario)
            let tally = row.Tally
            select $"{scenario.Analysis}\t{scenario.Setting.Data}\t{row.Figure.Name}\t"
                + $"{tally.Samples}\t{tally.Refused}\t{tally.Answered}\t{tally.Hits}\t"
                + $"{Text(tally.MeanError)}\t{Text(tally.MedianError)}\n";
        return $"{Header}\n{string.Concat(lines)}";
    }

    private static string Text(double? error) => error is null ? "NA" : $"{error:G4}";

    private static (string, string, string) KeyOf(Scenario scenario, Figure figure) =>
        (scenario.Analysis, scenario.Setting.Data, figure.Name);
}
