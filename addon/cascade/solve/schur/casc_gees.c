// A = Z T Z^H. The matrix is permuted, but not scaled, which would spoil Z.
#include "casc_balancing.h"
#include "casc_multishift.h"
#include "casc_solvers.h"

typedef struct {
    casc_matrix_t like, a, t, z, w;
    const casc_ordering_t* ordering;
    casc_balancing_t balancing;
    casc_similar_t form;
    casc_schur_room_t room;
    casc_matrix_t values;
    casc_matrix_t diagonal,
        offered; // in the caller's type: A's diagonal, and the values for is_chosen
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->a.n;
    job->balancing = casc_take_balancing(arena, n);
    job->form.h = casc_take_matrix(arena, job->like, n, n);
    job->form.u = casc_take_matrix(arena, job->like, job->z.n, n);
    job->room = casc_take_schur_room(arena, job->like, n);
    job->values = casc_take_matrix(arena, casc_in_complex(job->like), n, 1);
    job->diagonal = casc_take_matrix(arena, job->a, n, 1);
    job->offered = casc_take_matrix(arena, casc_in_complex(job->a), n, 1);
}

static void find_values(const job_t* job, casc_matrix_t w)
{
    casc_schur_values(job->values, job->form.h);
    casc_scale_up(w, job->values, (casc_exps_t){.all = job->balancing.top});
    casc_copy_isolated(&job->balancing, w, job->diagonal);
}

// Raises the chosen blocks, in their order. Returns whether all got there.
static bool reorder(job_t* job)
{
    const casc_matrix_t t = job->form.h;
    bool succeeded = true;
    find_values(job, job->offered);
    for (dim_t k = 0, placed = 0, order; k < t.n && succeeded; k += order) {
        order = casc_block_at(t, k);
        bool is_chosen = false;
        for (dim_t i = k; i < k + order; i++)
            is_chosen |=
                job->ordering->is_chosen(job->ordering->context, casc_at(job->offered, i, 0));
        if (!is_chosen) continue;
        if (placed < k) {
            // The rows that move are isolated no more.
            job->balancing.first = casc_min(job->balancing.first, placed);
            job->balancing.end = casc_max(job->balancing.end, k + order);
        }
        succeeded = casc_raise_block(&job->form, k, order, placed) == placed;
        placed += order;
    }
    casc_standardise_all(&job->form);
    return succeeded;
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    const casc_balancing_t* balancing = &job->balancing;
    if (!casc_isolate(&job->balancing, job->a)) return CASC_A_NOT_FINITE;
    casc_copy(job->diagonal, casc_diagonal(job->a));
    casc_copy_balanced(balancing, job->form.h, job->a);
    const dim_t missing = casc_schur(&job->room, &job->form, true);
    if (missing > 0) return missing;
    const bool is_ordered = !job->ordering || reorder(job);
    if (job->w.n > 0) find_values(job, job->w);
    casc_scale_up(job->t, job->form.h, (casc_exps_t){.all = balancing->top});
    casc_copy_isolated(balancing, casc_diagonal(job->t), job->diagonal);
    if (job->z.n > 0) {
        casc_swap_rows(job->form.u, balancing->swaps, job->z.m, true);
        casc_copy_unit_vectors(job->z, job->form.u);
    }
    return is_ordered ? CASC_SOLVED : job->a.n + 1;
}

casc_outcome_t casc_gees(casc_matrix_t a, casc_matrix_t t, casc_matrix_t z, casc_matrix_t w,
                         const casc_ordering_t* ordering)
{
    job_t job = {a, a, t, z, w, .ordering = ordering};
    return a.n == 0 ? CASC_SOLVED : casc_run_normwise(&job.like, lay_out, solve, &job);
}
