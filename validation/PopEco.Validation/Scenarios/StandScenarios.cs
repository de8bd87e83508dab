using PopEco.Methods.Stand;

namespace PopEco.Validation.Scenarios;

internal static class StandScenarios
{
    private const double Alpha = 1.5;

    public static IEnumerable<Scenario> All =>
    [
        Harvest(Holds("6 plots at densities of 10 to 640, scatter 10%"), plots: 6, _ => 0.1),
        Harvest(Holds("18 such plots"), plots: 18, _ => 0.1),
        ThroughTime(Holds("10 plots that thin themselves, measured 4 times")),
        Harvest(
            Fails("18 plots; scatter falls from 25% to 3% as plants get more", Told.UnequalScatter),
            18, density => 0.8 / Math.Sqrt(density)),

        Thinning(Holds("10 crowded stands, with error in density and size"), stands: 10),
        Thinning(Holds("40 such stands"), stands: 40),
        Thinning(Fails("60 stands, half of them open and below the line", Told.OpenStands), stands: 60, openShare: 0.5)
            .Interval("α of the upper boundary", Alpha, fit => fit.Boundary.Alpha),

        Course(Holds("6 censuses as 4000 trees thin to 600, scatter 5%"), censuses: 6),
        Course(Holds("14 such censuses"), censuses: 14),
        Course(
            Fails("14 censuses whose errors carry over, correlated by 0.8", Told.CarriedErrors),
            censuses: 14, correlation: 0.8),

        Scaling(Holds("10 pairs, slope 0.75, like error in both"), pairs: 10, errorInX: 0.2, errorInY: 0.15),
        Scaling(Holds("50 such pairs"), pairs: 50, errorInX: 0.2, errorInY: 0.15),
        Scaling(
            Fails("50 pairs with all the scatter in y, r² 0.8", Told.ScatterInY),
            pairs: 50, errorInX: 0, errorInY: 0.375),

        Leaves(Holds("8 round plants 1 to 5 cells wide, p 0.8"), plants: 8, widest: 5),
        Leaves(Holds("25 such plants"), plants: 25, widest: 5),
        Leaves(
            Fails("12 plants up to 10 cells wide, which nearly fill the grid", Told.FullGrid),
            plants: 12, widest: 10),
    ];

    private static Scenario<CensusFit> Harvest(Setting setting, int plots, Func<double, double> scatter)
    {
        const double A = 0.002, B = 0.1;
        return Scenario.Of("stand density-effect", setting, chance => DensityEffect.Of(Array.ConvertAll(
                LogSpaced(plots, 10, 640),
                density => new PlotCensus(density, chance.Scatter(scatter(density)) / (A * density + B)))).Last)
            .Interval("yield limit", 1 / A, fit => fit.YieldLimit)
            .Interval("size without neighbours", 1 / B, fit => fit.FreeSize)
            .Test("the curve bends", fit => fit.CurvatureTest);
    }

    private static Scenario<DensityEffect> ThroughTime(Setting setting)
    {
        const double Mu = 0.5, RhoStar = 1000, SeedSize = 0.01;
        double[] times = [2, 4, 6, 8];
        return Scenario.Slow("stand density-effect", setting, chance => DensityEffect.Of(
                [.. LogSpaced(10, 10, 20_000).SelectMany(sown => times.Select(tau => Census(chance, sown, tau)))],
                SeedSize))
            .Interval("α", Alpha, fit => fit.Alpha)
            .Interval("μ", Mu, fit => fit.Mu);

        // Eqs 23, 25 and 9 of the model of self-thinning.
        static PlotCensus Census(Chance chance, double sown, double tau)
        {
            var density = chance.Scatter(0.05) / (1 / sown + (Math.Exp(Mu * tau) - 1) / RhoStar);
            var a = (Math.Exp(-(Alpha - 1) * Mu * tau) - Math.Exp(-(1 - Mu) * tau)) / (SeedSize * RhoStar);
            var size = chance.Scatter(0.08) / (a * density + Math.Exp(-tau) / SeedSize);
            return new PlotCensus(density, size) { Time = tau, InitialDensity = sown, Plot = $"{sown}" };
        }
    }

