using PopEco.Methods.Community;

namespace PopEco.Analyses.Community;

internal static class PyramidTables
{
    private const int MostRows = 1_000_000;

    public static void Write(ResultBuilder result, Pyramid pyramid, TierNames names)
    {
        var within = pyramid.Groups.SelectMany(group => group.Within.Tiers, (group, tier) => (group.Name, Tier: tier))
            .ToList();
        if (within.Count > MostRows)
        {
            throw new UnsuitableDataException("The life forms have over a million tiers in all. Use broader groups.");
        }

        var hasMasses = pyramid.Tiers.Any(tier => tier.Biomass is not null);
        var hiddenWithoutMasses = hasMasses ? 0 : 1;
        AddTiers(result.Table(PyramidAnalysis.Tiers, pyramid.Tiers), pyramid.Tiers, names, hiddenWithoutMasses);
        var withinTable = result.Table(PyramidAnalysis.Within, within).Text("group", "Life form", row => row.Name);
        AddTiers(withinTable, within.ConvertAll(row => row.Tier), names, hiddenWithoutMasses);
        result.Table(PyramidAnalysis.Groups, pyramid.Groups)
            .Text("group", "Life form", group => group.Name)
            .Number("count", "Count", group => group.Within.Count)
            .Number("biomass", "Biomass", group => group.Within.Biomass).Hidden(hiddenWithoutMasses)
            .Number("mean_mass", "Mean mass", group => group.Within.MeanMass).Hidden(hiddenWithoutMasses)
            .Number("count_ratio", "Count ratio", group => group.CountRatio)
            .Word("numbers", "Numbers within", group => group.Within.NumbersShape)
            .Word("biomass_shape", "Biomass within", group => group.Within.BiomassShape).Hidden(hiddenWithoutMasses)
            .Number("step_ratio", "Typical factor", group => group.Within.StepRatio).Hidden()
            .Footnote("The count ratio divides a life form by the one before it.");
    }

    private static void AddTiers<T>(
        TableBuilder<T> table, IReadOnlyList<PyramidTier> tiers, TierNames names, int hiddenWithoutMasses)
    {
        TableColumn Column(string key, string heading, Func<PyramidTier, double?> cell) =>
            new(key, heading, row => cell(tiers[row]));
        string Name(int row) => names.Of(tiers[row]);
        CellValue Tier(int row) => names.Words is null ? (CellValue)(double?)tiers[row].Tier : Name(row);

        table.Add(new TableColumn("tier", names.TierHeader, Tier) { Style = ColumnStyle.Text, Shown = Name })
            .Add(Column("lower_mass", "From", tier => tier.LowerMass))
            .Add(Column("upper_mass", "To", tier => tier.UpperMass)).Hidden(2)
            .Add(Column("rows", "Rows", tier => tier.Rows))
            .Add(Column("count", "Count", tier => tier.Count))
            .Add(Column("biomass", "Biomass", tier => tier.Biomass)).Hidden(hiddenWithoutMasses)
            .Add(Column("mean_mass", "Mean mass", tier => tier.MeanMass)).Hidden(hiddenWithoutMasses)
            .Add(Column("count_ratio", "Count ratio", tier => tier.CountRatio))
            .Add(Column("biomass_ratio", "Biomass ratio", tier => tier.BiomassRatio)).Hidden(hiddenWithoutMasses)
            .Footnote("A ratio divides a tier by the one just below it.");
    }
}
