namespace SurveyDsl.Model;

/// <summary>A mistake that people make.</summary>
public enum Mistake
{
    SwappedDigits,
    MistypedDigit,
    WholeUnits,
    WrongFace,
    WrongTarget,
    SwappedTargets,
    InstrumentHeight,
    TargetHeight,
    WrongSign,
    SlopeAsHorizontal,
    HorizontalAsSlope,
    PrismConstant,
    SwappedCoordinates,
    MovedPoint,
}

/// <summary>A line of the book that does not fit the rest. Nothing is removed for being suspect.</summary>
/// <param name="Type">The field's keyword, or <c>point</c> or <c>station</c>.</param>
/// <param name="From">The station, or the point that is suspect.</param>
public sealed record Suspect(string Type, string From, string? To, SourceSpan At) : IWorking
{
    /// <summary>An angle's left arm.</summary>
    public string? Left { get; init; }

    /// <summary>The observation, in gon or metres.</summary>
    public double? Value { get; init; }

    /// <summary>The estimated blunder, booked less true, in gon or metres; for a point, how far it is off.</summary>
    public double Size { get; init; }

    /// <summary>Baarda's statistic, once the suspects before this one are set aside.</summary>
    public double W { get; init; }

    /// <summary>Pope's statistic: <see cref="W"/> over the sigma ratio.</summary>
    public double Tau { get; init; }

    /// <summary>What is wrong with it.</summary>
    public required Phrase Message { get; init; }

    /// <summary>The mistake that explains it, where one fits.</summary>
    public Mistake? Mistake { get; init; }

    /// <summary>What was probably meant.</summary>
    public Phrase? Explanation { get; init; }

    /// <summary>The edits that mend the mistake.</summary>
    public ImmutableArray<Correction> Corrections { get; init; } = [];

    /// <summary>Other observations in which the same blunder would look the same.</summary>
    public ImmutableArray<Alternative> Inseparable { get; init; } = [];
}

/// <summary>An observation or point that cannot be told from a suspect.</summary>
public sealed record Alternative(string Type, string From, string? To, string? Left, SourceSpan At) : IWorking;
