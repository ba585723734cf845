// The one operation that engines perform, C := beta*C + alpha*A*B, and how they hand back results.
#ifndef CASC_PRODUCT_H
#define CASC_PRODUCT_H

#include "casc_scalar.h"

// The rising indices that C's rows and columns have in a larger matrix, whose triangle is a
// staircase in C.
typedef struct casc_stairs {
    const dim_t *rows, *columns;
    dim_t m, n;
    const struct casc_stairs* transposed;
} casc_stairs_t;

// C. Engines see a complex C as real, with the parts of row i in rows 2i and 2i + 1.
typedef struct {
    char* base;
    ptrdiff_t rs, cs; // bytes between whole elements
    const casc_type_t* type;
    bool is_complex;
    uplo_t uplo;        // the part to update: BLIS_DENSE, BLIS_LOWER or BLIS_UPPER
    dim_t diagonal;     // element (i, j) is on the diagonal if i - j == diagonal
    bool real_diagonal; // herk
    // Unless this is null, its row row0 is the view's first, and it says where the diagonal is.
    const casc_stairs_t* stairs;
    dim_t row0;
    // Element (i, j) has its mark at this offset plus i*mark_rs + j*mark_cs.
    ptrdiff_t mark_offset, mark_rs, mark_cs;
} casc_output_t;

// The view of C that starts at its element (i, j).
casc_output_t casc_output_at(casc_output_t c, dim_t i, dim_t j);
casc_output_t casc_output_transposed(casc_output_t c);

static inline casc_line_t casc_output_column(const casc_output_t* c, dim_t j)
{
    return (casc_line_t){c->base + j * c->cs, c->rs, c->is_complex};
}

// The first row of column j in a lower staircase, or the last in an upper one.
dim_t casc_stairs_edge(const casc_output_t* c, dim_t j);

// Narrows the rows [*first, *end) of column j to those that are to be updated.
static inline void casc_output_rows(const casc_output_t* c, dim_t j, dim_t* first, dim_t* end)
{
    if (c->uplo == BLIS_DENSE) return;
    const dim_t parts = 1 + c->is_complex,
                edge = c->stairs ? casc_stairs_edge(c, j) : j + c->diagonal;
    if (c->uplo == BLIS_LOWER) *first = casc_max(*first, edge * parts);
    if (c->uplo == BLIS_UPPER) *end = casc_min(*end, (edge + 1) * parts);
}

// A rectangle of C, as engines see it.
typedef struct {
    dim_t i, m, j, n;
} casc_rect_t;

// Narrows a rectangle to the rows in which any entry is to be updated. Their count may be negative.
static inline casc_rect_t casc_output_clip(const casc_output_t* c, casc_rect_t r)
{
    dim_t first = r.i, end = r.i + r.m;
    casc_output_rows(c, c->uplo == BLIS_LOWER ? r.j : r.j + r.n - 1, &first, &end);
    return (casc_rect_t){first, end - first, r.j, r.n};
}

static inline bool casc_output_meets(const casc_output_t* c, casc_rect_t r)
{
    return casc_output_clip(c, r).m > 0;
}

// The memory of a rectangle, which may be empty, if it is worth prefetching.
casc_ahead_t casc_output_ahead(const casc_output_t* c, casc_rect_t r);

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

typedef struct {
    casc_output_t c;
    casc_scalar_t alpha, beta;
    // If `subset.bits` is not null, only the entries in it are updated, or only those outside it.
    casc_set_t subset;
    bool complement;
} casc_update_t;

// Operations count m, n and k in whole elements. casc_multiply passes them on to an engine as the
// dimensions of the real views.
typedef struct {
    dim_t m, n, k;
    casc_operand_t a, b;
    casc_update_t update;
    bool extreme;     // terms are known to overflow, or to be subnormal and so slow
    bool b_mirrors_a; // line for line, B is A or its conjugate (syrk, herk)
} casc_product_t;

// Cuts a rectangle of whole elements out of a product, in whole elements or real views as that is.
casc_product_t casc_subproduct(const casc_product_t* product, casc_rect_t r);

// The most words that an element of either operand has.
static inline int casc_operand_words(const casc_product_t* product)
{
    return (int)casc_max(product->a.type->words, product->b.type->words);
}

// C^T := beta*C^T + alpha*B^T*A^T, in whole elements or real views as the product is.
casc_product_t casc_product_transposed(const casc_product_t* product);

// The k of the error bound. syr2k has two terms for each unit of it.
static inline dim_t casc_bound_depth(const casc_product_t* product)
{
    return product->a.seam ? product->a.seam : product->k;
}

// The exponent of a line that holds Inf, NaN or a number that the fast loaders do not handle.
// Scaling by it zeroes the line, and an entry that is stored with it becomes NaN.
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
