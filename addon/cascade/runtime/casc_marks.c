// The record of flagged and repaired entries.
#include "casc_call.h"

void casc_marks_prepare(casc_call_t* call)
{
    if (!call->reports || call->marks) return;
    // Pages that no mark lands on are never touched.
    call->marks = calloc(call->mark_count, 1);
    call->owns_marks = true;
}

void casc_mark(casc_call_t* call, const casc_output_t* c, dim_t i, dim_t j, int mark)
{
    // If there was no memory for marks, an entry counts each time that it is marked.
    if (call->marks) {
        unsigned char* at =
            call->marks + c->mark_offset + (i >> c->is_complex) * c->mark_rs + j * c->mark_cs;
        if (*at & mark) return;
        *at |= (unsigned char)mark;
    }
    dim_t* count = mark == BLIS_CASC_FLAGGED ? &call->report.flagged : &call->report.repaired;
    __atomic_fetch_add(count, 1, __ATOMIC_RELAXED);
}
