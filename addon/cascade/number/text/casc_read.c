// The syntax. Nothing here uses <ctype.h>, whose answers follow the locale. A function that reads
// something returns where it ends, or null if it is not there.
#include "casc_read.h"
#include "casc_numeral.h"

#define WHITE_SPACE " \t\n\v\f\r"

// No text that fits in memory has digits enough to bring a larger exponent back into range.
#define EXPONENT_LIMIT (INT64_MAX / 16)

// The word is given in lower case, and matches either.
static const char* read_word(const char* at, const char* word)
{
    for (; *word; at++, word++)
        if ((*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at) != *word) return NULL;
    return at;
}

static const char* read_sign(const char* at, bool* negative)
{
    *negative = *at == '-';
    return at + (*at == '-' || *at == '+');
}

// What a NaN may have in parentheses is passed over.
static const char* read_special(const char* at, casc_class_t* kind)
{
    const char* end = read_word(at, "inf");
    if (end) {
        *kind = CASC_INFINITE;
        const char* longer = read_word(end, "inity");
        return longer ? longer : end;
    }
    end = read_word(at, "nan");
    if (!end) return NULL;
    *kind = CASC_NOT_A_NUMBER;
    if (*end != '(') return end;
    end += 1 + strspn(end + 1, "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return read_word(end, ")");
}

// At least one digit, and at most one point.
static const char* read_significand(const char* at, casc_numeral_t* numeral)
{
    const int base = numeral->hexadecimal ? 16 : 10;
    int64_t seen = 0, before_point = -1, leading_zeros = 0;
    for (;; at++) {
        if (*at == '.' && before_point < 0) {
            before_point = seen;
            continue;
        }
        if (casc_digit_value(*at) >= base) break;
        seen++;
        if (*at == '0') continue;
        if (!numeral->digits) {
            numeral->digits = at;
            leading_zeros = seen - 1;
        }
        numeral->count = seen - leading_zeros;
    }
    const int64_t place = (before_point < 0 ? seen : before_point) - leading_zeros - 1;
    numeral->exponent = numeral->hexadecimal ? 4 * place : place;
    return seen > 0 ? at : NULL;
}

// An exponent may be absent, but not its digits.
static const char* read_exponent(const char* at, casc_numeral_t* numeral)
{
    if (!*at || !strchr(numeral->hexadecimal ? "pP" : "eEdDqQ", *at)) return at;
    bool negative = false;
    const char* const digits = read_sign(at + 1, &negative);
    int64_t size = 0;
    for (at = digits; casc_digit_value(*at) < 10; at++)
        size = casc_min(10 * size + casc_digit_value(*at), EXPONENT_LIMIT);
    numeral->exponent += negative ? -size : size;
    return at > digits ? at : NULL;
}

static const char* read_finite(const char* at, casc_numeral_t* numeral)
{
    const char* const after_prefix = read_word(at, "0x");
    numeral->hexadecimal = after_prefix != NULL;
    at = read_significand(after_prefix ? after_prefix : at, numeral);
    return at ? read_exponent(at, numeral) : NULL;
}

bool casc_read(const char* text, const casc_format_t* format, void* element)
{
    casc_numeral_t numeral = {.kind = CASC_FINITE};
    const char* at = read_sign(text + strspn(text, WHITE_SPACE), &numeral.negative);
    at = *at == '.' || casc_digit_value(*at) < 10 ? read_finite(at, &numeral)
                                                  : read_special(at, &numeral.kind);
    if (!at || at[strspn(at, WHITE_SPACE)] != '\0') return false;
    casc_numeral_to_element(&numeral, format, element);
    return true;
}
