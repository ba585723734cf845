#include "casc_moduli.h"
#include "casc_engine.h"

// Moduli of two bytes are odd, for Montgomery's reduction, and small enough for CASC_FOLD_PERIOD.
enum { FIRST_BYTE_MODULUS = 256, FIRST_HALF_MODULUS = 8177 };

// For each kind: from the first modulus down, every number of the kind that is coprime to those
// before it.
static int sequence[CASC_MODULI_KINDS][CASC_LONG_MODULI];

// The least square root of -1 modulo an odd p, or zero. There is one if p is a sum of two coprime
// squares, which is if all its prime factors are 1 modulo 4.
static int root_of_minus_one(int p)
{
    if (p % 4 != 1) return 0;
    for (int s = 1, square = 1; 2 * s < p; square += 2 * s++ + 1) {
        if (square >= p) square -= p;
        if (square == p - 1) return s;
    }
    return 0;
}

// A sieve: a modulus takes every multiple of its prime factors out of the running.
static void find_sequence(casc_moduli_kind_t kind, int count, int first, int step)
{
    uint8_t taken[FIRST_HALF_MODULUS / 8 + 1] = {0};
    for (int candidate = first, found = 0; found < count; candidate -= step) {
        if (taken[candidate / 8] >> candidate % 8 & 1) continue;
        if (kind == CASC_ROOTED_HALVES && !root_of_minus_one(candidate)) continue;
        sequence[kind][found++] = candidate;
        for (int factor = 2, rest = candidate; rest > 1; factor++) {
            if (factor * factor > rest) factor = rest;
            for (int x = factor; rest % factor == 0 && x < candidate; x += factor)
                taken[x / 8] |= (uint8_t)(1 << x % 8);
            while (rest % factor == 0)
                rest /= factor;
        }
    }
}

static void find_real_sequences(void)
{
    find_sequence(CASC_BYTES, CASC_MAX_MODULI, FIRST_BYTE_MODULUS, 1);
    find_sequence(CASC_HALVES, CASC_LONG_MODULI, FIRST_HALF_MODULUS, 2);
}

static void find_rooted_sequence(void)
{
    find_sequence(CASC_ROOTED_HALVES, CASC_MAX_MODULI, FIRST_HALF_MODULUS, 2);
}

const int* casc_moduli_sequence(casc_moduli_kind_t kind)
{
    static bli_pthread_once_t real = BLIS_PTHREAD_ONCE_INIT, rooted = BLIS_PTHREAD_ONCE_INIT;
    if (kind == CASC_ROOTED_HALVES)
        bli_pthread_once(&rooted, find_rooted_sequence);
    else
        bli_pthread_once(&real, find_real_sequences);
    return sequence[kind];
}

int casc_moduli_count(casc_moduli_kind_t kind, int bits)
{
    const int* p = casc_moduli_sequence(kind);
    int count = 0;
    // Every product stays below 0.48 P, as append_quotients requires.
    const double needed = casc_pow2(bits) * CASC_NORM_ALLOWANCE * CASC_NORM_ALLOWANCE / 0.479;
    for (double product = 1; product < needed; count++)
        product *= p[count];
    return count;
}

// ---- Arithmetic modulo p, in [0, p) ----

static int times_pow2(int x, int exponent, int p)
{
    for (; exponent > 0; exponent--)
        x = 2 * x % p;
    return x;
}

// By Euclid's algorithm.
static int inverse_modulo(int x, int p)
{
    int rest = p, factor = 0, next_factor = 1;
    while (x != 0) {
        const int quotient = rest / x, next_rest = rest % x,
                  after = factor - quotient * next_factor;
        rest = x;
        x = next_rest;
        factor = next_factor;
        next_factor = after;
    }
    return factor < 0 ? factor + p : factor;
}

// ---- To residues ----

// Puts a signed digit in one of a lane's fields.
static void set_field(int32_t* lane, int field, int bytes, int value)
{
    memcpy((char*)lane + (ptrdiff_t)field * bytes, &value, (size_t)bytes);
}

