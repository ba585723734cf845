#include "casc_blocks.h"
#include "casc_scaling.h"
#include "casc_solvers.h"

// Applies a reflector for the rows from k on to both sides of H, and to U. H is zero left of and
// below the diagonal block [first, end).
static void turn(const casc_similar_t* s, dim_t k, dim_t order, casc_matrix_t reflector,
                 dim_t first, dim_t end)
{
    casc_reflect_rows(casc_part(s->h, k, order, first, s->h.n - first), reflector);
    casc_reflect_columns(casc_part(s->h, 0, end, k, order), reflector);
    casc_reflect_columns(casc_columns(s->u, k, order), reflector);
}

// ---- Blocks of order 2 ----

// With p = (a - d)/2, let z be the larger root of z^2 - 2pz - bc. Then the eigenvalues are a + bc/z
// and d - bc/z, and (z, c) is a vector for the first. Nothing cancels but the discriminant, whose
// error leaves that vector a residual of a few u|c|.
bool casc_solve_pair(casc_matrix_t block, casc_matrix_t values, casc_matrix_t vector)
{
    CASC_TEMPORARY(room, block, 7);
    const casc_matrix_t scaled = casc_matrix_in(room.at, block, 2, 2), p = casc_item(room, 4),
                        bc = casc_item(room, 5), root = casc_item(room, 6),
                        z = casc_item(vector, 0), other = casc_item(vector, 1);
    const casc_exp_t top = casc_top_exponent(block);
    const casc_exps_t scale = {.all = top == CASC_EXP_OF_ZERO ? 0 : top};
    casc_scale_down(scaled, block, scale);
    casc_map(p, casc_entry(scaled, 0, 0), CASC_SUBTRACT, casc_entry(scaled, 1, 1));
    casc_scale_down(p, p, (casc_exps_t){.all = 1});
    casc_map(bc, casc_entry(scaled, 0, 1), CASC_MULTIPLY, casc_entry(scaled, 1, 0));
    casc_map(root, p, CASC_MULTIPLY, p);
    casc_map(root, root, CASC_ADD, bc);
    if (!block.type->is_complex && casc_sign(root) < 0) return false;
    casc_map(root, root, CASC_ROOT, root);
    casc_map(z, p, CASC_ADD, root);
    casc_map(other, p, CASC_SUBTRACT, root);
    if (casc_exceeds(casc_size_of(other), casc_size_of(z))) casc_assign(z, other);
    casc_assign(other, casc_entry(scaled, 1, 0));
    if (!casc_is_zero(z)) casc_map(bc, bc, CASC_DIVIDE, z);
    casc_scale_up(bc, bc, scale);
    casc_map(casc_item(values, 0), casc_entry(block, 0, 0), CASC_ADD, bc);
    casc_map(casc_item(values, 1), casc_entry(block, 1, 1), CASC_SUBTRACT, bc);
    return true;
}

void casc_split_block(const casc_similar_t* s, dim_t k, casc_matrix_t values, casc_matrix_t vector,
                      casc_matrix_t reflector)
{
    casc_make_short_reflector(vector, reflector);
    turn(s, k, 2, reflector, k, k + 2);
    casc_move(casc_diagonal(casc_square(s->h, k, 2)), values);
    casc_set_zero(casc_entry(s->h, k + 1, k));
}

// Makes the two diagonal elements of the block [a b; c d] at row k equal. A rotation by the angle t
// makes a - d into (a - d) cos 2t + (b + c) sin 2t.
static void level_diagonal(const casc_similar_t* s, dim_t k)
{
    const casc_matrix_t block = casc_square(s->h, k, 2), a = casc_entry(block, 0, 0),
                        d = casc_entry(block, 1, 1);
    CASC_TEMPORARY(room, block, 3);
    CASC_SHORT_REFLECTOR(reflector, block);
    const casc_matrix_t sum = casc_item(room, 0), gap = casc_item(room, 1),
                        spare = casc_item(room, 2);
    casc_map(sum, casc_entry(block, 0, 1), CASC_ADD, casc_entry(block, 1, 0));
    casc_map(gap, d, CASC_SUBTRACT, a);
    casc_map(spare, sum, CASC_HYPOT, gap);
    casc_map(sum, sum, casc_sign(sum) < 0 ? CASC_SUBTRACT : CASC_ADD, spare);
    casc_map(spare, a, CASC_ADD, d);
    casc_make_short_reflector(casc_rows(room, 0, 2), reflector);
    turn(s, k, 2, reflector, k, k + 2);
    casc_scale_down(a, spare, (casc_exps_t){.all = 1});
    casc_assign(d, a);
}

static bool is_standard(casc_matrix_t block)
{
    const casc_matrix_t c = casc_entry(block, 1, 0);
    if (casc_is_zero(c)) return true;
    if (block.type->is_complex) return false;
    return casc_order_of(casc_entry(block, 0, 0), casc_entry(block, 1, 1)) == 0 &&
           casc_sign(casc_entry(block, 0, 1)) * casc_sign(c) < 0;
}

// Rounding may leave a levelled block with real eigenvalues, which a second pass splits.
void casc_standardise(const casc_similar_t* s, dim_t k)
{
    const casc_matrix_t block = casc_square(s->h, k, 2);
    CASC_TEMPORARY(values, block, 2);
    CASC_TEMPORARY(vector, block, 2);
    CASC_SHORT_REFLECTOR(reflector, block);
    for (int pass = 0; pass < 2 && !is_standard(block); pass++) {
        if (casc_solve_pair(block, values, vector))
            casc_split_block(s, k, values, vector, reflector);
        else
            level_diagonal(s, k);
    }
}

