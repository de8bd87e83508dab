namespace PopEco.Methods.Life;

/// <summary>Counts gathered by census and sampling unit, on a scale of time.</summary>
internal sealed class CensusSeries
{
    private const int FewestCensuses = 3;
    private const int FewestStages = 2;

    private readonly Census[] censuses;

    public CensusSeries(IReadOnlyList<StageCounts> rows, StageSettings settings)
    {
        var groups = rows.GroupBy(row => (row.Date, row.Time)).OrderBy(census => census.Key).ToList();
        if (groups.Count < FewestCensuses)
        {
            throw new UnsuitableDataException(
                $"At least {FewestCensuses} censuses at different times are needed; these data have {groups.Count}.");
        }

        Stages = rows[0].Counts.Count;
        Counted = [.. Enumerable.Range(0, Stages).Where(stage => rows[0].Counts[stage] is not null)];
        Check(rows);
        if (Counted.Length < FewestStages)
        {
            throw new UnsuitableDataException(
                $"At least {FewestStages} counted stages are needed; these data have {Counted.Length}.");
        }

        Units = [.. rows.Select(row => row.Unit).OfType<string>().Distinct()];
        censuses = [.. groups.Select(Gather)];
        Dates = [.. groups.Select(census => census.Key.Date).OfType<DateTime>()];
        Times = TimesOf([.. groups.Select(census => census.Key.Time).OfType<double>()], settings);
    }

    public int Stages { get; }

    /// <summary>The stages that were counted.</summary>
    public int[] Counted { get; }

    public string[] Units { get; }

    /// <summary>Empty when times were given.</summary>
    public DateTime[] Dates { get; }

    public double[] Times { get; }

    /// <summary>Each counted stage's mean at each census, over all units or without one.</summary>
    public double[][] Curves(string? without = null) =>
        [.. Counted.Select((_, stage) => Array.ConvertAll(censuses, census => census.Mean(stage, without)))];

    private void Check(IReadOnlyList<StageCounts> rows)
    {
        foreach (var row in rows)
        {
            Require.Finite(row.Time ?? 0, nameof(rows));
            Require.SameLength(Stages, row.Counts.Count, nameof(rows));
            var isAlike = row.Date.HasValue == rows[0].Date.HasValue && row.Unit is null == rows[0].Unit is null;
            for (var stage = 0; stage < Stages; stage++)
            {
                Require.NonNegative(row.Counts[stage] ?? 0, nameof(rows));
                isAlike &= row.Counts[stage].HasValue == rows[0].Counts[stage].HasValue;
            }

            if (!isAlike)
            {
                throw new ArgumentException("All rows or none must have a date, a unit, and each stage.", nameof(rows));
            }
        }
    }

    private Census Gather(IGrouping<(DateTime? Date, double? Time), StageCounts> rows)
    {
        var byUnit = rows.GroupBy(row => row.Unit ?? "").ToDictionary(
            unit => unit.Key,
            unit => new Tally(
                unit.Count(), Array.ConvertAll(Counted, stage => unit.Sum(row => row.Counts[stage] ?? 0))));
        if (Array.Find(Units, unit => !byUnit.ContainsKey(unit)) is { } absent)
        {
            var when = rows.Key.Date is { } date ? $"of {Weather.Text(date)}" : $"at time {rows.Key.Time}";
            throw new UnsuitableDataException(
                $"The unit {absent} has no complete row in the census {when}. Every unit must be counted at every "
                + "census; if other units are drawn each time, number them from 1 each time.");
        }

        // Summed from the units' own sums, so that taking away the only unit with a stage leaves exactly 0.
        double[] sums = [.. Counted.Select((_, stage) => byUnit.Values.Sum(unit => unit.Sums[stage]))];
        return new Census(new Tally(rows.Count(), sums), byUnit);
    }

    private double[] TimesOf(double[] given, StageSettings settings)
    {
        if (settings.Weather is not { } weather)
        {
            return Dates.Length == 0 ? given : Array.ConvertAll(Dates, date => (date - Dates[0]).TotalDays);
        }

        if (Dates.Length == 0 || settings.DevelopmentalZero is not { } zero)
        {
            throw new ArgumentException("The weather needs dated counts and a developmental zero.", nameof(settings));
        }

        var times = weather.DegreeDaysAt(Dates, zero, settings.MaxTemperature);
        return times[^1] > 0 ? times : throw new UnsuitableDataException(
            $"It was never warmer than the developmental zero, {zero}, between the censuses, so no degree-days "
            + "passed. Check that the zero and the weather are in the same unit.");
    }

    private sealed record Tally(int Rows, double[] Sums);

    private sealed record Census(Tally All, Dictionary<string, Tally> ByUnit)
    {
        public double Mean(int stage, string? without) => without is null
            ? All.Sums[stage] / All.Rows
            : (All.Sums[stage] - ByUnit[without].Sums[stage]) / (All.Rows - ByUnit[without].Rows);
    }
}