// Sums of bytes are below 5 * 2^18, and are added to a base that far inside [2^23, 2^24). With
// the float nearest to 1/p, base/p comes within 0.4/p of an integer and a sum's quotient within
// 0.08/p of its value, so their total rounds as the sum's quotient does. The rounder makes the low
// byte of sum - quotient * p come out `shift` higher. Returns the bits of the base.
static int32_t choose_base(casc_reducer_t* r, int shift)
{
    const int p = r->p;
    r->inverse = 1.0F / (float)p;
    int32_t whole = ((1 << 23) + (5 << 18)) / p, base;
    do {
        whole += 1024;
        base = (int32_t)lrint(whole / (double)r->inverse);
    } while (fabs(base * (double)r->inverse - whole) * p > 0.4);
    int extra = 0;
    while ((base - (whole + extra) * p - shift) % 256 != 0)
        extra++;
    r->rounder = 0x1.8p23F + (float)extra;
    return ((127 + 23) << 23) + base - (1 << 23);
}

// For the residues of numbers times `factor`.
static void init_reducer(casc_reducer_t* r, const casc_residue_format_t* format, int p, int factor,
                         bool gives_unsigned)
{
    const int bytes = format->bytes;
    *r = (casc_reducer_t){.p = p};
    // An unsigned residue is the signed one of a smaller number, shifted back.
    const int shift = gives_unsigned && p % 2 ? p / 2 : 0;
    const int32_t base = bytes == 1 ? choose_base(r, shift) : 0;
    if (bytes == 2) {
        r->low_inverse = (int16_t)inverse_modulo(p, 1 << 16);
        r->high_inverse = (int16_t)(((1 << 27) + p / 2) / p);
        r->fold_weights = 65536 % p << 16 | 1;
    }
    int place = times_pow2(factor, bytes == 2 ? 16 : 0, p), excess = shift;
    for (int w = 0; w < CASC_MAX_WORDS; w++) {
        for (int digit = 0; digit < 4 / bytes; digit++) {
            const int weight = times_pow2(place, 8 * bytes * digit, p);
            set_field(&r->weight[w], digit, bytes, 2 * weight >= p ? weight - p : weight);
        }
        place = times_pow2(place, CASC_WORD_BITS, p);
        // The bias of an unsigned word is the place value of the next.
        if (format->is_unsigned) excess = (excess + place) % p;
        r->start[w] = base - excess;
    }
}

// ---- From residues ----

// An integer modulo 2^(16 * PLACES), lowest place first.
enum { PLACES = 3 * CASC_MAX_DIGITS };
typedef struct {
    uint16_t place[PLACES];
} big_t;

static big_t big_times(big_t x, int factor)
{
    int64_t carry = 0;
    for (int i = 0; i < PLACES; i++) {
        carry += (int64_t)x.place[i] * factor;
        x.place[i] = (uint16_t)carry;
        carry >>= 16;
    }
    return x;
}

// Writes `count` signed digits of a number, a residue's size each, to a field of the rows from `to`
// on. Returns what they carry to the next.
static int set_digits(int32_t* to, int field, int bytes, int64_t value, int count)
{
    const int bits = 8 * bytes;
    for (int row = 0; row < count; row++) {
        const int64_t carry = (value + (1 << (bits - 1))) >> bits;
        set_field(&to[row], field, bytes, (int)(value - carry * (1 << bits)));
        value = carry;
    }
    return (int)value;
}

static void set_cofactor(casc_moduli_t* moduli, int bytes, int index, big_t x)
{
    const int group = 4 / bytes;
    int64_t carry = 0;
    for (int d = 0; d < moduli->digits; d++) {
        const uint16_t* place = &x.place[(ptrdiff_t)3 * d];
        const int64_t digit = place[0] + ((int64_t)place[1] << 16) + ((int64_t)place[2] << 32);
        carry = set_digits(moduli->cofactor[d][index / group], index % group, bytes, digit + carry,
                           6 / bytes);
    }
}

