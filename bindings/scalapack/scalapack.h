// The public routines of BLACS and ScaLAPACK that are used here, for which they install no header.
// Those for complex numbers only move them, so a ddouble_t passes through with all its bits.
#ifndef SCALAPACK_H
#define SCALAPACK_H

#include <stddef.h>

// The entries of a descriptor of type 1.
enum { DTYPE, CTXT, M_A, N_A, MB, NB, RSRC, CSRC, LLD, DLEN };

void Cblacs_get(int context, int what, int* value);
void Cblacs_gridinit(int* context, const char* order, int rows, int columns);
void Cblacs_gridinfo(int context, int* rows, int* columns, int* row, int* column);
void Cblacs_gridexit(int context);
void Cblacs_barrier(int context, const char* scope);

void Czgebs2d(int context, const char* scope, const char* topology, int m, int n, void* a, int lda);
void Czgebr2d(int context, const char* scope, const char* topology, int m, int n, void* a, int lda,
              int row, int column);
void Cigebs2d(int context, const char* scope, const char* topology, int m, int n, void* a, int lda);
void Cigebr2d(int context, const char* scope, const char* topology, int m, int n, void* a, int lda,
              int row, int column);
void Cigsum2d(int context, const char* scope, const char* topology, int m, int n, void* a, int lda,
              int row, int column);
void Cdgamx2d(int context, const char* scope, const char* topology, int m, int n, double* a,
              int lda, int* rows, int* columns, int ldi, int row, int column);

void pzgemr2d_(const int* m, const int* n, const void* a, const int* ia, const int* ja,
               const int* desca, void* b, const int* ib, const int* jb, const int* descb,
               const int* context);
void pzswap_(const int* n, void* x, const int* ix, const int* jx, const int* descx, const int* incx,
             void* y, const int* iy, const int* jy, const int* descy, const int* incy);

void pxerbla_(const int* context, const char* name, const int* position, size_t name_length);

#endif
