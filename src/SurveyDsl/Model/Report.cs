namespace SurveyDsl.Model;

/// <summary>How a computation ended; the number is the command's exit status.</summary>
public enum Verdict
{
    Computed = 0,

    /// <summary>A limit is exceeded, a task failed, or a point is undetermined. The rest is computed.</summary>
    Failed = 1,

    /// <summary>The input is wrong, and nothing is computed.</summary>
    Invalid = 2,
}

/// <summary>Everything that a field book gives: the result document.</summary>
public sealed record Report : IWorking
{
    /// <summary>The version of the document's layout.</summary>
    public int Format { get; } = 1;

    public Verdict Verdict { get; init; }

    [Key(null)]
    public FieldBook Book { get; init; } = new();

    public ImmutableArray<SurveyPoint> Points { get; init; } = [];

    public ImmutableArray<TaskResult> Results { get; init; } = [];

    public ImmutableArray<Check> Checks { get; init; } = [];

    /// <summary>The observations that no task used, each with the reason.</summary>
    public ImmutableArray<UnusedObservation> Unused { get; init; } = [];

    public ImmutableArray<Diagnostic> Diagnostics { get; init; } = [];
}

/// <summary>A task's result with all of its working.</summary>
/// <param name="Kind">The task's keyword, or <c>sets</c>.</param>
/// <param name="Name">The task's first argument.</param>
public abstract record TaskResult(string Kind, string? Name, SourceSpan At) : IWorking;

/// <summary>An observation that is in the book and not in the results.</summary>
/// <param name="Type">The field's keyword.</param>
public sealed record UnusedObservation(string Type, string From, string? To, Phrase Reason, SourceSpan At) : IWorking;