// The carries into a sum are below 2^18.
static bool is_safe_batch(const int32_t* place, int places, int lanes, int batch)
{
    int64_t digits = 0;
    for (ptrdiff_t lane = 0; lane < lanes; lane++) {
        const int32_t pair = place[lane * places];
        digits = (lane % batch ? digits : 0) + abs((int16_t)pair) + abs(pair >> 16);
        if (digits * (FIRST_HALF_MODULUS / 2 + 1) > INT32_MAX - (1 << 18)) return false;
    }
    return true;
}

// Any eight lanes are safe, and sixteen are if their digits have the average size.
int casc_largest_batch(const int32_t* digits, int blocks, ptrdiff_t spacing, int lanes, int places)
{
    int batch = 16;
    for (int p = 0; p < blocks * places; p++) {
        if (is_safe_batch(digits + p / places * spacing + p % places, places, lanes, batch))
            continue;
        batch--;
        p = -1;
    }
    return batch;
}

static void init_moduli(casc_moduli_t* moduli, const casc_residue_format_t* format,
                        casc_moduli_kind_t kind, int count)
{
    const int bytes = format->bytes, group = 4 / bytes, *p = casc_moduli_sequence(kind);
    big_t product = {{1}};
    double rounded = 1;
    for (int i = 0; i < count; i++) {
        product = big_times(product, p[i]);
        rounded *= p[i];
    }
    moduli->count = count;
    moduli->has_roots = kind == CASC_ROOTED_HALVES;
    moduli->digits = ilogb(rounded) / CASC_DIGIT_BITS + 1;
    set_cofactor(moduli, bytes, count, big_times(product, -1));
    for (int i = 0; i < count; i++) {
        big_t cofactor = {{1}};
        for (int j = 0; j < count; j++)
            cofactor = big_times(cofactor, j == i ? 1 : p[j]);
        set_cofactor(moduli, bytes, i, cofactor);
        set_digits(moduli->fraction[i / group], i % group, bytes,
                   ((1 << casc_fraction_bits(bytes)) + p[i] / 2) / p[i], 2 / bytes);
        init_reducer(&moduli->of_a[i], format, p[i], 1, format->is_unsigned);
        init_reducer(&moduli->of_b[i], format, p[i], 1, false);
        casc_reducer_of_c(&moduli->of_c[i], format, kind, count, i);
        if (!moduli->has_roots) continue;
        const int root = root_of_minus_one(p[i]);
        moduli->root[i] = (casc_root_t){(int16_t)root, (int16_t)(((root << 16) + p[i] / 2) / p[i])};
        init_reducer(&moduli->of_imag[i], format, p[i], root, false);
    }
    // Bytes come to less than 49 * 255 * 2^15 in all.
    moduli->batch = bytes == 1
                        ? CASC_MAX_ENTRY_LANES
                        : casc_largest_batch((const int32_t*)moduli->cofactor, moduli->digits,
                                             (ptrdiff_t)CASC_MAX_ENTRY_LANES * 6, count / 2 + 1, 6);
}

void casc_reducer_of_c(casc_reducer_t* r, const casc_residue_format_t* format,
                       casc_moduli_kind_t kind, int count, int index)
{
    const int* p = casc_moduli_sequence(kind);
    int cofactor = kind == CASC_ROOTED_HALVES ? 2 : 1;
    for (int j = 0; j < count; j++)
        cofactor = cofactor * (j == index ? 1 : p[j]) % p[index];
    init_reducer(r, format, p[index], inverse_modulo(cofactor, p[index]), format->is_unsigned);
}

const casc_moduli_t* casc_moduli(const casc_residue_format_t* format, bool is_complex, int count)
{
    static void* kept[CASC_MODULI_KINDS][2][CASC_MAX_MODULI + 1];
    const casc_moduli_kind_t kind = casc_moduli_kind(format->bytes, is_complex);
    void **slot = &kept[kind][format->is_unsigned][count],
         *known = __atomic_load_n(slot, __ATOMIC_ACQUIRE);
    if (known) return known;
    casc_moduli_t* fresh = calloc(1, sizeof *fresh);
    if (!fresh) return NULL;
    init_moduli(fresh, format, kind, count);
    return casc_keep_first(slot, fresh);
}
