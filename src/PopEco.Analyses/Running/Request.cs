namespace PopEco.Analyses.Running;

/// <summary>An analysis to run, as the command line or the web page asks for it.</summary>
/// <param name="Analysis">The analysis.</param>
/// <param name="Options">The options, as typed.</param>
/// <param name="Open">Fetches the bytes of a file that the request names. Nothing else here touches the disk.</param>
internal sealed record Request(
    Analysis Analysis, IReadOnlyList<(Option Option, string Text)> Options, Func<string, byte[]> Open)
{
    public const string StandardInput = "-";

    /// <summary>The name of the table to analyse.</summary>
    public string? File { get; init; }

    /// <summary>Whether to take the built-in example, whose options yield to those given.</summary>
    public bool UsesExample { get; init; }

    public IProgress<double>? Progress { get; init; }

    public CancellationToken CancellationToken { get; init; }

    /// <summary>The command that repeats this request.</summary>
    public string Command => CommandText.Of(Analysis.Name, UsesExample ? "--example" : QuotedFile, Options);

    private string? QuotedFile => File is null ? null : CommandText.QuoteFile(File);
}
