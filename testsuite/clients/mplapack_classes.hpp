// Classes with the names, the layouts and the ways of being passed of MPLAPACK's. A test is built
// for one of them: -DTEST_DD, TD, QD, BINARY128, GMP or MPFR, with -DTEST_COMPLEX for its complex
// numbers. With MPLAPACK's own headers included first, -DREAL and -DCOMPLEX name its classes
// instead.
#ifndef MPLAPACK_CLASSES_HPP
#define MPLAPACK_CLASSES_HPP

#include <qd/qd_real.h>

#include <complex>

// BITS gives the unit of the library's error bound.
#if defined(TEST_TD)
constexpr int BITS = 156;
#define MXERBLA Mxerbla_td
#elif defined(TEST_QD)
constexpr int BITS = 208;
#define MXERBLA Mxerbla_qd
#elif defined(TEST_BINARY128)
constexpr int BITS = 113;
#define MXERBLA Mxerbla__Float128
#elif defined(TEST_GMP)
constexpr int BITS = 256;
#define MXERBLA Mxerbla_gmp
#elif defined(TEST_MPFR)
constexpr int BITS = 256;
#define MXERBLA Mxerbla_mpfr
#else
#define TEST_DD 1
constexpr int BITS = 106;
#define MXERBLA Mxerbla_dd
#endif

#ifndef REAL

// The operators of a real class, by way of a wider one.
template <typename Self> struct ByWider {
    friend Self operator+(const Self& a, const Self& b)
    {
        return Self::from(a.wider() + b.wider());
    }
    friend Self operator-(const Self& a, const Self& b)
    {
        return Self::from(a.wider() - b.wider());
    }
    friend Self operator*(const Self& a, const Self& b)
    {
        return Self::from(a.wider() * b.wider());
    }
    friend bool operator<(const Self& a, const Self& b)
    {
        return a.wider() < b.wider();
    }
    friend bool operator<=(const Self& a, const Self& b)
    {
        return a.wider() <= b.wider();
    }
    friend bool operator==(const Self& a, const Self& b)
    {
        return a.wider() == b.wider();
    }
};

template <typename Self, typename Part> class TwoParts
{
  public:
    TwoParts(const Part& re = 0.0, const Part& im = 0.0) : re_(re), im_(im)
    {
    }
    Part real() const
    {
        return re_;
    }
    Part imag() const
    {
        return im_;
    }
    friend Self operator+(const Self& a, const Self& b)
    {
        return {a.re_ + b.re_, a.im_ + b.im_};
    }
    friend Self operator-(const Self& a, const Self& b)
    {
        return {a.re_ - b.re_, a.im_ - b.im_};
    }
    friend Self operator*(const Self& a, const Self& b)
    {
        return {a.re_ * b.re_ - a.im_ * b.im_, a.re_ * b.im_ + a.im_ * b.re_};
    }

  private:
    Part re_, im_;
};

template <typename Part> struct qd3_complex : TwoParts<qd3_complex<Part>, Part> {
    using TwoParts<qd3_complex, Part>::TwoParts;
};

#if defined(TEST_DD)

struct dd_complex : TwoParts<dd_complex, dd_real> {
    using TwoParts::TwoParts;
    dd_complex() = default;
    // "= default" would change how it is passed.
    dd_complex(const dd_complex& other) : TwoParts(other)
    {
    }
    dd_complex& operator=(const dd_complex&) = default;
};
#define REAL dd_real
#define COMPLEX dd_complex

#elif defined(TEST_TD)

class td_real : ByWider<td_real>
{
  public:
    td_real(double x = 0) : parts_{x, 0, 0}
    {
    }
    static td_real from(const qd_real& wide)
    {
        td_real x;
        std::copy(wide.x, wide.x + 3, x.parts_);
        return x;
    }
    qd_real wider() const
    {
        return {parts_[0], parts_[1], parts_[2], 0};
    }

  private:
    double parts_[3];
};
#define REAL td_real
#define COMPLEX qd3_complex<td_real>

#elif defined(TEST_QD)

#define REAL qd_real
#define COMPLEX qd3_complex<qd_real>

#elif defined(TEST_BINARY128)

#if __LDBL_MANT_DIG__ == 113
#define REAL long double
#else
#define REAL __float128
#endif
#define COMPLEX std::complex<REAL>

#elif defined(TEST_GMP)

#include <gmpxx.h>

struct mpc_class : TwoParts<mpc_class, mpf_class> {
    using TwoParts::TwoParts;
};
#define REAL mpf_class
#define COMPLEX mpc_class

#else

#include <gmpxx.h>
#include <mpfr.h>

namespace mpfrxx
{
class mpfr_class : ByWider<mpfr_class>
{
  public:
    mpfr_class(double x = 0)
    {
        mpfr_init2(value_, BITS);
        mpfr_set_d(value_, x, MPFR_RNDN);
    }
    mpfr_class(const mpfr_class& other) : mpfr_class()
    {
        *this = other;
    }
    mpfr_class& operator=(const mpfr_class& other)
    {
        if (this != &other) mpfr_set(value_, other.value_, MPFR_RNDN);
        return *this;
    }
    ~mpfr_class()
    {
        mpfr_clear(value_);
    }
    static mpfr_class from(const mpf_class& wide)
    {
        mpfr_class x;
        mpfr_set_f(x.value_, wide.get_mpf_t(), MPFR_RNDN);
        return x;
    }
    mpf_class wider() const
    {
        mpf_class wide(0, 2UL * BITS);
        mpfr_get_f(wide.get_mpf_t(), value_, MPFR_RNDN);
        return wide;
    }

  private:
    mpfr_t value_;
};

struct mpc_class : TwoParts<mpc_class, mpfr_class> {
    using TwoParts::TwoParts;
};
} // namespace mpfrxx
#define REAL mpfrxx::mpfr_class
#define COMPLEX mpfrxx::mpc_class

#endif
#endif

#if defined(TEST_GMP) || defined(TEST_MPFR)
static const bool has_its_precision = (mpf_set_default_prec(BITS), true);
#endif

using Real = REAL;

#ifdef TEST_COMPLEX
using T = COMPLEX;
#define CALL(name) C##name
#define BY_KIND(real, complex) complex
#define IF_REAL(...)
#define IF_COMPLEX(...) __VA_ARGS__
#else
using T = Real;
#define CALL(name) R##name
#define BY_KIND(real, complex) real
#define IF_REAL(...) __VA_ARGS__
#define IF_COMPLEX(...)
#endif

#endif
