// The typed solvers of one type, in one form: casc_call_list.h includes this. casc_solver_views.h
// says what each computes.

#ifdef CASC_IS_COMPLEX
#define CASC_ORMQR CASC_CALL(unmqr)
#define CASC_SYEV CASC_CALL(heev)
#else
#define CASC_ORMQR CASC_CALL(ormqr)
#define CASC_SYEV CASC_CALL(syev)
#endif

BLIS_EXPORT_ADDON err_t CASC_CALL(potrf)(uplo_t uploa, dim_t n, CASC_T* a, inc_t rsa, inc_t csa,
                                         dim_t* info CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(potrs)(uplo_t uploa, dim_t n, dim_t nrhs, const CASC_T* a,
                                         inc_t rsa, inc_t csa, CASC_T* b, inc_t rsb,
                                         inc_t csb CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(getrf)(dim_t m, dim_t n, CASC_T* a, inc_t rsa, inc_t csa,
                                         dim_t* pivots, dim_t* info CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(getrs)(trans_t transa, dim_t n, dim_t nrhs, const CASC_T* a,
                                         inc_t rsa, inc_t csa, const dim_t* pivots, CASC_T* b,
                                         inc_t rsb, inc_t csb CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gesv)(dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa, inc_t csa,
                                        CASC_T* b, inc_t rsb, inc_t csb, double* rcond,
                                        dim_t* info CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(geqrf)(dim_t m, dim_t n, CASC_T* a, inc_t rsa, inc_t csa,
                                         CASC_T* tau CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_ORMQR(side_t side, trans_t transa, dim_t m, dim_t n, dim_t k,
                                   const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* tau,
                                   CASC_T* c, inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gels)(dim_t m, dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa,
                                        inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb, CASC_T* x,
                                        inc_t rsx, inc_t csx, dim_t* info CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_SYEV(uplo_t uploa, dim_t n, const CASC_T* a, inc_t rsa, inc_t csa,
                                  CASC_REAL_T* w, CASC_T* v, inc_t rsv,
                                  inc_t csv CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gesvd)(dim_t m, dim_t n, const CASC_T* a, inc_t rsa, inc_t csa,
                                         CASC_REAL_T* s, CASC_T* u, inc_t rsu, inc_t csu, CASC_T* v,
                                         inc_t rsv, inc_t csv CASC_EXTRA_PARAMETERS);

#ifdef CASC_SOLVER_BODIES
#include CASC_SOLVER_BODIES
#endif

#undef CASC_ORMQR
#undef CASC_SYEV
