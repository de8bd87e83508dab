using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;

namespace PopEco.Cli;

internal sealed class InspectCommand : Utility
{
    public override string Name => "inspect";

    public override string Operand => "FILE";

    public override string Purpose => "Show how a file is read, and which analyses fit it";

    public override IReadOnlyList<Option> Options =>
        [.. CommonOptions.Reading, .. OutputPlan.Options.Where(option => option.Name != "chart")];

    protected override void Run(string operand, ParsedWords parsed, Terminal terminal)
    {
        var outputs = new OutputPlan(
            new Arguments(parsed.Among(OutputPlan.Options), hasFile: true), terminal, Inspection.TableKeys, []);
        var reading = new Arguments(parsed.Among(CommonOptions.Reading), hasFile: true);
        using var progress = new ProgressLine(terminal);
        outputs.Write(Inspection.Of(outputs.ReadInput(operand), operand, reading, terminal.Stop), progress);
    }
}
