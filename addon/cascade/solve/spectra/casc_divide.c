// Divide and conquer (Cuppen; Gu and Eisenstat), down to single columns. So there is no QR
// iteration to fail, and values alone take the same way, with only the first and last rows of the
// vectors.
//
// A bidiagonal matrix is taken as n x (n + 1), with a last column of zeros. Leaving out one row
// then splits it into two of that shape, just as leaving out one entry splits a tridiagonal matrix.
#include "casc_divide.h"
#include "casc_scaling.h"

casc_divide_t casc_take_divide(casc_arena_t* arena, casc_matrix_t d, casc_matrix_t e, bool singular,
                               bool wants_right, bool wants_left)
{
    const dim_t n = d.m, columns = n + singular;
    casc_divide_t job = {.singular = singular, .wants_right = wants_right, .d = d, .e = e};
    job.z = casc_take_matrix(arena, d, columns, 1);
    job.right = casc_take_matrix(arena, d, wants_right ? columns : 2, columns);
    job.left = casc_take_matrix(arena, d, n, wants_left ? n : 0);
    job.merges =
        casc_take_merge_room(arena, d, n, wants_right || wants_left ? n + 1 : 2, wants_left);
    return job;
}

// The halves meet in the last row of the first one's vectors, and the first row of the second's.
static void find_z(const casc_divide_t* job, casc_merge_t* merge, casc_matrix_t factors)
{
    const casc_matrix_t q = merge->right.q;
    for (int second = 0; second < 2; second++) {
        const dim_t first = second ? merge->half : 0,
                    count = second ? q.n - merge->half : merge->half,
                    row = job->wants_right ? merge->half - 1 + second : !second;
        const casc_matrix_t edge = casc_transposed(casc_part(q, row, 1, first, count));
        casc_map(casc_rows(merge->z, first, count), edge, CASC_MULTIPLY,
                 casc_entry(factors, second, 0));
        if (!job->wants_right) casc_set_zero(edge);
    }
}

// Solves the part of the matrix that begins at column i, and has this many columns of right
// vectors.
static void conquer(const casc_divide_t* job, dim_t i, dim_t columns)
{
    if (columns == 1) return;
    const dim_t half = columns / 2, last = i + half - 1, n = columns - job->singular;
    CASC_TEMPORARY(numbers, job->d, 3);
    const casc_matrix_t beta = casc_entry(job->e, last, 0), factors = casc_rows(numbers, 0, 2);
    casc_merge_t merge = {.d = casc_rows(job->d, i, n),
                          .z = casc_rows(job->z, 0, columns),
                          .rho = casc_entry(numbers, 2, 0),
                          .half = half,
                          .singular = job->singular,
                          .right = {casc_columns(job->right, i, columns), 1}};
    if (job->wants_right)
        merge.right = (casc_vectors_of_t){casc_rows(merge.right.q, i, columns), half};
    if (job->left.n > 0) merge.left = (casc_vectors_of_t){casc_part(job->left, i, n, i, n), half};
    if (job->singular) {
        casc_put(factors, casc_entry(job->d, last, 0));
        casc_put(casc_entry(factors, 1, 0), beta);
        casc_set_zero(casc_entry(job->d, last, 0));
    } else {
        const casc_matrix_t corners = casc_rows(job->d, last, 2);
        casc_put(factors, casc_integer(beta, 1));
        casc_put(casc_entry(factors, 1, 0),
                 casc_integer(beta, casc_take_magnitude(merge.rho, beta)));
        casc_map(corners, corners, CASC_SUBTRACT, merge.rho);
    }
    conquer(job, i, half);
    conquer(job, i + half, columns - half);
    find_z(job, &merge, factors);
    casc_merge(&job->merges, merge);
}

void casc_divide_and_conquer(const casc_divide_t* job, casc_exp_t exp, casc_matrix_t values,
                             casc_matrix_t right, casc_matrix_t left)
{
    const dim_t n = job->d.m;
    if (job->wants_right) casc_set_identity(job->right);
    for (dim_t e = 0; !job->wants_right && e < 2 * job->right.n; e++)
        casc_put(casc_entry(job->right, e % 2, e / 2), casc_integer(job->right, 1));
    casc_set_identity(job->left);
    conquer(job, 0, job->right.n);

    casc_sort(job->d, job->merges.order);
    for (dim_t j = 0; j < n; j++) {
        const dim_t from = job->merges.order[job->singular ? n - 1 - j : j];
        casc_scale_up(casc_entry(values, j, 0), casc_entry(job->d, from, 0),
                      (casc_exps_t){.all = exp});
        if (job->wants_right)
            casc_copy_unit_vectors(casc_part(right, 0, n, j, 1),
                                   casc_part(job->right, 0, n, from, 1));
        if (job->left.n > 0)
            casc_copy_unit_vectors(casc_part(left, 0, n, j, 1), casc_columns(job->left, from, 1));
    }
}
