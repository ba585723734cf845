// Residues with AMX-INT8. Its tiles multiply the matrices, and AVX-512 VNNI does all the rest.
//
// tdpbsud adds to a tile of 16 x 16 sums the product of 16 rows of 64 signed bytes (a slab of 16
// lines of B) and 16 rows of 16 lanes of unsigned bytes (16 groups of 16 lines of A). Tiles 0 to 3
// hold 32 x 32 sums, 4 and 5 hold B, and 6 and 7 hold A. The instructions are in assembly, because
// GCC's intrinsics do not tell the compiler what memory they touch.
#include "casc_residues.h"

#ifdef CASC_HAS_AMX
#define CASC_TARGET __attribute__((target(CASC_AVX512 ",avx512vnni,avx512vbmi,amx-tile,amx-int8")))
#include "casc_res_vnni.h"

#define RESIDUE_NR 32
#define RESIDUE_SLAB 16

// Byte c of lane l comes in as step 16c + l. A's lane l has the steps 32(l / 8) + l % 8 + 8c.
CASC_INLINE vi in_slab_order(vi residues)
{
    const vi lane = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const vi source = ((lane & 7) * 4 + (lane >> 3) * 2) * 0x01010101 + 0x21012000;
    return (vi)_mm512_permutexvar_epi8((__m512i)source, (__m512i)residues);
}

#include "casc_res_modular.h"

enum {
    ROW_BYTES = 64,
    SLAB_BYTES = RESIDUE_SLAB * RESIDUE_NR * LANE, // of a panel of A or of B
    TILE_BYTES = RESIDUE_MR * RESIDUE_NR,
    TILE_UNITS = TILE_BYTES / VECTOR_BYTES
};

CASC_KERNEL void configure_tiles(void)
{
    static const struct {
        uint8_t palette, first_row, reserved[14];
        uint16_t row_bytes[16];
        uint8_t rows[16];
    } CASC_ALIGNED shapes = {.palette = 1,
                             .row_bytes = {64, 64, 64, 64, 64, 64, 64, 64},
                             .rows = {16, 16, 16, 16, 16, 16, 16, 16}};
    __asm__ volatile("ldtilecfg %0" : : "m"(shapes));
}

// Tiles in use keep the core from deep sleep, and are saved at every switch of context.
CASC_KERNEL void release_tiles(void)
{
    __asm__ volatile("tilerelease");
}

CASC_INLINE void clear_sums(void)
{
    __asm__ volatile("tilezero %tmm0\n\ttilezero %tmm1\n\ttilezero %tmm2\n\ttilezero %tmm3");
}

// A passes through once, and is loaded with the hint that leaves L1 to B.
CASC_INLINE void multiply_slab(const char* a, const char* b)
{
    __asm__ volatile("tileloadd (%1,%3), %%tmm4\n\t"
                     "tileloaddt1 (%0,%2), %%tmm6\n\t"
                     "tdpbsud %%tmm6, %%tmm4, %%tmm0\n\t"
                     "tileloaddt1 64(%0,%2), %%tmm7\n\t"
                     "tdpbsud %%tmm7, %%tmm4, %%tmm1\n\t"
                     "tileloadd 1024(%1,%3), %%tmm5\n\t"
                     "tdpbsud %%tmm6, %%tmm5, %%tmm2\n\t"
                     "tdpbsud %%tmm7, %%tmm5, %%tmm3"
                     :
                     : "r"(a), "r"(b), "r"((ptrdiff_t)2 * ROW_BYTES), "r"((ptrdiff_t)ROW_BYTES),
                       "m"(*(const char(*)[SLAB_BYTES])a), "m"(*(const char(*)[SLAB_BYTES])b));
}

// Two vectors for each column.
typedef struct {
    vi vector[2 * RESIDUE_NR];
} sums_t;

CASC_INLINE void store_sums(sums_t* to)
{
    __asm__ volatile("tilestored %%tmm0, (%1,%2)\n\t"
                     "tilestored %%tmm1, 64(%1,%2)\n\t"
                     "tilestored %%tmm2, 2048(%1,%2)\n\t"
                     "tilestored %%tmm3, 2112(%1,%2)"
                     : "=m"(*to)
                     : "r"(to), "r"((ptrdiff_t)2 * ROW_BYTES));
}

