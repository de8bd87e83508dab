using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Life;
using static PopEco.Tests.Methods.Life.LifeTableTests;

namespace PopEco.Tests.Methods.Life;

public class ProjectionTests
{
    private static readonly ProjectionSettings OfRecruits = new() { FemaleShare = 1, JuvenileSurvival = 1 };

    private static readonly PopulationClass[] Hares =
        [Class(382, 0.374, 6), Class(142, 0.235, 6), Class(34, 0.05, 6), Class(2, 0, 6)];

    [Fact]
    public void Next_year_is_Shibata_and_Yamamotos_equation()
    {
        var forecast = Projection.Of(Hares, new() { JuvenileSurvival = 0.227, Total = 1000, Harvest = [200, 0] });

        var expected = 800 * (1.362 / 2 + (0.374 * 382 + 0.235 * 142 + 0.05 * 34) / 560);
        Near.Equal(expected, forecast.Years[1].Total, 1e-12);
        Assert.Equal([200, 0, 0], forecast.Years.Take(3).Select(year => year.Harvest));
    }

    [Fact]
    public void The_eigenvalue_analysis_is_that_of_popbio()
    {
        var forecast = Projection.Of(Hares, new() { JuvenileSurvival = 0.227 });

        Near.Equal(0.9989447922, forecast.Lambda);
        Near.Equal(0.9985397445, forecast.NetReproductiveRate);
        Near.All(
            [0.6817193556, 0.2552323622, 0.06004296291, 0.003005319382],
            forecast.Classes.Select(item => item.StableShare),
            1e-9);
        Near.All(
            [1, 0.8501197653, 0.7158413291, 0.6817193556],
            forecast.Classes.Select(item => item.ReproductiveValue),
            1e-9);
        Near.All(
            [0.2299160375, 0.04554411802, 0.002170949242, 0],
            forecast.Classes.Select(item => item.SurvivalElasticity),
            1e-9);
    }

    [Fact]
    public void Breeding_once_gives_a_cycle_whose_lambda_is_a_cube_root()
    {
        var forecast = Projection.Of([Class(600, 0.5, 0), Class(0, 0.25, 0), Class(0, 0, 64)], OfRecruits);

        Near.Equal(2, forecast.Lambda, 1e-12);
        Assert.True(forecast.IsPeriodic);
        Near.Equal(0.5, forecast.SustainableRate);
    }

    [Fact]
    public void A_lingering_barren_class_sets_lambda_when_the_breeders_fall_faster()
    {
        var forecast = Projection.Of([Class(10, 0.5, 0.3), Class(10, 0.9, 0)], OfRecruits);

        Near.Equal(0.9, forecast.Lambda);
        Near.All([0, 1], forecast.Classes.Select(item => item.StableShare), 1e-12);
    }

    [Fact]
    public void Breeders_that_cannot_be_reached_leave_no_eigenvectors()
    {
        var forecast = Projection.Of([Class(10, 0, 0), Class(10, 0, 5)], OfRecruits);

        Assert.False(forecast.Reproduces);
        Assert.Null(forecast.IntrinsicRate);
        Assert.Equal([20, 50, 0], forecast.Years.Take(3).Select(year => year.Total));
    }

    [Fact]
    public void Overharvest_empties_the_population_and_overflow_is_null()
    {
        var emptied = Projection.Of([Class(100, 0, 1)], OfRecruits with { Harvest = [40] });
        var exploded = Projection.Of([Class(100, 0, 1e90)], OfRecruits);

        Assert.Equal([100, 60, 20, 0], emptied.Years.Take(4).Select(year => year.Total));
        Assert.Equal(2, emptied.ExhaustedInYear);
        Assert.Null(exploded.Years[4].Total);
    }

    [Fact]
    public void Impossible_rates_are_refused()
    {
        Assert.Throws<UnsuitableDataException>(() => Projection.Of(Hares));
        Assert.Throws<UnsuitableDataException>(() => Projection.Of([Class(9, 0.7, 1) with { Stay = 0.4 }], OfRecruits));
        Assert.Throws<UnsuitableDataException>(
            () => Projection.Of(PopulationClass.FromAges(Ages(382, 142), fecundity: 1)));
    }

    [Fact]
    public void Rates_read_off_any_ages_are_stationary() =>
        Gen.Select(Gen.Int[1, 90].Array[2, 8], Gen.Bool).Holds(sample =>
        {
            var animals = Ages(sample.Item1);
            animals[^1] = animals[^1] with { AndOlder = sample.Item2 };

            var forecast = Projection.Of(PopulationClass.FromAges(animals, fecundity: 4));

            Near.Equal(1, forecast.Lambda, 1e-12);
            Assert.Equal(0, forecast.SustainableHarvest);
        });

    [Fact]
    public void The_stable_structure_grows_by_lambda_and_elasticities_sum_to_one()
    {
        var anyClass = Gen.Select(Gen.Double[0.05, 0.6], Gen.Double[0, 0.39], Gen.Double[0.01, 5])
            .Select((survival, stay, fecundity) => Class(1, survival, fecundity) with { Stay = stay });
        anyClass.Array[1, 12].Holds(classes =>
        {
            var first = Projection.Of(classes, OfRecruits);
            var stable = classes.Select((item, i) => item with { Count = first.Classes[i].StableShare ?? 0 });
            var settled = Projection.Of([.. stable], OfRecruits);

            Near.Equal(Math.Pow(first.Lambda, 10), settled.Years[10].Total, 1e-8);
            Near.Equal(
                1,
                first.Classes.Sum(item => item.SurvivalElasticity + item.StayElasticity + item.RecruitsElasticity),
                1e-9);
        });
    }

    private static PopulationClass Class(double count, double survival, double fecundity) =>
        new(count) { Survival = survival, Fecundity = fecundity };
}
