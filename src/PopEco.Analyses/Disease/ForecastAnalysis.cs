using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

internal sealed class ForecastAnalysis : Analysis
{
    private static readonly NumberListOption Densities = new(
        "densities", "in place of a file, the vectors per sampling unit in years 1, 2, …", ValueRange.NonNegative);

    private static readonly NumberOption Initial = new(
        "initial", "the viruliferous share of vectors in the first year", ValueRange.Share)
    { Otherwise = "the file's first observed share" };

    private static readonly IntegerOption Ahead = new(
        "ahead", "the years to add at the last density", 0, DiseaseForecast.MostYears)
    { Default = "10" };

    private static readonly TableSpec Forecast = new("forecast", "Infection year by year");
    private static readonly ChartSpec Course = new("course", "Infection year by year");

    public override string Name => "disease forecast";

    public override string Question => "Will the infection rise or fall with these numbers of vectors?";

    public override string Guidance =>
        "Give the model's parameters, as from disease fit, and the yearly densities of vectors in a file or with "
        + "--densities. A second run with vectors spread at random shows what their aggregation does, and --resistant "
        + "shows what resistant varieties would. For several regions in one file, add --by region.";

    public override IReadOnlyList<string> Keywords =>
        ["Yamamura", "rice stripe virus", "planthopper", "epidemic", "simulation", "resistance", "viruliferous"];

    public override IReadOnlyList<TableForm> Forms =>
    [
        new(
            "a row for each year; --initial can stand in for the viruliferous shares",
            SurveyColumns.Year,
            SurveyColumns.Density,
            SurveyColumns.Viruliferous),
    ];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options =>
    [
        SurveyColumns.Year, SurveyColumns.Density, SurveyColumns.Viruliferous, SurveyColumns.Diseased,
        .. DiseaseOptions.All, Densities, Initial, Ahead, SurveyColumns.Percent,
    ];

    public override IReadOnlyList<TableSpec> Tables => [Forecast];

    public override IReadOnlyList<ChartSpec> Charts => [Course];

