using System.Buffers;
using System.Text;

namespace SurveyDsl.Protocols.Writers;

/// <summary>Keeps users' text as text in each format.</summary>
internal static class Escapes
{
    private static readonly SearchValues<char> MarkdownSigns = SearchValues.Create("\\`*_[]<>|&~#$:@{");

    /// <summary>One line, with nothing in it that would steer a terminal or turn the direction of writing.</summary>
    public static string Line(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        return string.Create(text.Length, text, (line, original) =>
        {
            for (var i = 0; i < line.Length; i++)
            {
                line[i] = original[i] switch
                {
                    '\t' or '\n' or '\r' or '\u2028' or '\u2029' => ' ',
                    < ' ' or (> '~' and < '\u00A0') or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                    var letter => letter,
                };
            }
        });
    }

    public static string Html(string text) =>
        text.AsSpan().ContainsAnyExceptInRange('(', ';') ? Markup.Escape(text) : text;

    /// <summary>Safe inside a line of Markdown, in a table's cell too. Only signs that could act get a backslash.</summary>
    public static string Markdown(string text)
    {
        var line = Line(text);
        if (!line.AsSpan().ContainsAny(MarkdownSigns) && !line.Contains("www.", StringComparison.OrdinalIgnoreCase))
        {
            return line;
        }

        var escaped = new StringBuilder();
        for (var i = 0; i < line.Length; i++)
        {
            var rest = line.AsSpan(i);
            _ = rest[0] switch
            {
                // Not every reader of Markdown honours a backslash before these.
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '&' => escaped.Append("&amp;"),
                ':' when !rest.StartsWith("://") => escaped.Append(':'),
                '.' when line.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase) => escaped.Append("\\."),
                var letter => MarkdownSigns.Contains(letter) ? escaped.Append('\\').Append(letter) : escaped.Append(letter),
            };
        }

        return escaped.ToString();
    }
}
