namespace SurveyDsl.Model;

/// <summary>A task of the theory of errors, on values that it lists itself.</summary>
public abstract record ErrorTask : SurveyTask
{
    private protected ErrorTask() { }
}

/// <summary>A value that may be a length or an angle.</summary>
/// <param name="Value">Metres or gon.</param>
public readonly record struct LengthOrAngle(double Value, bool IsAngle, SourceSpan At);

/// <summary>What a weight comes from.</summary>
public enum WeightKind
{
    /// <summary>All weights are 1.</summary>
    Equal,

    /// <summary>It is given, or is the number of repetitions.</summary>
    Weight,

    /// <summary>1/R, with the levelled length R in km.</summary>
    Length,

    /// <summary>1/s², with the sight's length s in km.</summary>
    Distance,

    /// <summary>m₀²/m², with the first row's mean error as m₀.</summary>
    Sigma,
}

/// <summary>A row's weight, or the length or the mean error that gives it.</summary>
public sealed record Weighting(WeightKind Kind, LengthOrAngle Amount);

/// <summary>One direct observation.</summary>
public sealed record DirectObservation(LengthOrAngle Value, Weighting? Weighting);

/// <summary>The mean of direct observations of one quantity.</summary>
public sealed record MeanTask(Name Name, ImmutableArray<DirectObservation> Observations) : ErrorTask;

/// <summary>A quantity measured twice; without <paramref name="Second"/>, the first is the difference alone.</summary>
public sealed record MeasuredPair(LengthOrAngle First, LengthOrAngle? Second, Weighting? Weighting);

/// <summary>The precision of measuring, from quantities that were each measured twice.</summary>
public sealed record PairsTask(Name Name, ImmutableArray<MeasuredPair> Pairs) : ErrorTask;

/// <summary>How many errors of each sign have a size between two bounds.</summary>
public sealed record ErrorClass(LengthOrAngle From, LengthOrAngle To, int Positive, int Negative);

/// <summary>
/// The mean, average and probable error of a series of true errors, given one by one or counted in classes.
/// </summary>
public sealed record TrueErrorsTask(Name Name, ImmutableArray<LengthOrAngle> Values, ImmutableArray<ErrorClass> Classes)
    : ErrorTask
{
    /// <summary>The true value, where the values are observations of it and not errors.</summary>
    public LengthOrAngle? True { get; init; }

    /// <summary>The width of the histogram's classes.</summary>
    public LengthOrAngle? Width { get; init; }
}

/// <summary>How many repetitions bring a mean error down to the one wanted.</summary>
public sealed record RepeatsTask(LengthOrAngle Have, LengthOrAngle Want) : ErrorTask;

/// <summary>An angular error, a sight's length and the sideways shift in metres: any two give the third.</summary>
public sealed record TransverseTask(Angle? Angle, double? Distance, double? Shift) : ErrorTask;

/// <summary>A mean error that enters a sum a number of times, independently.</summary>
public sealed record ErrorTerm(LengthOrAngle Sigma, int Times);

/// <summary>The mean error of a sum or difference of independent values.</summary>
public sealed record PropagateTask(Name Name, ImmutableArray<ErrorTerm> Terms) : ErrorTask;

/// <summary>The reading of the horizontal circle with which each set starts.</summary>
/// <param name="Micrometer">The micrometer's range.</param>
public sealed record CircleTask(int Sets, Angle Micrometer, Angle Start) : ErrorTask;
