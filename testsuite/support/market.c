#include "market.h"
#include "input.h"

// A dense matrix of this side takes 4 GiB.
enum { MAX_SIDE = 16384 };

typedef enum { GENERAL, SYMMETRIC, SKEW, HERMITIAN } symmetry_t;

typedef struct {
    bool is_array;
    int numbers; // in an entry
    symmetry_t symmetry;
} banner_t;

// The index of a field's word in a list that ends with null.
static int word_of(const input_t* in, int index, const char* what, const char* const* words)
{
    for (int w = 0; words[w]; w++)
        if (strcmp(in->field[index], words[w]) == 0) return w;
    input_fail(in, "'%s' is not a %s of Matrix Market's, such as '%s'", in->field[index], what,
               words[0]);
}

static banner_t read_banner(input_t* in)
{
    static const char* const formats[] = {"coordinate", "array", NULL};
    static const char* const fields[] = {"real", "integer", "double", "complex", "pattern", NULL};
    static const char* const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    if (!input_next(in) || in->count != 5 || !strstr(in->field[0], "%matrixmarket") ||
        strcmp(in->field[1], "matrix") != 0)
        input_fail(in, "expected a first line such as "
                       "'%%%%MatrixMarket matrix coordinate real general'");
    const int field = word_of(in, 3, "field", fields);
    const banner_t banner = {word_of(in, 2, "format", formats) == 1,
                             field < 3    ? 1
                             : field == 3 ? 2
                                          : 0,
                             (symmetry_t)word_of(in, 4, "symmetry", symmetries)};
    if (banner.is_array && banner.numbers == 0) input_fail(in, "an array cannot be a pattern");
    in->comment = '%';
    return banner;
}

static void add_to(ddouble_t* to, ddouble_t x, double sign)
{
    x = (ddouble_t){sign * x.hi, sign * x.lo};
    *to = to->hi == 0 ? x : bli_dd_from_quad(bli_dd_to_quad(*to) + bli_dd_to_quad(x));
}

// The numbers are the record's last fields.
static void add_entry(const input_t* in, banner_t banner, const matrix_t* x, dim_t i, dim_t j)
{
    for (int part = 0; part < (banner.numbers == 2 ? 2 : 1); part++) {
        ddouble_t value = {1, 0};
        const char* text = banner.numbers ? in->field[in->count - banner.numbers + part] : "1";
        if (bli_dd_from_string(text, &value) != BLIS_SUCCESS)
            input_fail(in, "'%s' is not a number%s", text,
                       strchr(text, ',') ? "; write it with a decimal point and no comma" : "");
        add_to(matrix_pair(x, i, j, part), value, 1);
        const bool negated = banner.symmetry == SKEW || (banner.symmetry == HERMITIAN && part == 1);
        if (banner.symmetry != GENERAL && i != j)
            add_to(matrix_pair(x, j, i, part), value, negated ? -1 : 1);
    }
}

matrix_t market_read(const char* path)
{
    input_t in = input_open(path);
    const banner_t banner = read_banner(&in);
    input_expect(&in, "the dimensions", banner.is_array ? 2 : 3);
    const dim_t m = input_integer(&in, 0, "rows", 1, MAX_SIDE),
                n = input_integer(&in, 1, "columns", 1, MAX_SIDE);
    if (banner.symmetry != GENERAL && m != n) input_fail(&in, "a matrix with a symmetry is square");
    const matrix_t x = matrix_create(banner.numbers == 2 ? TYPE_ZZ : TYPE_DD, m, n, 'c');
    memset(x.at, 0, (size_t)(m * n) * element_size(x.type));

    for (long left = banner.is_array ? 0 : input_integer(&in, 2, "entries", 0, INT32_MAX); left > 0;
         left--) {
        input_expect(&in, "an entry", 2 + banner.numbers);
        add_entry(&in, banner, &x, input_integer(&in, 0, "the row", 1, m) - 1,
                  input_integer(&in, 1, "the column", 1, n) - 1);
    }
    for (dim_t j = 0; banner.is_array && j < n; j++) {
        for (dim_t i = banner.symmetry == GENERAL ? 0 : j + (banner.symmetry == SKEW); i < m; i++) {
            input_expect(&in, "an entry", banner.numbers);
            add_entry(&in, banner, &x, i, j);
        }
    }
    if (input_next(&in)) input_fail(&in, "the file has more entries than its dimensions say");
    input_close(&in);
    return x;
}
