// The one operation that engines perform, C := beta*C + alpha*A*B, and how they hand back results.
#ifndef CASC_PRODUCT_H
#define CASC_PRODUCT_H

#include "casc_operand.h"
#include "casc_scalar.h"

// For a C that is some rows and columns of a larger matrix (bli_casc_gemmt_share): the rising
// indices that they have there. The larger matrix's triangle is a staircase in C.
typedef struct casc_stairs {
    const dim_t *rows, *columns;
    dim_t m, n;
    const struct casc_stairs* transposed;
} casc_stairs_t;

// A rectangle of C, as engines see it.
typedef struct {
    dim_t i, m, j, n;
} casc_rect_t;

// A set of entries of C: (i0 + i, j0 + j) is in it if bit i%8 of bits[j*ld + i/8] is set. The two
// parts of a complex element are in or out together. One byte past the last may be read.
typedef struct {
    uint8_t* bits;
    ptrdiff_t ld;
    dim_t i0, j0;
} casc_set_t;

// The membership of eight rows, from i on.
static inline unsigned casc_set_rows(const casc_set_t* set, dim_t i, dim_t j)
{
    const size_t row = (size_t)(i - set->i0);
    const uint8_t* at = set->bits + (j - set->j0) * set->ld + row / 8;
    return (row % 8 ? (unsigned)(at[0] | at[1] << 8) >> row % 8 : at[0]) & 0xffU;
}

// Given a bit for each row from an even one on, adds the other part of each complex element.
static inline unsigned casc_whole_elements(unsigned rows)
{
    return rows | (rows & 0x55555555U) << 1 | (rows >> 1 & 0x55555555U);
}

// C, and how sums go into it. Engines see a complex C as real, with the parts of row i in rows 2i
// and 2i + 1.
typedef struct {
    casc_matrix_t c;
    casc_scalar_t alpha, beta;

    // If `stairs` is not null, it takes the place of C's diagonal. C's first row is then its row
    // `row0`, and C's first column its column row0 + c.diagonal.
    const casc_stairs_t* stairs;
    dim_t row0;

    // Element (i, j) has its mark at this offset plus i*mark_rs + j*mark_cs.
    ptrdiff_t mark_offset, mark_rs, mark_cs;

    // If `subset.bits` is not null, only the entries in it are updated, or only those outside it.
    casc_set_t subset;
    bool complement;
} casc_update_t;

// The first row of column j in a lower staircase, or the last in an upper one.
dim_t casc_stairs_edge(const casc_update_t* update, dim_t j);

// Narrows the rows [*first, *end) of column j to those that are to be updated.
static inline void casc_output_rows(const casc_update_t* update, dim_t j, dim_t* first, dim_t* end)
{
    const casc_matrix_t* c = &update->c;
    if (c->uplo == BLIS_DENSE) return;
    const dim_t parts = 1 + c->type->is_complex,
                edge = update->stairs ? casc_stairs_edge(update, j) : j + c->diagonal;
    if (c->uplo == BLIS_LOWER) *first = casc_max(*first, edge * parts);
    if (c->uplo == BLIS_UPPER) *end = casc_min(*end, (edge + 1) * parts);
}

// Narrows a rectangle to the rows in which any entry is to be updated. Their count may be negative.
static inline casc_rect_t casc_output_clip(const casc_update_t* update, casc_rect_t r)
{
    dim_t first = r.i, end = r.i + r.m;
    casc_output_rows(update, update->c.uplo == BLIS_LOWER ? r.j : r.j + r.n - 1, &first, &end);
    return (casc_rect_t){first, end - first, r.j, r.n};
}

static inline bool casc_output_meets(const casc_update_t* update, casc_rect_t r)
{
    return casc_output_clip(update, r).m > 0;
}

// The memory of a rectangle, which may be empty, if it is worth prefetching.
casc_ahead_t casc_output_ahead(const casc_update_t* update, casc_rect_t r);

// Prepares for casc_mark, if the call reports. Only the calling thread may call it.
void casc_marks_prepare(casc_call_t* call);

// Marks the element that holds entry (i, j). Threads may mark different elements at once.
void casc_mark(casc_call_t* call, const casc_update_t* update, dim_t i, dim_t j, int mark);

