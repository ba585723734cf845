// Levels 1 and 2 on a few elements, in the type's own operators, as MPLAPACK has them. Its
// unblocked code makes many such calls, and the library takes several times as long over each, so
// relinking would otherwise slow down a program of small matrices.
#ifndef BLIS_MPLAPACK_SHORT_HPP
#define BLIS_MPLAPACK_SHORT_HPP

#include "views.hpp"

namespace blis_mplapack
{

// What a call of level 1 costs before it starts, in multiply-adds by T's operators. The type's own
// file gives it.
template <typename T> constexpr Int call_cost();

// A zero alpha goes to the library, which does not read what that multiplies.
template <typename T> bool is_short(const T& alpha, Int n)
{
    return n <= call_cost<T>() && alpha != 0.0;
}

// A call with a general matrix costs twice as much. One with a triangle has eight times the
// elements, counting the whole square, before it pays.
template <typename T> bool is_short(const T& alpha, const casc_mat_t& a)
{
    const Int most = call_cost<T>() * (a.uplo == BLIS_DENSE ? 2 : 8);
    return a.m <= most && a.n <= most && a.m * a.n <= most && alpha != 0.0;
}

// Of the matrix as it is stored.
template <typename T> T& element(const casc_mat_t& x, Int i, Int j = 0)
{
    return static_cast<T*>(x.at)[i * x.rs + j * x.cs];
}

inline bool is_stored(const casc_mat_t& a, Int i, Int j)
{
    return a.uplo == BLIS_DENSE || (a.uplo == BLIS_LOWER ? i >= j : i <= j);
}

// y := beta*y + alpha*op(A)*x, for a general or a symmetric A.
template <typename T>
void short_product(const T& alpha, const casc_mat_t& a, const casc_mat_t& x, const T& beta,
                   const casc_mat_t& y)
{
    for (Int i = 0; i < y.m; i++) {
        T sum = 0.0;
        for (Int j = 0; j < x.m; j++) {
            const bool as_stored = a.trans == BLIS_NO_TRANSPOSE && is_stored(a, i, j);
            sum += (as_stored ? element<T>(a, i, j) : element<T>(a, j, i)) * element<T>(x, j);
        }
        T& result = element<T>(y, i);
        if (alpha != 1.0) sum *= alpha;
        if (beta != 0.0) sum += beta == 1.0 ? result : beta * result;
        result = sum;
    }
}

// A := A + alpha*x*y^T, where it is stored.
template <typename T>
void short_update(const T& alpha, const casc_mat_t& x, const casc_mat_t& y, const casc_mat_t& a)
{
    for (Int j = 0; j < a.n; j++) {
        const T factor = alpha * element<T>(y, j);
        for (Int i = 0; i < a.m; i++)
            if (is_stored(a, i, j)) element<T>(a, i, j) += element<T>(x, i) * factor;
    }
}

// x := op(A)*x for a triangular A, or else the solution of that. A product starts at the longest
// row of op(A) and a solve at the shortest, so that each row finds the elements of x that it needs.
template <typename T> void short_triangular(bool solves, const casc_mat_t& a, const casc_mat_t& x)
{
    const bool transposed = a.trans != BLIS_NO_TRANSPOSE,
               lower = (a.uplo == BLIS_LOWER) != transposed, unit = a.diag == BLIS_UNIT_DIAG;
    for (Int step = 0; step < x.m; step++) {
        const Int i = lower == solves ? step : x.m - 1 - step;
        T sum = 0.0;
        for (Int j = lower ? 0 : i + 1; j < (lower ? i : x.m); j++)
            sum += (transposed ? element<T>(a, j, i) : element<T>(a, i, j)) * element<T>(x, j);
        T& result = element<T>(x, i);
        if (solves)
            result = unit ? result - sum : (result - sum) / element<T>(a, i, i);
        else
            result = sum + (unit ? result : result * element<T>(a, i, i));
    }
}

} // namespace blis_mplapack

#endif
