// The guard makes a fixed-point engine keep the contract. Such an engine errs by a fraction of the
// scales of a row and a column, while the contract allows a fraction of that entry of |A||B|. So,
// before anything is written, the guard finds a lower bound on each entry of |A||B|, and gives the
// engine the precision that suits most of them. The engine stores the entries for which that is
// enough, and the direct engine computes the others. Each entry of C has one author, and beta*C is
// neither lost nor added twice.
#ifndef CASC_GUARD_H
#define CASC_GUARD_H

#include "casc_engine.h"

// The limits of one guarded product. The depth keeps the guard's FP32 sums accurate.
enum { CASC_GUARD_MAX_SIDE = 4096, CASC_GUARD_MAX_DEPTH = 1 << 24 };

// Returns false, with C untouched, if there is no memory.
bool casc_guarded_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                      const casc_product_t* product);

#endif
