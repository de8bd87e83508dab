namespace PopEco.Methods.Trial;

/// <summary>How a response scatters about its mean μ.</summary>
public enum ErrorFamily
{
    /// <summary>Positive amounts with a variance in proportion to μ², and the log link.</summary>
    Gamma,

    /// <summary>Counts with a variance in proportion to μ, and the log link.</summary>
    Poisson,

    /// <summary>Numbers out of a total, and the logit link.</summary>
    Binomial,
}

/// <summary>What each <see cref="ErrorFamily"/> can describe.</summary>
internal static class ErrorFamilies
{
    /// <summary>Why a response cannot be, as the rest of a sentence that it begins; null if it can.</summary>
    public static string? ObjectionTo(this ErrorFamily family, double response, double total) => family switch
    {
        _ when response < 0 => "is negative, which a count or an amount cannot be. Correct it, or use anova.",
        ErrorFamily.Gamma when response == 0 => "cannot occur under gamma errors. For data with zeros use poisson.",
        ErrorFamily.Binomial when !double.IsInteger(response) =>
            "is not a whole number. Binomial errors take the number of individuals, not their share.",
        ErrorFamily.Binomial when response > total =>
            $"is more than its total, {total}. Check that the two columns are not swapped.",
        _ => null,
    };
}
