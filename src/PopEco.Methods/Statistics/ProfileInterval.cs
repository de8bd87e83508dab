namespace PopEco.Methods.Statistics;

/// <summary>The two ends of a profile interval.</summary>
internal readonly record struct ProfileInterval(ProfileLimit Lower, ProfileLimit Upper)
{
    public bool IsOpen => Lower.Kind == LimitKind.Open || Upper.Kind == LimitKind.Open;

    /// <summary>The interval of a rising function of the quantity, such as exp.</summary>
    public ProfileInterval Map(Func<double, double> rising) => new(Lower.Map(rising), Upper.Map(rising));

    /// <summary>The interval of a falling function of the quantity, such as the reciprocal.</summary>
    public ProfileInterval MapFalling(Func<double, double> falling) => new(Upper.Map(falling), Lower.Map(falling));

    public Estimate Around(double? value, double? standardError = null) =>
        new(value, standardError, Lower.Value, Upper.Value);
}
