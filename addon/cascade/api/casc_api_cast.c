// The conversion of a matrix from one type to another.
#include "casc_check.h"
#include "casc_exact.h"
#include "casc_scaling.h"

// The inner loop follows the output's storage.
static void cast(casc_matrix_t to, casc_matrix_t from)
{
    if (casc_lies_by_rows(&to)) {
        to = casc_transposed(to);
        from = casc_transposed(from);
    }
    if (to.type->floats || from.type->floats) {
        casc_copy(to, from);
        return;
    }
    const casc_format_t in = casc_format_of(from.type), out = casc_format_of(to.type);
    for (dim_t j = 0; j < to.n; j++) {
        for (dim_t i = 0; i < to.m; i++) {
            if (from.type == to.type)
                memmove(casc_at(to, i, j), casc_at(from, i, j), (size_t)to.type->size);
            for (int part = 0; from.type != to.type && part <= to.type->is_complex; part++)
                casc_convert_element(&in, casc_at(casc_parts(from, part), i, j), &out,
                                     casc_at(casc_parts(to, part), i, j));
            if (from.conj) casc_negate_element(&out, casc_at(casc_parts(to, 1), i, j));
        }
    }
}

err_t bli_casc_castm(const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    const casc_arg_t output = casc_check_view(&request, b, &casc_names_b),
                     input = casc_check_mixed(&request, a, &casc_names_a, output.type, true);
    const casc_matrix_t to = casc_check_result(&request, output, 0),
                        from = casc_check_matrix(&request, input, to.m, to.n, CASC_READ);
    if (casc_request_start_on(&request, to)) cast(to, from);
    return casc_request_finish(&request);
}
