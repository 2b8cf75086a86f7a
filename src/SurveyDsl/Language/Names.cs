using SurveyDsl.Language.Syntax;

namespace SurveyDsl.Language;

/// <summary>Writes names and text into a field book.</summary>
internal static class Names
{
    /// <summary>
    /// The name as it must be written to be read as that name in any place. A line break or another control
    /// character, which no name can hold, becomes a blank.
    /// </summary>
    public static string Quote(string name) => IsPlain(name) ? name : Quoted(name);

    /// <summary>The text in quotes, whether it needs them or not.</summary>
    public static string Quoted(string text)
    {
        var line = string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));
        return '"' + line.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
    }

    private static bool IsPlain(string name)
    {
        foreach (var c in name)
        {
            var visible = c is > ' ' and <= '~' || char.IsLetterOrDigit(c);
            if (!visible || c is '#' or '"' or '(' or ')' or '?')
            {
                return false;
            }
        }

        return name.Length > 0 && !(char.IsAsciiLetter(name[0]) && Keywords.All.Contains(name));
    }
}
