namespace SurveyDsl.Numerics.Ordering;

/// <summary>Chooses the order of elimination, so that the factor stays sparse.</summary>
internal static class FillOrder
{
    public static EliminationTree Of(Graph graph, (double U, double V)[]? places, Workers workers)
    {
        var hubDegree = Math.Max(40, 10 * Math.Sqrt(graph.Count));
        int[] all = [.. Enumerable.Range(0, graph.Count).Where(v => graph.Weights[v] > 0)];
        int[] core = [.. all.Where(v => graph.Degree(v) <= hubDegree)];
        return EliminationTree.Of(graph, [
            .. MinimumDegree.Order(graph.Induced(core), core.Length).Select(v => core[v]),
            .. all.Where(v => graph.Degree(v) > hubDegree)]);
    }
}
