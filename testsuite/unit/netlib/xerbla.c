#include "xerbla.h"

complaint_t* xerbla_listener;

// The linker sends the library's calls of xerbla here (testsuite.mk).
int __real_xerbla_(const char* name, const f77_int* position, ftnlen length);
int __wrap_xerbla_(const char* name, const f77_int* position, ftnlen length);
int __wrap_xerbla_(const char* name, const f77_int* position, ftnlen length)
{
    if (!xerbla_listener) return __real_xerbla_(name, position, length);
    snprintf(xerbla_listener->name, sizeof xerbla_listener->name, "%.*s", (int)length, name);
    xerbla_listener->position = *position;
    return 0;
}
