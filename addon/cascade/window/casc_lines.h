// Windows as the engines take them.
#ifndef CASC_LINES_H
#define CASC_LINES_H

#include "casc_window.h"

static inline casc_operand_t casc_rows_as_lines(casc_window_t x)
{
    const casc_source_t source = {x.at, x.rs, x.cs};
    return (casc_operand_t){.source = source,
                            .type = x.type,
                            .view = x.is_complex ? CASC_STACKED : CASC_REAL,
                            .conj = x.conj,
                            .structure = x.uplo == BLIS_DENSE ? BLIS_GENERAL : BLIS_TRIANGULAR,
                            .lower = x.uplo == BLIS_LOWER,
                            .unit_diagonal = x.unit_diagonal,
                            .sequel = source};
}

// C := beta*C + alpha*(something), for an alpha of 1 or -1 and a beta of those or 0.
static inline casc_update_t casc_update_of(casc_window_t c, int alpha, int beta)
{
    casc_update_t update = {.c = {.base = c.at,
                                  .rs = c.rs,
                                  .cs = c.cs,
                                  .type = c.type,
                                  .is_complex = c.is_complex,
                                  .uplo = c.uplo,
                                  .real_diagonal = c.is_complex && c.uplo != BLIS_DENSE},
                            .beta = {.is_zero = true, .is_real = true}};
    casc_set_scalar(&update.alpha, casc_one(c.type, alpha < 0), c.type, false);
    if (beta) casc_set_scalar(&update.beta, casc_one(c.type, beta < 0), c.type, false);
    return update;
}

#endif
