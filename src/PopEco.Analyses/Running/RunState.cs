using System.Collections.Concurrent;
using System.Security.Cryptography;
using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>What the groups of one run share: its options, the files read so far, and work done once for all.</summary>
internal sealed class RunState(Request request, Arguments arguments)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>> shared = new();
    private readonly Dictionary<FileOption, MatchedTable> secondFiles = [];
    private readonly List<(MatchedTable Matched, Task<byte[]> Hash, string? Credit)> files = [];

    public Request Request => request;

    public Arguments Arguments => arguments;

    public IEnumerable<Warning> FileWarnings =>
        files.SelectMany(file => file.Matched.Table.Warnings)
            .Select(warning => new Warning(warning.Code, warning.Message));

    public IReadOnlyList<InputFile> Inputs => files.ConvertAll(file => new InputFile(
        file.Matched.Table.Name,
        Convert.ToHexStringLower(file.Hash.Result),
        file.Matched.Table.RowCount,
        LayoutText.Of(file.Matched.Table.Layout),
        file.Matched.UsedRoles)
    { Credit = file.Credit });

    /// <summary>The table to analyse; null when there is none.</summary>
    public MatchedTable? OpenMain() => (request.UsesExample ? request.Analysis.Example.File : request.File) is { } name
        ? Open(name, request.UsesExample, CommonOptions.ReadOptionsOf(arguments), request.Analysis.AllOptions)
        : null;

    public MatchedTable Open(FileOption option)
    {
        lock (secondFiles)
        {
            if (!secondFiles.TryGetValue(option, out var matched))
            {
                var name = arguments.Get(option);
                var isExample = request.UsesExample && request.Analysis.Example.Options.Contains((option, name));
                secondFiles[option] = matched = Open(name, isExample, new ReadOptions(), []);
            }

            return matched;
        }
    }

    public T Shared<T>(Func<T> compute)
        where T : class => (T)shared.GetOrAdd(typeof(T), _ => new Lazy<object>(compute)).Value;

    private MatchedTable Open(string name, bool isExample, ReadOptions readOptions, IEnumerable<Option> options)
    {
        var content = isExample ? ExampleFiles.Read(name) : request.Open(name);
        var hash = Task.Run(() => SHA256.HashData(content));
        var shownName = name == Request.StandardInput ? "standard input" : name;
        var matched = new MatchedTable(
            TableReader.Read(content, shownName, readOptions, request.CancellationToken), arguments, options);
        files.Add((matched, hash, isExample ? ExampleFiles.Describe(name) : null));
        return matched;
    }
}
