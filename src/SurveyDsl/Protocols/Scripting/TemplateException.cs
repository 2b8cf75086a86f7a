namespace SurveyDsl.Protocols.Scripting;

/// <summary>
/// A mistake in a template, on its way out through Scriban, which has no other way to stop. <see cref="Rendering"/>
/// turns it into a diagnostic at the place that was being evaluated.
/// </summary>
internal sealed class TemplateException(int code, FormattableString problem, FormattableString? hint = null)
    : Exception(FormattableString.Invariant(problem))
{
    /// <summary>Mistakes that have places of their own, as those of an included file do.</summary>
    public ImmutableArray<Diagnostic> Errors { get; private init; } = [];

    public static TemplateException Mistake(FormattableString problem, FormattableString? hint = null) =>
        new(ProtocolCodes.TemplateMistake, problem, hint);

    public static TemplateException Of(ImmutableArray<Diagnostic> errors) =>
        new(ProtocolCodes.TemplateSyntax, $"{errors[0].Message}") { Errors = errors };

    /// <param name="kind">What was looked for: a name, a key, a word, a format or a section.</param>
    public static TemplateException Unknown(string kind, string name, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        var nearest = names.Where(each => each != name).Select(each => (Name: each, Slips: Slips(name, each)))
            .Where(each => each.Slips <= Math.Min(2, name.Length / 2)).OrderBy(each => each.Slips).FirstOrDefault().Name;
        return (nearest, names.Count) switch
        {
            (not null, _) => new(ProtocolCodes.UnknownName, $"unknown {kind} '{name}'", $"did you mean '{nearest}'?"),
            (_, > 0 and <= 60) => new(ProtocolCodes.UnknownName, $"unknown {kind} '{name}'", $"use one of: {string.Join(", ", names)}"),
            _ => new(ProtocolCodes.UnknownName, $"unknown {kind} '{name}'"),
        };
    }

    public ImmutableArray<Diagnostic> At(SourceSpan at) => Errors.IsEmpty ? [Diagnostic.Error(code, at, problem, hint)] : Errors;

    // Levenshtein's distance, ignoring case.
    private static int Slips(string typed, string meant)
    {
        if (Math.Abs(typed.Length - meant.Length) > 2 || typed.Length > 100)
        {
            return int.MaxValue;
        }

        var row = Enumerable.Range(0, meant.Length + 1).ToArray();
        for (var i = 1; i <= typed.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= meant.Length; j++)
            {
                var change = char.ToLowerInvariant(typed[i - 1]) == char.ToLowerInvariant(meant[j - 1]) ? 0 : 1;
                (diagonal, row[j]) = (row[j], Math.Min(diagonal + change, Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[^1];
    }
}
