namespace PopEco.Analyses.Trial;

/// <summary>The works that several analyses of trials cite.</summary>
internal static class TrialSources
{
    public const string Holm =
        "Holm, S. (1979) A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics "
        + "6: 65-70.";
}
