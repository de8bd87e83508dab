namespace PopEco.Methods.Trial;

/// <summary>The mean of a level, with other factors weighted equally and covariates at their means.</summary>
public sealed record LevelMean
{
    internal LevelMean(LevelContrast contrast) => (Term, Cell) = (contrast.Term.Name, contrast.Cell);

    /// <summary>The term, such as "spacing:season".</summary>
    public string Term { get; }

    /// <summary>The level, such as "dense:mid".</summary>
    public string Level => Cell.Label;

    /// <summary>The number of rows at this level.</summary>
    public int Count => Cell.Rows.Count;

    /// <summary>The adjusted mean, after any transformation of the response.</summary>
    public Estimate Mean { get; internal init; }

    /// <summary>The same in the response's own units; for logarithms, the geometric mean.</summary>
    public Estimate BackTransformed { get; internal init; }

    internal FactorCell Cell { get; }
}
