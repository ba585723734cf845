// MPLAPACK's scalars and matrices as arrays of mpfr_t: in place for mpreal, and copied for
// mpf_class.
#ifndef BLIS_MPLAPACK_OPERANDS_HPP
#define BLIS_MPLAPACK_OPERANDS_HPP

#include "../mplapack/arguments.hpp"
#include "../mpfr/blis_mpfr.h"

// As much of MPLAPACK's class, and of GMP's, as the linker and the calling convention see. Their
// copy constructors are not trivial, so an argument is passed as the address of the caller's copy.

// NOLINTBEGIN(misc-non-private-member-variables-in-classes)
namespace mpfr
{
struct mpreal {
    mpreal(const mpreal& other);
    mpfr_t value;
};
} // namespace mpfr

template <typename T, typename U> struct __gmp_expr {
    __gmp_expr(const __gmp_expr& other);
    T value;
};
using mpf_class = __gmp_expr<mpf_t, mpf_t>;
// NOLINTEND(misc-non-private-member-variables-in-classes)

namespace blis_mplapack
{

// The elements of a matrix that a call uses.
struct Region {
    Int m, n, ld;
    uplo_t uplo;

    template <typename Visit> void for_each(Visit visit) const
    {
        for (Int j = 0; j < n; j++)
            for (Int i = uplo == BLIS_LOWER ? j : 0; i < (uplo == BLIS_UPPER ? j + 1 : m); i++)
                visit(i, j);
    }
};

enum class Use { read, written, updated };

// The exponent range that a call runs in, for as long as this lives: for mpreal, the caller's.
template <typename T> struct Range {
    Range()
    {
    }
};

// A user of mpf_class has no limits to speak of, and no business with MPFR's flags.
template <> class Range<mpf_class>
{
  public:
    Range()
    {
        mpfr_set_emin(mpfr_get_emin_min());
        mpfr_set_emax(mpfr_get_emax_max());
    }

    ~Range()
    {
        mpfr_set_emin(emin_);
        mpfr_set_emax(emax_);
        mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
    }

  private:
    mpfr_exp_t emin_ = mpfr_get_emin(), emax_ = mpfr_get_emax();
    mpfr_flags_t flags_ = mpfr_flags_save();
};

struct Columns {
    mpfr_ptr at = nullptr;
    Int ld = 1;
};

template <typename T> class Operand;

template <> class Operand<mpfr::mpreal> : public Columns
{
  public:
    explicit Operand(const mpfr::mpreal& scalar)
    {
        at = const_cast<mpfr_ptr>(scalar.value);
    }

    Operand(mpfr::mpreal* matrix, Region region, Use = Use::read)
    {
        at = reinterpret_cast<mpfr_ptr>(matrix);
        ld = region.ld;
    }

    void write_back() const
    {
    }
};

template <> class Operand<mpf_class> : public Columns
{
  public:
    explicit Operand(const mpf_class& scalar)
        : Operand(const_cast<mpf_class*>(&scalar), {1, 1, 1, BLIS_DENSE})
    {
    }

    // The numbers and their limbs share one allocation. A null matrix stays null.
    Operand(mpf_class* matrix, Region region, Use use = Use::read)
        : matrix_(matrix), region_(region)
    {
        ld = region.m;
        if (matrix == nullptr || region.m == 0 || region.n == 0) return;
        const size_t count = static_cast<size_t>(region.m) * static_cast<size_t>(region.n);
        size_t bytes = count * sizeof *at;
        region.for_each(
            [&](Int i, Int j) { bytes += mpfr_custom_get_size(bits_for(original(i, j), use)); });
        at = static_cast<mpfr_ptr>(std::malloc(bytes));
        if (at == nullptr) stop("there is no memory to copy a matrix of mpf_class");
        char* limbs = reinterpret_cast<char*>(at + count);
        region.for_each([&](Int i, Int j) {
            const mpfr_prec_t bits = bits_for(original(i, j), use);
            mpfr_ptr x = at + i + j * ld;
            mpfr_custom_init_set(x, MPFR_ZERO_KIND, 0, bits, limbs);
            if (use != Use::written) mpfr_set_f(x, original(i, j), MPFR_RNDN);
            limbs += mpfr_custom_get_size(bits);
        });
    }

    Operand(const Operand&) = delete;
    Operand& operator=(const Operand&) = delete;

    ~Operand()
    {
        std::free(at);
    }

    // mpfr_get_f fills one limb fewer than an mpf_t can hold, so it writes to a longer one first.
    void write_back() const
    {
        if (at == nullptr) return;
        mpfr_prec_t longest = 0;
        region_.for_each([&](Int i, Int j) {
            const mpfr_prec_t bits = mpfr_get_prec(at + i + j * ld);
            if (bits > longest) longest = bits;
        });
        mpf_t exact;
        mpf_init2(exact, static_cast<mp_bitcnt_t>(longest) + GMP_NUMB_BITS);
        region_.for_each([&](Int i, Int j) {
            mpfr_srcptr x = at + i + j * ld;
            if (!mpfr_number_p(x))
                stop("a division by zero or an overflow has no mpf_class result");
            mpfr_get_f(exact, x, MPFR_RNDN);
            mpf_set(original(i, j), exact);
        });
        mpf_clear(exact);
    }

  private:
    mpf_ptr original(Int i, Int j) const
    {
        return matrix_[i + j * region_.ld].value;
    }

    // What is read is copied exactly. An output has at least the limb beyond its nominal precision
    // that GMP's own arithmetic works with, and that it can hold at any exponent.
    static mpfr_prec_t bits_for(mpf_srcptr x, Use use)
    {
        const size_t size = use == Use::written ? 0 : mpf_size(x),
                     own = size > 0 ? mpn_sizeinbase(x->_mp_d, static_cast<mp_size_t>(size), 2) : 1,
                     least = use == Use::read ? 0 : mpf_get_prec(x) + GMP_NUMB_BITS;
        return static_cast<mpfr_prec_t>(own > least ? own : least);
    }

    [[noreturn]] static void stop(const char* reason)
    {
        std::fprintf(stderr, "libblis-mpfr: %s\n", reason);
        std::abort();
    }

    mpf_class* matrix_;
    Region region_;
};

} // namespace blis_mplapack

#endif
