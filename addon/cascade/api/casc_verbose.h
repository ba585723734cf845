// BLIS_CASC_VERBOSE: totals for each kind of call, printed at exit, and a line for each call.
#ifndef CASC_VERBOSE_H
#define CASC_VERBOSE_H

#include "casc_settings.h"

// A call's dimensions, and the entries of its output.
typedef struct {
    dim_t m, n, k, entries;
} casc_shape_t;

// A call as it starts.
typedef struct {
    const char* name; // lasts as long as the library
    casc_shape_t shape;
    int64_t start;
} casc_record_t;

casc_record_t casc_verbose_begin(const char* name, casc_shape_t shape);

// Any number of threads may call it at once.
void casc_verbose_end(const casc_record_t* record, const casc_report_t* report,
                      casc_verbosity_t verbosity);

#endif
