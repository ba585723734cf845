// The public conversions of one number, and its text. They work in integers, for the reason that
// casc_fpenv.h gives.
#include "casc_bodies.h"
#include "casc_fpenv.h"
#include "casc_read.h"
#include "casc_write.h"

static casc_format_t format_of(casc_dt_t type)
{
    return casc_format_of(casc_type_of(type));
}

// Returns `out`.
static void* convert(casc_dt_t from_type, const void* in, casc_dt_t to_type, void* out)
{
    const casc_format_t from = format_of(from_type), to = format_of(to_type);
    casc_convert_element(&from, in, &to, out);
    return out;
}

#define CASC_CONVERTED(from_type, x, to_type, type)                                                \
    (*(type*)convert(from_type, &(x), to_type, &(type){0}))

static err_t status(bool succeeded)
{
    return succeeded ? BLIS_SUCCESS : BLIS_FAILURE;
}

static err_t from_string(casc_dt_t type, const char* text, void* x)
{
    if (!text || !x) return BLIS_NULL_POINTER;
    const casc_format_t format = format_of(type);
    return status(casc_read(text, &format, x));
}

static err_t to_string(casc_dt_t type, int digits, bool exact, const void* x, char* text,
                       size_t size)
{
    if (!text) return BLIS_NULL_POINTER;
    const casc_format_t format = format_of(type);
    return status(exact ? casc_write_exact(&format, x, text, size)
                        : casc_write_rounded(&format, x, digits, text, size));
}

static err_t print(casc_mat_t a, int digits, bool exact, FILE* file, const char* title)
{
    if (a.m < 0 || a.n < 0) return BLIS_NEGATIVE_DIMENSION;
    if (!file || (!a.at && a.m > 0 && a.n > 0)) return BLIS_NULL_POINTER;
    const casc_format_t format = format_of(a.type);
    const int column = digits + snprintf(NULL, 0, "-.e+%d", casc_max_decimal_exponent(&format));
    bool written = !title || fprintf(file, "%s\n", title) >= 0;
    for (dim_t i = 0; i < a.m; i++) {
        for (dim_t j = 0; j < a.n; j++) {
            char text[BLIS_QD_EXACT_STRING_SIZE]; // no type needs more
            const dim_t offset = (i * a.rs + j * a.cs) * casc_format_bytes(&format);
            to_string(a.type, digits, exact, (const char*)a.at + offset, text, sizeof text);
            written &= fprintf(file, "%*s%c", column, text, j + 1 < a.n ? ' ' : '\n') >= 0;
        }
    }
    return status(written);
}

#include "casc_helper_types.h"

// Rounding lo may have made a tie, which a normalised pair breaks to even. Where that would be Inf,
// lo gives up its last bit instead. Volatile keeps the arithmetic between the two changes of
// environment.
static ddouble_t break_tie(ddouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    volatile ddouble_t out = x;
    const double sum = out.hi + out.lo;
    if (isfinite(out.hi) && sum != out.hi) {
        out.lo = isfinite(sum) ? -out.lo : nextafter(out.lo, 0);
        if (isfinite(sum)) out.hi = sum;
    }
    casc_fpenv_leave(env);
    return out;
}

ddouble_t bli_dd_from_quad(qdouble_t x)
{
    return break_tie(bli_dd_from_q(x));
}

qdouble_t bli_dd_to_quad(ddouble_t x)
{
    return bli_q_from_dd(x);
}
