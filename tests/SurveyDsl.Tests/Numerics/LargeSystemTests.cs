using SurveyDsl.Numerics;

namespace SurveyDsl.Tests.Numerics;

/// <summary>Systems that are dissected and shared among threads, and are too large for a dense reference.</summary>
public class LargeSystemTests
{
    private const double Tolerance = 1e-10;

    [Theory]
    [InlineData("grid", 4500, 2), InlineData("scatter", 4500, 1), InlineData("hubs", 4500, 1)]
    [InlineData("islands", 5000, 1), InlineData("loops", 3000, 2), InlineData("clique", 50, 9)]
    [InlineData("corridor", 20_000, 1), InlineData("star", 20_000, 1), InlineData("tree", 20_000, 1)]
    public void The_solution_satisfies_the_equations_and_the_inverse_agrees_with_it(string name, int blocks, int width)
    {
        var random = new Random(5);
        var shape = Shapes.Named(name, blocks, random);
        var pattern = shape.Pattern(width);
        var values = Matrices.PositiveDefinite(pattern, random);
        var factor = Elimination.Of(pattern, shape.Places).Factor(values, Tolerance);
        var inverse = factor.SelectedInverse();

        var truth = Matrices.Vector(pattern.Size, random);
        var x = Matrices.Times(pattern, values, truth);
        factor.Solve(x);
        Assert.InRange(x.Zip(truth, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-9);

        var unknown = pattern.Size - 1;
        var column = new double[pattern.Size];
        column[unknown] = 1;
        factor.Solve(column);
        var entries = Matrices.Entries(pattern).ToList();
        Assert.All(entries.Where(e => e.Row == unknown), e => Assert.Equal(column[e.Column], inverse[e.At], 1e-12));

        // The diagonal of A·A⁻¹ needs only the entries on the pattern, and all of them.
        var ones = new double[pattern.Size];
        Array.Fill(ones, 1);
        var diagonal = Matrices.Times(pattern, [.. values.Zip(inverse, (a, z) => a * z)], ones);
        Assert.InRange(diagonal.Max(one => Math.Abs(one - 1)), 0, 1e-9);
    }

    [Theory, InlineData("grid", 4200, 3), InlineData("clique", 50, 9)]
    public void Any_number_of_threads_gives_the_same_bytes(string name, int blocks, int width)
    {
        var random = new Random(6);
        var pattern = Shapes.Named(name, blocks, random).Pattern(width);
        var values = Matrices.PositiveDefinite(pattern, random);
        var rightSide = Matrices.Vector(pattern.Size, random);
        long[] Bits(int threads)
        {
            var elimination = Elimination.Of(pattern, workers: new(threads));
            Assert.True(elimination.Branches.Length > 1 || elimination.Nodes[^1].Width > 400);
            var factor = elimination.Factor(values, Tolerance);
            var x = rightSide.ToArray();
            factor.Solve(x);
            return [.. x.Concat(factor.SelectedInverse()).Select(BitConverter.DoubleToInt64Bits)];
        }

        var alone = Bits(1);
        Assert.True(alone.SequenceEqual(Bits(2)));
        Assert.True(alone.SequenceEqual(Bits(7)));
    }

    [Fact]
    public void Several_threads_may_solve_with_one_factor()
    {
        var random = new Random(7);
        var pattern = Shapes.Grid(20, 20).Pattern(3);
        var values = Matrices.PositiveDefinite(pattern, random);
        var factor = Elimination.Of(pattern).Factor(values, Tolerance);
        var truth = Matrices.Vector(pattern.Size, random);
        var rightSide = Matrices.Times(pattern, values, truth);
        Parallel.For(1, 17, scale =>
        {
            var x = Array.ConvertAll(rightSide, b => scale * b);
            factor.Solve(x);
            Assert.InRange(x.Zip(truth, (a, b) => Math.Abs(a - scale * b)).Max(), 0, 1e-10);
        });
    }

    [Fact]
    public void A_factor_may_have_more_entries_than_an_array_holds()
    {
        var elimination = Elimination.Of(Shapes.Grid(70, 70).Pattern(190));
        Assert.False(elimination.IsTooLarge);
        Assert.InRange(elimination.Entries, int.MaxValue, 4L * int.MaxValue);
        Assert.InRange(elimination.Bytes, 8 * elimination.Entries, 32 * elimination.Entries);
    }

    [Fact]
    public void A_dense_part_that_no_array_holds_is_reported_before_any_memory_is_taken() =>
        Assert.True(Elimination.Of(BlockPattern.Of([23_001, 23_000], [0, 1])).IsTooLarge);
}
