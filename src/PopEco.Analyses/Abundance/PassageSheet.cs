using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

/// <summary>The watches of a frame, and beside them the animals that were timed.</summary>
/// <param name="Rows">The rows that are watches.</param>
/// <param name="Watches">What they hold.</param>
/// <param name="Stays">Null if no stay or speed is known.</param>
/// <param name="Timing">The option or column that stays come from; null if there is none.</param>
internal sealed record PassageSheet(Rows Rows, IReadOnlyList<FrameWatch> Watches, FrameStays? Stays, Option? Timing)
{
    public static readonly ColumnOption Entries = new(
        "entries", "the entries into the frame during a watch, returns included", Holds.Counts)
    { TakesOnlyNumberColumn = true };

    public static readonly ColumnOption Duration = new(
        "duration", "the length of each watch", Holds.Numbers, ValueRange.Positive)
    { Otherwise = "1 each" };

    public static readonly ColumnOption Stay = new(
        "stay", "how long timed animals stayed inside, one to a cell", Holds.Numbers, ValueRange.Positive);

    public static readonly ColumnOption Speed = new(
        "speed", "the speeds of timed animals that entered, one to a cell", Holds.Numbers, ValueRange.Positive);

    public static readonly NumberOption MeanStay = new("mean-stay", "a known mean time inside", ValueRange.Positive);

    public static readonly NumberOption MeanSpeed = new(
        "mean-speed", "a known mean speed, over all the animals present at one moment", ValueRange.Positive)
    { IsRare = true };

    public static readonly NumberOption Side = new("side", "the side of a square frame", ValueRange.Positive);

    public static readonly NumberOption FrameArea = new(
        "frame-area", "the area of a frame that is not square; it must have no dents", ValueRange.Positive)
    { IsRare = true };

    public static readonly NumberOption Perimeter = new(
        "perimeter", "the perimeter of a frame that is not square, needed with speeds", ValueRange.Positive)
    { IsRare = true };

    public bool UsesSpeeds => Timing == Speed || Timing == MeanSpeed;

    public static double? AreaOf(Arguments arguments) => FrameOf(arguments)?.Area ?? arguments.Find(FrameArea);

    public static void Check(Arguments arguments)
    {
        arguments.AtMostOneOf(Stay, Speed, MeanStay, MeanSpeed);
        arguments.AtMostOneOf(Side, FrameArea);
        arguments.AtMostOneOf(Side, Perimeter);
        arguments.NeedFor(FrameArea, Perimeter);
        if (arguments.Find(Perimeter) is { } length && !CountingFrame.CanEnclose(arguments.Get(FrameArea), length))
        {
            throw new CommandException(
                $"{Perimeter} {Show.Exact(length)} is too short to enclose {FrameArea} "
                + $"{Show.Exact(arguments.Get(FrameArea))}, even as a circle. Give both in the same unit of length.",
                Perimeter);
        }

        if (arguments.Has(Speed) || arguments.Has(MeanSpeed))
        {
            _ = FrameForSpeeds(arguments);
        }
    }

    public static PassageSheet Read(Input input)
    {
        var timing = Array.Find<Option>([Stay, Speed, MeanStay, MeanSpeed], input.Has)
            ?? Array.Find([Stay, Speed], input.Rows.Has);
        var stays = StaysOf(input, timing);
        var rows = WatchRows(input).Complete(Entries, Duration);
        var durations = rows.NumbersIfAny(Duration);
        var watches = rows.Numbers(Entries).Select((entries, i) => new FrameWatch(entries, durations?[i] ?? 1));
        return new PassageSheet(rows, [.. watches], stays, timing);
    }

    /// <summary>All but the rows that hold only a timed animal.</summary>
    private static Rows WatchRows(Input input)
    {
        var rows = input.Rows;
        bool IsWatched(int position) => rows.IsFilled(Entries, position) || rows.IsFilled(Duration, position);
        bool IsTimed(int position) => rows.IsFilled(Stay, position) || rows.IsFilled(Speed, position);

        // Without durations, an empty cell that means 0 is known for a watch only by a later one.
        var lastSure = input.Has(CommonOptions.EmptyAsZero) && !rows.Has(Duration)
            ? Enumerable.Range(0, rows.Count).LastOrDefault(IsWatched, -1)
            : -1;
        return rows.Where(position => position <= lastSure || IsWatched(position) || !IsTimed(position));
    }

    private static FrameStays? StaysOf(Input input, Option? timing)
    {
        double[] values = timing switch
        {
            ColumnOption column => [.. input.Rows.NumbersWithGaps(column).OfType<double>()],
            NumberOption mean => [input.Get(mean)],
            _ => [],
        };
        return values.Length == 0 ? null
            : timing == Stay || timing == MeanStay ? FrameStays.OfTimes(values)
            : FrameStays.OfSpeeds(values, FrameForSpeeds(input));
    }

    private static CountingFrame? FrameOf(Arguments arguments) =>
        arguments.Find(Side) is { } side ? CountingFrame.Square(side)
        : arguments.Find(Perimeter) is { } perimeter ? CountingFrame.Convex(arguments.Get(FrameArea), perimeter)
        : null;

    private static CountingFrame FrameForSpeeds(Arguments arguments) =>
        FrameOf(arguments) ?? throw new CommandException(
            $"To turn speeds into stays, the frame's outline is needed. Give {Side}, or {FrameArea} with {Perimeter}.",
            arguments.Has(FrameArea) ? Perimeter : Side);
}
