namespace PopEco.Methods.Disease;

/// <summary>The density of vectors above which a pathogen invades, and what happens at any other.</summary>
/// <remarks>Yamamura's thesis, eqs 3.19 to 3.27.</remarks>
public sealed record DiseaseThreshold
{
    private DiseaseThreshold(DiseaseModel model) => Model = model;

    /// <summary>The model whose threshold this is.</summary>
    public DiseaseModel Model { get; }

    /// <summary>The mean crowding above which it invades (eq. 3.23); null when plants pass nothing on.</summary>
    public double? CriticalCrowding => Model.CriticalCrowding;

    /// <summary>The density with that crowding (eq. 3.26); 0 when even the sparsest vectors are so crowded.</summary>
    public double? CriticalDensity => CriticalCrowding is { } crowding ? Model.DensityAtCrowding(crowding) : null;

    /// <summary>The critical density if the vectors were spread at random.</summary>
    public double? CriticalDensityRandom => CriticalCrowding / Model.PatchSize;

    /// <summary>The approximate critical value of density times β′ (eq. 3.27); null under Taylor's law.</summary>
    public double? CriticalProduct => (1 - Model.Vertical) / Model.PatchSize / Model.Law switch
    {
        IwaoVariance iwao => iwao.Beta,
        QuadraticVariance quadratic => quadratic.BetaLessOne + 1,
        _ => (double?)null,
    };

    /// <summary>The ceiling on the viruliferous share at equilibrium; null when that share can never change.</summary>
    public double? MaxViruliferous => Model.MaxViruliferous;

    /// <summary>The threshold of a model.</summary>
    public static DiseaseThreshold Of(DiseaseModel model)
    {
        model.Check();
        return new DiseaseThreshold(model);
    }

    /// <summary>The state at a number of vectors per sampling unit.</summary>
    /// <exception cref="UnsuitableDataException">The variance law overflows there.</exception>
    public DiseaseState AtDensity(double density) =>
        DiseaseState.Of(Model, Model.PatchAt(density)) with { Density = density };

    /// <summary>The state at a number of vectors per patch, under the law or else with the 1/k given.</summary>
    /// <exception cref="UnsuitableDataException">The variance law overflows there.</exception>
    public DiseaseState AtMean(double mean, double? inverseK = null)
    {
        Require.NonNegative(mean);
        Require.NonNegative(inverseK ?? 0, nameof(inverseK));
        var patch = inverseK is { } held ? new Patch(mean, mean * held) : Patch.Of(Model.Law, mean);
        var state = DiseaseState.Of(Model, patch.Checked());
        return state with { InverseK = inverseK ?? state.InverseK };
    }

    /// <summary>The resistant share that stops invasion by the approximate eq. 3.27; null under Taylor's law.</summary>
    public double? ResistantNeededApproximate(double density)
    {
        Require.NonNegative(density);
        return CriticalProduct is { } product ? DiseaseState.ShareToRemove(density * Model.Horizontal, product) : null;
    }
}
