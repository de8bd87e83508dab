namespace PopEco.Reports;

/// <summary>What reproduces a run.</summary>
/// <param name="Version">The version of popeco.</param>
/// <param name="Command">The command, quoted for a shell.</param>
/// <param name="Seed">The seed of any random draws.</param>
/// <param name="Inputs">The files that were read.</param>
internal sealed record Provenance(string Version, string Command, long? Seed, IReadOnlyList<InputFile> Inputs)
{
    public string VersionAndSeed => Seed is null ? $"popeco {Version}" : $"popeco {Version}, seed {Seed}";
}

/// <summary>A file that was read, and how.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sha256">The hash of its bytes.</param>
/// <param name="Rows">Its rows of data.</param>
/// <param name="Layout">What was detected, in words.</param>
/// <param name="Roles">Which columns took which role.</param>
internal sealed record InputFile(string Name, string Sha256, int Rows, string Layout, IReadOnlyList<ColumnRole> Roles)
{
    /// <summary>Where a built-in example comes from.</summary>
    public string? Credit { get; init; }
}

/// <summary>The columns that took a role, such as "count".</summary>
internal sealed record ColumnRole(string Role, IReadOnlyList<string> Headers);
