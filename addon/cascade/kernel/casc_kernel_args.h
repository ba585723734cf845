// The arguments of the kernels, and the data formats that kernels and their callers agree on.
#ifndef CASC_KERNEL_ARGS_H
#define CASC_KERNEL_ARGS_H

#include "casc_operand.h"

// A rectangle of real numbers, from a source to the two word planes of a panel.
typedef struct {
    casc_source_t from;
    casc_type_t type;
    bool negate; // for FP64x2 only
    dim_t lines, steps;
    double* to[2];
    ptrdiff_t to_line, to_step;
} casc_copy_t;

// The widest panel that the scaling kernels (split, cut, line_tops) take.
#define CASC_MAX_WIDTH 32

// Error-free transformations are long chains of dependent operations, and a CPU does not look far
// enough ahead to overlap one turn of a loop with the next. So kernels take this many vectors
// through each stage together. A panel for split or cut holds a multiple of this many.
enum { CASC_STRANDS = 2 };

// ---- Magnitudes ----

// A key is a magnitude of any element type as one integer: its exponent plus CASC_KEY_BIAS, over
// the first bits of its fraction. Keys order as magnitudes do, and zero's key is 0.
enum {
    CASC_KEY_FRACTION = 12,
    CASC_KEY_BIAS = 1 << 17,
    CASC_KEY_SPECIAL = 1 << 30 // see CASC_EXP_SPECIAL
};

// The least e such that every magnitude with this key, or a smaller one, is below 2^e.
static inline int32_t casc_key_exponent(int32_t key)
{
    return key == 0 ? 0 : (key >> CASC_KEY_FRACTION) - CASC_KEY_BIAS + (key != CASC_KEY_SPECIAL);
}

// Scaled magnitudes that are not zero count as at least 2^CASC_MAGNITUDE_FLOOR, so that a sum of
// their products in FP32 is zero only if every term is.
#define CASC_MAGNITUDE_FLOOR (-60)

// The keys of a panel. Except for line_tops, the width is a multiple of 16.
typedef struct {
    const int32_t* at;
    dim_t width, depth;
} casc_keys_t;

// Running statistics, one of each for every line. All start at zero.
typedef struct {
    int32_t* top;    // the largest key
    int32_t* count;  // of elements that are not zero
    int32_t* bottom; // INT32_MAX minus the smallest key that is not zero
    // At least the sum of squares over 4^casc_key_exponent(top), but for rounding. Null unless
    // norms are wanted.
    float* squares;
} casc_stats_t;

enum { CASC_PROOF_TILE = 16 };

// Partial sums of |A||B| for one square tile.
typedef struct {
    float sums[CASC_PROOF_TILE * CASC_PROOF_TILE];
    uint16_t short_of[CASC_PROOF_TILE]; // by column: rows whose sum is not zero, yet too small
    bool started, done;
} CASC_ALIGNED casc_proof_tile_t;

// Further terms for a tile. An entry needs the smaller of its row's and its column's need.
typedef struct {
    const float *a, *b;
    dim_t depth;
    const float *row_need, *col_need;
} casc_proof_step_t;

// ---- The cascade ----

enum { CASC_MAX_SPLITS = 6 };

// Split i < count - 1 is a multiple of 2^-(i+1)*bits; the last is what remains, rounded to FP64.
// A is packed as its splits in order. B is packed as its fixed-point splits in reverse, and then
// its tails T(count-1) to T(0), where T(i) is the sum of the splits from i on, rounded to FP64.
// With four splits that is the paper's A0 A1 A2 A3 and B2 B1 B0 B3 B4 B5 B6.
typedef struct {
    int count, bits;
    bool with_tails;
} casc_splits_t;

// ---- The direct engine ----

// A tile has one vector of rows, and at most this many columns.
enum { CASC_DIRECT_NR = 4 };

// The largest m and n, and the largest k, of direct_small. Both are whole vectors.
enum { CASC_SMALL_SIDE = 16, CASC_SMALL_DEPTH = 8 };

