// The type of a caller's arithmetic. A triangle is halved for as long as the int8 engine may gain
// on the product between its halves, unless the engine can take all of it at once.
#include "casc_members.h"
#include "casc_substitute.h"
#include "casc_triangular.h"

// A triangle of fewer than MIN_HALVED rows is never cut. The engine solves for at most MAX_SIDE
// rows and columns at once, as the residues of more would leave the caches.
enum { MIN_HALVED = 8, MAX_SIDE = 320 };

// As a casc_leaf_fn: returns half the rows if the engine may gain on the product between the
// halves, and otherwise substitutes.
static dim_t cut_or_do(casc_call_t* call, const casc_product_t* triangle, bool solves)
{
    if (triangle->m >= MIN_HALVED) {
        const casc_product_t between = casc_between_halves(triangle, triangle->m / 2);
        if (casc_any_engine_may_pay(call, &between)) return triangle->m / 2;
    }
    casc_substitute(call, (casc_substitution_t){triangle, solves, .end = triangle->m});
    return 0;
}

static dim_t multiply_triangle(casc_call_t* call, const casc_product_t* triangle)
{
    return triangle->m >= MIN_HALVED && casc_any_in_place(call, triangle)
               ? 0
               : cut_or_do(call, triangle, false);
}

static dim_t solve_by_halves(casc_call_t* call, const casc_product_t* triangle)
{
    return cut_or_do(call, triangle, true);
}

// A sparse triangle is better halved, as those products skip zeros. Its longest row serves as a
// sample.
static bool is_sparse(const casc_matrix_t* a)
{
    dim_t count = 0;
    for (dim_t p = 0; p < a->n; p++)
        count += casc_any_element(a, a->uplo == BLIS_LOWER ? a->m - 1 : 0, p).count > 0;
    return 8 * count < a->n;
}

static dim_t solve_triangle(casc_call_t* call, const casc_product_t* triangle)
{
    const dim_t m = triangle->m, n = triangle->n, cut = solve_by_halves(call, triangle),
                width = casc_even_block(n, MAX_SIDE, 32);
    if (cut == 0 || m > MAX_SIDE || m <= CASC_LONG_STAIR || is_sparse(&triangle->a.x)) return cut;
    for (dim_t j = 0; j < n; j += width) {
        const casc_product_t part =
            casc_subproduct(triangle, (casc_rect_t){0, m, j, casc_min(width, n - j)});
        const dim_t done = casc_substitute_on_engine(call, &part);
        if (done < m) casc_solve_the_rest(call, solve_by_halves, &part, done);
    }
    return 0;
}

void casc_set_any_type(casc_type_t* type, casc_arithmetic_t* arithmetic)
{
    *type = (casc_type_t){.size = (ptrdiff_t)arithmetic->element_size,
                          .real = type,
                          .zero = arithmetic->zero,
                          .one = arithmetic->one,
                          .minus_one = arithmetic->minus_one,
                          .multiply = casc_any_multiply,
                          .cost = casc_any_cost,
                          .multiply_triangle = multiply_triangle,
                          .solve_triangle = solve_triangle,
                          .arithmetic = arithmetic};
}
