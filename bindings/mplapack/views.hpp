// Views of MPLAPACK's arrays, and calls of the library on them.
#ifndef BLIS_MPLAPACK_VIEWS_HPP
#define BLIS_MPLAPACK_VIEWS_HPP

#include "arguments.hpp"

namespace blis_mplapack
{

// The library's name for an element type of MPLAPACK's. The type's own file gives it.
template <typename T> constexpr casc_dt_t type_of();

template <typename T> casc_mat_t matrix(Int m, Int n, const T* a, Int ld)
{
    return bli_casc_matrix(type_of<T>(), m, n, a, 1, ld);
}

// An op(A) that is m x n.
template <typename T> casc_mat_t matrix(trans_t op, Int m, Int n, const T* a, Int ld)
{
    casc_mat_t view = op == BLIS_NO_TRANSPOSE ? matrix(m, n, a, ld) : matrix(n, m, a, ld);
    view.trans = op;
    return view;
}

// A square matrix of which one triangle is stored.
template <typename T> casc_mat_t half(uplo_t uplo, Int n, const T* a, Int ld)
{
    casc_mat_t view = matrix(n, n, a, ld);
    view.uplo = uplo;
    return view;
}

template <typename T> casc_mat_t triangle(const Triangle& form, Int n, const T* a, Int ld)
{
    casc_mat_t view = half(form.uplo, n, a, ld);
    view.trans = form.trans;
    view.diag = form.diag;
    return view;
}

// The BLAS passes a vector's lowest address, which is that of its last element if inc is negative.
template <typename T> T* first(Int n, T* x, Int inc)
{
    return n > 0 && inc < 0 ? x + (1 - n) * inc : x;
}

template <typename T> casc_mat_t vector(Int n, const T* x, Int inc)
{
    return bli_casc_vector(type_of<T>(), n, first(n, x, inc), inc);
}

// The library takes addresses, of scalars and views alike. A result's address and an option pass as
// they are.
template <typename T> const T* passed(const T& argument)
{
    return &argument;
}

template <typename T> T* passed(T* result)
{
    return result;
}

inline side_t passed(side_t side)
{
    return side;
}

inline conj_t passed(conj_t conj)
{
    return conj;
}

// Calls an entry point under the routine's name, which messages and BLIS_CASC_VERBOSE then show.
template <typename Entry, typename... T>
void run(const char* routine, Entry entry, const T&... arguments)
{
    const casc_extras_t extras = {nullptr, nullptr, nullptr, nullptr, routine};
    must_succeed(entry(passed(arguments)..., &extras));
}

} // namespace blis_mplapack

#endif
