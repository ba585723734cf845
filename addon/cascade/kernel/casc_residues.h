// The kernels for residues, and their data formats. They are written once, in residue/, over one
// primitive: a dot product of the small integers within each 32-bit lane. It multiplies the
// matrices, and it also takes numbers to their residues and back, for any number of digits.
#ifndef CASC_RESIDUES_H
#define CASC_RESIDUES_H

#include "casc_kernel_args.h"
#include "casc_prefetch.h"

// A group is the 4 / bytes steps whose residues fill a 32-bit lane, and a packed panel has a lane
// for each line and each group. A slab is the run of groups of one line of B that lie together,
// which is more than one only for AMX. The lanes of four groups are in an order of the kernels'
// own, as are the mr x nr residues of a tile of the product. Residues lie in [0, p) if they are
// unsigned, and are otherwise at most (p + 1) / 2 in size.
typedef struct {
    int bytes;
    bool is_unsigned; // A's and C's are; B's never
    int mr, nr, slab;
} casc_residue_format_t;

// How a word is written so that a dot product sees its digits.
static inline casc_coding_t casc_coding(int bytes, bool is_unsigned)
{
    const uint32_t signs = bytes == 1 ? 0x808080 : 0x8000;
    return is_unsigned ? (casc_coding_t){1U << 31, 0} : (casc_coding_t){signs, signs};
}

enum {
    // There are this many moduli of one byte, with 341 bits in all. Two operands of CASC_MAX_WORDS
    // take 44 moduli of two bytes.
    CASC_MAX_MODULI = 49,
    // A fold replaces a 32-bit sum of two-byte residues by a small congruent one (fold_sum). It
    // comes after this many groups. 128 products of at most 4089^2 leave over 2^15 * 220 of 2^31
    // for the folded sum, whose multiplier 2^16 mod p is 120 for the first modulus. As p falls by 1
    // the multiplier grows by 8, and the room by 15.
    CASC_FOLD_PERIOD = 64,
    CASC_FOLD_LOSS = 1 << 15,
    // One call multiplies at most this many groups; 4 * 4096 * 255 * 128 < 2^31 for bytes.
    CASC_MAX_GROUPS = 4096,
    // The exact product is rebuilt in digits of 48 bits, each from three places of 16.
    CASC_DIGIT_BITS = 48,
    CASC_MAX_DIGITS = 12,
    // Lanes for the residues of one entry, and for the quotient that follows them.
    CASC_MAX_ENTRY_LANES = 23
};

// The sum of residue / p over the moduli is found in fixed point, with this many bits of fraction.
// Its error is below 0.02, and an entry is below 0.48 of the product of the moduli.
static inline int casc_fraction_bits(int bytes)
{
    return bytes == 1 ? 19 : 24;
}

// Takes a number of some words to a residue: the dot products of its words with the weights add up
// to a small congruent number, which residues_of_sums finishes.
typedef struct {
    int32_t weight[CASC_MAX_WORDS]; // the place values of each word's digits, modulo p
    int32_t start[CASC_MAX_WORDS];  // of the sum, for a number of one word, of two, and so on
    int32_t p;
    // For one byte: 1 / p, and what rounds the quotient. For two: 1 / p modulo 2^16, and 2^27 / p.
    float inverse, rounder;
    int16_t low_inverse, high_inverse;
    int32_t fold_weights; // for two bytes: 1 and 2^16, modulo p
} casc_reducer_t;

// A square root s of -1 modulo p, between -p/2 and p/2, and s * 2^16 / p.
typedef struct {
    int16_t value, scaled;
} casc_root_t;

