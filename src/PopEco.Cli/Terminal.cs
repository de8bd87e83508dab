using System.Text;
using PopEco.Reports.Layout;
using PopEco.Reports.Writers;

namespace PopEco.Cli;

/// <summary>The standard streams of a run. All text is UTF-8, whatever the locale.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Error)
{
    private const int UsualWidth = 100;

    public int Width { get; init; } = UsualWidth;

    /// <summary>Whether someone is watching standard error.</summary>
    public bool ShowsProgress { get; init; }

    public CancellationToken Stop { get; init; }

    public static Terminal OfProcess(CancellationToken stop)
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        var columns = Console.IsOutputRedirected ? 0 : Console.WindowWidth;
        return new Terminal(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            Width = columns > 0 ? Math.Clamp(columns - 1, 60, 120) : UsualWidth,
            ShowsProgress = !Console.IsErrorRedirected,
            Stop = stop,
        };
    }

    public void Print(params IReadOnlyList<Block> blocks) => PlainTextWriter.Write(blocks, Output, Width);

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string line) => Error.Write(Encoding.UTF8.GetBytes(line + "\n"));
}
