using System.Security.Cryptography;
using PopEco.Analyses;

namespace PopEco.Workbench;

/// <summary>A file that the page has sent, or a built-in example. The name is only ever shown, never opened.</summary>
internal sealed record FileReference(string Id, string Name);

/// <summary>The files that the page has sent, held in memory only so that a reload finds them again.</summary>
internal sealed class Uploads
{
    public const int LargestFile = 100_000_000;

    private const long MostBytes = 3L * LargestFile;
    private const int MostFiles = 200;
    private const string ExamplePrefix = "example:";

    /// <summary>The least recently used first.</summary>
    private readonly OrderedDictionary<string, byte[]> files = [];

    public static FileReference OfExample(string name) => new(ExamplePrefix + name, name);

    public string Add(byte[] content)
    {
        var id = RandomNumberGenerator.GetHexString(32);
        lock (files)
        {
            files.Add(id, content);
            while (files.Count > MostFiles || files.Values.Sum(file => (long)file.Length) > MostBytes)
            {
                files.RemoveAt(0);
            }
        }

        return id;
    }

    /// <exception cref="InputException">The file is no longer held.</exception>
    public byte[] Content(FileReference file)
    {
        if (ExampleFiles.Names.FirstOrDefault(name => ExamplePrefix + name == file.Id) is { } example)
        {
            return ExampleFiles.Read(example);
        }

        lock (files)
        {
            if (!files.Remove(file.Id, out var content))
            {
                throw new InputException(
                    $"popeco no longer holds {file.Name}: files are kept only while it runs. Give it again.");
            }

            files.Add(file.Id, content);
            return content;
        }
    }
}
