namespace SurveyDsl.Language.Binding;

/// <summary>Finds the control points that are held at two different places.</summary>
internal static class PointConflicts
{
    // The same number in another unit may differ in its last binary places.
    private const double Same = 1e-7;

    public static IEnumerable<Diagnostic> In(ImmutableArray<GivenPoint> points)
    {
        Dictionary<string, GivenPoint> positions = [], heights = [];
        foreach (var point in points.Where(point => point is { Role: not PointRole.Provisional, Off: false }))
        {
            if (point.Position is { } position && !positions.TryAdd(point.Id, point)
                && position.DistanceTo(positions[point.Id].Position!.Value) is > Same and var apart)
            {
                yield return Diagnostic.Error(LanguageCodes.ControlConflict, point.At,
                    $"control point {point.Id} is given again, {apart:0.000####} m from its position at {Place(positions[point.Id])}",
                    $"correct one of the rows, or mark it off");
            }
            else if (point.Height is { } height && !heights.TryAdd(point.Id, point)
                && Math.Abs(height - heights[point.Id].Height!.Value) is > Same and var above)
            {
                yield return Diagnostic.Error(LanguageCodes.ControlConflict, point.At,
                    $"control point {point.Id} is given again, {above:0.000####} m from its height at {Place(heights[point.Id])}",
                    $"correct one of the rows, or mark it off");
            }
        }
    }

    private static Phrase Place(GivenPoint earlier) => Phrase.Of($"{earlier.At.File.Name}:{earlier.At.Line}");
}
