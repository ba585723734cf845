// The order of the entries of two real vectors.
#include "casc_check.h"
#include "casc_columns.h"

// The type's operation fills whole registers, which the caller has no room for at the end.
static void compare(double* signs, casc_matrix_t x, casc_matrix_t y)
{
    const dim_t rest = x.m % CASC_MARGIN, whole = x.m - rest;
    double last[2 * CASC_MARGIN];
    if (whole) casc_compare(signs, casc_rows(x, 0, whole), casc_rows(y, 0, whole), false);
    if (rest) casc_compare(last, casc_rows(x, whole, rest), casc_rows(y, whole, rest), false);
    for (dim_t i = 0; i < rest; i++)
        signs[whole + i] = last[i];
}

err_t bli_casc_compare(const casc_mat_t* x, const casc_mat_t* y, double* signs,
                       const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    const casc_arg_t first = casc_check_extended(&request, x, &casc_names_x),
                     second = casc_check_input(&request, y, &casc_names_y, first.type);
    const dim_t n = first.x->m;
    casc_check_dim(&request, "n", n);
    casc_check_trans(&request, first);
    if (first.type->is_complex) casc_reject(&request, BLIS_INVALID_DATATYPE, "x", "must be real");
    if (n > 0 && !signs) casc_reject(&request, BLIS_NULL_POINTER, "signs", "is null");
    const casc_matrix_t left = casc_check_matrix(&request, first, n, 1, CASC_READ),
                        right = casc_check_matrix(&request, second, n, 1, CASC_READ);
    if (request.error == BLIS_SUCCESS) {
        casc_request_start(&request, (casc_shape_t){n, 1, 1, n});
        if (signs) compare(signs, left, right);
    }
    return casc_request_finish(&request);
}
