using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.StandReporting;

namespace PopEco.Analyses.Stand;

/// <summary>The words and tables of <see cref="AllometryAnalysis"/>; x and y are the user's headers.</summary>
internal sealed class AllometryReport(Allometry allometry, AllometrySettings settings, string x, string y)
{
    private static readonly TableSpec Lines = new("lines", "The three lines");
    private static readonly TableSpec Groups = new("groups", "The line of each group");
    private static readonly TableSpec Predictions = new("predictions", "Predictions, by least squares");

    public static TableSpec[] Tables => [Lines, Groups, Predictions];

    private ScalingLine Line => allometry.Line;

    private bool SlopesDiffer => allometry.CommonSlopeTest?.P < 1 - settings.Level;

    public static string NameOf(LineMethod method) => method switch
    {
        LineMethod.ReducedMajorAxis => "Reduced major axis",
        LineMethod.MajorAxis => "Major axis",
        _ => "Least squares",
    };

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer(result) + Comparison(result);
        result.Finding("slope", $"Slope against {Show.Exact(settings.Slope)}", Line.Verdict);
        result.Headline("slope", "Slope b", Line.Slope);
        result.Estimate("intercept", "Intercept a, on log₁₀ axes", Line.Intercept);
        result.Headline("coefficient", "Coefficient 10^a", Line.Coefficient);
        result.Headline("r_squared", "r² of the logarithms", Line.RSquared);
        result.Test("slope", $"Slope = {Show.Exact(settings.Slope)} (F)", Line.Test);
        if (settings.Groups is not null)
        {
            result.Estimate("common_slope", "Common slope (reduced major axis)", allometry.CommonSlope);
            result.Test("common_slope", "The groups share one slope (χ²)", allometry.CommonSlopeTest);
        }

        AddTables(result);
        AddWarnings(result);
        result.Note(
            "The reduced major axis suits two measurements that both have error. For predicting y from x, least "
            + "squares is the right line. Rows are taken as independent, which related species may not be.");
        result.Note(
            "The reduced major axis shares the scatter between x and y in proportion to their spread. If it all lies in "
            + "y, that slope is too steep by a factor 1/r, and its interval does not allow for it.");
        result.Methods =
            $"The line log₁₀ {y} = a + b log₁₀ {x} was fitted by the {NameOf(settings.Method).ToLowerInvariant()} "
            + $"method, with {result.Level} intervals and an F test of b = {Show.Exact(settings.Slope)} after Warton "
            + "et al. (2006)."
            + (settings.Groups is null ? "" : " A common reduced major axis was tested by their likelihood ratio.")
            + (settings.At.Count == 0 ? "" : " Predictions are by least squares, with back-corrected means.");
    }

    private string Answer(ResultBuilder result)
    {
        if (Line.Slope.Value is null)
        {
            return $"There is no correlation at all between {y} and {x}, so they have no line.";
        }

        var weak = Line.IsWeak ? ", but the two are not shown to be related at all" : "";
        return $"On log axes, {y} against {x} has a slope of {result.Describe(Line.Slope)}"
            + $"{VerdictOn(Line, settings.Slope)}. The line is {y} = {Show.Number(Line.Coefficient.Value)} × "
            + $"{x}^{Signed(Line.Slope.Value)}{weak}.";
    }

    private string Comparison(ResultBuilder result) => allometry.CommonSlopeTest is not { } test ? ""
        : SlopesDiffer ? $" The groups differ in slope ({Show.P(test.P)})."
        : $" No difference in slope is shown between the groups ({Show.P(test.P)}): their common slope is "
            + $"{result.Describe(allometry.CommonSlope)}.";

    private void AddTables(ResultBuilder result)
    {
        var footnote = $"p tests the slope against {Show.Exact(settings.Slope)}.";
        result.Table(Lines, allometry.Lines)
            .Text("method", "Method", line => AllometryAnalysis.Method.WordFor(line.Method))
            .ShownAs(line => NameOf(line.Method))
            .Number("slope", "Slope", line => line.Slope.Value, decimals: 3).Limits("", line => line.Slope)
            .Estimate("intercept", "Intercept", line => line.Intercept, decimals: 3)
            .Probability("p", "p", line => line.Test?.P)
            .Footnote(footnote);
        if (allometry.Groups.Count > 0)
        {
            result.Table(Groups, allometry.Groups)
                .Text("group", "Group", row => row.Group)
                .Number("n", "Rows", row => row.Line.Count)
                .Number("slope", "Slope", row => row.Line.Slope.Value, decimals: 3).Limits("", row => row.Line.Slope)
                .Number("intercept", "Intercept", row => row.Line.Intercept.Value, decimals: 3)
                .Number("r_squared", "r²", row => row.Line.RSquared, decimals: 3)
                .Probability("p", "p", row => row.Line.Test?.P)
                .Footnote(footnote);
        }

        if (allometry.Predictions.Count > 0)
        {
            result.Table(Predictions, allometry.Predictions)
                .Exact("x", x, row => row.X)
                .Number("median", $"Median {y}", row => row.Median.Value).Limits("", row => row.Median)
                .Number("mean", $"Mean {y}", row => row.Mean)
                .Footnote("The interval is for one new individual. To total many individuals, add up the means.");
        }
    }

    private void AddWarnings(ResultBuilder result)
    {
        void WarnOfGroups(Func<ScalingLine, bool> applies, string code, string problem)
        {
            var names = allometry.Groups.Where(row => applies(row.Line)).Select(row => $"\"{row.Group}\"").ToList();
            result.WarnIf(
                names.Count > 0, code, $"In {(names.Count == 1 ? "group" : "groups")} {Show.List(names)}, {problem}");
        }

        static bool IsOpen(Estimate estimate) => estimate is { Value: not null, Upper: null };

        result.WarnOfLine(Line);
        WarnOfGroups(
            line => line.IsPerfectFit, "perfect-fit", "the points lie exactly on a line, so slopes are not compared.");
        WarnOfGroups(line => line.IsWeak, "weak-relation", "no correlation is shown, so a major axis means little.");
        WarnOfGroups(
            line => line.HasOppositeSign, "opposite-sign", "the points slope the other way from the tested slope.");
        WarnOfGroups(
            line => IsOpen(line.Slope), "open-interval", "the major axis could be vertical, and has no limits.");
        result.WarnIf(
            allometry.Lines.Any(line => IsOpen(line.Slope)),
            "open-interval",
            "The major axis could be vertical, so its slope has no limits.");
        result.WarnIf(
            (Line.Slope.Value is not null && Line.Coefficient.Upper is null)
                || allometry.Predictions.Any(row => row.Median.Upper is null || row.Mean is null),
            "open-interval",
            "The coefficient or a prediction, or its upper limit, is too large to be written, and is left empty.");
        result.WarnIf(
            allometry.CurvatureTest?.P < 0.01,
            "curved",
            $"The points bend on log axes ({Show.P(allometry.CurvatureTest?.P)}), so no one slope holds over the whole "
            + "range.");
        result.WarnIf(
            SlopesDiffer, "slopes-differ", "The groups differ in slope, so read their own lines, not the pooled one.");
        result.WarnIf(
            allometry.Groups.Count == 1, "one-group", "There is only one group, so there are no slopes to compare.");
    }
}
