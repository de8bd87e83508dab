using PopEco.Methods.Pattern;

namespace PopEco.Analyses.Pattern;

/// <summary>A sample with its label.</summary>
internal sealed record LabelledSample(string Label, SampleSummary Summary)
{
    public string Name => Summary.Species is { } species ? $"{species} {Label}" : Label;
}

/// <summary>Several samples of counts, given unit by unit or already summarised.</summary>
internal static class SampleColumns
{
    public static readonly ColumnOption Sample = new(
        "sample", "the sample, such as a field on one date, that a row belongs to", Holds.Labels);

    public static readonly ColumnOption Species = new(
        "species", "the species, if Taylor's exponent is to be compared between several", Holds.Labels);

    public static readonly ColumnOption Mean = new(
        "mean", "each sample's mean count", Holds.Numbers, ValueRange.NonNegative);

    public static readonly ColumnOption Variance = new(
        "variance", "the variance of each sample's counts", Holds.Numbers, ValueRange.NonNegative);

    public static readonly ColumnOption Proportion = new(
        "proportion", "the share of each sample's units that were occupied", Holds.Numbers, ValueRange.Share);

    public static readonly ColumnOption Units = new(
        "units", "the number of units in each sample", Holds.Numbers, ValueRange.From(1).Whole());

    public static readonly TableForm UnitForm = new(
        "a row for each sampling unit, or for each count with its frequency, labelled with its sample",
        Sample,
        CountColumns.Count);

    /// <summary>Reads the samples and calls a method on them; a refusal of one summary names its row.</summary>
    /// <param name="rows">The table.</param>
    /// <param name="input">The options.</param>
    /// <param name="needed">What a summary must give besides its mean: the variance or the proportion.</param>
    /// <param name="method">The method.</param>
    public static (LabelledSample[] Samples, T Fit) Fit<T>(
        Rows rows,
        Arguments input,
        ColumnOption needed,
        Func<SampleSummary[], T> method)
    {
        // Only the laws of variance compare species.
        var hasSpecies = needed == Variance && rows.Has(Species);
        if (!IsSummarised(rows, input, needed))
        {
            var tallied = FromUnits(rows, hasSpecies);
            RefuseSingleUnits(rows, tallied);
            return (tallied, method(Array.ConvertAll(tallied, sample => sample.Summary)));
        }

        ColumnOption[] optional = hasSpecies ? [Sample, Species, Units] : [Sample, Variance, Units];
        var complete = rows.Complete([rows.Field(Mean), rows.Field(needed), .. optional.Except([needed])]);
        var samples = FromSummaries(complete, hasSpecies, hasProportions: needed == Proportion);
        return (samples, complete.Blame(() => method(Array.ConvertAll(samples, sample => sample.Summary))));
    }

    /// <summary>The label of an axis of means, with the user's word for what was counted.</summary>
    public static string MeanLabel(Rows rows, Arguments input, ColumnOption needed) =>
        IsSummarised(rows, input, needed) ? rows.Header(Mean) : $"Mean {CountColumns.Subject(rows)} in a unit";

    public static string Names(IEnumerable<LabelledSample> samples) => Show.List(samples.Select(sample => sample.Name));

    /// <summary>
    /// A column of summaries must keep the means from being taken for counts, as the only number column left. With
    /// neither kind of column, the complaint should be about the counts, which most people have.
    /// </summary>
    private static bool IsSummarised(Rows rows, Arguments input, ColumnOption needed)
    {
        ColumnOption[] summaries = [Mean, Variance, needed];
        return input.Has(Mean)
            || (!input.Has(CountColumns.Count) && summaries.Any(input.Has))
            || (!rows.HasHeader(CountColumns.Count) && summaries.Any(rows.HasHeader));
    }

    /// <summary>Pivot tables and statistics programs head the size of each sample "count".</summary>
    private static void RefuseSingleUnits(Rows rows, LabelledSample[] samples)
    {
        if (rows.HasHeader(Mean) && Array.TrueForAll(samples, sample => sample.Summary.Units == 1))
        {
            throw new InputException(
                "The table has a column of counts, so each row was read as a sampling unit, and every sample then has "
                + $"only one. If each row sums up a sample, name the column of means with {Mean}.",
                Mean);
        }
    }

    private static LabelledSample[] FromSummaries(Rows rows, bool hasSpecies, bool hasProportions)
    {
        var labels = rows.Has(Sample) ? rows.Labels(Sample) : null;
        var species = hasSpecies ? rows.Labels(Species) : null;
        var proportions = hasProportions ? rows.Numbers(Proportion) : null;
        var (variances, units) = (rows.NumbersIfAny(Variance), rows.NumbersIfAny(Units));
        SampleSummary Summary(double mean, int i) =>
            new(mean, variances?[i]) { Units = units?[i], Proportion = proportions?[i], Species = species?[i] };
        return
        [
            .. rows.Numbers(Mean).Select((mean, i) => new LabelledSample(labels?[i] ?? $"{i + 1}", Summary(mean, i))),
        ];
    }

    private static LabelledSample[] FromUnits(Rows rows, bool hasSpecies)
    {
        var fields = rows.Fields(CountColumns.Count);
        List<IColumnChoice> labels = hasSpecies ? [rows.Field(Sample), Species] : [rows.Field(Sample)];
        if (fields.Count > 1)
        {
            return FromCells(rows.Complete(labels), hasSpecies);
        }

        var complete = rows.Complete([.. labels, fields[0], CountColumns.Frequency]);
        var (codes, names) = Identify(complete, hasSpecies);
        var tallies = new SampleTally[names.Count];
        SampleTally.AddAll(tallies, codes, complete.Numbers(fields[0]), complete.NumbersIfAny(CountColumns.Frequency));
        return Labelled(names, i => tallies[i].Summary());
    }

    /// <summary>A field sheet with a column for each unit.</summary>
    private static LabelledSample[] FromCells(Rows rows, bool hasSpecies)
    {
        var (codes, names) = Identify(rows, hasSpecies);
        var members = new Levels(codes, [.. names.Select(name => name.Label)]).Members();
        return Labelled(names, i => SampleSummary.Of(CountColumns.Read(rows.At(members[i]))));
    }

    private static LabelledSample[] Labelled(
        List<(string? Species, string Label)> names,
        Func<int, SampleSummary> summary) =>
        [.. names.Select((name, i) => new LabelledSample(name.Label, summary(i) with { Species = name.Species }))];

    /// <summary>The sample of each row. With species, a sample is a pair of species and label.</summary>
    private static (int[] Codes, List<(string? Species, string Label)> Names) Identify(Rows rows, bool hasSpecies)
    {
        var samples = rows.Levels(Sample);
        if (!hasSpecies)
        {
            return (samples.Codes, [.. samples.Labels.Select(label => ((string?)null, label))]);
        }

        var species = rows.Levels(Species);
        var known = new Dictionary<(int, int), int>();
        var names = new List<(string?, string)>();
        var codes = new int[samples.Codes.Length];
        for (var i = 0; i < codes.Length; i++)
        {
            var pair = (Species: species.Codes[i], Sample: samples.Codes[i]);
            if (!known.TryGetValue(pair, out codes[i]))
            {
                codes[i] = known[pair] = names.Count;
                names.Add((species.Labels[pair.Species], samples.Labels[pair.Sample]));
            }
        }

        return (codes, names);
    }
}
