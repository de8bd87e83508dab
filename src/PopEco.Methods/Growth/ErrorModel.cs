namespace PopEco.Methods.Growth;

/// <summary>How observations scatter round a fitted curve. The size of the scatter is always estimated.</summary>
public enum ErrorModel
{
    /// <summary>By a constant percentage. The curve is then a median, and zeros are left out.</summary>
    Lognormal,

    /// <summary>By a constant amount: ordinary least squares.</summary>
    Normal,

    /// <summary>With a variance in proportion to the mean, as counts do.</summary>
    Poisson,

    /// <summary>As survivors out of a known number do.</summary>
    Binomial,
}
