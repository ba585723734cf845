// The arrays of one call, on their way to the library and back. There are up to two copies: GMP's
// numbers become MPFR's, and those become flat floats unless the call can take them in place.
#ifndef BLIS_MPLAPACK_OPERANDS_HPP
#define BLIS_MPLAPACK_OPERANDS_HPP

#include "vectors.hpp"

extern "C" {
#include "../mpfr/boundary.h"
}

namespace blis_mplapack
{

// Numbers of the program's, or a constant of MPFR's. The view's type is ignored.
struct Operand {
    casc_mat_t view;
    bool is_gmp, is_complex, is_written;
};

class Operands
{
  public:
    explicit Operands(const casc_extras_t& extras) : extras_(extras)
    {
    }

    // The key is the address by which the caller will ask for the copy.
    void add(const void* key, const Operand& x);

    // In the BLAS, the last operand is the output.
    void write_last();

    void to_mpfr();
    void to_floats();

    // The latest copy. Without one, the view has the operand's own address.
    const casc_mat_t* copy_of(const void* key) const;

    mpfr_prec_t bits_of_floats() const
    {
        return boundary_.bits;
    }

    // Writes the outputs back, frees the copies, and returns `error`.
    err_t finish(err_t error);

  private:
    static constexpr int MOST = 6;

    void copy_from_gmp(int i);
    void copy_to_gmp(int i) const;

    casc_extras_t extras_;
    int count_ = 0;
    const void* keys_[MOST];
    Operand given_[MOST];
    blis_mpfr_argument_t copies_[MOST];
    bool has_gmp_ = false, has_floats_ = false;
    long words_ = 0;     // of each copy of a number of GMP's
    casc_saved_t saved_; // MPFR's range and flags, which are no business of a user of GMP's
    blis_mpfr_boundary_t boundary_;
};

} // namespace blis_mplapack

#endif
