// What MPLAPACK adds to the conventions of the BLAS and LAPACK (netlib/): how it passes its classes
// and reports a bad argument. Nothing here depends on the type of the elements.
#ifndef BLIS_MPLAPACK_CONVENTIONS_HPP
#define BLIS_MPLAPACK_CONVENTIONS_HPP

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <type_traits>

#include "casc_blas_rules.h"

// A routine of MPLAPACK's. It is weak, so that a static link may take the same name from another
// object as well, such as SDPA-DD's own Rdot, which then wins.
#define BLIS_MPLAPACK_ROUTINE __attribute__((weak, visibility("default")))

namespace blis_mplapack
{

static_assert(sizeof(dim_t) == 8, "this client needs a BLIS with 64-bit dim_t");

// ---- Classes ----

// The base of a stand-in for a class whose copy constructor is not trivial. Such an argument is
// passed as the address of the caller's copy, and such a result is built where the caller says. The
// copy constructor is never called, so none of the real class's functions is defined twice.
template <typename Plain> class ByAddress
{
  public:
    using Value = Plain;

    explicit ByAddress(const Value& value) : value_(value)
    {
    }
    ByAddress(const ByAddress& other);

  private:
    Value value_;
};

template <typename T, typename = void> struct Layout {
    using Value = T;
};

template <typename T> struct Layout<T, std::void_t<typename T::Value>> {
    using Value = typename T::Value;
};

// A type with T's layout that may be copied. A T can be made of it.
template <typename T> using ValueOf = typename Layout<T>::Value;

// Calls a program's function of some elements. As in C++, it may change the copies that it is
// given.
template <typename... T> bool pass_to(bool (*function)(T...), ValueOf<T>&... values)
{
    if constexpr ((std::is_same_v<T, ValueOf<T>> && ...))
        return function(values...);
    else
        return reinterpret_cast<bool (*)(ValueOf<T> * ...)>(reinterpret_cast<void (*)()>(function))(
            &values...);
}

// ---- The arguments of a solver, with the extents that a copy of them needs ----

template <typename T> struct Matrix {
    T* at;
    dim_t m, n, ld;
    bool is_written;
};

template <typename T> struct Vector {
    T* at;
    dim_t n;
    bool is_written;
};

template <typename T> struct Work {
    T* at;
    dim_t size;
};

// The function with which gees chooses eigenvalues, of two real parts or of one complex number.
template <typename... T> struct Select {
    bool (*function)(T...);
};

// The alpha of trmv and trsv.
struct One {
};

template <typename T> Matrix<T> input(T* at, dim_t m, dim_t n, dim_t ld)
{
    return {at, m, n, ld, false};
}

template <typename T> Vector<T> input(T* at, dim_t n)
{
    return {at, n, false};
}

// An output may be read as well.
template <typename T> Matrix<T> output(T* at, dim_t m, dim_t n, dim_t ld)
{
    return {at, m, n, ld, true};
}

template <typename T> Vector<T> output(T* at, dim_t n)
{
    return {at, n, true};
}

template <typename T> Work<T> workspace(T* at, dim_t size)
{
    return {at, size};
}

// The number that goes with an option: `count` for one of the letters, and `otherwise` for any
// other.
inline dim_t chosen(const char* option, const char* capitals, dim_t count, dim_t otherwise = 0)
{
    int is_another = 0;
    casc_read_letter(&is_another, 1, option, capitals);
    return is_another != 0 ? otherwise : count;
}

// ---- Errors ----

// One of MPLAPACK's Mxerbla, or the program's replacement for it. Null if neither is linked.
using Handler = void (*)(const char* routine, int position);

// Reports a bad argument to the handler. In its absence, does what MPLAPACK's does.
inline void report(Handler handler, const char* routine, int position)
{
    if (handler == nullptr) {
        std::fprintf(stderr, "libblis-mplapack: %s: argument %d has an illegal value\n", routine,
                     position);
        std::exit(position);
    }
    handler(routine, position);
}

// Acts on what a rule of the BLAS has returned, if that is not 0. What its checks let through, such
// as a null matrix, has no way to be reported. The library has printed the reason, and the caller
// must not go on with an output that was never computed.
[[gnu::cold]] inline void report_blas(Handler handler, const char* routine, int outcome)
{
    if (outcome == CASC_REFUSED) std::abort();
    // MPLAPACK pads the name of a BLAS routine to six characters.
    char padded[16];
    std::snprintf(padded, sizeof padded, "%-6s", routine);
    report(handler, padded, outcome);
}

// ---- Entries, which are functions in the form of the calls on views ----

// Makes `entry` the substitute, if it is the given one.
template <typename Entry, typename Given>
void replace(Entry*& entry, Given* given, decltype(given) substitute)
{
    if constexpr (std::is_same_v<Entry, Given>)
        if (entry == given) entry = substitute;
}

// The BLAS's asum. It adds to the real *sum.
inline err_t asum(const casc_mat_t* x, void* sum, const casc_extras_t* extras)
{
    bli_casc_blas_asum(*x, extras, sum);
    return BLIS_SUCCESS;
}

} // namespace blis_mplapack

#endif
