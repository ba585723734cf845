// What the routines of casc_lapack.h are made of. The numbers in their checks are the arguments'
// positions in LAPACK's routine.
#ifndef CASC_LAPACK_PARTS_H
#define CASC_LAPACK_PARTS_H

#include "casc_lapack.h"
#include "casc_f77_arguments.h"

#define EXTRAS (&(casc_extras_t){.name = as.name})

static inline casc_info_t illegal(f77_int bad)
{
    return (casc_info_t){-bad, bad != 0};
}

// A call that fails for neither a pivot nor memory has refused the matrix at `position`.
static inline casc_info_t info_of(err_t error, dim_t pivot, dim_t position)
{
    return (casc_info_t){error == BLIS_SUCCESS || pivot       ? pivot
                         : error == BLIS_MALLOC_RETURNED_NULL ? CASC_LAPACK_NO_MEMORY
                                                              : -position,
                         false};
}

static inline casc_info_t no_memory(casc_lapack_t as)
{
    fprintf(stderr, "libblis: %s: the workspace cannot be allocated\n", as.name);
    return (casc_info_t){CASC_LAPACK_NO_MEMORY, false};
}

// ---- Matrices ----

static inline size_t element_size(casc_dt_t type)
{
    return type == BLIS_CASC_QD ? sizeof(fp64x4_t) : type == BLIS_CASC_TD ? sizeof(fp64x3_t) : 16;
}

static inline casc_mat_t view(casc_lapack_t as, dim_t m, dim_t n, casc_array_t x)
{
    return bli_casc_matrix(as.type, m, n, x.at, 1, x.ld);
}

static inline casc_mat_t triangle(casc_lapack_t as, uplo_t uplo, dim_t n, casc_array_t x)
{
    casc_mat_t a = view(as, n, n, x);
    a.uplo = uplo;
    return a;
}

static inline casc_mat_t transposed(casc_mat_t x)
{
    return bli_casc_matrix(x.type, x.n, x.m, x.at, x.cs, x.rs);
}

// Column j from row i down.
static inline casc_mat_t below(casc_mat_t x, dim_t i, dim_t j)
{
    const ptrdiff_t offset = (i * x.rs + j * x.cs) * (ptrdiff_t)element_size(x.type);
    return bli_casc_vector(x.type, x.m - i, (char*)x.at + offset, x.rs);
}

// The rows from i on, of a matrix by columns.
static inline void clear(casc_mat_t x, dim_t i)
{
    for (dim_t j = 0; j < x.n && i < x.m; j++)
        memset(below(x, i, j).at, 0, (size_t)(x.m - i) * element_size(x.type));
}

static inline void set(casc_dt_t type, void* element, double value)
{
    const casc_mat_t from = bli_casc_vector(BLIS_CASC_D, 1, &value, 1),
                     to = bli_casc_vector(type, 1, element, 1);
    bli_casc_castm(&from, &to, NULL);
}

// binary128 has the range of every type.
static inline bool is_zero(casc_dt_t type, const void* element)
{
    uint64_t words[2] CASC_ALIGNED;
    const casc_mat_t from = bli_casc_vector(type, 1, element, 1),
                     to = bli_casc_vector(BLIS_CASC_Q, 1, words, 1);
    bli_casc_castm(&from, &to, NULL);
    return (words[0] | words[1] << 1) == 0;
}

// Zero times Inf or NaN is not zero. Prints a line if it finds one.
static inline bool is_finite(casc_lapack_t as, casc_mat_t x, const char* name)
{
    static const double zeros[4] CASC_ALIGNED;
    const casc_mat_t nothing = bli_casc_vector(as.type, x.m, zeros, 0);
    double sum[4] CASC_ALIGNED;
    for (dim_t j = 0; j < x.n && x.m > 0; j++) {
        const casc_mat_t column = below(x, 0, j);
        if (bli_casc_dotv(&column, &nothing, sum, EXTRAS) != BLIS_SUCCESS) return false;
        if (is_zero(as.type, sum)) continue;
        fprintf(stderr, "libblis: %s: %s holds Inf or NaN\n", as.name, name);
        return false;
    }
    return true;
}

// Whether every column is zero or has a norm within 2^200 of 1. A solve in the caller's storage
// cannot scale, and is safe from overflow and underflow only then.
static inline bool is_moderate(casc_lapack_t as, casc_mat_t x)
{
    double norm[4] CASC_ALIGNED = {0}, rounded = 0;
    const casc_mat_t from = bli_casc_vector(as.type, 1, norm, 1),
                     to = bli_casc_vector(BLIS_CASC_D, 1, &rounded, 1);
    for (dim_t j = 0; j < x.n && x.m > 0; j++) {
        if (!x.at) return false;
        const casc_mat_t column = below(x, 0, j);
        if (bli_casc_normfv(&column, norm, EXTRAS) != BLIS_SUCCESS) return false;
        bli_casc_castm(&from, &to, NULL);
        if (!(rounded > 0x1p-200 && rounded < 0x1p200) && !is_zero(as.type, norm)) return false;
    }
    return true;
}

// ---- Integers and workspace ----

static inline void set_integer(casc_lapack_t as, void* array, dim_t i, dim_t value)
{
    if (as.integer_size == sizeof(int32_t))
        ((int32_t*)array)[i] = (int32_t)value;
    else
        ((int64_t*)array)[i] = value;
}

static inline dim_t integer_at(casc_lapack_t as, const void* array, dim_t i)
{
    return as.integer_size == sizeof(int32_t) ? ((const int32_t*)array)[i]
                                              : ((const int64_t*)array)[i];
}

// Checks the size of the workspace, and writes the least as its first element. Returns whether the
// call is to go on.
static inline bool has_work(casc_lapack_t as, f77_int* bad, f77_int position, casc_work_t work,
                            dim_t least)
{
    least = casc_max(least, 1);
    require(bad, position, work.size == -1 || work.size >= least);
    if (!*bad) set(as.type, work.at, (double)least);
    return !*bad && work.size != -1;
}

#endif
