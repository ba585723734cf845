// Operations on the caller's own objects, where those need neither converting nor refusing.
#include "core.h"

// The kind is null unless the object is of our classes, and fit to use as it is.
static operand_t ready_operand(PyObject* object)
{
    operand_t x = {0};
    Py_ssize_t place = 0;
    if (Py_TYPE(object) == (PyTypeObject*)context.scalar)
        x = (operand_t){kind_with_dtype(((record_t*)object)->dtype), ((record_t*)object)->data, 0,
                        NULL, NULL};
    else if (Py_TYPE(object) == (PyTypeObject*)context.array)
        x = operand_of(object, kind_with_dtype(((ndarray_t*)object)->dtype));
    if (x.kind && (x.kind->code == BLIS_CASC_D || !is_addressable(&x) ||
                   (is_float(x.kind) && first_fault(&x, &place))))
        x.kind = NULL;
    return x;
}

static bool read_double(PyObject* object, double* value)
{
    if (PyFloat_CheckExact(object) || Py_TYPE(object) == (PyTypeObject*)context.float64) {
        *value = PyFloat_AsDouble(object);
        return true;
    }
    int overflows = !PyLong_CheckExact(object);
    const long long integer = overflows ? 0 : PyLong_AsLongLongAndOverflow(object, &overflows);
    *value = (double)integer;
    return !overflows && fabs(*value) < 0x1p53;
}

// Whether the two have one type, which a double takes from the other, in `room`.
static bool read_operands(PyObject* a, PyObject* b, operand_t x[2], element_t room)
{
    x[0] = ready_operand(a);
    x[1] = a == b ? x[0] : ready_operand(b);
    if (!x[0].kind == !x[1].kind) return x[0].kind && x[0].kind == x[1].kind;
    const bool is_second = !x[1].kind;
    const kind_t* kind = x[!is_second].kind;
    double value = 0;
    if (!read_double(is_second ? b : a, &value)) return false;
    x[is_second] = (operand_t){.kind = kind, .data = (char*)room};
    return set_element(kind, room, value);
}

PyObject* compute_quickly(casc_elementwise_t operation, PyObject* a, PyObject* b)
{
    operand_t x[2];
    element_t room;
    if (!read_operands(a, b, x, room)) return new_reference(Py_NotImplemented);
    return compute(operation, &x[0], &x[1], true);
}

PyObject* compare_quickly(int relation, PyObject* a, PyObject* b)
{
    operand_t x[2];
    element_t room;
    if (!read_operands(a, b, x, room)) return new_reference(Py_NotImplemented);
    return compare(relation, &x[0], &x[1], true);
}

PyObject* matmul_quickly(PyObject* a, PyObject* b)
{
    const operand_t x = ready_operand(a), y = ready_operand(b);
    return x.kind && x.kind == y.kind ? matrix_product(&x, &y) : new_reference(Py_NotImplemented);
}

PyObject* solve_quickly(PyObject* a, PyObject* b)
{
    const operand_t x = ready_operand(a), y = b ? ready_operand(b) : x;
    return x.kind && x.kind == y.kind ? solution(&x, b ? &y : NULL)
                                      : new_reference(Py_NotImplemented);
}
