namespace SurveyDsl.Model;

/// <summary>
/// A row of <c>vectors</c>: the coordinates of <paramref name="To"/> less those of <paramref name="From"/>.
/// </summary>
public sealed record CoordinateVector(Name From, Name To, ImmutableArray<Measurement> Components, Settings Settings);

/// <summary>A row of <c>taped</c>: a horizontal length to be checked against coordinates.</summary>
public sealed record TapedLength(Name From, Name To, Measurement Length);

/// <summary>A row of <c>offsets</c>, in metres along the survey line and square to it, positive to the right.</summary>
public sealed record Offset(Name Point, Reading Chainage, Reading Distance)
{
    public string? Code { get; init; }

    public bool Off { get; init; }
}
