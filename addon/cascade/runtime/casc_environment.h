// Environment variables that name one of a few choices.
#ifndef CASC_ENVIRONMENT_H
#define CASC_ENVIRONMENT_H

// The index of the choice that the variable names, in any case. If it is unset or empty, the
// fallback; if it names none, the fallback too, after a warning that lists the choices.
int casc_environment_choice(const char* variable, const char* const* choices, int count,
                            int fallback);

#endif
