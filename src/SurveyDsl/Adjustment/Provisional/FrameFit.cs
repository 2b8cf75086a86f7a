using System.Numerics;

namespace SurveyDsl.Adjustment.Provisional;

/// <summary>Fits one frame onto another by the points that they share, and hands its points over.</summary>
internal static class FrameFit
{
    private const int NearestTies = 4;

    public enum Verdict { Loose, Mirrored, Joined }

    public static Verdict Join(Frame source, Frame target)
    {
        var ties = (source.Order.Count < target.Order.Count ? source : target).Order
            .Where(point => source.Has(point) && target.Has(point))
            .Select(point => new Tie(point, source.Places[point], target.Places[point])).ToList();
        var rigid = source.IsScaled && target.IsScaled;
        if (ties.Count == 0) return Verdict.Loose;

        var agreeing = ties.Count > 1 ? Similarity.Agreeing(ties, mirrors: false, rigid) : ties;
        var fit = Similarity.Fit(agreeing, mirrors: false);
        if (!(fit.Factor.Length() > 0))
        {
            if (!rigid || Turn(source, target) is not { } turn) return Verdict.Loose;
            fit = new(ties[0].From, ties[0].To, Plane.Heading(turn));
        }
        else if (!source.IsHanded || !target.IsHanded)
        {
            var others = Similarity.Agreeing(ties, mirrors: true, rigid);
            var mirrored = Similarity.Fit(others, mirrors: true);
            var lead = Cost(source, target, mirrored) - Cost(source, target, fit);
            if (!(Math.Abs(lead) > Misfit.Decisive)) return Verdict.Mirrored;
            if (lead < 0) (fit, agreeing) = (mirrored, others);
        }
        HandOver(source, target, fit, ties, [.. agreeing.Select(tie => tie.Point)]);
        return Verdict.Joined;
    }

    // One shared point is enough where a round, or the bearings, are oriented in both frames.
    private static double? Turn(Frame source, Frame target)
    {
        foreach (var round in (source.Orientations.Count < target.Orientations.Count ? source : target).Orientations.Keys)
            if (source.Orientations.TryGetValue(round, out var from) && target.Orientations.TryGetValue(round, out var to))
                return to - from;
        return null;
    }

    // How well the source's points, so placed, would fit into the target.
    private static double Cost(Frame source, Frame target, Similarity fit)
    {
        var (cost, undo) = (0.0, new Stack<Action>());
        foreach (var point in source.Order)
            if (!target.Has(point)) undo.Push(target.Suppose(point, fit.Of(source.Places[point])));
        foreach (var point in source.Order)
            if (!target.Lines.IsHub(point)) cost += target.Evidence.Cost(point, target.Places[point]);
        while (undo.TryPop(out var step)) step();
        return cost;
    }

    private static void HandOver(Frame source, Frame target, Similarity fit, List<Tie> ties, HashSet<int> agreeing)
    {
        // A single tie that does not fit is a bad point. Several show a frame bent by a blunder, and the parts around
        // them are left to be built again.
        var odd = ties.FindAll(tie => !agreeing.Contains(tie.Point));
        if (odd.Count == 1) ties.Remove(odd[0]);
        var near = ties.Count > 2 ? NearTies(source, ties) : null;
        var handed = new List<(int Point, Complex Place)>();
        foreach (var point in source.Order)
        {
            if (target.Has(point) && !(odd.Count == 1 && odd[0].Point == point)) continue;
            var nearest = near is null ? [] : near(point).Span;
            if (nearest.Length > 0 && !agreeing.Contains(ties[nearest[0].Tie].Point)) continue;

            // The misclosures at the ties are spread with weights that fall to nothing at the farthest of them.
            var (shift, weights) = (Complex.Zero, 0.0);
            foreach (var (tie, steps) in nearest)
                if (steps > 0 && agreeing.Contains(ties[tie].Point))
                {
                    var weight = 1.0 / steps - 1.0 / (nearest[^1].Steps + 1);
                    (shift, weights) = (shift + weight * fit.Residual(ties[tie]), weights + weight);
                }
            handed.Add((point, fit.Of(source.Places[point]) + (weights > 0 ? shift / weights : 0)));
        }
        target.Adopt(handed, source.Orientations, fit.Factor.Phase);
    }

    // For each point, the ties that are the fewest lines away, the nearest first.
    private static Func<int, ReadOnlyMemory<(int Tie, int Steps)>> NearTies(Frame frame, List<Tie> ties)
    {
        var slots = new Dictionary<int, int>(frame.Order.Count);
        foreach (var point in frame.Order) slots[point] = slots.Count;
        var (found, counts) = (new (int Tie, int Steps)[NearestTies * slots.Count], new int[slots.Count]);
        var queue = new Queue<(int Point, int Tie, int Steps)>();
        for (var tie = 0; tie < ties.Count; tie++) Reach(ties[tie].Point, tie, 0);
        while (queue.TryDequeue(out var from))
            foreach (var end in frame.Lines.At(from.Point)) Reach(frame.Lines.Far(end), from.Tie, from.Steps + 1);
        return point => found.AsMemory(NearestTies * slots[point], counts[slots[point]]);

        void Reach(int point, int tie, int steps)
        {
            if (!slots.TryGetValue(point, out var slot) || counts[slot] == NearestTies) return;
            foreach (var known in found.AsSpan(NearestTies * slot, counts[slot]))
                if (known.Tie == tie) return;
            found[NearestTies * slot + counts[slot]++] = (tie, steps);
            queue.Enqueue((point, tie, steps));
        }
    }
}
