using System.Runtime.InteropServices;

namespace PopEco.Cli;

internal static class Program
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private static int Main(string[] args)
    {
        using var stop = new CancellationTokenSource();
        var terminal = Terminal.OfProcess(stop.Token);
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();

            // Work that cannot be interrupted, such as waiting for standard input, is abandoned.
            _ = Task.Delay(Grace).ContinueWith(_ => Abandon(terminal), TaskScheduler.Default);
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        return (int)CommandLine.Run(args, terminal);
    }

    private static void Abandon(Terminal terminal)
    {
        StagedFile.DiscardAll();
        terminal.Say("\rpopeco: stopped.");
        Environment.Exit((int)ExitStatus.Interrupted);
    }
}
