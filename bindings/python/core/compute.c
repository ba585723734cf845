// Operations on arrays of any shape, with NumPy's broadcasting, as calls on matrices.
#include "core.h"

enum { X, Y, RESULT, ARRAYS };
// Lines below this length cost less than the calls on them.
enum { SHORT_LINE = 32 };

typedef struct {
    Py_ssize_t length, strides[ARRAYS];
} axis_t;

// The first axis is the one along which the result is contiguous.
typedef struct job {
    int operation, axes;
    const kind_t *from, *to; // `to` is null for truths
    err_t (*on_matrix)(const struct job* job, char* const at[ARRAYS]);
    axis_t axis[NUMPY_MAX_AXES];
} job_t;

PyObject* end_work(PyThreadState* state, err_t status, PyObject* result)
{
    if (state) PyEval_RestoreThread(state);
    if (status == BLIS_SUCCESS) return result;
    Py_DECREF(result);
    if (status == BLIS_MALLOC_RETURNED_NULL) return PyErr_NoMemory();
    return PyErr_Format(PyExc_ValueError,
                        "the library refused the operation, and has printed why (BLIS error %d)",
                        (int)status);
}

// Axes are counted from the last, as broadcasting pairs them.
static Py_ssize_t length_along(const operand_t* x, int axis)
{
    return axis < x->axes ? x->shape[x->axes - 1 - axis] : 1;
}

static Py_ssize_t stride_along(const operand_t* x, int axis)
{
    return length_along(x, axis) == 1 ? 0 : x->strides[x->axes - 1 - axis];
}

static void append_axis(job_t* job, axis_t axis)
{
    axis_t* last = job->axes ? &job->axis[job->axes - 1] : NULL;
    if (last && axis.strides[X] == last->length * last->strides[X] &&
        axis.strides[Y] == last->length * last->strides[Y])
        last->length *= axis.length;
    else
        job->axis[job->axes++] = axis;
}

// Joins the axes that continue each other. The longest of the others comes second, so that the
// matrices are few.
static void set_axes(job_t* job, const operand_t* x, const operand_t* y, int axes,
                     const Py_ssize_t* shape)
{
    Py_ssize_t stride = job->to ? job->to->size : 1;
    job->axes = 0;
    for (int i = 0; i < axes; i++) {
        const Py_ssize_t length = shape[axes - 1 - i];
        if (length > 1)
            append_axis(job, (axis_t){length, {stride_along(x, i), stride_along(y, i), stride}});
        stride *= length;
    }
    while (job->axes < 2)
        job->axis[job->axes++] = (axis_t){1, {0, 0, stride}};
    for (int i = 2; i < job->axes; i++) {
        const axis_t axis = job->axis[i];
        if (axis.length <= job->axis[1].length) continue;
        job->axis[i] = job->axis[1];
        job->axis[1] = axis;
    }
}

static err_t walk(const job_t* job, int axes, char* const at[ARRAYS])
{
    if (axes <= 2) return job->on_matrix(job, at);
    const axis_t* axis = &job->axis[axes - 1];
    err_t status = BLIS_SUCCESS;
    for (Py_ssize_t i = 0; i < axis->length && status == BLIS_SUCCESS; i++)
        status = walk(job, axes - 1,
                      (char*[]){at[X] + i * axis->strides[X], at[Y] + i * axis->strides[Y],
                                at[RESULT] + i * axis->strides[RESULT]});
    return status;
}

static PyObject* shape_of(const operand_t* x)
{
    PyObject* shape = PyTuple_New(x->axes);
    for (int i = 0; shape && i < x->axes; i++)
        PyTuple_SetItem(shape, i, PyLong_FromSsize_t(x->shape[i]));
    return shape;
}

static PyObject* refuse_shapes(const operand_t* x, const operand_t* y)
{
    PyObject *first = shape_of(x), *second = first ? shape_of(y) : NULL;
    if (second)
        PyErr_Format(PyExc_ValueError, "operands could not be broadcast together with shapes %R %R",
                     first, second);
    Py_XDECREF(first);
    Py_XDECREF(second);
    return NULL;
}

static PyObject* run(job_t* job, const operand_t* x, const operand_t* y, bool ours)
{
    const int axes = x->axes > y->axes ? x->axes : y->axes;
    Py_ssize_t shape[NUMPY_MAX_AXES];
    for (int i = 0; i < axes; i++) {
        const Py_ssize_t m = length_along(x, i), n = length_along(y, i);
        if (m != n && m != 1 && n != 1) return refuse_shapes(x, y);
        shape[axes - 1 - i] = m == 1 ? n : m;
    }
    char* at[ARRAYS] = {x->data, y->data, NULL};
    PyObject* result = ours && !axes ? new_scalar(job->to, &at[RESULT])
                                     : new_array(ours ? context.array : context.ndarray,
                                                 job->to ? job->to->dtype : context.truths, axes,
                                                 shape, &at[RESULT]);
    const Py_ssize_t count = result ? count_of(&(operand_t){.axes = axes, .shape = shape}) : 0;
    if (count == 0) return result;
    job->from = x->kind;
    set_axes(job, x, y, axes, shape);
    PyThreadState* state = begin_work(count * x->kind->size);
    return end_work(state, walk(job, job->axes, at), result);
}

