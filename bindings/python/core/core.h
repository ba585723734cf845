// blis_cascade._core: arithmetic and order on NumPy's records, without a step in Python.
// _core.pyi describes what Python sees of it.
#ifndef CORE_H
#define CORE_H

#include "numpy_abi.h"

#include <blis.h>

// ---- module.c: what the module is given as the package starts ----

typedef struct {
    PyObject *ndarray, *record, *dtype, *float64;    // NumPy's classes
    PyObject* getitem;                               // ndarray.__getitem__
    PyObject *doubles, *indices, *truths, *truth[2]; // three dtypes, and numpy.False_ and True_
    PyObject *array, *scalar;                        // bc.Array and bc.Scalar
    numpy_new_fn* new_array;
    // From the copy of the library that the package loaded, whatever else the process has.
    __typeof__(bli_casc_elementwise)* elementwise;
    __typeof__(bli_casc_castm)* castm;
    __typeof__(bli_casc_compare)* compare;
    __typeof__(bli_casc_gemm)* gemm;
    __typeof__(bli_casc_gesv_stack)* gesv_stack;
} context_t;

extern context_t context;

// ---- elements.c: the types, and arrays and scalars of them ----

typedef struct kind {
    casc_dt_t code;
    Py_ssize_t size, bits;
    PyObject *dtype, *scalar_dtype;
    const struct kind* real; // itself, unless it is complex
    struct kind* next;
} kind_t;

// The elements of an array, or one element.
typedef struct {
    const kind_t* kind;
    char* data;
    int axes;
    const Py_ssize_t *shape, *strides;
} operand_t;

PyObject* add_kind(PyObject* module, PyObject* arguments);

// Null, with no exception, unless it is the very object that a kind was given.
const kind_t* kind_with_dtype(const PyObject* dtype);

// A converter for PyArg_ParseTuple, from a casc_dt_t to a pointer to its kind.
int parse_kind(PyObject* code, void* kind);

static inline bool is_instance(PyObject* object, PyObject* type)
{
    return PyObject_TypeCheck(object, (PyTypeObject*)type);
}

static inline bool is_float(const kind_t* kind)
{
    return kind->code >= BLIS_CASC_FLOATS;
}

// Whether its real numbers are sums of doubles.
static inline bool is_sum(const kind_t* kind)
{
    return !is_float(kind) && kind->real->code != BLIS_CASC_Q;
}

static inline operand_t operand_of(PyObject* array, const kind_t* kind)
{
    const ndarray_t* x = (ndarray_t*)array;
    return (operand_t){kind, x->data, x->axes, x->shape, x->strides};
}

Py_ssize_t count_of(const operand_t* x);

// Whether the library, whose strides count elements, can use it where it is.
bool is_addressable(const operand_t* x);

// Room for one element of any type. In each, zero is all zero bytes.
typedef double element_t[2 * (2 + BLIS_CASC_FLOAT_MAX_BITS / 64)];

// Returns whether the library has converted the value, which is exact.
bool set_element(const kind_t* kind, element_t element, double value);

// They are contiguous, and their elements are not set. `data` gets their address.
PyObject* new_array(PyObject* type, PyObject* dtype, int axes, const Py_ssize_t* shape,
                    char** data);
PyObject* new_scalar(const kind_t* kind, char** data);

// A copy of an element. `origin` is null, or the record that the scalar's fields also set.
PyObject* scalar_from(const kind_t* kind, const char* element, PyObject* origin);

// ---- faults.c ----

// What is wrong with the first element that arithmetic could not have left, or null.
const char* first_fault(const operand_t* x, Py_ssize_t* place);

// ---- moderate.c ----

// A truth for each matrix of an addressable stack, which has three axes.
PyObject* are_moderate(const operand_t* x);

// ---- compute.c. Operands are addressable. A result that is `ours` is an Array or a Scalar. ----

// Around work on this many bytes, other threads run, if that is worth its cost.
static inline PyThreadState* begin_work(Py_ssize_t bytes)
{
    return bytes > 2048 ? PyEval_SaveThread() : NULL;
}

// Takes over the result, and returns it, or else raises what the library's status means.
PyObject* end_work(PyThreadState* state, err_t status, PyObject* result);

// For an operation of one operand, y is x.
PyObject* compute(casc_elementwise_t operation, const operand_t* x, const operand_t* y, bool ours);
PyObject* cast(const operand_t* x, const kind_t* to);
// By one of Py_LT to Py_GE.
PyObject* compare(int relation, const operand_t* x, const operand_t* y, bool ours);
// The sum or product of each row of a matrix that has at least one column.
PyObject* reduce(casc_elementwise_t operation, const operand_t* x);

// ---- algebra.c. Operands are addressable, and results are Arrays or Scalars. ----

// x @ y; or NotImplemented, for a stack or for shapes that do not agree.
PyObject* matrix_product(const operand_t* x, const operand_t* y);
// The tuple (x^-1 y, rcond), where a null y is the identity. It is NotImplemented also for floats,
// whose rcond may be beyond a double's range, and if the library fails.
PyObject* solution(const operand_t* x, const operand_t* y);

// ---- order.c ----

enum { BATCH = 1024 };

// As bli_casc_compare, for at most BATCH elements, whose strides are in bytes. Complex ones are in
// the order of their real parts, and then of the others.
err_t find_signs(const kind_t* kind, Py_ssize_t count, char* const at[2],
                 const Py_ssize_t strides[2], double* signs);

// Whether each sign stands to zero in a relation, from Py_LT to Py_GE.
void signs_to_truths(int relation, Py_ssize_t count, const double* signs, char* truths);

// The places of each row's elements in ascending order, and the rank of each element.
PyObject* sort(const operand_t* x);

// ---- quick.c: operands that need no converting ----

// NotImplemented, unless each is of one of our classes or a double, and they have one type.
PyObject* compute_quickly(casc_elementwise_t operation, PyObject* a, PyObject* b);
PyObject* compare_quickly(int relation, PyObject* a, PyObject* b);
// Here a double is not taken. For an inverse, b is null.
PyObject* matmul_quickly(PyObject* a, PyObject* b);
PyObject* solve_quickly(PyObject* a, PyObject* b);

// ---- operators.c ----

// The bases of bc.Array and bc.Scalar.
PyObject* new_array_base(void);
PyObject* new_scalar_base(void);

#endif
