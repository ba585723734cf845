// The cascade addon: BLAS in double-double, FP64x3, FP64x4 and binary128. Programs reach this
// header through "blis.h", which supplies the types that it uses.
#ifndef CASCADE_H
#define CASCADE_H

#define BLIS_CASC_VERSION "0.1.0"

#include "casc_types.h"
#include "casc_options.h"
#include "casc_views.h"
#include "casc_solver_views.h"
#include "casc_elementwise.h"
#include "casc_calls.h"
#include "casc_rounded_calls.h"
#include "casc_arithmetic.h"
#include "casc_helpers.h"
#include "casc_blas.h"

#endif
