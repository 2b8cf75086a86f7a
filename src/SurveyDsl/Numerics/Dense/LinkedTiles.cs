using System.Runtime.InteropServices;

namespace SurveyDsl.Numerics.Dense;

/// <summary>The tiles of Tiles.c, which only a native x86-64 executable has.</summary>
internal static unsafe class LinkedTiles
{
    public const string Library = "surveydsl-tiles";

    /// <summary>The width of the widest that this processor runs; 0 if they are not linked.</summary>
    public static int Bits =>
        AppContext.TryGetSwitch("SurveyDsl.LinkedTiles", out var linked) && linked ? VectorBits() : 0;

    [DllImport(Library, EntryPoint = "surveydsl_vector_bits")]
    private static extern int VectorBits();

    [DllImport(Library, EntryPoint = "surveydsl_tile_512"), SuppressGCTransition]
    private static extern void Tile512(double* c, nint cAcross, int rows, double* a, nint aAcross, Tile* b);

    [DllImport(Library, EntryPoint = "surveydsl_tile_256"), SuppressGCTransition]
    private static extern void Tile256(double* c, nint cAcross, int rows, double* a, nint aAcross, Tile* b);

    public readonly struct Wide512 : ITiles
    {
        public static int Lanes => 8;

        public static int Rows => 32;

        public static void Subtract(double* c, nint cAcross, int rows, double* a, nint aAcross, Tile* b) =>
            Tile512(c, cAcross, rows, a, aAcross, b);
    }

    public readonly struct Wide256 : ITiles
    {
        public static int Lanes => 4;

        public static int Rows => 8;

        public static void Subtract(double* c, nint cAcross, int rows, double* a, nint aAcross, Tile* b) =>
            Tile256(c, cAcross, rows, a, aAcross, b);
    }
}