// Pairwise coprime moduli, with the product P. A residue of C carries the inverse of its cofactor
// P / p, so that the entry is the sum of residue * cofactor, less a small multiple of P.
//
// If the moduli have roots, a complex number is held as the residues of re + s*im and re - s*im.
// Each of the two is multiplied on its own, so a complex product takes two real ones. C's residues
// are then halved, so that their sum is the real part.
typedef struct {
    int count, digits;
    int batch; // lanes whose residues times their cofactors' digits add up within 32 bits
    casc_reducer_t of_a[CASC_MAX_MODULI], of_b[CASC_MAX_MODULI], of_c[CASC_MAX_MODULI];
    bool has_roots;
    casc_root_t root[CASC_MAX_MODULI];
    casc_reducer_t of_imag[CASC_MAX_MODULI]; // gives s*im
    // Signed weights, in the lanes that an entry's residues have. A place of 16 bits has two rows
    // of them if residues are bytes. The cofactors are followed by -P, for the quotient.
    int32_t fraction[CASC_MAX_ENTRY_LANES][2];
    int32_t cofactor[CASC_MAX_DIGITS][CASC_MAX_ENTRY_LANES][6];
} casc_moduli_t;

// `count` elements in planes of words, to their residues for every modulus. They are a multiple of
// four groups of a panel. The planes are taken as 4 / bytes equal parts, and a lane holds the same
// element of each. With slabs, B's elements come line by line, a slab of each, and are put in the
// order that A's have when a slab is two such calls.
typedef struct {
    const casc_moduli_t* moduli;
    const int32_t* words;
    int word_count;
    dim_t count;
    bool is_a, stream;
    char* to;
    ptrdiff_t plane; // bytes from one modulus to the next
    casc_ahead_t ahead;
    // If the moduli have roots, the words of the imaginary parts follow those of the real ones, and
    // the residues of re - s*im go this many bytes further.
    ptrdiff_t second;
} casc_reduce_t;

// Runs of residues, `stride` bytes apart: the panels of an operand, or the tile columns of C.
typedef struct {
    char* at;
    ptrdiff_t stride;
} casc_runs_t;

// What a pass over matrices of residues makes of its inputs w, y, z and v, modulo p. The last four
// are the sums of a level of Strassen's algorithm.
typedef enum {
    CASC_SUM,        // w + y
    CASC_DIFFERENCE, // w - y
    CASC_SUMS_OF_A,  // s = y + w, t = z - s, z - y, v + t
    CASC_SUMS_OF_B,  // s = y - w, t = z - s, z - y, v - t
    CASC_MIX,        // with s = v - w: s + z, s + y, s + y + z
    CASC_UNMIX       // the w, y and z that CASC_MIX takes to the inputs
} casc_sums_kind_t;

// An output may be any of the inputs.
typedef struct {
    casc_sums_kind_t kind;
    casc_runs_t to[4], from[4];
    dim_t runs, bytes;
    int p;
    bool is_b;
} casc_residue_sums_t;

// Packs `lines` lines from the panels of A as one panel of B, and fills the rest with zeros.
typedef struct {
    casc_runs_t a;
    dim_t line, lines, groups;
    char* b;
    int p;
} casc_residue_mirror_t;

// A column of tiles: `count` panels of A times one of B. The groups are a multiple of 4 and of the
// slab.
typedef struct {
    casc_runs_t a;
    const char* b;
    char* c;
    dim_t count, groups;
    const casc_reducer_t* reducer;
    bool accumulate;
    // `ahead_bytes` at each of these are read next.
    const char* ahead[2];
    dim_t ahead_bytes[2];
    const int32_t* row_terms; // of these panels of A, if the table has paired products
} casc_residue_multiply_t;

// An even number of columns of a tile, to planes of normalised limbs. If `second` is not null, the
// entries are complex, and their parts go to alternate rows.
typedef struct {
    const casc_moduli_t* moduli;
    const char *first, *second; // the parts, or re + s*im and re - s*im
    ptrdiff_t modulus_plane;
    dim_t columns;
    double* sums;
    ptrdiff_t plane;
    int limbs;
    casc_ahead_t ahead;
} casc_rebuild_t;

// The most entries that are rebuilt at once.
enum { CASC_REBUILD_ENTRIES = 256 };

// ---- Long integers, whose residues have two bytes ----

enum {
    CASC_LONG_WORDS64 = 44,    // 64-bit words of an operand's integer, with its sign
    CASC_LONG_MODULI = 456,    // all are above 4096, as a reducer's high_inverse needs
    CASC_LONG_FOLD_PERIOD = 6, // in words of 32 bits
    CASC_LONG_VECTORS = 4,     // of residues that are made at once
    // The sum of residue / p then fits 31 bits, and errs by less than 0.2. An entry is below 0.3 P.
    CASC_LONG_FRACTION_BITS = 22
};

