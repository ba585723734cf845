// Records that no arithmetic leaves: NumPy has filled their fields, or their file is damaged.
#include "core.h"

// MPFR could crash on these, or misread them. The messages name the fields of the dtype.
static const char* fault_of_float(const kind_t* kind, const char* at)
{
    const casc_float_t* x = (const casc_float_t*)at;
    const uint64_t* words = (const uint64_t*)(x + 1);
    const Py_ssize_t count = (kind->bits + 63) / 64;
    const int64_t limit = (int64_t)1 << 62;
    if (x->kind < 0 || x->kind > BLIS_CASC_FLOAT_NAN + BLIS_CASC_FLOAT_NEGATIVE)
        return "its kind is unknown";
    if (x->exp >= limit || x->exp <= -limit) return "its exp is out of range";
    if ((x->kind & ~BLIS_CASC_FLOAT_NEGATIVE) == BLIS_CASC_FLOAT_REGULAR) {
        if (!(words[count - 1] >> 63)) return "the top bit of its limbs is clear";
        const uint64_t beyond = ((uint64_t)1 << (64 * count - kind->bits)) - 1;
        return words[0] & beyond ? "it has bits beyond its precision" : NULL;
    }
    uint64_t any = (uint64_t)x->exp;
    for (Py_ssize_t i = 0; i < count; i++)
        any |= words[i];
    return any ? "it is zero, Inf or NaN, but has an exp or limbs" : NULL;
}

// A normalised limb is at most 2^-53 of the one before. Other packages' may be a few times that.
static const char* fault_of_sum(const kind_t* kind, const char* at)
{
    const double* limbs = (const double*)at;
    for (size_t i = 1; i < (size_t)kind->size / sizeof *limbs; i++)
        if (fabs(limbs[i]) > 0x1p-50 * fabs(limbs[i - 1])) return "its parts are not normalised";
    return NULL;
}

static const char* fault_of_binary128(const char* at)
{
    const uint64_t* words = (const uint64_t*)at;
    return words[0] && !words[1] ? "its bytes are those of a float64 or an integer" : NULL;
}

static const char* fault_of(const kind_t* real, const char* at)
{
    return is_float(real)              ? fault_of_float(real, at)
           : real->code == BLIS_CASC_Q ? fault_of_binary128(at)
                                       : fault_of_sum(real, at);
}

// `place` counts the elements that have passed.
static const char* search(const operand_t* x, int axis, const char* at, Py_ssize_t* place)
{
    const kind_t* real = x->kind->real;
    const Py_ssize_t length = x->axes ? x->shape[axis] : 1, stride = x->axes ? x->strides[axis] : 0;
    const char* fault = NULL;
    for (Py_ssize_t i = 0; i < length && !fault; i++, at += stride) {
        if (axis + 1 < x->axes) {
            fault = search(x, axis + 1, at, place);
            continue;
        }
        fault = fault_of(real, at);
        if (!fault && real != x->kind) fault = fault_of(real, at + real->size);
        *place += !fault;
    }
    return fault;
}

const char* first_fault(const operand_t* x, Py_ssize_t* place)
{
    *place = 0;
    return search(x, 0, x->data, place);
}
