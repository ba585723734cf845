// A program that has one of the routines itself, as SDPA-DD has, and takes the rest from the
// library.
#include "mplapack_calls.hpp"

Real Rdot(Int /*n*/, Real* /*x*/, Int /*incx*/, Real* /*y*/, Int /*incy*/)
{
    return 42;
}

int main()
{
    Real x = 3;
    Rscal(1, 2, &x, 1);
    return x == 6 && Rdot(1, &x, 1, &x, 1) == 42 ? 0 : 1;
}
