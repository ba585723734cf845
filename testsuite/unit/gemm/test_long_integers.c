// The kernels for long integers, against GMP's, at the ends of their ranges.
#include "unit.h"
#include "casc_int8_long.h"
#include "casc_moduli.h"

#include <gmp.h>

enum { MOST_ROWS = CASC_MAX_WIDTH, PLANE = CASC_LONG_VECTORS * MOST_ROWS };

static const casc_residue_kernels_t* halves(void)
{
    return casc_residue_kernels(casc_kernels(), 2);
}

TEST(residue_long_moduli_are_coprime_and_within_the_kernels_limits)
{
    const int* p = casc_moduli_sequence(CASC_HALVES);
    double error = 0, fractions = 1 << (CASC_LONG_FRACTION_BITS - 1);
    for (int i = 0; i < CASC_LONG_MODULI; i++) {
        const int half = (p[i] + 1) / 2;
        for (int j = 0; j < i; j++)
            EXPECT(casc_gcd((uint64_t)p[i], (uint64_t)p[j]) == 1, "%d is not coprime", p[i]);
        const double products =
                         2.0 * CASC_FOLD_PERIOD * half * half +
                         32768.0 * (65536 % p[i] + 2 + CASC_MAX_GROUPS / (double)CASC_FOLD_PERIOD),
                     words = 65536.0 * CASC_LONG_FOLD_PERIOD * half + 32768.0 * (half + 1);
        EXPECT(p[i] > 4096 && products < 0x1p31 && words < 28200 * 0x1p16,
               "sums modulo %d overflow", p[i]);
        error += ldexp(half, -CASC_LONG_FRACTION_BITS - 1);
        fractions += half * (ldexp(1, CASC_LONG_FRACTION_BITS) / p[i] + 0.5);
    }
    EXPECT(error < 0.2 && fractions < 0x1p31, "the quotient is not exact");
    EXPECT(casc_long_moduli_count(2 * CASC_LONG_BITS, 1 << 24) > 0 &&
               casc_long_moduli(CASC_LONG_MODULI)->words64 <= CASC_LONG_ENTRY_WORDS,
           "the longest integers are out of reach");
}

// Every digit is at the end of its range that has the sign of its weight for one modulus, or the
// other sign. All elements are alike.
static void check_reduce(const casc_long_moduli_t* moduli, int words, int worst_for, bool up)
{
    static int32_t planes[2 * CASC_LONG_WORDS64 * PLANE] CASC_ALIGNED;
    static int16_t residues[CASC_LONG_MODULI][PLANE];
    const int plane = CASC_LONG_VECTORS * halves()->format.mr;
    mpz_t x;
    mpz_init(x);
    for (int d = 2 * words - 1; d >= 0; d--) {
        const int16_t weight = (int16_t)(moduli->weights[worst_for].weight[d / 2] >> d % 2 * 16),
                      digit = (weight > 0) == up ? INT16_MAX : INT16_MIN;
        for (int e = 0; e < plane; e++)
            memcpy((char*)&planes[d / 2 * plane + e] + d % 2 * sizeof digit, &digit, sizeof digit);
        mpz_mul_2exp(x, x, 16);
        mpz_add_ui(x, x, (unsigned)(digit + 32768));
        if (d == 2 * words - 1) mpz_sub_ui(x, x, 32768);
    }
    halves()->reduce_long(&(casc_long_reduce_t){moduli, planes, words, CASC_LONG_VECTORS,
                                                (char*)residues, sizeof *residues, false});
    for (int m = 0; m < moduli->count; m++) {
        const int p = moduli->of_c[m].p, got = residues[m][(m + words) % plane];
        EXPECT(abs(got) <= (p + 1) / 2 && (got - (int)mpz_fdiv_ui(x, (unsigned)p)) % p == 0,
               "%d words modulo %d", words, p);
    }
    mpz_clear(x);
}

TEST(residue_long_integers_with_the_largest_sums)
{
    const casc_long_moduli_t* moduli = casc_long_moduli(CASC_LONG_MODULI);
    for (int words = 1; words <= 2 * CASC_LONG_WORDS64; words++)
        check_reduce(moduli, words, words % 3 ? words % 5 : 5 * words, words / 2 % 2);
}

