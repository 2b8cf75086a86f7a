namespace SurveyDsl.Model;

/// <summary>The height of an object, such as a chimney, from zenith angles to its top.</summary>
/// <param name="Base">Metres between two stations, where the foot cannot be reached.</param>
/// <param name="InLine">Whether the second station stands between the first and the object.</param>
public sealed record ObjectTask(Name Name, double? Base, bool InLine, ImmutableArray<ObjectSight> Sights) : SurveyTask;

/// <summary>A zenith angle in one face or both, with the slope distance in metres where it was measured.</summary>
public sealed record Pointing(ImmutableArray<Reading> Zenith, double? Slope);

/// <summary>What was measured to an object from one station. Lengths are metres.</summary>
public sealed record ObjectSight(Name Station)
{
    public Pointing? Top { get; init; }

    public Pointing? Foot { get; init; }

    /// <summary>The reading with a level telescope on a staff at the foot.</summary>
    public double? Staff { get; init; }

    /// <summary>Horizontal.</summary>
    public double? Distance { get; init; }

    /// <summary>The interior horizontal angle between the other station and the object.</summary>
    public Angle? Angle { get; init; }
}
