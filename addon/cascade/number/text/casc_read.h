// Text to elements.
#ifndef CASC_READ_H
#define CASC_READ_H

#include "casc_exact.h"

// Reads one number, with optional white space around it, in the syntax that strtod has in the C
// locale; a decimal exponent may also follow Fortran's D or Q. The time is linear in the text's
// length. Returns false, and leaves the element alone, if the text is anything else.
bool casc_read(const char* text, const casc_format_t* format, void* element);

#endif
