namespace PopEco.Methods.Life;

/// <summary>
/// How fast a population with a fixed schedule of survival and births increases. Rates are per unit of age. Without
/// offspring R0 is 0 and the other rates are null; only individuals' records give limits.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 5; Birch (1948).</remarks>
public sealed record IncreaseRates
{
    /// <summary>R0 = Σ lx mx, the multiplication in one generation.</summary>
    public Estimate NetReproductiveRate { get; internal init; }

    /// <summary>r, the root of Euler and Lotka's Σ exp(−r x) lx mx = 1.</summary>
    public Estimate IntrinsicRate { get; internal init; }

    /// <summary>λ = exp(r); null also where it overflows.</summary>
    public Estimate Lambda => Exp(IntrinsicRate.Value) is { } value
        ? new Estimate(value, LambdaError, Exp(IntrinsicRate.Lower), Exp(IntrinsicRate.Upper))
        : default;

    /// <summary>T = Σ x lx mx/R0, the mean age of mothers in a cohort.</summary>
    public Estimate GenerationTime { get; internal init; }

    /// <summary>ln R0/r, the time in which the population is multiplied by R0.</summary>
    public Estimate GenerationTimeFromRate { get; internal init; }

    /// <summary>ln R0/T, which is never above r.</summary>
    public double? ApproximateRate => Math.Log(NetReproductiveRate.Value ?? 0) / GenerationTime.Value;

    /// <summary>ln 2/r, if the population grows. The upper limit is null when r may be 0.</summary>
    public Estimate DoublingTime => TimeToDouble(IntrinsicRate.Value, IntrinsicRate.Lower, IntrinsicRate.Upper);

    /// <summary>−ln 2/r, if the population shrinks. The upper limit is null when r may be 0.</summary>
    public Estimate HalvingTime => TimeToDouble(-IntrinsicRate.Value, -IntrinsicRate.Upper, -IntrinsicRate.Lower);

    /// <summary>The births per head, b, once the ages are stable.</summary>
    public double? BirthRate { get; internal init; }

    /// <summary>The deaths per head, b − r.</summary>
    public double? DeathRate => BirthRate - IntrinsicRate.Value;

    /// <summary>The sign of r.</summary>
    public PopulationTrend? Trend => IntrinsicRate.Value switch
    {
        null => null,
        >= EulerLotka.Stationary => PopulationTrend.Increasing,
        <= -EulerLotka.Stationary => PopulationTrend.Decreasing,
        _ => PopulationTrend.Stationary,
    };

    /// <summary>The schedule at every step from birth.</summary>
    public IReadOnlyList<ScheduleRow> Schedule { get; internal init; } = [];

    /// <summary>The rates under each age convention.</summary>
    internal IReadOnlyList<PivotRates> Pivots { get; init; } = [];

    /// <summary>The smallest gap between the ages given; 1 if there is only one age.</summary>
    public double Step { get; internal init; }

    /// <summary>Whether only one age was given, so that the step is an assumption.</summary>
    internal bool IsStepAssumed { get; init; }

    /// <summary>The pivotal age of the youngest age given.</summary>
    internal double FirstAge { get; init; }

    /// <summary>Whether some die before the first age, over a step from birth, at times that are not known.</summary>
    internal bool IsEarlySurvivalInterpolated { get; init; }

    /// <summary>The number of individuals; null for a schedule.</summary>
    public int? Individuals { get; internal init; }

    /// <summary>The individuals with offspring; null for a schedule.</summary>
    internal int? Mothers { get; init; }

    /// <summary>The number of resamples behind the limits.</summary>
    internal int Resamples { get; init; }

    /// <summary>Those without offspring, which count as R0 = 0 and r = −∞.</summary>
    internal int BarrenResamples { get; init; }

    internal double? LambdaError { get; init; }

