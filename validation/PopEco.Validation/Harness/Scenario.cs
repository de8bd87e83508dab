using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace PopEco.Validation.Harness;

/// <summary>Data with a known truth, the library call that analyses them, and the figures to measure.</summary>
internal abstract class Scenario(string analysis, Setting setting, int samples)
{
    public const int UsualSamples = 2000, FewestSamples = 1000;
    public const double Significance = 0.05;

    public string Analysis => analysis;

    public Setting Setting => setting;

    public int Samples => samples;

    public string Topic => analysis.Split(' ')[0];

    public abstract IReadOnlyList<Figure> Figures { get; }

    public static Scenario<T> Of<T>(string analysis, Setting setting, Func<Chance, T> drawAndAnalyse) =>
        new(analysis, setting, UsualSamples, drawAndAnalyse);

    /// <summary>The same with fewer samples, for a call that takes long.</summary>
    public static Scenario<T> Slow<T>(string analysis, Setting setting, Func<Chance, T> drawAndAnalyse) =>
        new(analysis, setting, FewestSamples, drawAndAnalyse);

    /// <summary>A tally for each figure. Every sample has its own seed, so the number of cores cannot matter.</summary>
    public Tally[] Run(int count, int? cores = null)
    {
        var readings = new Reading[]?[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = cores ?? Environment.ProcessorCount };
        Parallel.For(0, count, options, sample => readings[sample] = Observe(new Chance(SeedOf(sample))));
        return Each(Figures.Count, figure => Tally.Of(Array.ConvertAll(readings, sample => sample?[figure])));
    }

    public override string ToString() => $"{analysis}: {setting.Data}";

    /// <summary>A reading for each figure; null if the library refuses the sample.</summary>
    protected abstract Reading[]? Observe(Chance chance);

    private int SeedOf(int sample) =>
        BinaryPrimitives.ReadInt32LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{this} {sample}")));
}

/// <summary>A scenario whose library call returns a <typeparamref name="T"/>.</summary>
internal sealed class Scenario<T>(string analysis, Setting setting, int samples, Func<Chance, T> drawAndAnalyse)
    : Scenario(analysis, setting, samples)
{
    private readonly List<Figure> figures = [];
    private readonly List<Func<T, Reading>> readers = [];

    public override IReadOnlyList<Figure> Figures => figures;

    public Scenario<T> Interval(string name, double truth, Func<T, Estimate?> estimate) =>
        Interval(name, _ => truth, estimate);

    /// <summary>An interval whose truth changes from sample to sample.</summary>
    public Scenario<T> Interval(string name, Func<T, double> truth, Func<T, Estimate?> estimate) =>
        Add(new Figure(name, FigureKind.Coverage), fit => Reading.Of(estimate(fit) ?? default, truth(fit)));

    /// <summary>A test whose null hypothesis is true.</summary>
    public Scenario<T> Test(string name, Func<T, HypothesisTest?> test) => Verdict(name, fit => Rejects(test(fit)));

    /// <summary>A verdict that there is something to see, where there is nothing.</summary>
    public Scenario<T> Verdict(string name, Func<T, bool?> alarms) =>
        Add(new Figure(name, FigureKind.FalseAlarms), fit => new Reading(alarms(fit)));

    /// <summary>A test of the assumptions: its alarms are false where they hold, and wanted where they fail.</summary>
    public Scenario<T> Diagnostic(string name, Func<T, HypothesisTest?> test) =>
        Diagnostic(name, fit => Rejects(test(fit)));

    public Scenario<T> Diagnostic(string name, Func<T, bool?> alarms) => Add(
        new Figure(name, Setting.AssumptionsHold ? FigureKind.FalseAlarms : FigureKind.Detection),
        fit => new Reading(alarms(fit)));

    public Scenario<T> Risk(string name, double stated, Func<T, bool> isWrong) =>
        Add(new Figure(name, FigureKind.Risk, stated), fit => new Reading(isWrong(fit)));

    protected override Reading[]? Observe(Chance chance)
    {
        try
        {
            var fit = drawAndAnalyse(chance);
            return [.. readers.Select(read => read(fit))];
        }
        catch (UnsuitableDataException)
        {
            return null;
        }
    }

    private static bool? Rejects(HypothesisTest? test) => test is null ? null : test.P < Significance;

    private Scenario<T> Add(Figure figure, Func<T, Reading> read)
    {
        figures.Add(figure);
        readers.Add(read);
        return this;
    }
}
