// Deflation. Each step changes the matrix by less than the tolerance, and FP64 is enough to see
// that.
#include "casc_merge.h"
#include "casc_products.h"

typedef struct {
    const casc_merge_room_t* room;
    const casc_merge_t* merge;
    double tolerance;
} deflation_t;

typedef struct {
    casc_real_t c, s;
} rotation_t;

static double z_of(const deflation_t* job, dim_t i)
{
    return casc_rounded(casc_get(job->merge->z, i, 0));
}

static void rotate_columns(const deflation_t* job, casc_window_t q, dim_t keep, dim_t drop,
                           rotation_t r)
{
    casc_real_t entries[4] = {r.c, r.s, casc_negated(r.s), r.c};
    casc_window_t rotation = casc_part(casc_window_on(entries), 0, 2, 0, 2),
                  pair = casc_columns(q, keep, 2);
    rotation.rs = sizeof *entries;
    rotation.cs = 2 * sizeof *entries;
    pair.cs *= drop - keep;
    const casc_window_t before = casc_part(job->room->gathered, 0, q.m, 0, 2);
    casc_move(before, pair);
    casc_set_product(pair, before, rotation);
}

// Gathers z[drop] into z[keep], in the right vectors. c is not negative.
static rotation_t rotate(const deflation_t* job, dim_t keep, dim_t drop)
{
    const casc_window_t z = job->merge->z;
    const casc_real_t kept = casc_get(z, keep, 0), dropped = casc_get(z, drop, 0);
    casc_real_t length = casc_hypot(kept, dropped);
    if (casc_sign(kept) < 0) length = casc_negated(length);
    const rotation_t r = {casc_magnitude(casc_over(kept, length)), casc_over(dropped, length)};
    casc_put(z, keep, 0, length);
    rotate_columns(job, job->merge->right.q, keep, drop, r);
    job->room->halves[keep] |= job->room->halves[drop];
    return r;
}

// Rotating two poles' z into one leaves gap * c * s beside the diagonal. Returns whether that can
// be dropped, and the lower pole with it.
static bool absorbs(const deflation_t* job, dim_t upper, dim_t lower)
{
    const casc_window_t d = job->merge->d;
    const casc_real_t gap = casc_minus(casc_get(d, upper, 0), casc_get(d, lower, 0));
    const double x = z_of(job, upper), y = z_of(job, lower);
    if (casc_rounded(gap) * fabs(x * y) > job->tolerance * (x * x + y * y)) return false;
    const rotation_t r = rotate(job, upper, lower);
    if (job->merge->left.q.n > 0) rotate_columns(job, job->merge->left.q, upper, lower, r);
    const casc_real_t shift = casc_times(casc_times(r.s, r.s), gap);
    casc_put(d, upper, 0, casc_minus(casc_get(d, upper, 0), shift));
    casc_put(d, lower, 0, casc_plus(casc_get(d, lower, 0), shift));
    return true;
}

// The zero pole has no left vector to rotate, and takes in only poles that are next to nothing.
static bool zero_absorbs(const deflation_t* job, dim_t zero, dim_t other)
{
    const casc_real_t pole = casc_get(job->merge->d, other, 0);
    if (casc_rounded(pole) > job->tolerance) return false;
    casc_put(job->merge->d, other, 0, casc_times(pole, rotate(job, zero, other).c));
    return true;
}

dim_t casc_deflate(const casc_merge_room_t* room, const casc_merge_t* merge, double tolerance)
{
    const deflation_t job = {room, merge, casc_pow2((int)tolerance)};
    const dim_t n = merge->d.m, zero = merge->singular ? merge->half - 1 : -1;
    // An eigenproblem's z has a norm of sqrt(2).
    const double lever = merge->singular ? 1 : sqrt(2) * casc_rounded(merge->rho);
    for (dim_t i = 0; i < merge->z.m; i++)
        room->halves[i] = i < merge->half ? CASC_FIRST_HALF : CASC_SECOND_HALF;
    dim_t count = 0;
    if (merge->singular) {
        if (fabs(z_of(&job, n)) > job.tolerance) rotate(&job, zero, n);
        room->kept[count++] = zero;
    }
    casc_sort(merge->d, room->order);
    for (dim_t place = 0; place < n; place++) {
        const dim_t i = room->order[place], last = count > 0 ? room->kept[count - 1] : -1;
        if (i == zero || lever * fabs(z_of(&job, i)) <= job.tolerance) continue;
        if (count > 0 && last == zero && zero_absorbs(&job, zero, i)) continue;
        if (count > 0 && last != zero && absorbs(&job, i, last)) count--;
        room->kept[count++] = i;
    }
    if (merge->singular && count > 1 && fabs(z_of(&job, zero)) < job.tolerance)
        casc_put(merge->z, zero, 0, casc_times_pow2(casc_integer(merge->z, 1), tolerance));
    return count;
}
