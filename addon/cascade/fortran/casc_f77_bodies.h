// The routines of one type: casc_f77.c has casc_blas_list.h include this for each.
#include "casc_f77_lapack.h"
#include "casc_f77_level1.h"
#include "casc_f77_level2.h"
#include "casc_f77_level3.h"
