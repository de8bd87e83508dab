namespace PopEco.Methods.Life;

/// <summary>A record of temperatures, from which degree-days are summed.</summary>
public sealed class Weather
{
    private static readonly TimeSpan LongestReading = TimeSpan.FromHours(6);

    private readonly Spell[] spells;

    private Weather(Spell[] spells, bool isDaily) => (this.spells, IsDaily) = (spells, isDaily);

    /// <summary>Whether the record is of daily extremes, and not of readings.</summary>
    internal bool IsDaily { get; }

    /// <summary>Each day's extremes, between which the temperature is taken to follow one sine wave.</summary>
    /// <exception cref="UnsuitableDataException">A day is repeated, or its minimum is above its maximum.</exception>
    public static Weather FromDailyExtremes(IReadOnlyList<(DateTime Date, double Min, double Max)> days) =>
        new(InOrder([.. days.Select(day => new Spell(day.Date.Date, day.Min, day.Max))]), isDaily: true);

    /// <summary>Readings at most six hours apart, each of which holds until the next.</summary>
    /// <exception cref="UnsuitableDataException">A time is repeated.</exception>
    public static Weather FromReadings(IReadOnlyList<(DateTime Time, double Temperature)> readings) =>
        new(InOrder([.. readings.Select(at => new Spell(at.Time, at.Temperature, at.Temperature))]), isDaily: false);

    /// <summary>The degree-days from the first of some moments to each of them.</summary>
    /// <param name="moments">The moments, earliest first.</param>
    /// <param name="developmentalZero">The temperature below which nothing is added.</param>
    /// <param name="maxTemperature">The temperature above which no more is added; null for none.</param>
    /// <exception cref="UnsuitableDataException">The record has a gap in the period.</exception>
    public double[] DegreeDaysAt(
        IReadOnlyList<DateTime> moments,
        double developmentalZero,
        double? maxTemperature = null)
    {
        Require.Finite(developmentalZero);
        Require.That(
            !(maxTemperature <= developmentalZero), maxTemperature ?? 0, "lie above the zero", nameof(maxTemperature));
        var totals = new double[moments.Count];
        var spell = -1;
        for (var i = 1; i < totals.Length; i++)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(moments[i], moments[i - 1], nameof(moments));
            totals[i] = totals[i - 1];
            for (var now = moments[i - 1]; now < moments[i];)
            {
                while (spell + 1 < spells.Length && spells[spell + 1].Start <= now)
                {
                    spell++;
                }

                var length = TimeCovered(spell, now, moments[i]);
                var tooHot = maxTemperature is { } cutoff ? spells[spell].Excess(cutoff) : 0;
                totals[i] += Math.Max(0, spells[spell].Excess(developmentalZero) - tooHot) * length.TotalDays;
                now += length;
            }
        }

        return totals;
    }

    /// <summary>A moment in ISO form, without its clock time at midnight.</summary>
    internal static string Text(DateTime moment) => moment.TimeOfDay == TimeSpan.Zero
        ? FormattableString.Invariant($"{moment:yyyy-MM-dd}")
        : moment.Second == 0
            ? FormattableString.Invariant($"{moment:yyyy-MM-dd HH:mm}")
            : FormattableString.Invariant($"{moment:yyyy-MM-dd HH:mm:ss}");

    private static Spell[] InOrder(Spell[] spells)
    {
        var starts = new HashSet<DateTime>();
        foreach (var (index, (start, min, max)) in spells.Index())
        {
            Require.Finite(max - min, "temperature");
            if (min > max || !starts.Add(start))
            {
                throw new UnsuitableDataException(min > max
                    ? $"On {Text(start)} the min, {min}, is above the max, {max}. Correct them."
                    : $"The weather has {Text(start)} twice. Keep one row for each day, or each date and clock time.")
                { Index = index };
            }
        }

        return [.. spells.OrderBy(spell => spell.Start)];
    }

    /// <summary>For how long from now, at most until an end, the latest spell to have started holds.</summary>
    private TimeSpan TimeCovered(int spell, DateTime now, DateTime end)
    {
        if (spell < 0)
        {
            throw Gap(now);
        }

        var start = spells[spell].Start;
        var holdsFor = IsDaily ? TimeSpan.FromDays(1) : LongestReading;
        var next = spell + 1 < spells.Length ? spells[spell + 1].Start : DateTime.MaxValue;
        var until = next < end ? next : end;
        return until - start <= holdsFor ? until - now : throw Gap(now - start > holdsFor ? now : start + holdsFor);
    }

    private UnsuitableDataException Gap(DateTime moment) => new(IsDaily
        ? $"The weather has no temperatures for {Text(moment.Date)}, a day within the censuses. Fill it in."
        : $"The weather has a gap on {Text(moment.Date)}: readings must cover the censuses, at most "
            + $"{LongestReading.TotalHours} hours apart. Fill it in.");

    /// <summary>A day's wave of temperature, or a reading, whose two extremes are equal.</summary>
    private readonly record struct Spell(DateTime Start, double Min, double Max)
    {
        /// <summary>The mean excess of the wave over a threshold (Baskerville and Emin 1969).</summary>
        public double Excess(double threshold)
        {
            var (mean, amplitude) = ((Min + Max) / 2, (Max - Min) / 2);
            if (Min >= threshold || Max <= threshold)
            {
                return Math.Max(0, mean - threshold);
            }

            var phase = Math.Asin(Math.Clamp((threshold - mean) / amplitude, -1, 1));
            return ((mean - threshold) * (Math.PI / 2 - phase) + amplitude * Math.Cos(phase)) / Math.PI;
        }
    }
}
