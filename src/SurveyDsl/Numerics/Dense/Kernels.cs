using System.Runtime.Intrinsics.X86;

namespace SurveyDsl.Numerics.Dense;

/// <summary>
/// The innermost loops, for one width of vector. Lanes always run down a column and are never summed across, so each
/// entry is rounded the same way whatever the width and however a matrix is cut among threads.
/// </summary>
internal abstract unsafe class Kernels
{
    /// <summary>The columns of a register tile, and of the largest triangle that is solved without cutting it.</summary>
    public const int TileWidth = 6;

    public static Kernels Widest { get; } = Supported()[0];

    /// <summary>The bits in a vector.</summary>
    public abstract int Bits { get; }

    /// <summary>Those that this processor runs, the widest first.</summary>
    public static List<Kernels> Supported()
    {
        List<Kernels> kernels = [];
        if (Avx512F.IsSupported) kernels.Add(new Kernels<Lanes512>());
        if (Avx2.IsSupported && Fma.IsSupported) kernels.Add(new Kernels<Lanes256>());
        kernels.Add(new Kernels<Lanes128>());
        return kernels;
    }

    /// <summary>
    /// C −= A·B, where C and A have contiguous columns. Only entries with row + slack ≥ column are needed; the others
    /// may or may not change.
    /// </summary>
    public abstract void SubtractProduct(in Tile c, in Tile a, in Tile b, int slack);

    /// <summary>X ← X·U⁻¹, for an upper triangle U with reciprocals on its diagonal.</summary>
    public abstract void Divide(in Tile x, in Tile upper);

    /// <summary>y −= A·x.</summary>
    public abstract void SubtractColumns(double* y, in Tile a, double* x);

    /// <summary>y −= Aᵀ·x.</summary>
    public abstract void SubtractDots(double* y, in Tile a, double* x);

    /// <summary>Adds the lower triangle in some columns of a square to consecutive columns of a larger one.</summary>
    /// <param name="runs">The first gives the columns, and all give the rows.</param>
    /// <param name="target">Its column 0 takes the first column.</param>
    public abstract void ScatterAdd(in Tile source, ReadOnlySpan<Run> runs, in Tile target);

    /// <summary>Fills each column of the target with the rows that the runs lead to in that column of the source.</summary>
    public abstract void Gather(in Tile source, ReadOnlySpan<Run> runs, in Tile target);
}

internal sealed unsafe class Kernels<T> : Kernels where T : struct, ILanes<T>
{
    public override int Bits => 64 * T.Count;

    public override void SubtractProduct(in Tile c, in Tile a, in Tile b, int slack) =>
        Product<T>.Subtract(c, a, b, slack);

    public override void Divide(in Tile x, in Tile upper)
    {
        for (var j = 0; j < x.Columns; j += TileWidth)
        {
            var end = Math.Min(x.Columns, j + TileWidth);
            var columns = x.ColumnRange(j, end);
            if (j > 0) Product<T>.Subtract(columns, x.ColumnRange(0, j), upper.Part(0, j, j, end - j), TileWidth);
            DivideNarrow(columns, upper.Square(j, end));
        }
    }

    public override void SubtractColumns(double* y, in Tile a, double* x)
    {
        var (rows, across) = (a.Rows, a.Across);
        for (var j = 0; j < a.Columns; j += TileWidth)
        {
            var end = Math.Min(a.Columns, j + TileWidth);
            for (var i = 0; i < rows; i += T.Count)
            {
                var lanes = Math.Min(T.Count, rows - i);
                var sum = T.Load(y + i, lanes);
                var entry = a.At(i, j);
                for (var k = j; k < end; k++, entry += across) sum = T.LessProduct(sum, T.Load(entry, lanes), T.All(x[k]));
                sum.Store(y + i, lanes);
            }
        }
    }

    // Eight partial sums, whatever the width of the vectors.
    public override void SubtractDots(double* y, in Tile a, double* x)
    {
        var sums = stackalloc double[8];
        var rows = a.Rows;
        for (var j = 0; j < a.Columns; j++)
        {
            var column = a.At(0, j);
            for (var lane = 0; lane < 8; lane += T.Count)
            {
                var sum = default(T);
                var i = lane;
                for (; i + T.Count <= rows; i += 8) sum = T.LessProduct(sum, T.Load(column + i), T.Load(x + i));
                if (i < rows) sum = T.LessProduct(sum, T.Load(column + i, rows - i), T.Load(x + i, rows - i));
                sum.Store(sums + lane);
            }

            y[j] += sums[0] + sums[1] + (sums[2] + sums[3]) + (sums[4] + sums[5] + (sums[6] + sums[7]));
        }
    }

    public override void ScatterAdd(in Tile source, ReadOnlySpan<Run> runs, in Tile target)
    {
        var columns = runs[0];
        for (var j = 0; j < columns.Length; j++)
        {
            var from = source.At(0, columns.From + j);
            var to = target.At(0, j);
            Add(from + columns.From + j, to + columns.To + j, columns.Length - j);
            foreach (var run in runs[1..]) Add(from + run.From, to + run.To, run.Length);
        }
    }

    public override void Gather(in Tile source, ReadOnlySpan<Run> runs, in Tile target)
    {
        for (var j = 0; j < target.Columns; j++)
        {
            var from = source.At(0, j);
            var to = target.At(0, j);
            foreach (var run in runs) Copy(from + run.To, to + run.From, run.Length);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static void Add(double* from, double* to, int count)
    {
        for (; count > T.Count; count -= T.Count, from += T.Count, to += T.Count) (T.Load(to) + T.Load(from)).Store(to);
        (T.Load(to, count) + T.Load(from, count)).Store(to, count);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static void Copy(double* from, double* to, int count)
    {
        for (; count > T.Count; count -= T.Count, from += T.Count, to += T.Count) T.Load(from).Store(to);
        T.Load(from, count).Store(to, count);
    }

    private static void DivideNarrow(in Tile x, in Tile upper)
    {
        for (var j = 0; j < x.Columns; j++)
        {
            var reciprocal = T.All(upper[j, j]);
            for (var i = 0; i < x.Rows; i += T.Count)
            {
                var lanes = Math.Min(T.Count, x.Rows - i);
                var sum = T.Load(x.At(i, j), lanes);
                for (var k = 0; k < j; k++) sum = T.LessProduct(sum, T.Load(x.At(i, k), lanes), T.All(upper[k, j]));
                (sum * reciprocal).Store(x.At(i, j), lanes);
            }
        }
    }
}
