using System.Runtime.CompilerServices;

namespace SurveyDsl.Numerics.Dense;

/// <summary>C −= A·B, by tiles of C that stay in registers while a strip of A and a sliver of B stream past.</summary>
internal static unsafe class Product<T> where T : struct, ILanes<T>
{
    // A block of A of this size stays in the second-level cache, and a sliver of B in the first.
    private const int BlockRows = 192;
    private const int BlockDepth = 192;

    // From this many columns on, it pays to copy the block of A to aligned, consecutive memory.
    private const int ColumnsWorthPacking = 48;

    [ThreadStatic] private static double[]? packed;

    private interface IHeight
    {
        static abstract int Vectors { get; }
    }

    private static int StripRows => T.TileHeight * T.Count;

    public static void Subtract(in Tile c, in Tile a, in Tile b, int slack)
    {
        for (var k = 0; k < a.Columns; k += BlockDepth)
        {
            var depth = Math.Min(BlockDepth, a.Columns - k);
            for (var i = 0; i < c.Rows; i += BlockRows)
            {
                var rows = Math.Min(BlockRows, c.Rows - i);
                var columns = (int)Math.Min(c.Columns, (long)i + rows + slack);
                SubtractBlock(c.Part(i, 0, rows, columns), a.Part(i, k, rows, depth), b.Part(k, 0, depth, columns), i + slack);
            }
        }
    }

    private static void SubtractBlock(in Tile c, in Tile a, in Tile b, int slack)
    {
        var isPacked = c.Columns >= ColumnsWorthPacking;
        var strips = isPacked ? Pack(a) : a.Origin;
        var (toNextRow, toNextColumn) = isPacked ? (a.Columns, StripRows) : (1, a.Across);
        for (var j = 0; j < c.Columns; j += Kernels.TileWidth)
        {
            var sliver = b.ColumnRange(j, Math.Min(c.Columns, j + Kernels.TileWidth));
            for (var i = Math.Max(0, j - slack) / T.Count * T.Count; i < c.Rows;)
            {
                var within = i % StripRows;
                var rows = Math.Min(StripRows - within, c.Rows - i);
                var strip = strips + (i - within) * toNextRow + within;
                if (rows <= T.Count) SubtractTile<One>(c.At(i, j), c.Across, rows, strip, toNextColumn, sliver);
                else if (rows <= 2 * T.Count) SubtractTile<Two>(c.At(i, j), c.Across, rows, strip, toNextColumn, sliver);
                else if (rows <= 3 * T.Count) SubtractTile<Three>(c.At(i, j), c.Across, rows, strip, toNextColumn, sliver);
                else SubtractTile<Four>(c.At(i, j), c.Across, rows, strip, toNextColumn, sliver);
                i += rows;
            }
        }
    }

    /// <summary>Copies A strip by strip, each with its columns one after another.</summary>
    private static double* Pack(in Tile a)
    {
        packed ??= GC.AllocateUninitializedArray<double>(BlockRows * BlockDepth + 8, pinned: true);
        var start = (double*)(((nint)Unsafe.AsPointer(ref packed[0]) + 63) & ~63);
        var (rows, depth) = (a.Rows, a.Columns);
        for (var k = 0; k < depth; k++)
        {
            var from = a.At(0, k);
            for (var i = 0; i < rows; i += T.Count)
            {
                var within = i & (StripRows - 1);
                T.Load(from + i, Math.Min(T.Count, rows - i)).Store(start + (i - within) * depth + k * StripRows + within);
            }
        }

        return start;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SubtractTile<THeight>(double* c, nint cAcross, int rows, double* a, nint aAcross, in Tile b)
        where THeight : struct, IHeight
    {
        // A sliver of fewer than six columns repeats its last one, and the surplus sums are dropped.
        var last = b.Columns - 1;
        nint b1 = Math.Min(1, last) * b.Across, b2 = Math.Min(2, last) * b.Across, b3 = Math.Min(3, last) * b.Across;
        nint b4 = Math.Min(4, last) * b.Across, b5 = last * b.Across, down = b.Down;
        var lanes = rows - (THeight.Vectors - 1) * T.Count;
        Column<THeight> c0 = default, c1 = default, c2 = default, c3 = default, c4 = default, c5 = default;
        var row = b.Origin;
        for (var k = b.Rows; k > 0; k--, a += aAcross, row += down)
        {
            var column = Column<THeight>.Load(a, lanes);
            c0.SubtractProduct(column, row[0]);
            c1.SubtractProduct(column, row[b1]);
            c2.SubtractProduct(column, row[b2]);
            c3.SubtractProduct(column, row[b3]);
            c4.SubtractProduct(column, row[b4]);
            c5.SubtractProduct(column, row[b5]);
        }

        c0.AddTo(c, lanes);
        if (last >= 1) c1.AddTo(c + cAcross, lanes);
        if (last >= 2) c2.AddTo(c + 2 * cAcross, lanes);
        if (last >= 3) c3.AddTo(c + 3 * cAcross, lanes);
        if (last >= 4) c4.AddTo(c + 4 * cAcross, lanes);
        if (last >= 5) c5.AddTo(c + 5 * cAcross, lanes);
    }

    /// <summary>A column of a tile: up to three whole vectors, and a last one of which some lanes count.</summary>
    private struct Column<THeight> where THeight : struct, IHeight
    {
        private T first, second, third, last;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Column<THeight> Load(double* from, int lanes)
        {
            Column<THeight> column = default;
            if (THeight.Vectors > 1) column.first = T.Load(from);
            if (THeight.Vectors > 2) column.second = T.Load(from + T.Count);
            if (THeight.Vectors > 3) column.third = T.Load(from + 2 * T.Count);
            column.last = T.Load(from + (THeight.Vectors - 1) * T.Count, lanes);
            return column;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SubtractProduct(in Column<THeight> column, double factor)
        {
            var all = T.All(factor);
            if (THeight.Vectors > 1) first = T.LessProduct(first, column.first, all);
            if (THeight.Vectors > 2) second = T.LessProduct(second, column.second, all);
            if (THeight.Vectors > 3) third = T.LessProduct(third, column.third, all);
            last = T.LessProduct(last, column.last, all);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double* to, int lanes)
        {
            if (THeight.Vectors > 1) (T.Load(to) + first).Store(to);
            if (THeight.Vectors > 2) (T.Load(to + T.Count) + second).Store(to + T.Count);
            if (THeight.Vectors > 3) (T.Load(to + 2 * T.Count) + third).Store(to + 2 * T.Count);
            to += (THeight.Vectors - 1) * T.Count;
            (T.Load(to, lanes) + last).Store(to, lanes);
        }
    }

    private struct One : IHeight { public static int Vectors => 1; }

    private struct Two : IHeight { public static int Vectors => 2; }

    private struct Three : IHeight { public static int Vectors => 3; }

    private struct Four : IHeight { public static int Vectors => 4; }
}
