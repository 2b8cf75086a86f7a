using SurveyDsl.Numerics;

namespace SurveyDsl.Tests.Numerics;

public class BlockPatternTests
{
    private static readonly BlockPattern Pattern = BlockPattern.Of([2, 0, 3, 1], [0, 3, 2, 2, 3, 0, 2, 3, 1, 2, 0, 3]);

    [Fact]
    public void Unknowns_are_numbered_block_by_block()
    {
        Assert.Equal((4, 6), (Pattern.Blocks, Pattern.Size));
        Assert.Equal([0, 2, 2, 5], Enumerable.Range(0, 4).Select(Pattern.Start));
    }

    [Fact]
    public void Each_block_is_stored_once_whatever_the_order_and_the_repeats()
    {
        Assert.Equal(4 + 9 + 2 + 3 + 1, Pattern.ValueCount);
        Assert.Equal(Enumerable.Range(0, Pattern.ValueCount), Matrices.Entries(Pattern).Select(entry => entry.At));
        Assert.Equal([0, 2, 3], Pattern.Columns(3).ToArray());
    }

    [Theory, InlineData(2, 0), InlineData(3, 1), InlineData(0, 3)]
    public void A_block_that_is_not_stored_has_no_offset(int row, int column)
    {
        Assert.Equal(-1, Pattern.Find(row, column));
        Assert.Throws<ArgumentOutOfRangeException>(() => Pattern.Offset(row, column));
    }
}
