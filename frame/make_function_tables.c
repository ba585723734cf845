// Prints addon/cascade/kernel/functions/casc_function_tables.c. `make tables` runs it, and `make
// check` makes sure that the file is what it prints.
#include "casc_function_tables.h"

#include <stdio.h>

#include <mpfr.h>

// Takes the nearest multiple of 2^-CASC_FIXED_BITS off x, and scales the rest up by as much.
static double take_limb(mpfr_ptr x)
{
    mpfr_mul_2si(x, x, CASC_FIXED_BITS, MPFR_RNDN);
    const long limb = mpfr_get_si(x, MPFR_RNDN);
    mpfr_sub_si(x, x, limb, MPFR_RNDN);
    return (double)limb / (double)(1L << CASC_FIXED_BITS);
}

typedef void entry_fn(mpfr_ptr x, int j);

static void print_table(const char* name, int count, entry_fn* entry)
{
    MPFR_DECL_INIT(x, 512);
    printf("\nconst casc_fixed_row_t casc_%s[] = {\n", name);
    for (int j = 0; j < count; j++) {
        entry(x, j);
        double place = 1;
        for (int l = 0; l < CASC_FIXED_LIMBS; l++) {
            printf("%s%a", l ? ", " : "{", place * take_limb(x));
            place /= (double)(1L << CASC_FIXED_BITS);
        }
        printf("},\n");
    }
    printf("};\n");
}

static void constant(mpfr_ptr x, int j)
{
    if (j == CASC_TWO_PI) {
        mpfr_const_pi(x, MPFR_RNDN);
        mpfr_mul_2si(x, x, 1, MPFR_RNDN);
    } else {
        mpfr_log_ui(x, j == CASC_LOG10_E ? 10 : 2, MPFR_RNDN);
    }
    if (j != CASC_LN_2 && j != CASC_TWO_PI) mpfr_ui_div(x, 1, x, MPFR_RNDN);
}

static void over_factorial(mpfr_ptr x, int j)
{
    mpfr_fac_ui(x, (unsigned long)j, MPFR_RNDN);
    mpfr_ui_div(x, 1, x, MPFR_RNDN);
}

static void circular_term(mpfr_ptr x, int j)
{
    over_factorial(x, j);
    if (j / 2 % 2) mpfr_neg(x, x, MPFR_RNDN);
}

static void reciprocal(mpfr_ptr x, int j)
{
    mpfr_set_si(x, 1, MPFR_RNDN);
    mpfr_div_si(x, x, j + 1, MPFR_RNDN);
}

static void power_of_two(mpfr_ptr x, int j)
{
    mpfr_set_d(x, (double)j / CASC_STEPS, MPFR_RNDN);
    mpfr_exp2(x, x, MPFR_RNDN);
}

static void sine(mpfr_ptr x, int j)
{
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_mul_d(x, x, 0.5 * j / CASC_STEPS, MPFR_RNDN);
    mpfr_sin(x, x, MPFR_RNDN);
}

static void logarithm(mpfr_ptr x, int j)
{
    mpfr_set_d(x, (double)CASC_STEPS / (CASC_STEPS + j), MPFR_RNDN);
    mpfr_set_d(x, take_limb(x) * (j > CASC_HALF_WAY ? 2 : 1), MPFR_RNDN);
    mpfr_log(x, x, MPFR_RNDN);
    mpfr_neg(x, x, MPFR_RNDN);
}

static void print_turn_digits(void)
{
    mpfr_t x;
    mpfr_init2(x, (mpfr_prec_t)CASC_FIXED_BITS * CASC_TURN_DIGITS);
    constant(x, CASC_TWO_PI);
    mpfr_ui_div(x, 1, x, MPFR_RNDN);
    printf("\nconst double casc_turn_digits[] = {");
    for (int j = 0; j < CASC_TURN_DIGITS; j++)
        printf("%s%a,", j % 5 ? " " : "\n", j < CASC_TURN_LIMBS ? 0 : take_limb(x));
    printf("\n};\n");
    mpfr_clear(x);
}

int main(void)
{
    printf("// Written by frame/make_function_tables.c.\n// clang-format off\n"
           "#include \"casc_base.h\"\n#include \"casc_function_tables.h\"\n");
    print_table("constants", CASC_CONSTANTS, constant);
    print_table("over_factorials", CASC_FACTORIALS, over_factorial);
    print_table("circular_series", CASC_FACTORIALS, circular_term);
    print_table("reciprocals", CASC_RECIPROCALS, reciprocal);
    print_table("powers_of_two", CASC_STEPS, power_of_two);
    print_table("sines", CASC_STEPS + 1, sine);
    print_table("logarithms", CASC_STEPS + 1, logarithm);
    print_turn_digits();
    mpfr_free_cache();
    return 0;
}
