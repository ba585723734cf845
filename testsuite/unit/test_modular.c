// The kernels for residues, each against plain integer arithmetic, at the ends of its range.
#include "unit.h"
#include "number.h"
#include "casc_int8.h"
#include "casc_moduli.h"

static const casc_residue_kernels_t* kernels;
static bool rooted;

// Runs a check with each of the instruction set's tables as `kernels`, and each kind of its moduli.
static void on_each_table(void (*check)(void))
{
    for (int t = 0; (kernels = residue_tables()[t]); t++) {
        for (int kind = 0; kind < kernels->format.bytes; kind++) {
            rooted = kind == 1;
            check();
        }
    }
}

static const casc_moduli_t* all_moduli(void)
{
    const casc_residue_format_t* f = &kernels->format;
    return casc_moduli(
        f, rooted,
        casc_moduli_count(casc_moduli_kind(f->bytes, rooted), casc_moduli_reach(f->bytes)));
}

static void put(char* to, dim_t index, int value)
{
    const int bytes = kernels->format.bytes;
    memcpy(to + index * bytes, &value, (size_t)bytes);
}

// Only A's and C's residues can be unsigned.
static bool is_signed(casc_role_t role)
{
    return role == CASC_MATRIX_B || !kernels->format.is_unsigned;
}

static int get(const char* from, dim_t index, casc_role_t role)
{
    const int bytes = kernels->format.bytes;
    int value = 0;
    memcpy(&value, from + index * bytes, (size_t)bytes);
    return is_signed(role) && value >> (8 * bytes - 1) ? value - (1 << 8 * bytes) : value;
}

// The ends of the range of a residue.
static int lowest(int p, casc_role_t role)
{
    return is_signed(role) ? -(p + (p > 256)) / 2 : 0;
}

static int highest(int p, casc_role_t role)
{
    return !is_signed(role) ? p - 1 : p == 256 ? 127 : -lowest(p, role);
}

static bool is_residue(int value, int64_t of, int p, casc_role_t role)
{
    return (of - value) % p == 0 && value >= lowest(p, role) && value <= highest(p, role);
}

// What C's residues are divided by: P / p, and 2 with roots.
static int cofactor(const casc_moduli_t* moduli, int index)
{
    int product = 1 + rooted;
    for (int m = 0; m < moduli->count; m++)
        if (m != index) product = product * moduli->of_a[m].p % moduli->of_a[index].p;
    return product;
}

TEST(residue_moduli_are_coprime_and_within_the_kernels_limits)
{
    for (casc_moduli_kind_t kind = 0; kind < CASC_MODULI_KINDS; kind++) {
        const int bytes = kind == CASC_BYTES ? 1 : 2,
                  count = casc_moduli_count(kind, casc_moduli_reach(bytes));
        EXPECT(casc_moduli_count(kind, 232) == (bytes == 1 ? 31 : 18),
               "FP64x2 takes 31 bytes or 18 halves");
        const casc_moduli_t* moduli =
            casc_moduli(&(casc_residue_format_t){.bytes = bytes, .is_unsigned = bytes == 1},
                        kind == CASC_ROOTED_HALVES, count);
        double error = 0;
        for (int i = 0; i < count; i++) {
            const int p = moduli->of_a[i].p, half = (p + 1) / 2;
            error += ldexp(bytes == 1 ? p : half, -casc_fraction_bits(bytes) - 1);
            for (int j = 0; j < i; j++)
                EXPECT(casc_gcd((uint64_t)p, (uint64_t)moduli->of_a[j].p) == 1, "%d is not coprime",
                       p);
            const int root = moduli->root[i].value;
            EXPECT(kind != CASC_ROOTED_HALVES || (root * root + 1) % p == 0,
                   "%d is no root of -1 modulo %d", root, p);
            const double folded =
                32768.0 * (65536 % p + 2 + CASC_MAX_GROUPS / (double)CASC_FOLD_PERIOD);
            const double sum = bytes == 1 ? 4.0 * CASC_MAX_GROUPS * (p - 1) * half
                                          : 2.0 * CASC_FOLD_PERIOD * half * half + folded;
            // What Montgomery's reduction leaves of the longest integer.
            const double high_digit = CASC_NORM_ALLOWANCE * 0x1p14 + 1,
                         left = CASC_MAX_WORDS * (0x1p15 + high_digit) * half / 0x1p16 + half + 1;
            EXPECT(sum < 0x1p31 && left < 0x1p15 && (1 << casc_fraction_bits(bytes)) / p < 32512,
                   "sums modulo %d overflow", p);
        }
        EXPECT(count <= CASC_MAX_MODULI && count / (4 / bytes) < CASC_MAX_ENTRY_LANES &&
                   moduli->digits <= CASC_MAX_DIGITS && error < 0.02,
               "rebuilding is not exact");
    }
}

