// A caller's alpha or beta. This is inline, and knows the fixed types, because the table's
// operations would cost more than a tiny product.
#ifndef CASC_READ_SCALAR_H
#define CASC_READ_SCALAR_H

#include "casc_scalar.h"

// Whether three or four parts add up to zero.
bool casc_parts_cancel(const double* word, int count);

// Reads a scalar of any precision, which is not copied.
casc_scalar_t casc_read_long_scalar(const char* value, const casc_type_t* type);

// Copies one real number. Returns whether its value is zero, even if its parts only cancel.
static inline bool casc_copy_number(double* to, const char* from, const casc_type_t* type)
{
    memcpy(to, from, sizeof *to);
    if (type->words == 1) return to[0] == 0;
    memcpy(to + 1, from + 8, sizeof *to);
    if (type->words > 2) {
        memcpy(to + 2, from + 16, (size_t)(type->words - 2) * sizeof *to);
        return casc_parts_cancel(to, type->words);
    }
    if (type->encoding == CASC_PARTS) return to[0] + to[1] == 0;
    uint64_t bits[2];
    memcpy(bits, from, sizeof bits);
    return (bits[0] | bits[1] << 1) == 0;
}

// Reads a scalar of any type. One of a fixed type is copied to `room`. If its parts merely add up
// to 1, it does not count as one.
static inline casc_scalar_t casc_read_scalar(double room[2 * CASC_MAX_LIMBS], const char* value,
                                             const casc_type_t* type)
{
    if (type->arithmetic) return casc_read_long_scalar(value, type);
    const bool is_zero = casc_copy_number(room, value, type),
               is_real = !type->is_complex ||
                         casc_copy_number(room + type->words, value + casc_part_size(type), type);
    bool is_one = is_real;
    for (int w = 0; w < type->words; w++)
        is_one &= room[w] == ((const double*)type->one)[w];
    if (type->encoding != CASC_PARTS) is_one &= !signbit(*room);
    return (casc_scalar_t){(const char*)room, is_real && is_zero, is_one, is_real, false};
}

#endif
