// The table of kernels. Each kernel is written once, over the vector primitives, in a casc_kern_*.h
// file beside this one; each casc_isa_*.c file compiles them all for one instruction set.
#ifndef CASC_KERNELS_H
#define CASC_KERNELS_H

#include "casc_cpu.h"
#include "casc_product.h"
#include "casc_residues.h"

typedef struct casc_kernels {
    int lanes;                              // doubles in a vector
    const casc_residue_kernels_t* residues; // to be used through casc_residue_kernels

    // Loading and storing.
    void (*copy)(const casc_copy_t* copy);
    bool (*store)(const casc_update_t* update, const casc_tile_t* tile);
    void (*divide)(const casc_output_t* column, dim_t m, const casc_scalar_t* divisor);

    // Magnitudes and the error test.
    void (*keys)(const casc_panel_t* panel, int32_t* keys);
    void (*line_tops)(const casc_keys_t* keys, int32_t* tops);
    void (*raise_keys)(const casc_keys_t* keys, int32_t* tops);
    void (*line_stats)(const casc_keys_t* keys, const casc_stats_t* stats, casc_ahead_t ahead);
    void (*line_masks)(const casc_keys_t* keys, dim_t step, casc_masks_t masks, casc_ahead_t ahead);
    bool (*magnitudes)(const casc_keys_t* keys, const double* exps, float* to);
    bool (*meets)(const casc_proof_tile_t* tile, casc_masks_t a, casc_masks_t b, dim_t words);
    bool (*prove)(casc_proof_tile_t* tile, const casc_proof_step_t* step);

    // The cascade.
    int (*split)(const casc_panel_t* panel, const double* exps, const casc_splits_t* splits,
                 double* to);
    void (*assemble)(double* bins, ptrdiff_t plane, dim_t count, int bin_count, int limbs);

    // The direct engine.
    bool (*normalise)(const casc_panel_t* panel);
    bool (*widen)(const casc_panel_t* panel, int limbs);
    void (*direct)(const casc_direct_t* tile);
    void (*direct_dot)(const casc_direct_t* tile);
    void (*direct_wide)(const casc_direct_t* tile, int limbs);
    bool (*direct_small)(const casc_product_t* product);

    // The int8 engine.
    void (*cut)(const casc_panel_t* panel, const casc_cut_t* cut);
} casc_kernels_t;

// The keys of a span of a multiple of 16 lines, or fewer at the operand's edge, in a plane `width`
// wide. Returns a description of them.
casc_keys_t casc_load_keys(const casc_kernels_t* kernels, const casc_operand_t* op,
                           casc_span_t span, dim_t width, int32_t* keys);

// Visits the keys of a span, but for structural zeros, in chunks of 16 to 64 steps that follow the
// operand through memory. `ahead` is where the next chunk lies.
typedef void casc_keys_fn(void* context, casc_span_t chunk, const casc_keys_t* keys,
                          casc_ahead_t ahead);
void casc_walk_keys(const casc_kernels_t* kernels, const casc_operand_t* op, casc_span_t span,
                    casc_keys_fn* visit, void* context);

// The best table that was built and that the CPU can run, or the one that BLIS_CASC_ISA names.
const casc_kernels_t* casc_kernels(void);

// The table's kernels for residues, or the next best if the system does not permit them.
const casc_residue_kernels_t* casc_residue_kernels(const casc_kernels_t* kernels);

extern const casc_kernels_t casc_kernels_portable;
#if defined(__x86_64__)
extern const casc_kernels_t casc_kernels_avx2, casc_kernels_avx512;
#elif defined(__aarch64__)
extern const casc_kernels_t casc_kernels_neon;
#endif

#endif
