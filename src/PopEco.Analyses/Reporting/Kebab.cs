using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace PopEco.Analyses.Reporting;

/// <summary>
/// Turns a name in the code into its word in results and options: Type1 is type-1, DiesOut is dies-out.
/// </summary>
internal static class Kebab
{
    [return: NotNullIfNotNull(nameof(verdict))]
    public static string? Of(Enum? verdict) => verdict is null ? null : Of(verdict.ToString());

    public static string Of(string name)
    {
        var words = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && (char.IsUpper(name[i]) || (char.IsDigit(name[i]) && !char.IsDigit(name[i - 1])));
            words.Append(startsWord ? "-" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }
}
