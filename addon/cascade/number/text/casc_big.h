// Natural numbers of any size, with the few operations that exact conversions need. The caller
// supplies the words, and must leave room for each result.
#ifndef CASC_BIG_H
#define CASC_BIG_H

#include "casc_base.h"

enum { CASC_BIG_WORD_BITS = 32 };

__extension__ typedef unsigned __int128 casc_u128_t;

typedef struct {
    uint32_t* word; // the lowest first
    int length;     // the last word is not zero, so zero has none
} casc_big_t;

void casc_big_set(casc_big_t* x, casc_u128_t value);

// The least n for which x < 2^n.
int casc_big_bits(const casc_big_t* x);

// x := x*factor + addend, for a factor that is not zero.
void casc_big_multiply_add(casc_big_t* x, uint32_t factor, uint32_t addend);

// x := x*2^n, and x := x*5^n.
void casc_big_times_pow2(casc_big_t* x, int n);
void casc_big_times_pow5(casc_big_t* x, int n);

// x := floor(x/5^n), with the use of one more word. Returns whether there was a remainder.
bool casc_big_over_pow5(casc_big_t* x, int n);

// x := floor(x/10^9). Returns the remainder.
uint32_t casc_big_over_billion(casc_big_t* x);

// x := x + y.
void casc_big_add(casc_big_t* x, const casc_big_t* y);

// x := |x - y|. Returns whether y was the larger.
bool casc_big_distance(casc_big_t* x, const casc_big_t* y);

// Returns the integer nearest to x/2^n, or the even one of two, which must be below 2^127.
// x becomes its distance from that multiple of 2^n, and *above tells whether the multiple was
// larger.
casc_u128_t casc_big_take_nearest(casc_big_t* x, int n, bool* above);

#endif
