using System.Globalization;
using System.Text;

namespace SurveyDsl.Cli;

/// <summary>Diagnostics as a compiler prints them: the place and the message, the line, a caret and a hint.</summary>
internal static class DiagnosticText
{
    private const int MostShown = 200;
    private const int WidestLine = 160;

    public static void Say(this Shell shell, ImmutableArray<Diagnostic> diagnostics, AngleUnit unit)
    {
        var text = new StringBuilder();
        var shown =
            diagnostics.Length > MostShown
                ? diagnostics.OrderByDescending(each => each.Severity).Take(MostShown)
                : diagnostics;
        foreach (var diagnostic in shown)
        {
            text.Append(Of(diagnostic, unit, shell.HasColour));
        }

        if (diagnostics.Length > MostShown)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"and {diagnostics.Length - MostShown} more; --format json lists them all\n"
            );
        }

        shell.Error.Write(text.ToString());
    }

    public static string Of(Diagnostic diagnostic, AngleUnit unit, bool colour)
    {
        var (word, code) = diagnostic.Severity switch
        {
            Severity.Error => ("error", "1;31"),
            Severity.Warning => ("warning", "1;33"),
            _ => ("info", "1;36"),
        };
        string Paint(string text) => colour ? $"\e[{code}m{text}\e[0m" : text;

        var at = diagnostic.At;
        var place = string.Create(CultureInfo.InvariantCulture, $"{Printable(at.File.Name)}:{at.Line}:{at.Column}");
        var head = $"{place}: {Paint($"{word} {diagnostic.Code}")}: {Printable(diagnostic.Message.ToString(unit))}\n";
        var hint = diagnostic.Hint is { } phrase ? $"  hint: {Printable(phrase.ToString(unit))}\n" : "";
        return head + (Excerpt(at) is var (line, caret) ? $"  {line}\n  {Paint(caret)}\n" : "") + hint;
    }

    private static (string Line, string Caret)? Excerpt(SourceSpan at)
    {
        var whole = at.File.Line(at.Line);
        var line = whole.File.Text.AsSpan(whole.Start, whole.Length).TrimEnd();
        if (line.IsEmpty)
        {
            return null;
        }

        // In an imported file only the line is known, so all of it is underlined.
        var (start, length) = at.File.Original is null
            ? (Math.Min(at.Column - 1, line.Length), at.Length)
            : (0, line.Length);
        var skipped = line.Length > WidestLine ? Math.Max(0, start - WidestLine / 2) : 0;
        var shown = line.Slice(skipped, Math.Min(WidestLine, line.Length - skipped));
        var underlined = Math.Max(1, Math.Min(length, shown.Length - (start - skipped)));
        return (Printable(shown.ToString()), new string(' ', start - skipped) + new string('^', underlined));
    }

    // A file's control characters must not reach the terminal; one blank for a tab keeps the caret in place.
    private static string Printable(string text) =>
        text.Any(char.IsControl)
            ? string.Concat(
                text.Select(c =>
                    c == '\t' ? ' '
                    : char.IsControl(c) ? '\uFFFD'
                    : c
                )
            )
            : text;
}