    /// <summary>The rates of a schedule of lx and mx, in any order of age.</summary>
    /// <exception cref="UnsuitableDataException">Ages repeat or are uneven, lx rises, or no r exists.</exception>
    public static IncreaseRates FromSchedule(IReadOnlyList<ScheduleEntry> schedule, IncreaseSettings? settings = null)
    {
        settings ??= new IncreaseSettings();
        settings.Check();
        return Of(MaternitySchedule.Of(schedule, settings), settings);
    }

    /// <summary>The rates of a reared cohort, with limits from resampling its individuals.</summary>
    /// <exception cref="UnsuitableDataException">An individual's ages repeat or are uneven, or no r exists.</exception>
    public static IncreaseRates FromRecords(IReadOnlyList<OffspringRecord> records, IncreaseSettings? settings = null)
    {
        settings ??= new IncreaseSettings();
        settings.Check();
        var cohort = new RearedCohort(records, settings);
        var mothers = cohort.Mothers();
        var rates = Of(cohort.Schedule(), settings) with { Individuals = cohort.Size, Mothers = mothers?.Mothers ?? 0 };
        return mothers is null || rates.Trend is null || cohort.Size < 2
            ? rates
            : new RateBootstrap(mothers, cohort.Size, rates, settings).WithLimits();
    }

    /// <summary>The multiplication exp(r t) of a stable population over a time; null if it overflows.</summary>
    internal double? GrowthOver(double time) => Exp(IntrinsicRate.Value * time);

    internal static double? Exp(double? power) =>
        power is { } known && Math.Exp(known) is < double.PositiveInfinity and var value ? value : null;

    private static Estimate TimeToDouble(double? rate, double? slowest, double? fastest)
    {
        static double? Time(double? rate) => rate >= EulerLotka.Stationary ? Math.Log(2) / rate : null;

        return Time(rate) is { } time ? new Estimate(time, null, Time(fastest), Time(slowest)) : default;
    }

    private static IncreaseRates Of(MaternitySchedule schedule, IncreaseSettings settings)
    {
        var (steps, maternity) = (schedule.Steps, schedule.Maternity);
        PivotRates Under(AgePivot pivot)
        {
            var equation = new EulerLotka(steps.FirstPivotal(pivot, settings.ImmatureTime), steps.Width);
            return equation.Rate(maternity) is var rate && double.IsFinite(rate)
                ? new() { Pivot = pivot, IntrinsicRate = rate, GenerationTime = equation.Moments(maternity).MeanAge }
                : new() { Pivot = pivot };
        }

        PivotRates[] pivots = [Under(AgePivot.Start), Under(AgePivot.Middle), Under(AgePivot.End)];
        var (chosen, netRate) = (pivots[(int)settings.Pivot], maternity.Sum());
        if (netRate > 0 && chosen.IntrinsicRate is null)
        {
            throw new UnsuitableDataException(
                $"The newborn would have {maternity[0]:G4} offspring each at age 0, and no rate of increase fits "
                + "that. If the ages are the starts of intervals, let the pivot be their middle or end.")
            { Setting = nameof(settings.Pivot) };
        }

        var firstAge = steps.FirstPivotal(settings.Pivot, settings.ImmatureTime);
        var rates = new IncreaseRates
        {
            NetReproductiveRate = new Estimate(netRate),
            Schedule = schedule.Rows(firstAge, chosen.IntrinsicRate),
            Pivots = pivots,
            Step = steps.Width,
            IsStepAssumed = steps.Count == 1,
            FirstAge = firstAge,
            IsEarlySurvivalInterpolated = firstAge > steps.Width + AgeClasses.Tolerance && schedule.Survivors[0] < 1,
        };
        return chosen is not { IntrinsicRate: { } r, GenerationTime: { } meanAge } ? rates : rates with
        {
            IntrinsicRate = new Estimate(r),
            GenerationTime = new Estimate(meanAge),
            GenerationTimeFromRate = new Estimate(EulerLotka.GenerationTimeOf(r, netRate, meanAge)),
            BirthRate = schedule.BirthRate(firstAge, r),
        };
    }
}
