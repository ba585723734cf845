// A solver's run in its workspace.
#include "casc_solvers.h"

casc_outcome_t casc_run(casc_call_t* call, casc_lay_out_fn* lay_out, casc_solve_fn* solve,
                        void* job)
{
    const casc_block_t space = casc_reserve(call, lay_out, job);
    const casc_outcome_t outcome = space.at ? solve(job) : CASC_NO_MEMORY;
    casc_free(call, space);
    return outcome;
}

casc_outcome_t casc_run_normwise(casc_matrix_t* like, casc_lay_out_fn* lay_out,
                                 casc_solve_fn* solve, void* job)
{
    casc_call_t* call = like->call;
    const bool repair = call->repair, normwise = call->normwise;
    const int64_t bits = call->bits;

    // The cascade and the int8 engine err by less than u beside the norms of a row and a column,
    // which is all that is needed here, so nothing is tested or repaired.
    call->repair = false;
    call->normwise = true;
    call->bits = casc_bits_of(*like);
    like->type = like->type->working;
    const casc_outcome_t outcome = casc_run(call, lay_out, solve, job);
    call->repair = repair;
    call->normwise = normwise;
    call->bits = bits;
    return outcome;
}
