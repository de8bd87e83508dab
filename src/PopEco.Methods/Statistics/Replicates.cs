namespace PopEco.Methods.Statistics;

/// <summary>
/// The one loop of every bootstrap and simulation. Replicate i always draws from stream i of the seed, so its result
/// does not depend on which core runs it.
/// </summary>
internal sealed class Replicates
{
    private const int Batches = 200;

    private readonly Resampling resampling;

    public Replicates(Resampling? resampling, int defaultCount)
    {
        this.resampling = resampling ?? new Resampling();
        Count = this.resampling.Count ?? defaultCount;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Count, nameof(resampling));
    }

    public int Count { get; }

    /// <summary>The result of each replicate, in order.</summary>
    public T[] Collect<T>(Func<SeededRandom, T> draw) => Collect(() => 0, (random, _) => draw(random));

    /// <summary>The result of each replicate, in order. Each core gets a workspace of its own to reuse.</summary>
    public T[] Collect<TWorkspace, T>(Func<TWorkspace> newWorkspace, Func<SeededRandom, TWorkspace, T> draw)
    {
        var results = new T[Count];
        Run(newWorkspace, (replicate, random, workspace) => results[replicate] = draw(random, workspace));
        return results;
    }

    /// <summary>
    /// Runs every replicate and returns the cores' workspaces. Only whole-number tallies may be kept in those: a sum
    /// of fractions would depend on how the replicates were shared out.
    /// </summary>
    public IReadOnlyList<TWorkspace> Run<TWorkspace>(
        Func<TWorkspace> newWorkspace,
        Action<int, SeededRandom, TWorkspace> draw)
    {
        var batchSize = (Count + Batches - 1) / Batches;
        var workspaces = new TWorkspace[Math.Min(Environment.ProcessorCount, Count)];
        var taken = 0L;
        Cores.For(workspaces.Length, core =>
        {
            var workspace = workspaces[core] = newWorkspace();
            var random = new SeededRandom(resampling.Seed);
            long first;
            while ((first = Interlocked.Add(ref taken, batchSize) - batchSize) < Count)
            {
                var end = (int)Math.Min(Count, first + batchSize);
                for (var replicate = (int)first; replicate < end; replicate++)
                {
                    resampling.CancellationToken.ThrowIfCancellationRequested();
                    random.Restart(resampling.Seed, replicate);
                    draw(replicate, random, workspace);
                }

                resampling.Progress?.Report((double)end / Count);
            }
        });
        return workspaces;
    }
}
