// A routine on a fixed type, whose arrays the library takes as they are. The lists of routines
// (routines.hpp) use this class, or the one of the same form in ../mplapack-mpfr/precise.hpp.
#ifndef BLIS_MPLAPACK_FIXED_HPP
#define BLIS_MPLAPACK_FIXED_HPP

#include <iterator>
#include <new>

#include "short.hpp"

namespace blis_mplapack
{

// The file of each real type gives the library's names for it, `real` and `complex`, and its
// handler().
template <typename Real> struct Family;

// T is Real, or a complex class over it. The name is for messages and BLIS_CASC_VERBOSE.
template <typename T, typename Real> class FixedRoutine
{
  public:
    explicit FixedRoutine(const char* name)
        : as_{type,
              Family<Real>::real,
              sizeof(T),
              {nullptr, nullptr, nullptr, nullptr, name},
              nullptr}
    {
    }

    // Follows a rule of casc_blas_rules.h with an entry, which is a call on views.
    template <typename Rule, typename Entry, typename... A>
    void blas(Rule rule, Entry entry, const A&... arguments) const
    {
        const int outcome = rule(&as_, with_short_cases<T>(entry), plain(arguments)...);
        if (outcome != 0) report_blas(Family<Real>::handler(), as_.extras.name, outcome);
    }

    // The same for a rule whose last argument gets a number, which starts as zero.
    template <typename Result, typename Rule, typename Entry, typename... A>
    Result function(Rule rule, Entry entry, const A&... arguments) const
    {
        ValueOf<Result> result{};
        blas(rule, entry, arguments..., &result);
        return Result(result);
    }

    dim_t amax(dim_t n, T* x, inc_t incx) const
    {
        return position_of_largest<T>(casc_blas_forwards(&as_, n, x, incx));
    }

    void copy(bool exchanges, dim_t n, T* x, inc_t incx, T* y, inc_t incy) const
    {
        casc_blas_copy(&as_, exchanges, n, x, incx, y, incy);
    }

    // Calls a function of casc_lapack.h.
    template <typename Int, typename Solver, typename... A>
    void solve(Int& info, Solver solver, const A&... arguments) const
    {
        const char* name = as_.extras.name;
        const casc_info_t outcome = solver({type, sizeof(Int), name}, plain(arguments)...);
        if (outcome.illegal) report(Family<Real>::handler(), name, static_cast<int>(-outcome.info));
        // MPLAPACK's own callers ignore the info of routines that, in MPLAPACK, cannot fail.
        if (outcome.info == CASC_LAPACK_NO_MEMORY) throw std::bad_alloc();
        info = static_cast<Int>(outcome.info);
    }

  private:
    static constexpr casc_dt_t type =
        std::is_same_v<T, Real> ? Family<Real>::real : Family<Real>::complex;

    // Each argument as the library takes it. A scalar goes by its address.
    template <typename A> static auto plain(const A& argument)
    {
        if constexpr (std::is_same_v<A, T> || std::is_same_v<A, Real>)
            return &argument;
        else
            return argument;
    }

    template <typename A> static casc_array_t plain(const Matrix<A>& x)
    {
        return {x.at, x.ld};
    }

    template <typename A> static A* plain(const Vector<A>& x)
    {
        return x.at;
    }

    template <typename A> static casc_work_t plain(const Work<A>& x)
    {
        return {x.at, x.size};
    }

    static const void* plain(One /*unused*/)
    {
        static const Real one[2] = {Real{1.0}, Real{}};
        return one;
    }

    template <typename... A> static casc_ordering_t plain(const Select<A...>& select)
    {
        return {select.function != nullptr ? is_chosen : nullptr,
                const_cast<Select<A...>*>(&select)};
    }

    static bool is_chosen(void* select, const void* eigenvalue)
    {
        ValueOf<T> w[std::is_same_v<T, Real> ? 2 : 1];
        std::copy_n(static_cast<const ValueOf<T>*>(eigenvalue), std::size(w), w);
        if constexpr (std::is_same_v<T, Real>)
            return pass_to(static_cast<Select<T, T>*>(select)->function, w[0], w[1]);
        else
            return pass_to(static_cast<Select<T>*>(select)->function, *w);
    }

    casc_blas_t as_;
};

} // namespace blis_mplapack

#endif
