// Copies between any two distributions, by ScaLAPACK's pzgemr2d.
#ifndef REDISTRIBUTE_H
#define REDISTRIBUTE_H

#include "call.h"

// The windows are both transposed or neither, and `to` is not replicated.
void pdd_redistribute(call_t* call, window_t to, window_t from);

#endif
