#include "casc_scaling.h"
#include "casc_parallel.h"

// Rows are measured this many at a time.
enum { CHUNK = 256 };

// What a pass costs for an element, in FP64 multiply-adds.
static double pass_work(casc_matrix_t x)
{
    return 2 * x.type->load_cost * (1 + x.type->is_complex);
}

static casc_exp_t measure(casc_matrix_t column, casc_exp_t* exps)
{
    return column.type->measure(
        column.type,
        &(casc_measure_t){casc_down(column, 0, 0), casc_count_of(column), .exps = exps});
}

casc_exp_t casc_top_exponent(casc_matrix_t x)
{
    if (casc_lies_by_rows(&x) && x.n > 1) x = casc_transposed(x);
    casc_exp_t top = CASC_EXP_OF_ZERO;
    for (dim_t j = 0, first; j < x.n && x.m > 0; j++)
        top = casc_max(top, measure(casc_stored_column(x, j, &first), NULL));
    return top;
}

void casc_round_column(casc_matrix_t column, casc_exp_t shift, double* values)
{
    column.type->measure(
        column.type,
        &(casc_measure_t){casc_down(column, 0, 0), casc_count_of(column), shift, values, NULL});
}

void casc_column_of_exponents(casc_matrix_t column, casc_exp_t* exps)
{
    measure(column, exps);
    for (dim_t i = 0; column.type->is_complex && i < column.m; i++)
        exps[i] = exps[2 * i] > exps[2 * i + 1] ? exps[2 * i] : exps[2 * i + 1];
}

// Turns the exponents of zero, Inf and NaN into 0, and clears the margin. Returns whether all the
// numbers were finite.
static bool clear_sentinels(casc_exp_t* exps, dim_t count)
{
    bool finite = true;
    for (dim_t i = 0; i < count; i++) {
        finite &= exps[i] != CASC_EXP_OF_SPECIAL;
        if (exps[i] == CASC_EXP_OF_SPECIAL || exps[i] == CASC_EXP_OF_ZERO) exps[i] = 0;
    }
    memset(exps + count, 0, CASC_MARGIN * sizeof *exps);
    return finite;
}

typedef struct {
    casc_matrix_t x;
    const casc_exp_t* given;
    casc_exp_t* found;
    bool keeps_small;
} scan_t;

static void scan_rows(void* context, dim_t task, int worker)
{
    (void)worker;
    const scan_t* scan = context;
    const dim_t count = casc_min(CHUNK, scan->x.m - task * CHUNK);
    casc_exp_t *tops = scan->found + task * CHUNK, exps[2 * CHUNK + CASC_MARGIN];
    for (dim_t i = 0; i < count; i++)
        tops[i] = CASC_EXP_OF_ZERO;
    for (dim_t j = 0; j < scan->x.n; j++) {
        casc_column_of_exponents(casc_part(scan->x, task * CHUNK, count, j, 1), exps);
        for (dim_t i = 0; i < count; i++)
            tops[i] = exps[i] > tops[i] ? exps[i] : tops[i];
    }
}

bool casc_row_exponents(casc_matrix_t x, casc_exp_t* of_rows)
{
    casc_parallel(casc_workers_for(x.call, pass_work(x) * (double)x.m * (double)x.n),
                  casc_ceil_div(x.m, CHUNK), scan_rows, &(scan_t){x, NULL, of_rows, false});
    return clear_sentinels(of_rows, x.m);
}

static casc_exp_t column_exponent(const scan_t* scan, casc_matrix_t column)
{
    if (!scan->given && !scan->keeps_small) return measure(column, NULL);
    casc_exp_t exps[2 * CHUNK + CASC_MARGIN], top = CASC_EXP_OF_ZERO, bottom = CASC_EXP_OF_SPECIAL;
    for (dim_t row = 0; row < column.m; row += CHUNK) {
        const dim_t count = casc_min(CHUNK, column.m - row);
        casc_column_of_exponents(casc_rows(column, row, count), exps);
        for (dim_t i = 0; i < count; i++) {
            if (exps[i] == CASC_EXP_OF_SPECIAL) return exps[i];
            if (exps[i] == CASC_EXP_OF_ZERO) continue;
            const casc_exp_t exp = exps[i] - (scan->given ? scan->given[row + i] : 0);
            top = casc_max(top, exp);
            bottom = casc_min(bottom, exp);
        }
    }
    if (!scan->keeps_small || top == CASC_EXP_OF_ZERO) return top;
    return casc_max(casc_min(top, casc_exp_sum(bottom, 600)), casc_exp_sum(top, -800));
}

