// gfortran's intrinsic matmul for real(16) and complex(16). The compiler calls it by these names in
// libgfortran, so a program takes it from here if this library comes first. A real operand beside a
// complex one arrives converted.
#include "blis.h"

#include <stddef.h>

typedef struct {
    ptrdiff_t stride, lower, upper;
} axis_t;

// An array of rank 1 or 2, as gfortran has described one since GCC 8. Strides count elements, and
// `data` is the address of the first. A vector's descriptor ends before dim[1].
typedef struct {
    void* data;
    size_t offset;
    struct {
        size_t element_size;
        int version;
        signed char rank, type;
        short attribute;
    } dtype;
    ptrdiff_t span;
    axis_t dim[2];
} descriptor_t;

// The last three arguments serve -fexternal-blas, which does not apply to these kinds.
typedef void matmul_fn(descriptor_t* c, const descriptor_t* a, const descriptor_t* b, int try_blas,
                       int blas_limit, void (*gemm)(void));
matmul_fn _gfortran_matmul_r16, _gfortran_matmul_c16;

// From libgfortran.
matmul_fn _gfortran_matmul_i4;
__attribute__((noreturn, format(printf, 1, 2))) void _gfortran_runtime_error(const char* format,
                                                                             ...);

static dim_t extent(const descriptor_t* x, int d)
{
    return bli_max(x->dim[d].upper - x->dim[d].lower + 1, 0);
}

// A vector becomes one row if `is_row`, and otherwise one column.
static casc_mat_t view_of(casc_dt_t type, const descriptor_t* x, bool is_row)
{
    const dim_t count = extent(x, 0);
    const inc_t stride = x->dim[0].stride;
    if (x->dtype.rank == 2)
        return bli_casc_matrix(type, count, extent(x, 1), x->data, stride, x->dim[1].stride);
    return is_row ? bli_casc_matrix(type, 1, count, x->data, 0, stride)
                  : bli_casc_vector(type, count, x->data, stride);
}

// The caller expects packed columns, bounds that start at 0, and memory that it can free.
static void allocate(descriptor_t* c, size_t size, bool is_row, dim_t m, dim_t n)
{
    c->dim[0] = (axis_t){1, 0, (is_row ? n : m) - 1};
    if (c->dtype.rank == 2) c->dim[1] = (axis_t){m, 0, n - 1};
    c->offset = 0;
    size_t bytes;
    if (!__builtin_mul_overflow(m, n, &bytes) && !__builtin_mul_overflow(bytes, size, &bytes))
        c->data = malloc(bytes ? bytes : 1);
    if (!c->data)
        _gfortran_runtime_error("No memory for the %td x %td result of MATMUL", (ptrdiff_t)m,
                                (ptrdiff_t)n);
}

// An array of integers that has x's shape, and whose elements all have one address.
static descriptor_t stand_in(const descriptor_t* x, int32_t* element)
{
    descriptor_t y = {.data = element, .dtype = x->dtype};
    for (int d = 0; d < x->dtype.rank; d++)
        y.dim[d].upper = extent(x, d) - 1;
    return y;
}

// For shapes that do not agree. Only libgfortran knows whether the program was compiled with
// -fcheck=bounds, so its matmul for integers is shown those shapes, and stops the program just as
// the one for binary128 would. It returns if the fault is in the result and bounds are not checked.
static void let_libgfortran_check(const descriptor_t* c, const descriptor_t* a,
                                  const descriptor_t* b)
{
    int32_t elements[3] = {0, 0, 0};
    descriptor_t result = stand_in(c, &elements[0]), left = stand_in(a, &elements[1]),
                 right = stand_in(b, &elements[2]);
    // Equal inner extents can as well be zero, which leaves it no sums to make.
    const int inner = a->dtype.rank - 1;
    if (left.dim[inner].upper == right.dim[0].upper)
        left.dim[inner].upper = right.dim[0].upper = -1;
    _gfortran_matmul_i4(&result, &left, &right, 0, 0, NULL);
}

static void multiply(casc_dt_t type, size_t size, descriptor_t* c, const descriptor_t* a,
                     const descriptor_t* b)
{
    const bool is_row = a->dtype.rank == 1;
    const casc_mat_t left = view_of(type, a, true), right = view_of(type, b, false);
    const dim_t m = left.m, n = right.n;
    if (!c->data) allocate(c, size, is_row, m, n);

    casc_mat_t result = view_of(type, c, is_row);
    if (left.n != right.m || result.m != m || result.n != n) {
        let_libgfortran_check(c, a, b);
        // libgfortran fills a corner of a result that is too large, and overruns one too small.
        if (result.m < m || result.n < n)
            _gfortran_runtime_error("The %td x %td result of MATMUL is assigned to a smaller array",
                                    (ptrdiff_t)m, (ptrdiff_t)n);
        result.m = m;
        result.n = n;
    }

    static const qcomplex_t one = {1, 0}, zero = {0, 0};
    static const casc_extras_t extras = {.name = "matmul"};
    if (bli_casc_gemm(&one, &left, &right, &zero, &result, &extras) != BLIS_SUCCESS)
        _gfortran_runtime_error("MATMUL was given an array that it cannot use");
}

void _gfortran_matmul_r16(descriptor_t* c, const descriptor_t* a, const descriptor_t* b,
                          int try_blas, int blas_limit, void (*gemm)(void))
{
    (void)try_blas, (void)blas_limit, (void)gemm;
    multiply(BLIS_CASC_Q, sizeof(qdouble_t), c, a, b);
}

void _gfortran_matmul_c16(descriptor_t* c, const descriptor_t* a, const descriptor_t* b,
                          int try_blas, int blas_limit, void (*gemm)(void))
{
    (void)try_blas, (void)blas_limit, (void)gemm;
    multiply(BLIS_CASC_W, sizeof(qcomplex_t), c, a, b);
}
