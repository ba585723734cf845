// The module's start, and the functions that Python calls.
#include "core.h"

#include <dlfcn.h>

context_t context;

static PyObject* bind_library(PyObject* module, PyObject* handle)
{
    (void)module;
    void* library = PyLong_AsVoidPtr(handle);
    if (PyErr_Occurred()) return NULL;
    context.elementwise = dlsym(library, "bli_casc_elementwise");
    context.castm = dlsym(library, "bli_casc_castm");
    context.compare = dlsym(library, "bli_casc_compare");
    context.gemm = dlsym(library, "bli_casc_gemm");
    context.gesv_stack = dlsym(library, "bli_casc_gesv_stack");
    if (context.elementwise && context.castm && context.compare && context.gemm &&
        context.gesv_stack)
        return new_reference(Py_None);
    return PyErr_Format(PyExc_ImportError, "the library is older than the package blis_cascade");
}

static PyObject* bind_classes(PyObject* module, PyObject* arguments)
{
    (void)module;
    if (!PyArg_ParseTuple(arguments, "OO", &context.array, &context.scalar)) return NULL;
    Py_INCREF(context.array);
    Py_INCREF(context.scalar);
    return new_reference(Py_None);
}

// A converter for PyArg_ParseTuple, from the tuple (code of a kind, plain array of it).
static int parse_operand(PyObject* pair, void* operand)
{
    const kind_t* kind = NULL;
    PyObject* array = NULL;
    if (!PyArg_ParseTuple(pair, "O&O!", parse_kind, &kind, context.ndarray, &array)) return 0;
    *(operand_t*)operand = operand_of(array, kind);
    if (is_addressable(operand)) return 1;
    PyErr_SetString(PyExc_BufferError, "the library cannot address this array");
    return 0;
}

static PyObject* py_is_addressable(PyObject* module, PyObject* arguments)
{
    (void)module;
    PyObject* array = NULL;
    kind_t kind = {0};
    if (!PyArg_ParseTuple(arguments, "O!n", context.ndarray, &array, &kind.size)) return NULL;
    const operand_t x = operand_of(array, &kind);
    return PyBool_FromLong(is_addressable(&x));
}

static PyObject* py_compute(PyObject* module, PyObject* arguments)
{
    (void)module;
    int operation = 0;
    operand_t x, y;
    if (!PyArg_ParseTuple(arguments, "iO&O&", &operation, parse_operand, &x, parse_operand, &y))
        return NULL;
    return compute((casc_elementwise_t)operation, &x, &y, false);
}

static PyObject* py_compute_quickly(PyObject* module, PyObject* arguments)
{
    (void)module;
    int operation = 0;
    PyObject *a = NULL, *b = NULL;
    if (!PyArg_ParseTuple(arguments, "iO|O", &operation, &a, &b)) return NULL;
    return compute_quickly((casc_elementwise_t)operation, a, b ? b : a);
}

static PyObject* py_matmul_quickly(PyObject* module, PyObject* arguments)
{
    (void)module;
    PyObject *a = NULL, *b = NULL;
    return PyArg_ParseTuple(arguments, "OO", &a, &b) ? matmul_quickly(a, b) : NULL;
}

static PyObject* py_solve_quickly(PyObject* module, PyObject* arguments)
{
    (void)module;
    PyObject *a = NULL, *b = NULL;
    return PyArg_ParseTuple(arguments, "O|O", &a, &b) ? solve_quickly(a, b) : NULL;
}

static PyObject* py_compare(PyObject* module, PyObject* arguments)
{
    (void)module;
    int relation = 0;
    operand_t x, y;
    if (!PyArg_ParseTuple(arguments, "iO&O&", &relation, parse_operand, &x, parse_operand, &y))
        return NULL;
    return compare(relation, &x, &y, false);
}

static PyObject* py_cast(PyObject* module, PyObject* arguments)
{
    (void)module;
    operand_t x;
    const kind_t* to = NULL;
    if (!PyArg_ParseTuple(arguments, "O&O&", parse_operand, &x, parse_kind, &to)) return NULL;
    return cast(&x, to);
}

static PyObject* py_reduce(PyObject* module, PyObject* arguments)
{
    (void)module;
    int operation = 0;
    operand_t x;
    if (!PyArg_ParseTuple(arguments, "iO&", &operation, parse_operand, &x)) return NULL;
    return reduce((casc_elementwise_t)operation, &x);
}

static PyObject* py_sort(PyObject* module, PyObject* pair)
{
    (void)module;
    operand_t x;
    return parse_operand(pair, &x) ? sort(&x) : NULL;
}

static PyObject* py_are_moderate(PyObject* module, PyObject* pair)
{
    (void)module;
    operand_t x;
    return parse_operand(pair, &x) ? are_moderate(&x) : NULL;
}

