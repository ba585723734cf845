// The int8 engine's exact arithmetic modulo one modulus.
#ifndef CASC_KERN_RESIDUE_H
#define CASC_KERN_RESIDUE_H

#include "casc_kern_load.h"
#ifndef RESIDUE_BYTES
#include "casc_residue_bytes.h"
#endif

enum {
    RESIDUE_MR = 2 * INT_LANES,
    RESIDUE_GROUP = 4 / RESIDUE_BYTES,
    WORD = sizeof(int32_t),
    // Lines that are adjacent in a panel of A and in a panel of B alike.
    MIRROR_LINES = RESIDUE_NR % 4 == 0 ? 4 : 2
};

// ---- Sums ----

// Residues in [0, p), with p = 256 written as 0.
CASC_INLINE vb bytes_subtract(vb x, vb y, uint8_t p)
{
    return x - y + ((vb)(x < y) & p);
}

// Signed bytes are shifted into [0, p) for the sum, and back.
CASC_INLINE vi add_bytes(vi x, vi y, int p, bool subtract, bool is_signed)
{
    const uint8_t modulus = (uint8_t)p, half = is_signed ? (uint8_t)(p / 2) : 0;
    vb other = (vb)y;
    if (is_signed) other += (vb)(other > 127) & modulus;
    return (vi)(bytes_subtract((vb)x + half, subtract ? other : modulus - other, modulus) - half);
}

CASC_INLINE vi add_words(vi x, vi y, int p, bool subtract)
{
    const int16_t modulus = (int16_t)p, half = (int16_t)(p / 2);
    // Unsigned, because the tiles outside a triangle of C may hold anything.
    const vs sum = (vs)(subtract ? (vus)x - (vus)y : (vus)x + (vus)y);
    return (vi)(sum - ((sum > half) & modulus) + ((sum < (int16_t)-half) & modulus));
}

CASC_INLINE void add_runs(const casc_residue_add_t* add, bool subtract, bool is_signed)
{
    const casc_residue_add_t a = *add;
    for (dim_t r = 0; r < a.runs; r++) {
        const char *x = a.x.at + r * a.x.stride, *y = a.y.at + r * a.y.stride;
        char* to = a.to.at + r * a.to.stride;
        for (dim_t i = 0; i < a.bytes; i += VECTOR_BYTES) {
            const vi u = vi_load(x + i), v = vi_load(y + i);
            vi_store(to + i, RESIDUE_BYTES == 2 ? add_words(u, v, a.p, subtract)
                                                : add_bytes(u, v, a.p, subtract, is_signed));
        }
    }
}

CASC_KERNEL void kernel_residue_add(const casc_residue_add_t* add)
{
    const bool is_signed = RESIDUE_BYTES == 2 || !add->is_a;
    if (add->subtract)
        is_signed ? add_runs(add, true, true) : add_runs(add, true, false);
    else
        is_signed ? add_runs(add, false, true) : add_runs(add, false, false);
}

CASC_KERNEL void kernel_residue_mirror(const casc_residue_mirror_t* mirror)
{
    const casc_residue_mirror_t m = *mirror;
    const dim_t bytes = m.groups * RESIDUE_NR * WORD;
    if (m.lines < RESIDUE_NR) memset(m.b, 0, (size_t)bytes);
    for (dim_t l = 0; l < m.lines; l += MIRROR_LINES) {
        const char* from =
            m.a.at + (m.line + l) / RESIDUE_MR * m.a.stride + (m.line + l) % RESIDUE_MR * WORD;
        for (dim_t g = 0; g < m.groups; g++)
            memcpy(m.b + (g * RESIDUE_NR + l) * WORD, from + g * RESIDUE_MR * WORD,
                   (size_t)MIRROR_LINES * WORD);
    }
    for (dim_t i = 0; RESIDUE_BYTES == 1 && i < bytes; i += VECTOR_BYTES) {
        const vb x = (vb)vi_load(m.b + i);
        vi_store(m.b + i, (vi)(x - ((vb)(x > (uint8_t)((m.p - 1) / 2)) & (uint8_t)m.p)));
    }
}

// ---- Products ----

