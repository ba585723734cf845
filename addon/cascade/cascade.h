// The cascade addon: linear algebra in double-double, FP64x3, FP64x4 and binary128. Programs reach
// this header through "blis.h", which supplies the types that it uses.
#ifndef CASCADE_H
#define CASCADE_H

#define BLIS_CASC_VERSION "0.2.0"

// The lists of typed calls follow each prototype with what the call is, or does, in terms of the
// calls on views. The library compiles that as its body, and here it is dropped.
#define CASC_IS(expression)
#define CASC_DOES(expression)

#include "casc_types.h"
#include "casc_options.h"
#include "casc_views.h"
#include "casc_solver_views.h"
#include "casc_stacks.h"
#include "casc_elementwise.h"
#include "casc_calls.h"
#include "casc_arithmetic.h"
#include "casc_floats.h"
#include "casc_helpers.h"
#include "casc_lapack.h"
#include "casc_blas.h"

#undef CASC_IS
#undef CASC_DOES

#endif