// The quotient is a monotonic function of the sum, and its error is linear in it. So it is right
// for every sum if it is right through a whole period at both ends of their range.
TEST(residue_quotients_of_bytes_are_exact)
{
    const casc_moduli_t* moduli = casc_moduli(
        &(casc_residue_format_t){.bytes = 1, .is_unsigned = true}, false, CASC_MAX_MODULI);
    for (int m = 0; m < moduli->count; m++) {
        const casc_reducer_t* r = &moduli->of_b[m];
        // The residue is that of the sum less the words' bias.
        const int bias = (int)(((int64_t)1 << 31) % r->p);
        for (int turn = 0; turn < 4 * r->p; turn++) {
            const int size = CASC_MAX_WORDS * 4 * 255 * 128 + 256 - turn / 2;
            const int32_t sum = turn % 2 ? size : -size, bits = r->start[0] + sum;
            float value;
            memcpy(&value, &bits, sizeof value);
            const int quotient = (int)fmaf(value, r->inverse, r->rounder) % 256;
            const int residue = (((int)value - quotient * r->p + 128) & 255) - 128;
            EXPECT(value >= 0x1p23F && value < 0x1p24F && (sum - bias - residue) % r->p == 0 &&
                       abs(residue) <= r->p / 2,
                   "%d modulo %d", sum, r->p);
        }
    }
}

enum { ELEMENTS = 384 }; // whole panels, for any table

// All elements are alike, so that their order does not matter. With roots, they are x + ix.
static void check_reduce(const int32_t* word, int count, bool is_a)
{
    const casc_moduli_t* moduli = all_moduli();
    const casc_coding_t coding = casc_coding(kernels->format.bytes, kernels->format.is_unsigned);
    int32_t words[2 * CASC_MAX_WORDS * ELEMENTS];
    for (int e = 0; e < 2 * count * ELEMENTS; e++)
        words[e] = (int32_t)(((uint32_t)word[e / ELEMENTS % count] + coding.bias) ^ coding.flip);
    char residues[2][CASC_MAX_MODULI][2 * ELEMENTS];
    kernels->reduce(&(casc_reduce_t){moduli, words, count, ELEMENTS, is_a, false, **residues,
                                     sizeof **residues, .second = sizeof *residues});
    for (int m = 0; m < moduli->count; m++) {
        const int p = moduli->of_a[m].p, root = moduli->root[m].value;
        const casc_role_t role = is_a ? CASC_MATRIX_A : CASC_MATRIX_B;
        int64_t exact = 0;
        for (int w = count - 1; w >= 0; w--)
            exact = (exact * ((int64_t)1 << CASC_WORD_BITS) + word[w]) % p;
        for (int part = 0; part <= rooted; part++)
            for (int e = 0; e < ELEMENTS; e += 41)
                EXPECT(is_residue(get(residues[part][m], e, role),
                                  exact * (part ? 1 - root : 1 + root), p, role),
                       "%d words modulo %d", count, p);
    }
}

