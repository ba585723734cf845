// Environment variables that name one of a few choices, or give a size.
#ifndef CASC_ENVIRONMENT_H
#define CASC_ENVIRONMENT_H

#include <stddef.h>

// The index of the choice that the variable names, in any case. If it is unset or empty, the
// fallback; if it names none, the fallback too, after a warning that lists the choices.
int casc_environment_choice(const char* variable, const char* const* choices, int count,
                            int fallback);

// The bytes in a size such as 65536, 64k, 256 MB or 1.5GiB. Units are powers of 1024 however they
// are spelt. Zero if the text is no such size, or the size is not from 1 byte to below 2^63.
size_t casc_read_size(const char* text);

// The size that the variable gives. Zero if it is unset or empty; and if it gives none, after a
// warning that shows some sizes.
size_t casc_environment_size(const char* variable);

#endif
