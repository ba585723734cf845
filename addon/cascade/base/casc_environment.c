#include "casc_base.h"
#include "casc_environment.h"

#include <strings.h>

int casc_environment_choice(const char* variable, const char* const* choices, int count,
                            int fallback)
{
    const char* value = getenv(variable);
    if (!value || !*value) return fallback;
    for (int i = 0; i < count; i++)
        if (strcasecmp(value, choices[i]) == 0) return i;

    flockfile(stderr);
    fprintf(stderr,
            "libblis: %s=%s is unknown or unavailable; using %s. The choices are:", variable, value,
            choices[fallback]);
    for (int i = 0; i < count; i++)
        fprintf(stderr, " %s%s", choices[i], i + 1 < count ? "," : "\n");
    funlockfile(stderr);
    return fallback;
}

static const char* after_blanks(const char* text)
{
    return text + strspn(text, " \t");
}

// Takes one letter, in either case, off the text. Unlike tolower, this knows no locale.
static bool take_letter(const char** text, char lower)
{
    const bool found = (**text | 0x20) == lower;
    *text += found;
    return found;
}

// strtod would follow the locale's decimal point, and accept signs, exponents and "inf".
size_t casc_read_size(const char* text)
{
    double digits = 0, divisor = 1, unit = 1;
    bool point = false;
    for (text = after_blanks(text); (*text >= '0' && *text <= '9') || (*text == '.' && !point);
         text++) {
        if (point) divisor *= 10;
        if (*text == '.')
            point = true;
        else
            digits = 10 * digits + (*text - '0');
    }
    text = after_blanks(text);
    for (int power = 1; power <= 4 && unit == 1; power++)
        if (take_letter(&text, "kmgt"[power - 1])) unit = casc_pow2(10 * power);
    if (unit > 1) take_letter(&text, 'i');
    take_letter(&text, 'b');
    const double bytes = digits * unit / divisor;
    // A fraction without a unit has more likely lost its unit than been meant as bytes.
    const bool sound = !*after_blanks(text) && !(point && unit == 1) && bytes < 0x1p63;
    return sound ? (size_t)bytes : 0;
}

size_t casc_environment_size(const char* variable)
{
    const char* value = getenv(variable);
    if (!value || !*value) return 0;
    const size_t bytes = casc_read_size(value);
    if (bytes == 0)
        fprintf(stderr,
                "libblis: %s=%s is not a size above zero, such as 256M, 1.5GiB, 64k or a number "
                "of bytes; ignoring it\n",
                variable, value);
    return bytes;
}
