namespace PopEco.Tests.Analyses.Growth;

public class LogisticAnalysisTests
{
    [Fact]
    public void The_US_census_matches_nls_and_confint_in_R()
    {
        var result = Popeco.Result("growth logistic --example --error normal --forecast 2000");

        Near.Equal(315.5446813, result.Estimate("capacity"), 1e-5);
        Near.Equal(30.96965697, result.Estimate("capacity", "se"), 1e-4);
        Near.Equal(413.002195, result.Estimate("capacity", "upper"), 5e-4);
        Near.Equal(0.02169203264, result.Estimate("r", "lower"), 5e-4);
        Near.Equal(42.38321759, result.Test("curvature", "statistic"), 1e-4);
        Near.Equal(262.4478378, result.Estimate("diagram_capacity"));
        Near.Equal(270.7617479, result.Numbers("forecast", "upper")[0], 5e-4);
        Assert.Equal(["not-logistic", "autocorrelated-residuals", "capacity-extrapolated"], result.Warnings);
    }

    [Fact]
    public void Dates_are_days_from_the_first_and_a_forecast_may_be_either()
    {
        var table = "time,count\n2024-02-27,5\n2024-02-28,10\n2024-03-01,40\n2024-03-02,80\n";

        var result = Popeco.Result("growth logistic - --forecast 5,2024-03-04", table);

        Near.All([5, 6], result.Numbers("forecast", "time"), 0);
        Near.All([160, 320], result.Numbers("forecast", "logistic"), 1e-6);
        Assert.Contains("per day", result.Answer);
    }

    [Theory]
    [InlineData("0,2,4,8,16", "exponential", "zero-counts", "perfect-fit", "no-capacity", "line-undefined")]
    [InlineData("10,14,23,33,53,80,125", "exponential", "no-capacity", "open-interval")]
    [InlineData("400,190,140,117,108,102,101", "logistic", "no-inflection")]
    [InlineData("10,41,78,97", "logistic", "too-few-to-test")]
    [InlineData("101,95,108,99,103,96,104", "no-trend", "open-interval")]
    [InlineData("20,104,97,101,99,102", "logistic", "not-identified", "open-interval")]
    public void Each_kind_of_series_is_named_with_its_warnings(string counts, string finding, params string[] warnings)
    {
        var result = Popeco.Result("growth logistic -", Series(counts));

        Assert.Equal(finding, result.Finding("growth"));
        Assert.All(warnings, code => Assert.Contains(code, result.Warnings));
    }

    [Theory]
    [InlineData("", "1,2,4", "4 or more")]
    [InlineData("", "0,1,2,4", "--error")]
    [InlineData("", "3,3,3,3", "equal")]
    [InlineData("", "3,-1,4,5", "row 3")]
    [InlineData("--forecast 2030-01-01", "1,2,4,7", "holds numbers")]
    public void Unusable_series_are_refused(string options, string counts, string words) =>
        Popeco.Run($"growth logistic - {options}", Series(counts)).Refused(1, words);

    [Fact]
    public void The_answer_owns_that_a_fall_to_zero_was_left_out() => Assert.StartsWith(
        "Without their zeros, the counts show no trend",
        Popeco.Result("growth logistic -", Series("101,95,108,99,103,96,104,0,0")).Answer);

    private static string Series(string counts) =>
        "time,count\n" + string.Concat(counts.Split(',').Select((count, time) => $"{time},{count}\n"));
}
