// Sums of whole matrices of residues. They wait for memory, so each of Strassen's passes makes all
// its sums while it reads its quadrants once.
#ifndef CASC_RES_SUMS_H
#define CASC_RES_SUMS_H

#include "casc_res_modular.h"

typedef struct {
    int p;
    bool is_signed;
} modulus_t;

CASC_INLINE vi plus(vi x, vi y, modulus_t m)
{
    return add_residues(x, y, m.p, false, m.is_signed);
}

CASC_INLINE vi minus(vi x, vi y, modulus_t m)
{
    return add_residues(x, y, m.p, true, m.is_signed);
}

// The formulas of casc_sums_kind_t, in place.
CASC_INLINE void apply(casc_sums_kind_t kind, vi x[4], modulus_t m)
{
    const vi w = x[0], y = x[1], z = x[2], v = x[3];
    switch (kind) {
    case CASC_SUM:
    case CASC_DIFFERENCE:
        x[0] = kind == CASC_SUM ? plus(w, y, m) : minus(w, y, m);
        break;
    case CASC_SUMS_OF_A:
    case CASC_SUMS_OF_B:
        x[0] = kind == CASC_SUMS_OF_A ? plus(y, w, m) : minus(y, w, m);
        x[1] = minus(z, x[0], m);
        x[2] = minus(z, y, m);
        x[3] = kind == CASC_SUMS_OF_A ? plus(v, x[1], m) : minus(v, x[1], m);
        break;
    case CASC_MIX: {
        const vi shared = minus(v, w, m);
        x[0] = plus(shared, z, m);
        x[1] = plus(shared, y, m);
        x[2] = plus(x[1], z, m);
        break;
    }
    case CASC_UNMIX: {
        x[2] = minus(z, y, m);
        const vi shared = minus(w, x[2], m);
        x[1] = minus(y, shared, m);
        x[0] = minus(v, shared, m);
        break;
    }
    }
}

CASC_INLINE void sum_runs(const casc_residue_sums_t* sums, casc_sums_kind_t kind, bool is_signed)
{
    const casc_residue_sums_t s = *sums;
    const bool is_single = kind == CASC_SUM || kind == CASC_DIFFERENCE,
               in_place = kind == CASC_MIX || kind == CASC_UNMIX;
    const int inputs = is_single ? 2 : 4, outputs = is_single ? 1 : in_place ? 3 : 4;
    for (dim_t r = 0; r < s.runs; r++) {
        for (dim_t i = 0; i < s.bytes; i += VECTOR_BYTES) {
            vi x[4] = {{0}};
            CASC_UNROLL
            for (int q = 0; q < 4; q++) {
                if (q >= inputs) continue;
                const char* from = s.from[q].at + r * s.from[q].stride + i;
                // The hardware does not foresee the jump to the next run.
                casc_prefetch_to_l2(from, s.from[q].stride);
                x[q] = vi_load(from);
            }
            apply(kind, x, (modulus_t){s.p, is_signed});
            CASC_UNROLL
            for (int q = 0; q < 4; q++)
                if (q < outputs) vi_store(s.to[q].at + r * s.to[q].stride + i, x[q]);
        }
    }
}

CASC_KERNEL void kernel_sums(const casc_residue_sums_t* sums)
{
    CASC_UNROLL
    for (int kind = CASC_SUM; kind <= CASC_UNMIX; kind++) {
        if (kind != (int)sums->kind) continue;
        if (RESIDUE_UNSIGNED && !sums->is_b)
            sum_runs(sums, (casc_sums_kind_t)kind, false);
        else
            sum_runs(sums, (casc_sums_kind_t)kind, true);
    }
}

#endif
