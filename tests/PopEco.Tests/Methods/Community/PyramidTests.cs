using CsCheck;
using PopEco.Methods.Community;

namespace PopEco.Tests.Methods.Community;

public class PyramidTests
{
    [Fact]
    public void A_tenfold_fall_steps_over_an_empty_tier()
    {
        var pyramid = Pyramid.ByTrophicLevel(
        [
            new(1000) { TrophicLevel = 1, Mass = 1 },
            new(100) { TrophicLevel = 2.7, Mass = 20 },
            new(1) { TrophicLevel = 4, Mass = 8000 },
        ]);

        Assert.Equal([null, 0.1, 0, null], pyramid.Tiers.Select(tier => tier.CountRatio));
        Assert.Equal((PyramidShape.Upright, PyramidShape.Inverted), (pyramid.NumbersShape, pyramid.BiomassShape));
        Near.Equal(0.1, pyramid.StepRatio);
        Near.Equal(2, pyramid.BiomassStepRatio);
        Assert.Equal(3, Assert.Single(pyramid.Gaps).Tier);
    }

    [Fact]
    public void Sums_that_differ_only_by_rounding_are_level() => Assert.Equal(
        PyramidShape.Irregular,
        Pyramid.ByTrophicLevel([new(0.1) { TrophicLevel = 1 }, new(0.2) { TrophicLevel = 1 },
            new(0.3) { TrophicLevel = 2 }]).NumbersShape);

    [Fact]
    public void Size_classes_hold_their_masses_and_lose_nothing() =>
        Gen.Select(Gen.Int[1, 50], Gen.Int[1, 1000], (count, mass) =>
            new Organisms(count) { Mass = mass / 10.0, Group = $"{mass % 3}" })
            .Array[1, 20].Holds(organisms =>
            {
                var pyramid = Pyramid.BySize(organisms);

                Near.Equal(organisms.Sum(batch => batch.Count * batch.Mass ?? 0), pyramid.Biomass);
                Assert.Equal(pyramid.Count, pyramid.Groups.Sum(group => group.Within.Count));
                Assert.All(pyramid.Tiers, tier => Assert.False(
                    tier.MeanMass < tier.LowerMass * 0.999 || tier.MeanMass >= tier.UpperMass));
            });
}
