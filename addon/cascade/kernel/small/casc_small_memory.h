// How the small kernels load the caller's matrices into columns, and store them back.
//
// Every number that comes in must be moderate: zero, or between 1/MODERATE and MODERATE in size. So
// must those of any result whose bound holds entry by entry. Then no limb of a product of three has
// left FP64's range on the way.
#ifndef CASC_SMALL_MEMORY_H
#define CASC_SMALL_MEMORY_H

#include "casc_fixed_types.h"
#include "casc_small_columns.h"

#define MODERATE 0x1p250

// The lanes that are not below `most`, or are below `least` and not zero.
CASC_INLINE vl lanes_outside(real_t x, double least, double most)
{
    const vd size = v_abs(PLANES == 2 ? x.limb[0] : limbs_witness(limbs_of(x), PLANES));
    return ~(vl)(size < most) | ((vl)(size < least) & (vl)(size != 0));
}

// Fails each matrix that has a number outside that range.
CASC_KERNEL void demand_within(small_t* restrict s, block_t x, double least, double most)
{
    vl failed = s->failed;
    for (dim_t v = 0; v < (dim_t)x.height * x.n; v++)
        failed |= lanes_outside(x.at[v], least, most);
    s->failed = failed;
}

CASC_INLINE void demand_moderate(small_t* s, block_t x)
{
    demand_within(s, x, 1 / MODERATE, MODERATE);
}

// A bit for each matrix that has not failed.
CASC_INLINE unsigned survivors(const small_t* s)
{
    const unsigned failed = v_mask(s->failed);
    return is_stack(s) ? s->members & ~failed : !failed;
}

// ---- Vectors ----

CASC_INLINE real_t fetch_as(const casc_type_t* t, casc_line_t line, unsigned lanes)
{
    const vlimbs words = line.stride == 0 && lanes == ALL_LANES
                             ? limbs_broadcast((const double*)line.at, 1, t->words)
                             : load_lanes(line, 0, lanes, t);
    return real_of(plain_of(words, t));
}

CASC_INLINE void deliver_as(const casc_type_t* t, casc_line_t line, unsigned lanes, real_t x)
{
    store_lanes(line, 0, lanes, words_of_plain(limbs_of(x), t), t);
}

// Calls `function` with the description of the real type as a constant. The caller has the run in a
// variable `s`.
#define AS_ITS_TYPE(function, ...)                                                                 \
    (PLANES == 2 || s->real->id == BLIS_CASC_DD ? function(&casc_type_dd, __VA_ARGS__)             \
     : s->real->id == BLIS_CASC_Q               ? function(&casc_type_q, __VA_ARGS__)              \
     : s->real->id == BLIS_CASC_TD              ? function(&casc_type_td, __VA_ARGS__)             \
                                                : function(&casc_type_qd, __VA_ARGS__))

CASC_INLINE real_t fetch(const small_t* s, casc_line_t line, unsigned lanes)
{
    return AS_ITS_TYPE(fetch_as, line, lanes);
}

// No limb is stored as -0, whose sign could depend on the sweeps that other lanes needed.
CASC_INLINE void deliver(const small_t* s, casc_line_t line, unsigned lanes, real_t x)
{
    CASC_UNROLL
    for (int limb = 0; limb < PLANES; limb++)
        x.limb[limb] += 0;
    AS_ITS_TYPE(deliver_as, line, lanes, x);
}

CASC_KERNEL number_t load_scalar(small_t* restrict s, const casc_scalar_t* x)
{
    real_t parts[2] = {0};
    for (int part = 0; part <= !x->is_real; part++) {
        parts[part] =
            fetch(s, (casc_line_t){(char*)x->at + part * s->real->size, 0, false}, ALL_LANES);
        s->failed |= lanes_outside(parts[part], 1 / MODERATE, MODERATE);
    }
    return (number_t){parts[0], x->conj ? real_negate(parts[1]) : parts[1]};
}

// ---- Matrices, each `step` bytes after the one before it in a stack ----

// The rows of one part of a column that are in memory.
typedef struct {
    dim_t first, end;
} rows_t;

