// Between numbers of any precision and the int8 engine's long integers.
#include "casc_survey.h"

static uint64_t limb_of(const casc_number_t* x, int64_t index)
{
    return (uint64_t)index < (uint64_t)x->count ? x->limbs[index] : 0;
}

static void foresee(const void* context, int which, casc_span_t span)
{
    casc_any_foresee(((const casc_survey_t*)context)->x, which, span);
}

// The element in units of 2^(top - bits), rounded to nearest.
static void load(const void* context, int which, dim_t line, dim_t step, uint64_t* limbs, int count)
{
    const casc_survey_t* s = context;
    const casc_any_line_t* own = &s->line[which][line];
    const casc_number_t x = casc_any_element(s->x, which, line, step);
    const int64_t tilt = s->tilted ? s->tilt[step] : 0;
    // The bits that it has above the unit.
    const int64_t length = x.count == 0 || own->special || tilt == CASC_ANY_DROP
                               ? -1
                               : x.exp + (which ? -tilt : tilt) - own->top + s->plan.bits[which];
    if (length < 0) {
        memset(limbs, 0, (size_t)count * sizeof *limbs);
        return;
    }
    const int64_t below = 64 * x.count - length, first = below >> 6;
    const int shift = (int)(below & 63);
    const uint64_t sign = -(uint64_t)x.negative;
    // -(m + half) is ~m + (1 - half).
    uint64_t carry = (limb_of(&x, (below - 1) >> 6) >> ((below - 1) & 63) & 1) ^ x.negative;
    uint64_t low = limb_of(&x, first);
    for (int l = 0; l < count; l++) {
        const uint64_t high = limb_of(&x, first + l + 1);
        limbs[l] = ((low >> shift | high << 1 << (63 - shift)) ^ sign) + carry;
        carry = limbs[l] < carry;
        low = high;
    }
}

// An integer whose limbs are `plane` apart, as a number whose limbs go to `room`.
static casc_number_t number_of(const uint64_t* from, dim_t plane, int count, uint64_t* room)
{
    const uint64_t sign = -(from[(count - 1) * plane] >> 63);
    uint64_t carry = sign & 1;
    for (int l = 0; l < count; l++) {
        room[l] = (from[l * plane] ^ sign) + carry;
        carry = room[l] < carry;
    }
    while (count > 0 && room[count - 1] == 0)
        count--;
    if (count <= 0) return (casc_number_t){0};
    const int shift = __builtin_clzll(room[count - 1]);
    for (int l = count - 1; l > 0; l--)
        room[l] = room[l] << shift | room[l - 1] >> 1 >> (63 - shift);
    room[0] <<= shift;
    return (casc_number_t){room, count, 64 * count - shift, .negative = sign != 0};
}

static void store(const void* context, casc_rect_t at, const uint64_t* limbs, dim_t plane,
                  int count)
{
    const casc_survey_t* s = context;
    const casc_any_t* x = s->x;
    const casc_rect_t rows = casc_output_clip(&x->shape.update.c, at);
    const int64_t exp = s->line[1][at.j].top - s->plan.bits[0] - s->plan.bits[1];
    casc_saved_t saved;
    x->arithmetic->enter(x->arithmetic, &saved);
    for (dim_t i = rows.i; i < rows.i + rows.m; i++) {
        if (s->needs[at.j * x->shape.m + i] > s->bits) continue;
        uint64_t room[CASC_LONG_ENTRY_LIMBS];
        casc_number_t sum = number_of(limbs + (i - at.i), plane, count, room);
        sum.exp += exp + s->line[0][i].top;
        sum.bits = !s->plan.exact[0] || !s->plan.exact[1];
        x->arithmetic->update(x->arithmetic, x->alpha, &sum, x->beta, casc_any_entry(x, i, at.j));
    }
    x->arithmetic->leave(x->arithmetic, &saved);
}

bool casc_any_run_engine(casc_call_t* call, const casc_survey_t* survey)
{
    return casc_long_run(call, &survey->x->shape, &survey->plan,
                         &(casc_integers_t){survey, foresee, load, store});
}
