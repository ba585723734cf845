// The floats of any precision, as members of the table. Each is made when it is first asked for,
// and is never freed.
#include "casc_members.h"
#include "casc_float_layout.h"

// A solver's own copy has at least this many more bits, and fills its last word. The extra bits
// take up the errors of iterations whose length grows with the precision.
enum { GUARD_BITS = 32 };

typedef struct {
    casc_floats_t floats;
    casc_type_t real, complex_type;
} member_t;

typedef struct precision {
    const struct precision* next;
    member_t named, working;
    uint64_t constants[];
} precision_t;

static const casc_floats_t* supplier;
static const precision_t* precisions;

err_t bli_casc_supply_floats(const casc_floats_t* floats)
{
    const casc_floats_t* none = NULL;
    if (!floats || floats->size != sizeof *floats) {
        fprintf(stderr, "libblis: bli_casc_supply_floats: floats is null, or has a wrong size\n");
        return BLIS_FAILURE;
    }
    __atomic_compare_exchange_n(&supplier, &none, floats, false, __ATOMIC_RELEASE,
                                __ATOMIC_RELAXED);
    return BLIS_SUCCESS;
}

// The bytes for 0, 1 and -1 as complex numbers.
static size_t constants_size(int64_t bits)
{
    return 6 * bli_casc_float_size(bits);
}

// Makes the real and the complex type of one precision. `constants` has constants_size(bits) bytes
// of zeros.
static void make_member(member_t* m, int64_t bits, char* constants, const member_t* working)
{
    const size_t size = bli_casc_float_size(bits);
    for (size_t negative = 0; negative < 2; negative++) {
        char* one = constants + 2 * (1 + negative) * size;
        *(casc_float_t*)one = (casc_float_t){BLIS_CASC_FLOAT_REGULAR + (int64_t)negative, 1};
        ((uint64_t*)(one + size))[-1] = (uint64_t)1 << 63;
    }
    m->floats = *supplier;
    m->floats.bits = bits;
    m->floats.arithmetic.element_size = size;
    m->floats.arithmetic.zero = constants;
    m->floats.arithmetic.one = constants + 2 * size;
    m->floats.arithmetic.minus_one = constants + 4 * size;

    casc_type_t* type = &m->real;
    casc_set_any_type(type, &m->floats.arithmetic);
    casc_set_float_operations(type);
    type->floats = &m->floats;
    type->bits = bits;
    type->id = bli_casc_float_type(bits, false);
    type->complex_type = &m->complex_type;
    type->working = &working->real;
    type->load_cost = type->store_cost = 100 + (double)bits / 8;
    m->complex_type = casc_complex_over(type);
    m->complex_type.working = &working->complex_type;
}

static const precision_t* find(const precision_t* first, int64_t bits)
{
    while (first && first->named.real.bits != bits)
        first = first->next;
    return first;
}

// Of two threads that make the same one, the second gives up its own.
static const precision_t* precision_of(int64_t bits)
{
    const precision_t *first = __atomic_load_n(&precisions, __ATOMIC_ACQUIRE),
                      *found = find(first, bits);
    if (found) return found;
    const int64_t more = casc_round_up(bits + GUARD_BITS, 64);
    precision_t* made = calloc(1, sizeof *made + constants_size(bits) + constants_size(more));
    if (!made) return NULL;
    make_member(&made->working, more, (char*)made->constants, &made->working);
    make_member(&made->named, bits, (char*)made->constants + constants_size(more), &made->working);
    do {
        made->next = first;
        if (__atomic_compare_exchange_n(&precisions, &first, made, false, __ATOMIC_RELEASE,
                                        __ATOMIC_ACQUIRE))
            return made;
    } while (!(found = find(first, bits)));
    free(made);
    return found;
}

const casc_type_t* casc_float_type_of(casc_dt_t id)
{
    const int64_t code = (int64_t)id - BLIS_CASC_FLOATS, bits = code / 2;
    if (bits < BLIS_CASC_FLOAT_MIN_BITS || bits > BLIS_CASC_FLOAT_MAX_BITS ||
        !__atomic_load_n(&supplier, __ATOMIC_ACQUIRE))
        return NULL;
    const precision_t* precision = precision_of(bits);
    return !precision ? NULL : code % 2 ? &precision->named.complex_type : &precision->named.real;
}