static void scan_columns(void* context, dim_t first, dim_t end)
{
    const scan_t* scan = context;
    for (dim_t j = first; j < end; j++)
        scan->found[j] = column_exponent(scan, casc_columns(scan->x, j, 1));
}

static bool scan_all_columns(scan_t scan)
{
    memset(scan.found, 0, (size_t)scan.x.n * sizeof *scan.found);
    casc_for_columns(scan.x, pass_work(scan.x), scan_columns, &scan);
    return clear_sentinels(scan.found, scan.x.n);
}

bool casc_column_exponents(casc_matrix_t x, const casc_exp_t* of_rows, casc_exp_t* of_columns)
{
    return scan_all_columns((scan_t){x, of_rows, of_columns, false});
}

bool casc_right_side_exponents(casc_matrix_t x, const casc_exp_t* of_rows, casc_exp_t* of_columns)
{
    return scan_all_columns((scan_t){x, of_rows, of_columns, true});
}

typedef struct {
    casc_matrix_t to, from;
    casc_exps_t exps;
    int sign;
    bool drops_tiny;
} copy_t;

static void copy_columns(void* context, dim_t first, dim_t end)
{
    const copy_t* c = context;
    const casc_exps_t* e = &c->exps;
    for (dim_t j = first, top; j < end; j++) {
        const casc_matrix_t from = casc_stored_column(c->from, j, &top),
                            to = casc_part(c->to, top, from.m, j, 1);
        casc_rescale(to.type,
                     &(casc_rescale_t){casc_down(to, 0, 0), casc_down(from, 0, 0), from.type,
                                       casc_count_of(to), e->of_rows ? e->of_rows + top : NULL,
                                       casc_exp_sum(e->all, e->of_columns ? e->of_columns[j] : 0),
                                       c->sign, from.conj, c->drops_tiny});
    }
}

static void copy(copy_t c)
{
    if (c.to.m == 0 || c.to.n == 0) return;
    if (c.to.type->is_complex && !c.from.type->is_complex) {
        casc_set_zero(casc_parts(c.to, 1));
        c.to = casc_parts(c.to, 0);
    }
    if (c.from.uplo != BLIS_DENSE && c.to.at != c.from.at) {
        const bool lower = c.from.uplo == BLIS_LOWER;
        casc_set_zero(
            casc_triangle(casc_from(c.to, !lower, lower), casc_other_triangle(c.from.uplo)));
    }
    casc_for_columns(c.to, 2 * pass_work(c.to), copy_columns, &c);
}

void casc_scale_up(casc_matrix_t to, casc_matrix_t from, casc_exps_t exps)
{
    copy((copy_t){to, from, exps, 1, false});
}

void casc_scale_down(casc_matrix_t to, casc_matrix_t from, casc_exps_t exps)
{
    copy((copy_t){to, from, exps, -1, false});
}

void casc_copy(casc_matrix_t to, casc_matrix_t from)
{
    copy((copy_t){to, from, {.all = 0}, 1, false});
}

void casc_copy_unit_vectors(casc_matrix_t to, casc_matrix_t from)
{
    copy((copy_t){to, from, {.all = 0}, 1, true});
}

void casc_mirror_lower(casc_matrix_t x)
{
    for (dim_t j = 0; j + 1 < x.n; j++)
        casc_copy(casc_below(casc_transposed(x), j + 1, j),
                  casc_conjugated(casc_below(x, j + 1, j), true));
    if (x.type->is_complex) casc_set_zero(casc_parts(casc_diagonal(x), 1));
}

casc_exp_t casc_top_of_hermitian(casc_matrix_t x)
{
    return casc_max(casc_top_exponent(casc_parts(casc_diagonal(x), 0)),
                    casc_top_exponent(casc_triangle(casc_from(x, 1, 0), BLIS_LOWER)));
}