void casc_standardise_all(const casc_similar_t* s)
{
    for (dim_t k = 0; !s->h.type->is_complex && k + 1 < s->h.n; k++)
        casc_standardise(s, k);
}

void casc_schur_values(casc_matrix_t w, casc_matrix_t t)
{
    casc_copy(w, casc_diagonal(t));
    for (dim_t k = 0; !t.type->is_complex && k + 1 < t.n; k++) {
        if (casc_block_at(t, k) == 1) continue;
        const casc_matrix_t roots = casc_parts(casc_rows(w, k, 2), 1), above = casc_item(roots, 0),
                            below = casc_item(roots, 1);
        casc_take_magnitude(above, casc_entry(t, k, k + 1));
        casc_take_magnitude(below, casc_entry(t, k + 1, k));
        casc_map(roots, roots, CASC_ROOT, roots);
        casc_map(above, above, CASC_MULTIPLY, below);
        casc_negate(below, above);
    }
}

// ---- Exchanges ----

// Exchanges the two blocks of order 1 at rows k and k + 1.
static void exchange_numbers(const casc_similar_t* s, dim_t k)
{
    CASC_TEMPORARY(values, s->h, 2);
    CASC_TEMPORARY(vector, s->h, 2);
    CASC_SHORT_REFLECTOR(reflector, s->h);
    casc_assign(values, casc_entry(s->h, k + 1, k + 1));
    casc_assign(casc_item(values, 1), casc_entry(s->h, k, k));
    casc_assign(vector, casc_entry(s->h, k, k + 1));
    casc_map(casc_item(vector, 1), casc_item(values, 0), CASC_SUBTRACT, casc_item(values, 1));
    if (!casc_is_zero(casc_item(vector, 1))) casc_split_block(s, k, values, vector, reflector);
}

// For blocks [A C; 0 B], the columns [X; I] with X B - A X = C span B's invariant subspace. Returns
// false if that equation is singular.
static bool find_subspace(casc_matrix_t basis, casc_matrix_t both)
{
    const dim_t q = basis.n, p = basis.m - q, count = p * q;
    CASC_TEMPORARY(of_a, both, count * count);
    CASC_TEMPORARY(of_b, both, count * count);
    CASC_TEMPORARY(x, both, count);
    casc_set_zero(of_a);
    casc_set_zero(of_b);
    for (dim_t e = 0; e < count; e++) {
        const dim_t i = e % p, j = e / p;
        casc_assign(casc_item(x, e), casc_entry(both, i, p + j));
        for (dim_t l = 0; l < p; l++)
            casc_assign(casc_item(of_a, e + (l + j * p) * count), casc_entry(both, i, l));
        for (dim_t l = 0; l < q; l++)
            casc_assign(casc_item(of_b, e + (i + l * p) * count), casc_entry(both, p + l, p + j));
    }
    casc_map(of_b, of_b, CASC_SUBTRACT, of_a);
    const casc_matrix_t system = casc_matrix_in(of_b.at, both, count, count);
    dim_t pivots[4];
    if (casc_getrf(system, pivots) != CASC_SOLVED) return false;
    casc_getrs(system, false, pivots, x);
    casc_move(casc_rows(basis, 0, p), casc_matrix_in(x.at, both, p, q));
    casc_set_identity(casc_rows(basis, p, q));
    return casc_top_exponent(x) != CASC_EXP_OF_SPECIAL;
}

// The direct exchange of Bai and Demmel, for a block of order p above one of order q. It is tried
// on a copy, and refused if it leaves more than rounding below the new blocks.
static bool exchange_blocks(const casc_similar_t* s, dim_t k, dim_t p, dim_t q)
{
    const dim_t n = p + q;
    CASC_TEMPORARY(room, s->h, 16 + 8 + 12);
    const casc_matrix_t both = casc_square(s->h, k, n), trial = casc_matrix_in(room.at, both, n, n),
                        basis = casc_matrix_in(casc_at(room, 16, 0), both, n, q),
                        reflectors = casc_matrix_in(casc_at(room, 24, 0), both, 3, 4);
    if (!find_subspace(basis, both)) return false;
    casc_move(trial, both);
    for (dim_t j = 0; j < q; j++) {
        const casc_matrix_t reflector = casc_columns(reflectors, 2 * j, 2);
        casc_make_short_reflector(casc_part(basis, j, p + 1, j, 1), reflector);
        casc_reflect_rows(casc_part(basis, j, p + 1, j + 1, q - j - 1), reflector);
        turn(&(casc_similar_t){trial, casc_rows(trial, 0, 0)}, j, p + 1, reflector, 0, n);
    }
    if (casc_top_exponent(casc_part(trial, q, p, 0, q)) >
        casc_exp_sum(casc_top_exponent(both), 3 - casc_bits_of(both)))
        return false;
    for (dim_t j = 0; j < q; j++)
        turn(s, k + j, p + 1, casc_columns(reflectors, 2 * j, 2), k, k + n);
    casc_set_zero(casc_part(both, q, p, 0, q));
    return true;
}

dim_t casc_raise_block(const casc_similar_t* s, dim_t from, dim_t order, dim_t to)
{
    while (from > to) {
        const dim_t above = casc_min(casc_block_before(s->h, from), from - to);
        if (above + order == 2)
            exchange_numbers(s, from - 1);
        else if (!exchange_blocks(s, from - above, above, order))
            break;
        from -= above;
    }
    return from;
}
