namespace PopEco.Analyses;

/// <summary>
/// Declares what an analysis asks for, and turns its method's result into a report. It keeps no state.
/// </summary>
internal abstract class Analysis
{
    /// <summary>The topic and the analysis, as typed: "life table".</summary>
    public abstract string Name { get; }

    /// <summary>The user's question, which heads the help and the report.</summary>
    public abstract string Question { get; }

    /// <summary>What to know before using it, for the help.</summary>
    public abstract string Guidance { get; }

    /// <summary>The methods, authors and other words that someone may search for.</summary>
    public abstract IReadOnlyList<string> Keywords { get; }

    /// <summary>The layouts of table that it reads; none if it takes only parameters.</summary>
    public virtual IReadOnlyList<TableForm> Forms => [];

    /// <summary>Whether it also runs without a file.</summary>
    public virtual bool IsFileOptional => false;

    /// <summary>Its columns and values, in the order of the help.</summary>
    public abstract IReadOnlyList<Option> Options { get; }

    /// <summary>Every table that it can give, the usual main one first.</summary>
    public abstract IReadOnlyList<TableSpec> Tables { get; }

    /// <summary>Every chart that it can give.</summary>
    public abstract IReadOnlyList<ChartSpec> Charts { get; }

    public abstract Example Example { get; }

    public abstract IReadOnlyList<string> References { get; }

    /// <summary>The name without its topic.</summary>
    public string ShortName => Name[(Name.IndexOf(' ') + 1)..];

    public bool ReadsFile => Forms.Count > 0;

    /// <summary>Its own options, and then the common ones that apply to it.</summary>
    public IEnumerable<Option> AllOptions => Options.Concat(CommonOptions.For(ReadsFile));

    /// <summary>Refuses options that do not go together, before any file is read.</summary>
    /// <exception cref="CommandException">They do not.</exception>
    public virtual void Check(Arguments arguments)
    {
    }

    /// <summary>Analyses one group of rows. Several groups may run at once.</summary>
    /// <exception cref="UnsuitableDataException">This group's data cannot support the analysis.</exception>
    public abstract void Run(Input input, ResultBuilder result);
}
