namespace SurveyDsl.Adjustment;

/// <summary>A row whose readings are right, but for another point than the one that it names.</summary>
internal static class NameMistakes
{
    // In a larger level net some point has the right height by chance.
    private const int MostHeights = 200;

    public static IEnumerable<Candidate> Of(Inquiry inquiry, int link) => inquiry.Network.ObservationOf(link).Sight is null
        ? Renamed(inquiry, RowOutsideStation(inquiry, link))
        : inquiry.RowsOf(link).SelectMany(row => Renamed(inquiry, row).Concat(Whole(inquiry, row)));

    private static List<int> RowOutsideStation(Inquiry inquiry, int link)
    {
        var (it, line) = (inquiry.Design.Links[link], inquiry.Network.ObservationOf(link).At.Line);
        return it.IsCoordinate || (it.Quantity == Quantity.Dh && inquiry.Network.Points.Count > MostHeights)
            ? []
            : [.. inquiry.LinksAt(it.To).Where(other => inquiry.Design.Links[other].From == it.From && inquiry.Network.ObservationOf(other).At.Line == line)];
    }

    // Every field of a row is out, as when the wrong mark was sighted.
    private static IEnumerable<Candidate> Whole(Inquiry inquiry, List<int> row)
    {
        if (row.Count > 1 && Estimate(inquiry, row) is { Rank: > 1 } mistake)
        {
            var it = inquiry.Network.ObservationOf(row[0]);
            var off = Math.Sqrt(row.Select((link, i) => Math.Pow(mistake.Sizes[i] * inquiry.Design.Lever(link), 2)).Max());
            var suspect = inquiry.SuspectAt(row[0], it.Quantity.InDocumentUnits(mistake.Sizes[0]),
                $"the sight from {it.From} to {it.To} misses that point by about {off:F3} m");
            yield return new(mistake, inquiry.CostOfSize(mistake) + 2, suspect);
        }
    }

    private static IEnumerable<Candidate> Renamed(Inquiry inquiry, List<int> row)
    {
        if (row.Count == 0 || Fitting(inquiry, row) is not { } meant)
        {
            yield break;
        }

        var (it, ids) = (inquiry.Network.ObservationOf(row[0]), inquiry.Network.Points.Ids);
        var (named, round) = (inquiry.Design.Links[row[0]].To, it.Sight?.Set);
        var isOneSet = row.TrueForAll(link => ReferenceEquals(inquiry.Network.ObservationOf(link).Sight?.Set, round));
        var twin = inquiry.StationOf(row[0]).FindAll(other => inquiry.Design.Links[other].To == meant
            && (!isOneSet || ReferenceEquals(inquiry.Network.ObservationOf(other).Sight?.Set, round)));
        var isSwap = twin.Count > 0 && Fits(inquiry, twin, named);
        List<int> links = isSwap ? [.. row.Concat(twin).Order()] : row;
        if (Estimate(inquiry, links) is not { } mistake)
        {
            yield break;
        }

        // One reading alone fits some point by chance far more often than a whole row does.
        var cost = links.Count > 1 ? 2 : 7;
        var first = inquiry.Network.ObservationOf(links[0]);
        var suspect = inquiry.SuspectAt(links[0], first.Quantity.InDocumentUnits(mistake.Sizes[0]),
            $"the readings from {first.From} to {first.To} do not fit that point");
        yield return new(mistake, cost, suspect with
        {
            Mistake = isSwap ? Mistake.SwappedTargets : Mistake.WrongTarget,
            Explanation = isSwap
                ? Phrase.Of($"they fit with {ids[named]} and {ids[meant]} the other way round (names swapped)")
                : Phrase.Of($"they fit {ids[meant]} (wrong name)"),
            Corrections = [.. Edits(inquiry, row, ids[meant]), .. isSwap ? Edits(inquiry, twin, ids[named]) : []],
        });
    }

    private static Estimated? Estimate(Inquiry inquiry, List<int> links) =>
        links.Count <= 64 ? inquiry.Snooping.Estimate([.. links.Select(Signature.Of)]) : null;

    // The one other point that the row fits, within three times the station's longest sight.
    private static int? Fitting(Inquiry inquiry, List<int> row)
    {
        var (design, link) = (inquiry.Design, inquiry.Design.Links[row[0]]);
        var reach = 3 * inquiry.LinksAt(link.From).Max(design.Reach);
        return Fits(inquiry, row, link.To)
            ? null
            : Enumerable.Range(0, design.Network.Points.Count)
                .Where(point => point != link.From && point != link.To && !(design.At.Distance(link.From, point) > reach) && Fits(inquiry, row, point))
                .Take(2).ToList() is [var only] ? only : null;
    }

    // The points have errors of their own, so the bound is wider than for the reading alone.
    private static bool Fits(Inquiry inquiry, List<int> row, int target) => row.TrueForAll(link =>
        inquiry.Design.Links[link] is var it && Math.Abs(inquiry.MisclosureOf(it with { To = target })) < 8 * inquiry.Scatter * it.Sigma
            + (it.Quantity.IsAngular() ? 0.01 / inquiry.Design.At.Distance(it.From, target) : it.IsLinear ? 0 : 0.01));

    private static IEnumerable<Correction> Edits(Inquiry inquiry, List<int> row, string id)
    {
        var book = inquiry.Network.Problem.Job.Book;
        SourceSpan? NameOf(Reduction.Observation it) => it.Sight?.At
            ?? book.Heights.FirstOrDefault(each => each.Dh.At == it.At)?.To.At
            ?? book.Vectors.FirstOrDefault(each => each.Components.Any(part => part.At == it.At))?.To.At;
        var written = id.All(c => char.IsLetterOrDigit(c) || c is '-' or '/' or '.' or '_') && id.Any(char.IsDigit)
            ? id
            : $"\"{id.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return row.Select(link => NameOf(inquiry.Network.ObservationOf(link))).OfType<SourceSpan>().Distinct().Select(at => new Correction(at, written));
    }
}
