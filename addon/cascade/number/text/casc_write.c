// A binary number has a finite decimal expansion. Both writers find all of it, and then shorten it.
#include "casc_write.h"
#include "casc_numeral.h"

enum { GROUP = 9 }; // the digits that casc_big_over_billion gives

static void drop_trailing_zeros(casc_numeral_t* numeral)
{
    while (numeral->count > 0 && numeral->digits[numeral->count - 1] == '0')
        numeral->count--;
}

// Every digit of x, which is used up. They are written backwards from `end`.
static casc_numeral_t expand(casc_exact_t* x, char* end)
{
    casc_numeral_t numeral = {.kind = x->kind, .negative = x->negative};
    if (x->kind != CASC_FINITE || x->magnitude.length == 0) return numeral;
    // 2^-n is 5^n * 10^-n.
    if (x->exponent < 0)
        casc_big_times_pow5(&x->magnitude, -x->exponent);
    else
        casc_big_times_pow2(&x->magnitude, x->exponent);
    char* first = end;
    do {
        uint32_t group = casc_big_over_billion(&x->magnitude);
        for (int d = 0; d < GROUP && (group || x->magnitude.length); d++, group /= 10)
            *--first = (char)('0' + group % 10);
    } while (x->magnitude.length);
    numeral.digits = first;
    numeral.count = end - first;
    numeral.exponent = numeral.count - 1 + casc_min(x->exponent, 0);
    drop_trailing_zeros(&numeral);
    return numeral;
}

// Whether the nearest numeral of `count` digits lies away from zero. Ties go to an even digit.
static bool rounds_away(const casc_numeral_t* all, int count)
{
    if (count >= all->count) return false;
    const bool tie = all->digits[count] == '5' && all->count == count + 1;
    return tie ? (all->digits[count - 1] - '0') % 2 : all->digits[count] >= '5';
}

// The neighbour of `count` digits towards zero, or away from it. `room` takes digits that change.
static casc_numeral_t shorten(const casc_numeral_t* all, int count, bool away, char* room)
{
    casc_numeral_t numeral = *all;
    if (count >= all->count) return numeral;
    while (away && count > 0 && all->digits[count - 1] == '9')
        count--;
    numeral.count = count;
    if (!away) {
        drop_trailing_zeros(&numeral);
    } else if (count == 0) {
        numeral.digits = "1";
        numeral.count = 1;
        numeral.exponent++;
    } else {
        numeral.digits = memcpy(room, all->digits, (size_t)count);
        room[count - 1]++;
    }
    return numeral;
}

// Like snprintf, a sink counts what does not fit.
typedef struct {
    char* text;
    size_t size, length;
} sink_t;

static void put(sink_t* sink, const char* characters, size_t count)
{
    for (size_t c = 0; c < count; c++, sink->length++)
        if (sink->length < sink->size) sink->text[sink->length] = characters[c];
}

// Zeros fill the numeral out to `digits` digits.
static bool print(const casc_numeral_t* numeral, int64_t digits, char* text, size_t size)
{
    sink_t sink = {text, size, 0};
    put(&sink, "-", numeral->negative);
    if (numeral->kind == CASC_FINITE) {
        for (int64_t d = 0; d < digits; d++) {
            put(&sink, ".", d == 1);
            put(&sink, d < numeral->count ? &numeral->digits[d] : "0", 1);
        }
        char exponent[16];
        put(&sink, exponent,
            (size_t)snprintf(exponent, sizeof exponent, "e%+03d", (int)numeral->exponent));
    } else {
        put(&sink, numeral->kind == CASC_INFINITE ? "inf" : "nan", 3);
    }
    if (size > 0) text[sink.length < size ? sink.length : size - 1] = '\0';
    return sink.length < size;
}

bool casc_write_rounded(const casc_format_t* format, const void* element, int digits, char* text,
                        size_t size)
{
    uint32_t words[casc_exact_words(format)];
    char expansion[casc_max_digits(format)], room[digits];
    casc_exact_t x = {.magnitude.word = words};
    casc_exact_from_element(&x, format, element);
    const casc_numeral_t all = expand(&x, expansion + sizeof expansion);
    const casc_numeral_t nearest = shorten(&all, digits, rounds_away(&all, digits), room);
    return print(&nearest, digits, text, size);
}

// x := the element's value, moved by -1, 0 or 1 times a step too small to pass a deciding number.
static void value_nudged(casc_exact_t* x, const casc_format_t* format, const void* element,
                         int nudge)
{
    casc_exact_from_element(x, format, element);
    if (nudge && x->kind == CASC_FINITE)
        casc_exact_add(x, nudge < 0, 1, -casc_deciding_places(format) - 1);
}

// Sets x to a number that reads as the element, and returns true; or if there is none, to its
// value. The value itself serves, unless a part is odd and the next is half its ulp: only the
// numbers just short of that tie read so.
static bool find_source(casc_exact_t* x, const casc_format_t* format, const void* element)
{
    static const int nudges[] = {0, -1, 1};
    char read[casc_format_bytes(format)];
    for (size_t n = 0; n < sizeof nudges / sizeof *nudges; n++) {
        value_nudged(x, format, element, nudges[n]);
        casc_exact_to_element(x, format, read);
        if (casc_same_element(format, read, element)) {
            value_nudged(x, format, element, nudges[n]);
            return true;
        }
    }
    casc_exact_from_element(x, format, element);
    return false;
}

// Finds a neighbour of `count` digits that reads as the element, the nearer first.
static bool shorten_faithfully(const casc_numeral_t* all, int count, const casc_format_t* format,
                               const void* element, casc_numeral_t* neighbour, char* room)
{
    char read[casc_format_bytes(format)];
    for (int farther = 0; farther < 2; farther++) {
        *neighbour = shorten(all, count, rounds_away(all, count) != farther, room);
        casc_numeral_to_element(neighbour, format, read);
        if (casc_same_element(format, read, element)) return true;
    }
    return false;
}

// The numbers that read as an element form an interval. If that holds any numeral of n digits, it
// holds a neighbour of `all` of n digits, and of each greater length. So bisection finds the least
// n.
bool casc_write_exact(const casc_format_t* format, const void* element, char* text, size_t size)
{
    uint32_t words[casc_exact_words(format)];
    char expansion[casc_max_digits(format)];
    casc_exact_t x = {.magnitude.word = words};
    const bool has_source = find_source(&x, format, element);
    const casc_numeral_t all = expand(&x, expansion + sizeof expansion);
    if (!has_source || all.count <= 1) return print(&all, casc_max(all.count, 1), text, size);

    char room[all.count];
    casc_numeral_t shortest;
    int too_few = 0, enough = (int)all.count;
    while (enough - too_few > 1) {
        const int count = (too_few + enough) / 2;
        if (shorten_faithfully(&all, count, format, element, &shortest, room))
            enough = count;
        else
            too_few = count;
    }
    shorten_faithfully(&all, enough, format, element, &shortest, room);
    return print(&shortest, shortest.count, text, size);
}
