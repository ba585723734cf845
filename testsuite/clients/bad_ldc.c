// A bad argument to qgemm, which must return with C untouched.
#include "blis.h"

int main(void)
{
    const f77_int n = 1, bad = 0;
    const qdouble_t a = 3;
    qdouble_t c = 0;
    qgemm_("N", "N", &n, &n, &n, &a, &a, &n, &a, &n, &a, &c, &bad);
    return c != 0;
}
