// What the routines of casc_lapack.h are made of. The numbers in their checks are the arguments'
// positions in LAPACK's routine.
#ifndef CASC_LAPACK_PARTS_H
#define CASC_LAPACK_PARTS_H

#include "casc_fpenv.h"
#include "casc_under.h"
#include "casc_scaling.h"
#include "casc_arguments.h"

#define EXTRAS (&(casc_extras_t){.name = as.name})

static inline casc_info_t illegal(int bad)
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
    return (size_t)casc_type_of(type)->size;
}

static inline bool is_complex(casc_lapack_t as)
{
    return casc_type_of(as.type)->is_complex;
}

// The transpose that goes with an orthogonal or a unitary matrix, or none.
static inline trans_t read_adjoint(int* bad, int position, casc_lapack_t as, const char* option)
{
    return casc_read_trans(bad, position, option, is_complex(as) ? "NC" : "NT");
}

static inline casc_mat_t read_all(int* bad, int position, casc_lapack_t as, dim_t m, dim_t n,
                                  casc_array_t x)
{
    return casc_read_all(bad, position, as.type, m, n, x.at, x.ld);
}

static inline casc_mat_t view(casc_lapack_t as, dim_t m, dim_t n, casc_array_t x)
{
    return bli_casc_matrix(as.type, m, n, x.at, 1, x.ld);
}

// A matrix of zeros, which is to be freed. It is null if there is no memory.
static inline casc_mat_t allocated(casc_dt_t type, dim_t m, dim_t n)
{
    return bli_casc_matrix(type, m, n, calloc((size_t)(m * n) + 1, element_size(type)), 1, m);
}

static inline casc_mat_t with_trans(casc_mat_t x, trans_t trans)
{
    x.trans = trans;
    return x;
}

static inline casc_mat_t transposed(casc_mat_t x)
{
    return bli_casc_matrix(x.type, x.n, x.m, x.at, x.cs, x.rs);
}

// The rows from i on, of a matrix by columns.
static inline void clear(casc_mat_t x, dim_t i)
{
    for (dim_t j = 0; j < x.n && i < x.m; j++)
        memset(casc_at(casc_matrix_under(x), i, j), 0, (size_t)(x.m - i) * element_size(x.type));
}

static inline casc_exp_t top_exponent(casc_matrix_t x)
{
    if (!x.at && x.m > 0 && x.n > 0) return CASC_EXP_OF_SPECIAL;
    const casc_fpenv_t env = casc_fpenv_enter();
    const casc_exp_t top = casc_top_exponent(x);
    casc_fpenv_leave(env);
    return top;
}

// The position, from 1, of the first zero on the diagonal; or 0.
static inline dim_t zero_pivot(casc_mat_t a)
{
    for (dim_t i = 0; a.at && i < a.n; i++)
        if (top_exponent(casc_entry(casc_matrix_under(a), i, i)) == CASC_EXP_OF_ZERO) return i + 1;
    return 0;
}

// Prints a line if it is not.
static inline bool is_finite(casc_lapack_t as, casc_mat_t x, const char* name)
{
    if (top_exponent(casc_matrix_under(x)) != CASC_EXP_OF_SPECIAL) return true;
    fprintf(stderr, "libblis: %s: %s %s\n", as.name, name, x.at ? "holds Inf or NaN" : "is null");
    return false;
}

// Whether every column is zero or reaches within 2^200 of 1. A solve in the caller's storage cannot
// scale, and is safe from overflow and underflow only then.
static inline bool is_moderate(casc_mat_t x)
{
    for (dim_t j = 0; j < x.n; j++) {
        const casc_exp_t top =
            top_exponent(x.at ? casc_columns(casc_matrix_under(x), j, 1) : casc_matrix_under(x));
        if (top != CASC_EXP_OF_ZERO && llabs(top) > 200) return false;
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

// Writes a size as the first element of a workspace of this type.
static inline void set_size(casc_dt_t type, void* work, dim_t size)
{
    const double value = (double)size;
    const casc_fpenv_t env = casc_fpenv_enter();
    casc_copy(casc_matrix_under(bli_casc_vector(type, 1, work, 1)),
              casc_matrix_under(bli_casc_vector(BLIS_CASC_D, 1, &value, 1)));
    casc_fpenv_leave(env);
}

// Checks the size of the workspace, and writes the least as its first element. Returns whether the
// call is to go on.
static inline bool has_work(casc_lapack_t as, int* bad, int position, casc_work_t work, dim_t least)
{
    least = casc_max(least, 1);
    casc_require(bad, position, work.size == -1 || work.size >= least);
    if (!*bad && work.at) set_size(as.type, work.at, least);
    return !*bad && work.size != -1;
}

// The same for a routine whose least size depends on LAPACK's path. It takes any from 1 up.
static inline bool has_any_work(casc_lapack_t as, int* bad, int position, casc_work_t work,
                                dim_t documented)
{
    if (work.size >= 1) work.size = INT64_MAX;
    return has_work(as, bad, position, work, documented);
}

#endif
