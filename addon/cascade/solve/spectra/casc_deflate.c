// Deflation. Each step changes the matrix by less than the tolerance. That is judged by sizes
// (casc_size_t), which have only the digits of FP64.
#include "casc_merge.h"
#include "casc_scaling.h"

typedef struct {
    const casc_merge_room_t* room;
    const casc_merge_t* merge;
    casc_size_t tolerance;
    casc_matrix_t rotation, c, s, spare; // the first is the column of the next two
} deflation_t;

static casc_size_t z_of(const deflation_t* job, dim_t i)
{
    return casc_size_of(casc_entry(job->merge->z, i, 0));
}

static void rotate_columns(const deflation_t* job, casc_matrix_t q, dim_t keep, dim_t drop)
{
    casc_rotate(casc_columns(q, keep, 1), casc_columns(q, drop, 1), job->rotation);
}

// Gathers z[drop] into z[keep], in the right vectors. c is not negative, nor -0.
static void rotate(const deflation_t* job, dim_t keep, dim_t drop)
{
    const casc_matrix_t length = casc_entry(job->merge->z, keep, 0);
    casc_put(job->c, length);
    casc_put(job->s, casc_entry(job->merge->z, drop, 0));
    casc_norm(length, job->rotation);
    if (casc_sign(job->c) < 0) casc_negate(length, length);
    casc_map(job->rotation, job->rotation, CASC_DIVIDE, length);
    casc_map(job->c, job->c, CASC_ABS, job->c);
    rotate_columns(job, job->merge->right.q, keep, drop);
    job->room->halves[keep] |= job->room->halves[drop];
}

// Rotating two poles' z into one leaves gap * c * s beside the diagonal. If that can be dropped,
// this does the rotation, which deflates the lower pole, and returns true. `slope` is the size of
// one z over the other's.
static bool absorbs(const deflation_t* job, dim_t upper, dim_t lower, casc_size_t slope)
{
    const casc_matrix_t above = casc_entry(job->merge->d, upper, 0),
                        below = casc_entry(job->merge->d, lower, 0), gap = job->spare;
    casc_map(gap, above, CASC_SUBTRACT, below);
    if (slope.exp >= 0) slope = casc_size_over(casc_size(1, 0), slope);
    const double tangent = casc_size_value(slope);
    const casc_size_t left = casc_size_times(
        casc_size_of(gap), casc_size_over(slope, casc_size(1 + tangent * tangent, 0)));
    if (casc_exceeds(left, job->tolerance)) return false;

    rotate(job, upper, lower);
    if (job->merge->left.q.n > 0) rotate_columns(job, job->merge->left.q, upper, lower);
    casc_map(job->s, job->s, CASC_MULTIPLY, job->s);
    casc_map(gap, job->s, CASC_MULTIPLY, gap);
    casc_map(above, above, CASC_SUBTRACT, gap);
    casc_map(below, below, CASC_ADD, gap);
    return true;
}

// The zero pole has no left vector to rotate, and so absorbs only poles that are below the
// tolerance.
static bool zero_absorbs(const deflation_t* job, dim_t zero, dim_t other)
{
    const casc_matrix_t pole = casc_entry(job->merge->d, other, 0);
    if (casc_exceeds(casc_size_of(pole), job->tolerance)) return false;
    rotate(job, zero, other);
    casc_map(pole, pole, CASC_MULTIPLY, job->c);
    return true;
}

dim_t casc_deflate(const casc_merge_room_t* room, const casc_merge_t* merge, casc_exp_t tolerance)
{
    CASC_TEMPORARY(numbers, merge->d, 3);
    const deflation_t job = {room,
                             merge,
                             casc_size(1, tolerance),
                             casc_rows(numbers, 0, 2),
                             casc_entry(numbers, 0, 0),
                             casc_entry(numbers, 1, 0),
                             casc_entry(numbers, 2, 0)};
    const dim_t n = merge->d.m, zero = merge->singular ? merge->half - 1 : -1;
    // An eigenproblem's z has a norm of sqrt(2).
    const casc_size_t lever =
        merge->singular ? casc_size(1, 0)
                        : casc_size_times(casc_size(sqrt(2), 0), casc_size_of(merge->rho));
    for (dim_t i = 0; i < merge->z.m; i++)
        room->halves[i] = i < merge->half ? CASC_FIRST_HALF : CASC_SECOND_HALF;
    dim_t count = 0;
    if (merge->singular) {
        if (casc_exceeds(z_of(&job, n), job.tolerance)) rotate(&job, zero, n);
        room->kept[count++] = zero;
    }
    casc_sort(merge->d, room->order);
    for (dim_t place = 0; place < n; place++) {
        const dim_t i = room->order[place], last = count > 0 ? room->kept[count - 1] : -1;
        const casc_size_t z = z_of(&job, i);
        if (i == zero || !casc_exceeds(casc_size_times(lever, z), job.tolerance)) continue;
        if (count > 0 && last == zero && zero_absorbs(&job, zero, i)) continue;
        if (count > 0 && last != zero &&
            absorbs(&job, i, last, casc_size_over(z, z_of(&job, last))))
            count--;
        room->kept[count++] = i;
    }
    if (merge->singular && count > 1 && z_of(&job, zero).exp < tolerance)
        casc_scale_up(casc_entry(merge->z, zero, 0), casc_integer(merge->z, 1),
                      (casc_exps_t){.all = tolerance});
    return count;
}
