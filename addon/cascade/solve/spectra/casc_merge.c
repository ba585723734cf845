// What deflation leaves goes to the secular equation, whose vectors then multiply the halves'.
#include "casc_merge.h"
#include "casc_parallel.h"
#include "casc_products.h"
#include "casc_scaling.h"
#include "casc_solvers.h"

casc_merge_room_t casc_take_merge_room(casc_arena_t* arena, casc_matrix_t like, dim_t n, dim_t rows,
                                       bool has_left)
{
    casc_merge_room_t room;
    casc_matrix_t* vectors[] = {&room.poles, &room.z, &room.weights, &room.offsets, &room.roots};
    for (size_t v = 0; v < sizeof vectors / sizeof(casc_matrix_t*); v++)
        *vectors[v] = casc_take_matrix(arena, like, n, 1);
    room.gathered = casc_take_matrix(arena, like, rows, casc_max(n, 2));
    room.right = casc_take_matrix(arena, like, n, n);
    room.left = casc_take_matrix(arena, like, n, has_left ? n : 0);
    room.order = casc_take(arena, 2 * n, sizeof(dim_t));
    room.kept = casc_take(arena, n, sizeof(dim_t));
    room.places = casc_take(arena, n, sizeof(dim_t));
    room.halves = casc_take(arena, n + 1, 1);
    room.scratch_each = 2 * n * like.type->size * CASC_MARGIN;
    room.scratch =
        casc_take(arena, casc_min(casc_call_threads(like.call), n) * room.scratch_each, 1);
    return room;
}

typedef struct {
    const casc_merge_room_t* room;
    casc_secular_t equation;
} job_t;

static void do_lanes(void* context, dim_t task, int worker)
{
    const job_t* job = context;
    const casc_type_t* type = job->room->z.type;
    type->secular(type, &job->equation, task * CASC_MARGIN,
                  job->room->scratch + worker * job->room->scratch_each);
}

static void solve_secular(const casc_merge_room_t* room, const casc_merge_t* merge, dim_t k)
{
    const casc_matrix_t z = casc_rows(room->z, 0, k), weights = casc_rows(room->weights, 0, k);
    for (dim_t i = 0; i < k; i++) {
        casc_put(casc_entry(room->poles, i, 0), casc_entry(merge->d, room->kept[i], 0));
        casc_put(casc_entry(z, i, 0), casc_entry(merge->z, room->kept[i], 0));
    }
    const bool has_left = merge->left.q.n > 0;
    // The zero pole alone may have any z, and is exact.
    if (merge->singular && k == 1) {
        const int sign = casc_take_magnitude(casc_entry(room->roots, 0, 0), z);
        casc_put(room->right, casc_integer(z, 1));
        if (has_left) casc_put(room->left, casc_integer(z, sign));
        return;
    }
    casc_map(weights, z, CASC_MULTIPLY, z);
    if (!merge->singular) casc_map(weights, weights, CASC_MULTIPLY, merge->rho);
    job_t job = {room,
                 {CASC_FIND_ROOTS, k, merge->singular, casc_bits_of(z), room->poles.at, weights.at,
                  z.at, room->offsets.at, room->roots.at, room->right.at,
                  has_left ? room->left.at : NULL, room->right.cs, room->places}};
    const int workers = casc_workers_for(z.call, 100.0 * (double)k * (double)k);
    for (; job.equation.step <= CASC_FORM_VECTORS; job.equation.step++)
        casc_parallel(workers, casc_ceil_div(k, CASC_MARGIN), do_lanes, &job);
}

// The places of the columns that are in the first half alone, then in both, then in the second.
typedef struct {
    dim_t both, second, end;
} layout_t;

static layout_t place_columns(const casc_merge_room_t* room, dim_t k)
{
    static const int kinds[] = {CASC_FIRST_HALF, CASC_FIRST_HALF | CASC_SECOND_HALF,
                                CASC_SECOND_HALF};
    dim_t ends[3], next = 0;
    for (int kind = 0; kind < 3; kind++) {
        for (dim_t i = 0; i < k; i++)
            if (room->halves[room->kept[i]] == kinds[kind]) room->places[i] = next++;
        ends[kind] = next;
    }
    return (layout_t){ends[0], ends[1], ends[2]};
}

// The new columns are to be the first k, so the deflated ones there move to where kept ones were.
// `halves` is zero for a kept column by now.
static void make_room(const casc_merge_room_t* room, casc_matrix_t x, dim_t k)
{
    for (dim_t from = 0, to = k; from < k; from++) {
        if (!room->halves[from]) continue;
        while (room->halves[to])
            to++;
        casc_move(casc_columns(x, to++, 1), casc_columns(x, from, 1));
    }
}

static void multiply(const casc_merge_room_t* room, casc_vectors_of_t vectors, casc_matrix_t by,
                     layout_t at)
{
    const casc_matrix_t q = vectors.q, old = casc_rows(room->gathered, 0, q.m);
    const dim_t k = at.end, top = vectors.top, bottom = q.m - top;
    for (dim_t i = 0; i < k; i++)
        casc_copy_unit_vectors(casc_columns(old, room->places[i], 1),
                               casc_columns(q, room->kept[i], 1));
    make_room(room, q, k);
    casc_set_product(casc_part(q, 0, top, 0, k), casc_part(old, 0, top, 0, at.second),
                     casc_part(by, 0, at.second, 0, k));
    casc_set_product(casc_part(q, top, bottom, 0, k),
                     casc_part(old, top, bottom, at.both, k - at.both),
                     casc_part(by, at.both, k - at.both, 0, k));
}

void casc_merge(const casc_merge_room_t* room, casc_merge_t merge)
{
    const casc_matrix_t coupling = merge.singular ? merge.z : merge.rho;
    const casc_exp_t top = casc_max(casc_top_exponent(merge.d), casc_top_exponent(coupling));
    if (top == CASC_EXP_OF_ZERO) return;
    const casc_exps_t scale = {.all = top - CASC_SECULAR_SCALE};
    casc_scale_down(merge.d, merge.d, scale);
    casc_scale_down(coupling, coupling, scale);

    // The tolerance is at most 2u times the largest entry. A smaller one would leave roots that
    // rounding cannot tell from poles.
    const dim_t k = casc_deflate(room, &merge, CASC_SECULAR_SCALE + 1 - casc_bits_of(merge.d));
    if (k > 0) {
        const layout_t at = place_columns(room, k);
        solve_secular(room, &merge, k);
        for (dim_t i = 0; i < k; i++)
            room->halves[room->kept[i]] = 0;
        multiply(room, merge.right, room->right, at);
        if (merge.left.q.n > 0) multiply(room, merge.left, room->left, at);
        make_room(room, casc_transposed(merge.d), k);
        casc_move(casc_rows(merge.d, 0, k), casc_rows(room->roots, 0, k));
    }
    casc_scale_up(merge.d, merge.d, scale);
}
