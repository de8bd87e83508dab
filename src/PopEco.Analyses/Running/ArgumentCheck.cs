using System.Numerics;

namespace PopEco.Analyses.Running;

/// <summary>Checks a request's options before any file is read.</summary>
internal static class ArgumentCheck
{
    /// <exception cref="CommandException">The command is wrong.</exception>
    public static Arguments Of(Request request)
    {
        var analysis = request.Analysis;
        if (request.File is { } file && (request.UsesExample || !analysis.ReadsFile))
        {
            throw new CommandException(request.UsesExample
                ? $"Give either a file or --example, not both (\"{file}\" was taken for a file)."
                : $"{analysis.Name} takes no file, only values, so \"{file}\" is out of place. Each value follows its "
                    + "--option.");
        }

        return request.UsesExample
            ? WithExample(request)
            : Checked(analysis, request.Options, request.File is not null);
    }

    /// <summary>The user's options, with as many of the example's as can stand beside them.</summary>
    private static Arguments WithExample(Request request)
    {
        var example = request.Analysis.Example;
        var own = Array.FindAll(example.Options, item => request.Options.All(given => given.Option != item.Option));
        CommandException? firstFailure = null;
        foreach (var dropped in Enumerable.Range(0, 1 << own.Length).OrderBy(set => BitOperations.PopCount((uint)set)))
        {
            try
            {
                var kept = own.Where((_, index) => (dropped & (1 << index)) == 0);
                return Checked(request.Analysis, [.. kept, .. request.Options], example.File is not null);
            }
            catch (CommandException failure)
            {
                firstFailure ??= failure;
            }
        }

        throw firstFailure ?? new CommandException("The example cannot be run with these options.");
    }

    private static Arguments Checked(
        Analysis analysis, IReadOnlyList<(Option Option, string Text)> options, bool hasFile)
    {
        var arguments = new Arguments(options, hasFile);
        if (!hasFile && analysis is { ReadsFile: true, IsFileOptional: false })
        {
            throw new CommandException(
                $"{analysis.Name} needs a table: popeco {analysis.Name} FILE. To see it work first, add --example.");
        }

        if (!hasFile)
        {
            arguments.Forbid(
                "applies to a file, and none is given", [.. analysis.AllOptions.Where(CommonOptions.NeedsFile)]);
        }

        if (arguments.All(CommonOptions.Where).FirstOrDefault(condition => !condition.Contains('=')) is { } wrong)
        {
            throw new CommandException(
                $"--where {wrong}: write it as COL=VALUE, such as --where site=north.", CommonOptions.Where);
        }

        arguments.Need([.. analysis.Options.Where(option => option.IsRequired)]);
        analysis.Check(arguments);
        return arguments;
    }
}
