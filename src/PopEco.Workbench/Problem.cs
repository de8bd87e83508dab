using PopEco.Analyses;
using PopEco.Analyses.Running;
using PopEco.Tables;

namespace PopEco.Workbench;

/// <summary>A failure as the page shows it: beside the field of an option, or at a cell of the table.</summary>
internal sealed record Problem(string Message, string? Option = null, CellPlace? Place = null)
{
    public static Problem Of(Exception error, Analysis? analysis)
    {
        var failure = Failure.Of(error, analysis) ?? Failure.Unexpected(error);
        return new Problem(failure.Message, failure.Option?.Name, failure.Place);
    }
}
