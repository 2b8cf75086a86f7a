using SurveyDsl.Reduction;

namespace SurveyDsl.Methods;

/// <summary>The parcels of the tasks so far: those that were declared, the parts of divisions, and straightened ones.</summary>
internal static class KnownParcels
{
    /// <summary>The latest outline of that name, with its registered area.</summary>
    public static (Outline Outline, double? Registered)? Find(Job job, string name)
    {
        foreach (var result in Backwards(job))
        {
            if (OutlinesOf(result).FirstOrDefault(outline => outline.Name == name) is { } found)
            {
                return (found, (result as ParcelResult)?.Register?.Registered);
            }
        }

        return null;
    }

    /// <summary>The m² of a parcel, or of an <c>area</c>.</summary>
    public static double? AreaOf(Job job, string name) => Backwards(job)
        .Select(result => result is AreaResult area && area.Name == name
            ? area.Area
            : OutlinesOf(result).FirstOrDefault(outline => outline.Name == name)?.Area)
        .FirstOrDefault(area => area is not null);

    /// <summary>The outlines that no later task has replaced, oldest first.</summary>
    public static IEnumerable<Outline> Current(Job job)
    {
        HashSet<string> replaced = [];
        List<Outline> current = [];
        foreach (var result in Backwards(job))
        {
            current.AddRange(OutlinesOf(result).Reverse().Where(outline => replaced.Add(outline.Name)));
            replaced.UnionWith(result is DivideResult division ? [division.Whole.Name] : []);
        }

        return Enumerable.Reverse(current);
    }

    /// <summary>The corners where the job has them now.</summary>
    public static ImmutableArray<Corner> CornersNow(this Outline outline, Job job) =>
        [.. outline.Corners.Select(corner => new Corner(corner.Id, job.Points.GetValueOrDefault(corner.Id)?.Position ?? corner.Position))];

    private static IEnumerable<TaskResult> Backwards(Job job) =>
        Enumerable.Range(1, job.Results.Count).Select(back => job.Results[job.Results.Count - back]);

    private static IEnumerable<Outline> OutlinesOf(TaskResult result) => result switch
    {
        ParcelResult parcel => [parcel.Outline],
        DivideResult division => division.Parts.Select(part => part.Outline),
        StraightenResult straightening => straightening.Parcels.Select(parcel => parcel.After),
        _ => [],
    };
}
