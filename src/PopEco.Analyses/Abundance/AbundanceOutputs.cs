namespace PopEco.Analyses.Abundance;

/// <summary>The table and the chart that let sites be compared, whichever method counted them.</summary>
internal static class AbundanceOutputs
{
    public static readonly TableSpec Summary = new("summary", "The estimates", TableUse.ProgramsOnly);

    public static readonly ChartSpec Groups = new("groups", "The groups' estimates", JoinsGroups: true);

    /// <summary>Call it before adding any other table, to make it the main one. Later estimates get in too.</summary>
    public static void AddSummary(ResultBuilder result) => result.TableOfEstimates(Summary);

    /// <summary>Compares the groups' intervals, if there are groups. Add it first, to make it the default.</summary>
    public static void AddGroupChart(ResultBuilder result, Arguments arguments, string axisLabel, Estimate estimate)
    {
        if (arguments.Has(CommonOptions.By))
        {
            result.Chart(Groups, slot => new Chart(ChartData.GroupRow(slot, Axis.FromZero(axisLabel), estimate))
            { Caption = $"Lines are {result.Level} intervals." });
        }
    }
}
