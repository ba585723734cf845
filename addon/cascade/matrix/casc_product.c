// Parts of a product, and the record of its flagged and repaired entries.
#include "casc_product.h"

// Engines also ask about the padding beyond C. A column there is treated as the last column is, and
// a row as the last row.
dim_t casc_stairs_edge(const casc_update_t* update, dim_t j)
{
    enum { MORE_THAN_ANY_PADDING = 1 << 20 };
    const casc_stairs_t* s = update->stairs;
    const bool lower = update->c.uplo == BLIS_LOWER;
    const dim_t index =
        s->columns[casc_max(0, casc_min(update->row0 + update->c.diagonal + j, s->n - 1))];
    dim_t above = 0;
    for (dim_t end = s->m; above < end;) {
        const dim_t middle = above + (end - above) / 2;
        if (lower ? s->rows[middle] < index : s->rows[middle] <= index)
            above = middle + 1;
        else
            end = middle;
    }
    return (above == s->m ? s->m + MORE_THAN_ANY_PADDING : above) - !lower - update->row0;
}

casc_ahead_t casc_output_ahead(const casc_update_t* update, casc_rect_t r)
{
    if (r.m <= 0 || r.n <= 0) return (casc_ahead_t){0};
    const casc_matrix_t* c = &update->c;
    const int shift = c->type->is_complex;
    return casc_ahead_of(casc_at(*c, r.i >> shift, r.j), r.m >> shift, r.n, c->rs, c->cs,
                         c->type->size);
}

void casc_marks_prepare(casc_call_t* call)
{
    if (!call->reports || call->marks) return;
    // Pages that no mark lands on are never touched.
    call->marks = calloc(call->mark_count, 1);
    call->owns_marks = true;
}

void casc_mark(casc_call_t* call, const casc_update_t* update, dim_t i, dim_t j, int mark)
{
    // If there was no memory for marks, an entry counts each time that it is marked.
    if (call->marks) {
        unsigned char* at = call->marks + update->mark_offset +
                            (i >> update->c.type->is_complex) * update->mark_rs +
                            j * update->mark_cs;
        if (*at & mark) return;
        *at |= (unsigned char)mark;
    }
    dim_t* count = mark == BLIS_CASC_FLAGGED ? &call->report.flagged : &call->report.repaired;
    __atomic_fetch_add(count, 1, __ATOMIC_RELAXED);
}

static void keep_lines(casc_operand_t* op, dim_t first, dim_t count)
{
    op->x = casc_within(op->x, first, count, 0, op->x.n);
    op->sequel_line += first;
}

casc_product_t casc_subproduct(const casc_product_t* product, casc_rect_t r)
{
    casc_product_t part = *product;
    part.m = r.m << casc_line_shift(&product->a);
    part.n = r.n;
    keep_lines(&part.a, r.i, r.m);
    keep_lines(&part.b, r.j, r.n);
    part.update.c = casc_within(part.update.c, r.i, r.m, r.j, r.n);
    part.update.row0 += r.i;
    part.update.mark_offset += r.i * part.update.mark_rs + r.j * part.update.mark_cs;
    part.b_mirrors_a = product->b_mirrors_a && r.i == r.j && r.m == r.n;
    part.is_part = true;
    return part;
}

void casc_keep_steps(casc_product_t* product, dim_t first, dim_t count)
{
    product->a.x = casc_within(product->a.x, 0, product->m, first, count);
    product->b.x = casc_within(product->b.x, 0, product->n, first, count);
    product->k = count;
}

casc_product_t casc_product_transposed(const casc_product_t* product)
{
    const int shift = casc_line_shift(&product->a);
    const casc_update_t* update = &product->update;
    casc_product_t t = *product;
    t.a = product->b;
    t.b = product->a;
    t.a.view = product->a.view;
    t.b.view = product->b.view;
    t.m = product->n << shift;
    t.n = product->m >> shift;
    t.update.c = casc_transposed(update->c);
    t.update.mark_rs = update->mark_cs;
    t.update.mark_cs = update->mark_rs;
    t.update.row0 = update->row0 + update->c.diagonal;
    if (update->stairs) t.update.stairs = update->stairs->transposed;
    return t;
}
