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
