// The state of one public call: its options, its resources, and what it will report.
#ifndef CASC_CALL_H
#define CASC_CALL_H

#include "casc_base.h"

typedef struct casc_call {
    const struct casc_kernels* kernels;
    const cntx_t* cntx;
    const rntm_t* rntm;

    // The options, with their defaults filled in.
    int64_t bits; // that the error bound asks for, or zero for all that the type has
    size_t workspace_max;
    bool repair, timed;
    casc_engine_t engine;
    bool normwise; // errors need only be small beside the norms of a row and a column

    int threads;       // zero until casc_call_threads is first asked
    size_t workspace;  // bytes in use under the cap
    size_t beyond_cap; // and in a solver's own arrays

    // A call `reports` if the caller has given it a report or an array for marks. An entry is
    // counted when its mark first gains a bit. Without the caller's array, such a call allocates
    // `mark_count` marks of its own when it first needs them.
    bool reports, owns_marks;
    unsigned char* marks;
    size_t mark_count;
    bool counts; // repairs are counted even without marks, and then once for each product

    casc_report_t report;
    double largest; // the size of the product that the report describes
    bool describes; // that product is the current one
    int64_t nanoseconds[BLIS_CASC_PHASE_SLOTS];
} casc_call_t;

// A reading of the clock if the call is timed, to be passed to casc_lap.
static inline double casc_clock(const casc_call_t* call)
{
    return call->timed ? bli_clock() : 0;
}

// Charges the time since *since to a phase, and moves *since to now. Any thread may call it.
static inline void casc_lap(casc_call_t* call, casc_phase_t phase, double* since)
{
    if (!call->timed) return;
    const double now = bli_clock();
    __atomic_fetch_add(&call->nanoseconds[phase], (int64_t)((now - *since) * 1e9),
                       __ATOMIC_RELAXED);
    *since = now;
}

#endif
