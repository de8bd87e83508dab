using System.Runtime.CompilerServices;
using System.Text.Json;
using PopEco.Analyses.Running;
using PopEco.Reports;
using PopEco.Reports.Writers;

namespace PopEco.Workbench;

/// <summary>A line of the answer to a run: progress while it lasts, then the report or a problem.</summary>
internal sealed record RunNews(
    double? Progress = null, string? Html = null, string? Command = null, Problem? Problem = null);

/// <summary>Asks for a job's report, or a table or chart of it, as a file.</summary>
internal sealed record OutputRequest(Job Job, Output Output);

/// <summary>Runs jobs. The latest report is kept, so that its downloads need not work it out again.</summary>
internal sealed class Runs(Uploads uploads)
{
    private static readonly TimeSpan NewsInterval = TimeSpan.FromMilliseconds(250);

    private Finished? latest;

    public async IAsyncEnumerable<RunNews> RunAsync(
        Job job, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var progress = new LatestProgress();
        var work = OnOwnThread(() => Describe(job, progress, cancellationToken));
        while (await Task.WhenAny(work, Task.Delay(NewsInterval, cancellationToken)) != work)
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return new RunNews(progress.Share);
        }

        yield return await work;
    }

    public Task<MemoryStream> WriteAsync(OutputRequest request, CancellationToken cancellationToken) =>
        OnOwnThread(() =>
        {
            var content = new MemoryStream();
            (request.Output with { IsFile = true }).Write(ReportOf(request.Job, null, cancellationToken), content);
            return content;
        });

    /// <summary>Long work stays off the pool's threads, which the next request needs.</summary>
    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private RunNews Describe(Job job, IProgress<double> progress, CancellationToken cancellationToken)
    {
        try
        {
            var report = ReportOf(job, progress, cancellationToken);
            cancellationToken.ThrowIfCancellationRequested();
            return new RunNews(Html: HtmlWriter.Body(report), Command: report.Provenance.Command);
        }
        catch (Exception error)
        {
            return new RunNews(Problem: Problem.Of(error, job.FindAnalysis()));
        }
    }

    private Report ReportOf(Job job, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var key = JsonSerializer.Serialize(job);
        if (Volatile.Read(ref latest) is var (knownKey, known) && knownKey == key)
        {
            return known;
        }

        // A report draws its charts later, when this request's token may long have been cancelled.
        var whileRunning = new CancellationTokenSource();
        using var link = cancellationToken.Register(whileRunning.Cancel);
        var report = Runner.Run(
            job.ToRequest(uploads) with { Progress = progress, CancellationToken = whileRunning.Token });
        link.Dispose();
        whileRunning.Token.ThrowIfCancellationRequested();
        Volatile.Write(ref latest, new Finished(key, report));
        return report;
    }

    private sealed record Finished(string Job, Report Report);

    private sealed class LatestProgress : IProgress<double>
    {
        private double share;

        public double Share => Volatile.Read(ref share);

        public void Report(double value) => Volatile.Write(ref share, value);
    }
}
