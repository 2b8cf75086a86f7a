using System.Numerics;

namespace SurveyDsl.Adjustment.Provisional;

/// <summary>
/// The best of several attempts at the plane. A blunder where nothing checks it yet, as in a traverse, shows only
/// later and elsewhere. So where gross misfits remain, the plane is built again without one row or one control point
/// at a time, and the attempt that needs the fewest mistakes to explain the network wins.
/// </summary>
internal sealed record PlaneSolution(Framework Framework, List<PlaneSight> Misfits, double Mistakes)
{
    private const int ManyPoints = 1000;

    // Sights, summed over all further attempts.
    private const int Budget = 150_000;

    public Dictionary<int, Complex> Places => Framework.Grid.Places;

    public static PlaneSolution Find(PlaneNetwork network, Dictionary<int, Complex> given)
    {
        var control = given.Where(each => network.Lines.At(each.Key).Length > 0).ToDictionary();
        var localFirst = network.Lines.Points - given.Count > ManyPoints;
        var best = Attempt(network, network, control, localFirst, mayAssume: true);
        if (best.Mistakes <= 1) return best;
        if (Attempt(network, network, control, !localFirst, mayAssume: true) is var second && second.Beats(best))
            (best, localFirst) = (second, !localFirst);

        var (kept, attempts, dropped) = (network, Budget / network.Sights.Length, 0.0);
        for (var improved = true; improved;)
        {
            improved = false;
            var (bestKept, bestControl, bestDropped) = (kept, control, dropped);
            foreach (var (from, to) in Suspects(kept, control, best.Misfits))
            {
                if (attempts-- <= 0 || best.Mistakes <= Math.Max(1, dropped + 1)) break;
                var fewer = to < 0 ? kept : new(network.Lines.Points, Array.FindAll(kept.Sights, sight => (sight.From, sight.To) != (from, to)));
                var held = to < 0 ? control.Where(each => each.Key != from).ToDictionary() : control;
                var trial = Attempt(network, fewer, held, localFirst, best.Framework.IsLocal);
                trial = trial with { Mistakes = trial.Mistakes + dropped + (to < 0 ? 1 : 0) };
                if (!trial.Beats(best)) continue;
                (best, bestKept, bestControl, bestDropped, improved) = (trial, fewer, held, dropped + (to < 0 ? 1 : 0), true);
            }
            (kept, control, dropped) = (bestKept, bestControl, bestDropped);
        }
        return best;
    }

    private bool Beats(PlaneSolution other) =>
        Places.Count > other.Places.Count || Places.Count == other.Places.Count && Mistakes < other.Mistakes;

    private static PlaneSolution Attempt(
        PlaneNetwork whole, PlaneNetwork kept, Dictionary<int, Complex> control, bool localFirst, bool mayAssume)
    {
        var framework = new Framework(kept, control);
        framework.Build(localFirst);
        if (mayAssume) framework.AssumeDatum();
        var grid = framework.Grid;
        var misfits = GrossMisfits(whole, grid);
        var moved = control.Count(each => grid.Places[each.Key] != each.Value);
        return new(framework, misfits, misfits.DistinctBy(sight => (sight.From, sight.To)).Count() + moved);
    }

    private static List<PlaneSight> GrossMisfits(PlaneNetwork network, Frame grid)
    {
        var misfits = new List<PlaneSight>();
        foreach (var sight in network.Sights)
        {
            var orientation = 0.0;
            if (grid.Places.TryGetValue(sight.From, out var from) && grid.Places.TryGetValue(sight.To, out var to)
                && (sight.IsDistance || grid.Orientations.TryGetValue(sight.Round, out orientation))
                && Misfit.IsGross(sight.MisfitOf(to - from, orientation)))
                misfits.Add(sight);
        }
        return misfits;
    }

    // Rows as (station, target) and control as (point, −1), those nearest to a misfit first.
    private static IEnumerable<(int From, int To)> Suspects(
        PlaneNetwork network, Dictionary<int, Complex> control, List<PlaneSight> misfits)
    {
        var lines = network.Lines;
        var worst = misfits.SelectMany(sight => (int[])[sight.From, sight.To]).CountBy(point => point)
            .OrderByDescending(each => each.Value).Select(each => each.Key);
        foreach (var point in lines.Around(worst, _ => true))
        {
            if (control.ContainsKey(point)) yield return (point, -1);
            foreach (var end in lines.At(point).ToArray())
                if (lines.At(lines.Far(end)).Length > 1 && lines.Along(end).ToArray().Any(i => network.Sights[i].From == point))
                    yield return (point, lines.Far(end));
        }
    }
}
