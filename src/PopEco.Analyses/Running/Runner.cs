using System.Runtime.ExceptionServices;
using PopEco.Methods.Statistics;

namespace PopEco.Analyses.Running;

/// <summary>
/// Takes a request to its report: checks the options, reads the file, and analyses each group of rows.
/// </summary>
internal static class Runner
{
    public static string Version => typeof(Runner).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Runs a request. <see cref="Failure"/> explains whatever this throws.</summary>
    public static Report Run(Request request)
    {
        var run = new RunState(request, ArgumentCheck.Of(request));
        var matched = run.OpenMain();
        var rows = matched is null
            ? new RowGroups([], [new RowGroup([], null)], [])
            : RowGroups.Of(matched, run.Arguments);
        var results = AnalyseAll(run, matched, rows.Groups);

        List<Warning> ofFiles = [.. run.FileWarnings, .. rows.Warnings];
        var provenance = new Provenance(Version, request.Command, run.Arguments.Get(CommonOptions.Seed), run.Inputs);
        return new Report(
            request.Analysis.Name,
            request.Analysis.Question,
            Array.ConvertAll(results, result => result with { Warnings = [.. ofFiles.Union(result.Warnings)] }),
            provenance)
        {
            GroupColumns = rows.Headers,
            Level = run.Arguments.Level,
            References = request.Analysis.References,
        };
    }

    private static Result[] AnalyseAll(RunState run, MatchedTable? matched, IReadOnlyList<RowGroup> groups)
    {
        var results = new Result[groups.Count];
        var errors = new Exception?[groups.Count];
        var done = 0;
        void AnalyseGroup(int index)
        {
            try
            {
                results[index] = Analyse(run, matched, groups[index], groups.Count == 1 ? run.Request.Progress : null);
            }
            catch (Exception error) when (error is not OperationCanceledException && groups.Count > 1)
            {
                errors[index] = error;
            }

            run.Request.Progress?.Report((double)Interlocked.Increment(ref done) / groups.Count);
        }

        Cores.For(groups.Count, AnalyseGroup, run.Request.CancellationToken);

        // The earliest group's error is the one reported, whichever core met it first.
        var fatal = errors.FirstOrDefault(error => error is not (null or UnsuitableDataException));
        if (fatal is not null)
        {
            ExceptionDispatchInfo.Throw(fatal);
        }

        return WithRefusals(results, errors, groups, run.Request.Analysis);
    }

    private static Result[] WithRefusals(
        Result[] results, Exception?[] errors, IReadOnlyList<RowGroup> groups, Analysis analysis)
    {
        if (errors is [UnsuitableDataException first, ..] && Array.TrueForAll(errors, error => error is not null))
        {
            throw Refusals.Prefixed($"No group could be analysed. In {string.Join(", ", groups[0].Labels)}: ", first);
        }

        for (var index = 0; index < results.Length; index++)
        {
            if (errors[index] is UnsuitableDataException refusal)
            {
                var warning = new Warning("not-analysed", Failure.Of(refusal, analysis).Message);
                results[index] = new Result { Group = groups[index].Labels, Warnings = [warning] };
            }
        }

        return results;
    }

    private static Result Analyse(RunState run, MatchedTable? matched, RowGroup group, IProgress<double>? progress)
    {
        var result = new ResultBuilder(run.Arguments.Level);
        var rows = matched is null ? null : new Rows(matched, group.Rows, result);
        run.Request.Analysis.Run(new Input(run, rows, result, progress), result);
        return result.Build() with { Group = group.Labels };
    }
}