// For one modulus: the place values of each word's two digits, times 2^16; and the start of the sum
// for an integer of one word, of two, and so on, which makes up for the coding and for the folds.
typedef struct {
    int32_t weight[2 * CASC_LONG_WORDS64], start[2 * CASC_LONG_WORDS64];
} casc_long_weights_t;

// As casc_moduli_t. P takes `words64` words of 64 bits, and an entry's residues take count / 2 + 1
// lanes.
typedef struct {
    int count, words64, batch;
    const casc_reducer_t* of_c;
    const casc_long_weights_t* weights;
    const int32_t* fraction; // by lane
    const int32_t* cofactor; // by 64-bit word, lane, and place of 16 bits
} casc_long_moduli_t;

// Some vectors of a panel, for every modulus. `words` has a plane for each word of the integers, in
// two's complement with the top bit flipped in every digit of 16 but the last. A plane has two
// vectors for each of CASC_LONG_VECTORS: the first step of each lane's group, and the second.
typedef struct {
    const casc_long_moduli_t* moduli;
    const int32_t* words;
    int word_count, vectors;
    char* to;
    ptrdiff_t plane;
    bool stream;
} casc_long_reduce_t;

// One column of a tile, to a plane of mr entries for each 64-bit word, in two's complement.
// `scratch` is aligned, and has room for mr times an entry's lanes.
typedef struct {
    const casc_long_moduli_t* moduli;
    const char* residues;
    ptrdiff_t plane;
    void* scratch;
    uint64_t* words64;
} casc_long_rebuild_t;

// ---- The table ----

// In FP64 multiply-adds at peak rate, for one modulus.
typedef struct {
    double product; // a multiply-add of residues
    double lane;    // any other operation, on one lane
    double sum;     // one of Strassen's sums, for an element
} casc_residue_costs_t;

typedef struct casc_residue_kernels {
    casc_residue_format_t format;
    casc_residue_costs_t costs;
    dim_t block_groups;  // a panel of B this deep stays in L1
    dim_t a_block_bytes; // the panels of A that stay in L2 while every panel of B passes by

    void (*reduce)(const casc_reduce_t* reduce);
    void (*stream_fence)(void);
    void (*sums)(const casc_residue_sums_t* sums);
    void (*mirror)(const casc_residue_mirror_t* mirror);
    void (*multiply)(const casc_residue_multiply_t* tiles);
    void (*rebuild)(const casc_rebuild_t* tile);

    // Null unless products are paired. Writes mr terms for each fold period of each panel of A.
    void (*row_terms)(casc_runs_t a, dim_t count, dim_t groups, int32_t* terms);

    // Null for residues of one byte.
    void (*reduce_long)(const casc_long_reduce_t* reduce);
    void (*rebuild_long)(const casc_long_rebuild_t* column);

    // Null, or to be called by each thread before and after it multiplies.
    void (*begin)(void), (*end)(void);
} casc_residue_kernels_t;

// Older compilers, and the assemblers of their time, lack these instructions.
#if defined(__clang__) ? __clang_major__ >= 12 : __GNUC__ >= 11
#if defined(__x86_64__)
#define CASC_HAS_AVX_VNNI
#ifdef __linux__
#define CASC_HAS_AMX
#endif
#elif defined(__aarch64__) && defined(__linux__)
#define CASC_HAS_ARM_DOT
#endif
#endif

// Only those of the CPU's family exist.
extern const casc_residue_kernels_t casc_residues_portable, casc_residues_portable_halves,
    casc_residues_avx2, casc_residues_avx512, casc_residues_avx_vnni, casc_residues_avx_vnni_halves,
    casc_residues_vnni, casc_residues_vnni_halves, casc_residues_vnni_paired, casc_residues_amx,
    casc_residues_neon, casc_residues_sdot, casc_residues_i8mm;

#endif
