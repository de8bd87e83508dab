using System.Runtime.ExceptionServices;

namespace PopEco.Tables;

/// <summary>Spreads a large job over the cores, and spares a small one the cost of starting threads.</summary>
internal static class Work
{
    public static void Each(int parts, bool isLarge, Action<int> work, CancellationToken cancellationToken)
    {
        if (isLarge)
        {
            InParallel(parts, work, cancellationToken);
            return;
        }

        for (var part = 0; part < parts; part++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            work(part);
        }
    }

    private static void InParallel(int parts, Action<int> work, CancellationToken cancellationToken)
    {
        var options = new ParallelOptions
        {
            CancellationToken = cancellationToken,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, parts, options, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
