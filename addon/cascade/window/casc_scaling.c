#include "casc_scaling.h"
#include "casc_parallel.h"

// Rows are measured this many at a time.
enum { CHUNK = 256 };

// What a pass costs for an element, in FP64 multiply-adds.
static double pass_work(casc_window_t x)
{
    return 2 * x.type->load_cost * (1 + x.is_complex);
}

static double measure(casc_window_t column, double* exps)
{
    return casc_kernels_for(column)->measure(
        &(casc_measure_t){casc_line_of(column), casc_count_of(column), .exps = exps});
}

double casc_top_exponent(casc_window_t x)
{
    if (labs(x.cs) < labs(x.rs) && x.n > 1) x = casc_transposed(x);
    double top = CASC_EXP_OF_ZERO;
    for (dim_t j = 0, first; j < x.n && x.m > 0; j++)
        top = fmax(top, measure(casc_stored_column(x, j, &first), NULL));
    return top;
}

void casc_round_column(casc_window_t column, double shift, double* values)
{
    casc_kernels_for(column)->measure(
        &(casc_measure_t){casc_line_of(column), casc_count_of(column), shift, values, NULL});
}

void casc_column_of_exponents(casc_window_t column, double* exps)
{
    measure(column, exps);
    for (dim_t i = 0; column.is_complex && i < column.m; i++)
        exps[i] = exps[2 * i] > exps[2 * i + 1] ? exps[2 * i] : exps[2 * i + 1];
}

// Returns whether all are those of finite numbers.
static bool settle(double* exps, dim_t count)
{
    bool finite = true;
    for (dim_t i = 0; i < count; i++) {
        finite &= exps[i] < CASC_EXP_OF_SPECIAL / 2;
        if (fabs(exps[i]) >= CASC_EXP_OF_SPECIAL / 2) exps[i] = 0;
    }
    memset(exps + count, 0, CASC_MARGIN * sizeof *exps);
    return finite;
}

typedef struct {
    casc_window_t x;
    const double* given;
    double* found;
    bool keeps_small;
} scan_t;

static void scan_rows(void* context, dim_t task, int worker)
{
    (void)worker;
    const scan_t* scan = context;
    const dim_t count = casc_min(CHUNK, scan->x.m - task * CHUNK);
    double *tops = scan->found + task * CHUNK, exps[2 * CHUNK + CASC_MARGIN];
    for (dim_t i = 0; i < count; i++)
        tops[i] = CASC_EXP_OF_ZERO;
    for (dim_t j = 0; j < scan->x.n; j++) {
        casc_column_of_exponents(casc_part(scan->x, task * CHUNK, count, j, 1), exps);
        for (dim_t i = 0; i < count; i++)
            tops[i] = exps[i] > tops[i] ? exps[i] : tops[i];
    }
}

bool casc_row_exponents(casc_window_t x, double* of_rows)
{
    casc_parallel(casc_workers_for(x.call, pass_work(x) * (double)x.m * (double)x.n),
                  casc_ceil_div(x.m, CHUNK), scan_rows, &(scan_t){x, NULL, of_rows, false});
    return settle(of_rows, x.m);
}

static double column_exponent(const scan_t* scan, casc_window_t column)
{
    if (!scan->given && !scan->keeps_small) return measure(column, NULL);
    double exps[2 * CHUNK + CASC_MARGIN], top = CASC_EXP_OF_ZERO, bottom = CASC_EXP_OF_SPECIAL;
    for (dim_t row = 0; row < column.m; row += CHUNK) {
        const dim_t count = casc_min(CHUNK, column.m - row);
        casc_column_of_exponents(casc_rows(column, row, count), exps);
        for (dim_t i = 0; i < count; i++) {
            const double exp = exps[i] - (scan->given ? scan->given[row + i] : 0);
            if (exp > top) top = exp;
            if (scan->keeps_small && exps[i] != CASC_EXP_OF_ZERO && exp < bottom) bottom = exp;
        }
    }
    return fmax(fmin(top, bottom + 600), top - 800);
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
    return settle(scan.found, scan.x.n);
}

bool casc_column_exponents(casc_window_t x, const double* of_rows, double* of_columns)
{
    return scan_all_columns((scan_t){x, of_rows, of_columns, false});
}

bool casc_right_side_exponents(casc_window_t x, const double* of_rows, double* of_columns)
{
    return scan_all_columns((scan_t){x, of_rows, of_columns, true});
}

typedef struct {
    casc_window_t to, from;
    casc_exps_t exps;
    double sign;
    bool drops_tiny;
} copy_t;

static void copy_columns(void* context, dim_t first, dim_t end)
{
    const copy_t* c = context;
    const casc_exps_t* e = &c->exps;
    for (dim_t j = first, top; j < end; j++) {
        const casc_window_t from = casc_stored_column(c->from, j, &top),
                            to = casc_part(c->to, top, from.m, j, 1);
        casc_kernels_for(to)->rescale(&(casc_rescale_t){
            casc_line_of(to), casc_line_of(from), from.type, casc_count_of(to),
            e->of_rows ? e->of_rows + top : NULL, e->all + (e->of_columns ? e->of_columns[j] : 0),
            c->sign, from.conj, c->drops_tiny});
    }
}

static void copy(copy_t c)
{
    if (c.to.m == 0 || c.to.n == 0) return;
    if (c.to.is_complex && !c.from.is_complex) {
        casc_set_zero(casc_parts(c.to, 1));
        c.to = casc_parts(c.to, 0);
    }
    if (c.from.uplo != BLIS_DENSE && c.to.at != c.from.at) {
        const bool lower = c.from.uplo == BLIS_LOWER;
        casc_set_zero(
            casc_triangle(casc_from(c.to, !lower, lower), lower ? BLIS_UPPER : BLIS_LOWER));
    }
    casc_for_columns(c.to, 2 * pass_work(c.to), copy_columns, &c);
}

void casc_scale_up(casc_window_t to, casc_window_t from, casc_exps_t exps)
{
    copy((copy_t){to, from, exps, 1, false});
}

void casc_scale_down(casc_window_t to, casc_window_t from, casc_exps_t exps)
{
    copy((copy_t){to, from, exps, -1, false});
}

void casc_copy(casc_window_t to, casc_window_t from)
{
    copy((copy_t){to, from, {.all = 0}, 1, false});
}

void casc_copy_unit_vectors(casc_window_t to, casc_window_t from)
{
    copy((copy_t){to, from, {.all = 0}, 1, true});
}
