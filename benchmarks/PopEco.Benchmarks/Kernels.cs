using BenchmarkDotNet.Attributes;
using PopEco.Methods;
using PopEco.Methods.Community;
using PopEco.Methods.Life;
using PopEco.Methods.Pattern;
using PopEco.Tables;

namespace PopEco.Benchmarks;

/// <summary>The kernels of the heavy jobs, at their full size and at a tenth of it.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private byte[] monitoring = [];
    private CommunityTable sites = Simulated.Community(2, 2);
    private CommunityTable quadrats = Simulated.Community(2, 2);
    private PointMap stems = Simulated.Map(5);
    private PointMap seedlings = Simulated.Map(5);
    private List<OffspringRecord> rearing = [];

    /// <summary>The rows of each input, as a percentage of the heavy job's.</summary>
    [Params(10, 100)]
    public int Percent { get; set; }

    /// <summary>Makes the inputs.</summary>
    [GlobalSetup]
    public void Simulate()
    {
        monitoring = Simulated.MonitoringFile(50_000 * Percent);
        sites = Simulated.Community(30 * Percent, 500);
        quadrats = Simulated.Community(2 * Percent, 200);
        stems = Simulated.Map(10_000 * Percent);
        seedlings = Simulated.Map(1000 * Percent);
        rearing = Simulated.Rearing(2 * Percent);
    }

    /// <summary>Five million rows of CSV.</summary>
    [Benchmark]
    public Table Reading() => TableReader.Read(monitoring, "monitoring.csv");

    /// <summary>Cλ of 3,000 sites, with the tree.</summary>
    [Benchmark]
    public Similarity Similarities() => Similarity.Of(sites);

    /// <summary>The nearest neighbours of a million stems.</summary>
    [Benchmark]
    public ClarkEvans Neighbours() => ClarkEvans.Of(stems);

    /// <summary>The Iδ curve of 100,000 points, with 999 simulations.</summary>
    [Benchmark]
    public ScaleCurve Envelope() => ScaleCurve.OfMap(seedlings);

    /// <summary>The r of 200 individuals, with 100,000 resamples.</summary>
    [Benchmark]
    public IncreaseRates Bootstrap() =>
        IncreaseRates.FromRecords(rearing, new() { Resampling = new() { Count = 100_000 } });

    /// <summary>200 species in 200 quadrats, with 9,999 shuffles.</summary>
    [Benchmark]
    public SpeciesAssociation Permutation() => SpeciesAssociation.Of(quadrats);
}
