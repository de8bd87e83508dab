using System.Runtime.ExceptionServices;

namespace PopEco.Methods.Statistics;

/// <summary>Spreads independent pieces of work over the processor's cores.</summary>
internal static class Cores
{
    /// <summary>Runs the body for 0 to count − 1. A failure is thrown as itself, as from a plain loop.</summary>
    public static void For(int count, Action<int> body, CancellationToken cancellationToken = default)
    {
        if (count == 1)
        {
            body(0);
            return;
        }

        var options = new ParallelOptions
        {
            CancellationToken = cancellationToken,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, count, options, body);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
