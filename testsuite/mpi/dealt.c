// Blocks are dealt out one by one, which shares no formula with the library.
#include "dealt.h"

layout_t plain_layout(int block)
{
    return (layout_t){{{block, block, 0, 0, 0}, {block, block, 0, 0, 0}}, 0};
}

static int random_block(random_t* random)
{
    static const int blocks[] = {1, 2, 3, 4, 5, 7, 8, 16, 33, 1000, INT32_MAX};
    return blocks[random_int(random, 0, COUNT(blocks) - 1)];
}

layout_t random_layout(random_t* random, bool for_pblas)
{
    layout_t layout = {.padding = random_int(random, 0, 2)};
    for (int d = 0; d < 2; d++) {
        dealing_t* x = &layout.along[d];
        x->first = x->block = random_block(random);
        if (for_pblas && random_int(random, 0, 3) == 0) x->first = random_block(random);
        x->source = random_int(random, 0, grid.procs[d] - 1);
        if (for_pblas && random_int(random, 0, 7) == 0) x->source = -1;
        x->before = random_int(random, 0, 1) ? random_int(random, 1, 20) : 0;
        x->after = random_int(random, 0, 3);
    }
    return layout;
}

static void deal_indices(dealt_t* dealt, int d, int n)
{
    const dealing_t x = dealt->layout.along[d];
    const int length = x.before + n + x.after;
    dealt->index[d] = must_allocate((size_t)length * sizeof(int));
    for (int i = 0, owner = x.source, left = x.first; i < length; i++) {
        if (x.source < 0 || owner == grid.me[d]) dealt->index[d][dealt->count[d]++] = i - x.before;
        if (--left > 0) continue;
        left = x.block;
        owner = (owner + 1) % grid.procs[d];
    }
}

// The element of the part that is at a place of the local array, or null.
static void* element_at(const matrix_t* x, const dealt_t* dealt, int place)
{
    if (place % dealt->ld >= dealt->count[0]) return NULL;
    const int i = dealt->index[0][place % dealt->ld], j = dealt->index[1][place / dealt->ld];
    return i >= 0 && i < x->m && j >= 0 && j < x->n ? matrix_at(x, i, j) : NULL;
}

static int places(const dealt_t* dealt)
{
    return dealt->count[0] > 0 ? dealt->ld * dealt->count[1] : 0;
}

static void describe(dealt_t* dealt, const matrix_t* x)
{
    const dealing_t rows = dealt->layout.along[0], cols = dealt->layout.along[1];
    const bool is_plain = rows.first == rows.block && cols.first == cols.block;
    int* entry = dealt->descriptor;
    *entry++ = is_plain ? 1 : 2;
    *entry++ = grid.context;
    *entry++ = rows.before + (int)x->m + rows.after;
    *entry++ = cols.before + (int)x->n + cols.after;
    if (!is_plain) *entry++ = rows.first, *entry++ = cols.first;
    const int rest[] = {rows.block, cols.block, rows.source, cols.source, dealt->ld};
    memcpy(entry, rest, sizeof rest);
}

dealt_t deal(const matrix_t* x, layout_t layout)
{
    dealt_t dealt = {layout, .i = layout.along[0].before + 1, .j = layout.along[1].before + 1};
    deal_indices(&dealt, 0, (int)x->m);
    deal_indices(&dealt, 1, (int)x->n);
    // Without columns, any leading dimension will do.
    dealt.ld = dealt.count[1] > 0 ? bli_max(1, dealt.count[0]) + layout.padding : 1;
    describe(&dealt, x);
    if (places(&dealt) == 0) return dealt;
    dealt.array = must_allocate((size_t)places(&dealt) * sizeof(ddouble_t));
    memset(dealt.array, 0xff, (size_t)places(&dealt) * sizeof(ddouble_t));
    for (int place = 0; place < places(&dealt); place++) {
        const void* element = element_at(x, &dealt, place);
        if (element) memcpy(&dealt.array[place], element, sizeof(ddouble_t));
    }
    return dealt;
}

void expect_unchanged(const matrix_t* x, dealt_t* dealt)
{
    unsigned char untouched[sizeof(ddouble_t)];
    memset(untouched, 0xff, sizeof untouched);
    int wrong = 0;
    for (int place = 0; place < places(dealt); place++) {
        const void* element = element_at(x, dealt, place);
        wrong += memcmp((const char*)&dealt->array[place], element ? element : untouched,
                        sizeof untouched) != 0;
    }
    EXPECT(wrong == 0, "rank %d has %d stray elements", grid.rank, wrong);
    free(dealt->array);
    free(dealt->index[0]);
    free(dealt->index[1]);
}

void gather(const matrix_t* x, dealt_t* dealt)
{
    matrix_t sum = matrix_create(TYPE_DD, x->m, x->n, 'c');
    const size_t bytes = (size_t)(x->m * x->n) * sizeof(ddouble_t);
    memset(sum.at, 0, bytes);
    bool speaks = true;
    for (int d = 0; d < 2; d++)
        speaks = speaks && (dealt->layout.along[d].source >= 0 || grid.me[d] == 0);
    for (int place = 0; speaks && place < places(dealt); place++) {
        void* element = element_at(&sum, dealt, place);
        if (element) memcpy(element, &dealt->array[place], sizeof(ddouble_t));
    }
    grid_sum(sum.at, bytes);
    for (dim_t j = 0; j < x->n; j++)
        for (dim_t i = 0; i < x->m; i++)
            memcpy(matrix_at(x, i, j), matrix_at(&sum, i, j), sizeof(ddouble_t));
    matrix_free(&sum);
    expect_unchanged(x, dealt);
}

void set_depth(int depth)
{
    char text[16];
    snprintf(text, sizeof text, "%d", depth);
    setenv("BLIS_CASC_PANEL_DEPTH", text, 1);
}