    public override Example Example =>
        new(null, [.. DiseaseOptions.RiceStripe, (Densities, "0.33"), (Initial, "0.1"), (Ahead, "30")])
        {
            About = "Yamamura's estimates for rice stripe virus, at the mean of 0.33 small brown planthoppers per 25 "
                + "plants in the north of his study area.",
        };

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments)
    {
        DiseaseOptions.Read(arguments);
        if (arguments.HasFile)
        {
            arguments.Forbid("stands in for a file, and a file is given", Densities);
            return;
        }

        if (!arguments.Has(Densities))
        {
            throw new CommandException(
                $"Give the vectors' yearly densities, in a FILE or with {Densities}.", Densities);
        }

        arguments.NeedFor(Initial, Densities);
        arguments.Forbid("applies to a file; options are always proportions", SurveyColumns.Percent);
    }

    public override void Run(Input input, ResultBuilder result)
    {
        var model = DiseaseOptions.Read(input);
        var rows = input.HasFile ? input.Rows.Complete(SurveyColumns.Year) : null;
        var surveys = rows is null
            ? [.. input.Get(Densities).Select((density, i) => new VectorSurvey(i + 1, density))]
            : SurveyColumns.Read(input, rows);
        DiseaseForecast Under(DiseaseModel variant) =>
            DiseaseForecast.Of(variant, surveys, input.Find(Initial), input.Get(Ahead));

        var forecast = rows is null ? Under(model) : rows.Blame(() => Under(model));
        var yearLabel = rows?.Header(SurveyColumns.Year) ?? "Year";
        result.Answer = Answer(forecast);
        AddEstimates(result, forecast);
        AddTable(result, forecast, model.Resistant > 0);
        AddWarnings(result, forecast);
        result.Chart(
            Course, () => Draw(forecast, model.Resistant > 0 ? Under(model with { Resistant = 0 }) : null, yearLabel));
        if (rows is not null)
        {
            result.Note("Later observed shares are shown but never correct the run, so its errors add up.");
        }

        DiseaseOptions.AddNotes(result, input);
        result.Methods = $"Infection was projected year by year from {DiseaseOptions.Describe(model)}, and again "
            + "with vectors spread at random. A year without a density took that of the year before.";
    }

    private static string Answer(DiseaseForecast forecast)
    {
        var (first, last) = (forecast.Years[0], forecast.Years[^1]);
        var verdict = first.Viruliferous == 0 ? "No vector carries the virus, so none ever will. Once brought in, it"
            : "The virus";
        var course = first.Viruliferous == 0 ? ""
            : $" By year {last.Year} it is in {Show.Percent(last.Viruliferous)} of vectors and "
                + $"{Show.Percent(last.Diseased)} of susceptible plants.";
        var random = forecast.OutlookRandom == DiseaseOutlook.Persists ? "persist" : "fade";
        var also = forecast.OutlookRandom == forecast.Outlook ? "also " : "";
        return $"{verdict} {Kebab.Of(forecast.Outlook)}: while it is rare, each year multiplies it by "
            + $"{Show.Number(forecast.InvasionRate)}.{course} With vectors spread at random it would {also}{random} "
            + $"({Show.Number(forecast.InvasionRateRandom)} a year).";
    }

    private static void AddEstimates(ResultBuilder result, DiseaseForecast forecast)
    {
        result.Finding("outlook", "Outlook", forecast.Outlook);
        result.Finding("outlook_random", "Outlook with random vectors", forecast.OutlookRandom);
        result.Headline("invasion_rate", "Yearly multiplication while rare", forecast.InvasionRate);
        result.Estimate("invasion_rate_random", "Multiplication with random vectors", forecast.InvasionRateRandom);
        result.Headline("final_viruliferous", "Final viruliferous share", forecast.Years[^1].Viruliferous);
        result.Headline("final_diseased", "Final diseased share", forecast.Years[^1].Diseased);
    }

    private static void AddTable(ResultBuilder result, DiseaseForecast forecast, bool hasResistant)
    {
        var hasObserved =
            forecast.Years.Any(year => (year.Observed?.Viruliferous ?? year.Observed?.Diseased) is not null);
        result.Table(Forecast, forecast.Years)
            .Exact("year", "Year", year => year.Year)
            .Exact("density", "Density", year => year.Density)
            .Word("density_source", "Source", year => year.DensitySource)
            .Number("viruliferous", "q", year => year.Viruliferous, decimals: 3)
            .Number("diseased", "d", year => year.Diseased, decimals: 3)
            .Number("diseased_overall", "d, all fields", year => year.DiseasedOverall, 3).Hidden(hasResistant ? 0 : 1)
            .Number("viruliferous_random", "q if random", year => year.ViruliferousRandom, decimals: 3)
            .Number("diseased_random", "d if random", year => year.DiseasedRandom, decimals: 3)
            .Number("observed_viruliferous", "q seen", year => year.Observed?.Viruliferous, decimals: 3)
            .Number("observed_diseased", "d seen", year => year.Observed?.Diseased, 3).Hidden(hasObserved ? 0 : 2)
            .Footnote("q: viruliferous share of vectors; d: diseased share of plants in susceptible fields.");
    }

    private static void AddWarnings(ResultBuilder result, DiseaseForecast forecast)
    {
        var carried = forecast.Years.Where(year => year.DensitySource == DensitySource.Carried).ToList();
        result.WarnIf(
            carried.Count > 0,
            "carried-forward",
            $"There is no density for {Show.List(carried.Select(year => $"{year.Year}"), most: 30)}, so that of the "
            + "year before was used.");
        result.WarnIf(
            forecast.Years[0].Viruliferous == 0,
            "no-infection",
            $"The run starts without viruliferous vectors, and so stays without. Try a small share with {Initial}.");
    }

    /// <summary>Yamamura's fig. 3.3.</summary>
    private static Chart Draw(DiseaseForecast forecast, DiseaseForecast? unprotected, string yearLabel)
    {
        var ahead = forecast.Years.FirstOrDefault(year => year.DensitySource == DensitySource.Ahead);
        var shading = ahead is null ? null
            : Region.Box(ahead.Year - 0.5, double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity)
                with
            { Ink = Ink.Grey };
        Line Run(DiseaseForecast run, Func<ForecastYear, double?> share, string label, Ink ink) =>
            new(run.Years.Points(year => year.Year, share))
            { Label = label, Ink = ink, HasMarkers = run.Years.Count == 1 };
        Panel Of(
            string label,
            Func<ForecastYear, double?> share,
            Func<ForecastYear, double?> ifRandom,
            Func<ForecastYear, double?> observed)
        {
            Line[] without = unprotected is null ? [] : [Run(unprotected, share, "No resistant crop", Ink.Series(1))];
            Line[] lines =
            [
                Run(forecast, share, "Aggregated vectors", Ink.Series(0)),
                Run(forecast, ifRandom, "Random vectors", Ink.Black with { Dash = Dash.Dotted }),
                .. without,
            ];
            return ShareCharts.ByYear(
                yearLabel, label, forecast.Years.Points(year => year.Year, observed), lines, shading);
        }

        return new Chart(
            Of(
                ShareCharts.Viruliferous,
                at => at.Viruliferous,
                at => at.ViruliferousRandom,
                at => at.Observed?.Viruliferous),
            Of(ShareCharts.Diseased, at => at.Diseased, at => at.DiseasedRandom, at => at.Observed?.Diseased))
        { Columns = 1, Caption = ahead is null ? null : "The shaded years lie ahead, at the last density." };
    }
}
