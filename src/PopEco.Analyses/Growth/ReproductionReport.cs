using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The words and tables of <see cref="ReproductionAnalysis"/>.</summary>
internal sealed class ReproductionReport(ShownCurve curve, ResultBuilder result)
{
    private static readonly TableSpec Curve = new("curve", "The curve", TableUse.Detail);
    private static readonly TableSpec Patches = new("fit", "Patches and fitted values", TableUse.Detail);
    private static readonly TableSpec Models = new("models", "Simpler curves compared");

    public static TableSpec[] Tables => [Curve, Patches, Models];

    private CrowdingCurve Own => curve.Surface.Own;

    private CrowdingCurve? Rival => curve.Surface.Rival;

    public void Add()
    {
        result.Answer = Answer();
        result.Finding("competition", "Competition", curve.IsScramble ? "scramble" : "contest");
        if (Rival is not null)
        {
            var effect = Rival.RateInflection is null ? "helps" : "helps-above-threshold";
            result.Finding("rival_aggregation", "Aggregation of the rival", effect);
        }

        AddEstimates();
        AddCurve();
        if (curve.Fit is { } fit)
        {
            result.Test("contest", "Pure contest (b = 1)", fit.ContestTest);
            AddTables(fit);
            WarnOfTheFit(fit);
        }

        WarnOfGaps();
        AddNotes();
    }

    private string Answer()
    {
        var b = $"b = {result.Describe(curve.Fit?.B ?? new Estimate(Own.B))}";
        if (curve.Fit is { IsIdentified: false })
        {
            return $"These data do not settle the shape of the curve. The best fit has {b}.";
        }

        var (kind, other) = curve.IsScramble ? ("scramble", "contest") : ("contest", "scramble");
        var verdict = curve.Fit is { IsTypeUncertain: true }
            ? $"Competition looks like {kind}, though {other} is not ruled out"
            : $"Competition is {kind}";
        var meaning = curve.IsScramble
            ? $"{b}, and output peaks at a density of {result.Describe(curve.Peak)}. Aggregation lowers the rate of "
                + $"increase below a mean of {result.Describe(curve.Threshold)}, and raises it above."
            : $"{b}, and the rate per head is halved at a density of {Show.Number(1 / Own.A)}. On this curve output "
                + "never peaks, so aggregation always lowers the rate of increase.";
        return $"{verdict}: {meaning}{RivalAnswer()}";
    }

    private string RivalAnswer() => Rival switch
    {
        null => "",
        { RateInflection: { } threshold } =>
            $" Aggregation of the rival helps this species once the rival's mean is above {Show.Number(threshold)}.",
        _ => " Aggregation of the rival always helps this species.",
    };

    private void AddEstimates()
    {
        void Add(string key, string label, Estimate estimate, Prominence prominence = Prominence.Ordinary)
        {
            if (curve.Fit is null)
            {
                result.Estimate(key, label, estimate.Value, prominence);
            }
            else
            {
                result.Estimate(key, label, estimate, prominence);
            }
        }

        Add("b", "Abruptness b", curve.Fit?.B ?? new(Own.B), Prominence.Headline);
        Add("x_max", "Density of peak output, x_max", curve.Peak, Prominence.Headline);
        Add("x_thr", "Aggregation helps above, x_thr", curve.Threshold, Prominence.Headline);
        Add("a", "Crowding a", curve.Fit?.A ?? new(Own.A));
        Add("c", "Rate without crowding, c", curve.Fit?.C ?? new(Own.C));
        if (Rival is not null)
        {
            Add("rival_a", "Rival's a", curve.Fit?.RivalA ?? new(Rival.A));
            Add("rival_b", "Rival's b", curve.Fit?.RivalB ?? new(Rival.B));
            result.Estimate("rival_thr", "Rival's aggregation helps above", Rival.RateInflection);
        }

        result.Estimate("max_offspring", "Peak output", curve.Peak.Value is { } peak ? Own.Offspring(peak) : null);
        result.Estimate("equilibrium", "Equilibrium if evenly spread", Own.Equilibrium);
        result.Estimate("equilibrium_slope", "Slope of output there", Own.EquilibriumSlope);
        if (curve.Fit is { } fit)
        {
            result.Estimate("dispersion", "Dispersion φ", fit.Quality.Dispersion);
        }
    }

