using PopEco.Methods.Stand;
using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Stand;

// The default weight, time and steps were tuned to Yamamura's figures, so no test here compares with those figures.
public class PlantFormTests
{
    [Fact]
    public void Away_from_the_tuned_defaults_the_forms_agree_with_R()
    {
        var form = PlantForm.Of(settings: new FormSettings { Weight = 70, Time = 0.1, Steps = 7 });
        var trial = form.Trials.Single(each => each.P == 1.4);

        Near.Equal(55.49775462, trial.AtWeight?.Width);
        Near.Equal(2625.21741, trial.AtWeight?.Cover);
        Near.Equal(4.514775372, trial.AtWeight?.LeafAreaIndex);
        Near.Equal(4061.774529, trial.AtTime?.Cover, 1e-5);
        Near.Equal(0.8884907056, form.CoverRatio);
        Near.Equal(1.242867099, form.SimulatedTaylorLine?.Slope);
    }

    [Fact]
    public void The_stem_line_is_eq_4_9_put_into_eq_4_7_and_each_option_replaces_its_own_number()
    {
        var intercept = -4.126 + 1.434 * (Math.Log10(55) - 2.797);

        Near.Equal(intercept, new PlantTraits { StemSlope = 2 }.StemByWidth.Intercept);
        Near.Equal(1.434 * 2.797, new PlantTraits { StemIntercept = -6 }.StemByWidth.Slope);
    }

    [Theory]
    [InlineData(PlantShape.Cylinder, 0, 0.05)]
    [InlineData(PlantShape.Cylinder, 2, 2)]
    [InlineData(PlantShape.Cylinder, 20, 50)]
    [InlineData(PlantShape.Cylinder, 1, 4)]
    [InlineData(PlantShape.Cone, 3, 1)]
    [InlineData(PlantShape.Cone, 10, 5)]
    public void The_time_to_a_width_is_the_integral_of_eq_4_12(PlantShape shape, double p, double time)
    {
        var plant = new GrowingPlant(new PlantTraits { Shape = shape }, p);
        var extent = plant.ExtentAtTime(time, default) ?? 0;
        double Pace(double at) => (plant.Weight(at + 1e-6) - plant.Weight(at - 1e-6)) / 2e-6 / plant.Cover(at);

        var edges = Valleys.Grid(0, extent, 41);
        var integral = edges.Zip(edges[1..], (from, to) => Integral.Of(Pace, from, to, 1e-7).Value).Sum();

        Near.Equal(time, integral, 1e-5);
        Near.Equal(time, plant.Curve(extent, default)[^1].Time, 1e-5);
    }

    [Fact]
    public void Exact_cover_gives_back_its_rate_and_plants_of_one_cell_have_b_of_two()
    {
        var traits = new PlantTraits { CoverRate = 0.02 };
        LeafCell[] cells =
        [
            .. from plant in Enumerable.Range(1, 4)
               from cell in Enumerable.Range(0, plant)
               select new LeafCell($"{plant}", 10 * plant, traits.CoverOf(10 * plant)),
        ];
        LeafCell[] piles = [new("a", 5), new("b", 50), new("c", 500)];

        LeafSurvey.Of(cells).CoverRate.Is(0.02, 0.02, 0.02);
        Assert.Contains(
            "b = 2", Assert.Throws<PopEco.Methods.UnsuitableDataException>(() => LeafSurvey.Of(piles)).Message);
    }
}