// The residue of any 32-bit sum. The first quotient is off by less than 1 + 2^9 / p, which leaves a
// number that FP32 holds exactly; the second quotient is then the nearest integer.
CASC_INLINE vi reduce_sum(vi sum, int p, float inverse)
{
    const vf rounder = vf_set(0x1.8p23F), reciprocal = vf_set(inverse);
    const vi rough = __builtin_convertvector(__builtin_convertvector(sum, vf) * reciprocal, vi);
    const vf small = __builtin_convertvector((vi)((vu)sum - (vu)rough * (uint32_t)p), vf);
    const vf quotient = vf_muladd(small, reciprocal, rounder) - rounder;
    return __builtin_convertvector(vf_muladd(quotient, vf_set((float)-p), small), vi);
}

// Brings a sum of two-byte products below 2^27. It is hi*2^16 + lo, and flipping bit 15 makes the
// signed low half lo - 2^15, so the result is congruent to the sum minus FOLD_LOSS.
enum { FOLD_LOSS = 1 << 15 };
CASC_INLINE vi fold_sum(vi sum, vi weights)
{
    return vi_dot(vi_set(0), sum ^ FOLD_LOSS, weights);
}

CASC_INLINE void multiply_group(vi* sum, const char* a, const char* b)
{
    const vi upper = vi_load(a), lower = vi_load(a + VECTOR_BYTES);
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < RESIDUE_NR; j++) {
        int32_t word;
        memcpy(&word, b + j * WORD, sizeof word);
        const vi column = vi_set(word);
        sum[2 * j] = vi_dot(sum[2 * j], upper, column);
        sum[2 * j + 1] = vi_dot(sum[2 * j + 1], lower, column);
    }
}

// The number of groups is a multiple of 4, and at most CASC_MAX_GROUPS.
CASC_KERNEL void kernel_residue_multiply(const casc_residue_multiply_t* tiles)
{
    enum { A_BYTES = RESIDUE_MR * WORD, B_BYTES = RESIDUE_NR * WORD, UNROLL = 4 };
    const casc_residue_multiply_t t = *tiles;
    const dim_t period = RESIDUE_BYTES == 2 ? CASC_FOLD_PERIOD : CASC_MAX_GROUPS;
    const int32_t start = (int32_t)((t.groups - 1) / period) * FOLD_LOSS;
    const float inverse = 1.0F / (float)t.p;
    const dim_t prefetch_share =
        casc_ceil_div(t.groups * B_BYTES, t.count * CASC_ALIGNMENT) * CASC_ALIGNMENT;

    for (dim_t i = 0; i < t.count; i++) {
        const char *a = t.a.at + i * t.a.stride, *b = t.b;
        char* c = t.c + i * RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES;
        for (dim_t at = 0; at < prefetch_share; at += CASC_ALIGNMENT)
            prefetch_ahead(t.next_b, i * prefetch_share + at);
        vi sum[2 * RESIDUE_NR];
        CASC_UNROLL
        for (int s = 0; s < 2 * RESIDUE_NR; s++)
            sum[s] = vi_set(start);
        for (dim_t left = t.groups;; left -= period) {
            const char* end = b + casc_min(left, period) * B_BYTES;
            do {
                CASC_UNROLL
                for (ptrdiff_t g = 0; g < UNROLL; g++)
                    multiply_group(sum, a + g * A_BYTES, b + g * B_BYTES);
                a += (ptrdiff_t)UNROLL * A_BYTES;
                b += (ptrdiff_t)UNROLL * B_BYTES;
            } while (b != end);
            if (RESIDUE_BYTES == 1 || left <= period) break;
            CASC_UNROLL
            for (int s = 0; s < 2 * RESIDUE_NR; s++)
                sum[s] = fold_sum(sum[s], vi_set(65536 % t.p << 16 | 1));
        }
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < RESIDUE_NR; j++)
            vi_store_residues(c + j * RESIDUE_MR * RESIDUE_BYTES,
                              reduce_sum(sum[2 * j], t.p, inverse),
                              reduce_sum(sum[2 * j + 1], t.p, inverse));
    }
}

#endif
