using PopEco.Analyses.Running;

namespace PopEco.Analyses;

/// <summary>What an analysis works on: the options, and one group's rows.</summary>
internal sealed class Input : Arguments
{
    private readonly RunState run;
    private readonly Rows? rows;
    private readonly ResultBuilder result;

    public Input(RunState run, Rows? rows, ResultBuilder result, IProgress<double>? progress)
        : base(run.Arguments)
    {
        (this.run, this.rows, this.result) = (run, rows, result);
        Resampling = new Resampling
        {
            Count = Find(CommonOptions.Resamples),
            Seed = Get(CommonOptions.Seed),
            Progress = progress,
            CancellationToken = run.Request.CancellationToken,
        };
    }

    public Rows Rows => rows ?? throw new InvalidOperationException("This run has no file.");

    /// <summary>The seed and the number of resamples, and the progress and cancellation of any long work.</summary>
    public Resampling Resampling { get; }

    /// <summary>The rows of a second file, whose columns are found by their headers.</summary>
    public Rows Open(FileOption option) => run.Open(option).AllRows(result);

    /// <summary>Something that all groups need, worked out once. Its type is its key.</summary>
    public T Shared<T>(Func<T> compute)
        where T : class => run.Shared(compute);
}
