using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The warnings of <see cref="DensityEffectAnalysis"/>.</summary>
internal sealed class DensityEffectWarnings(DensityEffect effect, double? initialSize, ResultBuilder result)
{
    public void Add(Rows rows, PlotCensus[] plots, double[] at)
    {
        OfPooledTimes(rows, plots);
        OfCurves();
        OfCourse();
        int[] risen = [.. Enumerable.Range(0, plots.Length).Where(i => plots[i].Density > plots[i].InitialDensity)];
        if (risen.Length > 0)
        {
            result.Warn(
                "density-rose",
                $"More plants are alive than were sown in {rows.Name(risen)}, which were kept. Check them.");
        }

        WarnAt(
            fit => at.Any(density =>
                fit.Plots.All(plot => plot.Density < density) || fit.Plots.All(plot => plot.Density > density)),
            "extrapolation",
            when => $"A density in --at lies beyond those seen{when}, so nothing checks that prediction.");
    }

    private void OfPooledTimes(Rows rows, PlotCensus[] plots)
    {
        var unread = rows.UnusedColumns().FirstOrDefault(DesignHeaders.NamesTime);
        var hasRepeats = plots[0].Plot is not null && plots.DistinctBy(plot => plot.Plot).Count() < plots.Length;
        var sign = unread is null ? "some plots have several rows" : $"there is a column \"{unread.Header}\"";
        result.WarnIf(
            effect.Last.Time is null && (unread is not null || hasRepeats),
            "times-pooled",
            $"One curve was fitted to all rows, though {sign}. Plants of different ages need curves of their own: "
            + $"name the column of times with {DensityEffectAnalysis.Time}.");
    }

    private void OfCurves()
    {
        WarnAt(
            fit => fit.CurvatureTest?.P < 0.01,
            "not-reciprocal",
            when => $"The sizes bend away from the curve{when}, as when yield falls again at high density. Distrust "
                + "the limit.");
        WarnAt(
            fit => fit.A.Value == 0,
            "at-boundary",
            when => $"A is 0{when}: size does not fall with density, so there is no yield limit and no halving "
                + "density.");
        WarnAt(
            fit => fit.B.Value == 0,
            "at-boundary",
            when => $"B is 0{when}: yield does not rise with density, so the size without neighbours and τ are "
                + "unknown.");
        WarnAt(
            fit => fit.Epsilon.Value == 0,
            "at-boundary",
            when => $"ε is 0{when}: no thinning is seen, so there is no ceiling to the number alive.");
        WarnAt(
            fit => fit.IsPerfectFit,
            "perfect-fit",
            when => $"The sizes lie exactly on the curve{when}, so the intervals have no width and there is no test.");
        WarnAt(
            fit => fit.IsSurvivalPerfect && fit.Epsilon.Value > 0,
            "perfect-fit",
            when => $"The survivors lie exactly on their curve{when}, so the interval of ε has no width.");
        result.WarnIf(
            effect.Last.YieldLimit.Upper is null,
            "open-interval",
            "A could be 0, so the yield limit and the halving density have no upper limits. Denser plots would give "
            + "them.");
        result.WarnIf(
            effect.Last.FreeSize.Upper is null,
            "open-interval",
            "B could be 0, so the size without neighbours has no upper limit. Sparser plots would give one.");
    }

    private void OfCourse()
    {
        var (hasSeveralTimes, hasSurvivors) = (effect.Censuses.Count > 1, effect.Last.Epsilon.Value is not null);
        var hasDeaths = effect.Censuses.Any(fit => fit.Epsilon.Value > 0);
        result.WarnIf(
            hasSeveralTimes && initialSize is null,
            "initial-size-needed",
            $"Without {DensityEffectAnalysis.InitialSize}, τ counts from the first census that gives a B, and μ, ρ*, α "
            + "and K cannot be fitted.");
        result.WarnIf(
            hasSurvivors && !hasDeaths, "no-mortality", "No thinning is seen at any time, so μ and ρ* are unknown.");
        WarnAt(
            fit => fit.B.Value * initialSize >= 1,
            "outside-theory",
            when => $"A plant without neighbours is no larger than the initial size{when}. Check "
                + $"{DensityEffectAnalysis.InitialSize}.");
        result.WarnIf(
            effect.Mu.Value >= 1,
            "outside-theory",
            "μ is 1 or more: plants die faster than the model allows (μ below 1/α), so α and K are left empty.");
        result.WarnIf(
            effect.IsAlphaOnBound,
            "outside-theory",
            "α ended on 1 or on 1/μ, but the model needs it strictly between them. These stands may not follow it.");
        result.WarnIf(effect.IsAlphaOnBound, "at-boundary", "α lies on the edge of its range.");
        result.WarnIf(
            effect.Mu is { Value: not null, Lower: null } || effect.Alpha is { Value: not null, Lower: null },
            "too-few-plots",
            "Without one of the plots the fit through time is impossible, so some or all of its intervals are left "
            + "empty.");
        result.WarnIf(
            effect.RhoStar is { Lower: not null, Upper: null }
                || (effect.Alpha.Lower is not null && effect.Constant.Upper is null),
            "open-interval",
            "The upper limit of ρ* or K is too large to be written.");
        if (hasSeveralTimes && hasDeaths && initialSize is not null && effect.Mu.Value is null)
        {
            var reason = effect.UsableCensuses < 2
                ? "They need two times at which B lies between 0 and 1 over the initial size."
                : "The deaths do not speed up with biological time in a way that fixes μ.";
            result.Warn("course-not-fitted", $"μ, ρ*, α and K could not be fitted. {reason}");
        }
    }

    /// <summary>The message is given " at times 5 and 10", or nothing when the trial has no times.</summary>
    private void WarnAt(Func<CensusFit, bool> applies, string code, Func<string, string> message)
    {
        var times = effect.Censuses.Where(applies).Select(fit => Show.Exact(fit.Time)).ToList();
        var when = effect.Last.Time is null ? "" : $" at {(times.Count == 1 ? "time" : "times")} {Show.List(times)}";
        result.WarnIf(times.Count > 0, code, message(when));
    }
}
