using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.TrajectoryAnalysis;

namespace PopEco.Analyses.Stand;

/// <summary><see cref="TrajectoryAnalysis"/> without a file: a curve from constants that the user gives.</summary>
internal static class KnownTrajectory
{
    private static readonly NumberOption Constant = new(
        "constant", "without a file, the curve's K", ValueRange.Positive);

    private static readonly NumberOption Rho0 = new(
        "rho0", "without a file, the curve's ρ0, which may be negative", ValueRange.Any);

    private static readonly NumberOption Beta = new(
        "beta", "without a file, the intermediate model's β", ValueRange.Positive)
    { IsRare = true };

    private static readonly NumberOption Mu = new(
        "mu", "without a file, the full model's μ", ValueRange.Above(0).Below(1))
    { IsRare = true };

    public static Option[] Options => [Constant, Rho0, Beta, Mu];

    public static void Check(Arguments arguments)
    {
        if (arguments.HasFile)
        {
            arguments.Forbid("is estimated from the file", Constant, Rho0, Beta, Mu);
            return;
        }

        if (!arguments.Has(Constant))
        {
            throw new CommandException(
                $"Give a table of censuses, or a known curve with {Constant}, {Rho0} and {At}. To see it work, add "
                + "--example.",
                Constant);
        }

        arguments.Need(At);
        CheckConstants(arguments);
    }

    public static void Evaluate(Input input, ResultBuilder result)
    {
        var (curve, model, at) = (Curve(input), input.Get(Equation), input.Get(At));
        var predictions = Array.ConvertAll(at, curve.Predict);
        var equation = $"eq. {TrajectoryReport.EquationOf(model)}";

        result.Answer = TrajectoryReport.Forecast(result, predictions)
            ?? "The curve gives no size at any of these densities.";
        result.Headline("constant", "Constant K", input.Get(Constant));
        var shown = model == TrajectoryModel.Power ? Prominence.ProgramsOnly : Prominence.Headline;
        result.Estimate("rho0", "ρ0", input.Find(Rho0), shown);
        result.Estimate("inverse_rho0", "1/ρ0", (1 / input.Find(Rho0)) ?? 0, Prominence.ProgramsOnly);
        if (model == TrajectoryModel.Intermediate)
        {
            result.Estimate("beta", "β", input.Get(Beta));
        }

        if (model == TrajectoryModel.Full)
        {
            result.Estimate("mu", "μ", input.Get(Mu));
            result.Estimate("rho_star", "ρ*", curve.RhoStar);
        }

        TrajectoryReport.AddPredictions(result, curve, predictions, hasLimits: false);
        TrajectoryCharts.AddKnown(result, curve, model, at, input.Find(InitialDensity) ?? input.Find(Rho0));
        result.Note("The constants were given and not fitted, so there are no intervals.");
        result.Methods =
            $"Mean size was calculated from Hagihara's (1996) {equation} with α = {Show.Exact(input.Get(Alpha))}.";
    }

    private static void CheckConstants(Arguments arguments)
    {
        var (model, alpha) = (arguments.Get(Equation), arguments.Get(Alpha));
        Option[] needed = model switch
        {
            TrajectoryModel.Power => [],
            TrajectoryModel.Intermediate => [Rho0, Beta],
            TrajectoryModel.Full => [Rho0, Mu, InitialDensity],
            _ => [Rho0],
        };
        arguments.Need(needed);
        arguments.Forbid(
            $"has no place in {Equation} {Equation.WordFor(model)}", [.. new Option[] { Beta, Mu }.Except(needed)]);

        void Demand(NumberOption option, Func<double, bool> holds, string demand)
        {
            if (needed.Contains(option) && arguments.Get(option) is var value && !holds(value))
            {
                throw new CommandException($"{option} {Show.Exact(value)}: it must {demand}.", option);
            }
        }

        Demand(Rho0, rho0 => rho0 != 0, "not be 0");
        Demand(
            Beta,
            beta => Math.Abs(beta - (alpha - 0.5)) <= 0.5 + 1e-12,
            $"be from {Show.Exact(alpha - 1)} to {Show.Exact(alpha)}");
        Demand(Mu, mu => mu <= 1 / alpha, $"be at most 1/α, which is {Show.Number(1 / alpha, 4)}");
        Demand(
            Rho0,
            rho0 => model != TrajectoryModel.Full || rho0 < 0 || rho0 > arguments.Get(InitialDensity),
            $"be negative, or above {InitialDensity}");
    }

    private static StandCurve Curve(Input input)
    {
        var (constant, alpha) = (input.Get(Constant), input.Get(Alpha));
        return input.Get(Equation) switch
        {
            TrajectoryModel.Power => StandCurve.Power(constant, alpha),
            TrajectoryModel.LowMortality => StandCurve.LowMortality(constant, input.Get(Rho0), alpha),
            TrajectoryModel.HighMortality => StandCurve.HighMortality(constant, input.Get(Rho0), alpha),
            TrajectoryModel.Intermediate => StandCurve.Intermediate(constant, input.Get(Rho0), input.Get(Beta), alpha),
            _ => StandCurve.Full(constant, input.Get(Rho0), input.Get(Mu), input.Get(InitialDensity), alpha),
        };
    }
}
