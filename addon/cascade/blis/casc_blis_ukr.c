// A context's dgemm microkernel.
#include "casc_blis.h"

casc_ukr_t casc_ukr_query(const cntx_t* given)
{
    bli_init_once();
    // BLIS 0.9 has no const in its interfaces.
    cntx_t* cntx = (cntx_t*)(given ? given : bli_casc_context());
    casc_ukr_t ukr = {
        .cntx = cntx,
        .mr = bli_cntx_get_blksz_def_dt(BLIS_DOUBLE, BLIS_MR, cntx),
        .nr = bli_cntx_get_blksz_def_dt(BLIS_DOUBLE, BLIS_NR, cntx),
        .kc = bli_cntx_get_blksz_def_dt(BLIS_DOUBLE, BLIS_KC, cntx),
    };
#if CASC_BLIS_SERIES == 0
    ukr.function = bli_cntx_get_l3_nat_ukr_dt(BLIS_DOUBLE, BLIS_GEMM_UKR, cntx);
    ukr.prefers_rows = bli_cntx_l3_nat_ukr_prefers_rows_dt(BLIS_DOUBLE, BLIS_GEMM_UKR, cntx);
#else
    ukr.function = bli_cntx_get_ukr_dt(BLIS_DOUBLE, BLIS_GEMM_UKR, cntx);
    ukr.prefers_rows = bli_cntx_ukr_prefers_rows_dt(BLIS_DOUBLE, BLIS_GEMM_UKR, cntx);
#endif
    ukr.plain_panels = bli_cntx_get_blksz_max_dt(BLIS_DOUBLE, BLIS_MR, cntx) == ukr.mr &&
                       bli_cntx_get_blksz_max_dt(BLIS_DOUBLE, BLIS_NR, cntx) == ukr.nr;
    const dim_t lines = bli_cntx_get_blksz_def_dt(BLIS_DOUBLE, BLIS_MC, cntx) +
                        bli_cntx_get_blksz_def_dt(BLIS_DOUBLE, BLIS_NC, cntx);
    ukr.pack_bytes = (size_t)(lines * ukr.kc) * sizeof(double);
    if (ukr.prefers_rows) bli_swap_dims(&ukr.mr, &ukr.nr);
    return ukr;
}

void casc_ukr_update(const casc_ukr_t* ukr, const casc_ukr_args_t* args, dim_t m, dim_t n,
                     double alpha, double beta)
{
#if CASC_BLIS_SERIES == 0
    const dgemm_ukr_ft multiply = (dgemm_ukr_ft)ukr->function;
#else
    const gemm_ukr_ft multiply = (gemm_ukr_ft)ukr->function;
#endif
    const bool swap = ukr->prefers_rows;
    auxinfo_t aux;
    bli_auxinfo_set_next_a((double*)(swap ? args->next_b : args->next_a), &aux);
    bli_auxinfo_set_next_b((double*)(swap ? args->next_a : args->next_b), &aux);
    multiply(swap ? n : m, swap ? m : n, args->k, &alpha, (double*)(swap ? args->b : args->a),
             (double*)(swap ? args->a : args->b), &beta, args->c, swap ? args->ld : 1,
             swap ? 1 : args->ld, &aux, (cntx_t*)ukr->cntx);
}

void casc_ukr_call(const casc_ukr_t* ukr, const casc_ukr_args_t* args)
{
    casc_ukr_update(ukr, args, ukr->mr, ukr->nr, 1, 0);
}
