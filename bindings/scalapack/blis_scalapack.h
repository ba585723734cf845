// ScaLAPACK's routines in double-double (docs/scalapack.md). Each takes the arguments and the
// descriptors of the routine with one d fewer in its name, with ddouble_t for double.
#ifndef BLIS_SCALAPACK_H
#define BLIS_SCALAPACK_H

#include "blis.h"

#ifdef __cplusplus
extern "C" {
#endif

// The info of a call for which some rank had no memory. No rank has written its output.
enum { BLIS_SCALAPACK_NO_MEMORY = -9999 };

// The info of this process's last call below, for the three that have no such argument.
int bli_scalapack_last_info(void);

void pddgemm_(const char* transa, const char* transb, const int* m, const int* n, const int* k,
              const ddouble_t* alpha, const ddouble_t* a, const int* ia, const int* ja,
              const int* desca, const ddouble_t* b, const int* ib, const int* jb, const int* descb,
              const ddouble_t* beta, ddouble_t* c, const int* ic, const int* jc, const int* descc);

void pddsyrk_(const char* uplo, const char* trans, const int* n, const int* k,
              const ddouble_t* alpha, const ddouble_t* a, const int* ia, const int* ja,
              const int* desca, const ddouble_t* beta, ddouble_t* c, const int* ic, const int* jc,
              const int* descc);

void pddtrsm_(const char* side, const char* uplo, const char* transa, const char* diag,
              const int* m, const int* n, const ddouble_t* alpha, const ddouble_t* a, const int* ia,
              const int* ja, const int* desca, ddouble_t* b, const int* ib, const int* jb,
              const int* descb);

void pddpotrf_(const char* uplo, const int* n, ddouble_t* a, const int* ia, const int* ja,
               const int* desca, int* info);

void pddpotrs_(const char* uplo, const int* n, const int* nrhs, const ddouble_t* a, const int* ia,
               const int* ja, const int* desca, ddouble_t* b, const int* ib, const int* jb,
               const int* descb, int* info);

void pddgetrf_(const int* m, const int* n, ddouble_t* a, const int* ia, const int* ja,
               const int* desca, int* ipiv, int* info);

void pddgetrs_(const char* trans, const int* n, const int* nrhs, const ddouble_t* a, const int* ia,
               const int* ja, const int* desca, const int* ipiv, ddouble_t* b, const int* ib,
               const int* jb, const int* descb, int* info);

#ifdef __cplusplus
}
#endif

#endif
