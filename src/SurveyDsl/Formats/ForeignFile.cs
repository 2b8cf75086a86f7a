namespace SurveyDsl.Formats;

/// <summary>A file in another format while it is read: its text, the user's options, and what there is to say of it.</summary>
internal sealed class ForeignFile(SourceFile source, ImportOptions options)
{
    /// <summary>Past so many diagnostics of one kind, the rest are only counted.</summary>
    public const int MostOfAKind = 100;

    private readonly List<Diagnostic> diagnostics = [];
    private readonly Dictionary<string, (int Count, Diagnostic Last)> kinds = [];
    private readonly HashSet<string> said = [];

    public SourceFile Source { get; } = source;

    public ImportOptions Options { get; } = options;

    public bool HasErrors { get; private set; }

    /// <summary>In the order of the file.</summary>
    public ImmutableArray<Diagnostic> Diagnostics =>
    [
        .. diagnostics.OrderBy(each => each.At.Start),
        .. kinds.Values.Where(kind => kind.Count > MostOfAKind).Select(kind => Diagnostic.Warning(
            ImportCodes.MoreOfTheSame, kind.Last.At, $"further messages {kind.Last.Code} are not shown: {kind.Count - MostOfAKind}")),
    ];

    public SourceSpan At(int line) => Source.Line(line);

    public void Report(Diagnostic diagnostic)
    {
        var (count, last) = kinds.GetValueOrDefault(diagnostic.Code);
        kinds[diagnostic.Code] = (count + 1, count < MostOfAKind ? diagnostic : last);
        HasErrors |= diagnostic.Severity == Severity.Error;
        if (count < MostOfAKind)
        {
            diagnostics.Add(diagnostic);
        }
    }

    /// <summary>For what holds of the whole file: only the first message with these words is kept.</summary>
    public void ReportOnce(Diagnostic diagnostic)
    {
        if (said.Add(diagnostic.Message.Format))
        {
            Report(diagnostic);
        }
    }
}
