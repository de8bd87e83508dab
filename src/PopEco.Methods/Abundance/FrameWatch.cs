namespace PopEco.Methods.Abundance;

/// <summary>One spell of watching a frame.</summary>
/// <param name="Entries">The times that an animal entered, returns included.</param>
/// <param name="Duration">How long the watch lasted.</param>
public readonly record struct FrameWatch(double Entries, double Duration = 1)
{
    /// <summary>The entries in a unit of time.</summary>
    internal double Rate => Entries / Duration;
}
