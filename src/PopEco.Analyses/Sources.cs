namespace PopEco.Analyses;

/// <summary>The works that several analyses cite.</summary>
internal static class Sources
{
    public const string MorisitaEcology =
        "Morisita, M. Statistical animal ecology (動物統計生態学). In: Nakayama, I. (ed.) Gendai Tōkeigaku Daijiten. In "
        + "Japanese.";

    public const string MorisitaDispersion =
        "Morisita, M. (1959) Measuring of the dispersion of individuals and analysis of the distributional patterns. "
        + "Memoirs of the Faculty of Science, Kyushu University, Series E 2: 215-235.";

    public const string Morisita1965 =
        "Morisita, M. (1965) The fitting of the logistic equation to the rate of increase of population density. "
        + "Researches on Population Ecology 7: 52-55.";

    public const string Yamamura =
        "Yamamura, K. (2000) Theoretical studies on the relationship between the spatial distribution of insects and "
        + "population dynamics. Thesis. In Japanese.";

    public const string Hagihara =
        "Hagihara, A. (1996) Theoretical studies on the time-trajectory of mean plant weight and density in "
        + "self-thinning populations. In Japanese.";

    public const string ShibataYamamoto =
        "Shibata, Y. and Yamamoto, T. (1979) A study on the population dynamics of Lepus timidus ainu (I): age "
        + "distributions and life table. In Japanese.";

    public const string ClopperPearson =
        "Clopper, C. J. and Pearson, E. S. (1934) The use of confidence or fiducial limits illustrated in the case of "
        + "the binomial. Biometrika 26: 404-413.";
}
