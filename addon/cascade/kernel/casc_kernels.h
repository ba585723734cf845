// The table of kernels. Each kernel is written once, over the vector primitives, in a casc_kern_*.h
// file beside this one; each casc_isa_*.c file compiles them all for one instruction set.
#ifndef CASC_KERNELS_H
#define CASC_KERNELS_H

#include "casc_cpu.h"
#include "casc_product.h"
#include "casc_residues.h"
#include "casc_rounded_args.h"
#include "casc_small.h"
#include "casc_vector_args.h"

// The kernels of one fixed type, real or complex: its way into the engines and out of them, and its
// vector operations.
typedef struct {
    void (*keys)(const casc_panel_t* panel, int32_t* keys);
    int (*split)(const casc_panel_t* panel, const double* exps, const casc_splits_t* splits,
                 double* to);
    void (*cut)(const casc_panel_t* panel, const casc_cut_t* cut);
    bool (*normalise)(const casc_panel_t* panel, const casc_type_t* output);
    bool (*widen)(const casc_panel_t* panel, int limbs);
    bool (*store)(const casc_update_t* update, const casc_tile_t* tile);

    dim_t (*axpy)(const casc_axpy_t* vectors);
    bool (*dot)(const casc_dot_t* vectors);
    void (*norm)(const casc_dot_t* vectors);
    bool (*columns)(const casc_columns_t* columns);
    dim_t (*solve)(const casc_solve_t* triangle);

    void (*pass)(const casc_pass_t* columns); // if the type's words are its limbs

    // Gives a copy of the type's description the operations of casc_type_t that are a single
    // kernel.
    void (*complete)(casc_type_t* type);
} casc_typed_kernels_t;

// As casc_try_small, in a room of CASC_SMALL_ROOM bytes. small/ has them.
typedef unsigned casc_small_fn(const casc_small_t* job, void* room);

// The types that the small kernels are compiled for. The last serves any fixed type.
typedef enum { CASC_FOR_DD, CASC_FOR_ZZ, CASC_FOR_ANY, CASC_SMALL_BUILDS } casc_small_build_t;

// A fixed type's `function`. functions/ has them.
typedef void casc_function_fn(const casc_type_t* type, const casc_function_t* lines);

typedef struct casc_kernels {
    int lanes;                                 // doubles in a vector
    const casc_residue_kernels_t* residues[2]; // null, unless a test brings its own

    const casc_typed_kernels_t* of[CASC_TYPE_IDS];

    void (*copy)(const casc_copy_t* copy);

    // Magnitudes and the error test.
    void (*line_tops)(const casc_keys_t* keys, int32_t* tops);
    void (*raise_keys)(const casc_keys_t* keys, int32_t* tops);
    void (*line_stats)(const casc_keys_t* keys, const casc_stats_t* stats, casc_ahead_t ahead);
    void (*line_masks)(const casc_keys_t* keys, dim_t step, casc_masks_t masks, casc_ahead_t ahead);
    bool (*magnitudes)(const casc_keys_t* keys, const double* exps, float* to);
    bool (*meets)(const casc_proof_tile_t* tile, casc_masks_t a, casc_masks_t b, dim_t words);
    bool (*prove)(casc_proof_tile_t* tile, const casc_proof_step_t* step);

    // The cascade, and the direct engine.
    void (*assemble)(double* bins, ptrdiff_t plane, dim_t count, int bin_count, int limbs);
    void (*direct)(const casc_direct_t* tile, int limbs);
    void (*direct_wide)(const casc_direct_t* tile, int limbs);

    casc_small_fn* small[CASC_SMALL_BUILDS];
    casc_function_fn* function;

    // The correctly rounded product.
    casc_line_survey_t (*survey_line)(const double* x, dim_t words, uint64_t* masks);
    double (*scale_line)(double* x, dim_t words, int exp, bool magnitudes);
    void (*settle)(casc_settle_t* entries);
} casc_kernels_t;

static inline const casc_typed_kernels_t* casc_kernels_of(const casc_kernels_t* kernels,
                                                          const casc_type_t* type)
{
    return kernels->of[type->id];
}

// C := beta*C + alpha*tile. Returns whether any entry went to the tile's set of overflows.
static inline bool casc_store(const casc_kernels_t* kernels, const casc_update_t* update,
                              const casc_tile_t* tile)
{
    return casc_kernels_of(kernels, update->c.type)->store(update, tile);
}

// The best table that was built and that the CPU can run, or the one that BLIS_CASC_ISA names.
const casc_kernels_t* casc_kernels(void);

// The table's kernels for residues of 1 or 2 bytes, or the next best if the system does not permit
// them. Every table has those of two bytes; the others may be null.
const casc_residue_kernels_t* casc_residue_kernels(const casc_kernels_t* kernels, int bytes);

// The tables, without their residues. Only those of the CPU's family exist.
casc_kernels_t casc_kernels_portable(void);
casc_kernels_t casc_kernels_avx2(void);
casc_kernels_t casc_kernels_avx512(void);
casc_kernels_t casc_kernels_neon(void);
casc_small_fn casc_small_dd_avx2, casc_small_zz_avx2, casc_small_any_avx2;
casc_small_fn casc_small_dd_avx512, casc_small_zz_avx512, casc_small_any_avx512;
casc_small_fn casc_small_dd_neon, casc_small_zz_neon, casc_small_any_neon;
casc_small_fn casc_small_any_portable;
casc_function_fn casc_functions_portable, casc_functions_avx2, casc_functions_avx512,
    casc_functions_neon;

#endif
