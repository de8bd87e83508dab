using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Disease;

namespace PopEco.Tests.Methods.Disease;

public class DiseaseModelTests
{
    private static readonly DiseaseModel RiceStripe = new(0.8, 0.085, VarianceLaw.Iwao(0.11, 4.07)) { PatchSize = 2.7 };

    private static readonly Gen<DiseaseModel> Models = Gen.Select(
        Gen.Double[0.05, 0.95],
        Gen.Double[0.01, 1],
        Gen.Double[0.1, 10],
        Gen.OneOf(
            Gen.Double[0.1, 20].Select(VarianceLaw.NegativeBinomial),
            Gen.Select(Gen.Double[-1, 0.04], Gen.Double[0.2, 5], VarianceLaw.Iwao),
            Gen.Select(Gen.Double[0.2, 6], Gen.Double[1.2, 2.5], VarianceLaw.Taylor)),
        (vertical, horizontal, size, law) => new DiseaseModel(vertical, horizontal, law) { PatchSize = size });

    [Fact]
    public void The_thresholds_are_those_of_Yamamuras_section_III_5()
    {
        var threshold = DiseaseThreshold.Of(RiceStripe);

        Near.Within(0.20, threshold.CriticalDensity, 0.005);
        Near.Within(0.018, threshold.CriticalProduct, 0.0005);
        Near.Within(0.75, threshold.ResistantNeededApproximate(0.86), 0.005);
        Near.Within(0.75, threshold.AtDensity(0.86).ResistantNeeded, 0.005);
        Near.Within(0.298, threshold.MaxViruliferous, 0.0005);
        Assert.Equal(DiseaseOutlook.Fades, threshold.AtDensity(0.18).Outlook);
    }

    [Fact]
    public void The_western_equilibrium_equals_that_found_in_R()
    {
        var west = DiseaseThreshold.Of(RiceStripe).AtDensity(0.86);

        Near.Equal(0.237597574, west.Viruliferous);
        Near.Equal(0.274554298, west.Diseased);
        Near.Equal(1.6126459, west.FromVertical + west.FromDensity + west.FromAggregation);
    }

    [Fact]
    public void The_closed_forms_equal_the_sums_over_negative_binomial_patches()
    {
        const double K = 0.33, Mean = 4, Share = 0.1;
        double chance = Math.Pow(1 + Mean / K, -K), diseased = 0, exposed = 0;
        for (var vectors = 1; vectors < 2000; vectors++)
        {
            chance *= (K + vectors - 1) / vectors * Mean / (Mean + K);
            diseased += chance * (1 - Math.Pow(1 - Share, vectors));
            exposed += chance * vectors / Mean * (1 - Math.Pow(1 - Share, vectors - 1));
        }

        var model = new DiseaseModel(0.8, 0.085, VarianceLaw.NegativeBinomial(K));
        Near.Equal(diseased, model.Diseased(Share, Mean), 1e-12);
        Near.Equal(0.8 * Share + 0.085 * (1 - Share) * exposed, model.NextViruliferous(Share, Mean), 1e-12);
    }

    [Fact]
    public void Tiny_shares_and_absent_vectors_follow_the_limits()
    {
        var model = new DiseaseModel(0, 1, VarianceLaw.Iwao(2, 3));

        Near.Equal(5e-20, model.NextViruliferous(1e-20, 1), 1e-12);
        Near.Equal(0.5 * 0.5, model.NextViruliferous(0.5, 0), 1e-12);
        Assert.Equal(0, model.Diseased(0.5, 0));
        Near.Equal(1 - Math.Exp(-1), (model with { Law = VarianceLaw.NegativeBinomial(1e14) }).Diseased(0.5, 2), 1e-12);
    }

    [Fact]
    public void At_the_critical_density_a_rare_virus_just_replaces_itself() => Models.Holds(model =>
    {
        var threshold = DiseaseThreshold.Of(model);
        Near.Equal(1, threshold.AtDensity(threshold.CriticalDensity ?? 0).InvasionRate, 1e-10);
        Assert.True(threshold.CriticalDensity <= threshold.CriticalDensityRandom);
    });

    [Fact]
    public void The_equilibrium_stays_put_below_the_ceiling_and_the_resistance_needed_ends_it() => Models.Holds(model =>
    {
        var threshold = DiseaseThreshold.Of(model);
        var density = 2 * threshold.CriticalDensity ?? 0;
        var state = threshold.AtDensity(density);
        var guarded = DiseaseThreshold.Of(model with { Resistant = state.ResistantNeeded });

        Near.Equal(state.Viruliferous, model.NextViruliferous(state.Viruliferous, density), 1e-10);
        Assert.InRange(state.Viruliferous, 1e-9, threshold.MaxViruliferous + 1e-12 ?? 0);
        Near.Equal(1, guarded.AtDensity(density).InvasionRate, 1e-10);
    });

    [Fact]
    public void Without_loss_through_eggs_every_vector_ends_up_viruliferous() =>
        Assert.Equal(1, DiseaseThreshold.Of(RiceStripe with { Vertical = 1 }).AtDensity(0.01).Viruliferous);

    [Fact]
    public void At_the_northern_density_only_aggregation_keeps_the_virus_as_in_fig_3_3()
    {
        var forecast = DiseaseForecast.Of(RiceStripe, [new VectorSurvey(1, 0.33)], initial: 0.1, ahead: 30);

        Assert.Equal((DiseaseOutlook.Persists, DiseaseOutlook.Fades), (forecast.Outlook, forecast.OutlookRandom));

        // The same recursion in R.
        Near.Equal(0.1177535472, forecast.Years[^1].Viruliferous);
        Near.Equal(0.08651499951, forecast.Years[^1].Diseased);
    }

    [Fact]
    public void A_fit_recovers_the_model_that_made_exact_surveys() => Models.Holds(
        model =>
        {
            double[] densities = [0.1, 0.8, 0.05, 0.4, 1.2, 0.2, 0.6, 0.3];
            var years = DiseaseForecast.Of(model, [.. densities.Select((u, i) => new VectorSurvey(i, u))], 0.1, 0)
                .Years;

            var fit = DiseaseFit.Of(
                [.. years.Reverse().Select(y => new VectorSurvey(y.Year, y.Density, y.Viruliferous, y.Diseased))],
                model.Law);

            Assert.True(fit.Converged);
            Near.Equal(model.PatchSize, fit.PatchSize.Value, 1e-5);
            Near.Within(model.Vertical, fit.Vertical.Value, 1e-5);
            Near.Within(model.Horizontal, fit.Horizontal.Value, 1e-5);
        },
        times: 20);

    [Theory]
    [InlineData(1.11, 3.07)]
    [InlineData(2, 0)]
    [InlineData(0, 0.5)]
    public void Exact_variances_give_back_their_law_even_on_its_bounds(double g, double h)
    {
        double[] densities = [0.05, 0.3, 1, 7];

        var laws = VectorVariances.Of(
            [.. densities.Select(u => new VectorSurvey(1, u) { Variance = g * u + h * u * u })]);

        Near.Within(g - 1, laws.IwaoAlpha, 1e-7);
        Near.Within(h + 1, laws.IwaoBeta, 1e-7);
    }
}
