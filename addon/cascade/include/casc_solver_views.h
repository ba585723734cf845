// The solvers' entry points, on views (casc_views.h) of one type that is not BLIS_CASC_D. Values of
// a complex matrix, w and s, have its real type. docs/solvers.md has the bounds and the workspace.
//
// A pivot that is zero, or in potrf not positive, sets *info to its position from 1, and the call
// returns BLIS_FAILURE without printing. *info is otherwise 0, and `info` may be null.
#ifndef CASC_SOLVER_VIEWS_H
#define CASC_SOLVER_VIEWS_H

// A = L*L^H or U^H*U, in the triangle a->uplo.
BLIS_EXPORT_ADDON err_t bli_casc_potrf(const casc_mat_t* a, dim_t* info,
                                       const casc_extras_t* extras);

// Solves A*X = B from potrf's factor. X replaces B.
BLIS_EXPORT_ADDON err_t bli_casc_potrs(const casc_mat_t* a, const casc_mat_t* b,
                                       const casc_extras_t* extras);

// P*A = L*U, where row i was exchanged with row pivots[i], from 0. The factors are completed even
// if a pivot is zero.
BLIS_EXPORT_ADDON err_t bli_casc_getrf(const casc_mat_t* a, dim_t* pivots, dim_t* info,
                                       const casc_extras_t* extras);

// Solves op(A)*X = B from getrf's factors. X replaces B.
BLIS_EXPORT_ADDON err_t bli_casc_getrs(const casc_mat_t* a, const dim_t* pivots,
                                       const casc_mat_t* b, const casc_extras_t* extras);

// Solves op(A)*X = B. X replaces B, unless A is singular. `rcond` may be null, and otherwise gets
// an estimate of the reciprocal of op(A)'s condition number in the 1-norm.
BLIS_EXPORT_ADDON err_t bli_casc_gesv(const casc_mat_t* a, const casc_mat_t* b, double* rcond,
                                      dim_t* info, const casc_extras_t* extras);

// A = Q*R, with Q as min(m, n) reflectors below the diagonal and in tau, as LAPACK stores them.
BLIS_EXPORT_ADDON err_t bli_casc_geqrf(const casc_mat_t* a, const casc_mat_t* tau,
                                       const casc_extras_t* extras);

// C := op(Q)*C, or C*op(Q), with the op of a->trans. A has a column for each reflector.
BLIS_EXPORT_ADDON err_t bli_casc_ormqr(side_t side, const casc_mat_t* a, const casc_mat_t* tau,
                                       const casc_mat_t* c, const casc_extras_t* extras);

// The X that minimises the residual of op(A)*X = op(B), or for a wide op(A) its own norm. A has
// full rank; the pivots are the diagonal of its R.
BLIS_EXPORT_ADDON err_t bli_casc_gels(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* x,
                                      dim_t* info, const casc_extras_t* extras);

// A = V*diag(w)*V^H, for the symmetric or Hermitian A in the triangle a->uplo. w ascends. `v` may
// be null, or A itself.
BLIS_EXPORT_ADDON err_t bli_casc_syev(const casc_mat_t* a, const casc_mat_t* w, const casc_mat_t* v,
                                      const casc_extras_t* extras);

// op(A) = U*diag(s)*V^H. s descends. `u` and `v` have min(m, n) columns, or are square, or are
// null. One of them may lie over A.
BLIS_EXPORT_ADDON err_t bli_casc_gesvd(const casc_mat_t* a, const casc_mat_t* s,
                                       const casc_mat_t* u, const casc_mat_t* v,
                                       const casc_extras_t* extras);

// A*v = w*B*v with V^H*B*V = I, for a symmetric or Hermitian A and a positive definite B, each in
// its own triangle. w ascends. `v` may be null, or lie over A or B. *info is the pivot of B that is
// not positive.
BLIS_EXPORT_ADDON err_t bli_casc_sygv(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* w,
                                      const casc_mat_t* v, dim_t* info,
                                      const casc_extras_t* extras);

// The eigenvalues that are to come first in a Schur form. Each is passed as a complex number. A
// conjugate pair of a real matrix is chosen if either of the two is.
typedef struct {
    bool (*is_chosen)(void* context, const void* eigenvalue);
    void* context;
} casc_ordering_t;

// op(A) = Z*T*Z^H, with Z unitary and T upper triangular. A real T has a block [a b; c a], with
// b*c < 0, for each conjugate pair. w gets the eigenvalues in T's order, and has the complex type.
// `z`, `w` and `ordering` may be null, and T or Z may lie over A.
//
// If the iteration meets its limit, *info counts the eigenvalues that it has not found. It is n + 1
// if two were too close to change places; the result is then a Schur form in another order.
BLIS_EXPORT_ADDON err_t bli_casc_gees(const casc_mat_t* a, const casc_mat_t* t, const casc_mat_t* z,
                                      const casc_mat_t* w, const casc_ordering_t* ordering,
                                      dim_t* info, const casc_extras_t* extras);

// op(A)*vr = w*vr and vl^H*op(A) = w*vl^H, column by column. The outputs have the complex type. A
// vector has norm 1, and its largest element is real. `vl` and `vr` may be null. *info is as in
// gees.
BLIS_EXPORT_ADDON err_t bli_casc_geev(const casc_mat_t* a, const casc_mat_t* w,
                                      const casc_mat_t* vl, const casc_mat_t* vr, dim_t* info,
                                      const casc_extras_t* extras);

// The factors of getrf, or of potrf in the triangle a->uplo, become the inverse of their matrix.
BLIS_EXPORT_ADDON err_t bli_casc_getri(const casc_mat_t* a, const dim_t* pivots,
                                       const casc_extras_t* extras);
BLIS_EXPORT_ADDON err_t bli_casc_potri(const casc_mat_t* a, const casc_extras_t* extras);

// Which singular values count as zero, and what gelss tells of them. Any pointer may be null.
typedef struct {
    // Those below this real number times the largest. By default it is 30*max(m, n)*u, and if it is
    // negative, 2u.
    const void* cutoff;
    bool drops_equal;        // and those that equal the product, as in LAPACK
    dim_t* rank;             // gets the number of the others
    const casc_mat_t *s, *v; // as in gesvd, with min(m, n) columns
} casc_rank_t;

// The X of least norm among those that minimise the residual of op(A)*X = op(B), for an A of any
// rank. `rank` may be null. X may lie over B, and V over A.
BLIS_EXPORT_ADDON err_t bli_casc_gelss(const casc_mat_t* a, const casc_mat_t* b,
                                       const casc_mat_t* x, const casc_rank_t* rank,
                                       const casc_extras_t* extras);

// E := the exponential of op(A). E may lie over A.
BLIS_EXPORT_ADDON err_t bli_casc_expm(const casc_mat_t* a, const casc_mat_t* e,
                                      const casc_extras_t* extras);

#endif
