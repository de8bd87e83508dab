using System.Collections.Concurrent;
using System.Security.Cryptography;
using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>What the groups of one run share: its options, the files read so far, and work done once for all.</summary>
internal sealed class RunState(Request request, Arguments arguments)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>> shared = new();
    private readonly Dictionary<FileOption, Sheet> secondFiles = [];
    private readonly List<(Sheet Sheet, Task<byte[]> Hash, string? Credit)> files = [];

    public Request Request => request;

    public Arguments Arguments => arguments;

    public IEnumerable<Warning> FileWarnings =>
        files.SelectMany(file => file.Sheet.Table.Warnings).Select(warning => new Warning(warning.Code, warning.Message));

    public IReadOnlyList<InputFile> Inputs => files.ConvertAll(file => new InputFile(
        file.Sheet.Table.Name,
        Convert.ToHexStringLower(file.Hash.Result),
        file.Sheet.Table.RowCount,
        LayoutText.Of(file.Sheet.Table.Layout),
        file.Sheet.UsedRoles)
    { Credit = file.Credit });

    /// <summary>The table to analyse; null when there is none.</summary>
    public Sheet? OpenMain() => (request.UsesExample ? request.Analysis.Example.File : request.File) is { } name
        ? Open(name, request.UsesExample, CommonOptions.ReadOptionsOf(arguments), request.Analysis.AllOptions)
        : null;

    public Sheet Open(FileOption option)
    {
        lock (secondFiles)
        {
            if (!secondFiles.TryGetValue(option, out var sheet))
            {
                var isExample = request.UsesExample && request.Options.All(given => given.Option != option);
                secondFiles[option] = sheet = Open(arguments.Get(option), isExample, new ReadOptions(), []);
            }

            return sheet;
        }
    }

    public T Shared<T>(Func<T> compute)
        where T : class => (T)shared.GetOrAdd(typeof(T), _ => new Lazy<object>(compute)).Value;

    private Sheet Open(string name, bool isExample, ReadOptions readOptions, IEnumerable<Option> options)
    {
        var content = isExample ? ExampleFiles.Read(name) : request.Open(name);
        var hash = Task.Run(() => SHA256.HashData(content));
        var shownName = name == Request.StandardInput ? "standard input" : name;
        var sheet = new Sheet(TableReader.Read(content, shownName, readOptions, request.CancellationToken), arguments, options);
        files.Add((sheet, hash, isExample ? ExampleFiles.Describe(name) : null));
        return sheet;
    }
}