static PyObject* py_first_fault(PyObject* module, PyObject* pair)
{
    (void)module;
    operand_t x;
    Py_ssize_t place = 0;
    if (!parse_operand(pair, &x)) return NULL;
    const char* fault = first_fault(&x, &place);
    return Py_BuildValue("zn", fault, place);
}

static PyObject* py_scalar(PyObject* module, PyObject* arguments)
{
    (void)module;
    operand_t x;
    PyObject* origin = NULL;
    if (!PyArg_ParseTuple(arguments, "O&|O", parse_operand, &x, &origin)) return NULL;
    return scalar_from(x.kind, x.data, origin);
}

// The references are kept for good.
static bool find_numpy_objects(PyObject* numpy)
{
    return (context.ndarray = PyObject_GetAttrString(numpy, "ndarray")) &&
           (context.record = PyObject_GetAttrString(numpy, "void")) &&
           (context.dtype = PyObject_GetAttrString(numpy, "dtype")) &&
           (context.float64 = PyObject_GetAttrString(numpy, "float64")) &&
           (context.truth[0] = PyObject_GetAttrString(numpy, "False_")) &&
           (context.truth[1] = PyObject_GetAttrString(numpy, "True_")) &&
           (context.doubles = PyObject_CallMethod(numpy, "dtype", "s", "float64")) &&
           (context.indices = PyObject_CallMethod(numpy, "dtype", "s", "intp")) &&
           (context.truths = PyObject_CallMethod(numpy, "dtype", "s", "bool")) &&
           (context.getitem = PyObject_GetAttrString(context.ndarray, "__getitem__"));
}

// Importing numpy has loaded one of the two modules.
static bool find_numpy_api(void)
{
    PyObject* module =
        PyDict_GetItemString(PyImport_GetModuleDict(), "numpy._core._multiarray_umath");
    if (!module || !PyObject_HasAttrString(module, "_ARRAY_API"))
        module = PyDict_GetItemString(PyImport_GetModuleDict(), "numpy.core._multiarray_umath");
    PyObject* capsule = module ? PyObject_GetAttrString(module, "_ARRAY_API") : NULL;
    void** table = capsule ? PyCapsule_GetPointer(capsule, NULL) : NULL;
    PyObject* size = table ? PyObject_GetAttrString(context.record, "__basicsize__") : NULL;
    if (size && PyLong_AsSize_t(size) == sizeof(record_t) &&
        ((numpy_version_fn*)table[NUMPY_ABI_VERSION])() >> 24 <= NUMPY_LAST_ABI)
        context.new_array = table[NUMPY_NEW_FROM_DESCR];
    else
        PyErr_SetString(PyExc_ImportError, "blis_cascade does not know the ABI of this NumPy");
    Py_XDECREF(capsule);
    Py_XDECREF(size);
    return context.new_array != NULL;
}

static bool add_type(PyObject* module, const char* name, PyObject* type)
{
    const bool added = type && PyObject_SetAttrString(module, name, type) == 0;
    Py_XDECREF(type);
    return added;
}

PyMODINIT_FUNC PyInit__core(void);
PyMODINIT_FUNC PyInit__core(void)
{
    static PyMethodDef functions[] = {{"bind_library", bind_library, METH_O, NULL},
                                      {"bind_classes", bind_classes, METH_VARARGS, NULL},
                                      {"add_kind", add_kind, METH_VARARGS, NULL},
                                      {"is_addressable", py_is_addressable, METH_VARARGS, NULL},
                                      {"compute", py_compute, METH_VARARGS, NULL},
                                      {"compute_quickly", py_compute_quickly, METH_VARARGS, NULL},
                                      {"matmul_quickly", py_matmul_quickly, METH_VARARGS, NULL},
                                      {"solve_quickly", py_solve_quickly, METH_VARARGS, NULL},
                                      {"compare", py_compare, METH_VARARGS, NULL},
                                      {"cast", py_cast, METH_VARARGS, NULL},
                                      {"reduce", py_reduce, METH_VARARGS, NULL},
                                      {"sort", py_sort, METH_O, NULL},
                                      {"are_moderate", py_are_moderate, METH_O, NULL},
                                      {"first_fault", py_first_fault, METH_O, NULL},
                                      {"scalar", py_scalar, METH_VARARGS, NULL},
                                      {0}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "blis_cascade._core",
                                     .m_size = -1, .m_methods = functions};
    PyObject* numpy = PyImport_ImportModule("numpy");
    const bool is_found = numpy && find_numpy_objects(numpy) && find_numpy_api();
    Py_XDECREF(numpy);
    PyObject* module = is_found ? PyModule_Create(&definition) : NULL;
    if (module && add_type(module, "ArrayBase", new_array_base()) &&
        add_type(module, "ScalarBase", new_scalar_base()))
        return module;
    Py_XDECREF(module);
    return NULL;
}
