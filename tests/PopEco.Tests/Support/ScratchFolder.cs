namespace PopEco.Tests;

/// <summary>A folder of its own for a test's files, removed afterwards.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("popeco-test-").FullName;

    public IEnumerable<string?> Names => Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order();

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
