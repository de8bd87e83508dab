using System.ComponentModel;
using System.Diagnostics;
using PopEco.Analyses.Declaring;
using PopEco.Reports;
using PopEco.Reports.Layout;
using PopEco.Workbench;

namespace PopEco.Cli;

internal sealed class ServeCommand : Utility
{
    private const int UsualPort = 8730;

    private static readonly IntegerOption Port = new("port", "the port to listen on; 0 takes any free one", 0, 65535)
    { Otherwise = $"{UsualPort}, or any free one if that is busy" };

    private static readonly SwitchOption NoBrowser = new("no-browser", "print the address without opening it");

    public override string Name => "serve";

    public override string Operand => "";

    public override string Purpose => "Open popeco as a page in your browser";

    public override IReadOnlyList<Option> Options => [Port, NoBrowser];

    protected override void Run(string operand, ParsedWords parsed, Terminal terminal) =>
        ServeAsync(new Arguments(parsed.Options, hasFile: false), terminal).GetAwaiter().GetResult();

    private static async Task ServeAsync(Arguments arguments, Terminal terminal)
    {
        var port = arguments.Find(Port);
        await using var server = await WorkbenchServer.TryStartAsync(port ?? UsualPort)
            ?? (port is null ? await WorkbenchServer.TryStartAsync(0) : null)
            ?? throw new OutputException(
                $"Port {port} is in use, or not allowed. Choose another with {Port}, or leave that option out.");

        terminal.Print(
            new Paragraph($"popeco is at {server.Address}"),
            new Paragraph("It serves this computer only. Keep this window open, and press Ctrl+C to stop."));
        if (!arguments.Has(NoBrowser))
        {
            OpenBrowser(server.Address, terminal);
        }

        await Task.Delay(Timeout.Infinite, terminal.Stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static void OpenBrowser(Uri address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Say("No browser could be started. Open the address above in one.");
        }
    }
}
