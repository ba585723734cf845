// Eigenvalues and eigenvectors, of the balanced matrix: by Newton's method from a narrower type if
// that passes its test, and otherwise from the Schur form.
//
// Balancing usually gains digits, but its scales can magnify the errors beyond the bound of the
// caller's matrix. So if it has scaled, all vectors of both sides are tested on that matrix, wanted
// or not, and if any fails the work is done again without scales.
#include "casc_balancing.h"
#include "casc_eigenvectors.h"
#include "casc_multishift.h"
#include "casc_newton.h"
#include "casc_products.h"

// A residual passes below this many n u ||A|| ||x||. Its own error, and normalising the vector, fit
// in the rest of the bound's 30.
enum { PASS_MARK = 12 };

typedef struct {
    casc_matrix_t like, a, w, vectors[2]; // right, and left
    casc_balancing_t balancing;
    casc_similar_t form;
    casc_schur_room_t room;
    casc_eigenvectors_t found;
    casc_matrix_t values, column, plain; // the last is A over 2^top, for the test
    casc_exp_t top, *of_columns;

    // If there is a narrower type: its left vectors, and for each side those that it has led to.
    const casc_type_t* narrower;
    casc_newton_t newton;
    casc_matrix_t narrow_left, refined[2];
    bool is_refined;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->a.n;
    job->balancing = casc_take_balancing(arena, n);
    job->form.h = casc_take_matrix(arena, job->like, n, n);
    job->form.u = casc_take_matrix(arena, job->like, n, n);
    job->room = casc_take_schur_room(arena, job->like, n);
    job->found = casc_take_eigenvectors(arena, job->like, n);
    job->values = casc_take_matrix(arena, casc_in_complex(job->like), n, 1);
    job->column = casc_take_matrix(arena, job->values, n, 1);
    job->plain = casc_take_matrix(arena, job->like, n, n);
    job->of_columns = casc_take_exponents(arena, n);
    job->narrower = casc_narrower(job->like, n);
    if (!job->narrower) return;
    job->newton = casc_take_newton(arena, job->form.h, job->values, job->narrower, false);
    job->narrow_left = casc_take_matrix(arena, job->newton.basis, n, n);
    for (int left = 0; left < 2; left++)
        job->refined[left] = casc_transposed(casc_take_matrix(arena, job->values, n, n));
}

// ---- The balanced matrix ----

// Refinement needs distinct eigenvalues and well-conditioned vectors. A matrix that comes in
// Hessenberg form seldom has those, and one with isolated eigenvalues is to keep them exact.
static bool is_promising(const job_t* job)
{
    const casc_matrix_t h = job->form.h;
    if (!job->narrower || job->balancing.end - job->balancing.first < h.n) return false;
    return job->narrower->id != BLIS_CASC_D ||
           casc_top_exponent(casc_triangle(casc_from(h, 2, 0), BLIS_LOWER)) != CASC_EXP_OF_ZERO;
}

// Refines the left vectors, whose conjugates are right vectors of the transpose. Each comes with an
// eigenvalue of its own, which must be within 4n u ||A|| of the right vector's.
static bool refine_left(job_t* job, casc_matrix_t values)
{
    casc_newton_t* newton = &job->newton;
    const casc_matrix_t h = job->form.h, own = casc_rows(job->values, 0, newton->count);
    casc_copy(newton->basis, casc_conjugated(job->narrow_left, true));
    if (!casc_newton(newton, casc_transposed(h), job->refined[1], own)) return false;
    casc_map(own, own, CASC_SUBTRACT, casc_rows(values, 0, own.m));
    return casc_top_exponent(own) <=
           casc_one_norm(h, 0).exp + ilogb((double)h.n) - 1 - casc_bits_of(h);
}

static bool refine(job_t* job, bool with_left)
{
    casc_newton_t* newton = &job->newton;
    const casc_matrix_t h = job->form.h, values = job->column,
                        left = casc_columns(job->narrow_left, 0, with_left ? h.n : 0);
    casc_copy(newton->a, h);
    if (casc_geev(newton->a, newton->values, left, newton->basis) != CASC_SOLVED ||
        !casc_newton(newton, h, job->refined[0], values) ||
        (with_left && !refine_left(job, values)))
        return false;
    for (dim_t j = 0; j < newton->count; j++) {
        const dim_t k = newton->places[j],
                    end = j + 1 < newton->count ? newton->places[j + 1] : h.n;
        // A pair within rounding of the real axis may have reached or crossed it.
        if (end > k + 1 && !(casc_sign(casc_parts(casc_item(values, j), 1)) > 0)) return false;
        for (dim_t i = k; i < end; i++)
            casc_copy(casc_item(job->values, i), casc_conjugated(casc_item(values, j), i > k));
    }
    return true;
}

// Finds the eigenvalues of the balanced matrix, and what its vectors are made from. Returns how
// many it has not found.
static dim_t decompose(job_t* job, bool with_right, bool with_left)
{
    const casc_similar_t form = {job->form.h,
                                 casc_rows(job->form.u, 0, with_right || with_left ? job->a.n : 0)};
    casc_copy_balanced(&job->balancing, form.h, job->a);
    job->is_refined = is_promising(job) && refine(job, with_left);
    if (job->is_refined) return 0;
    const dim_t missing = casc_schur(&job->room, &form, form.u.m > 0);
    if (missing == 0) casc_schur_values(job->values, form.h);
    return missing;
}

// ---- The vectors of the caller's matrix ----

// The transpose has a Schur form too, with everything in the opposite order.
static void begin_side(job_t* job, bool left)
{
    const casc_matrix_t t = job->form.h, z = job->form.u, w = job->values;
    if (job->is_refined)
        job->found.next = 0;
    else if (left)
        casc_begin_eigenvectors(&job->found, casc_flipped(t),
                                casc_conjugated(casc_backwards(z), true), casc_upside_down(w));
    else
        casc_begin_eigenvectors(&job->found, t, z, w);
}

