using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>Sets a fitted law beside the sample: by likelihood, by octave and by rank.</summary>
internal sealed class AbundanceChecks(Abundances sample, IReadOnlyList<Octave> octaves, IReadOnlyList<double> ranked)
{
    private const double LeastExpected = 5;

    public AbundanceModel Of(AbundanceLaw name, SpeciesLaw law)
    {
        var (species, cumulative) = (sample.Richness, new CumulativeLaw(law));
        var last = octaves.Last(octave => octave.Observed > 0).Number;
        double UpTo(Octave octave) => octave.Number == last ? 1 : cumulative.AtMost(octave.To);
        double Chance(Octave octave) => Math.Max(0, UpTo(octave) - cumulative.AtMost(octave.From - 1));

        double[] expected = [.. octaves.Take(last + 1).Select(octave => species * Chance(octave))];
        var model = ByRank(name, rank => cumulative.Quantile((species - rank + 0.5) / species));
        var logLikelihood = law.LogLikelihood(sample);
        return model with
        {
            LogLikelihood = logLikelihood,
            Aicc = Akaike.Corrected(logLikelihood, model.Parameters, species),
            GoodnessOfFit = GoodnessOfFit(expected, model.Parameters),
            TotalSpecies = species / law.ChanceSeen,
            ExpectedInOctaves = expected,
            ExpectedAtCounts = Array.ConvertAll(sample.Classes, item => species * law.Probability(item.Count)),
        };
    }

    public AbundanceModel ByRank(AbundanceLaw name, Func<int, double> predict)
    {
        double[] predicted = [.. Enumerable.Range(1, ranked.Count).Select(predict)];
        var squares = ranked.Zip(predicted, (seen, foreseen) => Math.Pow(Math.Log10(seen / foreseen), 2));
        var error = Math.Sqrt(squares.Average());
        return new AbundanceModel { Law = name, PredictedAtRanks = predicted, RankError = error };
    }

    private HypothesisTest? GoodnessOfFit(double[] expected, int parameters)
    {
        var classes = new List<(double Observed, double Expected)>();
        (double Observed, double Expected) open = default;
        for (var octave = 0; octave < expected.Length; octave++)
        {
            open = (open.Observed + octaves[octave].Observed, open.Expected + expected[octave]);
            if (open.Expected >= LeastExpected)
            {
                classes.Add(open);
                open = default;
            }
        }

        var df = classes.Count - 1 - parameters;
        if (df < 1)
        {
            return null;
        }

        classes[^1] = (classes[^1].Observed + open.Observed, classes[^1].Expected + open.Expected);
        return HypothesisTest.ChiSquare(
            classes.Sum(item => Math.Pow(item.Observed - item.Expected, 2) / item.Expected), df);
    }
}