CASC_INLINE rows_t stored_rows(const casc_matrix_t* x, dim_t j, bool with_diagonal)
{
    const dim_t diagonal = j + x->diagonal;
    return (rows_t){x->uplo == BLIS_LOWER ? diagonal + !with_diagonal : 0,
                    x->uplo == BLIS_UPPER ? casc_min(diagonal + with_diagonal, x->m) : x->m};
}

CASC_INLINE unsigned lanes_of(const small_t* s, dim_t v, rows_t rows, unsigned members)
{
    if (is_stack(s)) return v >= rows.first && v < rows.end ? members : 0;
    const dim_t top = v * LANES;
    return rows.first <= top && top + LANES <= rows.end ? ALL_LANES
                                                        : lanes_within(top, rows.first, rows.end);
}

CASC_INLINE casc_line_t line_of(const small_t* s, const casc_matrix_t* x, ptrdiff_t step, dim_t v,
                                dim_t j, int part)
{
    return (casc_line_t){x->at + s->first * step + (v << s->shift) * x->rs + j * x->cs +
                             part * s->real->size,
                         is_stack(s) ? step : x->rs, false};
}

// Loads a matrix in full: with zeros or the mirror image for the triangle that is not stored, ones
// for a unit diagonal, and conjugated if it says so. A matrix with a number that is not moderate
// fails.
CASC_KERNEL void load(small_t* restrict s, block_t to, const casc_matrix_t* restrict x,
                      ptrdiff_t step)
{
    vl failed = s->failed;
    for (int part = 0; to.n > 0 && part <= is_complex(s); part++) {
        const bool with_diagonal = !x->unit_diagonal && !(part && x->hermitian);
        for (dim_t v = 0, stop = vector_after(s, to.m); v < stop; v++) {
            casc_line_t line = line_of(s, x, step, v, 0, part);
            real_t* at = to.at + (v << is_complex(s)) + part;
            unsigned lanes = lanes_of(s, v, (rows_t){0, to.m}, s->members);
            for (dim_t j = 0; j < to.n; j++, line.at += x->cs, at += to.height) {
                if (x->uplo != BLIS_DENSE)
                    lanes = lanes_of(s, v, stored_rows(x, j, with_diagonal), s->members);
                const real_t value = lanes ? fetch(s, line, lanes) : real_zero();
                failed |= lanes_outside(value, 1 / MODERATE, MODERATE);
                *at = part && x->conj ? real_negate(value) : value;
            }
        }
    }
    s->failed = failed;
    for (dim_t j = 0; x->unit_diagonal && j < to.n; j++)
        if (j + x->diagonal >= 0 && j + x->diagonal < x->m)
            set_element(s, column(to, j), j + x->diagonal, number_from(real_from(v_set(1))));
    if (x->symmetric) mirror(s, to, x->uplo == BLIS_LOWER, x->hermitian);
}

// Stores the matrices that have not failed. `x` may be real in a complex run.
CASC_KERNEL void store(const small_t* restrict s, const casc_matrix_t* restrict x, ptrdiff_t step,
                       block_t from)
{
    const unsigned members = survivors(s);
    for (int part = 0; members && part <= x->type->is_complex; part++) {
        for (dim_t j = 0; j < from.n; j++) {
            const rows_t rows = stored_rows(x, j, true);
            for (dim_t v = 0, stop = vector_after(s, from.m); v < stop; v++) {
                const unsigned lanes = lanes_of(s, v, rows, members);
                real_t value = column(from, j)[(v << is_complex(s)) + part];
                if (part && x->hermitian)
                    value = real_select(rows_within(s, v, j + x->diagonal, j + x->diagonal + 1),
                                        real_zero(), value);
                if (lanes) deliver(s, line_of(s, x, step, v, j, part), lanes, value);
            }
        }
    }
}

// The bytes between the matrices of a stack, for the job's A (0), B (1) or C (2).
CASC_INLINE ptrdiff_t step_of(const casc_small_t* job, int matrix)
{
    return job->steps ? job->steps[matrix] : 0;
}

#endif
