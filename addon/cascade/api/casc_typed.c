// The typed calls. Each makes views of its arguments, and passes them to its operation's entry
// point, as casc_call_list.h and casc_solver_list.h say.
#include "casc_bodies.h"
#include "casc_type.h"

// The view of a matrix a, whose strides are rsa and csa, that is m x n as it is stored.
#define VIEW(type, a, m, n, trans, uplo, diag)                                                     \
    (&(casc_mat_t){(void*)(a), m, n, rs##a, cs##a, type, (trans_t)(trans), uplo, diag})
#define CASC_STORED(a, trans, m, n) VIEW(CASC_DT, a, m, n, trans, BLIS_DENSE, BLIS_NONUNIT_DIAG)
#define CASC_ALL(a, m, n) CASC_STORED(a, BLIS_NO_TRANSPOSE, m, n)
#define CASC_HALF(a, uplo, conj, n) VIEW(CASC_DT, a, n, n, conj, uplo, BLIS_NONUNIT_DIAG)
#define CASC_TRIANGLE(a, n) VIEW(CASC_DT, a, n, n, trans##a, uplo##a, diag##a)

// That of an A for which op(A) is m x n.
#define CASC_OP_IN(type, a, trans, m, n)                                                           \
    VIEW(type, a, bli_does_trans(trans) ? (n) : (m), bli_does_trans(trans) ? (m) : (n), trans,     \
         BLIS_DENSE, BLIS_NONUNIT_DIAG)
#define CASC_OP(a, trans, m, n) CASC_OP_IN(CASC_DT, a, trans, m, n)

// Those of a vector x whose stride is incx, and of adjacent elements or real numbers.
#define VECTOR(type, x, inc, conj, n)                                                              \
    (&(casc_mat_t){(void*)(x), n, 1, inc, 0, type, (trans_t)(conj), BLIS_DENSE, BLIS_NONUNIT_DIAG})
#define CASC_LINE(x, conj, n) VECTOR(CASC_DT, x, inc##x, conj, n)
#define CASC_ARRAY(x, n) VECTOR(CASC_DT, x, 1, 0, n)
#define CASC_REALS(x, n) VECTOR(casc_type_of(CASC_DT)->id, x, 1, 0, n)

// That of complex numbers over the real type.
#define CASC_COMPLEX(x, m, n, rs, cs)                                                              \
    (&(casc_mat_t){x, m, n, rs, cs, casc_complex_id(casc_type_of(CASC_DT)), BLIS_NO_TRANSPOSE,     \
                   BLIS_DENSE, BLIS_NONUNIT_DIAG})

// All three forms of a call have the plain one's name.
#define CASC_AS(name) (&(casc_extras_t){CASC_EXTRA_ARGUMENTS, CASC_PREFIX #name})

#include "casc_calls.h"
