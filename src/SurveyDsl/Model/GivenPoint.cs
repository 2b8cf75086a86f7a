namespace SurveyDsl.Model;

/// <summary>How a row's coordinates enter a computation.</summary>
public enum PointRole
{
    /// <summary>A <c>control</c> row: held.</summary>
    Fixed,

    /// <summary>A <c>control</c> row with a sigma or a covariance: observed coordinates.</summary>
    Weighted,

    /// <summary>
    /// A <c>points</c> row: provisional or design coordinates, or only a name that the book asks for.
    /// </summary>
    Provisional,
}

/// <summary>
/// A row of <c>control</c> or <c>points</c>. Position and height of a point may come from different rows.
/// </summary>
/// <param name="At">The point's name.</param>
public sealed record GivenPoint(string Id, PointRole Role, Position? Position, double? Height, SourceSpan At)
{
    public string? Code { get; init; }

    public int? Quality { get; init; }

    /// <summary>Whether the row is <c>off</c>: kept in the book and out of the computation.</summary>
    public bool Off { get; init; }

    /// <summary>
    /// A control row's coordinates as booked, each with its span and any sigma: <see cref="Quantity.East"/>,
    /// <see cref="Quantity.North"/> and <see cref="Quantity.Height"/>. Empty on a <c>points</c> row.
    /// </summary>
    public ImmutableArray<Measurement> Coordinates { get; init; } = [];
}
