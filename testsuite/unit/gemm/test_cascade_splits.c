// The cascade's splits and bins.
#include "unit.h"
#include "number.h"
#include "casc_cascade.h"
#include "casc_under.h"

enum { MAX_DEPTH = 512, MAX_SIZE = CASC_MAX_WIDTH * MAX_DEPTH };

// Splits the rows of a matrix, whose elements are below 1.
static int split(const matrix_t* x, casc_splits_t splits, double* to)
{
    static double words[2][MAX_SIZE + CASC_SLACK];
    static const double exps[CASC_MAX_WIDTH];
    const casc_operand_t op = casc_operand(casc_matrix_under(bli_casc_matrix(
        x->type == TYPE_Q ? BLIS_CASC_Q : BLIS_CASC_DD, x->m, x->n, x->at, x->rs, x->cs)));
    casc_panel_t panel = {
        .width = x->m, .depth = x->n, .at = *words, .plane = MAX_SIZE + CASC_SLACK};
    casc_gather(casc_kernels(), &op, (casc_span_t){0, x->m, 0, x->n}, &panel);
    return casc_kernels_of(casc_kernels(), op.x.type)->split(&panel, exps, &splits, to);
}

// Checks the parts of one element, which are `size` apart, in B's layout.
static void check_element(const void* element, element_t type, casc_splits_t splits,
                          const double* parts, dim_t size)
{
    const int last = splits.count - 1;
    MPFR_DECL_INIT(rest, ORACLE_BITS);
    MPFR_DECL_INIT(off, ORACLE_BITS);
    real_from(rest, element, type);
    for (int s = 0; s <= last; s++) {
        // A tail is the rounding of what is left, to within the rounding of the limb below.
        const double tail = parts[(2 * last - s) * size];
        mpfr_sub_d(off, rest, tail, MPFR_RNDN);
        EXPECT(fabs(mpfr_get_d(off, MPFR_RNDA)) <= fabs(tail) * 0x1.00001p-53,
               "tail %d of %d is off", s, splits.count);
        EXPECT(s == 0 || fabs(tail) <= ldexp(0.5 + 0x1p-26, -s * splits.bits), "tail %d is %a", s,
               tail);
        if (s == last) break;
        const double piece = parts[(last - 1 - s) * size],
                     units = ldexp(piece, (s + 1) * splits.bits);
        EXPECT(units == rint(units), "split %d is off its grid: %a", s, piece);
        mpfr_sub_d(rest, rest, piece, MPFR_RNDN);
    }
}

TEST(split_parts_sum_back_to_the_input)
{
    static double parts[(2 * CASC_MAX_SPLITS - 1) * MAX_SIZE], a_parts[CASC_MAX_SPLITS * MAX_SIZE];
    for (int count = 2; count <= CASC_MAX_SPLITS; count++) {
        for (int kind = 0; kind < 3; kind++) {
            matrix_t x = matrix_create(kind == 2 ? TYPE_Q : TYPE_DD, 6, 32, kind == 1 ? 'r' : 'c');
            family_fill(family_named(kind == 1 ? "unnormalised" : "uniform"), &x, false,
                        (uint64_t)count, 0);
            const casc_splits_t splits = {count, casc_split_bits(count, kind ? 256 : 3), true};
            const dim_t size = x.m * x.n;
            split(&x, splits, parts);
            split(&x, (casc_splits_t){count, splits.bits, false}, a_parts);
            for (dim_t e = 0; e < size; e++) {
                check_element(matrix_at(&x, e % x.m, e / x.m), x.type, splits, parts + e, size);
                for (int s = 0; s < count; s++)
                    EXPECT(a_parts[s * size + e] ==
                               parts[(s < count - 1 ? count - 2 - s : s) * size + e],
                           "A's split %d differs from B's", s);
            }
            matrix_free(&x);
        }
    }
}

