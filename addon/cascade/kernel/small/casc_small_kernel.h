// Compiles the operations of casc_small.h for the instruction set whose primitives were included
// before this file, as the function CASC_SMALL_KERNEL.
#include "casc_kernels.h"
#include "casc_small_linear.h"
#include "casc_small_orthogonal.h"
#include "casc_small_reflect.h"

CASC_TARGET unsigned CASC_SMALL_KERNEL(const casc_small_t* job, void* room)
{
    static void (*const operations[])(small_t*, const casc_small_t*) = {
        [CASC_SMALL_PRODUCT] = small_product, [CASC_SMALL_TRIANGLE] = small_triangle,
        [CASC_SMALL_POTRF] = small_potrf,     [CASC_SMALL_POTRS] = small_potrs,
        [CASC_SMALL_GETRF] = small_getrf,     [CASC_SMALL_GETRS] = small_getrs,
        [CASC_SMALL_GESV] = small_gesv,       [CASC_SMALL_GEQRF] = small_geqrf,
        [CASC_SMALL_SYEV] = small_syev,       [CASC_SMALL_MAKE_SHORT] = small_make_short,
        [CASC_SMALL_REFLECT] = small_reflect};
    static const int64_t rows[CASC_MARGIN] = {0, 1, 2, 3, 4, 5, 6, 7};
    small_t s = {.real = job->a->type->real,
                 .complex_numbers = job->a->type->is_complex,
                 .shift = job->count ? 0 : __builtin_ctz(LANES),
                 .members = (1U << job->count) - 1,
                 .first = job->first,
                 .room = room};
    if (!job->count) memcpy(&s.lane_rows, rows, sizeof s.lane_rows);
    operations[job->op](&s, job);
    return all_fits(&s) ? survivors(&s) : 0;
}
