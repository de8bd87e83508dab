namespace PopEco.Methods.Trial;

/// <summary>A term of a <see cref="Design"/>, whose columns are all products of its members' columns.</summary>
internal sealed class DesignTerm
{
    private readonly bool[] sumsToZero;

    public DesignTerm(ModelTerms model, int[] indices, IReadOnlyList<Predictor> predictors)
    {
        Name = model.NameOf(indices);
        Indices = indices;
        Members = Array.ConvertAll(indices, index => predictors[index]);

        // Where the term without a factor is absent, that factor's indicators stand in for it.
        sumsToZero = Array.ConvertAll(
            indices, index => indices.Length == 1 || model.Contains([.. indices.Where(other => other != index)]));
        var width = Enumerable.Range(0, indices.Length).Aggregate(1.0, (product, member) => product * WidthOf(member));
        Width = (int)Math.Min(width, int.MaxValue);
    }

    public string Name { get; }

    /// <summary>The places of its members among the design's predictors.</summary>
    public int[] Indices { get; }

    public Predictor[] Members { get; }

    /// <summary>The number of its columns, which is its degrees of freedom.</summary>
    public int Width { get; }

    public bool HasOnlyFactors => Array.TrueForAll(Members, member => member.IsFactor);

    public bool IsOneFactor => Members is [{ IsFactor: true }];

    /// <summary>Whether a term that it is built on is missing from the model.</summary>
    public bool LacksMargin => sumsToZero.Contains(false);

    /// <summary>Writes its part of a row of the design.</summary>
    /// <param name="cells">Where to write; as long as <see cref="Width"/>.</param>
    /// <param name="settings">
    /// For each predictor of the design, a covariate's value, or a factor's level; null averages a factor's levels.
    /// </param>
    public void Fill(Span<double> cells, ReadOnlySpan<double?> settings)
    {
        cells[0] = 1;
        var filled = 1;
        for (var member = 0; member < Members.Length; member++)
        {
            var width = WidthOf(member);
            for (var column = width - 1; column >= 0; column--)
            {
                var code = Code(member, column, settings[Indices[member]]);
                for (var earlier = 0; earlier < filled; earlier++)
                {
                    cells[column * filled + earlier] = code * cells[earlier];
                }
            }

            filled *= width;
        }
    }

    private int WidthOf(int member) =>
        Members[member].IsFactor ? Members[member].Levels.Count - (sumsToZero[member] ? 1 : 0) : 1;

    private double Code(int member, int column, double? setting)
    {
        var levels = Members[member].Levels.Count;
        return setting switch
        {
            null => sumsToZero[member] ? 0 : 1.0 / levels,
            { } value when !Members[member].IsFactor => value,
            { } level when level == column => 1,
            { } level => sumsToZero[member] && level == levels - 1 ? -1 : 0,
        };
    }
}