TEST(split_counts_the_splits_in_use)
{
    static double parts[4 * MAX_SIZE];
    matrix_t x = matrix_create(TYPE_DD, 8, 16, 'c');
    static const ddouble_t values[] = {
        {0, 0}, {0.5, 0}, {0x1p-30, 0}, {0.5, 0x1p-60}, {0.5, 0x1p-70}};
    for (int used = 0; used < COUNT(values); used++) {
        for (dim_t e = 0; e < x.m * x.n; e++)
            *matrix_pair(&x, e % x.m, e / x.m, 0) = values[e == 77 ? used : 0];
        EXPECT(split(&x, (casc_splits_t){4, 22, false}, parts) == used, "%d splits are in use",
               used);
    }
    matrix_free(&x);
}

TEST(split_widths_follow_the_depth)
{
    static const int expected[][2] = {{1, 26},   {16, 24},  {64, 23},  {102, 23},
                                      {103, 22}, {256, 22}, {384, 22}, {410, 21}};
    for (int e = 0; e < COUNT(expected); e++)
        EXPECT(casc_split_bits(4, expected[e][0]) == expected[e][1], "depth %d", expected[e][0]);
}

// Rows whose splits are all positive and within 8 units of their largest values, so that every sum
// is as large as it can be and still needs its last bit.
static matrix_t worst_digits(dim_t lines, dim_t depth, casc_splits_t splits, random_t* random)
{
    matrix_t x = matrix_create(TYPE_Q, lines, depth, 'c');
    for (dim_t e = 0; e < lines * depth; e++) {
        qdouble_t value = 0;
        for (int s = 0; s < splits.count - 1; s++)
            value += ldexp(ldexp(1, splits.bits - (s > 0)) - random_int(random, 1, 8),
                           -(s + 1) * splits.bits);
        *(qdouble_t*)matrix_at(&x, e % lines, e / lines) = value;
    }
    return x;
}

static void check_bins(const casc_ukr_t* ukr, int count, dim_t depth)
{
    static double a[CASC_MAX_SPLITS * MAX_SIZE] CASC_ALIGNED,
        b[2 * CASC_MAX_SPLITS * MAX_SIZE] CASC_ALIGNED;
    double tile[CASC_MAX_WIDTH * CASC_MAX_WIDTH] CASC_ALIGNED;
    random_t random = {(uint64_t)depth};
    const casc_splits_t splits = {count, casc_split_bits(count, depth), false};
    matrix_t x = worst_digits(ukr->mr, depth, splits, &random),
             y = worst_digits(ukr->nr, depth, splits, &random);
    split(&x, splits, a);
    split(&y, (casc_splits_t){count, splits.bits, true}, b);
    for (int bin = 0; bin < count - 1; bin++) {
        const double* from_b = b + (count - 2 - bin) * ukr->nr * depth;
        casc_ukr_call(ukr, &(casc_ukr_args_t){(bin + 1) * depth, a, from_b, a, b, tile, ukr->mr});
        for (dim_t e = 0; e < ukr->mr * ukr->nr; e++) {
            // Each product is an exact integer in the bin's unit, and int64 holds their sum.
            int64_t exact = 0;
            for (dim_t p = 0; p < (bin + 1) * depth; p++)
                exact +=
                    (int64_t)ldexp(a[p * ukr->mr + e % ukr->mr] * from_b[p * ukr->nr + e / ukr->mr],
                                   (bin + 2) * splits.bits);
            EXPECT((int64_t)ldexp(tile[e], (bin + 2) * splits.bits) == exact,
                   "bin %d of %d at depth %ld is not exact", bin, count, (long)depth);
            EXPECT(exact > (int64_t)1 << 50, "the digits are not the worst case");
        }
    }
    matrix_free(&x);
    matrix_free(&y);
}

TEST(split_bins_are_exact_on_the_worst_digits)
{
    // The full depths, and depths just short of those at which the widths lose a bit.
    static const dim_t depths[] = {16, 80, 96, 112, 256, MAX_DEPTH};
    const casc_ukr_t ukr = casc_ukr_query(NULL);
    for (int count = 2; count <= 5; count++)
        for (int d = 0; d < COUNT(depths); d++)
            check_bins(&ukr, count, depths[d]);
}
