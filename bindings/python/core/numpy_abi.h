// Python's stable ABI, and the little of NumPy's that the module uses. That part is the same in
// NumPy 1 and 2, so one build serves both, which a build on the headers of NumPy 1 would not.
#ifndef NUMPY_ABI_H
#define NUMPY_ABI_H

#include <pyconfig.h>
#ifndef Py_GIL_DISABLED
#define Py_LIMITED_API 0x03090000
#endif
#define PY_SSIZE_T_CLEAN
#include <Python.h>

// In place of Py_RETURN_NONE and its kin, which since Python 3.12 leave out a count that the older
// interpreters need.
static inline PyObject* new_reference(PyObject* object)
{
    Py_INCREF(object);
    return object;
}

// The start of a numpy.ndarray.
typedef struct {
    PyObject head;
    char* data;
    int axes;
    Py_ssize_t *shape, *strides;
    PyObject *base, *dtype;
    int flags;
} ndarray_t;

// A numpy.void. Its size is that of its data.
typedef struct {
    PyVarObject head;
    char* data;
    PyObject* dtype;
    int flags;
    PyObject* base;
    void* buffer_info;
} record_t;

enum { NUMPY_MAX_AXES = 64, NUMPY_LAST_ABI = 2 };
enum { NUMPY_CONTIGUOUS = 0x3, NUMPY_OWNS_DATA = 0x4, NUMPY_BEHAVED = 0x500 };
// Places in the table of NumPy's C API.
enum { NUMPY_ABI_VERSION = 0, NUMPY_NEW_FROM_DESCR = 94 };

typedef unsigned numpy_version_fn(void);
// It takes over a reference to the dtype.
typedef PyObject* numpy_new_fn(PyObject* type, PyObject* dtype, int axes, const Py_ssize_t* shape,
                               const Py_ssize_t* strides, void* data, int flags, PyObject* parent);

#endif
