// Checks a routine's arguments as ScaLAPACK does, and agrees on the outcome over the grid.
#ifndef ARGUMENTS_H
#define ARGUMENTS_H

#include "call.h"

enum { MAX_GLOBALS = 48 };

// A fault is 100 times an argument's position, plus that of a descriptor's entry. The least counts.
typedef struct {
    call_t call;
    bool is_solver; // it follows ScaLAPACK's conventions, and not PBLAS's
    bool reads_inputs;
    int fault;
    // The values that every process has to pass alike, each with its fault if they differ.
    int globals, values[MAX_GLOBALS], faults[MAX_GLOBALS];
} request_t;

// A dimension, and its position among the routine's arguments.
typedef struct {
    int value, position;
} extent_t;

// A matrix's four arguments: the array, i, j and the descriptor. `position` is the descriptor's.
typedef struct {
    const ddouble_t* array;
    int i, j;
    const int* descriptor;
    int position;
    bool is_output;
} operand_t;

// The grid is that of the first operand.
void pdd_begin(request_t* r, const char* name, bool is_solver, operand_t first);

void pdd_reject(request_t* r, int position);

// Returns the letter as a capital.
char pdd_check_letter(request_t* r, const char* letter, const char* choices, int position);

// Notes that the inputs are not read if alpha is zero.
void pdd_check_alpha(request_t* r, const ddouble_t* alpha, int position);

// Returns op(X), which is m x n. It is empty if this or any earlier check has failed.
window_t pdd_check_matrix(request_t* r, operand_t x, extent_t m, extent_t n, bool transposed);

// Returns zero, or ScaLAPACK's info after calling its error handler; the same on every process.
int pdd_agree_on_arguments(request_t* r);

#endif
