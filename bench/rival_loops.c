#include "rivals.h"
#include "rival_arithmetic.h"

void rival_plain_loop(rival_args_t x)
{
    const ddouble_t *a = x.a, *b = x.b;
    ddouble_t* c = x.c;
    for (dim_t j = 0; j < x.n; j++) {
        for (dim_t i = 0; i < x.m; i++) {
            ddouble_t sum = c[i + j * x.m];
            for (dim_t p = 0; p < x.k; p++)
                sum = plus(sum, times(a[i + p * x.m], b[p + j * x.k]));
            c[i + j * x.m] = sum;
        }
    }
}

enum { ROWS = 128, STEPS = 128 };

typedef struct {
    double hi[ROWS], lo[ROWS];
} planes_t;

static void to_planes(planes_t* to, const ddouble_t* from, dim_t rows)
{
    for (dim_t i = 0; i < ROWS; i++) {
        to->hi[i] = i < rows ? from[i].hi : 0;
        to->lo[i] = i < rows ? from[i].lo : 0;
    }
}

static void add_multiple(planes_t* restrict c, const planes_t* restrict a, ddouble_t b, dim_t rows)
{
    for (dim_t i = 0; i < rows; i++) {
        const ddouble_t sum =
            plus((ddouble_t){c->hi[i], c->lo[i]}, times((ddouble_t){a->hi[i], a->lo[i]}, b));
        c->hi[i] = sum.hi;
        c->lo[i] = sum.lo;
    }
}

void rival_vector_loop(rival_args_t x)
{
    static planes_t block[STEPS], column;
    const ddouble_t *a = x.a, *b = x.b;
    for (dim_t p0 = 0; p0 < x.k; p0 += STEPS) {
        for (dim_t i0 = 0; i0 < x.m; i0 += ROWS) {
            const dim_t rows = bli_min(ROWS, x.m - i0), steps = bli_min(STEPS, x.k - p0);
            for (dim_t p = 0; p < steps; p++)
                to_planes(&block[p], a + i0 + (p0 + p) * x.m, rows);
            for (dim_t j = 0; j < x.n; j++) {
                ddouble_t* c = (ddouble_t*)x.c + i0 + j * x.m;
                to_planes(&column, c, rows);
                for (dim_t p = 0; p < steps; p++)
                    add_multiple(&column, &block[p], b[p0 + p + j * x.k], rows);
                for (dim_t i = 0; i < rows; i++)
                    c[i] = (ddouble_t){column.hi[i], column.lo[i]};
            }
        }
    }
}

void rival_quad_loop(rival_args_t x)
{
    const qdouble_t *a = x.a, *b = x.b;
    qdouble_t* c = x.c;
    for (dim_t j = 0; j < x.n; j++)
        for (dim_t p = 0; p < x.k; p++)
            for (dim_t i = 0; i < x.m; i++)
                c[i + j * x.m] += a[i + p * x.m] * b[p + j * x.k];
}
