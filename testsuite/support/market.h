// Matrix Market files: coordinate or array; real, integer, pattern or complex; of any symmetry.
#ifndef MARKET_H
#define MARKET_H

#include "matrix.h"

// A dense matrix by columns, of TYPE_DD or TYPE_ZZ, with every number read to 32 digits. Entries
// that are given twice add up. A bad file ends the program, with its line and the cause.
matrix_t market_read(const char* path);

#endif
