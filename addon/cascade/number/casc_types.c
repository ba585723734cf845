// The fixed types: their descriptions, with this CPU's kernels and the engines' products.
#include "casc_members.h"
#include "casc_fixed_types.h"
#include "casc_level1.h"
#include "casc_multiply.h"

// FP64's complex numbers have no public name.
static casc_type_t types[CASC_TYPE_IDS], complex_fp64;
static bool ready;

static void norm(const casc_type_t* type, casc_line_t x, dim_t count, void* result)
{
    casc_norm_vector(casc_kernels(),
                     &(casc_vectors_t){type, count >> x.is_complex, x, x, false, false}, result);
}

static void complete(const casc_type_t* description, casc_type_t* complex_type, casc_dt_t working)
{
    static const double parts[3][2 * CASC_MAX_LIMBS] = {{0}, {1}, {-1}};
    // The high word of 1 in binary128, 0x3fff << 48, is this double.
    static const double binary128[3][2 * CASC_MAX_LIMBS] = {{0}, {0, 0x1.fp0}, {0, -0x1.fp0}};
    casc_type_t* type = &types[description->id];
    *type = *description;
    const double(*constants)[2 * CASC_MAX_LIMBS] = type->encoding == CASC_PARTS ? parts : binary128;
    type->size = casc_part_size(type);
    type->takes_complex = true;
    type->real = type;
    type->complex_type = complex_type;
    type->working = &types[working];
    type->zero = constants[0];
    type->one = constants[1];
    type->minus_one = constants[2];

    casc_kernels_of(casc_kernels(), type)->complete(type);
    type->function = type->words == 1 ? NULL : casc_kernels()->function;
    type->norm = norm;
    type->multiply = type->words == 1 ? casc_fp64_multiply : casc_multiply;
    type->cost = casc_multiply_cost;
    type->multiply_triangle = casc_fixed_multiply_triangle;
    type->solve_triangle = type->words == 1 ? casc_fp64_solve_triangle : casc_fixed_solve_triangle;
    type->small = type->words == 1 ? casc_fp64_small : casc_fixed_small;
    if (type->words == type->limbs) {
        type->pass = casc_fixed_pass;
        type->pass_room = casc_fixed_pass_room;
    }
    *complex_type = casc_complex_over(type);
    complex_type->working = type->working->complex_type;
}

// binary128 is computed in three limbs anyway, and is best kept in them.
static void complete_all(void)
{
    complete(&casc_type_d, &complex_fp64, BLIS_CASC_D);
    complete(&casc_type_dd, &types[BLIS_CASC_ZZ], BLIS_CASC_DD);
    complete(&casc_type_td, &types[BLIS_CASC_ZTD], BLIS_CASC_TD);
    complete(&casc_type_qd, &types[BLIS_CASC_ZQD], BLIS_CASC_QD);
    complete(&casc_type_q, &types[BLIS_CASC_W], BLIS_CASC_TD);
    __atomic_store_n(&ready, true, __ATOMIC_RELEASE);
}

const casc_type_t* casc_type_of(casc_dt_t id)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    if (!__atomic_load_n(&ready, __ATOMIC_ACQUIRE)) bli_pthread_once(&once, complete_all);
    return id >= BLIS_CASC_D && (int)id < CASC_TYPE_IDS ? &types[id] : casc_float_type_of(id);
}

casc_dt_t casc_complex_id(const casc_type_t* type)
{
    return type->floats ? bli_casc_float_type(type->bits, true)
                        : (casc_dt_t)(type->complex_type - types);
}
