namespace SurveyDsl.Methods.Sets;

/// <summary>A direction read in a round. Rounds and targets are numbered from 0.</summary>
internal readonly record struct RoundDirection(int Round, int Target, Angle Value);

/// <summary>
/// The station adjustment of rounds of directions, complete or not: v = z(round) + ψ(target) − l with equal weights.
/// Rounds that share a target, directly or through others, form a group, whose first target has ψ = 0.
/// </summary>
internal sealed class RoundAdjustment
{
    // The targets and then the rounds are the nodes of a graph whose edges are the pointings.
    private readonly IReadOnlyList<RoundDirection> pointings;
    private readonly int targets;
    private readonly double[] unknowns;
    private readonly int[] groups;
    private readonly int[] degrees;
    private readonly List<int> firstTargets = [];

    public RoundAdjustment(IReadOnlyList<RoundDirection> pointings, int targets, int rounds)
    {
        (this.pointings, this.targets) = (pointings, targets);
        (unknowns, groups, degrees) = (new double[targets + rounds], new int[targets + rounds], new int[targets + rounds]);
        Join();
        var shifts = Solve();
        for (var node = 0; node < unknowns.Length; node++)
        {
            var datum = groups[node] < 0 ? 0 : shifts[firstTargets[groups[node]]];
            unknowns[node] += shifts[node] + (node < targets ? -datum : datum);
        }
    }

    public int Groups => firstTargets.Count;

    public int Redundancy => pointings.Count - degrees.Count(degree => degree > 0) + Groups;

    /// <summary>From 0; −1 for a target without a pointing.</summary>
    public int GroupOfTarget(int target) => groups[target];

    public int GroupOfRound(int round) => groups[targets + round];

    public int CountOf(int target) => degrees[target];

    public Angle Direction(int target) =>
        Angle.FromRadians(Math.Abs(unknowns[target]) < 1e-14 ? 0 : unknowns[target]).Positive();

    /// <summary>z: what the round's circle reads on the first target of its group.</summary>
    public Angle Orientation(int round) => Angle.FromRadians(unknowns[targets + round]).Positive();

    /// <summary>v = adjusted − observed.</summary>
    public Angle Residual(RoundDirection pointing) =>
        (Angle.FromRadians(unknowns[targets + pointing.Round] + unknowns[pointing.Target]) - pointing.Value).Signed();

    // Finds the groups, and carries provisional values along a spanning tree, so that what is left is small.
    private void Join()
    {
        var (first, next) = (new int[unknowns.Length], new int[2 * pointings.Count]);
        Array.Fill(first, -1);
        Array.Fill(groups, -1);
        for (var end = next.Length - 1; end >= 0; end--)
        {
            var node = NodeAt(end);
            (next[end], first[node]) = (first[node], end);
            degrees[node]++;
        }

        var queue = new Queue<int>();
        foreach (var start in pointings.Select(pointing => pointing.Target).Where(target => groups[target] < 0))
        {
            groups[start] = Groups;
            firstTargets.Add(start);
            queue.Enqueue(start);
            while (queue.TryDequeue(out var node))
            {
                for (var end = first[node]; end >= 0; end = next[end])
                {
                    var other = NodeAt(end ^ 1);
                    if (groups[other] < 0)
                    {
                        (groups[other], unknowns[other]) = (groups[node], pointings[end / 2].Value.Radians - unknowns[node]);
                        queue.Enqueue(other);
                    }
                }
            }
        }
    }

    private int NodeAt(int end) => end % 2 == 0 ? pointings[end / 2].Target : targets + pointings[end / 2].Round;

    // Conjugate gradients on the normal equations, scaled by their diagonal. It is the textbook's alternating means,
    // hastened: complete sets take two steps, and no matrix is formed.
    private double[] Solve()
    {
        var count = unknowns.Length;
        var (shifts, rest, step, image) = (new double[count], new double[count], new double[count], new double[count]);
        Gather(rest, pointing => -Residual(pointing).Radians);
        var (size, turn) = (Size(rest), 0.0);
        var small = Math.Max(1e-28, size * 1e-20);
        for (var pass = 0; size > small && pass < 2 * count + 10; pass++)
        {
            for (var node = 0; node < count; node++)
            {
                step[node] = rest[node] / Math.Max(1, degrees[node]) + turn * step[node];
            }

            Gather(image, pointing => step[pointing.Target] + step[targets + pointing.Round]);
            var length = size / step.Zip(image, (a, b) => a * b).Sum();
            for (var node = 0; node < count; node++)
            {
                shifts[node] += length * step[node];
                rest[node] -= length * image[node];
            }

            var left = Size(rest);
            (turn, size) = (left / size, left);
        }

        return shifts;
    }

    private double Size(double[] rest) => rest.Select((each, node) => each * each / Math.Max(1, degrees[node])).Sum();

    private void Gather(double[] sums, Func<RoundDirection, double> term)
    {
        Array.Clear(sums);
        foreach (var pointing in pointings)
        {
            var value = term(pointing);
            sums[pointing.Target] += value;
            sums[targets + pointing.Round] += value;
        }
    }
}
