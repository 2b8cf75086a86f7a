namespace SurveyDsl.Language.Statements;

/// <summary>What one statement adds to the book, or changes in the reading of the rest.</summary>
internal abstract record Part
{
    private Part() { }

    public ImmutableArray<Covariance> Covariances { get; init; } = [];

    public sealed record Points(ImmutableArray<GivenPoint> Rows) : Part;

    public sealed record Setup(Station Station) : Part;

    public sealed record Heights(ImmutableArray<HeightDifference> Rows) : Part;

    public sealed record LevelBook(Levelling Levelling) : Part;

    public sealed record Vectors(ImmutableArray<CoordinateVector> Rows) : Part;

    /// <summary>A <c>covariance</c> line in column 1.</summary>
    public sealed record Correlation(CovarianceRow Row) : Part;

    public sealed record Task(SurveyTask Value) : Part;

    /// <summary>The settings from this statement on.</summary>
    public sealed record Setting(Settings Settings) : Part;

    public sealed record Title(Project Project) : Part;

    public sealed record Language(ProtocolLanguage Value) : Part;

    public sealed record Orientation(Axes Axes) : Part;

    public sealed record Crs(string Name, Axes Axes) : Part;

    public sealed record Inclusion(Include Include) : Part;

    public sealed record Format : Part;
}
