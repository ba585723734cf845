// Matrices and vectors that carry their type, and the one entry point of each operation. The typed
// calls (casc_calls.h) only build these views.
//
// A scalar has the type of the output, except that those said to be real have its real
// type. A call returns BLIS_SUCCESS, or prints one line that names the bad argument and
// returns a BLIS error code with its output untouched.
#ifndef CASC_VIEWS_H
#define CASC_VIEWS_H

typedef enum {
    BLIS_CASC_D = 1, // double
    BLIS_CASC_DD,    // ddouble_t
    BLIS_CASC_ZZ,    // ddcomplex_t
    BLIS_CASC_Q,     // qdouble_t
    BLIS_CASC_TD,    // fp64x3_t
    BLIS_CASC_QD,    // fp64x4_t
    BLIS_CASC_W,     // qcomplex_t
    BLIS_CASC_ZTD,   // tdcomplex_t
    BLIS_CASC_ZQD,   // qdcomplex_t
    // The floats of casc_floats.h have values from here on.
    BLIS_CASC_FLOATS = 1 << 30
} casc_dt_t;

// Element (i, j) of the m x n matrix that is stored is at[i*rs + j*cs]. A vector has one column.
typedef struct {
    void* at;
    dim_t m, n;
    inc_t rs, cs;
    casc_dt_t type;
    trans_t trans; // of an input: the call takes op(X). A vector or a symmetric matrix has a conj_t
    uplo_t uplo;   // the triangle that is stored, where the operation has one
    diag_t diag;   // of a triangular matrix
} casc_mat_t;

BLIS_INLINE casc_mat_t bli_casc_matrix(casc_dt_t type, dim_t m, dim_t n, const void* at, inc_t rs,
                                       inc_t cs)
{
    casc_mat_t x = {NULL, m, n, rs, cs, type, BLIS_NO_TRANSPOSE, BLIS_DENSE, BLIS_NONUNIT_DIAG};
    memcpy(&x.at, &at, sizeof at); // one struct serves inputs and outputs
    return x;
}

BLIS_INLINE casc_mat_t bli_casc_vector(casc_dt_t type, dim_t n, const void* at, inc_t inc)
{
    return bli_casc_matrix(type, n, 1, at, inc, 0);
}

// What the _ex and _opt forms add. A pointer to this may be null, and so may each field.
typedef struct {
    const cntx_t* cntx;
    const rntm_t* rntm;
    const casc_opts_t* opts;
    casc_report_t* report;
    const char* name; // for messages and BLIS_CASC_VERBOSE; it must last until the program exits
} casc_extras_t;

// ---- Level 3 ----

// C := beta*C + alpha*A*B. The three may have any real types, or any complex ones.
BLIS_EXPORT_ADDON err_t bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                                      const void* beta, const casc_mat_t* c,
                                      const casc_extras_t* extras);

// The same, always by the cascade on BLIS's own dgemm microkernel, where that reaches C's
// precision.
BLIS_EXPORT_ADDON err_t bli_casc_gemm_casc(const void* alpha, const casc_mat_t* a,
                                           const casc_mat_t* b, const void* beta,
                                           const casc_mat_t* c, const casc_extras_t* extras);

// The same in FP64, correctly rounded: each entry is the exact one, rounded once to nearest, with
// ties to even. So its bits depend on the values alone. All three views have the type BLIS_CASC_D.
BLIS_EXPORT_ADDON err_t bli_casc_gemm_cr(const double* alpha, const casc_mat_t* a,
                                         const casc_mat_t* b, const double* beta,
                                         const casc_mat_t* c, const casc_extras_t* extras);

// gemm on one triangle of C. From here on, the views of a call have one type, not BLIS_CASC_D.
BLIS_EXPORT_ADDON err_t bli_casc_gemmt(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                                       const void* beta, const casc_mat_t* c,
                                       const casc_extras_t* extras);

// The same where C is some rows and columns of a larger matrix, as a process's share of it is.
// Entry (i, j) is updated if (rows[i], columns[j]) lies in the triangle c->uplo. Both lists rise.
BLIS_EXPORT_ADDON err_t bli_casc_gemmt_share(const void* alpha, const casc_mat_t* a,
                                             const casc_mat_t* b, const void* beta,
                                             const casc_mat_t* c, const dim_t* rows,
                                             const dim_t* columns, const casc_extras_t* extras);

