using PopEco.Methods.Stand;
using static PopEco.Analyses.Stand.FormOptions;

namespace PopEco.Analyses.Stand;

/// <summary>The words and estimates of <see cref="FormAnalysis"/>.</summary>
internal sealed class FormReport(PlantForm form, FormSettings settings, LeafSurvey? survey, Arguments arguments)
{
    private PlantTraits Plant => form.Traits;

    public void AddTo(ResultBuilder result)
    {
        result.Answer = Answer();
        result.Finding("optimum", "Best way to grow", form.Optimum);
        AddOptimum(result);
        AddPlant(result);
        AddWarnings(result);
        result.Note(
            "p is the growth of leaf density over the growth of width, on log scales: 0 is pure spreading. The best p "
            + $"depends on {Weight} and {Time}, so try several values of each.");
        result.Note("Time is in the model's own unit, in which each unit of shaded ground adds one unit of weight.");
        if (Borrowed() is { Count: > 0 } borrowed)
        {
            result.Note($"These constants are still those of Portulaca oleracea, in cm and g: {Show.List(borrowed)}.");
        }

        result.Methods = Methods(result.Level);
    }

    private string Answer()
    {
        var weight = $"At a weight of {Show.Exact(settings.Weight)}";
        var advice = form.Optimum switch
        {
            FormOptimum.Horizontal => "only spreading out",
            FormOptimum.Vertical => "piling up its leaves",
            _ => "both spreading and thickening",
        };
        var actual = form.CoverRatio is null
            ? ""
            : $" With its own p of {Show.Number(Plant.P)} it shades {Show.Percent(form.CoverRatio)} of that.";
        var byTime = form.CoverRatioByTime is null
            ? ""
            : $" At time {Show.Exact(settings.Time)} the best p is {Show.Number(form.BestByTime?.P)}, and the plant "
                + $"reaches {Show.Percent(form.CoverRatioByTime)} of that cover.";
        return form.BestByWeight is { } best
            ? $"{weight} the plant shades most ground by {advice}, with p = {Show.Number(best.P)}.{actual}{byTime}"
            : $"{weight} every form would be too wide to follow.{byTime}";
    }

    private void AddOptimum(ResultBuilder result)
    {
        result.Headline("optimal_p", "Best p for the weight", form.BestByWeight?.P);
        result.Headline("cover_ratio", "The plant's cover over the best", form.CoverRatio);
        result.Estimate("optimal_taylor_b", "Taylor's b of that best form", form.BestByWeight?.TaylorB);
        result.Estimate("optimal_p_by_time", "Best p for the time", form.BestByTime?.P);
        result.Estimate("cover_ratio_by_time", "The plant's cover over that best", form.CoverRatioByTime);
    }

    private void AddPlant(ResultBuilder result)
    {
        // The plain key is always the value used. The survey's goes beside it when an option overrides it.
        void Add(string key, string label, double used, Estimate? surveyed, bool isGiven)
        {
            if (surveyed is { Value: not null } estimate)
            {
                result.Estimate(isGiven ? $"survey_{key}" : key, $"{label}, from the survey", estimate);
            }

            if (isGiven || surveyed?.Value is null)
            {
                result.Estimate(key, label, used);
            }
        }

        Add("p", "The plant's p", Plant.P, survey?.P, GivesP(arguments));
        Add("taylor_b", "Taylor's b", form.Observed.TaylorB, survey?.TaylorB, GivesP(arguments));
        Add("cover_rate", "Cover rate r", Plant.CoverRate, survey?.CoverRate, arguments.Has(CoverRate));
        if (survey is not null)
        {
            result.Estimate("p_from_width", "p from width (biased, not used)", survey.PFromWidth);
        }

        result.Estimate(
            "leaves_intercept",
            "Intercept of log leaves on log width",
            Plant.LeavesByWidth.Intercept,
            Prominence.ProgramsOnly);
        result.Estimate("stem_intercept", "Log stem weight on log width: intercept", Plant.StemByWidth.Intercept);
        result.Estimate("stem_slope", "Log stem weight on log width: slope", Plant.StemByWidth.Slope);
        result.Estimate(
            "simulated_taylor_intercept", "Model's variance line: intercept", form.SimulatedTaylorLine?.Intercept);
        result.Estimate("simulated_taylor_b", "Model's variance line: slope", form.SimulatedTaylorLine?.Slope);
    }

    private void AddWarnings(ResultBuilder result)
    {
        result.WarnIf(Tuning().Length > 0, "tuned-defaults", Tuning());
        result.WarnIf(
            form.Trials.Any(trial => trial.AtWeight is null || trial.AtTime is null),
            "too-wide",
            $"Some forms would grow wider than {PlantForm.WidestInCells} cells. They are left empty, and the best p is "
            + $"only the best of the rest. Lower {Weight} or {Time}.");
        if (survey is null)
        {
            return;
        }

        result.WarnIf(survey.P.Upper is null, "open-interval", "Taylor's b could be 2, so p has no upper limit.");
        result.WarnIf(
            survey.Plants.Any(plant => 2 * plant.Cells > LeafCounts.Cells),
            "grid-filled",
            $"A plant lies on more than half of the {LeafCounts.Cells} cells. Few empty cells are then left to raise "
            + "its variance, so Taylor's b and p come out too low. Count in larger cells.");
        result.WarnIf(
            survey.CoverRate is { Value: not null, Upper: null },
            "open-interval",
            "The cells with a measured cover are too few or too full to give the cover rate both its limits.");
        result.WarnIf(
            survey.PFromWidth.Lower is null,
            "too-few-plants",
            "p from width needs plants of different widths on two or more cells, and three of them for an interval.");
        result.WarnOfPerfectFit(survey.IsCoverPerfect, "The cover follows its curve");
    }

    private string Tuning()
    {
        var tuned = new Option[] { Weight, Time, Steps }.Where(option => !arguments.Has(option)).ToList();
        return tuned.Count == 0
            ? ""
            : $"The default {Show.List(tuned.Select(option => $"{option} {option.Default}"))} did not come from "
                + "Yamamura's thesis: popeco's defaults were tuned to reproduce the figures that it quotes. Any "
                + "agreement with those figures was built in, so it confirms neither his work nor popeco.";
    }

    private List<string> Borrowed()
    {
        bool IsOwn(Option option) => arguments.Has(option)
            || (option == P && (GivesP(arguments) || survey is not null))
            || (option == CoverRate && survey?.CoverRate.Value is not null)
            || (option == StemWeight && arguments.Has(StemIntercept) && arguments.Has(StemSlope));

        Option[] constants = [P, InitialLeaves, Cell, CoverRate, LeafArea, LeafWeight, RootWeight, StemWeight];
        return [.. constants.Where(option => !IsOwn(option)).Select(option => option.ToString())];
    }

    private string Methods(string level)
    {
        var surveyed = survey is null
            ? ""
            : " Taylor's b of the surveyed plants is the slope of log variance on log mean over 121 cells, with "
                + $"Student's {level} limits; any cover rate was fitted on the log scale, with profile limits.";
        return $"Following Yamamura (2000), the plant was grown as a {Shape.WordFor(Plant.Shape)} of leaves on a grid "
            + $"of side {Show.Exact(Plant.Cell)}, and its cover integrated exactly over the cells. Values of p from 0 "
            + $"to 20 were compared at a weight of {Show.Exact(settings.Weight)} and at time "
            + $"{Show.Exact(settings.Time)}, and the variance line was calibrated on {settings.Steps} "
            + $"widths.{surveyed} {Tuning()}".TrimEnd();
    }
}
