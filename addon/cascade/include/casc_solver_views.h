// The solvers' entry points, on views (casc_views.h) of one type that is not BLIS_CASC_D. Values of
// a complex matrix, w and s, are BLIS_CASC_DD. docs/solvers.md has the bounds and the workspace.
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

#endif
