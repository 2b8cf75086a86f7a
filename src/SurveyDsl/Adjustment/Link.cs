namespace SurveyDsl.Adjustment;

/// <summary>An observation between numbered points, in metres or radians.</summary>
internal readonly record struct Link(Quantity Quantity, int From, int To, double Value, double Sigma)
{
    public int Left { get; init; } = -1; // an angle's left arm; To is the right one

    public int Round { get; init; } = -1; // directions of one round share an orientation: bearing = orientation + Value

    public double Hi { get; init; }

    public double Ht { get; init; }
}