static void check_any_length(void)
{
    static const int32_t edges[] = {0, -1, 1 << 30, -(1 << 30), 0x437f7f7f, -0x43808080};
    random_t random = {1};
    for (int turn = 0; turn < 3000; turn++) {
        int32_t word[CASC_MAX_WORDS];
        for (int w = 0; w < CASC_MAX_WORDS; w++)
            word[w] = turn % 5 == 0 ? edges[random_int(&random, 0, COUNT(edges) - 1)]
                                    : (int32_t)(random_signed(&random) * 0x1p30);
        check_reduce(word, 1 + turn / 2 % CASC_MAX_WORDS, turn % 2);
    }
}

TEST(residue_of_a_number_of_any_length)
{
    on_each_table(check_any_length);
}

// Every digit is at the end of its range that has the sign of its weight, or the other sign.
static void check_largest_sums(void)
{
    const int bytes = kernels->format.bytes, digits = 4 / bytes;
    const casc_coding_t coding = casc_coding(bytes, kernels->format.is_unsigned);
    const int32_t top = (int32_t)(CASC_NORM_ALLOWANCE * 0x1p30) >> (32 - 8 * bytes);
    for (int turn = 0; turn < 2 * all_moduli()->count; turn++) {
        const casc_reducer_t* r = &all_moduli()->of_a[turn / 2];
        int32_t word[CASC_MAX_WORDS];
        for (int w = 0; w < CASC_MAX_WORDS; w++) {
            uint32_t fields = 0;
            for (int d = 0; d < digits; d++) {
                const bool up = (get((const char*)&r->weight[w], d, CASC_MATRIX_B) > 0) == turn % 2;
                const int end = d == digits - 1 ? top : (1 << (8 * bytes - 1)) - 1;
                // An unsigned digit is a signed one, shifted by half its range.
                put((char*)&fields, d,
                    (up ? end : -end - 1) + (kernels->format.is_unsigned ? 128 : 0));
            }
            word[w] = (int32_t)((fields ^ coding.flip) - coding.bias);
        }
        check_reduce(word, CASC_MAX_WORDS, true);
    }
}

TEST(residue_of_the_numbers_with_the_largest_sums)
{
    on_each_table(check_largest_sums);
}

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

// The worst case follows a tie in the cut at 2^31, which leaves the largest remainder.
TEST(residue_rounding_stays_within_its_bound)
{
    enum { SIZE = 32 };
    double planes[2][SIZE];
    int32_t words[2][SIZE];
    const double exps[SIZE] = {0};
    for (int e = 0; e < SIZE; e++) {
        planes[0][e] = 0x1p60 + 0x1p30;
        planes[1][e] = e / 8.0 - 2 + (e % 3 - 1) * 0x1p-40;
    }
    casc_kernels_of(casc_kernels(), casc_type_of(BLIS_CASC_DD))
        ->cut(&(casc_panel_t){.width = SIZE, .depth = 1, .at = *planes, .plane = SIZE},
              &(casc_cut_t){exps, 2, {0, 0}, *words});
    const casc_plan_t only_a = {.exact = {false, true}};
    for (int e = 0; e < SIZE; e++) {
        const double error = ((words[1][e] * 0x1p31 - planes[0][e]) + words[0][e]) - planes[1][e];
        EXPECT(fabs(error) * CASC_NORM_ALLOWANCE <= casc_int8_error(&only_a, 1),
               "element %d is off by %g", e, error);
    }
}

