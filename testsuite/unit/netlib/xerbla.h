// Hearing what the library reports to xerbla.
#ifndef XERBLA_H
#define XERBLA_H

#include "blis.h"

typedef struct {
    f77_int position;
    char name[16];
} complaint_t;

// While this is not null, a report is written here instead of being printed.
extern complaint_t* xerbla_listener;

#endif
