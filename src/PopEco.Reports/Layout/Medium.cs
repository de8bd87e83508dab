namespace PopEco.Reports.Layout;

/// <summary>How much of a report fits where it is read.</summary>
/// <param name="MostRows">A longer table is shown by its head and tail.</param>
/// <param name="MostGroups">Further groups appear only in the table that compares them.</param>
/// <param name="IsPage">Whether figures and folded tables can be shown.</param>
internal sealed record Medium(int MostRows, int MostGroups, bool IsPage)
{
    public static Medium Terminal { get; } = new(MostRows: 30, MostGroups: 12, IsPage: false);

    public static Medium Markdown { get; } = new(MostRows: 300, MostGroups: 50, IsPage: false);

    public static Medium Page { get; } = new(MostRows: 120, MostGroups: 24, IsPage: true);
}
