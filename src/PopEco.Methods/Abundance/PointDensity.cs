namespace PopEco.Methods.Abundance;

/// <summary>The density around one sample point.</summary>
public sealed record PointDensity
{
    /// <summary>The number of its sectors that are vacant.</summary>
    public int Vacant { get; internal init; }

    /// <summary>(n − 1) Σ(1/r²)/π; null if n is below 3 or a distance is 0.</summary>
    public double? M1 { get; internal init; }

    /// <summary>(nk − 1) k/(π Σr²); null if nk is below 3 or all its distances are 0.</summary>
    public double? M2 { get; internal init; }

    /// <summary>Σr², with those of vacant sectors filled in.</summary>
    internal double SumOfSquares { get; init; }

    /// <summary>Without an r² to fill them with, vacant sectors leave the point's densities undefined.</summary>
    internal static PointDensity Of(SectorDistances distances, int point, double? vacantSquare)
    {
        double n = distances.Order, k = distances.Sectors, squares = 0, inverses = 0;
        var vacant = 0;
        for (var sector = 0; sector < k; sector++)
        {
            var distance = distances[point, sector];
            var square = distance * distance ?? vacantSquare ?? 0;
            vacant += distance is null ? 1 : 0;
            squares += square;
            inverses += 1 / square;
        }

        var isKnown = vacant == 0 || vacantSquare is not null;
        return new PointDensity
        {
            Vacant = vacant,
            SumOfSquares = squares,
            M1 = isKnown && n >= 3 && double.IsFinite(inverses) ? (n - 1) * inverses / Math.PI : null,
            M2 = isKnown && n * k >= 3 && squares > 0 ? (n * k - 1) * k / (Math.PI * squares) : null,
        };
    }
}