// Takes the sums for the vectors [first, end) of a tile to their residues.
CASC_INLINE void finish(const sums_t* sums, char* c, dim_t first, dim_t end,
                        const casc_reducer_t* reducer, bool accumulate)
{
    const vi bias = vi_set((int32_t)casc_coding(RESIDUE_BYTES, RESIDUE_UNSIGNED).bias);
    for (dim_t u = first; u < end; u++) {
        vi product[GROUP];
        CASC_UNROLL
        for (int g = 0; g < GROUP; g++)
            product[g] = vi_add(sums->vector[u * GROUP + g], bias);
        casc_prefetch(c + u * VECTOR_BYTES, TILE_BYTES);
        store_products(c + u * VECTOR_BYTES, product, reducer, accumulate);
    }
}

// The vector units finish each tile, a share after each slab, while the next is being multiplied.
CASC_KERNEL void kernel_multiply(const casc_residue_multiply_t* tiles)
{
    const casc_residue_multiply_t t = *tiles;
    const casc_reducer_t reducer = *t.reducer;
    const dim_t slabs = t.groups / RESIDUE_SLAB, share = casc_ceil_div(TILE_UNITS, slabs);
    const dim_t pace[2] = {casc_ceil_div(t.ahead_bytes[0], t.count * slabs),
                           casc_ceil_div(t.ahead_bytes[1], t.count * slabs)};
    dim_t due[2] = {0, 0}, asked[2] = {0, 0};
    sums_t sums;
    for (dim_t i = 0; i < t.count; i++) {
        clear_sums();
        for (dim_t s = 0; s < slabs; s++) {
            multiply_slab(t.a.at + i * t.a.stride + s * SLAB_BYTES, t.b + s * SLAB_BYTES);
            CASC_UNROLL
            for (int span = 0; span < 2; span++)
                for (due[span] += pace[span]; asked[span] < due[span]; asked[span] += ROW_BYTES)
                    casc_prefetch_to_l2(t.ahead[span], asked[span]);
            if (i > 0)
                finish(&sums, t.c + (i - 1) * TILE_BYTES, s * share,
                       casc_min((s + 1) * share, TILE_UNITS), &reducer, t.accumulate);
        }
        store_sums(&sums);
    }
    finish(&sums, t.c + (t.count - 1) * TILE_BYTES, 0, TILE_UNITS, &reducer, t.accumulate);
}

// Four rounds of interleaving transpose 16 x 16 lanes.
CASC_INLINE void transpose(vi x[INT_LANES])
{
    CASC_UNROLL
    for (int round = 0; round < 4; round++) {
        vi y[INT_LANES];
        CASC_UNROLL
        for (int v = 0; v < INT_LANES; v++)
            y[v] = (vi)v_join_halves(x[v / 2], x[LANES + v / 2], v % 2);
        CASC_UNROLL
        for (int v = 0; v < INT_LANES; v++)
            x[v] = y[v];
    }
}

// The panels of A and B have the same lines, and A's are zero past the last.
CASC_KERNEL void kernel_mirror(const casc_residue_mirror_t* mirror)
{
    const casc_residue_mirror_t m = *mirror;
    if (m.lines <= 0) {
        memset(m.b, 0, (size_t)m.groups * RESIDUE_NR * LANE);
        return;
    }
    const char* a = m.a.at + m.line / RESIDUE_MR * m.a.stride;
    for (dim_t half = 0; half < 2 * m.groups / RESIDUE_SLAB; half++) {
        vi x[INT_LANES];
        CASC_UNROLL
        for (ptrdiff_t g = 0; g < INT_LANES; g++)
            x[g] =
                as_signed(vi_load(a + half / 2 * SLAB_BYTES + (2 * g + half % 2) * ROW_BYTES), m.p);
        transpose(x);
        CASC_UNROLL
        for (ptrdiff_t l = 0; l < INT_LANES; l++)
            vi_store(m.b + (half * INT_LANES + l) * ROW_BYTES, x[l]);
    }
}

#define RESIDUE_TABLE casc_residues_amx
#define RESIDUE_TUNING                                                                             \
    .costs = {0.025, 0.6, 2}, .block_groups = 256, .a_block_bytes = 640 << 10,                     \
    .begin = configure_tiles, .end = release_tiles
#include "casc_res_table.h"
#endif
