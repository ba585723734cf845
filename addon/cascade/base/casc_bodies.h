// A file that includes this, and then a list of typed calls from include/, defines those calls.
// cascade.h gives the same two macros empty bodies, so that the lists only declare them.
#ifndef CASC_BODIES_H
#define CASC_BODIES_H

#include "casc_base.h"

// Each ends in the declaration of a struct, to use up the semicolon that follows the prototype.
#define CASC_IS(expression)                                                                        \
    {                                                                                              \
        return expression;                                                                         \
    }                                                                                              \
    struct casc_call
#define CASC_DOES(expression)                                                                      \
    {                                                                                              \
        (expression);                                                                              \
    }                                                                                              \
    struct casc_call

#endif
