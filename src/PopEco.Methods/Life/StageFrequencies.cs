using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>How the numbers entering the stages are found from the areas under their curves.</summary>
public enum StageMethod
{
    /// <summary>From the stages' durations, with one death rate for each pair of successive stages.</summary>
    KnownDurations,

    /// <summary>With one death rate throughout, and a last stage that is counted until it dies.</summary>
    KiritaniNakasujiManly,
}

/// <summary>How many entered and survived each stage, from repeated counts of stages that overlap in time.</summary>
/// <remarks>
/// Kiritani and Nakasuji (1967) and Manly (1976). The form for known durations is derived from their model by this
/// project. Limits come from leaving out one sampling unit at a time, and omit any error in the durations.
/// </remarks>
public sealed record StageFrequencies
{
    private const int FewestUnits = 3;
    private const double NegligibleTail = 0.1;

    /// <summary>The method, which follows from whether durations were given.</summary>
    public StageMethod Method { get; internal init; }

    /// <summary>Every stage, in order of development.</summary>
    public IReadOnlyList<StageEstimates> Stages { get; internal init; } = [];

    /// <summary>The censuses, in order of time.</summary>
    public IReadOnlyList<CensusMeans> Censuses { get; internal init; } = [];

    /// <summary>The share of those entering the first counted stage that enter the last, cut at 1.</summary>
    public Estimate TotalSurvival { get; internal init; }

    /// <summary>The classical method's death rate θ; null with known durations, or if the curves give none.</summary>
    public double? MortalityRate { get; internal init; }

    /// <summary>The number of named sampling units.</summary>
    internal int Units { get; init; }

    /// <summary>Whether there are enough of them, three, for limits.</summary>
    internal bool IsReplicated => Units >= FewestUnits;

    /// <summary>The time from the first census to the last.</summary>
    internal double Period => Censuses[^1].Time - Censuses[0].Time;

    /// <summary>The mean time between censuses.</summary>
    internal double MeanGap => Period / (Censuses.Count - 1);

    /// <summary>Estimates from counts in any order. Those of one census are averaged.</summary>
    /// <exception cref="UnsuitableDataException">
    /// Censuses or stages are too few, a unit or the weather has a gap, or an uncounted stage has no duration.
    /// </exception>
    public static StageFrequencies Of(IReadOnlyList<StageCounts> counts, StageSettings? settings = null)
    {
        settings ??= new StageSettings();
        Require.Level(settings.Level);
        var series = new CensusSeries(counts, settings);
        CheckDurations(series, settings.Durations);
        StageFlow Flow(double[][] means) => StageFlow.Of(series.Times, means, series.Counted, settings.Durations);

        var curves = series.Curves();
        var units = series.Units.Length < FewestUnits ? [] : series.Units;
        var flows = new Flows(Flow(curves), Array.ConvertAll(units, unit => Flow(series.Curves(unit))), settings.Level);
        int[] places = [.. Enumerable.Range(0, series.Stages).Select(stage => Array.IndexOf(series.Counted, stage))];
        return new StageFrequencies
        {
            Method = settings.Durations is null ? StageMethod.KiritaniNakasujiManly : StageMethod.KnownDurations,
            Stages =
            [
                .. places.Select((place, stage) => place < 0
                    ? new StageEstimates { Duration = settings.Durations?[stage] }
                    : flows.Stage(place, curves[place], settings.Durations?[stage])),
            ],
            Censuses =
            [
                .. series.Times.Select((time, census) => new CensusMeans
                {
                    Date = series.Dates.Length > 0 ? series.Dates[census] : null,
                    Time = time,
                    Counts = Array.ConvertAll(places, place => place < 0 ? null : (double?)curves[place][census]),
                }),
            ],
            TotalSurvival = flows.Survival(0, curves.Length - 1),
            MortalityRate = flows.All.MortalityRate,
            Units = series.Units.Length,
        };
    }

    private static void CheckDurations(CensusSeries series, IReadOnlyList<double>? durations)
    {
        if (durations is null && series.Counted.Length < series.Stages)
        {
            throw new UnsuitableDataException(
                $"Stage {Enumerable.Range(0, series.Stages).Except(series.Counted).First() + 1} was not counted, "
                + "which can be bridged only when the durations of all stages are known.")
            { Setting = nameof(durations) };
        }

        Require.SameLength(series.Stages, durations?.Count ?? series.Stages, nameof(durations));
        foreach (var duration in durations ?? [])
        {
            Require.Positive(duration, nameof(durations));
        }
    }

    /// <summary>The flow from all units, and without each of them.</summary>
    private sealed record Flows(StageFlow All, StageFlow[] LeftOut, double Level)
    {
        public StageEstimates Stage(int place, double[] curve, double? duration)
        {
            var isLast = place == All.Areas.Length - 1;
            var killingPower = isLast ? null : All.KillingPower(place, place + 1);
            return new StageEstimates
            {
                Duration = duration ?? killingPower * Math.Log(10) / All.MortalityRate,
                Area = All.Areas[place],
                Entering = WithLimits(flow => flow.Entering[place]),
                Survival = isLast ? default : Survival(place, place + 1),
                KillingPower = killingPower,
                IsCurveIncomplete = Math.Max(curve[0], curve[^1]) > NegligibleTail * curve.Max(),
            };
        }

        public Estimate Survival(int from, int to)
        {
            var ratio = WithLimits(flow => flow.KillingPower(from, to) is { } k ? Math.Pow(10, -k) : null);
            return All.DiesOut(from, to) ? new Estimate(0)
                : ratio.Value is { } value
                    ? new Estimate(Math.Min(1, value), null, ratio.Lower, ratio.Upper).WithLimitsWithin(0, 1)
                : default;
        }

        /// <summary>A positive quantity with jackknife limits on its logarithm.</summary>
        private Estimate WithLimits(Func<StageFlow, double?> quantity)
        {
            var error = Jackknife.StandardError(Array.ConvertAll(LeftOut, flow => Math.Log(quantity(flow) ?? 0)));
            return (quantity(All), error) is ({ } value and > 0, { } logError)
                ? Intervals.OnLogScale(value, logError, LeftOut.Length - 1, Level)
                : new Estimate(quantity(All));
        }
    }
}
