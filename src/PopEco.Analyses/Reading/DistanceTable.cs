namespace PopEco.Analyses.Reading;

/// <summary>Distances from sample points, with the user's names for the points and the sectors.</summary>
/// <param name="Distances">The distances.</param>
/// <param name="Header">What to call them on an axis.</param>
/// <param name="PointLabels">Null if the points are only numbered.</param>
/// <param name="SectorLabels">Null if the sectors are only numbered.</param>
internal sealed record DistanceTable(
    SectorDistances Distances,
    string Header,
    IReadOnlyList<string>? PointLabels = null,
    IReadOnlyList<string>? SectorLabels = null)
{
    private const int MostListed = 10;

    /// <summary>"2 of the 80 sectors are vacant: point 3 sector NE and point 7 sector SW".</summary>
    public string Vacancies
    {
        get
        {
            var (vacant, sectors) = (Distances.Vacant, Distances.Sectors);
            var listed = Enumerable.Range(0, Distances.Count)
                .Where(index => Distances.All[index] is null)
                .Take(MostListed)
                .Select(index => $"point {Name(Point(index / sectors))}"
                    + (sectors > 1 ? $" sector {Name(Sector(index % sectors))}" : ""));
            var all = vacant > MostListed ? listed.Append($"{Show.Number(vacant - MostListed)} more") : listed;
            return $"{Show.Number(vacant)} of the {Show.Number(Distances.Count)} sectors "
                + $"{(vacant == 1 ? "is" : "are")} vacant: {Show.List(all, most: MostListed + 1)}";
        }
    }

    /// <summary>"the 3rd nearest individual in each of 4 sectors".</summary>
    public string Design
    {
        get
        {
            var order = Distances.Order;
            var suffix = order / 10 % 10 == 1
                ? "th"
                : (order % 10) switch { 1 => "st", 2 => "nd", 3 => "rd", _ => "th" };
            return $"the {(order == 1 ? "" : $"{order}{suffix} ")}nearest individual"
                + (Distances.Sectors == 1 ? "" : $" in each of {Distances.Sectors} sectors");
        }
    }

    public CellValue Point(int index) => LabelOrNumber(PointLabels, index);

    public CellValue Sector(int index) => LabelOrNumber(SectorLabels, index);

    private static CellValue LabelOrNumber(IReadOnlyList<string>? labels, int index) =>
        labels is null ? (CellValue)(index + 1.0) : labels[index];

    private static string Name(CellValue label) => label.Text ?? Show.Exact(label.Number);
}
