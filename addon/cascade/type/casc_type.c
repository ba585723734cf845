#include "casc_type.h"

const casc_type_t* casc_type_of(casc_dt_t id)
{
    if (casc_is_complex(id)) id = BLIS_CASC_DD;
#define CASC_FOR_EACH_TYPE "casc_type_entry.h"
#include "casc_type_table.h"
    return NULL;
}
