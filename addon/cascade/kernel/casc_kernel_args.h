// The arguments of the kernels, and the data formats that kernels and their callers agree on.
#ifndef CASC_KERNEL_ARGS_H
#define CASC_KERNEL_ARGS_H

#include "casc_operand.h"

// Strides are in bytes, and multiply a line and a step of the depth.
typedef struct {
    const char* base;
    ptrdiff_t line_stride, depth_stride;
} casc_source_t;

// A rectangle of real numbers, from a source to the word planes of a panel.
typedef struct {
    casc_source_t from;
    int words;
    unsigned flips; // a bit for each word whose top bit is to change
    dim_t lines, steps;
    double* to;
    ptrdiff_t plane, to_line, to_step;
} casc_copy_t;

// The widest panel that the scaling kernels (split, cut, line_tops) take.
#define CASC_MAX_WIDTH 32

// Error-free transformations are long chains of dependent operations, and a CPU does not look far
// enough ahead to overlap one turn of a loop with the next. So kernels take this many vectors,
// their strands, through each stage together. A panel for split or cut holds a multiple of this
// many.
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

// Bit p % 32 of at[p / 32 * ld + l] is set if line l is not zero at step p.
typedef struct {
    uint32_t* at;
    ptrdiff_t ld;
} casc_masks_t;

enum { CASC_PROOF_TILE = 16 };

// Partial sums of |A||B| for one square tile of C. They are lower bounds, by which the guard proves
// that an engine's error is small enough for an entry.
typedef struct {
    float sums[CASC_PROOF_TILE * CASC_PROOF_TILE];
    uint16_t open[CASC_PROOF_TILE]; // by column: the rows that are not proven yet
    bool started, done;
} CASC_ALIGNED casc_proof_tile_t;

// Further terms for a tile. An entry is proven once its sum reaches its need, which is the smaller
// of its row's and its column's.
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

// A packed panel is the planes of its limbs; for the wide kernel, exponents and kinds follow.
// For the plain kernel, if `steps` is not null, B is one column, whose element p meets step
// steps[p] of A; and A is CASC_DIRECT_NR vectors wide, which take the place of the tile's columns.
typedef struct {
    const double *a, *b;
    ptrdiff_t a_plane, b_plane, b_column, b_step;
    const int32_t* steps;
    bool a_has_lo, b_has_lo;
    dim_t n, depth, group;
    double* sums; // in planes like a panel's, by columns
    ptrdiff_t ld, plane;
    bool fresh;   // the sums are not read
    bool careful; // the steps of a group of pairs are normalised, and added as groups are
} casc_direct_t;

// The most steps that the wide kernel takes at once.
enum { CASC_WIDE_DEPTH = 32 };

// The exponent of a packed wide element that is no part of the sum, not even as 0 * Inf.
#define CASC_EXP_ABSENT (-0x1p30)

// ---- The int8 engine ----

// A scaled element is rounded to an integer and cut into signed 32-bit words, whose place values
// are 31 bits apart. Each is at most 2^30 but for the rounding of limbs_cut, and the highest at
// most CASC_NORM_ALLOWANCE times that.
enum { CASC_WORD_BITS = 31, CASC_MAX_WORDS = 9 };

// Word w is written as (w + bias) ^ flip, which makes digits of its bytes or halves.
typedef struct {
    uint32_t bias, flip;
} casc_coding_t;

typedef struct {
    const double* exps; // an element is rounded to a multiple of 2^exps[line]
    int count;          // of words
    casc_coding_t coding;
    int32_t* to; // a plane for each word, lowest first
} casc_cut_t;

#endif