static casc_matrix_t next_refined(job_t* job, bool left)
{
    casc_eigenvectors_t* found = &job->found;
    const casc_matrix_t panel = casc_columns(
        found->vectors, 0, casc_min(found->vectors.n, job->newton.count - found->next));
    casc_move(panel, casc_columns(job->refined[left], found->next, panel.n));
    memcpy(found->places, job->newton.places + found->next, (size_t)panel.n * sizeof(dim_t));
    found->next += panel.n;
    return panel;
}

// The next panel of vectors, with the balancing undone. Each column reaches about 1, and job->found
// has the places of their eigenvalues.
static casc_matrix_t next_panel(job_t* job, bool left)
{
    const casc_balancing_t* b = &job->balancing;
    const casc_exp_t* of_rows = left ? b->up : b->down;
    const casc_matrix_t panel =
        job->is_refined ? next_refined(job, left) : casc_next_eigenvectors(&job->found);
    for (dim_t j = 0; left && !job->is_refined && j < panel.n; j++)
        job->found.places[j] = panel.m - 1 - job->found.places[j];
    casc_swap_rows(panel, b->swaps, panel.m, true);
    casc_column_exponents(panel, of_rows, job->of_columns);
    casc_scale_down(panel, panel, (casc_exps_t){0, of_rows, job->of_columns});
    return panel;
}

// Whether all the right vectors, or all the left ones, have small residuals on the caller's matrix.
static bool side_passes(job_t* job, bool left)
{
    const casc_matrix_t a = left ? casc_transposed(job->plain) : job->plain, column = job->column;
    const casc_size_t allowed = casc_size_times(
        casc_one_norm(job->plain, 0), casc_size(PASS_MARK * (double)a.n, -casc_bits_of(a)));
    CASC_TEMPORARY(value, column, 1);
    begin_side(job, left);
    for (casc_matrix_t panel; (panel = next_panel(job, left)).n > 0;) {
        const casc_matrix_t products = casc_columns(job->found.x, 0, panel.n);
        casc_multiply_rows(products, a, panel);
        for (dim_t j = 0; j < panel.n; j++) {
            const casc_matrix_t x = casc_columns(panel, j, 1);
            casc_scale_up(value, casc_item(job->values, job->found.places[j]),
                          (casc_exps_t){.all = casc_exp_sum(job->balancing.top, -job->top)});
            casc_map(column, x, CASC_MULTIPLY, value);
            casc_map(column, column, CASC_SUBTRACT, casc_columns(products, j, 1));
            if (casc_exceeds(casc_sum_of_sizes(column, casc_top_exponent(column)),
                             casc_size_times(allowed, casc_sum_of_sizes(x, 0))))
                return false;
        }
    }
    return true;
}

// to := x with length 1, turned so that its largest element is real and positive.
static void normalise(casc_matrix_t to, casc_matrix_t x)
{
    CASC_TEMPORARY(factor, x, 1);
    bool has_ties;
    const dim_t largest = casc_largest(x, 0, &has_ties);
    casc_copy(factor, casc_conjugated(casc_item(x, largest), true));
    casc_map(to, x, CASC_MULTIPLY, factor);
    casc_set_zero(casc_parts(casc_item(to, largest), 1));
    casc_norm(casc_parts(factor, 0), to);
    casc_map_by_real(to, CASC_DIVIDE, casc_parts(factor, 0));
}

static void deliver_side(job_t* job, bool left)
{
    const casc_matrix_t all = job->vectors[left];
    begin_side(job, left);
    for (casc_matrix_t panel; (panel = next_panel(job, left)).n > 0;) {
        for (dim_t j = 0; j < panel.n; j++) {
            const dim_t k = job->found.places[j];
            normalise(job->column, casc_columns(panel, j, 1));
            casc_copy(casc_columns(all, k, 1), casc_conjugated(job->column, left));
            // In a real type, the other of a pair lies on the side of the imaginary part's sign.
            const dim_t side = job->a.type->is_complex
                                   ? 0
                                   : (dim_t)casc_sign(casc_parts(casc_item(job->values, k), 1));
            if (side)
                casc_copy(casc_columns(all, k + side, 1), casc_conjugated(job->column, !left));
        }
    }
}

// ---- All of it ----

static bool succeeds_with_scales(job_t* job)
{
    if (!casc_find_scales(&job->balancing)) return false;
    casc_scale_down(job->plain, job->a, (casc_exps_t){.all = job->top});
    if (decompose(job, true, true) == 0 && side_passes(job, false) && side_passes(job, true))
        return true;
    casc_drop_scales(&job->balancing);
    return false;
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    if (!casc_isolate(&job->balancing, job->a)) return CASC_A_NOT_FINITE;
    job->top = job->balancing.top;
    const dim_t missing = succeeds_with_scales(job)
                              ? 0
                              : decompose(job, job->vectors[0].n > 0, job->vectors[1].n > 0);
    if (missing > 0) return missing;
    casc_scale_up(job->w, job->values, (casc_exps_t){.all = job->balancing.top});
    casc_copy_isolated(&job->balancing, job->w, casc_diagonal(job->a));
    for (int left = 0; left < 2; left++)
        if (job->vectors[left].n > 0) deliver_side(job, left);
    return CASC_SOLVED;
}

casc_outcome_t casc_geev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t left, casc_matrix_t right)
{
    job_t job = {a, a, w, .vectors = {right, left}};
    return a.n == 0 ? CASC_SOLVED : casc_run_normwise(&job.like, lay_out, solve, &job);
}
