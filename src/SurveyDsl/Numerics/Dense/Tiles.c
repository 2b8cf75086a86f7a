/* The register tile of Tiles.cs for AVX-512 and AVX2, for a native x86-64 executable. Native AOT compiles all C# for
 * one instruction set, which must be the oldest, while C can compile single functions for newer ones. The sums are
 * made in the same order as in C#, so the results are the same bytes. Tiles.targets links this file.
 */
#include <immintrin.h>
#include <stddef.h>

#define AVX512 __attribute__((target("avx512f")))
#define AVX2 __attribute__((target("avx2,fma")))
#define INLINE static inline __attribute__((always_inline))

/* Only loops that are wholly unrolled leave the sums in registers. */
#ifdef __clang__
#define EACH(i, count) _Pragma("clang loop unroll(full)") for (int i = 0; i < (count); i++)
#else
#define EACH(i, count) _Pragma("GCC unroll 6") for (int i = 0; i < (count); i++)
#endif

/* struct Tile of Tile.cs. */
typedef struct {
    const double *origin;
    int rows, columns;
    ptrdiff_t down, across;
} tile;

#define PARAMETERS double *c, ptrdiff_t c_across, int rows, const double *a, ptrdiff_t a_across, const tile *b
#define ARGUMENTS c, c_across, rows, a, a_across, b

/* C -= A B, for a C of `height` vectors by at most six columns. Of the last vector only the lanes in `mask` count. */
#define SUBTRACT(vector, LANES, PREFIX, LOAD_LAST, STORE_LAST)                                               \
    const int last = b->columns - 1;                                                                         \
    const double *row = b->origin;                                                                           \
    ptrdiff_t across[6], down = b->down;                                                                     \
    vector sums[6][4], column[4];                                                                            \
    EACH(j, 6) across[j] = (j < last ? j : last) * b->across;                                                \
    EACH(j, 6) EACH(i, height) sums[j][i] = PREFIX##_setzero_pd();                                           \
    EACH(j, 6) EACH(i, height) __builtin_prefetch(c + j * c_across + i * LANES, 1);                          \
    for (int k = b->rows; k > 0; k--, a += a_across, row += down) {                                          \
        EACH(i, height) column[i] = i < height - 1 ? PREFIX##_loadu_pd(a + i * LANES) : LOAD_LAST(a + i * LANES); \
        EACH(j, 6) {                                                                                         \
            vector factor = PREFIX##_set1_pd(row[across[j]]);                                                \
            EACH(i, height) sums[j][i] = PREFIX##_fnmadd_pd(column[i], factor, sums[j][i]);                  \
        }                                                                                                    \
    }                                                                                                        \
    EACH(j, 6) if (j <= last) EACH(i, height) {                                                              \
        double *to = c + j * c_across + i * LANES;                                                           \
        if (i < height - 1) PREFIX##_storeu_pd(to, PREFIX##_loadu_pd(to) + sums[j][i]);                      \
        else STORE_LAST(to, mask, LOAD_LAST(to) + sums[j][i]);                                               \
    }

#define LOAD_512(from) _mm512_maskz_loadu_pd(mask, from)
#define LOAD_256(from) _mm256_maskload_pd(from, mask)

AVX512 INLINE void subtract_512(const int height, PARAMETERS) {
    const __mmask8 mask = 0xFF >> (8 * height - rows);
    SUBTRACT(__m512d, 8, _mm512, LOAD_512, _mm512_mask_storeu_pd)
}

AVX2 INLINE void subtract_256(const int height, PARAMETERS) {
    const __m256i lanes = _mm256_set1_epi64x(rows - 4 * (height - 1));
    const __m256i mask = _mm256_cmpgt_epi64(lanes, _mm256_setr_epi64x(0, 1, 2, 3));
    SUBTRACT(__m256d, 4, _mm256, LOAD_256, _mm256_maskstore_pd)
}

AVX512 void surveydsl_tile_512(PARAMETERS) {
    if (rows > 24) subtract_512(4, ARGUMENTS);
    else if (rows > 16) subtract_512(3, ARGUMENTS);
    else if (rows > 8) subtract_512(2, ARGUMENTS);
    else subtract_512(1, ARGUMENTS);
}

AVX2 void surveydsl_tile_256(PARAMETERS) {
    if (rows > 4) subtract_256(2, ARGUMENTS);
    else subtract_256(1, ARGUMENTS);
}

/* The widest vectors that both the processor and the operating system support. */
int surveydsl_vector_bits(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 128;
    return __builtin_cpu_supports("avx512f") ? 512 : 256;
}
