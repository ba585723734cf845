// The public calls for text.
#include "casc_read.h"
#include "casc_write.h"

enum { DD_DIGITS = 32, DD_COLUMN = 39 };

static err_t status(bool succeeded)
{
    return succeeded ? BLIS_SUCCESS : BLIS_FAILURE;
}

err_t bli_dd_from_string(const char* text, ddouble_t* x)
{
    if (!text || !x) return BLIS_NULL_POINTER;
    return status(casc_read(text, &casc_format_dd, x));
}

err_t bli_dd_to_string(ddouble_t x, char* text, size_t size)
{
    if (!text) return BLIS_NULL_POINTER;
    return status(casc_write_rounded(&casc_format_dd, &x, DD_DIGITS, text, size));
}

err_t bli_dd_to_exact_string(ddouble_t x, char* text, size_t size)
{
    if (!text) return BLIS_NULL_POINTER;
    return status(casc_write_exact(&casc_format_dd, &x, text, size));
}

typedef err_t writer_fn(ddouble_t x, char* text, size_t size);

static err_t print_matrix(writer_fn* writer, FILE* file, const char* title, dim_t m, dim_t n,
                          const ddouble_t* a, inc_t rsa, inc_t csa)
{
    if (m < 0 || n < 0) return BLIS_NEGATIVE_DIMENSION;
    if (!file || (!a && m > 0 && n > 0)) return BLIS_NULL_POINTER;
    bool written = !title || fprintf(file, "%s\n", title) >= 0;
    for (dim_t i = 0; i < m; i++) {
        for (dim_t j = 0; j < n; j++) {
            char text[BLIS_DD_EXACT_STRING_SIZE];
            writer(a[i * rsa + j * csa], text, sizeof text);
            written &= fprintf(file, "%*s%c", DD_COLUMN, text, j + 1 < n ? ' ' : '\n') >= 0;
        }
    }
    return status(written);
}

err_t bli_ddfprintm(FILE* file, const char* title, dim_t m, dim_t n, const ddouble_t* a, inc_t rsa,
                    inc_t csa)
{
    return print_matrix(bli_dd_to_string, file, title, m, n, a, rsa, csa);
}

err_t bli_ddprintm(const char* title, dim_t m, dim_t n, const ddouble_t* a, inc_t rsa, inc_t csa)
{
    return bli_ddfprintm(stdout, title, m, n, a, rsa, csa);
}

err_t bli_ddfprintm_exact(FILE* file, const char* title, dim_t m, dim_t n, const ddouble_t* a,
                          inc_t rsa, inc_t csa)
{
    return print_matrix(bli_dd_to_exact_string, file, title, m, n, a, rsa, csa);
}
