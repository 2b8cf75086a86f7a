namespace SurveyDsl.Reduction;

/// <summary>A missing <c>hi</c> or <c>ht</c> is 0. Where the rest of the file has them, one was probably forgotten.</summary>
internal static class MissingHeights
{
    public static IEnumerable<Diagnostic> Warnings(FieldBook book) =>
        book.Stations.GroupBy(station => station.At.File).SelectMany(file => InFile([.. file]));

    private static IEnumerable<Diagnostic> InFile(List<Station> stations)
    {
        var someHi = stations.Exists(station => station.Hi is not null);
        var someHt = stations.Exists(station => station.Sights.Any(sight => sight.Details?.Ht is not null));
        foreach (var station in someHi || someHt ? stations : [])
        {
            var sloped = station.Sights.Where(NeedsHeights).ToList();
            if (someHi && station.Hi is null && sloped.Exists(sight => sight.Details?.Hi is null))
            {
                yield return Diagnostic.Warning(ReductionCodes.MissingHi, station.At,
                    $"station {station.Id} has no hi, so it is taken as 0", $"write hi 0 if that is meant");
            }

            var bare = someHt ? sloped.FindAll(sight => sight.Details?.Ht is null) : [];
            if (bare.Count > 0)
            {
                yield return Diagnostic.Warning(ReductionCodes.MissingHt, bare[0].At,
                    bare.Count == 1
                        ? (FormattableString)$"the sight to {bare[0].Target} has no ht, so it is taken as 0"
                        : $"the sight to {bare[0].Target} and {bare.Count - 1} more at this station have no ht, so it is taken as 0",
                    $"a target height is never carried over from the row above; write ht 0 if that is meant");
            }
        }
    }

    private static bool NeedsHeights(Sight sight) =>
        sight.Fields.Any(field => field is { Quantity: Quantity.Z or Quantity.Sd, Off: false });
}
