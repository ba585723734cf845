// The constants of the elementary functions, in fixed point (casc_fn_fixed.h). Each is within half
// a unit of its last limb. frame/make_function_tables.c writes them.
#ifndef CASC_FUNCTION_TABLES_H
#define CASC_FUNCTION_TABLES_H

enum {
    CASC_FIXED_BITS = 48, // of a limb
    CASC_FIXED_LIMBS = 5,
    CASC_STEPS = 128,   // of a table, across an octave or a quarter of a turn
    CASC_HALF_WAY = 53, // 1 + j/CASC_STEPS is above the root of 2 beyond this j
    CASC_FACTORIALS = 28,
    CASC_RECIPROCALS = 40,
    // An angle that is large or close to an axis is reduced in this many limbs.
    CASC_TURN_LIMBS = 11,
    CASC_TURN_DIGITS = 16384 / CASC_FIXED_BITS + 2 * CASC_TURN_LIMBS + 2
};

enum { CASC_LN_2, CASC_LOG2_E, CASC_LOG10_E, CASC_TWO_PI, CASC_CONSTANTS };

typedef double casc_fixed_row_t[CASC_FIXED_LIMBS];

extern const casc_fixed_row_t casc_constants[CASC_CONSTANTS];
extern const casc_fixed_row_t casc_over_factorials[CASC_FACTORIALS]; // 1/j!
extern const casc_fixed_row_t casc_circular_series[CASC_FACTORIALS]; // of cos x + sin x
extern const casc_fixed_row_t casc_reciprocals[CASC_RECIPROCALS];    // 1/(j + 1)
extern const casc_fixed_row_t casc_powers_of_two[CASC_STEPS];        // 2^(j/CASC_STEPS)
extern const casc_fixed_row_t casc_sines[CASC_STEPS + 1];            // sin(j/CASC_STEPS * pi/2)

// -log(y), less log 2 beyond half way. y is the FP64 quotient 1/(1 + j/CASC_STEPS), rounded to a
// limb.
extern const casc_fixed_row_t casc_logarithms[CASC_STEPS + 1];

// CASC_TURN_LIMBS zeros, and then the limbs of 1/(2 pi), each scaled to the size of a first one.
extern const double casc_turn_digits[CASC_TURN_DIGITS];

#endif
