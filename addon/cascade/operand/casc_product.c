// Scalars, and views of C.
#include "casc_product.h"

// The high word of 1 in binary128.
#define QUAD_ONE ((uint64_t)0x3fff << 48)

// Whether the words of an element hold 0 (or 1, if `one` is set). A pair whose sum merely rounds
// to 1 does not count.
static bool holds(const double word[2], casc_type_t type, bool one)
{
    if (type != CASC_FP128) return one ? word[0] == 1 && word[1] == 0 : word[0] + word[1] == 0;
    uint64_t bits[2];
    memcpy(bits, word, sizeof bits);
    return bits[0] == 0 && (one ? bits[1] == QUAD_ONE : bits[1] << 1 == 0);
}

casc_scalar_t casc_scalar(const void* value, casc_type_t type, bool is_complex)
{
    casc_scalar_t s = {.is_real = true};
    memcpy(s.real, value, sizeof s.real);
    if (is_complex) {
        memcpy(s.imag, (const char*)value + sizeof s.real, sizeof s.imag);
        s.is_real = holds(s.imag, type, false);
    }
    s.is_zero = s.is_real && holds(s.real, type, false);
    s.is_one = s.is_real && holds(s.real, type, true);
    return s;
}

casc_scalar_t casc_scalar_one(casc_type_t type)
{
    static const uint64_t quad[2] = {0, QUAD_ONE};
    static const ddouble_t pair = {1, 0};
    return casc_scalar(type == CASC_FP128 ? (const void*)quad : (const void*)&pair, type, false);
}

casc_output_t casc_output_at(casc_output_t c, dim_t i, dim_t j)
{
    c.base += i * c.rs + j * c.cs;
    c.mark_offset += i * c.mark_rs + j * c.mark_cs;
    c.diagonal += j - i;
    return c;
}

casc_output_t casc_output_transposed(casc_output_t c)
{
    casc_output_t t = c;
    t.rs = c.cs;
    t.cs = c.rs;
    t.mark_rs = c.mark_cs;
    t.mark_cs = c.mark_rs;
    t.diagonal = -c.diagonal;
    if (c.uplo != BLIS_DENSE) t.uplo = c.uplo == BLIS_LOWER ? BLIS_UPPER : BLIS_LOWER;
    return t;
}
