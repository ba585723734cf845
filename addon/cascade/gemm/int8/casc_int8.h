// The int8 engine. Lines are scaled by their 2-norms and rounded to integers, whose product is
// found modulo each of some small coprime moduli and rebuilt exactly. Residues are summed over all
// of k, so the only errors are the rounding of the inputs and of the result.
//
// A complex product is two or three real ones here, so this engine counts m, n and k in whole
// elements.
#ifndef CASC_INT8_H
#define CASC_INT8_H

#include "casc_engine.h"
#include "casc_strassen.h"

// ---- Precision (casc_int8_bound.c) ----

casc_plan_t casc_int8_plan(const casc_call_t* call, const casc_product_t* product,
                           const int widths[2], int level);
double casc_int8_error(const casc_plan_t* plan, double terms);
double casc_int8_floor(const casc_plan_t* plan, int which, double budget);

// The words of an operand's integers. A word in this engine fills a lane of 32 bits, and holds
// CASC_WORD_BITS of the integer.
static inline int casc_int8_words(const casc_plan_t* plan, int which)
{
    return plan->bits[which] / CASC_WORD_BITS + 1;
}

// The same for long integers (casc_int8_long.h), whose words hold all 32 bits, with room for the
// sign and for 2^bits itself.
static inline int casc_int8_long_words(const casc_plan_t* plan, int which)
{
    return (plan->bits[which] + 1) / 32 + 1;
}

// ---- Blocks and cost (casc_int8_blocks.c) ----

double casc_int8_cost(const casc_call_t* call, const casc_product_t* product,
                      const casc_plan_t* plan);

// Elements that are converted together. Their words stay in L1 through every modulus.
enum { CASC_INT8_CHUNK = 1024 };

// One matrix of residues for each modulus, and for each part of a complex number.
typedef struct {
    casc_runs_t first;
    ptrdiff_t plane, imag; // bytes to the next modulus, and to the imaginary parts
} casc_residues_t;

static inline casc_runs_t casc_residues_of(const casc_residues_t* r, dim_t modulus, int part)
{
    return casc_runs_from(r->first, 0, modulus * r->plane + part * r->imag);
}

// How a product is cut into blocks, and where a block's residues go. None of it changes a bit.
typedef struct {
    const casc_residue_kernels_t* kernels;
    const casc_residue_format_t* format;
    int moduli, parts; // the plan's `parts`; and 2 if complex, or else 1
    int products;      // for each modulus: 1 if real, 2 if the moduli have roots of -1, or 3
    dim_t chunk_size;  // in elements
    dim_t word_count;  // for a chunk's integers; or for long ones, and for rebuilding those
    dim_t m, n, k;     // of the product
    dim_t mb, nb, kb;  // of a block
    int levels, workers;
    casc_residues_t a, b, c;
    // Each worker has these, `worker_bytes` apart. The first three are empty unless a complex
    // product takes three real ones.
    casc_runs_t a_sum, b_sum, cross;
    char* strassen;
    casc_panel_t chunk;
    int32_t* words;
    size_t worker_bytes;
} casc_blocking_t;

// Whether to write residues past the caches, where so many would only push each other out.
static inline bool casc_int8_streams(const casc_blocking_t* blocking, const casc_residues_t* r)
{
    return blocking->parts * r->imag > 24 << 20;
}

// The padded size of a block.
casc_tiles_t casc_int8_tiles(const casc_blocking_t* blocking, dim_t m, dim_t n, dim_t k);

// Chooses the best blocks that fit in `limit` bytes. Returns false if none do. A product in place
// has one block of k.
bool casc_int8_block(casc_blocking_t* blocking, const casc_call_t* call,
                     const casc_product_t* product, const casc_plan_t* plan, int workers,
                     size_t limit);

// Points the blocking's matrices into `base`, if that is not null. Returns their size.
size_t casc_int8_lay_out(casc_blocking_t* blocking, char* base);

// ---- The phases ----

typedef struct casc_int8 {
    casc_call_t* call;
    const casc_product_t* product;
    const casc_plan_t* plan;
    // The way in and the way out, which differ for long integers, and the moduli of either kind.
    void (*convert)(struct casc_int8* job, int which);
    void (*assemble)(struct casc_int8* job);
    const casc_moduli_t* moduli;
    const casc_reducer_t* of_c;
    casc_blocking_t blocking;
    // The current block.
    dim_t i, m, j, n, p, k;
    casc_tiles_t size;
    int b_imag_sign; // -1 if B is made from the residues of its conjugate
} casc_int8_t;

// The part of an operand that the current block multiplies, in whole elements.
static inline casc_span_t casc_int8_span(const casc_int8_t* job, int which)
{
    return (casc_span_t){which ? job->j : job->i, which ? job->n : job->m, job->p, job->k};
}

// Runs a job whose fields before the blocking are set. Returns false, with C untouched, if there is
// no memory.
bool casc_int8_run(casc_int8_t* job);

// The exponents by which `count` lines of a block's operand (0 for A, 1 for B) become integers.
// Each is written `repeat` times.
void casc_int8_exponents(const casc_int8_t* job, int which, dim_t line, dim_t count, int repeat,
                         double* to);

void casc_int8_convert(casc_int8_t* job, int which);
void casc_int8_mirror(casc_int8_t* job); // B from A's residues
void casc_int8_multiply(casc_int8_t* job);
void casc_int8_assemble(casc_int8_t* job);

#endif
