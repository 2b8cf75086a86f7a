namespace SurveyDsl.Model;

/// <summary>One set-up of the instrument. A point that is occupied twice has two.</summary>
/// <param name="Hi">The instrument height in metres.</param>
/// <param name="At">The station's name.</param>
public sealed record Station(string Id, Reading? Hi, ImmutableArray<Sight> Sights, Settings Settings, SourceSpan At);

/// <summary>A <c>set</c> row. The sights of one set share the instance.</summary>
public sealed record SetHeader(int Number, SourceSpan At);

/// <summary>A row of a station: what was measured to one target.</summary>
/// <param name="Target">For an <c>angle</c> row, the right arm.</param>
/// <param name="At">The target's name.</param>
public sealed record Sight(string Target, ImmutableArray<Measurement> Fields, SourceSpan At)
{
    /// <summary>Null at a station without sets.</summary>
    public SetHeader? Set { get; init; }

    /// <summary>What only some rows have; null where the row has none of it.</summary>
    public SightDetails? Details { get; init; }
}

/// <summary>The optional parts of a sight.</summary>
public sealed record SightDetails
{
    /// <summary>The left arm of an <c>angle</c> row.</summary>
    public Name? Left { get; init; }

    /// <summary>The target height in metres.</summary>
    public Reading? Ht { get; init; }

    /// <summary>The instrument height, where it differs from the station's.</summary>
    public Reading? Hi { get; init; }

    public string? Code { get; init; }

    public Eccentricity? Eccentric { get; init; }
}

/// <summary>The signal stands <paramref name="Distance"/> metres off the mark.</summary>
/// <param name="Angle">At the signal, clockwise from the mark to the station.</param>
public sealed record Eccentricity(double Distance, Angle Angle);
