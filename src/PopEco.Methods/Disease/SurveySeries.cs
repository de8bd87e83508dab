namespace PopEco.Methods.Disease;

/// <summary>Surveys linked year to year within their regions, and which of them each step of a fit can use.</summary>
internal sealed class SurveySeries
{
    private readonly IReadOnlyList<VectorSurvey> surveys;
    private readonly Dictionary<(string? Region, long Year), VectorSurvey> byYear;

    public SurveySeries(IReadOnlyList<VectorSurvey> surveys)
    {
        VectorSurvey.Check(surveys);
        if (VectorSurvey.FirstRepeat(surveys, withinRegions: true) is { } repeat)
        {
            var (year, region) = (surveys[repeat].Year, surveys[repeat].Region);
            throw new UnsuitableDataException(region is null
                ? $"The year {year} occurs twice. Keep one row a year, or say which region each belongs to."
                : $"The year {year} occurs twice in {region}. Keep one row for each region and year.")
            { Index = repeat, Setting = region is null ? nameof(VectorSurvey.Region) : null };
        }

        this.surveys = surveys;
        byYear = surveys.ToDictionary(survey => (survey.Region, (long)survey.Year));
        DiseaseYears = [.. surveys.Where(TellsOfPatchSize)];
        PairStarts = [.. surveys.Where(survey => survey.Viruliferous > 0 && StartsPair(survey))];
    }

    public IReadOnlyList<VectorSurvey> DiseaseYears { get; }

    public IReadOnlyList<VectorSurvey> PairStarts { get; }

    /// <summary>The positions of the surveys that a step would use, did they not predict 0 in any case.</summary>
    public List<int> Uninformative() => [.. Enumerable.Range(0, surveys.Count).Where(i => IsUninformative(surveys[i]))];

    public double? NextViruliferous(VectorSurvey survey) => Shifted(survey, 1)?.Viruliferous;

    public List<FittedRegion> Regions(DiseaseModel model) =>
        [.. surveys.GroupBy(survey => survey.Region, (name, members) => Region(model, name, members))];

    private static bool TellsOfPatchSize(VectorSurvey survey) =>
        survey is { Density: > 0, Viruliferous: > 0, Diseased: not null };

    private bool StartsPair(VectorSurvey survey) => survey.Density is not null && NextViruliferous(survey) is not null;

    private bool IsUninformative(VectorSurvey survey) =>
        (survey is { Density: not null, Viruliferous: not null, Diseased: not null } && !TellsOfPatchSize(survey))
        || (survey.Viruliferous == 0 && StartsPair(survey));

    private VectorSurvey? Shifted(VectorSurvey survey, long years) =>
        byYear.GetValueOrDefault((survey.Region, survey.Year + years));

    private FittedRegion Region(DiseaseModel model, string? name, IEnumerable<VectorSurvey> members)
    {
        var years = members.OrderBy(survey => survey.Year).Select(survey => Fitted(model, survey)).ToList();
        var densities = years.Select(year => year.Observed.Density).OfType<double>().ToList();
        var withVectors = years.Where(year => TellsOfPatchSize(year.Observed));
        var afterCarriers = years.Where(year => Shifted(year.Observed, -1)?.Viruliferous > 0);
        return new FittedRegion
        {
            Name = name,
            Years = years,
            InvasionRate = densities.Count > 0 ? model.InvasionRate(densities) : null,
            DiseasedRmse = Angles.Rmse(withVectors.Select(year => (year.Observed.Diseased, year.Diseased))),
            ViruliferousRmse = Angles.Rmse(
                afterCarriers.Select(year => (year.Observed.Viruliferous, year.Viruliferous))),
        };
    }

    private FittedSurvey Fitted(DiseaseModel model, VectorSurvey survey) => new(survey)
    {
        K = survey.Density is { } vectors ? model.PatchAt(vectors).K : null,
        Diseased = survey is { Density: { } density, Viruliferous: { } share } ? model.Diseased(share, density) : null,
        Viruliferous = Shifted(survey, -1) is { Density: { } densityBefore, Viruliferous: { } shareBefore }
            ? model.NextViruliferous(shareBefore, densityBefore)
            : null,
    };
}
