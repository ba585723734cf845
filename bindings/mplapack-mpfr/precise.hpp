// A routine on numbers of any precision, in the form that the lists of routines use
// (../mplapack/routines.hpp). ../mplapack/fixed.hpp describes that form.
#ifndef BLIS_MPLAPACK_PRECISE_HPP
#define BLIS_MPLAPACK_PRECISE_HPP

#include "entries.hpp"

extern "C" {
#include "../mpfr/mpfr_flat.h"
}

__attribute__((weak)) void Mxerbla_mpfr(const char* routine, int position);
__attribute__((weak)) void Mxerbla_gmp(const char* routine, int position);

namespace blis_mplapack
{

// The value of a complex class.
template <typename Number> struct Pair {
    Number re, im;
};

template <typename T, typename Real> class PreciseRoutine
{
    using Number = ValueOf<Real>;
    static constexpr bool is_gmp = std::is_same_v<Number, Mpf>,
                          is_complex = !std::is_same_v<T, Real>;
    template <typename E> static constexpr int parts = std::is_same_v<E, Real> ? 1 : 2;

  public:
    // The rules need the types only to tell real from complex.
    explicit PreciseRoutine(const char* name)
        : as_{is_complex ? BLIS_CASC_ZZ : BLIS_CASC_DD,
              BLIS_CASC_DD,
              sizeof(T),
              {nullptr, nullptr, nullptr, nullptr, name},
              scalar_equals}
    {
    }

    template <typename Rule, typename... P, typename... A>
    void blas(Rule rule, err_t (*entry)(P...), const A&... arguments) const
    {
        const Call call = {as_, is_gmp, reinterpret_cast<void (*)()>(entry)};
        const int outcome = rule(&call.as, on_copies<P...>, passed(arguments)...);
        if (outcome != 0) report_blas(handler(), as_.extras.name, outcome);
    }

    // The result of empty vectors has MPLAPACK's default precision.
    template <typename Result, typename Rule, typename Entry, typename... A>
    Result function(Rule rule, Entry entry, const A&... arguments) const
    {
        ValueOf<Result> value;
        for (int part = 0; part < parts<Result>; part++)
            create(reinterpret_cast<Number*>(&value) + part, 512);
        Operand result = operand(reinterpret_cast<Result*>(&value), 1, 1, 1, true);
        blas(rule, entry, arguments..., &result);
        return Result(value);
    }

    dim_t amax(dim_t n, T* x, inc_t incx) const
    {
        return position_of_largest<Number>(casc_blas_forwards(&as_, n, x, incx), parts<T>);
    }

    void copy(bool exchanges, dim_t n, T* x, inc_t incx, T* y, inc_t incy) const
    {
        copy_vector<Number>(exchanges, casc_blas_vector(&as_, n, x, incx),
                            casc_blas_vector(&as_, n, y, incy), parts<T>);
    }

    template <typename Int, typename Solver, typename... A>
    void solve(Int& info, Solver solver, const A&... arguments) const
    {
        const char* name = as_.extras.name;
        const bool is_query = (asks_for_size(arguments) || ...);
        Operands operands(as_.extras);
        (enrol(operands, is_query, arguments), ...);
        operands.to_mpfr();
        operands.to_floats();
        const casc_dt_t type = bli_mpfr_float_type(operands.bits_of_floats(), is_complex);
        const casc_info_t outcome =
            solver({type, sizeof(Int), name}, copied(operands, arguments)...);
        operands.finish(outcome.info == 0 ? BLIS_SUCCESS : BLIS_FAILURE);
        if (outcome.illegal) report(handler(), name, static_cast<int>(-outcome.info));
        // The library has printed a line, and has no C++ library with which to throw.
        if (outcome.info == CASC_LAPACK_NO_MEMORY) std::abort();
        info = static_cast<Int>(outcome.info);
    }

  private:
    static Handler handler()
    {
        return is_gmp ? Mxerbla_gmp : Mxerbla_mpfr;
    }

    template <typename E>
    static Operand operand(const E* at, dim_t m, dim_t n, dim_t ld, bool is_written)
    {
        return {bli_casc_matrix({}, m, n, at, 1, ld), is_gmp, parts<E> == 2, is_written};
    }

    // ---- The BLAS's arguments ----

    template <typename A> static auto passed(const A& argument)
    {
        if constexpr (std::is_same_v<A, T> || std::is_same_v<A, Real>)
            return Passed(operand(&argument, 1, 1, 1, false));
        else if constexpr (std::is_same_v<A, One>)
            return PassedOne(is_complex);
        else
            return argument;
    }

    // ---- A solver's arguments ----

    template <typename A> static bool asks_for_size(const A& argument)
    {
        if constexpr (std::is_same_v<A, Work<T>> || std::is_same_v<A, Work<Real>> ||
                      std::is_same_v<A, casc_work_t>)
            return argument.size == -1;
        else
            return false;
    }

    // The arrays of a query need not exist, and neither need one whose leading dimension the solver
    // will refuse.
    template <typename E> static void enrol(Operands& to, bool is_query, const Matrix<E>& x)
    {
        to.add(&x, operand(x.at, x.m, is_query || x.ld < x.m ? 0 : x.n, x.ld, x.is_written));
    }

    template <typename E> static void enrol(Operands& to, bool is_query, const Vector<E>& x)
    {
        to.add(&x, operand(x.at, x.n, is_query ? 0 : 1, x.n, x.is_written));
    }

    // The solvers write only its first element.
    template <typename E> static void enrol(Operands& to, bool /*is_query*/, const Work<E>& x)
    {
        to.add(&x, operand(x.at, 1, 1, 1, true));
    }

    template <typename A> static void enrol(Operands& /*to*/, bool /*is_query*/, const A& /*other*/)
    {
    }

    template <typename E> static casc_array_t copied(const Operands& operands, const Matrix<E>& x)
    {
        return {operands.copy_of(&x)->at, operands.copy_of(&x)->cs};
    }

    template <typename E> static void* copied(const Operands& operands, const Vector<E>& x)
    {
        return operands.copy_of(&x)->at;
    }

    template <typename E> static casc_work_t copied(const Operands& operands, const Work<E>& x)
    {
        return {operands.copy_of(&x)->at, x.size};
    }

    template <typename... E>
    static auto copied(const Operands& operands, const Select<E...>& select)
    {
        return Chooser<E...>{select, operands.bits_of_floats()};
    }

    template <typename A> static A copied(const Operands& /*operands*/, const A& other)
    {
        return other;
    }

    // Gives the program's function of gees each eigenvalue in the program's own class.
    template <typename... E> class Chooser
    {
      public:
        Chooser(Select<E...> select, mpfr_prec_t bits) : select_(select), bits_(bits)
        {
        }

        operator casc_ordering_t()
        {
            return {select_.function != nullptr ? is_chosen : nullptr, this};
        }

      private:
        static bool is_chosen(void* context, const void* eigenvalue)
        {
            const Chooser& self = *static_cast<Chooser*>(context);
            Pair<Number> w;
            const char* from = static_cast<const char*>(eigenvalue);
            for (Number* part : {&w.re, &w.im}) {
                mpfr_t view;
                create(part, self.bits_);
                assign(part, blis_mpfr_view(view, from, self.bits_));
                from += bli_casc_float_size(self.bits_);
            }
            bool answer;
            if constexpr (is_complex)
                answer = pass_to(self.select_.function, w);
            else
                answer = pass_to(self.select_.function, w.re, w.im);
            clear(&w.re);
            clear(&w.im);
            return answer;
        }

        Select<E...> select_;
        mpfr_prec_t bits_;
    };

    casc_blas_t as_;
};

} // namespace blis_mplapack

using namespace blis_mplapack;
template <typename T, typename Real> using Routine = PreciseRoutine<T, Real>;

#endif