static casc_mat_t view_of(const job_t* job, char* const at[ARRAYS], int array)
{
    const kind_t* kind = array == RESULT ? job->to : job->from;
    const axis_t *down = &job->axis[0], *across = &job->axis[1];
    return bli_casc_matrix(kind->code, down->length, across->length, at[array],
                           down->length > 1 ? down->strides[array] / kind->size : 1,
                           across->length > 1 ? across->strides[array] / kind->size : down->length);
}

static err_t compute_matrix(const job_t* job, char* const at[ARRAYS])
{
    const casc_mat_t a = view_of(job, at, X), b = view_of(job, at, Y), c = view_of(job, at, RESULT);
    return context.elementwise((casc_elementwise_t)job->operation, &a, &b, &c, NULL);
}

PyObject* compute(casc_elementwise_t operation, const operand_t* x, const operand_t* y, bool ours)
{
    job_t job;
    job.operation = operation;
    job.to = operation == BLIS_CASC_ABS ? x->kind->real : x->kind;
    job.on_matrix = compute_matrix;
    return run(&job, x, y, ours);
}

static err_t cast_matrix(const job_t* job, char* const at[ARRAYS])
{
    const casc_mat_t a = view_of(job, at, X), b = view_of(job, at, RESULT);
    return context.castm(&a, &b, NULL);
}

PyObject* cast(const operand_t* x, const kind_t* to)
{
    job_t job;
    job.to = to;
    job.on_matrix = cast_matrix;
    return run(&job, x, x, false);
}

static err_t compare_matrix(const job_t* job, char* const at[ARRAYS])
{
    const bool turns =
        job->axis[0].length < SHORT_LINE && job->axis[0].length < job->axis[1].length;
    const axis_t along = job->axis[turns], across = job->axis[!turns];
    for (Py_ssize_t j = 0; j < across.length; j++) {
        for (Py_ssize_t i = 0; i < along.length; i += BATCH) {
            const Py_ssize_t count = Py_MIN(BATCH, along.length - i), step = along.strides[RESULT];
            char *line[ARRAYS], truths[BATCH];
            for (int v = 0; v < ARRAYS; v++)
                line[v] = at[v] + i * along.strides[v] + j * across.strides[v];
            double signs[BATCH];
            const err_t status = find_signs(job->from, count, line, along.strides, signs);
            if (status != BLIS_SUCCESS) return status;
            signs_to_truths(job->operation, count, signs, step == 1 ? line[RESULT] : truths);
            for (Py_ssize_t k = 0; step != 1 && k < count; k++)
                line[RESULT][k * step] = truths[k];
        }
    }
    return BLIS_SUCCESS;
}

PyObject* compare(int relation, const operand_t* x, const operand_t* y, bool ours)
{
    job_t job;
    job.operation = relation;
    job.to = NULL;
    job.on_matrix = compare_matrix;
    if (!ours || x->axes || y->axes) return run(&job, x, y, false);
    char truth = 0;
    job.from = x->kind;
    set_axes(&job, x, y, 0, NULL);
    const err_t status = compare_matrix(&job, (char*[]){x->data, y->data, &truth});
    return end_work(NULL, status, new_reference(context.truth[truth != 0]));
}

static casc_mat_t columns_of(casc_mat_t x, Py_ssize_t size, dim_t first, dim_t count)
{
    x.at = (char*)x.at + first * x.cs * size;
    x.n = count;
    return x;
}

// Each step combines the two halves of what is left, so that errors grow as log n.
static err_t fold(casc_elementwise_t operation, Py_ssize_t size, casc_mat_t left, casc_mat_t room,
                  casc_mat_t result)
{
    err_t status = left.n == 1 ? context.castm(&left, &result, NULL) : BLIS_SUCCESS;
    while (left.n > 1 && status == BLIS_SUCCESS) {
        const dim_t half = left.n / 2;
        const casc_mat_t a = columns_of(left, size, 0, half),
                         b = columns_of(left, size, half, half),
                         odd = columns_of(left, size, left.n - 1, left.n % 2),
                         c = half == 1 ? result : columns_of(room, size, 0, half),
                         last = columns_of(c, size, half - 1, 1);
        status = context.elementwise(operation, &a, &b, &c, NULL);
        if (odd.n && status == BLIS_SUCCESS)
            status = context.elementwise(operation, &last, &odd, &last, NULL);
        left = c;
    }
    return status;
}

PyObject* reduce(casc_elementwise_t operation, const operand_t* x)
{
    const casc_dt_t code = x->kind->code;
    const Py_ssize_t m = x->shape[0], n = x->shape[1], size = x->kind->size,
                     rs = x->strides[0] / size, cs = x->strides[1] / size, half[2] = {m, n / 2};
    char *data = NULL, *scratch = NULL;
    PyObject* room = new_array(context.ndarray, x->kind->dtype, 2, half, &scratch);
    PyObject* result = room ? new_array(context.ndarray, x->kind->dtype, 1, &m, &data) : NULL;
    if (result && m > 0) {
        const bool by_rows = m == 1 || labs(cs) <= labs(rs);
        PyThreadState* state = begin_work(m * n * size);
        const err_t status =
            fold(operation, size, bli_casc_matrix(code, m, n, x->data, rs, cs),
                 bli_casc_matrix(code, m, n / 2, scratch, by_rows ? n / 2 : 1, by_rows ? 1 : m),
                 bli_casc_matrix(code, m, 1, data, 1, m));
        result = end_work(state, status, result);
    }
    Py_XDECREF(room);
    return result;
}
