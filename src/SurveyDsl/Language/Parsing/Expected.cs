namespace SurveyDsl.Language.Parsing;

/// <summary>
/// Something that could have stood where a line went wrong: a sort of value, or one of some keywords.
/// </summary>
internal sealed record Expected(Phrase? Value, IReadOnlyList<string> Keywords)
{
    public static Expected Point { get; } = Of($"a point name");

    public static Expected LineEnd { get; } = Of($"the end of the line");

    /// <summary>The message for a word that is none of the keywords, where they have a name such as "field".</summary>
    public Func<string, FormattableString>? Unknown { get; init; }

    public static Expected Of(FormattableString value) => new(Phrase.Of(value), []);
}
