using System.Collections.Concurrent;
using PopEco.Reports;

namespace PopEco.Cli;

/// <summary>A file written beside its place under a passing name, and moved there only when it is whole.</summary>
internal sealed class StagedFile : IDisposable
{
    private static readonly ConcurrentDictionary<string, StagedFile> Pending = new();

    private readonly string path;
    private readonly string target;
    private readonly string draft;

    /// <exception cref="OutputException">The file cannot be written.</exception>
    public StagedFile(string path, Action<Stream> write)
    {
        this.path = path;
        var file = new FileInfo(path);
        target = file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? file.FullName;
        draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".popeco-{Path.GetRandomFileName()}");
        Pending[draft] = this;
        var isWhole = false;
        try
        {
            Explained(() =>
            {
                using var stream = new FileStream(
                    draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
                write(stream);
            });
            isWhole = true;
        }
        finally
        {
            if (!isWhole)
            {
                Dispose();
            }
        }
    }

    /// <summary>Removes every draft, when the process is about to be ended in mid-work.</summary>
    public static void DiscardAll()
    {
        foreach (var file in Pending.Values)
        {
            file.Dispose();
        }
    }

    public void Commit() => Explained(() => File.Move(draft, target, overwrite: true));

    public void Dispose()
    {
        if (Pending.TryRemove(draft, out _) && File.Exists(draft))
        {
            File.Delete(draft);
        }
    }

    private void Explained(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error.Message.Replace(draft, path).TrimEnd('.');
            throw new OutputException(
                $"{path} cannot be written: {cause}. Close it if it is open elsewhere, or choose another place.");
        }
    }
}