    private void AddCurve()
    {
        var surface = curve.Surface;
        var cells = curve.Densities.SelectMany(_ => curve.Rivals, (x, z) => (X: x, Z: z)).ToList();
        var table = result.Table(Curve, cells).Number("density", curve.Names.Density, cell => cell.X);
        if (Rival is not null)
        {
            table.Number("rival", curve.Names.Rival, cell => cell.Z);
        }

        table.Number("rate", "Per head", cell => surface.Rate(cell.X, cell.Z))
            .Number("offspring", "Total", cell => surface.Offspring(cell.X, cell.Z))
            .Number("aggregation_effect", "Effect of aggregation", cell => surface.AggregationEffect(cell.X, cell.Z))
            .Footnote("An effect is the change in the rate per head for each unit of variance between patches.");
        if (Rival is not null)
        {
            table.Number("rival_effect", "Same for the rival", cell => surface.RivalEffect(cell.X, cell.Z));
        }
    }

    private void AddTables(ReproductionFit fit)
    {
        var patches = result.Table(Patches, fit.Patches).Exact("density", curve.Names.Density, patch => patch.Density);
        if (Rival is not null)
        {
            patches.Exact("rival", curve.Names.Rival, patch => patch.Rivals);
        }

        patches.Exact("observed", "Observed", patch => patch.Observed)
            .Number("fitted", "Fitted", patch => patch.Fitted)
            .Number("residual", "Residual", patch => patch.Residual);
        result.Table(Models, fit.Candidates)
            .Word("model", "Curve", model => model.Form)
            .Exact("parameters", "Parameters", model => model.Parameters)
            .Number("deviance", "Deviance", model => model.Deviance)
            .Number("delta", "Δ", model => model.Delta, decimals: 1)
            .Footnote(
                "Δ weighs fit against parameters: 0 is best, under 2 is about as good, and over 10 is far worse.");
    }

    private void WarnOfTheFit(ReproductionFit fit)
    {
        result.WarnIf(
            !fit.IsIdentified,
            "not-identified",
            "A parameter ran to the edge of the search: the rate shows no fall, no level start, or a sheer step. Do "
            + "not quote the parameters; add patches over a wider or finer range of densities.");
        result.WarnIf(
            fit.IsTypeUncertain,
            "type-uncertain",
            "The interval of b includes 1, so these data cannot tell scramble from contest.");
        result.WarnIf(
            fit.PeakDensity.Value > fit.Patches.Max(patch => patch.Density),
            "peak-outside-data",
            "Output peaks beyond the highest density tried, so x_max and x_thr are extrapolations.");
        CurveFitting.WarnOfOpenIntervals(
            result,
            fit.Quality,
            [
                ("a", fit.A), ("b", fit.B), ("c", fit.C), ("the rival's a", fit.RivalA), ("the rival's b", fit.RivalB),
                ("x_max", fit.PeakDensity), ("x_thr", fit.Threshold),
            ]);
    }

    private void WarnOfGaps()
    {
        result.WarnIf(
            !curve.IsScramble,
            "no-peak",
            "On this curve total output never falls as density rises, so there is no x_max or x_thr.");
        result.WarnIf(
            Own.Equilibrium is null,
            "no-equilibrium",
            Own.C > 1
                ? "The rate falls so slowly that no density within reach brings it down to 1."
                : "c is not above 1, so no density replaces itself. That is to be expected if the outputs are "
                    + "survivors.");
        result.WarnIf(
            Rival is { RateInflection: null },
            "no-threshold",
            "The rival's b is 1 or less, so its aggregation helps at every density and has no threshold.");
    }

    private void AddNotes()
    {
        result.Note(
            "The rate per head at density x is c/(1 + (ax)^b). The equilibrium holds only if that rate covers a whole "
            + "generation; it is stable when the slope is above −1.");
        if (Rival is not null)
        {
            result.Note("The peak, the threshold and the equilibrium are for patches without the rival.");
        }

        if (Own.Equilibrium is not null && curve.Fit?.IsIdentified != false)
        {
            string Value(double value) => FormattableString.Invariant($"{value:G4}");
            result.Next(
                "See what clumping does to the level and stability of this population.",
                $"popeco model aggregation --a {Value(Own.A)} --b {Value(Own.B)} --c {Value(Own.C)} --k 1");
        }

        var rival = Rival is null ? "" : ", times 1/(1 + (a₂z)^b₂) among z rivals";
        var givenRival = Rival is null ? "" : $", with a₂ = {Show.Exact(Rival.A)} and b₂ = {Show.Exact(Rival.B)}";
        var source = curve.Fit is { } fit
            ? $"It was fitted {CurveFitting.Method(fit.Quality.Error, result.Level)}"
            : $"Its parameters were {CurveOptions.Describe(Own)}{givenRival}.";
        result.Methods =
            $"Output per head at density x was described by c/(1 + (ax)^b) (Maynard Smith and Slatkin 1973){rival}. "
            + $"{source} The density above which aggregation raises the rate of increase is the inflection of total "
            + "output (Yamamura 2000).";
    }
}
