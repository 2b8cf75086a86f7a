using SurveyDsl.Methods.Sights;

namespace SurveyDsl.Methods.Sets;

/// <summary>A station's sets, reduced and adjusted.</summary>
public sealed record SetsResult(string Name, SourceSpan At) : SightsResult("sets", Name, At)
{
    public double? Hi { get; init; }

    public Closing Closing { get; init; }

    /// <summary>Whether every set has every direction.</summary>
    public bool Complete { get; init; }

    public ImmutableArray<ReducedSet> Sets { get; init; } = [];

    public ImmutableArray<SetTarget> Targets { get; init; } = [];

    /// <summary>Where closing sights count as directions: each, adjusted, less the direction that it repeats.</summary>
    public ImmutableArray<SetTarget> Closings { get; init; } = [];

    /// <summary>More than 1 where some sets share no target with the others.</summary>
    public int Groups { get; init; }

    /// <summary>How many directions were adjusted.</summary>
    public int Count { get; init; }

    public int Unknowns => Count - Dof;

    public int Dof { get; init; }

    /// <summary>[vv], in gon².</summary>
    public double Vv { get; init; }

    /// <summary>The mean error of one direction in one set; null without redundancy.</summary>
    [Key("m0")]
    public Angle? M0 { get; init; }

    /// <summary>The mean error of one zenith angle in one set.</summary>
    [Key("m0_z")]
    public Angle? M0Z { get; init; }

    /// <summary>The mean of the sets' closures.</summary>
    public Angle? Closure { get; init; }

    /// <summary>The mean over all sights that were read in both faces.</summary>
    public Angle? CollimationError { get; init; }

    public Angle? IndexError { get; init; }
}

/// <param name="Number">Null for the rows that stand before a station's first set.</param>
/// <param name="Turn">c: added to the set's reduced directions, it makes their residuals add up to zero.</param>
/// <param name="Closure">The closing sight less the opening one.</param>
public sealed record ReducedSet(int? Number, Angle? Turn, Angle? Closure, ImmutableArray<SetSight> Sights) : IWorking;

/// <summary>A row of a set.</summary>
public sealed record SetSight(string Id, bool Closes, SourceSpan At) : IWorking
{
    [Key("face_1")]
    public Angle? FaceI { get; init; }

    [Key("face_2")]
    public Angle? FaceII { get; init; }

    /// <summary>d = I − (II − 200): twice the collimation error.</summary>
    public Angle? Difference { get; init; }

    /// <summary>Of the faces.</summary>
    public Angle? Mean { get; init; }

    /// <summary>
    /// Centred, and counted from the initial target. A closing sight's is its closure, and may be negative.
    /// </summary>
    public Angle? Reduced { get; init; }

    public Angle? Residual { get; init; }

    [Key("z_face_1")]
    public Angle? ZFaceI { get; init; }

    [Key("z_face_2")]
    public Angle? ZFaceII { get; init; }

    public Angle? ZSum => ZFaceI + ZFaceII;

    public Angle? IndexError { get; init; }

    public Angle? Z { get; init; }

    public double? Sd { get; init; }

    public double? Hd { get; init; }

    /// <summary>Null where the row has only a direction.</summary>
    public double? Hi { get; init; }

    public double? Ht { get; init; }
}

/// <summary>A target over all sets. Distances are as measured, without the corrections of <c>reduce</c>.</summary>
public sealed record SetTarget(string Id) : IWorking
{
    /// <summary>From 1. Directions of different groups do not share a zero.</summary>
    public int? Group { get; init; }

    /// <summary>How many times its direction was read.</summary>
    public int Count { get; init; }

    /// <summary>
    /// The plain mean of the reduced directions, which is the answer only where the sets are complete.
    /// </summary>
    public Angle? Mean { get; init; }

    public Angle? Direction { get; init; }

    public Angle? Sigma { get; init; }

    public Angle? CollimationError { get; init; }

    /// <summary>
    /// Whether the instrument or target height changed between the sets, so that z and sd have no mean.
    /// </summary>
    public bool HeightsDiffer { get; init; }

    public Angle? Z { get; init; }

    public Angle? SigmaZ { get; init; }

    public Angle? IndexError { get; init; }

    public double? Sd { get; init; }

    public double? Hd { get; init; }

    public double? Ht { get; init; }
}
