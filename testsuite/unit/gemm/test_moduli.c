// The moduli, and the kernels that make residues and rebuild numbers, at the ends of their ranges.
#include "residue_tables.h"
#include "number.h"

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