static void check_rebuild(const casc_long_moduli_t* moduli, const mpz_t product, const mpz_t x)
{
    static int16_t residues[CASC_LONG_MODULI][MOST_ROWS];
    static int32_t scratch[MOST_ROWS * (CASC_LONG_MODULI / 2 + 1)] CASC_ALIGNED;
    uint64_t words64[CASC_LONG_ENTRY_WORDS * MOST_ROWS];
    const int rows = halves()->format.mr;
    mpz_t y, p;
    mpz_inits(y, p, NULL);
    for (int m = 0; m < moduli->count; m++) {
        const unsigned modulus = (unsigned)moduli->of_c[m].p;
        mpz_set_ui(p, modulus);
        mpz_divexact(y, product, p);
        mpz_invert(y, y, p);
        const unsigned long r = mpz_get_ui(y) * mpz_fdiv_ui(x, modulus) % modulus;
        for (int e = 0; e < rows; e++)
            residues[m][e] = (int16_t)(2 * r > modulus ? r - modulus : r);
    }
    halves()->rebuild_long(
        &(casc_long_rebuild_t){moduli, (char*)residues, sizeof *residues, scratch, words64});
    mpz_fdiv_r_2exp(y, x, 64 * (unsigned long)moduli->words64);
    for (int l = 0; l < moduli->words64; l++)
        EXPECT(words64[l * rows + l % rows] == mpz_getlimbn(y, l), "word %d from %d moduli", l,
               moduli->count);
    EXPECT(mpz_sizeinbase(x, 2) < 64 * (size_t)moduli->words64, "no room for the sign");
    mpz_clears(y, p, NULL);
}

TEST(residue_long_integers_are_rebuilt_from_any_count_of_moduli)
{
    mpz_t product, x;
    mpz_init_set_ui(product, 1);
    mpz_init(x);
    for (int count = 1; count <= CASC_LONG_MODULI; count++) {
        mpz_mul_ui(product, product, (unsigned long)casc_moduli_sequence(CASC_HALVES)[count - 1]);
        for (int turn = 0; turn < 4 && (count < 40 || count % 76 == 0); turn++) {
            mpz_mul_si(x, product, turn % 2 ? 3 : -3);
            mpz_tdiv_q_ui(x, x, 10);
            if (turn >= 2) mpz_set_si(x, turn - 3);
            check_rebuild(casc_long_moduli(count), product, x);
        }
    }
    mpz_clears(product, x, NULL);
}

// Each residue has the sign of its cofactor's digit in one place, and the largest size.
static void check_largest_sum(const casc_long_moduli_t* moduli, const mpz_t product, int place)
{
    mpz_t x, cofactor;
    mpz_inits(x, cofactor, NULL);
    for (int m = 0; m < moduli->count; m++) {
        const int p = moduli->of_c[m].p, lane = place / 4 * (moduli->count / 2 + 1) + m / 2;
        const int16_t digit = (int16_t)(moduli->cofactor[4 * lane + place % 4] >> m % 2 * 16);
        mpz_divexact_ui(cofactor, product, (unsigned)p);
        (digit > 0 ? mpz_addmul_ui : mpz_submul_ui)(x, cofactor, (unsigned)p / 2);
    }
    mpz_mod(x, x, product);
    if (2 * mpz_get_d(x) > mpz_get_d(product)) mpz_sub(x, x, product);
    if (fabs(mpz_get_d(x)) < 0.3 * mpz_get_d(product)) check_rebuild(moduli, product, x);
    mpz_clears(x, cofactor, NULL);
}

TEST(residue_long_integers_are_rebuilt_from_the_largest_sums)
{
    mpz_t product;
    mpz_init_set_ui(product, 1);
    for (int count = 1; count <= 64; count++) {
        mpz_mul_ui(product, product, (unsigned long)casc_moduli_sequence(CASC_HALVES)[count - 1]);
        const casc_long_moduli_t* moduli = casc_long_moduli(count);
        for (int place = 0; place < 4 * moduli->words64; place++)
            check_largest_sum(moduli, product, place);
    }
    mpz_clear(product);
}
