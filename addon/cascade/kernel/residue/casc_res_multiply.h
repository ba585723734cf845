// The product of residues in vector registers, and the mirror for its panels.
#ifndef CASC_RES_MULTIPLY_H
#define CASC_RES_MULTIPLY_H

#include "casc_res_modular.h"

enum {
    A_BYTES = RESIDUE_MR * LANE,
    B_BYTES = RESIDUE_NR * LANE,
    RUN_BYTES = RESIDUE_RUN * LANE,
    UNROLL = 4
};

// Adds UNROLL groups to the sums, of which column j has 2j and 2j + 1.
CASC_INLINE void multiply_groups(vi* sum, const char* a, const char* b)
{
#ifdef RESIDUE_BY_FOUR_COLUMNS
    CASC_UNROLL
    for (ptrdiff_t g = 0; g < UNROLL; g += RESIDUE_RUN) {
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < RESIDUE_NR; j += 4)
            multiply_four_columns(sum + 2 * j, a + g * A_BYTES, b + g * B_BYTES + j * RUN_BYTES);
    }
#else
    CASC_UNROLL
    for (ptrdiff_t g = 0; g < UNROLL; g++) {
        const vi upper = vi_load(a + g * A_BYTES), lower = vi_load(a + g * A_BYTES + VECTOR_BYTES);
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < RESIDUE_NR; j++) {
            int32_t lane;
            memcpy(&lane, b + g * B_BYTES + j * LANE, sizeof lane);
            const vi column = vi_set(lane);
            sum[2 * j] = vi_dot(sum[2 * j], upper, column);
            sum[2 * j + 1] = vi_dot(sum[2 * j + 1], lower, column);
        }
    }
#endif
}

CASC_KERNEL void kernel_multiply(const casc_residue_multiply_t* tiles)
{
    enum { TILE_BYTES = RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES };
    const casc_residue_multiply_t t = *tiles;
    const dim_t period = RESIDUE_BYTES == 2 ? CASC_FOLD_PERIOD : CASC_MAX_GROUPS;
    const int32_t start = (int32_t)(casc_coding(RESIDUE_BYTES, RESIDUE_UNSIGNED).bias +
                                    (uint32_t)((t.groups - 1) / period) * CASC_FOLD_LOSS);
    // Each turn of the inner loop asks for one place in both spans, a cache line apart at most.
    const dim_t turns = t.count * t.groups / UNROLL,
                pace[2] = {casc_min(casc_ceil_div(t.ahead_bytes[0], turns), CASC_ALIGNMENT),
                           casc_min(casc_ceil_div(t.ahead_bytes[1], turns), CASC_ALIGNMENT)};
    dim_t asked[2] = {0, 0};

    for (dim_t i = 0; i < t.count; i++) {
        const char *a = t.a.at + i * t.a.stride, *b = t.b;
        char* c = t.c + i * TILE_BYTES;
        for (int at = 0; at < TILE_BYTES; at += CASC_ALIGNMENT)
            casc_prefetch_to_l2(c, at);
        vi sum[2 * RESIDUE_NR];
        CASC_UNROLL
        for (int s = 0; s < 2 * RESIDUE_NR; s++)
            sum[s] = vi_set(start);
        for (dim_t left = t.groups;; left -= period) {
            const char* end = b + casc_min(left, period) * B_BYTES;
            do {
                casc_prefetch_to_l2(t.ahead[0], asked[0] += pace[0]);
                casc_prefetch_to_l2(t.ahead[1], asked[1] += pace[1]);
                multiply_groups(sum, a, b);
                a += (ptrdiff_t)UNROLL * A_BYTES;
                b += (ptrdiff_t)UNROLL * B_BYTES;
            } while (b != end);
            if (RESIDUE_BYTES == 1 || left <= period) break;
            const vi fold_weights = vi_set(65536 % t.reducer->p << 16 | 1);
            CASC_UNROLL
            for (int s = 0; s < 2 * RESIDUE_NR; s++)
                sum[s] = fold_sum(sum[s], fold_weights);
        }
        CASC_UNROLL
        for (int s = 0; s < 2 * RESIDUE_NR; s++)
            sum[s] = vi_settled(sum[s]);
        const casc_reducer_t reducer = *t.reducer;
        CASC_UNROLL
        for (ptrdiff_t s = 0; s < (ptrdiff_t)2 * RESIDUE_NR; s += GROUP) {
#if RESIDUE_RUN > 1
            in_column_order(sum + s);
#endif
            store_products(c + s / GROUP * VECTOR_BYTES, sum + s, &reducer, t.accumulate);
        }
    }
}

CASC_KERNEL void kernel_mirror(const casc_residue_mirror_t* mirror)
{
    // Lines that are adjacent in a panel of A and in a panel of B alike.
    enum { LINES = RESIDUE_NR % 4 == 0 ? 4 : 2 };
    const casc_residue_mirror_t m = *mirror;
    const dim_t bytes = m.groups * B_BYTES;
    if (m.lines < RESIDUE_NR) memset(m.b, 0, (size_t)bytes);
    for (dim_t l = 0; l < m.lines; l += LINES) {
        const char* from =
            m.a.at + (m.line + l) / RESIDUE_MR * m.a.stride + (m.line + l) % RESIDUE_MR * RUN_BYTES;
        for (dim_t g = 0; g < m.groups; g += RESIDUE_RUN)
            memcpy(m.b + g * B_BYTES + l * RUN_BYTES, from + g * A_BYTES,
                   (size_t)LINES * RUN_BYTES);
    }
    for (dim_t i = 0; RESIDUE_UNSIGNED && i < bytes; i += VECTOR_BYTES)
        vi_store(m.b + i, as_signed(vi_load(m.b + i), m.p));
}

#endif
