// The element types that the package has declared, and new arrays and scalars of them.
#include "core.h"

// In the order of their declaration, which begins with the fixed types. None is ever removed.
static kind_t* kinds;

static const kind_t* kind_with_code(long code)
{
    const kind_t* kind = kinds;
    while (kind && kind->code != code)
        kind = kind->next;
    return kind;
}

const kind_t* kind_with_dtype(const PyObject* dtype)
{
    const kind_t* kind = kinds;
    while (kind && kind->dtype != dtype && kind->scalar_dtype != dtype)
        kind = kind->next;
    return kind;
}

int parse_kind(PyObject* code, void* kind)
{
    const kind_t* found = kind_with_code(PyLong_AsLong(code));
    if (!found) PyErr_Format(PyExc_ValueError, "no type has the code %R", code);
    *(const kind_t**)kind = found;
    return found != NULL;
}

PyObject* add_kind(PyObject* module, PyObject* arguments)
{
    (void)module;
    int code = 0, real_code = 0;
    kind_t given = {0};
    if (!PyArg_ParseTuple(arguments, "iinnO", &code, &real_code, &given.size, &given.bits,
                          &given.dtype))
        return NULL;
    kind_t *kind = malloc(sizeof *kind), **end = &kinds;
    if (!kind) return PyErr_NoMemory();
    *kind = given;
    kind->code = (casc_dt_t)code;
    kind->real = code == real_code ? kind : kind_with_code(real_code);
    Py_INCREF(kind->dtype);
    while (*end)
        end = &(*end)->next;
    *end = kind;
    return new_reference(Py_None);
}

Py_ssize_t count_of(const operand_t* x)
{
    Py_ssize_t count = 1;
    for (int axis = 0; axis < x->axes; axis++)
        count *= x->shape[axis];
    return count;
}

bool is_addressable(const operand_t* x)
{
    for (int axis = 0; axis < x->axes; axis++)
        if (x->shape[axis] > 1 && x->strides[axis] % x->kind->size != 0) return false;
    return (uintptr_t)x->data % sizeof(double) == 0;
}

bool set_element(const kind_t* kind, element_t element, double value)
{
    memset(element, 0, (size_t)kind->size);
    if (is_sum(kind)) {
        element[0] = value;
        return true;
    }
    const casc_mat_t from = bli_casc_vector(BLIS_CASC_D, 1, &value, 1),
                     to = bli_casc_vector(kind->real->code, 1, element, 1);
    return context.castm(&from, &to, NULL) == BLIS_SUCCESS;
}

PyObject* new_array(PyObject* type, PyObject* dtype, int axes, const Py_ssize_t* shape, char** data)
{
    Py_INCREF(dtype);
    PyObject* array = context.new_array(type, dtype, axes, shape, NULL, NULL, 0, NULL);
    *data = array ? ((ndarray_t*)array)->data : NULL;
    return array;
}

// That of the kind's scalars names their class, so NumPy gives those for an array made of them.
static PyObject* scalar_dtype_of(const kind_t* kind)
{
    if (!kind->scalar_dtype)
        ((kind_t*)kind)->scalar_dtype =
            PyObject_CallFunction(context.dtype, "((OO))", context.scalar, kind->dtype);
    return kind->scalar_dtype;
}

// The element follows the record in one block, so NumPy has nothing more to free.
PyObject* new_scalar(const kind_t* kind, char** data)
{
    if (!scalar_dtype_of(kind)) return NULL;
    record_t* scalar = (record_t*)PyType_GenericAlloc((PyTypeObject*)context.scalar, kind->size);
    if (!scalar) return NULL;
    Py_INCREF(kind->scalar_dtype);
    scalar->dtype = kind->scalar_dtype;
    scalar->flags = NUMPY_CONTIGUOUS | NUMPY_BEHAVED;
    *data = scalar->data = (char*)(scalar + 1);
    return (PyObject*)scalar;
}

PyObject* scalar_from(const kind_t* kind, const char* element, PyObject* origin)
{
    char* data = NULL;
    PyObject* scalar = new_scalar(kind, &data);
    if (!scalar) return NULL;
    memcpy(data, element, (size_t)kind->size);
    Py_XINCREF(origin);
    ((record_t*)scalar)->base = origin;
    return scalar;
}