// Gives every entry of two columns the residues of x, or with roots of x - ix, and expects its
// limbs back.
static void check_rebuild(const casc_moduli_t* moduli, const mpz_t x)
{
    enum { ENTRIES = 2 * CASC_MAX_WIDTH, PLANE = 2 * ENTRIES };
    char residues[2][CASC_MAX_MODULI][2 * ENTRIES];
    for (int i = 0; i < 2 * moduli->count; i++) {
        const int m = i / 2, p = moduli->of_a[m].p, factor = cofactor(moduli, m),
                  root = moduli->root[m].value;
        const int wanted = (int)mpz_fdiv_ui(x, (unsigned long)p) * (i % 2 ? 1 + root : 1 - root);
        int residue = lowest(p, CASC_MATRIX_C);
        while ((residue * factor - wanted) % p != 0)
            residue++;
        for (int e = 0; e < ENTRIES; e++)
            put(residues[i % 2][m], e, residue);
    }
    double limbs[3][PLANE];
    kernels->rebuild(&(casc_rebuild_t){moduli, *residues[0], rooted ? *residues[1] : NULL,
                                       sizeof **residues, 2, *limbs, PLANE, .limbs = 3});
    for (int part = 0; part <= rooted; part++) {
        MPFR_DECL_INIT(error, CASC_MAX_DIGITS * CASC_DIGIT_BITS + 1);
        mpfr_set_z(error, x, MPFR_RNDN);
        if (part) mpfr_neg(error, error, MPFR_RNDN);
        const int last = (2 * kernels->format.mr - 1) * (1 + rooted) + part;
        for (int limb = 0; limb < 3; limb++)
            mpfr_sub_d(error, error, limbs[limb][last], MPFR_RNDN);
        // A few roundings in the third limb.
        EXPECT(fabs(mpfr_get_d(error, MPFR_RNDA)) <= 0x1p-153 * fabs(mpz_get_d(x)),
               "%g is rebuilt wrongly from %d moduli", mpz_get_d(x), moduli->count);
    }
}

static void check_any_count(void)
{
    mpz_t largest, x;
    mpz_inits(largest, x, NULL);
    random_t random = {1};
    for (int count = 5; count <= all_moduli()->count; count++) {
        const casc_moduli_t* moduli = casc_moduli(&kernels->format, rooted, count);
        mpz_set_ui(largest, 48);
        for (int m = 0; m < count; m++)
            mpz_mul_ui(largest, largest, (unsigned long)moduli->of_a[m].p);
        mpz_tdiv_q_ui(largest, largest, 100);
        for (int turn = 0; turn < 16; turn++) {
            const int bits = (int)mpz_sizeinbase(largest, 2);
            mpz_tdiv_q_2exp(x, largest, turn < 2 ? 0 : (unsigned)random_int(&random, 1, bits + 9));
            if (turn % 2) mpz_neg(x, x);
            check_rebuild(moduli, x);
        }
    }
    mpz_clears(largest, x, NULL);
}

static void check_batches(void)
{
    for (int count = 1; kernels->format.bytes == 2 && count <= all_moduli()->count; count++) {
        const casc_moduli_t* moduli = casc_moduli(&kernels->format, rooted, count);
        for (int place = 0; place < 3 * moduli->digits; place++) {
            double sum = 0;
            for (int m = 0; m <= count; m++) {
                const int32_t* lane = &moduli->cofactor[place / 3][m / 2][place % 3];
                if (m % (2 * moduli->batch) == 0) sum = 0x1p18;
                sum += abs(get((const char*)lane, m % 2, CASC_MATRIX_B)) *
                       highest(moduli->of_c[0].p, CASC_MATRIX_C);
                EXPECT(sum < 0x1p31, "place %d of %d moduli overflows", place, count);
            }
        }
    }
}

TEST(residue_sums_of_cofactors_fit_their_lanes)
{
    on_each_table(check_batches);
}

TEST(residue_numbers_are_rebuilt_from_any_count_of_moduli)
{
    on_each_table(check_any_count);
}

static void check_strassen(void)
{
    enum { LEVELS = 3 };
    const casc_residue_format_t* f = &kernels->format;
    const casc_tiles_t size = {1 << LEVELS, 2 << LEVELS, casc_max(f->slab, 4) << LEVELS};
    const casc_output_t dense = {.uplo = BLIS_DENSE};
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
