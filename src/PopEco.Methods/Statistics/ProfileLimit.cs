namespace PopEco.Methods.Statistics;

/// <summary>Why one side of a profile interval ends where it does.</summary>
internal enum LimitKind
{
    /// <summary>No limit: the profile stays under the cut-off as far as the search or the model goes.</summary>
    Open,

    /// <summary>The profile crosses the cut-off.</summary>
    Crossing,

    /// <summary>The interval reaches a natural bound, such as 0.</summary>
    Bound,
}

/// <summary>One end of a profile interval.</summary>
/// <param name="At">Where the walk stopped.</param>
/// <param name="Kind">Why.</param>
internal readonly record struct ProfileLimit(double At, LimitKind Kind)
{
    /// <summary>The limit; null when it is open.</summary>
    public double? Value => Kind == LimitKind.Open ? null : At;

    /// <summary>The limit of a monotone function of the quantity; open when that is infinite.</summary>
    public ProfileLimit Map(Func<double, double> function)
    {
        var image = function(At);
        return new ProfileLimit(image, double.IsFinite(image) ? Kind : LimitKind.Open);
    }
}
