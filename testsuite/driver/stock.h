// BLIS's own testsuite has input files with the names of ours, and another format.
#ifndef STOCK_H
#define STOCK_H

#include "input.h"

// Exits with a message that says so, if a file that has just been opened is one of those.
void refuse_stock_input(const input_t* in);

#endif
