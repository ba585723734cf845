// Views of C, and of a whole product.
#include "casc_product.h"

casc_output_t casc_output_at(casc_output_t c, dim_t i, dim_t j)
{
    c.base += i * c.rs + j * c.cs;
    c.mark_offset += i * c.mark_rs + j * c.mark_cs;
    c.diagonal += j - i;
    c.row0 += i;
    return c;
}

casc_output_t casc_output_transposed(casc_output_t c)
{
    casc_output_t t = c;
    t.rs = c.cs;
    t.cs = c.rs;
    t.mark_rs = c.mark_cs;
    t.mark_cs = c.mark_rs;
    t.diagonal = -c.diagonal;
    t.row0 = c.row0 + c.diagonal;
    if (c.stairs) t.stairs = c.stairs->transposed;
    if (c.uplo != BLIS_DENSE) t.uplo = c.uplo == BLIS_LOWER ? BLIS_UPPER : BLIS_LOWER;
    return t;
}

// Engines also ask about their padding. That goes as the last column does, and the last row.
dim_t casc_stairs_edge(const casc_output_t* c, dim_t j)
{
    enum { MORE_THAN_ANY_PADDING = 1 << 20 };
    const casc_stairs_t* s = c->stairs;
    const bool lower = c->uplo == BLIS_LOWER;
    const dim_t index = s->columns[casc_max(0, casc_min(c->row0 + c->diagonal + j, s->n - 1))];
    dim_t above = 0;
    for (dim_t end = s->m; above < end;) {
        const dim_t middle = above + (end - above) / 2;
        if (lower ? s->rows[middle] < index : s->rows[middle] <= index)
            above = middle + 1;
        else
            end = middle;
    }
    return (above == s->m ? s->m + MORE_THAN_ANY_PADDING : above) - !lower - c->row0;
}

casc_ahead_t casc_output_ahead(const casc_output_t* c, casc_rect_t r)
{
    if (r.m <= 0 || r.n <= 0) return (casc_ahead_t){0};
    return casc_ahead_of(c->base + (r.i >> c->is_complex) * c->rs + r.j * c->cs,
                         r.m >> c->is_complex, r.n, c->rs, c->cs,
                         casc_type_size(c->type) << c->is_complex);
}

casc_product_t casc_product_transposed(const casc_product_t* product)
{
    const int shift = product->a.view == CASC_EXPANDED;
    casc_product_t t = *product;
    t.a = product->b;
    t.b = product->a;
    t.a.view = product->a.view;
    t.b.view = product->b.view;
    t.m = product->n << shift;
    t.n = product->m >> shift;
    t.update.c = casc_output_transposed(product->update.c);
    return t;
}

casc_product_t casc_subproduct(const casc_product_t* product, casc_rect_t r)
{
    const dim_t lines_per_row = product->a.view == CASC_EXPANDED ? 2 : 1;
    casc_product_t part = *product;
    part.m = r.m * lines_per_row;
    part.n = r.n;
    part.a.line0 += r.i;
    part.b.line0 += r.j;
    part.update.c = casc_output_at(product->update.c, r.i, r.j);
    part.b_mirrors_a = product->b_mirrors_a && r.i == r.j && r.m == r.n;
    return part;
}
