// Decimal strings, by way of binary128, whose 113 bits round to a pair or to 32 digits with room to
// spare. The C library converts it, so that a program needs no library but libblis: glibc has
// libquadmath's conversions under the standard's names, and elsewhere binary128 is long double.
#include "casc_base.h"

#include <fenv.h>
#include <locale.h>

#if LDBL_MANT_DIG == 113
static qdouble_t read_quad(const char* text, char** end)
{
    return strtold(text, end);
}

static int write_quad(char* text, size_t size, qdouble_t x)
{
    return snprintf(text, size, "%.31Le", x);
}
#else
// glibc declares these only to compilers that have _Float128.
extern qdouble_t read_quad(const char* text, char** end) __asm__("strtof128");
extern int format_quad(char* text, size_t size, const char* format,
                       qdouble_t x) __asm__("strfromf128");

static int write_quad(char* text, size_t size, qdouble_t x)
{
    return format_quad(text, size, "%.31e", x);
}
#endif

// The C library's conversions follow the thread's locale and rounding mode.
typedef struct {
    locale_t callers, plain;
    fenv_t env;
} conventions_t;

static conventions_t use_c_conventions(void)
{
    conventions_t saved = {.plain = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    saved.callers = uselocale(saved.plain);
    fegetenv(&saved.env);
    fesetenv(FE_DFL_ENV);
    return saved;
}

static void restore(const conventions_t* saved)
{
    fesetenv(&saved->env);
    uselocale(saved->callers);
    if (saved->plain) freelocale(saved->plain);
}

err_t bli_dd_from_string(const char* text, ddouble_t* x)
{
    if (!text || !x) return BLIS_NULL_POINTER;
    const conventions_t saved = use_c_conventions();
    char* end = NULL;
    const qdouble_t value = read_quad(text, &end);
    const bool whole = end != text && end[strspn(end, " \t\n\v\f\r")] == '\0';
    restore(&saved);
    if (whole) *x = bli_dd_from_quad(value);
    return whole ? BLIS_SUCCESS : BLIS_FAILURE;
}

err_t bli_dd_to_string(ddouble_t x, char* text, size_t size)
{
    if (!text) return BLIS_NULL_POINTER;
    const conventions_t saved = use_c_conventions();
    const int length = write_quad(text, size, bli_dd_to_quad(x));
    restore(&saved);
    return length >= 0 && (size_t)length < size ? BLIS_SUCCESS : BLIS_FAILURE;
}

err_t bli_ddfprintm(FILE* file, const char* title, dim_t m, dim_t n, const ddouble_t* a, inc_t rsa,
                    inc_t csa)
{
    if (m < 0 || n < 0) return BLIS_NEGATIVE_DIMENSION;
    if (!file || (!a && m > 0 && n > 0)) return BLIS_NULL_POINTER;
    bool written = !title || fprintf(file, "%s\n", title) >= 0;
    for (dim_t i = 0; i < m; i++) {
        for (dim_t j = 0; j < n; j++) {
            char text[BLIS_DD_STRING_SIZE];
            bli_dd_to_string(a[i * rsa + j * csa], text, sizeof text);
            written &= fprintf(file, "%39s%c", text, j + 1 < n ? ' ' : '\n') >= 0;
        }
    }
    return written ? BLIS_SUCCESS : BLIS_FAILURE;
}

err_t bli_ddprintm(const char* title, dim_t m, dim_t n, const ddouble_t* a, inc_t rsa, inc_t csa)
{
    return bli_ddfprintm(stdout, title, m, n, a, rsa, csa);
}
