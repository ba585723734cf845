// Floats of any precision, as types of the calls on views. The library knows their layout, and a
// supplier such as blis-mpfr gives it their arithmetic (docs/mpfr.md).
#ifndef CASC_FLOATS_H
#define CASC_FLOATS_H

enum { BLIS_CASC_FLOAT_MIN_BITS = 64, BLIS_CASC_FLOAT_MAX_BITS = 1 << 16 };

// The type is known to the calls once its arithmetic has been supplied, if the bits are in range.
BLIS_INLINE casc_dt_t bli_casc_float_type(dim_t bits, bool is_complex)
{
    const bool fits = bits > 0 && bits <= BLIS_CASC_FLOAT_MAX_BITS;
    return (casc_dt_t)(BLIS_CASC_FLOATS + (fits ? 2 * bits + is_complex : 0));
}

// A real element is this header, followed by the 64-bit words of a fraction. A regular one is
// 0.fraction * 2^exp with a sign. The words begin with the lowest; the top bit of the last is set,
// and the bits beyond the precision are clear. In other elements all but the kind is zero. A
// complex element is two real ones.
typedef struct {
    int64_t kind; // one of the first four below, plus the last if it is negative
    int64_t exp;  // below 2^62 in magnitude
} casc_float_t;

enum {
    BLIS_CASC_FLOAT_ZERO = 0,
    BLIS_CASC_FLOAT_REGULAR = 2,
    BLIS_CASC_FLOAT_INF = 4,
    BLIS_CASC_FLOAT_NAN = 6,
    BLIS_CASC_FLOAT_NEGATIVE = 1
};

// The bytes of a real element.
BLIS_INLINE size_t bli_casc_float_size(dim_t bits)
{
    return sizeof(casc_float_t) + (size_t)(bits + 63) / 64 * sizeof(uint64_t);
}

// Elements, `stride` bytes apart.
typedef struct {
    char* at;
    inc_t stride;
} casc_strided_t;

struct casc_floats;
typedef void casc_float_map_fn(struct casc_floats* self, casc_elementwise_t operation, dim_t count,
                               const casc_strided_t lines[3]);

// The library makes a copy of this for each precision, in which it sets `bits`, and the
// arithmetic's element_size and constants. It does not call the arithmetic's `read` or `divide`.
typedef struct casc_floats {
    casc_arithmetic_t arithmetic; // first, so that a pointer to it leads here
    size_t size;                  // of this struct
    int64_t bits;
    // c := a op b for `count` elements, each rounded once, for the operations from BLIS_CASC_ADD to
    // BLIS_CASC_SQRT and from BLIS_CASC_EXP on. The lines are a, b and c, which may be either of
    // the others. An operation of one number gets it as both a and b.
    casc_float_map_fn* map;
    casc_float_map_fn* map_complex; // for the functions of complex numbers
} casc_floats_t;

// The first supplier stays for the life of the process, and so must its code.
BLIS_EXPORT_ADDON err_t bli_casc_supply_floats(const casc_floats_t* floats);

#endif