// m, n and k count whole elements, until casc_multiply passes them on to an engine as the
// dimensions of the real views. m and n are positive. A and B are not read if alpha or k is zero.
typedef struct casc_product {
    dim_t m, n, k;
    casc_operand_t a, b;
    casc_update_t update;
    bool extreme;     // terms are known to overflow, or to be subnormal and so slow
    bool b_mirrors_a; // line for line, B is A or its conjugate (syrk, herk)
    bool is_part;     // it was cut from a larger one
} casc_product_t;

// Sets a product to C := beta*C + alpha*A*B. It does so field by field, since clearing or copying
// the whole would cost a tiny product a tenth of its time.
static inline void casc_set_product_of(casc_product_t* product, casc_matrix_t c,
                                       casc_scalar_t alpha, casc_matrix_t a, casc_matrix_t b,
                                       casc_scalar_t beta)
{
    product->m = c.m;
    product->n = c.n;
    product->k = a.n;
    product->a = casc_operand(a);
    product->b = casc_operand(casc_transposed(b));
    product->extreme = product->b_mirrors_a = product->is_part = false;
    casc_update_t* update = &product->update;
    update->c = c;
    update->alpha = alpha;
    update->beta = beta;
    update->stairs = NULL;
    update->row0 = update->mark_offset = update->mark_rs = update->mark_cs = 0;
    update->subset = (casc_set_t){0};
    update->complement = false;
}

// The part of a product that makes a rectangle of C, which is given in whole elements. The part
// counts in whole elements or in real views as the product does.
casc_product_t casc_subproduct(const casc_product_t* product, casc_rect_t r);

// Narrows a product in whole elements to `count` steps of k, from `first` on.
void casc_keep_steps(casc_product_t* product, dim_t first, dim_t count);

// C^T := beta*C^T + alpha*B^T*A^T, in whole elements or real views as the product is.
casc_product_t casc_product_transposed(const casc_product_t* product);

// Throughout the engines, `which` is 0 for A and 1 for B, and indexes arrays of two.
static inline const casc_operand_t* casc_operand_of(const casc_product_t* product, int which)
{
    return which ? &product->b : &product->a;
}

static inline dim_t casc_lines_of(const casc_product_t* product, int which)
{
    return which ? product->n : product->m;
}

// 1 if the product is complex, and otherwise 0.
static inline int casc_complex_shift(const casc_product_t* product)
{
    return product->update.c.type->is_complex;
}

// The most words that a real number of either operand has.
static inline int casc_operand_words(const casc_product_t* product)
{
    return (int)casc_max(product->a.x.type->words, product->b.x.type->words);
}

static inline bool casc_has_triangle(const casc_product_t* product)
{
    return casc_is_triangular(&product->a.x) || casc_is_triangular(&product->b.x);
}

// The steps on which a rectangle of C has terms.
static inline casc_span_t casc_terms_of(const casc_product_t* product, casc_rect_t at)
{
    const casc_span_t by_a = casc_trim_span(&product->a, (casc_span_t){at.i, at.m, 0, product->k});
    return casc_trim_span(&product->b, (casc_span_t){at.j, at.n, by_a.step, by_a.steps});
}

// The k of the error bound. syr2k has two terms for each unit of it.
static inline dim_t casc_bound_depth(const casc_product_t* product)
{
    return product->a.sequel ? product->k / 2 : product->k;
}

// The engines' exponent for a special line: one that holds Inf, NaN or a number that the fast
// loaders do not handle. Scaling by it zeroes the line, and an entry that is stored with it becomes
// NaN. Unlike CASC_EXP_OF_SPECIAL, it is small enough to be added to others.
#define CASC_EXP_SPECIAL (1 << 17)

// Finished sums of A*B, column by column, `ld` doubles apart. Columns are read in whole vectors.
// The sums are normalised, with their limbs `plane` doubles apart. They are scaled in one of three
// ways: not at all, by 2^(row_exp[i] + col_exp[j]), or as wide numbers, whose planes of exponents
// and kinds follow the limbs.
typedef struct {
    casc_rect_t at;
    const double* sums;
    ptrdiff_t ld, plane;
    int limbs;
    bool wide;
    const double *row_exp, *col_exp; // of the tile's own rows and columns, or null
    // If not null, entries whose sums are not finite are added to this set instead of being stored.
    const casc_set_t* overflowed;
} casc_tile_t;

#endif
