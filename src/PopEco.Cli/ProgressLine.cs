using System.Diagnostics;
using System.Text;

namespace PopEco.Cli;

/// <summary>Shows on a terminal's standard error that work is going on, once it has taken a second.</summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    private readonly Lock drawing = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Stream error;
    private Timer? timer;
    private double done;
    private int shownLength;

    public ProgressLine(Terminal terminal, TimeSpan? patience = null)
    {
        error = terminal.Error;
        lock (drawing)
        {
            timer = terminal.ShowsProgress
                ? new Timer(_ => Draw(), null, patience ?? TimeSpan.FromSeconds(1), Tick)
                : null;
        }
    }

    public void Report(double value) => Volatile.Write(ref done, value);

    public void Dispose()
    {
        lock (drawing)
        {
            timer?.Dispose();
            timer = null;
            Write("");
        }
    }

    private void Draw()
    {
        lock (drawing)
        {
            if (timer is not null)
            {
                var share = Volatile.Read(ref done) is > 0 and < 1 and var part ? $", {(int)(100 * part)}%" : "";
                Write($"Working: {(int)Stopwatch.GetElapsedTime(started).TotalSeconds} s{share}. Ctrl+C stops.");
            }
        }
    }

    private void Write(string text)
    {
        if (text.Length + shownLength > 0)
        {
            error.Write(Encoding.UTF8.GetBytes($"\r{text.PadRight(shownLength)}\r"));
        }

        shownLength = text.Length;
    }
}
