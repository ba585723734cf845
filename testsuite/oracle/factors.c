#include "factors.h"

// Element (i, j) of op(x), conjugated again if `conjugate`.
static void general_element(number_t* to, const matrix_t* x, trans_t trans, dim_t i, dim_t j,
                            bool conjugate)
{
    number_from(to, bli_does_trans(trans) ? matrix_at(x, j, i) : matrix_at(x, i, j), x->type,
                bli_does_conj(trans) != conjugate);
}

// Element (i, j) of a symmetric, Hermitian or triangular op(A). Returns false if it is no part of
// the matrix.
static bool square_element(number_t* to, const problem_t* p, dim_t i, dim_t j)
{
    const operation_t* o = &operations[p->op];
    if (bli_does_trans(p->transa)) bli_swap_dims(&i, &j);
    const bool conj = bli_does_conj(p->transa), stored = is_in_triangle(p->uplo, i, j);
    if (o->shape == FORM_SYMM) {
        number_from(to, stored ? matrix_at(&p->a, i, j) : matrix_at(&p->a, j, i),
                    o->is_hermitian && i == j ? real_type(p->a.type) : p->a.type,
                    conj != (o->is_hermitian && !stored));
        return true;
    }
    if (i == j && p->diag == BLIS_UNIT_DIAG)
        number_set(to, 1);
    else if (stored)
        number_from(to, matrix_at(&p->a, i, j), p->a.type, conj);
    return stored;
}

static void level_1_factor(number_t* to, const problem_t* p, bool right, dim_t line, dim_t s)
{
    const form_t form = operations[p->op].form;
    if (form == FORM_DOTV)
        general_element(to, right ? &p->b : &p->a, right ? p->transb : p->transa, s, 0, false);
    else if (form == FORM_NORMFV)
        general_element(to, &p->a, BLIS_NO_TRANSPOSE, s, 0, right);
    else if (right)
        number_set(to, 1);
    else if (form == FORM_AXPYV)
        general_element(to, &p->a, p->transa, line, 0, false);
    else
        general_element(to, &p->before, BLIS_NO_TRANSPOSE, line, 0, false);
}

// Returns false if there is no term s.
static bool factor(number_t* to, const problem_t* p, bool right, dim_t line, dim_t s)
{
    const operation_t* o = &operations[p->op];
    const dim_t i = right ? s : line, j = right ? line : s;
    if (o->level == 1) {
        level_1_factor(to, p, right, line, s);
    } else if (o->shape == FORM_SYMM || o->shape == FORM_TRMM || o->shape == FORM_TRSM) {
        if (right == (p->side == BLIS_RIGHT)) return square_element(to, p, i, j);
        general_element(to,
                        o->shape == FORM_SYMM   ? &p->b
                        : o->shape == FORM_TRMM ? &p->before
                                                : &p->c,
                        p->transb, i, j, false);
    } else if (o->shape == FORM_SYRK || o->shape == FORM_SYR2K || o->form == FORM_GER) {
        const bool from_b = o->shape != FORM_SYRK && right != (s >= p->k);
        general_element(to, from_b ? &p->b : &p->a, from_b ? p->transb : p->transa, line, s % p->k,
                        right && o->is_hermitian);
    } else {
        general_element(to, right ? &p->b : &p->a, right ? p->transb : p->transa, i, j, false);
    }
    return true;
}

factor_t* factors_of_line(const problem_t* p, bool right, dim_t line, dim_t terms)
{
    factor_t* factors = must_allocate((size_t)terms * sizeof *factors);
    for (dim_t s = 0; s < terms; s++) {
        number_init(&factors[s].value);
        factors[s].present = factor(&factors[s].value, p, right, line, s);
    }
    return factors;
}
