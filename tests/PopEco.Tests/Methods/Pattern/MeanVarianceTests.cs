using CsCheck;
using PopEco.Methods;
using PopEco.Methods.Pattern;

namespace PopEco.Tests.Methods.Pattern;

public class MeanVarianceTests
{
    private static readonly double[] Means = [0.05, 0.2, 0.5, 1, 3, 8, 20, 60];

    /// <summary>Means on a coarse grid, so that some are tied, with ratios on both sides of the Poisson.</summary>
    private static readonly Gen<SampleSummary[]> Scattered = Gen
        .Select(Gen.Int[1, 40], Gen.Int[-80, 150], (step, noise) => (Mean: step * step / 50.0, Noise: noise / 100.0))
        .Select(item => new SampleSummary(item.Mean, item.Mean * Math.Exp(item.Noise) * (1 + item.Mean / 9)))
        .Array[6, 25]
        .Where(samples => samples.DistinctBy(sample => sample.Mean).Count() >= 4);

    [Fact]
    public void A_summary_is_the_hand_sum()
    {
        var summary = SampleSummary.Of(new[] { 0, 0, 1, 3, 6 });

        Assert.Equal(new SampleSummary(2, 6.5) { Units = 5, Proportion = 0.6 }, summary);
    }

    [Fact]
    public void Counts_in_billions_do_not_cancel() =>
        Assert.Equal(1, SampleSummary.Of(new[] { 2_000_000_000, 2_000_000_001, 2_000_000_002 }).Variance);

    [Fact]
    public void A_lone_individual_gives_a_variance_equal_to_the_mean_and_so_no_k()
    {
        var lone = SampleSummary.Of(CountSample.Of([0, 1], [48, 1]));

        var fit = MeanVariance.Of([lone, new(1, 2), new(4, 30)]);

        Assert.Null(fit.Samples[0].MomentK);
        Near.Equal(1, fit.Samples[1].MomentK);
    }

    [Fact]
    public void Points_on_a_law_give_it_back_without_limits()
    {
        var power = OnCurve(m => 2 * Math.Pow(m, 1.5));
        var even = OnCurve(m => 0.9 * m - 0.01 * m * m);
        var hinged = OnCurve(m => Math.Max(m, 0.5 * m * m));
        var nelder = OnCurve(m => m + 0.4 * Math.Pow(m, 1.7));

        Near.All([2, 1.5], [power.TaylorA.Value, power.TaylorB.Value], 1e-9);
        Near.All([0.9, -0.01, -0.1], [even.IwaoC.Value, even.IwaoD.Value, even.IwaoAlpha.Value], 1e-7);
        Near.All([0.5, 2, 2], [hinged.TwoPhaseA, hinged.TwoPhaseB, hinged.TwoPhaseBreak], 1e-9);
        Near.All([0.4, 1.7], [nelder.NelderQ, nelder.NelderU], 1e-7);
        Assert.Equal(Enum.GetValues<VarianceModel>(), new[] { power, even, hinged, nelder }.Select(f => f.BestModel));
        Assert.Null(power.TaylorB.Lower);
        Assert.Null(power.Models[0].Aic);
        Assert.Null(even.NelderQ);
        Assert.Null(even.TwoPhaseB);
    }

    [Fact]
    public void No_break_on_a_fine_grid_beats_the_two_phase_fit() => Scattered.Holds(samples =>
    {
        var x = Array.ConvertAll(samples, sample => Math.Log(sample.Mean));
        var y = Array.ConvertAll(samples, sample => Math.Log(sample.Variance / sample.Mean ?? 1));
        double RssAt(double knee)
        {
            var above = Array.ConvertAll(x, value => Math.Max(0, value - knee));
            var slope = Math.Max(0, above.Zip(y, (a, b) => a * b).Sum() / above.Sum(a => a * a));
            return above.Zip(y, (a, b) => Math.Pow(b - slope * a, 2)).Sum();
        }

        var last = x.Distinct().OrderDescending().ElementAt(2);
        var scanned = Enumerable.Range(0, 1500).Min(step => RssAt(last - step * 0.01));

        var fit = MeanVariance.Of(samples);

        Assert.True(fit.Models[(int)VarianceModel.TwoPhase].Rss <= scanned + 1e-9);
    }, times: 30);

    [Fact]
    public void The_order_of_the_samples_changes_nothing() => Scattered.Holds(samples =>
    {
        var (forward, backward) = (MeanVariance.Of(samples), MeanVariance.Of([.. Enumerable.Reverse(samples)]));

        Near.Equal(forward.TaylorB.Upper ?? 0, backward.TaylorB.Upper);
        Near.Within(forward.IwaoD.Value ?? 0, backward.IwaoD.Value, 1e-5);
    }, times: 20);

    [Fact]
    public void Two_distinct_means_are_refused() =>
        Assert.Throws<UnsuitableDataException>(() => MeanVariance.Of([new(1, 2), new(1, 3), new(2, 5), new(3, 0)]));

    private static MeanVariance OnCurve(Func<double, double> variance) =>
        MeanVariance.Of([.. Means.Select(mean => new SampleSummary(mean, variance(mean)))]);
}
