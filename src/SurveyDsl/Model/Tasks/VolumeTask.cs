namespace SurveyDsl.Model;

/// <summary>A volume. Lengths and heights are metres.</summary>
public abstract record VolumeTask : SurveyTask
{
    private protected VolumeTask(Name name) => Name = name;

    public Name Name { get; init; }
}

/// <summary>An area as a number of m², or else that of an earlier <c>parcel</c> or <c>area</c>.</summary>
public sealed record GivenArea(double? Value, Name? Of);

/// <summary>A prism from the section square to its edges, and their lengths.</summary>
public sealed record PrismTask(Name Name, GivenArea Base, ImmutableArray<double> Edges) : VolumeTask(Name);

/// <summary>A row of a grid's nodes; a missing one is null.</summary>
public sealed record GridRow(ImmutableArray<double?> Heights, SourceSpan At);

/// <summary>The heights of a grid's nodes at one time.</summary>
public sealed record GridEpoch(string? Name, ImmutableArray<GridRow> Rows);

/// <summary>A grid of cells, levelled once or more.</summary>
/// <param name="Width">A cell's size along a row.</param>
/// <param name="Depth">A cell's size from row to row.</param>
/// <param name="Level">The reference level.</param>
public sealed record GridTask(Name Name, double Width, double Depth, double Level, ImmutableArray<GridEpoch> Epochs)
    : VolumeTask(Name);

/// <summary>The area of a cross-section at a chainage, or within a contour at a height.</summary>
public sealed record Slice(double Place, GivenArea Area, SourceSpan At);

/// <summary>A volume from cross-sections, by mean end areas.</summary>
public sealed record SectionsTask(Name Name, ImmutableArray<Slice> Sections) : VolumeTask(Name);

/// <summary>A volume from contours, by Simpson's rule.</summary>
public sealed record ContoursTask(Name Name, ImmutableArray<Slice> Contours) : VolumeTask(Name);
