// The public calls for text.
#include "casc_read.h"
#include "casc_write.h"

// How a type is written: to so many digits, or exactly.
typedef struct {
    casc_dt_t type;
    int digits;
    bool exact;
} style_t;

static err_t status(bool succeeded)
{
    return succeeded ? BLIS_SUCCESS : BLIS_FAILURE;
}

static err_t from_string(casc_dt_t type, const char* text, void* x)
{
    if (!text || !x) return BLIS_NULL_POINTER;
    const casc_format_t format = casc_format_of(type);
    return status(casc_read(text, &format, x));
}

static err_t to_string(style_t style, const void* x, char* text, size_t size)
{
    if (!text) return BLIS_NULL_POINTER;
    const casc_format_t format = casc_format_of(style.type);
    return status(style.exact ? casc_write_exact(&format, x, text, size)
                              : casc_write_rounded(&format, x, style.digits, text, size));
}

static err_t print_matrix(style_t style, FILE* file, const char* title, casc_mat_t a)
{
    if (a.m < 0 || a.n < 0) return BLIS_NEGATIVE_DIMENSION;
    if (!file || (!a.at && a.m > 0 && a.n > 0)) return BLIS_NULL_POINTER;
    const casc_format_t format = casc_format_of(style.type);
    const int column =
        style.digits + snprintf(NULL, 0, "-.e+%d", casc_max_decimal_exponent(&format));
    bool written = !title || fprintf(file, "%s\n", title) >= 0;
    for (dim_t i = 0; i < a.m; i++) {
        for (dim_t j = 0; j < a.n; j++) {
            char text[BLIS_QD_EXACT_STRING_SIZE]; // no type needs more
            const dim_t offset = (i * a.rs + j * a.cs) * casc_format_bytes(&format);
            to_string(style, (const char*)a.at + offset, text, sizeof text);
            written &= fprintf(file, "%*s%c", column, text, j + 1 < a.n ? ' ' : '\n') >= 0;
        }
    }
    return status(written);
}

#define CASC_BODIES "casc_text_bodies.h"
#include "casc_helper_types.h"
