// The constants that take long integers to and from their residues.
#include "casc_moduli.h"
#include "casc_workspace.h"

enum { MAX_WORDS = 2 * CASC_LONG_WORDS64, WORD64_PLACES = 4, MAX_PLACES = CASC_LONG_MODULI };

// What does not depend on the count. logs[n] is the log2 of the product of n moduli.
static casc_long_weights_t weights[CASC_LONG_MODULI];
static double logs[CASC_LONG_MODULI + 1];

static uint32_t centred(int x, int p)
{
    return (uint16_t)(2 * x >= p ? x - p : x);
}

// Every digit but the last is read as 2^15 less than it is.
static void find_weights(casc_long_weights_t* to, int p)
{
    int place = (1 << 16) % p, missing = 0;
    for (int w = 0; w < MAX_WORDS; w++) {
        const int high = (place << 16) % p;
        to->weight[w] = (int32_t)(centred(place, p) | centred(high, p) << 16);
        missing = (missing + (place << 15)) % p;
        to->start[w] = (missing + w / CASC_LONG_FOLD_PERIOD * CASC_FOLD_LOSS) % p;
        missing = (missing + (high << 15)) % p;
        place = (high << 16) % p;
    }
}

static void find_shared(void)
{
    const int* p = casc_moduli_sequence(CASC_HALVES);
    for (int m = 0; m < CASC_LONG_MODULI; m++) {
        find_weights(&weights[m], p[m]);
        logs[m + 1] = logs[m] + log2(p[m]);
    }
}

static void prepare(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, find_shared);
}

int casc_long_moduli_count(int bits, dim_t k)
{
    prepare();
    // 2^-1.75 < 0.3. No modulus has 13 bits.
    const double needed = bits + log2((double)k) + 1.75;
    int count = (int)(needed / 13);
    while (count <= CASC_LONG_MODULI && logs[count] < needed)
        count++;
    // Large sets come in steps of a 32nd or less, which bounds the memory that they can all take.
    count = (int)casc_round_up(count, count > 256 ? 8 : count > 128 ? 4 : count > 64 ? 2 : 1);
    return count <= CASC_LONG_MODULI ? count : 0;
}

// Writes the signed places of P / divisor, or of -P if that is -1, as one modulus's cofactor.
static void set_cofactor(const casc_long_moduli_t* moduli, int32_t* table, int index,
                         const int32_t* product, int divisor)
{
    const int places = WORD64_PLACES * moduli->words64;
    const ptrdiff_t lanes = moduli->count / 2 + 1;
    int32_t quotient[MAX_PLACES] = {0};
    for (int i = places - 1, rest = 0; i >= 0; i--) {
        rest = (rest << 16) + product[i];
        quotient[i] = rest / divisor;
        rest %= divisor;
    }
    for (int i = 0, carry = 0; i < places; i++) {
        const int value = quotient[i] + carry;
        const ptrdiff_t at =
            (i / WORD64_PLACES * lanes + index / 2) * WORD64_PLACES + i % WORD64_PLACES;
        table[at] |= (int32_t)((uint32_t)(uint16_t)value << index % 2 * 16);
        carry = (value + (1 << 15)) >> 16;
    }
}

// Fills in a set at `base`, which is zero, if that is not null. Returns its size.
static size_t make(int count, char* base)
{
    const int *p = casc_moduli_sequence(CASC_HALVES), words64 = (int)(logs[count] + 0.01) / 64 + 1;
    const dim_t lanes = count / 2 + 1;
    casc_arena_t arena = {base, 0};
    casc_long_moduli_t* moduli = casc_take(&arena, 1, sizeof *moduli);
    casc_reducer_t* of_c = casc_take(&arena, count, sizeof *of_c);
    int32_t *fraction = casc_take(&arena, lanes, sizeof *fraction),
            *cofactor = casc_take(&arena, words64 * lanes * WORD64_PLACES, sizeof *cofactor);
    if (!base) return arena.used;

    *moduli = (casc_long_moduli_t){count, words64, 0, of_c, weights, fraction, cofactor};
    int32_t product[MAX_PLACES] = {1};
    for (int m = 0; m < count; m++) {
        for (int i = 0, carry = 0; i < WORD64_PLACES * words64; i++, carry >>= 16) {
            carry += product[i] * p[m];
            product[i] = carry & 0xffff;
        }
    }
    set_cofactor(moduli, cofactor, count, product, -1);
    for (int m = 0; m < count; m++) {
        set_cofactor(moduli, cofactor, m, product, p[m]);
        fraction[m / 2] |= ((1 << CASC_LONG_FRACTION_BITS) + p[m] / 2) / p[m] << m % 2 * 16;
        casc_reducer_of_c(&of_c[m], &(casc_residue_format_t){.bytes = 2}, CASC_HALVES, count, m);
    }
    moduli->batch =
        casc_largest_batch(cofactor, words64, lanes * WORD64_PLACES, (int)lanes, WORD64_PLACES);
    return arena.used;
}

const casc_long_moduli_t* casc_long_moduli(int count)
{
    static void* kept[CASC_LONG_MODULI + 1];
    const casc_long_moduli_t* known = __atomic_load_n(&kept[count], __ATOMIC_ACQUIRE);
    if (known) return known;
    prepare();
    char* fresh = calloc(1, make(count, NULL));
    if (!fresh) return NULL;
    make(count, fresh);
    return casc_keep_first(&kept[count], fresh);
}
