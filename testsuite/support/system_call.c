// Passes a system to the library's typed calls.
#include "system.h"

#define CALL(name, ...)                                                                            \
    (s->call == CALL_PLAIN ? TYPED(name)(__VA_ARGS__)                                              \
     : s->call == CALL_EX  ? TYPED(name##_ex)(__VA_ARGS__, NULL, s->rntm)                          \
                           : TYPED(name##_opt)(__VA_ARGS__, NULL, s->rntm, &s->opts, &s->report))
#define MATRIX(x) s->x.at, s->x.rs, s->x.cs
#define VECTORS(x) s->wants_##x ? s->x.at : NULL, s->x.rs, s->x.cs

#define CALL_SYGV(...) CALL(hegv, __VA_ARGS__)
#define TYPED(name) bli_zz##name
#define CALL_TYPE call_zz
#define CALL_ORMQR(...) CALL(unmqr, __VA_ARGS__)
#define CALL_SYEV(...) CALL(heev, __VA_ARGS__)
#include "system_call_type.h"
#define TYPED(name) bli_w##name
#define CALL_TYPE call_w
#include "system_call_type.h"

#define TYPED(name) bli_ztd##name
#define CALL_TYPE call_ztd
#include "system_call_type.h"

#define TYPED(name) bli_zqd##name
#define CALL_TYPE call_zqd
#include "system_call_type.h"

#undef CALL_ORMQR
#undef CALL_SYEV
#undef CALL_SYGV

#define CALL_ORMQR(...) CALL(ormqr, __VA_ARGS__)
#define CALL_SYEV(...) CALL(syev, __VA_ARGS__)
#define CALL_SYGV(...) CALL(sygv, __VA_ARGS__)

#define TYPED(name) bli_dd##name
#define CALL_TYPE call_dd
#include "system_call_type.h"

#define TYPED(name) bli_q##name
#define CALL_TYPE call_q
#include "system_call_type.h"

#define TYPED(name) bli_td##name
#define CALL_TYPE call_td
#include "system_call_type.h"

#define TYPED(name) bli_qd##name
#define CALL_TYPE call_qd
#include "system_call_type.h"

err_t system_call(system_t* s)
{
    static err_t (*const of_type[TYPE_COUNT])(system_t*) = {
        NULL, call_dd, call_zz, call_q, call_td, call_qd, call_w, call_ztd, call_zqd};
    return of_type[s->a.type](s);
}
