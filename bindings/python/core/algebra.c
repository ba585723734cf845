// The product and the solve of single matrices and vectors. Stacks, and shapes that do not agree,
// are left to Python.
#include "core.h"

static bool is_vector_or_matrix(const operand_t* x)
{
    return x->axes == 1 || x->axes == 2;
}

// A vector is a column, unless `is_row`.
static casc_mat_t view_of(const operand_t* x, bool is_row)
{
    const casc_dt_t code = x->kind->code;
    const inc_t step = x->strides[0] / x->kind->size;
    if (x->axes == 2)
        return bli_casc_matrix(code, x->shape[0], x->shape[1], x->data, step,
                               x->strides[1] / x->kind->size);
    return is_row ? bli_casc_matrix(code, 1, x->shape[0], x->data, 0, step)
                  : bli_casc_vector(code, x->shape[0], x->data, step);
}

static casc_mat_t by_rows(const kind_t* kind, dim_t m, dim_t n, char* data)
{
    return bli_casc_matrix(kind->code, m, n, data, Py_MAX(n, 1), 1);
}

// Eight multiply-adds of a product count as one element of a sum.
static PyThreadState* begin_cubic_work(const kind_t* kind, dim_t m, dim_t n, dim_t k)
{
    const double bytes = (double)m * (double)n * (double)Py_MAX(k / 8, 1) * (double)kind->size;
    return begin_work((Py_ssize_t)fmin(bytes, INT_MAX));
}

PyObject* matrix_product(const operand_t* x, const operand_t* y)
{
    const kind_t* kind = x->kind;
    element_t one, zero;
    if (!is_vector_or_matrix(x) || !is_vector_or_matrix(y) ||
        x->shape[x->axes - 1] != y->shape[0] || !set_element(kind, one, 1))
        return new_reference(Py_NotImplemented);
    memset(zero, 0, (size_t)kind->size);
    const casc_mat_t a = view_of(x, true), b = view_of(y, false);
    const Py_ssize_t shape[2] = {a.m, b.n};
    const int axes = x->axes + y->axes - 2;
    char* data = NULL;
    PyObject* result =
        axes ? new_array(context.array, kind->dtype, axes, shape + (x->axes == 1), &data)
             : new_scalar(kind, &data);
    if (!result) return NULL;
    const casc_mat_t c = by_rows(kind, a.m, b.n, data);
    PyThreadState* state = begin_cubic_work(kind, a.m, b.n, a.n);
    return end_work(state, context.gemm(one, &a, &b, zero, &c, NULL), result);
}

static void copy_by_rows(char* to, const operand_t* y)
{
    const Py_ssize_t size = y->kind->size, n = y->axes == 2 ? y->shape[1] : 1,
                     across = y->axes == 2 ? y->strides[1] : 0;
    for (Py_ssize_t i = 0; i < y->shape[0]; i++)
        for (Py_ssize_t j = 0; j < n; j++, to += size)
            memcpy(to, y->data + i * y->strides[0] + j * across, (size_t)size);
}

static void set_identity(char* to, Py_ssize_t n, Py_ssize_t size, const element_t one)
{
    memset(to, 0, (size_t)(n * n * size));
    for (Py_ssize_t i = 0; i < n; i++)
        memcpy(to + i * (n + 1) * size, one, (size_t)size);
}

PyObject* solution(const operand_t* x, const operand_t* y)
{
    const kind_t* kind = x->kind;
    const operand_t* like = y ? y : x;
    element_t one;
    if (is_float(kind) || x->axes != 2 || x->shape[0] != x->shape[1] ||
        !is_vector_or_matrix(like) || like->shape[0] != x->shape[0] ||
        (!y && !set_element(kind, one, 1)))
        return new_reference(Py_NotImplemented);
    char* data = NULL;
    PyObject* result = new_array(context.array, kind->dtype, like->axes, like->shape, &data);
    if (!result) return NULL;
    if (y)
        copy_by_rows(data, y);
    else
        set_identity(data, x->shape[0], kind->size, one);

    // The call on stacks is the one that does not print why it has failed.
    const casc_stack_t a = {view_of(x, false), 0},
                       b = {by_rows(kind, a.first.m, view_of(like, false).n, data), 0};
    const casc_opts_t options = {.size = sizeof options, .equilibrated_rcond = true};
    double rcond = 1;
    PyThreadState* state = begin_cubic_work(kind, a.first.m, a.first.m + b.first.n, a.first.m);
    const err_t status =
        context.gesv_stack(1, &a, &b, &rcond, NULL, &(casc_extras_t){.opts = &options});
    end_work(state, BLIS_SUCCESS, result);
    if (status == BLIS_SUCCESS) return Py_BuildValue("Nd", result, rcond);
    Py_DECREF(result);
    return new_reference(Py_NotImplemented);
}
