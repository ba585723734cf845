// Comparisons of lines, and sorting by them.
#include "core.h"

static err_t compare_parts(const kind_t* real, Py_ssize_t count, char* const at[2],
                           const Py_ssize_t strides[2], Py_ssize_t offset, double* signs)
{
    const casc_mat_t x = bli_casc_vector(real->code, count, at[0] + offset,
                                         strides[0] / real->size),
                     y = bli_casc_vector(real->code, count, at[1] + offset,
                                         strides[1] / real->size);
    return context.compare(&x, &y, signs, NULL);
}

err_t find_signs(const kind_t* kind, Py_ssize_t count, char* const at[2],
                 const Py_ssize_t strides[2], double* signs)
{
    err_t status = compare_parts(kind->real, count, at, strides, 0, signs);
    if (kind->real == kind || status != BLIS_SUCCESS) return status;
    double second[BATCH];
    status = compare_parts(kind->real, count, at, strides, kind->real->size, second);
    for (Py_ssize_t i = 0; i < count && status == BLIS_SUCCESS; i++)
        if (signs[i] == 0 || isnan(second[i])) signs[i] = second[i];
    return status;
}

// SSE2 cannot narrow comparisons of doubles to bytes, and a scalar loop takes longer here than the
// library takes to compare the elements.
#if defined(__x86_64__) && defined(__GLIBC__)
__attribute__((target_clones("avx2", "default")))
#endif
static void
convert_in_vectors(int relation, Py_ssize_t count, const double* restrict signs,
                   char* restrict truths)
{
    const double turn = relation == Py_GT || relation == Py_GE ? -1 : 1;
    if (relation == Py_LT || relation == Py_GT)
        for (Py_ssize_t i = 0; i < count; i++)
            truths[i] = (char)(turn * signs[i] < 0);
    else if (relation == Py_LE || relation == Py_GE)
        for (Py_ssize_t i = 0; i < count; i++)
            truths[i] = (char)(turn * signs[i] <= 0);
    else
        for (Py_ssize_t i = 0; i < count; i++)
            truths[i] = (char)((signs[i] == 0) == (relation == Py_EQ));
}

void signs_to_truths(int relation, Py_ssize_t count, const double* signs, char* truths)
{
    convert_in_vectors(relation, count, signs, truths);
}

// A row that is being sorted. The library compares many elements with one far faster than it does
// pairs, so this is quicksort, whose partitions keep the order of equal elements.
typedef struct {
    const kind_t* kind;
    char* elements;           // a contiguous copy, in the order of `places`
    Py_ssize_t* places;       // in the caller's row
    double* ranks;            // by those places
    char* spare_elements;     // room for a partition
    Py_ssize_t* spare_places; // the same
    double* signs;            // the same
    uint64_t random;          // chooses the pivots, on which only the time depends
    err_t status;
} row_t;

// With a null pivot, each element is compared with itself, which gives zero or NaN.
static void compare_with(row_t* row, Py_ssize_t first, Py_ssize_t count, char* pivot)
{
    const Py_ssize_t size = row->kind->size, strides[2] = {size, pivot ? 0 : size};
    for (Py_ssize_t i = 0; i < count && row->status == BLIS_SUCCESS; i += BATCH) {
        char* at = row->elements + (first + i) * size;
        row->status = find_signs(row->kind, Py_MIN(BATCH, count - i),
                                 (char*[]){at, pivot ? pivot : at}, strides, row->signs + i);
    }
}

static int side_of(double sign)
{
    return !(sign < 0) + !(sign <= 0);
}

// Into those with negative signs, zeros, and the rest. `ends` gets the end of each, from `first`.
static void partition(row_t* row, Py_ssize_t first, Py_ssize_t count, Py_ssize_t ends[3])
{
    const size_t size = (size_t)row->kind->size;
    char* elements = row->elements + first * size;
    ends[0] = ends[1] = ends[2] = 0;
    for (Py_ssize_t i = 0; i < count; i++) {
        ends[1] += row->signs[i] < 0;
        ends[2] += row->signs[i] <= 0;
    }
    for (Py_ssize_t i = 0; i < count; i++) {
        const Py_ssize_t to = ends[side_of(row->signs[i])]++;
        row->spare_places[to] = row->places[first + i];
        memcpy(row->spare_elements + to * size, elements + i * size, size);
    }
    memcpy(row->places + first, row->spare_places, count * sizeof *row->places);
    memcpy(elements, row->spare_elements, count * size);
}

// Only the shorter side recurses, which bounds the depth.
static void sort_range(row_t* row, Py_ssize_t first, Py_ssize_t count)
{
    while (count > 1) {
        row->random = row->random * 6364136223846793005U + 1442695040888963407U;
        const Py_ssize_t pivot = first + (Py_ssize_t)((row->random >> 16) % (uint64_t)count);
        compare_with(row, first, count, row->elements + pivot * row->kind->size);
        if (row->status != BLIS_SUCCESS) return;
        Py_ssize_t ends[3];
        partition(row, first, count, ends);
        for (Py_ssize_t i = ends[0]; i < ends[1]; i++)
            row->ranks[row->places[first + i]] = (double)(first + ends[0]);
        const Py_ssize_t starts[2] = {first, first + ends[1]},
                         counts[2] = {ends[0], count - ends[1]};
        const bool longer = counts[1] > counts[0];
        sort_range(row, starts[!longer], counts[!longer]);
        first = starts[longer];
        count = counts[longer];
    }
    if (count == 1) row->ranks[row->places[first]] = (double)first;
}

static void sort_row(row_t* row, const char* at, Py_ssize_t stride, Py_ssize_t count)
{
    const Py_ssize_t size = row->kind->size;
    for (Py_ssize_t i = 0; i < count; i++) {
        memcpy(row->elements + i * size, at + i * stride, (size_t)size);
        row->places[i] = i;
        row->ranks[i] = NAN;
    }
    compare_with(row, 0, count, NULL);
    if (row->status != BLIS_SUCCESS) return;
    Py_ssize_t ends[3];
    partition(row, 0, count, ends);
    sort_range(row, 0, ends[1]);
}

PyObject* sort(const operand_t* x)
{
    const Py_ssize_t m = x->shape[0], n = x->shape[1], size = x->kind->size;
    char *places = NULL, *ranks = NULL;
    PyObject* first = new_array(context.ndarray, context.indices, 2, x->shape, &places);
    PyObject* second =
        first ? new_array(context.ndarray, context.doubles, 2, x->shape, &ranks) : NULL;
    PyObject* result = Py_BuildValue("NN", first, second);
    if (!result || !ranks || m == 0 || n == 0) return result;

    char* room = calloc((size_t)n, 2 * size + sizeof(Py_ssize_t) + sizeof(double));
    if (!room) return end_work(NULL, BLIS_MALLOC_RETURNED_NULL, result);
    row_t row = {x->kind, room, .spare_elements = room + n * size,
                 .spare_places = (Py_ssize_t*)(room + 2 * n * size), .status = BLIS_SUCCESS};
    row.signs = (double*)(row.spare_places + n);
    PyThreadState* state = begin_work(m * n * size);
    for (Py_ssize_t i = 0; i < m; i++) {
        row.places = (Py_ssize_t*)places + i * n;
        row.ranks = (double*)ranks + i * n;
        sort_row(&row, x->data + i * x->strides[0], x->strides[1], n);
    }
    free(room);
    return end_work(state, row.status, result);
}