// C := beta*C + alpha*A*B, or B*A, for a symmetric or a Hermitian A.
BLIS_EXPORT_ADDON err_t bli_casc_symm(side_t side, const void* alpha, const casc_mat_t* a,
                                      const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                                      const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_hemm(side_t side, const void* alpha, const casc_mat_t* a,
                                      const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                                      const casc_extras_t* extras);

// C := beta*C + alpha*A*A^T on one triangle; or A*A^H, with real scalars.
BLIS_EXPORT_ADDON err_t bli_casc_syrk(const void* alpha, const casc_mat_t* a, const void* beta,
                                      const casc_mat_t* c, const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_herk(const void* alpha, const casc_mat_t* a, const void* beta,
                                      const casc_mat_t* c, const casc_extras_t* extras);

// C := beta*C + alpha*A*B^T + alpha*B*A^T on one triangle; or, with a real beta, beta*C +
// alpha*A*B^H + conj(alpha)*B*A^H.
BLIS_EXPORT_ADDON err_t bli_casc_syr2k(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                                       const void* beta, const casc_mat_t* c,
                                       const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_her2k(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                                       const void* beta, const casc_mat_t* c,
                                       const casc_extras_t* extras);

// B := alpha*A*B, or B*A, for a triangular A.
BLIS_EXPORT_ADDON err_t bli_casc_trmm(side_t side, const void* alpha, const casc_mat_t* a,
                                      const casc_mat_t* b, const casc_extras_t* extras);

// Solves A*X = alpha*B, or X*A = alpha*B. X replaces B.
BLIS_EXPORT_ADDON err_t bli_casc_trsm(side_t side, const void* alpha, const casc_mat_t* a,
                                      const casc_mat_t* b, const casc_extras_t* extras);

// ---- Level 2 ----

// y := beta*y + alpha*A*x, for a general, a symmetric or a Hermitian A.
BLIS_EXPORT_ADDON err_t bli_casc_gemv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                                      const void* beta, const casc_mat_t* y,
                                      const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_symv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                                      const void* beta, const casc_mat_t* y,
                                      const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_hemv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                                      const void* beta, const casc_mat_t* y,
                                      const casc_extras_t* extras);

// A := A + alpha*x*y^T.
BLIS_EXPORT_ADDON err_t bli_casc_ger(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                                     const casc_mat_t* a, const casc_extras_t* extras);

// syrk, herk, syr2k and her2k of vectors, with beta = 1.
BLIS_EXPORT_ADDON err_t bli_casc_syr(const void* alpha, const casc_mat_t* x, const casc_mat_t* a,
                                     const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_her(const void* alpha, const casc_mat_t* x, const casc_mat_t* a,
                                     const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_syr2(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                                      const casc_mat_t* a, const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_her2(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                                      const casc_mat_t* a, const casc_extras_t* extras);

// trmm and trsm of a vector, from the left.
BLIS_EXPORT_ADDON err_t bli_casc_trmv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                                      const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_trsv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                                      const casc_extras_t* extras);

// ---- Level 1 ----

// rho := x^T y.
BLIS_EXPORT_ADDON err_t bli_casc_dotv(const casc_mat_t* x, const casc_mat_t* y, void* rho,
                                      const casc_extras_t* extras);

// y := y + alpha*x. If alpha is zero, x is not read.
BLIS_EXPORT_ADDON err_t bli_casc_axpyv(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                                       const casc_extras_t* extras);

// x := alpha*x, with alpha conjugated or not. If alpha is zero, x is not read.
BLIS_EXPORT_ADDON err_t bli_casc_scalv(conj_t conjalpha, const void* alpha, const casc_mat_t* x,
                                       const casc_extras_t* extras);

// The 2-norm, which is real. It overflows or underflows only if its value does.
BLIS_EXPORT_ADDON err_t bli_casc_normfv(const casc_mat_t* x, void* norm,
                                        const casc_extras_t* extras);

// signs[i] := a double with the sign of x[i] - y[i], exactly, or NaN if either is. Equal infinities
// give zero. The vectors have one real type, not BLIS_CASC_D.
BLIS_EXPORT_ADDON err_t bli_casc_compare(const casc_mat_t* x, const casc_mat_t* y, double* signs,
                                         const casc_extras_t* extras);

#endif
