namespace PopEco.Methods.Statistics;

/// <summary>The best point of a function of one variable.</summary>
/// <param name="X">The argument; exactly the end of the range when it lies there.</param>
/// <param name="Value">The function's value; infinite when it was finite nowhere.</param>
/// <param name="OnBound">Whether the point is an end of the range.</param>
internal readonly record struct Optimum(double X, double Value, bool OnBound = false);
