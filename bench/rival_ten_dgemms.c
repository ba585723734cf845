#include "rivals.h"
#include "rival_arithmetic.h"
#include "matrix.h"

enum { KC = 256 };

// A panel's lines, `depth` long, as planes of the same layout. Plane s < 4 is split s; for B,
// planes 4, 5 and 6 are the sums of the splits from 2, 1 and 0 on.
typedef struct {
    const ddouble_t* from;
    dim_t lines, depth, line_stride, step_stride;
    double *planes, *scales;
    bool is_b;
} panel_t;

static void find_scales(const panel_t* x)
{
    memset(x->scales, 0, (size_t)x->lines * sizeof(double));
    const dim_t outer = x->is_b ? x->lines : x->depth, inner = x->is_b ? x->depth : x->lines;
    for (dim_t o = 0; o < outer; o++) {
        for (dim_t i = 0; i < inner; i++) {
            const dim_t l = x->is_b ? o : i;
            const double size =
                fabs(x->from[l * x->line_stride + (x->is_b ? i : o) * x->step_stride].hi);
            x->scales[l] = size > x->scales[l] ? size : x->scales[l];
        }
    }
    for (dim_t l = 0; l < x->lines; l++)
        x->scales[l] = x->scales[l] == 0 ? 1 : ldexp(2, ilogb(x->scales[l]));
}

static inline void split(ddouble_t value, double scale, double* to, dim_t plane, bool is_b)
{
    static const double rounders[3] = {0x1.8p30, 0x1.8p8, 0x1.8p-14};
    const double reciprocal = 1 / scale;
    ddouble_t rest = {value.hi * reciprocal, value.lo * reciprocal};
    for (int s = 0; s < 3; s++) {
        if (is_b) to[(6 - s) * plane] = rest.hi;
        to[s * plane] = (rest.hi + rounders[s]) - rounders[s];
        rest = renormalised(rest.hi - to[s * plane], rest.lo);
    }
    to[3 * plane] = rest.hi;
}

static void cascade(const panel_t* x)
{
    find_scales(x);
    const dim_t plane = x->lines * x->depth;
    for (dim_t p = 0; !x->is_b && p < x->depth; p++)
#pragma omp simd
        for (dim_t l = 0; l < x->lines; l++)
            split(x->from[l + p * x->step_stride], x->scales[l], x->planes + l + p * x->lines,
                  plane, false);
    for (dim_t l = 0; x->is_b && l < x->lines; l++)
#pragma omp simd
        for (dim_t p = 0; p < x->depth; p++)
            split(x->from[p + l * x->line_stride], x->scales[l], x->planes + p + l * x->depth,
                  plane, true);
}

void rival_ten_dgemms(rival_args_t x)
{
    // Bin, plane of A, plane of B.
    static const int products[10][3] = {{0, 0, 0}, {1, 0, 1}, {1, 1, 0}, {2, 0, 2}, {2, 1, 1},
                                        {2, 2, 0}, {3, 0, 3}, {3, 1, 4}, {3, 2, 5}, {3, 3, 6}};
    const dim_t m = x.m, n = x.n, size = m * n;
    double* bins =
        must_allocate((size_t)(4 * size + (4 * KC + 1) * m + (7 * KC + 1) * n) * sizeof(double));
    double *for_a = bins + 4 * size, *for_b = for_a + (4 * KC + 1) * m;
    ddouble_t* c = x.c;
    for (dim_t p = 0; p < x.k; p += KC) {
        const dim_t k = bli_min(KC, x.k - p);
        const panel_t a = {(const ddouble_t*)x.a + p * m, m, k, 1, m, for_a + m, for_a, false};
        const panel_t b = {(const ddouble_t*)x.b + p, n, k, x.k, 1, for_b + n, for_b, true};
        cascade(&a);
        cascade(&b);
        for (int t = 0; t < 10; t++) {
            double one = 1, beta = products[t][1] != 0;
            bli_dgemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, m, n, k, &one,
                      a.planes + products[t][1] * m * k, 1, m, b.planes + products[t][2] * k * n, 1,
                      k, &beta, bins + products[t][0] * size, 1, m);
        }
        for (dim_t j = 0; j < n; j++) {
#pragma omp simd
            for (dim_t e = j * m; e < (j + 1) * m; e++) {
                ddouble_t sum = {bins[3 * size + e], 0};
                for (int bin = 2; bin >= 0; bin--)
                    sum = plus(sum, (ddouble_t){bins[bin * size + e], 0});
                const double scale = a.scales[e - j * m] * b.scales[j];
                c[e] = plus(c[e], (ddouble_t){sum.hi * scale, sum.lo * scale});
            }
        }
    }
    free(bins);
}
