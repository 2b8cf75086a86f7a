namespace SurveyDsl.Model;

/// <summary>Something that the book asks to have computed. The kinds form a closed union, a family to a file.</summary>
public abstract record SurveyTask
{
    private protected SurveyTask() { }

    /// <summary>The task's keyword.</summary>
    public SourceSpan At { get; init; }

    public Settings Settings { get; init; } = Settings.Default;
}

/// <summary>
/// An <c>offsets</c> block: points measured from the survey line that runs from one point to another.
/// </summary>
public sealed record OffsetsTask(Name From, Name To, ImmutableArray<Offset> Rows) : SurveyTask
{
    /// <summary>The chainage measured at the line's end, where the book gives it.</summary>
    public Reading? MeasuredLength { get; init; }
}

/// <summary>A <c>taped</c> block.</summary>
public sealed record TapedTask(ImmutableArray<TapedLength> Rows) : SurveyTask;
