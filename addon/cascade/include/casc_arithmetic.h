// Level 3 on binary floating-point numbers of any precision, whose arithmetic the caller supplies.
// blis-mpfr is such a caller. The library checks the arguments, proves and multiplies what it can
// on the int8 engine, shares out the work, and asks the arithmetic for the rest.
#ifndef CASC_ARITHMETIC_H
#define CASC_ARITHMETIC_H

// Unless it is zero or special, the number is a fraction from 1/2 to below 1, times 2^exp, with a
// sign. `limbs` points to the fraction's 64-bit words, which are what GMP calls limbs. They begin
// with the lowest, and the top bit of the last is set.
typedef struct {
    const uint64_t* limbs;
    dim_t count; // of words; zero for zero, Inf and NaN
    int64_t exp;
    int64_t bits; // of an element: its precision. Of a sum: zero if it is exact
    bool negative;
    bool special; // Inf or NaN
} casc_number_t;

// `count` pairs of elements, with strides in bytes. If the masks are not null, pair p is zero
// unless both have bit p % 64 of their word p / 64 set.
typedef struct {
    const char *a, *b;
    inc_t a_stride, b_stride;
    dim_t count;
    const uint64_t *a_mask, *b_mask;
    int64_t a_bits, b_bits; // of floats (casc_floats.h), and otherwise zero
} casc_terms_t;

// Room for what a thread must have back after it has computed.
typedef struct {
    int64_t word[4];
} casc_saved_t;

// Below, u is 2^-p for the p bits of the element that is written, and c is not read if beta is
// zero. A function that has `self` may find its own data around it.
typedef struct casc_arithmetic {
    size_t size;         // of this struct
    size_t element_size; // a multiple of 8
    bool has_threads;    // different elements may be written by different threads at once
    const void *zero, *one, *minus_one;

    void (*read)(const void* x, casc_number_t* to);

    // Each thread calls these two around its uses of the next three.
    void (*enter)(struct casc_arithmetic* self, casc_saved_t* saved);
    void (*leave)(struct casc_arithmetic* self, const casc_saved_t* saved);

    // c := beta*c + alpha*sum, rounded once. The sum's exponent is below 1.5 * 2^61 in magnitude.
    void (*update)(struct casc_arithmetic* self, const void* alpha, const casc_number_t* sum,
                   const void* beta, void* c);

    // The same for a sum of k products, within (k + 4) u (|alpha| |A||B| + |beta| |c|). With no
    // terms, alpha is ignored.
    void (*dot)(struct casc_arithmetic* self, const void* alpha, const casc_terms_t* terms,
                const void* beta, void* c);

    // x := x / divisor, rounded once.
    void (*divide)(const void* divisor, void* x);
} casc_arithmetic_t;

// These compute what bli_casc_gemm and its like do (casc_views.h). Scalars and elements are the
// arithmetic's, and the views' types are ignored. The library cannot copy a scalar, so that must
// not be an entry of the output.
BLIS_EXPORT_ADDON err_t bli_casc_any_gemm(casc_arithmetic_t* arithmetic, const void* alpha,
                                          const casc_mat_t* a, const casc_mat_t* b,
                                          const void* beta, const casc_mat_t* c,
                                          const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_any_syrk(casc_arithmetic_t* arithmetic, const void* alpha,
                                          const casc_mat_t* a, const void* beta,
                                          const casc_mat_t* c, const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_any_trmm(casc_arithmetic_t* arithmetic, side_t side,
                                          const void* alpha, const casc_mat_t* a,
                                          const casc_mat_t* b, const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_any_trsm(casc_arithmetic_t* arithmetic, side_t side,
                                          const void* alpha, const casc_mat_t* a,
                                          const casc_mat_t* b, const casc_extras_t* extras);

#endif
