namespace PopEco.Methods.Life;

/// <summary>The degree-days that one stage needs.</summary>
public sealed record ThermalConstant
{
    /// <summary>The stage, if the data name one.</summary>
    public string? Stage { get; internal init; }

    /// <summary>The number of development times used.</summary>
    public int Rearings { get; internal init; }

    /// <summary>The number of different temperatures among them.</summary>
    internal int Temperatures { get; init; }

    /// <summary>K, in degree-days above the common developmental zero.</summary>
    public Estimate Constant { get; internal init; }

    /// <summary>The zero of the stage's own line of rate on temperature; null unless such a line rises.</summary>
    public double? LinearZero { get; internal init; }

    /// <summary>The constant of that line, 1/slope.</summary>
    public double? LinearConstant { get; internal init; }

    /// <summary>Whether the mean rate at the highest temperature is below that at the next.</summary>
    internal bool SlowsWhenHottest { get; init; }
}
