#include "operands.hpp"

extern "C" {
#include "../mpfr/mpfr_arithmetic.h"
}

namespace blis_mplapack
{

namespace
{

int parts_of(const Operand& x)
{
    return x.is_complex ? 2 : 1;
}

bool needs_a_copy(const Operand& x)
{
    return x.is_gmp && x.view.at != nullptr && x.view.m > 0 && x.view.n > 0;
}

// For what a routine has no way to report.
[[noreturn]] void stop(const char* routine, const char* reason)
{
    std::fprintf(stderr, "libblis-mpfr: %s: %s\n", routine, reason);
    std::abort();
}

} // namespace

void Operands::add(const void* key, const Operand& x)
{
    keys_[count_] = key;
    given_[count_++] = x;
    has_gmp_ = has_gmp_ || x.is_gmp;
}

void Operands::write_last()
{
    given_[count_ - 1].is_written = true;
}

// GMP's own products work with one word beyond the precision of their result, and so do the copies.
void Operands::to_mpfr()
{
    for (int i = 0; i < count_; i++) {
        const Operand& x = given_[i];
        copies_[i] = {
            x.view, x.is_complex, BLIS_MPFR_READ | (x.is_written ? BLIS_MPFR_WRITTEN : 0), {}};
        if (x.is_gmp && x.is_written)
            words_ = std::max(words_, precision<Mpf>(x.view, parts_of(x)) / GMP_NUMB_BITS + 1);
    }
    if (has_gmp_) blis_mpfr_widen(&saved_);
    for (int i = 0; i < count_; i++)
        if (needs_a_copy(given_[i])) copy_from_gmp(i);
}

// The numbers and their words share one allocation, with the words of one more as scratch space.
void Operands::copy_from_gmp(int i)
{
    const casc_mat_t& x = given_[i].view;
    const dim_t count = x.m * x.n * parts_of(given_[i]);
    auto* numbers = static_cast<Mpfr*>(
        std::malloc(count * sizeof(Mpfr) + (count + 1) * words_ * sizeof(mp_limb_t)));
    if (numbers == nullptr) stop(extras_.name, "there is no memory to copy GMP's numbers");
    auto* words = reinterpret_cast<mp_limb_t*>(numbers + count);
    const long each = words_;
    for_each<Mpf>(x, parts_of(given_[i]), [=](const Mpf* from, dim_t e) {
        convert(numbers + e, words + e * each, each, from);
    });
    casc_mat_t& copy = copies_[i].given;
    copy.at = numbers;
    copy.rs = 1;
    copy.cs = x.m;
}

// A number may have more bits than its copy. It keeps them unless the call has changed it.
void Operands::copy_to_gmp(int i) const
{
    const casc_mat_t& x = given_[i].view;
    const dim_t count = x.m * x.n * parts_of(given_[i]);
    auto* numbers = static_cast<Mpfr*>(copies_[i].given.at);
    auto* scratch = reinterpret_cast<mp_limb_t*>(numbers + count) + count * words_;
    for_each<Mpf>(x, parts_of(given_[i]), [&](Mpf* to, dim_t e) {
        if (mpfr_nan_p(numbers + e) || mpfr_inf_p(numbers + e))
            stop(extras_.name, "a division by zero or an overflow has no result in GMP's numbers");
        if (!is_copy_of(numbers + e, to, scratch)) assign(to, numbers + e);
    });
}

void Operands::to_floats()
{
    has_floats_ = true;
    // The boundary has printed the reason.
    if (!blis_mpfr_enter(&boundary_, copies_, count_, extras_)) std::abort();
}

const casc_mat_t* Operands::copy_of(const void* key) const
{
    const blis_mpfr_argument_t& x = copies_[std::find(keys_, keys_ + count_, key) - keys_];
    return has_floats_ ? &x.flat : &x.given;
}

err_t Operands::finish(err_t error)
{
    if (has_floats_) blis_mpfr_leave(&boundary_, error);
    for (int i = 0; i < count_; i++) {
        if (!needs_a_copy(given_[i])) continue;
        if (given_[i].is_written) copy_to_gmp(i);
        std::free(copies_[i].given.at);
    }
    if (has_gmp_) blis_mpfr_restore(&saved_);
    return error;
}

} // namespace blis_mplapack
