using System.Text;
using PopEco.Analyses;
using PopEco.Analyses.Running;

namespace PopEco.Tests.Analyses;

public class DegenerateInputTests
{
    private const string TableName = "degenerate.csv";

    /// <summary>Only there to turn a hang into a failure.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static IEnumerable<TheoryDataRow<string>> Names => EveryAnalysis.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_degenerate_input_gives_a_sound_result_or_a_clear_refusal(string name)
    {
        var analysis = EveryAnalysis.Named(name);
        var faults = new List<string>();
        foreach (var input in Degenerates.Of(analysis))
        {
            try
            {
                await Task.Run(() => RunOrRefuse(analysis, input)).WaitAsync(Patience);
            }
            catch (Exception fault)
            {
                var where = fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("/src/PopEco."))?.Trim();
                faults.Add($"{input.Change}: {string.Join(' ', fault.Message.Split('\n').TakeLast(3))} {where}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static void RunOrRefuse(Analysis analysis, Degenerate input)
    {
        byte[] Open(string file) =>
            file == TableName ? Encoding.UTF8.GetBytes(input.Table ?? "") : ExampleFiles.Read(file);

        try
        {
            var request = new Request(analysis, input.Options, Open) { File = input.Table is null ? null : TableName };
            EveryAnalysis.AssertSound(analysis, Runner.Run(request));
        }
        catch (Exception error) when (Failure.Of(error, analysis) is { } refusal)
        {
            Assert.DoesNotContain("NaN", refusal.Message);
        }
    }
}
