// Calls on a stack: `count` matrices of one shape and type, with a stride between them. Each call
// does for every matrix what the call without `_stack` does for one, within the same bounds. What a
// matrix gets depends neither on its place nor on the others.
//
// `info` may be null, or else gets a number for each matrix: 0, the position from 1 of its bad
// pivot, or one of the values below. If any is not 0, the call returns BLIS_FAILURE without
// printing.
#ifndef CASC_STACKS_H
#define CASC_STACKS_H

enum { BLIS_CASC_A_NOT_FINITE = -1, BLIS_CASC_B_NOT_FINITE = -2, BLIS_CASC_NO_MEMORY = -3 };

// The stride counts elements, and may be negative. That of an input may be zero.
typedef struct {
    casc_mat_t first;
    inc_t stride;
} casc_stack_t;

BLIS_EXPORT_ADDON err_t bli_casc_gemm_stack(dim_t count, const void* alpha, const casc_stack_t* a,
                                            const casc_stack_t* b, const void* beta,
                                            const casc_stack_t* c, const casc_extras_t* extras);

BLIS_EXPORT_ADDON err_t bli_casc_potrf_stack(dim_t count, const casc_stack_t* a, dim_t* info,
                                             const casc_extras_t* extras);

BLIS_EXPORT_ADDON err_t bli_casc_potrs_stack(dim_t count, const casc_stack_t* a,
                                             const casc_stack_t* b, const casc_extras_t* extras);

// Each matrix's min(m, n) pivots follow those of the one before it.
BLIS_EXPORT_ADDON err_t bli_casc_getrf_stack(dim_t count, const casc_stack_t* a, dim_t* pivots,
                                             dim_t* info, const casc_extras_t* extras);

BLIS_EXPORT_ADDON err_t bli_casc_getrs_stack(dim_t count, const casc_stack_t* a,
                                             const dim_t* pivots, const casc_stack_t* b,
                                             const casc_extras_t* extras);

// `rcond` may be null, or else gets a number for each matrix.
BLIS_EXPORT_ADDON err_t bli_casc_gesv_stack(dim_t count, const casc_stack_t* a,
                                            const casc_stack_t* b, double* rcond, dim_t* info,
                                            const casc_extras_t* extras);

BLIS_EXPORT_ADDON err_t bli_casc_syev_stack(dim_t count, const casc_stack_t* a,
                                            const casc_stack_t* w, const casc_stack_t* v,
                                            dim_t* info, const casc_extras_t* extras);

#endif
