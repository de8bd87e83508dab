using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Life;
using PopEco.Methods.Trial;

namespace PopEco.Tests.Methods.Life;

public class KeyFactorsTests
{
    [Fact]
    public void Contributions_are_the_covariances_with_K_by_hand()
    {
        // K is 3, 3 and 6.
        var split = KeyFactors.FromKillingPowers([[1, 2, 6], [2, 1, 0]]);

        Near.Equal(3, split.Variance);
        Near.All([4.5, -1.5], split.Stages.Select(stage => (double?)stage.Contribution), 1e-12);
        Assert.Equal(0, split.KeyStage);
        Assert.Null(split.KeyFactor);
    }

    [Fact]
    public void An_unbalanced_table_adds_up_whatever_the_order_of_its_terms() =>
        Gen.Int[1, 500].Select(number => (double)number).Array[7].Array[4].Holds(numbers =>
        {
            var site = Predictor.Factor("site", ["a", "a", "a", "b", "b", "c", "c"]);
            var rain = Predictor.Covariate("rain", [3, 1, 4, 1, 5, 9, 2]);

            var split = KeyFactors.FromNumbers(numbers, new KeyFactorSettings { Predictors = [site, rain] });
            var swapped = KeyFactors.FromNumbers(numbers, new KeyFactorSettings { Predictors = [rain, site] });

            Near.Equal(1, split.Stages.Sum(stage => stage.Slope.Value));
            Near.Within(split.Factors[0].ByStage[1], swapped.Factors[1].ByStage[1], 1e-12);
            Assert.All(split.Stages, (stage, i) => Near.Within(
                stage.Contribution, split.Factors.Append(split.Residual).Sum(factor => factor.ByStage[i]), 1e-12));
        });

    [Fact]
    public void Tables_in_proportion_to_one_another_have_nothing_to_explain() => Assert.Throws<UnsuitableDataException>(
        () => KeyFactors.FromNumbers([[100, 300, 700], [50, 20, 90], [10, 30, 70]]));
}
