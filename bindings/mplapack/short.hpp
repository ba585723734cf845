// Levels 1 and 2 on a few elements, in the type's own operators, as MPLAPACK has them. Its
// unblocked code makes many such calls, and the library takes several times as long over each, so
// relinking would otherwise slow down a program of small matrices. Each function that returns an
// err_t has the form of a call on views, and makes that call if the operands are not short.
#ifndef BLIS_MPLAPACK_SHORT_HPP
#define BLIS_MPLAPACK_SHORT_HPP

#include "conventions.hpp"

namespace blis_mplapack
{

// What a call of level 1 costs before it starts, in multiply-adds by T's operators. The type's own
// file gives it. A type that has only a stand-in here has no operators, and no short calls.
template <typename T> constexpr dim_t call_cost = 0;

// A zero alpha goes to the library, which does not read what that multiplies.
template <typename T> bool is_short(const T& alpha, dim_t n)
{
    return n <= call_cost<T> && alpha != 0.0;
}

// A call with a general matrix costs twice as much. One with a triangle has eight times the
// elements, counting the whole square, before it pays.
template <typename T> bool is_short(const T& alpha, const casc_mat_t& a)
{
    const dim_t most = call_cost<T> * (a.uplo == BLIS_DENSE ? 2 : 8);
    return a.m <= most && a.n <= most && a.m * a.n <= most && alpha != 0.0;
}

template <typename T> const T& value(const void* scalar)
{
    return *static_cast<const T*>(scalar);
}

// Of the matrix as it is stored.
template <typename T> T& element(const casc_mat_t& x, dim_t i, dim_t j = 0)
{
    return static_cast<T*>(x.at)[i * x.rs + j * x.cs];
}

inline bool is_stored(const casc_mat_t& a, dim_t i, dim_t j)
{
    return a.uplo == BLIS_DENSE || (a.uplo == BLIS_LOWER ? i >= j : i <= j);
}

// ---- Level 2 ----

// gemv, or symv if A is a triangle.
template <typename T>
err_t product(const void* alpha, const casc_mat_t* a, const casc_mat_t* x, const void* beta,
              const casc_mat_t* y, const casc_extras_t* extras)
{
    const T &times = value<T>(alpha), &keep = value<T>(beta);
    if (!is_short(times, *a))
        return (a->uplo == BLIS_DENSE ? bli_casc_gemv : bli_casc_symv)(alpha, a, x, beta, y,
                                                                       extras);
    for (dim_t i = 0; i < y->m; i++) {
        T sum = 0.0;
        for (dim_t j = 0; j < x->m; j++) {
            const bool as_stored = a->trans == BLIS_NO_TRANSPOSE && is_stored(*a, i, j);
            sum += (as_stored ? element<T>(*a, i, j) : element<T>(*a, j, i)) * element<T>(*x, j);
        }
        T& result = element<T>(*y, i);
        if (times != 1.0) sum *= times;
        if (keep != 0.0) sum += keep == 1.0 ? result : keep * result;
        result = sum;
    }
    return BLIS_SUCCESS;
}

// A := A + alpha*x*y^T, where it is stored.
template <typename T>
err_t short_update(const T& alpha, const casc_mat_t& x, const casc_mat_t& y, const casc_mat_t& a)
{
    for (dim_t j = 0; j < a.n; j++) {
        const T factor = alpha * element<T>(y, j);
        for (dim_t i = 0; i < a.m; i++)
            if (is_stored(a, i, j)) element<T>(a, i, j) += element<T>(x, i) * factor;
    }
    return BLIS_SUCCESS;
}

// ger, or syr2 if A is a triangle.
template <typename T>
err_t update(const void* alpha, const casc_mat_t* x, const casc_mat_t* y, const casc_mat_t* a,
             const casc_extras_t* extras)
{
    const bool twice = a->uplo != BLIS_DENSE;
    if (!is_short(value<T>(alpha), *a))
        return (twice ? bli_casc_syr2 : bli_casc_ger)(alpha, x, y, a, extras);
    short_update(value<T>(alpha), *x, *y, *a);
    return twice ? short_update(value<T>(alpha), *y, *x, *a) : BLIS_SUCCESS;
}

template <typename T>
err_t update_by_one(const void* alpha, const casc_mat_t* x, const casc_mat_t* a,
                    const casc_extras_t* extras)
{
    return is_short(value<T>(alpha), *a) ? short_update(value<T>(alpha), *x, *x, *a)
                                         : bli_casc_syr(alpha, x, a, extras);
}

// trmv or trsv, with an alpha of 1. A product starts at the longest row of op(A) and a solve at the
// shortest, so that each row finds the elements of x that it needs.
template <typename T, bool solves>
err_t triangular(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                 const casc_extras_t* extras)
{
    if (!is_short(value<T>(alpha), *a))
        return (solves ? bli_casc_trsv : bli_casc_trmv)(alpha, a, x, extras);
    const bool transposed = a->trans != BLIS_NO_TRANSPOSE,
               lower = (a->uplo == BLIS_LOWER) != transposed, unit = a->diag == BLIS_UNIT_DIAG;
    for (dim_t step = 0; step < x->m; step++) {
        const dim_t i = lower == solves ? step : x->m - 1 - step;
        T sum = 0.0;
        for (dim_t j = lower ? 0 : i + 1; j < (lower ? i : x->m); j++)
            sum += (transposed ? element<T>(*a, j, i) : element<T>(*a, i, j)) * element<T>(*x, j);
        T& result = element<T>(*x, i);
        if (solves)
            result = unit ? result - sum : (result - sum) / element<T>(*a, i, i);
        else
            result = sum + (unit ? result : result * element<T>(*a, i, i));
    }
    return BLIS_SUCCESS;
}

// ---- Level 1 ----

// *rho starts as zero.
template <typename T>
err_t dot(const casc_mat_t* x, const casc_mat_t* y, void* rho, const casc_extras_t* extras)
{
    if (!is_short(T(1.0), x->m)) return bli_casc_dotv(x, y, rho, extras);
    for (dim_t i = 0; i < x->m; i++)
        *static_cast<T*>(rho) += element<T>(*x, i) * element<T>(*y, i);
    return BLIS_SUCCESS;
}

template <typename T>
err_t axpy(const void* alpha, const casc_mat_t* x, const casc_mat_t* y, const casc_extras_t* extras)
{
    if (value<T>(alpha) == 0.0) return BLIS_SUCCESS;
    if (!is_short(value<T>(alpha), x->m)) return bli_casc_axpyv(alpha, x, y, extras);
    for (dim_t i = 0; i < x->m; i++)
        element<T>(*y, i) += value<T>(alpha) * element<T>(*x, i);
    return BLIS_SUCCESS;
}

template <typename T>
err_t scal(conj_t conj, const void* alpha, const casc_mat_t* x, const casc_extras_t* extras)
{
    if (!is_short(value<T>(alpha), x->m)) return bli_casc_scalv(conj, alpha, x, extras);
    for (dim_t i = 0; i < x->m; i++)
        element<T>(*x, i) *= value<T>(alpha);
    return BLIS_SUCCESS;
}

template <typename T> T magnitude(const casc_mat_t& x, dim_t i)
{
    return element<T>(x, i) < 0.0 ? -element<T>(x, i) : element<T>(x, i);
}

// Sums alone are cheaper than multiply-adds.
template <typename T>
err_t sum_of_magnitudes(const casc_mat_t* x, void* sum, const casc_extras_t* extras)
{
    if (x->m / 4 > call_cost<T>) return asum(x, sum, extras);
    for (dim_t i = 0; i < x->m; i++)
        *static_cast<T*>(sum) += magnitude<T>(*x, i);
    return BLIS_SUCCESS;
}

template <typename T> dim_t position_of_largest(const casc_mat_t& x)
{
    if constexpr (call_cost < T >> 0) {
        if (x.m > 0 && x.m / 4 <= call_cost<T>) {
            dim_t best = 0;
            for (dim_t i = 1; i < x.m; i++)
                if (magnitude<T>(x, i) > magnitude<T>(x, best)) best = i;
            return best + 1;
        }
    }
    return bli_casc_blas_amax(x);
}

// The function above that stands for an entry, or the entry itself.
template <typename T, typename Entry> Entry* with_short_cases(Entry* entry)
{
    if constexpr (call_cost < T >> 0) {
        replace(entry, bli_casc_gemv, product<T>);
        replace(entry, bli_casc_symv, product<T>);
        replace(entry, bli_casc_ger, update<T>);
        replace(entry, bli_casc_syr2, update<T>);
        replace(entry, bli_casc_syr, update_by_one<T>);
        replace(entry, bli_casc_trmv, triangular<T, false>);
        replace(entry, bli_casc_trsv, triangular<T, true>);
        replace(entry, bli_casc_dotv, dot<T>);
        replace(entry, bli_casc_axpyv, axpy<T>);
        replace(entry, bli_casc_scalv, scal<T>);
        replace(entry, asum, sum_of_magnitudes<T>);
    }
    return entry;
}

} // namespace blis_mplapack

#endif