    private static Scenario<ThinningLine> Thinning(Setting setting, int stands, double openShare = 0) =>
        Scenario.Of("stand thinning-line", setting, chance =>
            {
                var densities = Repeat(stands, () => 2000 * chance.Scatter(0.7));
                double Stocking() => chance.Happens(openShare) ? chance.Uniform(0.1, 1) : 1;
                return ThinningLine.Of(
                    Array.ConvertAll(densities, density => density * chance.Scatter(0.08)),
                    Array.ConvertAll(densities, density =>
                        1e5 * Math.Pow(density, -Alpha) * Stocking() * chance.Scatter(Alpha * 0.08)));
            })
            .Interval("α", Alpha, fit => fit.ReducedMajorAxis.Alpha)
            .Test("α is not 3/2", fit => fit.ReducedMajorAxis.Test);

    private static Scenario<TrajectoryFit> Course(Setting setting, int censuses, double correlation = 0)
    {
        const double Constant = 200_000, Rho0 = 4800;
        var densities = LogSpaced(censuses, 4000, 600);
        var sizes = Array.ConvertAll(
            densities, rho => Constant * Math.Pow(rho, -Alpha) * Math.Pow(1 - rho / Rho0, Alpha - 1));
        return Scenario.Slow("stand trajectory", setting, chance =>
            {
                var errors = chance.Series(censuses, 0.05, correlation);
                var measured = Each(censuses, i => sizes[i] * Math.Exp(errors[i]));
                return Trajectory.Of(densities, measured).By(TrajectoryModel.LowMortality);
            })
            .Interval("K", Constant, fit => fit.Constant)
            .Diagnostic("`autocorrelated-residuals`", fit => fit.IsAutocorrelated);
    }

    private static Scenario<Allometry> Scaling(Setting setting, int pairs, double errorInX, double errorInY)
    {
        const double Slope = 0.75;
        return Scenario.Of("stand allometry", setting, chance =>
            {
                var sizes = Repeat(pairs, () => chance.Scatter(1));
                return Allometry.Of(
                    Array.ConvertAll(sizes, size => size * chance.Scatter(errorInX)),
                    Array.ConvertAll(sizes, size => Math.Pow(size, Slope) * chance.Scatter(errorInY)),
                    new AllometrySettings { Slope = Slope });
            })
            .Interval("slope", Slope, fit => fit.Line.Slope)
            .Test("slope is not 0.75", fit => fit.Line.Test);
    }

    /// <summary>Leaves fall at random on a disc about a cell's middle, at a density of width to the p.</summary>
    private static Scenario<LeafSurvey> Leaves(Setting setting, int plants, double widest)
    {
        const double P = 0.8, InitialLeaves = 55;
        const int Side = 11;
        return Scenario.Of("stand form", setting, chance =>
                LeafSurvey.Of([.. LogSpaced(plants, 1, widest).SelectMany(width => Plant(chance, width))]))
            .Interval("p", P, survey => survey.P);

        static IEnumerable<LeafCell> Plant(Chance chance, double width)
        {
            var cells = new double[Side * Side];
            var inSquare = InitialLeaves * Math.Pow(width, 2 + P) * chance.Scatter(0.15) * 4 / Math.PI;
            for (var leaves = chance.Poisson(inSquare); leaves > 0; leaves--)
            {
                var (x, y) = (chance.Uniform(-width / 2, width / 2), chance.Uniform(-width / 2, width / 2));
                if (x * x + y * y <= width * width / 4)
                {
                    cells[Side * (int)(x + Side / 2.0) + (int)(y + Side / 2.0)]++;
                }
            }

            return cells.Where(leaves => leaves > 0).Select(leaves => new LeafCell($"{width}", leaves));
        }
    }

    private static class Told
    {
        public const string UnequalScatter =
            "All plots weigh the same. A note says that this interval is too narrow when sparse plots scatter more.";

        public const string OpenStands =
            "The leading line runs through the middle of the points. The answer says that it suits fully crowded "
            + "stands only; use the upper boundary.";

        public const string CarriedErrors =
            "A note says that the censuses are taken as independent. `autocorrelated-residuals` is raised only in "
            + "the clearer cases.";

        public const string ScatterInY =
            "The reduced major axis is then too steep by a factor 1/r. A note says so, and names least squares as "
            + "the line for prediction.";

        public const string FullGrid =
            "Few empty cells are left to raise the variance. `grid-filled` is raised when a plant lies on over half "
            + "of them.";
    }
}
