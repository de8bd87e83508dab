using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The words and tables of <see cref="LogisticAnalysis"/>.</summary>
internal sealed class LogisticReport(
    LogisticGrowth growth, (double Time, Estimate Count)[] forecast, SeriesNames names, ResultBuilder result)
{
    private static readonly TableSpec Fit = new("fit", "Counts and fitted curves", TableUse.Detail);
    private static readonly TableSpec Diagram = new("diagram", "Difference diagram", TableUse.Detail);
    private static readonly TableSpec Forecast = new("forecast", "Forecast");

    public static TableSpec[] Tables => [Fit, Diagram, Forecast];

    public void Add()
    {
        result.Answer = Answer();
        result.Finding("growth", "Growth", growth.Form);
        AddEstimates();
        result.Test("levelling", "No levelling-off (exponential)", growth.Levelling);
        result.Test("curvature", "Logistic shape", growth.Curvature);
        AddTables();
        WarnOfTheCurve();
        WarnOfGaps();
        result.Note(
            "All scatter is taken as counting error round one fixed curve. If the population itself fluctuates, the "
            + "intervals are too narrow, and the residuals seldom show it. The forecast assumes that r and K stay as "
            + "they were.");
        result.Note(
            "Morisita's diagram is a check by eye. The later count is on both its axes, so it has no intervals.");
        if (names.DayZero is { } first)
        {
            result.Note($"Times are days from {first:yyyy-MM-dd}.");
        }

        result.Methods =
            "The logistic equation dN/dt = (r − hN) N, with K = r/h, and its exponential limit h = 0 were fitted to "
            + $"the counts {CurveFitting.Method(growth.Quality.Error, result.Level)} The shape was checked by a score "
            + "test against the θ-logistic and by the difference diagram of Morisita (1965).";
    }

    private string Answer()
    {
        var rate = result.Describe(growth.IntrinsicRate, names.PerUnit);
        var trend = result.Describe(growth.ExponentialRate, names.PerUnit);
        var direction = growth.ExponentialRate.Value > 0 ? "rise" : "fall";
        var counts = growth.Quality.ZerosLeftOut.Count > 0 ? "Without their zeros, the counts" : "The counts";
        return growth.Form switch
        {
            GrowthForm.NoTrend => $"{counts} show no trend: their exponential rate is {trend}.",
            GrowthForm.Exponential =>
                $"{counts} {direction} exponentially, with a rate of {trend} and no sign yet of levelling off."
                + (growth.Capacity.Lower > 0 ? $" Any capacity is at least {Show.Number(growth.Capacity.Lower)}." : ""),
            _ when growth.IsRateUnidentified =>
                $"The population reaches a capacity of K = {result.Describe(growth.Capacity)}, too fast to measure r.",
            _ when growth.Capacity.Value is null =>
                $"{counts} fall ever more slowly, but towards no level above 0: the intrinsic rate r is {rate}.",
            _ => $"The population {(growth.InflectionTime.Value is null ? "falls to" : "levels off at")} a capacity of "
                + $"K = {result.Describe(growth.Capacity)}, with an intrinsic rate of r = {rate}.{Shape()}",
        };
    }

    private string Shape() => growth.Curvature is not { } test ? ""
        : growth.DepartsFromLogistic ? $" But the counts depart from the logistic shape ({Show.P(test.P)})."
        : $" No departure from the logistic shape is shown ({Show.P(test.P)}).";

    private void AddEstimates()
    {
        result.Headline("r", "Intrinsic rate r", growth.IntrinsicRate);
        result.Headline("capacity", "Capacity K", growth.Capacity);
        result.Estimate("h", "Crowding h = r/K", growth.Crowding, Prominence.ProgramsOnly);
        result.Estimate("initial", "Size at the first time, N0", growth.Initial);
        var rival = growth.Form == GrowthForm.Logistic ? Prominence.Ordinary : Prominence.Headline;
        result.Estimate("exponential_r", "Rate if exponential", growth.ExponentialRate, rival);
        result.Estimate("doubling_time", "Doubling time when uncrowded", growth.DoublingTime);
        result.Estimate("max_growth", "Fastest growth, rK/4", growth.MaxGrowth);
        result.Estimate("inflection_time", "Time of fastest growth", growth.InflectionTime);
        result.Estimate("dispersion", "Dispersion φ", growth.Quality.Dispersion, Prominence.ProgramsOnly);
        result.Estimate("autocorrelation", "Autocorrelation of residuals", growth.Autocorrelation);
        result.Estimate("diagram_r", "r by the diagram", growth.Diagram.IntrinsicRate);
        result.Estimate("diagram_capacity", "K by the diagram", growth.Diagram.Capacity);
        result.Estimate("diagram_a", "Diagram's A", growth.Diagram.A, Prominence.ProgramsOnly);
        result.Estimate("diagram_b", "Diagram's B", growth.Diagram.B, Prominence.ProgramsOnly);
        result.Estimate("diagram_r_squared", "R² of the diagram", growth.Diagram.RSquared);
    }

    private void AddTables()
    {
        result.Table(Fit, growth.Counts)
            .Exact("time", names.TimeAxis, count => count.Time)
            .Exact("observed", names.Count, count => count.Observed)
            .Number("logistic", "Logistic", count => count.Logistic)
            .Number("exponential", "Exponential", count => count.Exponential)
            .Number("residual", "Residual", count => count.Residual);
        result.Table(Diagram, growth.Diagram.Pairs)
            .Exact("time", names.TimeAxis, pair => pair.Time)
            .Exact("step", "Step", pair => pair.Step)
            .Number("count", "Count", pair => pair.Count)
            .Number("next_count", "Next count", pair => pair.NextCount)
            .Number("rate", "Increase per head", pair => pair.Rate)
            .Number("fitted", "On the line", pair => pair.Fitted);
        result.Table(Forecast, forecast)
            .Exact("time", names.TimeAxis, item => item.Time)
            .Number("logistic", "Logistic", item => item.Count.Value)
            .Limits("", item => item.Count)
            .Number("exponential", "Exponential", item => growth.ExponentialAt(item.Time))
            .Footnote("The interval is for one new count under the logistic curve.");
    }

    private void WarnOfTheCurve()
    {
        result.WarnIf(
            growth.IsRateUnidentified,
            "not-identified",
            "The best curve jumps to K between two counts, so any large r fits as well as the one shown. Do not quote "
            + "r or what follows from it; count more often while numbers change.");
        result.WarnIf(
            growth.DepartsFromLogistic,
            "not-logistic",
            "The increase per head does not fall in a straight line with density, as the logistic needs. Treat r, K "
            + "and the forecast as rough, and look at the difference diagram.");
        result.WarnIf(
            growth.HasAutocorrelatedResiduals,
            "autocorrelated-residuals",
            "Neighbouring counts stray to the same side of the curve (autocorrelation "
            + $"{Show.Number(growth.Autocorrelation, 2)}), so the intervals are too narrow.");
        result.WarnIf(
            growth.IsCapacityExtrapolated,
            "capacity-extrapolated",
            "No count reaches three quarters of K, which therefore comes from the assumed shape and not from a plateau "
            + "that was seen.");
        result.WarnIf(
            growth.Diagram.HasUnequalSteps,
            "unequal-steps",
            "The counts are unevenly spaced in time. Both fits allow for that; the diagram is drawn for the median "
            + "step.");
    }

    private void WarnOfGaps()
    {
        var diagram = growth.Diagram;
        result.WarnIf(
            growth.Capacity.Value is null,
            "no-capacity",
            growth.IntrinsicRate.Value > 0
                ? "The best curve has no crowding, so there is no K, no time or size of fastest growth, and no test of "
                    + "the shape."
                : "The best curve has no positive r, so there is no K, doubling time, fastest growth or test of the "
                    + "shape.");
        result.WarnIf(
            growth.Capacity.Value is not null && growth.InflectionTime.Value is null,
            "no-inflection",
            "The curve starts at or above K, so it has no time of fastest growth.");
        result.WarnIf(
            diagram.Capacity is null || diagram.RSquared is null,
            "line-undefined",
            diagram.A is null
                ? "The difference diagram has no line: that takes three varied pairs of counts that start above 0."
                : "The line of the difference diagram does not fall from a positive rate, so it gives no K.");
        result.WarnIf(
            growth is { Curvature: null, Capacity.Value: not null, Quality.IsPerfect: false },
            "too-few-to-test",
            "The logistic shape cannot be tested. That takes five or more counts, some of them while numbers change.");
        result.WarnIf(
            forecast.Any(item => item.Count.Value is null || growth.ExponentialAt(item.Time) is null),
            "forecast-undefined",
            "A curve runs to infinity before it reaches one of the times to predict, which is left empty.");
        CurveFitting.WarnOfOpenIntervals(
            result,
            growth.Quality,
            [
                ("r", growth.IntrinsicRate), ("K", growth.Capacity), ("h", growth.Crowding), ("N0", growth.Initial),
                ("the exponential rate", growth.ExponentialRate), ("the doubling time", growth.DoublingTime),
                ("the fastest growth", growth.MaxGrowth), ("the time of fastest growth", growth.InflectionTime),
                .. forecast.Select(item => ($"the forecast for {Show.Exact(item.Time)}", item.Count)),
            ]);
    }
}
