// Products and sums of matrices of residues, against plain integer arithmetic.
#include "residue_tables.h"

// One tile.
static void multiply(casc_residue_multiply_t tile)
{
    int32_t row_terms[CASC_MAX_GROUPS / CASC_FOLD_PERIOD * CASC_MAX_WIDTH];
    if (kernels->row_terms) kernels->row_terms(tile.a, 1, tile.groups, row_terms);
    tile.row_terms = row_terms;
    if (kernels->begin) kernels->begin();
    kernels->multiply(&tile);
    if (kernels->end) kernels->end();
}

static void check_largest_products(void)
{
    const casc_residue_format_t f = kernels->format;
    const dim_t depth = (dim_t)4 / f.bytes * CASC_MAX_GROUPS;
    char *a = must_allocate((size_t)(f.mr * depth * f.bytes)),
         *b = must_allocate((size_t)(f.nr * depth * f.bytes)), c[1024];
    const casc_moduli_t* moduli = all_moduli();
    for (int turn = 0; turn < 4 * moduli->count; turn += turn < 12 ? 1 : 9) {
        const casc_reducer_t* r = &moduli->of_c[turn / 4];
        const int in_a = (turn & 1 ? lowest : highest)(r->p, CASC_MATRIX_A),
                  in_b = (turn & 2 ? lowest : highest)(r->p, CASC_MATRIX_B);
        for (dim_t e = 0; e < f.mr * depth; e++)
            put(a, e, in_a);
        for (dim_t e = 0; e < f.nr * depth; e++)
            put(b, e, in_b);
        for (int times = 1; times <= 2; times++) {
            multiply((casc_residue_multiply_t){
                {a, 0}, b, c, 1, CASC_MAX_GROUPS, r, times == 2, .ahead = {a, b}});
            const int64_t exact = (int64_t)times * in_a * in_b * depth;
            for (int e = 0; e < f.mr * f.nr; e++) {
                const int64_t got = get(c, e, CASC_MATRIX_C);
                EXPECT(is_residue((int)got, got, r->p, CASC_MATRIX_C) &&
                           (got * cofactor(moduli, turn / 4) - exact) % r->p == 0,
                       "entry %d modulo %d", e, r->p);
            }
        }
    }
    free(a);
    free(b);
}

TEST(residue_kernel_takes_the_largest_residues_at_the_largest_depth)
{
    on_each_table(check_largest_products);
}

static void check_sums(void)
{
    enum { SIZE = 256 };
    char x[2 * SIZE], y[2 * SIZE], sum[2 * SIZE];
    for (int form = 0; form < 4 * 8; form++) {
        const bool subtract = form & 1;
        const casc_role_t role = form & 2 ? CASC_MATRIX_A : CASC_MATRIX_B;
        const int p = all_moduli()->of_a[form / 4].p, low = lowest(p, role),
                  span = highest(p, role) - low;
        for (int first = 0; first < SIZE; first++) {
            for (int e = 0; e < SIZE; e++) {
                put(x, e, low + span * first / (SIZE - 1));
                put(y, e, low + span * e / (SIZE - 1));
            }
            kernels->sums(&(casc_residue_sums_t){subtract ? CASC_DIFFERENCE : CASC_SUM,
                                                 {{sum, 0}},
                                                 {{x, 0}, {y, 0}},
                                                 1,
                                                 (dim_t)SIZE * kernels->format.bytes,
                                                 p,
                                                 role == CASC_MATRIX_B});
            for (int e = 0; e < SIZE; e++)
                EXPECT(is_residue(get(sum, e, role),
                                  get(x, e, role) + (subtract ? -1 : 1) * get(y, e, role), p, role),
                       "form %d modulo %d", form % 4, p);
        }
    }
}

TEST(residue_sums_stay_in_range)
{
    on_each_table(check_sums);
}

static void check_strassen(void)
{
    enum { LEVELS = 3 };
    const casc_residue_format_t* f = &kernels->format;
    const casc_tiles_t size = {1 << LEVELS, 2 << LEVELS, casc_max(f->slab, 4) << LEVELS};
    const casc_update_t dense = {.c = {.type = casc_type_of(BLIS_CASC_DD), .uplo = BLIS_DENSE}};
    casc_runs_t m[4];
    for (int r = 0; r < 4; r++) {
        const casc_role_t role = r < 2 ? (casc_role_t)r : CASC_MATRIX_C;
        m[r].stride = casc_run_bytes(f, role, size);
        m[r].at = must_allocate((size_t)(m[r].stride * casc_run_count(role, size)));
    }
    char* scratch = must_allocate(casc_strassen_scratch(f, size, LEVELS));
    random_t random = {1};
    if (kernels->begin) kernels->begin();
    for (int modulus = 0; modulus < 2; modulus++) {
        const casc_ring_t ring = {kernels, &all_moduli()->of_c[modulus], &dense};
        const int p = ring.reducer->p;
        for (casc_role_t r = CASC_MATRIX_A; r <= CASC_MATRIX_B; r++)
            for (dim_t e = 0; e < m[r].stride * casc_run_count(r, size) / f->bytes; e++)
                put(m[r].at, e, random_int(&random, lowest(p, r), highest(p, r)));
        // The second modulus has the product added to itself.
        for (int turn = 0; turn < 2 << modulus; turn++)
            casc_ring_multiply(&ring, (casc_residue_product_t){.c = m[2 + turn % 2],
                                                               .a = m[0],
                                                               .b = m[1],
                                                               .size = size,
                                                               .levels = turn % 2 * LEVELS,
                                                               .scratch = scratch,
                                                               .accumulate = turn >= 2});
        for (dim_t e = 0; e < m[2].stride * size.columns / f->bytes; e++)
            EXPECT(is_residue(get(m[3].at, e, CASC_MATRIX_C), get(m[2].at, e, CASC_MATRIX_C), p,
                              CASC_MATRIX_C),
                   "entry %ld modulo %d", (long)e, p);
    }
    if (kernels->end) kernels->end();
    for (int r = 0; r < 4; r++)
        free(m[r].at);
    free(scratch);
}

TEST(residue_strassen_equals_the_plain_product)
{
    on_each_table(check_strassen);
}
