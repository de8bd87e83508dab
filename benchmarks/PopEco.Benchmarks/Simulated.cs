using System.Text;
using MathNet.Numerics.Distributions;
using PopEco.Methods;
using PopEco.Methods.Life;
using PopEco.Methods.Pattern;

namespace PopEco.Benchmarks;

/// <summary>Seeded inputs of any size.</summary>
internal static class Simulated
{
    private const double PlotSide = 1000;

    public static byte[] MonitoringFile(int rows)
    {
        var random = new Random(1);
        var text = new StringBuilder("sample,count\n");
        for (var row = 0; row < rows; row++)
        {
            text.Append('s').Append(row / 1000).Append(',').Append(random.Next(200)).Append('\n');
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static CommunityTable Community(int sites, int species)
    {
        var random = new Random(1);
        double[] means = [.. LogNormal.Samples(random, 0.5, 1).Take(species)];
        double Count(double mean) => Poisson.Sample(random, 1e-9 + Gamma.Sample(random, 0.6, 0.6 / mean));

        return CommunityTable.Of([.. Enumerable.Range(0, sites).Select(_ => Array.ConvertAll(means, Count))]);
    }

    public static PointMap Map(int stems)
    {
        var random = new Random(1);
        double[] Coordinates() => [.. ContinuousUniform.Samples(random, 0, PlotSide).Take(stems)];

        return PointMap.Of(Coordinates(), Coordinates(), new PlotBounds(0, PlotSide, 0, PlotSide));
    }

    public static List<OffspringRecord> Rearing(int individuals)
    {
        var random = new Random(1);
        IEnumerable<OffspringRecord> Life(int id) => Enumerable.Range(12, 1 + Poisson.Sample(random, 20))
            .Select(age => new OffspringRecord($"{id}", age, Poisson.Sample(random, 3)));

        return [.. Enumerable.Range(0, individuals).SelectMany(Life)];
    }
}
