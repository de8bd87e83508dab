namespace PopEco.Methods.Trial;

/// <summary>A row of an analysis of variance.</summary>
public sealed record AnovaTerm
{
    /// <summary>The term, such as "spacing:season"; or "residual", or "total".</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its degrees of freedom.</summary>
    public int Df { get; internal init; }

    /// <summary>For a term, the rise in the residual sum of squares when it alone is dropped (Type III).</summary>
    public double SumOfSquares { get; internal init; }

    /// <summary>The sum of squares for each degree of freedom.</summary>
    public double MeanSquare => SumOfSquares / Df;

    /// <summary>The F test; null for the residual and the total, and when the fit is perfect.</summary>
    public HypothesisTest? Test { get; internal init; }
}
