namespace PopEco.Tests.Analyses.Abundance;

public class PassageAnalysisTests
{
    private const string Watches = "entries,speed\n40,1\n50,\n,2\n";

    [Theory]
    [InlineData("", 36.44444444, 26.70344724, 49.47902318)]
    [InlineData("--speed speed", 36.61782583, 29.53734425, 45.31965252)]
    [InlineData("--mean-speed 2", 44.72406208, 39.84622114, 50.18903731)]
    public void The_simulated_ants_agree_with_R(string options, double density, double lower, double upper)
    {
        var result = Popeco.Result($"abundance passage --example {options}");

        Near.Equal(density, result.Estimate("density"));
        Near.Equal(lower, result.Estimate("density", "lower"));
        Near.Equal(upper, result.Estimate("density", "upper"));
    }

    [Theory]
    [InlineData("--side 4", "")]
    [InlineData("--side 4 --empty-as-zero", "")]
    [InlineData("--mean-stay 2 --frame-area 3", "fixed-stay")]
    [InlineData("--mean-stay 2", "relative-only fixed-stay")]
    public void A_row_with_only_a_timed_animal_is_neither_a_watch_nor_missing(string options, string codes)
    {
        var result = Popeco.Result($"abundance passage - {options}", Watches);

        Near.Equal(45, result.Estimate("entry_rate"));
        Assert.Equal(codes, string.Join(' ', result.Warnings));
    }

    [Fact]
    public void A_watch_without_its_entries_is_missing_but_its_timed_animal_counts()
    {
        var result = Popeco.Result("abundance passage - --side 1", "entries,duration,stay\n8,2,1\n,2,3\n");

        Near.Equal(8, result.Estimate("per_frame"));
        Assert.Contains("row 3", result.Warning("missing-values"));
    }

    [Fact]
    public void Without_stays_there_is_only_a_rate()
    {
        var result = Popeco.Result("abundance passage - --side 1", "entries\n0\n0\n");

        Assert.Null(result.Estimate("density"));
        Assert.Equal(["relative-only", "none-found", "poisson-interval"], result.Warnings);
    }

    [Theory]
    [InlineData("", "--side")]
    [InlineData("--frame-area 4", "--perimeter")]
    [InlineData("--frame-area 100 --perimeter 30", "too short")]
    [InlineData("--side 2 --frame-area 4", "together")]
    [InlineData("--side 2 --speed speed --mean-stay 1", "together")]
    public void A_frame_or_timing_that_cannot_serve_is_a_wrong_command(string options, string word) =>
        Popeco.Run($"abundance passage - {options}", Watches).Refused(2, word);

    [Fact]
    public void A_stay_of_zero_is_refused() =>
        Popeco.Run("abundance passage -", "entries,stay\n3,1\n4,0\n").Refused(1, "row 3", "stay");
}
