// With no Mxerbla_dd linked, a bad argument ends the program with its position as the status: 13.
#include "mplapack_calls.hpp"

// Like SDPA-DD, the program has one of the routines itself, and takes the rest from the library.
Real Rdot(Int /*n*/, Real* /*x*/, Int /*incx*/, Real* /*y*/, Int /*incy*/)
{
    return 42;
}

int main()
{
    dd_real a = 3, c = 1;
    Rgemm("N", "N", 1, 1, 1, 2, &a, 1, &a, 1, 5, &c, 1);
    if (c != 23 || Rdot(1, &a, 1, &a, 1) != 42) return 1;
    Rgemm("N", "N", 1, 1, 1, 2, &a, 1, &a, 1, 5, &c, 0);
    return 0;
}