// A packed panel is the planes of its limbs; for the wide kernel, exponents and kinds follow.
typedef struct {
    const double *a, *b;
    ptrdiff_t a_plane, b_plane;
    bool a_has_lo, b_has_lo;
    dim_t n, depth, group;
    double* sums; // in planes like a panel's, by columns
    ptrdiff_t ld, plane;
    bool fresh; // the sums are not read
} casc_direct_t;

// The most steps that the wide kernel takes at once.
enum { CASC_WIDE_DEPTH = 32 };

// The exponent of a packed wide element that is no part of the sum, not even as 0 * Inf.
#define CASC_EXP_ABSENT (-0x1p30)

// ---- The int8 engine ----

// How an instruction set wants its residues. A packed panel holds one 32-bit word for each line and
// each group of 4 / bytes steps. A tile of the product is mr x nr residues, by columns. Residues
// are signed and at most half the modulus in magnitude, except that one-byte residues of A are
// unsigned, as VNNI requires.
typedef struct {
    int bytes;
    int mr, nr;
    double cost; // of a multiply-add, over that of one in FP64
} casc_residue_format_t;

enum {
    CASC_MAX_MODULI = 40,
    CASC_FIRST_BYTE_MODULUS = 256,
    CASC_FIRST_WORD_MODULUS = 8000,
    // Groups between two folds of a 32-bit sum of two-byte residues. 128 products of at most 4000^2
    // leave 2^31 - 2.048e9 > 2^15 * 3000 for the folded sum, whose multiplier 2^16 mod p is below
    // 2700 for every modulus in use.
    CASC_FOLD_PERIOD = 64,
    // One call multiplies at most this many groups; 4 * 4096 * 255 * 128 < 2^31 for bytes.
    CASC_MAX_GROUPS = 4096,
    // A scaled element is cut into integers: the lowest of 50 bits, the others of 38.
    CASC_LOW_PIECE_BITS = 50,
    CASC_PIECE_BITS = 38,
    CASC_MAX_PIECES = 3,
    // The exact product is rebuilt in signed digits.
    CASC_DIGIT_BITS = 36,
    CASC_MIN_DIGITS = 4,
    CASC_MAX_DIGITS = 8
};

typedef struct {
    int p;
    double inverse;                       // 1 / p
    double piece_weight[CASC_MAX_PIECES]; // the place value of each piece, modulo p
    double weight[CASC_MAX_DIGITS];       // below P; 1 modulo p, and 0 modulo every other modulus
} casc_modulus_t;

// Pairwise coprime moduli, and their product P.
typedef struct {
    int count, digits;
    casc_modulus_t modulus[CASC_MAX_MODULI];
    double product[CASC_MAX_DIGITS];
    double inverse; // the place value of digit `digits - 3`, over P
} casc_moduli_t;

// `count` elements in planes of pieces, to their residues for every modulus. The planes are taken
// as 4 / bytes equal runs, and word i holds element i of each run.
typedef struct {
    const casc_moduli_t* moduli;
    const double* pieces;
    int piece_count;
    dim_t count;
    bool is_a, stream;
    char* to;
    ptrdiff_t plane; // bytes from one modulus to the next
} casc_reduce_t;

// Runs of residues, `stride` bytes apart: the panels of an operand, or the tile columns of C.
typedef struct {
    char* at;
    ptrdiff_t stride;
} casc_runs_t;

// to := x + y or x - y, modulo p.
typedef struct {
    casc_runs_t to, x, y;
    dim_t runs, bytes;
    int p;
    bool subtract, is_a;
} casc_residue_add_t;

// Packs `lines` lines from the panels of A as one panel of B, and fills the rest with zeros.
typedef struct {
    casc_runs_t a;
    dim_t line, lines, groups;
    char* b;
    int p;
} casc_residue_mirror_t;

// A column of tiles: `count` panels of A times one of B.
typedef struct {
    casc_runs_t a;
    const char* b;
    const char* next_b; // to prefetch
    char* c;
    dim_t count, groups;
    int p;
} casc_residue_multiply_t;

// One tile of residues, to normalised limbs. If `imag` is not null, its rows are interleaved.
typedef struct {
    const casc_moduli_t* moduli;
    const char *real, *imag;
    ptrdiff_t modulus_plane;
    double* sums;
    ptrdiff_t plane;
    int limbs;
} casc_reconstruct_t;

#endif
