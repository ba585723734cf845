// Whether no product or quotient of a matrix's elements comes near the ends of the range.
#include "core.h"

#define OF_ZERO INT64_MIN
#define OF_SPECIAL INT64_MAX

// These two give floor(log2 |x|) of a real element. For a subnormal one, it is only an upper bound.

static int64_t exponent_of_float(const char* at)
{
    const casc_float_t* x = (const casc_float_t*)at;
    const int64_t kind = x->kind & ~BLIS_CASC_FLOAT_NEGATIVE;
    return kind == BLIS_CASC_FLOAT_REGULAR ? x->exp - 1
           : kind == BLIS_CASC_FLOAT_ZERO  ? OF_ZERO
                                           : OF_SPECIAL;
}

static int64_t exponent_of_binary128(const char* at)
{
    const uint64_t* words = (const uint64_t*)at;
    const int64_t field = (int64_t)(words[1] >> 48 & 0x7FFF);
    return field == 0x7FFF ? OF_SPECIAL : words[0] | words[1] << 1 ? field - 16383 : OF_ZERO;
}

// A float is held to a far shorter range than it has, since the rescaling that follows a refusal
// also helps pivoting on a graded matrix.
static bool is_moderate_by_exponent(const kind_t* kind, const char* at)
{
    const int64_t reach = is_float(kind) ? 256 + kind->bits : 4096;
    int64_t top = OF_ZERO;
    for (const char* part = at; part < at + kind->size; part += kind->real->size) {
        const int64_t own = is_float(kind) ? exponent_of_float(part) : exponent_of_binary128(part);
        top = Py_MAX(top, own);
    }
    return top == OF_ZERO || (top > -reach && top < reach);
}

static bool is_moderate_sum(const kind_t* kind, const char* at)
{
    double size = 0;
    for (size_t i = 0; i < (size_t)kind->size / sizeof size; i++)
        size += fabs(((const double*)at)[i]);
    return size < 0x1p256 && (size > 0x1p-256 || size == 0);
}

static bool is_moderate(const operand_t* x, const char* matrix)
{
    for (Py_ssize_t i = 0; i < x->shape[1]; i++) {
        for (Py_ssize_t j = 0; j < x->shape[2]; j++) {
            const char* at = matrix + i * x->strides[1] + j * x->strides[2];
            if (!(is_sum(x->kind) ? is_moderate_sum(x->kind, at)
                                  : is_moderate_by_exponent(x->kind, at)))
                return false;
        }
    }
    return true;
}

PyObject* are_moderate(const operand_t* x)
{
    char* truths = NULL;
    PyObject* result = new_array(context.ndarray, context.truths, 1, x->shape, &truths);
    for (Py_ssize_t i = 0; result && i < x->shape[0]; i++)
        truths[i] = (char)is_moderate(x, x->data + i * x->strides[0]);
    return result;
}
