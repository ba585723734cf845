// The table of types. It includes the file CASC_FOR_EACH_TYPE once for each, with its description
// as CASC_TYPE, which that file undefines.

#include "casc_type_d.h"
#define CASC_TYPE casc_type_d
#include CASC_FOR_EACH_TYPE

#include "casc_type_dd.h"
#define CASC_TYPE casc_type_dd
#include CASC_FOR_EACH_TYPE

#include "casc_type_q.h"
#define CASC_TYPE casc_type_q
#include CASC_FOR_EACH_TYPE

#include "casc_type_td.h"
#define CASC_TYPE casc_type_td
#include CASC_FOR_EACH_TYPE

#include "casc_type_qd.h"
#define CASC_TYPE casc_type_qd
#include CASC_FOR_EACH_TYPE
