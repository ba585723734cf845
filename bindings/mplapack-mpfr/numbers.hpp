// The real numbers of MPFR and of GMP, under one set of names.
#ifndef BLIS_MPLAPACK_NUMBERS_HPP
#define BLIS_MPLAPACK_NUMBERS_HPP

#include "../mplapack/conventions.hpp"
#include "../mpfr/blis_mpfr.h"

namespace blis_mplapack
{

using Mpfr = __mpfr_struct;
using Mpf = __mpf_struct;

inline mpfr_prec_t precision(const Mpfr* x)
{
    return mpfr_get_prec(x);
}

inline mpfr_prec_t precision(const Mpf* x)
{
    return mpfr_prec_t{GMP_NUMB_BITS} * (x->_mp_prec - 1); // mpf_get_prec, without the call
}

// Makes a zero, which its owner must clear.
inline void create(Mpfr* x, mpfr_prec_t bits)
{
    mpfr_init2(x, bits);
    mpfr_set_zero(x, 1);
}

inline void create(Mpf* x, mpfr_prec_t bits)
{
    mpf_init2(x, static_cast<mp_bitcnt_t>(bits));
}

inline void clear(Mpfr* x)
{
    mpfr_clear(x);
}

inline void clear(Mpf* x)
{
    mpf_clear(x);
}

inline bool equals(const Mpfr* x, long value)
{
    return !mpfr_nan_p(x) && mpfr_cmp_si(x, value) == 0;
}

inline bool equals(const Mpf* x, long value)
{
    return value == 0 ? mpf_sgn(x) == 0 : mpf_cmp_si(x, value) == 0;
}

// The first argument of each of these keeps its precision.

inline void assign(Mpfr* to, const Mpfr* from)
{
    mpfr_set(to, from, MPFR_RNDN);
}

inline void assign(Mpf* to, const Mpf* from)
{
    mpf_set(to, from);
}

inline void multiply(Mpfr* to, const Mpfr* a, const Mpfr* b)
{
    mpfr_mul(to, a, b, MPFR_RNDN);
}

inline void multiply(Mpf* to, const Mpf* a, const Mpf* b)
{
    mpf_mul(to, a, b);
}

inline void add(Mpfr* to, const Mpfr* term)
{
    mpfr_add(to, to, term, MPFR_RNDN);
}

inline void add(Mpf* to, const Mpf* term)
{
    mpf_add(to, to, term);
}

inline void assign_magnitude(Mpfr* to, const Mpfr* from)
{
    mpfr_abs(to, from, MPFR_RNDN);
}

inline void assign_magnitude(Mpf* to, const Mpf* from)
{
    mpf_abs(to, from);
}

inline bool exceeds(const Mpfr* a, const Mpfr* b)
{
    return mpfr_greater_p(a, b) != 0;
}

inline bool exceeds(const Mpf* a, const Mpf* b)
{
    return mpf_cmp(a, b) > 0;
}

// ---- From one to the other ----
//
// These are shifts of a few words. mpfr_set_f and mpfr_get_f take five times as long, which would
// be a quarter of SDPA-GMP's time, and mpfr_get_f leaves out a word that an mpf_t can hold. Both
// cut off what does not fit, as GMP does.

// Shifts a number of `size` words up by less than 64 bits, and writes the result from word `first`
// on. The word that is shifted out at the top is written if `count` has room for it. A
// multiplication moves both halves of a word at once.
inline void shift_up(mp_limb_t* to, long first, long count, const mp_limb_t* from, long size,
                     int shift)
{
    __extension__ using Both = unsigned __int128;
    const mp_limb_t factor = mp_limb_t{1} << shift;
    const mp_limb_t* const end = to + count;
    for (; first < 0; first++)
        *to++ = 0;
    mp_limb_t carry = first > 0 ? static_cast<mp_limb_t>(Both{from[first - 1]} * factor >> 64) : 0;
    for (const mp_limb_t *at = from + first, *stop = from + size; at != stop; at++) {
        const Both product = Both{*at} * factor;
        *to++ = static_cast<mp_limb_t>(product) | carry;
        carry = static_cast<mp_limb_t>(product >> 64);
    }
    if (to != end) *to = carry;
}

// Makes `to` a number of `count` whole words, which it keeps at `words`. MPFR must be in its widest
// range, beyond which the number is NaN.
inline void convert(Mpfr* to, mp_limb_t* words, long count, const Mpf* from)
{
    const long size = std::abs(from->_mp_size);
    if (size == 0 || std::abs(from->_mp_exp) >= (mp_exp_t{1} << 56) - 1) {
        mpfr_custom_init_set(to, size == 0 ? MPFR_ZERO_KIND : MPFR_NAN_KIND, 0, 64 * count, words);
        return;
    }
    const int zeros = __builtin_clzll(from->_mp_d[size - 1]);
    shift_up(words, size - count, count, from->_mp_d, size, zeros);
    mpfr_custom_init_set(to, MPFR_REGULAR_KIND, 64 * from->_mp_exp - zeros, 64 * count, words);
    to->_mpfr_sign = from->_mp_size < 0 ? -1 : 1; // signs are random, and a branch would be slow
}

// Whether x is what `convert` makes of the original, given room for as many words. The first word
// usually settles it.
inline bool is_copy_of(const Mpfr* x, const Mpf* original, mp_limb_t* room)
{
    const long count = mpfr_get_prec(x) / 64;
    Mpfr again;
    convert(&again, room, 1, original);
    if (!mpfr_regular_p(x)) return mpfr_zero_p(&again);
    if (!mpfr_regular_p(&again) ||
        *room != static_cast<const mp_limb_t*>(mpfr_custom_get_significand(x))[count - 1])
        return false;
    convert(&again, room, count, original);
    return mpfr_equal_p(&again, x) != 0;
}

// For a finite number.
inline void assign(Mpf* to, const Mpfr* from)
{
    if (mpfr_zero_p(from)) return mpf_set_ui(to, 0);
    const auto* words = static_cast<const mp_limb_t*>(mpfr_custom_get_significand(from));
    const long count = (mpfr_get_prec(from) + 63) / 64;
    // The top word of the result has from 1 to 64 of the number's bits.
    const int shift = static_cast<int>(mpfr_get_exp(from) & 63);
    const long all = count + (shift > 0 ? 1 : 0);
    long first = std::max(all - to->_mp_prec - 1, 0L);
    // GMP's arithmetic is faster without zeros at the low end.
    while (first + 1 < count && words[first] == 0 && (first == 0 || words[first - 1] == 0))
        first++;
    const int size = static_cast<int>(all - first);
    shift_up(to->_mp_d, first, size, words, count, shift);
    to->_mp_size = mpfr_signbit(from) ? -size : size;
    to->_mp_exp = (mpfr_get_exp(from) + 63) >> 6;
}

} // namespace blis_mplapack

#endif
