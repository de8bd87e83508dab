namespace PopEco.Methods.Trial;

/// <summary>The combination L of the coefficients that gives a level's adjusted mean.</summary>
internal sealed record LevelContrast(DesignTerm Term, FactorCell Cell, double[] Row);

/// <summary>Two levels of one factor.</summary>
internal sealed record PairContrast(LevelContrast Level, LevelContrast Versus)
{
    public double[] Row => Contrasts.Difference(Level.Row, Versus.Row);
}

/// <summary>What can be asked of a design, whatever is fitted to it.</summary>
internal static class Contrasts
{
    public const int MostLevelsPaired = 20;

    /// <summary>Every level of every term that has no covariate.</summary>
    public static List<LevelContrast> Levels(this Design design) =>
    [
        .. from term in design.Terms
           where term.HasOnlyFactors
           from cell in FactorCells.Of(term.Members, design.RowCount)
           select new LevelContrast(term, cell, design.RowAt(design.Holding(cell))),
    ];

    /// <summary>Each level of a one-factor term with each earlier one.</summary>
    public static List<PairContrast> Pairs(IEnumerable<LevelContrast> levels) =>
    [
        .. from level in levels
           where level.Term.IsOneFactor && level.Term.Members[0].Levels.Count <= MostLevelsPaired
           group level by level.Term into ofTerm
           from later in ofTerm.Index()
           from earlier in ofTerm.Take(later.Index)
           select new PairContrast(later.Item, earlier),
    ];

    /// <summary>The settings that put a row of the design in a cell.</summary>
    public static IEnumerable<(int Predictor, double Setting)> Holding(this Design design, FactorCell cell) =>
        cell.Factors.Select((factor, index) => (design.IndexOf(factor), (double)cell.Levels[index]));

    public static int IndexOf(this Design design, Predictor predictor) =>
        design.Predictors.TakeWhile(other => other != predictor).Count();

    public static double[] Difference(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a - b)];

    /// <summary>The factors whose levels hold unequal numbers of rows or, if none, the pairs whose cells do.</summary>
    public static string[] UnevenFactors(this Design design)
    {
        var factors = design.Predictors.Where(predictor => predictor.IsFactor).ToList();
        var pairs = factors.SelectMany((second, index) => factors.Take(index).Select(first => (first, second)));
        string[] uneven = [.. factors.Where(factor => !FactorCells.AreEven(factor)).Select(factor => factor.Name)];
        return uneven.Length > 0
            ? uneven
            : [.. pairs.Where(pair => !FactorCells.AreEven(pair.first, pair.second))
                .Select(pair => $"{pair.first.Name}:{pair.second.Name}")];
    }

    /// <summary>The factors whose own test compares intercepts at a covariate's 0, outside its range.</summary>
    public static string[] FactorsTestedAtZero(this Design design)
    {
        static bool ExcludesZero(Predictor member) =>
            !member.IsFactor && (member.Values.Min() > 0 || member.Values.Max() < 0);

        var affected = design.Terms.Where(term => term.Members.Any(ExcludesZero)).SelectMany(term => term.Members);
        var withOwnTerm = design.Terms.Where(term => term.IsOneFactor).Select(term => term.Members[0]);
        return [.. withOwnTerm.Intersect(affected).Select(factor => factor.Name)];
    }
}
