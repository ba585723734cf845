// The product of residues in vector registers; and the mirror, which repacks panels of A as a panel
// of B.
#ifndef CASC_RES_MULTIPLY_H
#define CASC_RES_MULTIPLY_H

#include "casc_res_paired.h"

enum { RUN_BYTES = RESIDUE_RUN * LANE, UNROLL = 4 };

CASC_INLINE vi lane_of(const char* b, ptrdiff_t group, ptrdiff_t column)
{
    int32_t lane;
    memcpy(&lane, b + group * B_BYTES + column * LANE, sizeof lane);
    return vi_set(lane);
}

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
#elif RESIDUE_PAIRED
    CASC_UNROLL
    for (ptrdiff_t g = 0; g < UNROLL; g += 2) {
        const char* at = a + g * A_BYTES;
        const vi a0[2] = {vi_load(at), vi_load(at + VECTOR_BYTES)},
                 a1[2] = {vi_load(at + A_BYTES), vi_load(at + A_BYTES + VECTOR_BYTES)};
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < RESIDUE_NR; j++) {
            const vi b0 = lane_of(b, g, j), b1 = lane_of(b, g + 1, j);
            vi* s = sum + 2 * j;
            CASC_UNROLL
            for (int v = 0; v < 2; v++)
                s[v] = is_paired(j) ? add_paired(s[v], a0[v], a1[v], b0, b1)
                                    : vi_dot(vi_dot(s[v], a0[v], b0), a1[v], b1);
        }
    }
#else
    CASC_UNROLL
    for (ptrdiff_t g = 0; g < UNROLL; g++) {
        const vi upper = vi_load(a + g * A_BYTES), lower = vi_load(a + g * A_BYTES + VECTOR_BYTES);
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < RESIDUE_NR; j++) {
            const vi column = lane_of(b, g, j);
            sum[2 * j] = vi_dot(sum[2 * j], upper, column);
            sum[2 * j + 1] = vi_dot(sum[2 * j + 1], lower, column);
        }
    }
#endif
}

// What sum s of a tile begins a period with: minus the terms of its rows and of its column.
CASC_INLINE vi period_base(const int32_t* row_terms, const int32_t* column_terms, ptrdiff_t s)
{
    if (!is_paired(s / 2)) return vi_set(0);
    return vi_add(vi_load(row_terms + s % 2 * INT_LANES), vi_set(column_terms[s / 2]));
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
    int32_t column_terms[CASC_MAX_GROUPS / CASC_FOLD_PERIOD][INT_LANES] CASC_ALIGNED;
    if (RESIDUE_PAIRED) find_column_terms(t.b, t.groups, column_terms);
    const int32_t* row_terms = t.row_terms;

    for (dim_t i = 0; i < t.count; i++) {
        const char *a = t.a.at + i * t.a.stride, *b = t.b;
        char* c = t.c + i * TILE_BYTES;
        for (int at = 0; at < TILE_BYTES; at += CASC_ALIGNMENT)
            casc_prefetch_to_l2(c, at);
        vi sum[2 * RESIDUE_NR];
        CASC_UNROLL
        for (int s = 0; s < 2 * RESIDUE_NR; s++)
            sum[s] = vi_add(period_base(row_terms, column_terms[0], s), vi_set(start));
        for (dim_t left = t.groups, next = 1;; left -= period, next++) {
            const char* end = b + casc_min(left, period) * B_BYTES;
            do {
                casc_prefetch_to_l2(t.ahead[0], asked[0] += pace[0]);
                casc_prefetch_to_l2(t.ahead[1], asked[1] += pace[1]);
                multiply_groups(sum, a, b);
                a += (ptrdiff_t)UNROLL * A_BYTES;
                b += (ptrdiff_t)UNROLL * B_BYTES;
            } while (b != end);
            if (RESIDUE_PAIRED) row_terms += RESIDUE_MR;
            if (RESIDUE_BYTES == 1 || left <= period) break;
            const vi fold_weights = vi_set(t.reducer->fold_weights);
            CASC_UNROLL
            for (int s = 0; s < 2 * RESIDUE_NR; s++)
                sum[s] =
                    fold_sum(period_base(row_terms, column_terms[next], s), sum[s], fold_weights);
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
