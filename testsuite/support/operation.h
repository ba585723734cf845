// The calls of the library. An operation is a form, such as syrk, in a type.
#ifndef OPERATION_H
#define OPERATION_H

#include "matrix.h"

typedef enum {
    FORM_GEMM,
    FORM_GEMMT,
    FORM_SYMM,
    FORM_SYRK,
    FORM_SYR2K,
    FORM_TRMM,
    FORM_TRSM,
    FORM_GEMV,
    FORM_GER,
    FORM_SYMV,
    FORM_SYR,
    FORM_SYR2,
    FORM_TRMV,
    FORM_TRSV,
    FORM_DOTV,
    FORM_AXPYV,
    FORM_SCALV,
    FORM_NORMFV,
    // The Hermitian forms, which only complex types have.
    FORM_HEMM,
    FORM_HERK,
    FORM_HER2K,
    FORM_HEMV,
    FORM_HER,
    FORM_HER2,
    FORM_COUNT
} form_t;

// An index of `operations`.
typedef int op_t;

// The operation of a form in any type but TYPE_D, which has no calls of its own. After
// OP_DDGEMM_CASC they go form by form. A Hermitian form has only the four complex types: TYPE_ZZ,
// and those from TYPE_W on.
#define OP(form, type)                                                                             \
    (1 + ((form) < FORM_HEMM ? (form) * (TYPE_COUNT - 1) + (type)-TYPE_DD                          \
                             : FORM_HEMM * (TYPE_COUNT - 1) + ((form)-FORM_HEMM) * 4 +             \
                                   ((type) < TYPE_W ? 0 : 1 + (type)-TYPE_W)))

// The calls that are outside that pattern, and names for some that are in it.
enum {
    OP_DDGEMM_CASC,
    OP_DDGEMM = OP(FORM_GEMM, TYPE_DD),
    OP_ZZGEMM = OP(FORM_GEMM, TYPE_ZZ),
    OP_QGEMM = OP(FORM_GEMM, TYPE_Q),
    OP_TDGEMM = OP(FORM_GEMM, TYPE_TD),
    OP_QDGEMM = OP(FORM_GEMM, TYPE_QD),
    OP_DDGEMMT = OP(FORM_GEMMT, TYPE_DD),
    OP_DDSYMM = OP(FORM_SYMM, TYPE_DD),
    OP_DDSYRK = OP(FORM_SYRK, TYPE_DD),
    OP_DDSYR2K = OP(FORM_SYR2K, TYPE_DD),
    OP_DDTRMM = OP(FORM_TRMM, TYPE_DD),
    OP_DDTRSM = OP(FORM_TRSM, TYPE_DD),
    OP_ZZTRSM = OP(FORM_TRSM, TYPE_ZZ),
    OP_DDGEMV = OP(FORM_GEMV, TYPE_DD),
    OP_DDDOTV = OP(FORM_DOTV, TYPE_DD),
    OP_ZZHEMM = OP(FORM_HEMM, TYPE_ZZ),
    OP_ZZHERK = OP(FORM_HERK, TYPE_ZZ),
    OP_DDGEMM_D_D = OP(FORM_COUNT, TYPE_ZZ),
    OP_DDGEMM_D_DD,
    OP_DDGEMM_DD_D,
    OP_COUNT
};

// A scalar is an argument, of the output's type or real; or the operation fixes its value.
typedef enum { SCALAR_ANY, SCALAR_REAL, SCALAR_ONE, SCALAR_ZERO } scalar_kind_t;

// Every form but normfv is C := beta*C + alpha*A*B, or a solve, for some A, B and C.
typedef struct {
    char name[16];
    int level;
    form_t shape;     // the form of level 3, and not Hermitian, that this is a case of
    const char* dims; // the letters of its dimensions, in the call's order; level 1 has m
    // A letter for each enum argument: s side, u uplo, d diag, A and B the transposition of that
    // operand, a and b its conjugation (in scalv, alpha's).
    const char* parameters;
    const char* arguments[3]; // the call's names for A, B and C; null for what it does not take
    scalar_kind_t alpha, beta;

    form_t form;
    element_t a, b, c;
    bool is_hermitian;
    int matrices; // how many matrices and vectors it takes
} operation_t;

// It is complete before main runs.
extern operation_t operations[OP_COUNT];

// The letters, as in BLIS's testsuite, that a parameter of an operation can take.
const char* parameter_choices(op_t op, char parameter);

// For a letter of a transposition or a conjugation.
static inline trans_t trans_of_letter(char letter)
{
    return letter == 't'   ? BLIS_TRANSPOSE
           : letter == 'c' ? BLIS_CONJ_NO_TRANSPOSE
           : letter == 'h' ? BLIS_CONJ_TRANSPOSE
                           : BLIS_NO_TRANSPOSE;
}

static inline bool is_solve(op_t op)
{
    return operations[op].shape == FORM_TRSM;
}

// Whether the output is one triangle of C.
static inline bool updates_triangle(op_t op)
{
    const form_t shape = operations[op].shape;
    return shape == FORM_GEMMT || shape == FORM_SYRK || shape == FORM_SYR2K;
}

// Whether the output replaces a factor, or the right-hand side.
static inline bool is_in_place(op_t op)
{
    return operations[op].shape == FORM_TRMM || is_solve(op) || operations[op].form == FORM_SCALV;
}

static inline bool is_argument(scalar_kind_t kind)
{
    return kind == SCALAR_ANY || kind == SCALAR_REAL;
}

#endif
