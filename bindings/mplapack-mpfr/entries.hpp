// What stands between the BLAS's rules (casc_blas_rules.h) and the library's calls on views, for
// numbers of any precision. The rules make views of the program's own arrays, and pass each scalar
// as the address of an Operand.
#ifndef BLIS_MPLAPACK_ENTRIES_HPP
#define BLIS_MPLAPACK_ENTRIES_HPP

#include "operands.hpp"

namespace blis_mplapack
{

// A routine that is running. The rules hand on the address of its extras, which leads back to it.
struct Call {
    casc_blas_t as;
    bool is_gmp;
    void (*entry)(); // the call on views, whose type the list of routines knows
};

// A scalar on its way through the rules.
class Passed
{
  public:
    explicit Passed(const Operand& number) : number_(number)
    {
    }

    operator const void*() const
    {
        return &number_;
    }

  private:
    Operand number_;
};

// 1 and 0, which together are also the complex number 1.
class Constants
{
  public:
    Constants()
    {
        mpfr_custom_init_set(numbers_, MPFR_REGULAR_KIND, 1, 64, &half_);
        mpfr_custom_init_set(numbers_ + 1, MPFR_ZERO_KIND, 0, 64, &half_);
    }
    Constants(const Constants&) = delete;

    const Mpfr* one() const
    {
        return numbers_;
    }

    const Mpfr* zero() const
    {
        return numbers_ + 1;
    }

  private:
    mp_limb_t half_ = mp_limb_t{1} << 63;
    Mpfr numbers_[2];
};

class PassedOne : Constants, public Passed
{
  public:
    explicit PassedOne(bool is_complex)
        : Passed({bli_casc_vector({}, 1, one(), 1), false, is_complex, false})
    {
    }
};

// For casc_blas_t.
bool scalar_equals(const void* x, int count, int value);

// The rules call one of these in place of an entry of the same type. It makes that entry's call on
// copies of the arguments, or finds a faster way to the same result.
template <typename... A> err_t on_copies(A... arguments);

} // namespace blis_mplapack

#endif
