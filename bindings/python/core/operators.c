// The bases of bc.Array and bc.Scalar. They do the common cases of operators and of indexing, and
// leave the rest to methods of those classes.
#include "core.h"

static bool is_ours(PyObject* object)
{
    return is_instance(object, context.scalar) || is_instance(object, context.array);
}

// The result of the quick way if it has one, and otherwise that of the named ufunc of NumPy.
static PyObject* or_in_python(PyObject* result, const char* ufunc, PyObject* a, PyObject* b)
{
    if (result != Py_NotImplemented) return result;
    Py_DECREF(result);
    return b ? PyObject_CallMethod(is_ours(a) ? a : b, "_operate", "sOO", ufunc, a, b)
             : PyObject_CallMethod(a, "_operate", "sO", ufunc, a);
}

static PyObject* operate(casc_elementwise_t operation, const char* ufunc, PyObject* a, PyObject* b)
{
    return or_in_python(compute_quickly(operation, a, b ? b : a), ufunc, a, b);
}

static PyObject* add(PyObject* a, PyObject* b)
{
    return operate(BLIS_CASC_ADD, "add", a, b);
}

static PyObject* subtract(PyObject* a, PyObject* b)
{
    return operate(BLIS_CASC_SUBTRACT, "subtract", a, b);
}

static PyObject* multiply(PyObject* a, PyObject* b)
{
    return operate(BLIS_CASC_MULTIPLY, "multiply", a, b);
}

static PyObject* divide(PyObject* a, PyObject* b)
{
    return operate(BLIS_CASC_DIVIDE, "divide", a, b);
}

static PyObject* negative(PyObject* a)
{
    return operate(BLIS_CASC_NEGATE, "negative", a, NULL);
}

static PyObject* absolute(PyObject* a)
{
    return operate(BLIS_CASC_ABS, "absolute", a, NULL);
}

static PyObject* relate(PyObject* a, PyObject* b, int relation)
{
    static const char* const ufuncs[] = {
        [Py_LT] = "less",      [Py_LE] = "less_equal", [Py_EQ] = "equal",
        [Py_NE] = "not_equal", [Py_GT] = "greater",    [Py_GE] = "greater_equal"};
    return or_in_python(compare_quickly(relation, a, b), ufuncs[relation], a, b);
}

static PyObject* matmul(PyObject* a, PyObject* b)
{
    return or_in_python(matmul_quickly(a, b), "matmul", a, b);
}

static PyObject* subscript(PyObject* self, PyObject* index)
{
    PyObject* item = PyObject_CallFunctionObjArgs(context.getitem, self, index, NULL);
    if (!item) return NULL;
    if (Py_TYPE(item) == Py_TYPE(self) && ((ndarray_t*)item)->dtype == ((ndarray_t*)self)->dtype)
        return item;
    const kind_t* kind = Py_TYPE(item) == (PyTypeObject*)context.record
                             ? kind_with_dtype(((record_t*)item)->dtype)
                             : NULL;
    PyObject* result = kind ? scalar_from(kind, ((record_t*)item)->data, item)
                            : PyObject_CallMethod(self, "_wrap", "(O)", item);
    Py_DECREF(item);
    return result;
}

// NumPy calls this for each new Array, and before it casts the parent's fields into one.
static PyObject* finalize(PyObject* self, PyObject* parent)
{
    const ndarray_t* array = (ndarray_t*)self;
    if (is_instance(parent, context.array) && array->flags & NUMPY_OWNS_DATA &&
        array->dtype != ((ndarray_t*)parent)->dtype)
        return PyObject_CallMethod(self, "_check_cast", "(O)", parent);
    return new_reference(Py_None);
}

// The first three slots are an array's alone. A scalar ends in the bytes of its element.
static PyObject* new_base(const char* name, PyObject* base, bool is_array)
{
    static PyMethodDef methods[] = {{"__array_finalize__", finalize, METH_O, NULL}, {0}};
    PyType_Slot slots[] = {{Py_mp_subscript, subscript},
                           {Py_tp_methods, methods},
                           {Py_nb_matrix_multiply, matmul},
                           {Py_nb_add, add},
                           {Py_nb_subtract, subtract},
                           {Py_nb_multiply, multiply},
                           {Py_nb_true_divide, divide},
                           {Py_nb_negative, negative},
                           {Py_nb_absolute, absolute},
                           {Py_tp_richcompare, relate},
                           {0, NULL}};
    PyType_Spec spec = {name, 0, !is_array, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE,
                        is_array ? slots : slots + 3};
    PyObject *bases = PyTuple_Pack(1, base),
             *type = bases ? PyType_FromSpecWithBases(&spec, bases) : NULL;
    Py_XDECREF(bases);
    return type;
}

PyObject* new_array_base(void)
{
    return new_base("blis_cascade._core.ArrayBase", context.ndarray, true);
}

PyObject* new_scalar_base(void)
{
    return new_base("blis_cascade._core.ScalarBase", context.record, false);
}
