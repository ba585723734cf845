#include <qd/dd_real.h>
#include <qd/qd_real.h>

#include "rivals.h"

namespace
{

struct operands {
    const dd_real *a, *b;
    dd_real* c;
};

operands typed(const rival_args_t& x)
{
    return {static_cast<const dd_real*>(x.a), static_cast<const dd_real*>(x.b),
            static_cast<dd_real*>(x.c)};
}

dd_real dot(dim_t n, const dd_real* x, const dd_real* y)
{
    dd_real sum = 0.0;
    for (dim_t i = 0; i < n; i++)
        sum += x[i] * y[i];
    return sum;
}

// Of these loops, only this one can be vectorised by a compiler. The empty statement prevents that.
void add_multiple(dim_t n, const dd_real alpha, const dd_real* x, dd_real* y, bool scalar)
{
    if (scalar) {
        for (dim_t i = 0; i < n; i++) {
            y[i] += alpha * x[i];
            __asm__ volatile("");
        }
        return;
    }
    for (dim_t i = 0; i < n; i++)
        y[i] += alpha * x[i];
}

template <class T> void apply(casc_elementwise_t operation, dim_t count, const T* x, T* y)
{
    for (dim_t i = 0; i < count; i++)
        y[i] = operation == BLIS_CASC_EXP   ? exp(x[i])
               : operation == BLIS_CASC_LOG ? log(x[i])
                                            : sin(x[i]);
}

} // namespace

void rival_qd_function(casc_elementwise_t operation, casc_dt_t type, dim_t count, const void* x,
                       void* y)
{
    if (type == BLIS_CASC_DD)
        apply(operation, count, static_cast<const dd_real*>(x), static_cast<dd_real*>(y));
    else
        apply(operation, count, static_cast<const qd_real*>(x), static_cast<qd_real*>(y));
}

void rival_qd_dotv(rival_args_t x)
{
    const operands o = typed(x);
    *o.c = dot(x.m, o.a, o.b);
}

void rival_qd_axpyv(rival_args_t x)
{
    const operands o = typed(x);
    add_multiple(x.m, *o.b, o.a, o.c, x.scalar);
}

void rival_qd_gemv(rival_args_t x)
{
    const operands o = typed(x);
    for (dim_t j = 0; j < x.n; j++)
        add_multiple(x.m, o.b[j], o.a + j * x.m, o.c, x.scalar);
}

void rival_qd_gemv_transposed(rival_args_t x)
{
    const operands o = typed(x);
    for (dim_t j = 0; j < x.n; j++)
        o.c[j] += dot(x.m, o.a + j * x.m, o.b);
}

void rival_qd_trsv(rival_args_t x)
{
    const operands o = typed(x);
    for (dim_t j = 0; j < x.m; j++) {
        const dd_real* diagonal = o.a + j + j * x.m;
        o.c[j] /= *diagonal;
        add_multiple(x.m - j - 1, -o.c[j], diagonal + 1, o.c + j + 1, x.scalar);
    }
}
