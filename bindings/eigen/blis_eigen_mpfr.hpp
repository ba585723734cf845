// Part of blis_eigen.hpp: copies of Boost's MPFR numbers as the library's floats (casc_floats.h).
//
// It does not include mpfr.h, which some wrappers must be the first to do. MPFR's functions are
// found through their arguments, in a program that has such numbers.
#ifndef BLIS_EIGEN_MPFR_HPP
#define BLIS_EIGEN_MPFR_HPP

#include <algorithm>
#include <cstring>
#include <vector>

#include "blis_eigen_views.hpp"

// As in blis_mpfr.h.
extern "C" casc_dt_t bli_mpfr_float_type(long bits, bool is_complex);

namespace blis_eigen
{

// The float is zero before, and has at least x's precision.
template <typename Mpfr> void to_float(const Mpfr* x, casc_float_t* to, long bits)
{
    const int sign = mpfr_signbit(x) ? BLIS_CASC_FLOAT_NEGATIVE : 0;
    if (mpfr_regular_p(x)) {
        *to = {BLIS_CASC_FLOAT_REGULAR + sign, mpfr_get_exp(x)};
        const size_t bytes = bli_casc_float_size(mpfr_get_prec(x)) - sizeof *to;
        std::memcpy(reinterpret_cast<char*>(to) + bli_casc_float_size(bits) - bytes,
                    mpfr_custom_get_significand(x), bytes);
    } else if (mpfr_nan_p(x)) {
        to->kind = BLIS_CASC_FLOAT_NAN;
    } else {
        to->kind = sign + (mpfr_inf_p(x) ? BLIS_CASC_FLOAT_INF : BLIS_CASC_FLOAT_ZERO);
    }
}

// Rounds to nearest, which is MPFR's mode 0, and into the thread's range of exponents.
template <typename Mpfr> void from_float(casc_float_t* from, long bits, Mpfr* x)
{
    // MPFR_ZERO_KIND, MPFR_REGULAR_KIND, MPFR_INF_KIND and MPFR_NAN_KIND.
    static constexpr int kinds[] = {2, 3, 1, 0};
    const int kind = kinds[from->kind >> 1];
    Mpfr exact;
    mpfr_custom_init_set(&exact, from->kind & BLIS_CASC_FLOAT_NEGATIVE ? -kind : kind, from->exp,
                         bits, from + 1);
    const int direction = mpfr_set(x, &exact, {});
    mpfr_check_range(x, direction, {});
}

// The arguments of one call, at the largest precision that any of their numbers has.
template <typename Real, size_t Count> class Floats
{
  public:
    explicit Floats(const Argument (&arguments)[Count]) : given(arguments)
    {
        for (const Argument& argument : given)
            for_each(argument.view, [this](Mpfr* x, dim_t /*unused*/) {
                precision = std::max<long>(precision, mpfr_get_prec(x));
            });
        bits = std::max<long>(precision, BLIS_CASC_FLOAT_MIN_BITS);
    }

    bool are_in_reach() const
    {
        return bits <= BLIS_CASC_FLOAT_MAX_BITS;
    }

    const casc_mat_t* copy_in()
    {
        for (size_t a = 0; a < Count; a++) {
            casc_mat_t& copy = copies[a] = given[a].view;
            const int parts = parts_of(copy);
            words[a].resize(static_cast<size_t>(copy.m * copy.n * parts) * words_of_each());
            copy.type = bli_mpfr_float_type(bits, parts == 2);
            copy.at = words[a].data();
            copy.rs = 1;
            copy.cs = copy.m;
            if (given[a].use & READ)
                for_each(given[a].view,
                         [this, a](Mpfr* x, dim_t place) { to_float(x, at(a, place), bits); });
        }
        return copies;
    }

    // The results get the call's precision, as those of Boost's operators do.
    void copy_out()
    {
        for (size_t a = 0; a < Count; a++)
            if (given[a].use & WRITTEN)
                for_each(given[a].view, [this, a](Mpfr* x, dim_t place) {
                    if (mpfr_get_prec(x) < precision) mpfr_set_prec(x, precision);
                    from_float(at(a, place), bits, x);
                });
    }

  private:
    using Mpfr = typename std::decay<decltype(std::declval<Real&>().backend().data()[0])>::type;

    static int parts_of(const casc_mat_t& x)
    {
        return x.type == type_of<Real>() ? 1 : 2;
    }

    // Visits each real number in a view's triangle, with its place in the copy.
    template <typename Visit> static void for_each(const casc_mat_t& x, Visit visit)
    {
        const dim_t parts = parts_of(x), unit = x.diag == BLIS_UNIT_DIAG;
        for (dim_t j = 0; j < x.n; j++) {
            const dim_t end = x.uplo == BLIS_UPPER ? j + 1 - unit : x.m;
            for (dim_t i = x.uplo == BLIS_LOWER ? j + unit : 0; i < end; i++)
                for (dim_t p = 0; p < parts; p++)
                    visit(static_cast<Real*>(x.at)[parts * (i * x.rs + j * x.cs) + p]
                              .backend()
                              .data(),
                          parts * (i + j * x.m) + p);
        }
    }

    size_t words_of_each() const
    {
        return bli_casc_float_size(bits) / sizeof(int64_t);
    }

    casc_float_t* at(size_t argument, dim_t place)
    {
        return reinterpret_cast<casc_float_t*>(
            &words[argument][static_cast<size_t>(place) * words_of_each()]);
    }

    const Argument (&given)[Count];
    long precision = 0, bits = 0;
    casc_mat_t copies[Count];
    std::vector<int64_t> words[Count];
};

} // namespace blis_eigen

#endif
