// Between numbers of any precision and the int8 engine's long integers.
#include "casc_survey.h"

static uint64_t word_of(const casc_number_t* x, int64_t index)
{
    return (uint64_t)index < (uint64_t)x->count ? x->limbs[index] : 0;
}

static void prefetch(const void* context, int which, casc_span_t span)
{
    casc_any_prefetch(casc_any_operand(&((const casc_survey_t*)context)->guard.product, which),
                      span);
}

// The element in units of 2^(top - bits), rounded to nearest.
static void load(const void* context, int which, dim_t line, dim_t step, uint64_t* words, int count)
{
    const casc_survey_t* s = context;
    const casc_any_line_t* own = &s->line[which][line];
    const casc_number_t x =
        casc_any_element(casc_any_operand(&s->guard.product, which), line, step);
    const int64_t tilt = s->guard.tilted ? s->tilt[step] : 0;
    // The bits that it has above the unit.
    const int64_t length = x.count == 0 || own->special || tilt == CASC_ANY_TILT_TO_ZERO
                               ? -1
                               : x.exp + (which ? -tilt : tilt) - own->top + s->plan.bits[which];
    if (length < 0) {
        memset(words, 0, (size_t)count * sizeof *words);
        return;
    }
    const int64_t below = 64 * x.count - length, first = below >> 6;
    const int shift = (int)(below & 63);
    const uint64_t sign = -(uint64_t)x.negative;
    // -(m + half) is ~m + (1 - half).
    uint64_t carry = (word_of(&x, (below - 1) >> 6) >> ((below - 1) & 63) & 1) ^ x.negative;
    uint64_t low = word_of(&x, first);
    for (int w = 0; w < count; w++) {
        const uint64_t high = word_of(&x, first + w + 1);
        words[w] = ((low >> shift | high << 1 << (63 - shift)) ^ sign) + carry;
        carry = words[w] < carry;
        low = high;
    }
}

// An integer whose words are `plane` apart, as a number whose words go to `room`.
static casc_number_t number_of(const uint64_t* from, dim_t plane, int count, uint64_t* room)
{
    const uint64_t sign = -(from[(count - 1) * plane] >> 63);
    uint64_t carry = sign & 1;
    for (int w = 0; w < count; w++) {
        room[w] = (from[w * plane] ^ sign) + carry;
        carry = room[w] < carry;
    }
    while (count > 0 && room[count - 1] == 0)
        count--;
    if (count <= 0) return (casc_number_t){0};
    const int shift = __builtin_clzll(room[count - 1]);
    for (int w = count - 1; w > 0; w--)
        room[w] = room[w] << shift | room[w - 1] >> 1 >> (63 - shift);
    room[0] <<= shift;
    return (casc_number_t){room, count, 64 * count - shift, .negative = sign != 0};
}

static void store(const void* context, casc_rect_t at, const uint64_t* words, dim_t plane,
                  int count)
{
    const casc_survey_t* s = context;
    const casc_update_t* update = &s->guard.product.update;
    casc_arithmetic_t* arithmetic = casc_arithmetic_of(&s->guard.product);
    const casc_rect_t rows = casc_output_clip(update, at);
    const int64_t exp = s->line[1][at.j].top - s->plan.bits[0] - s->plan.bits[1];
    casc_saved_t saved;
    arithmetic->enter(arithmetic, &saved);
    for (dim_t i = rows.i; i < rows.i + rows.m; i++) {
        if (s->needs[at.j * update->c.m + i] > s->bits) continue;
        uint64_t room[CASC_LONG_ENTRY_WORDS];
        casc_number_t sum = number_of(words + (i - at.i), plane, count, room);
        sum.exp += exp + s->line[0][i].top;
        sum.bits = !s->plan.exact[0] || !s->plan.exact[1];
        arithmetic->update(arithmetic, update->alpha.at, &sum, update->beta.at,
                           casc_at(update->c, i, at.j));
    }
    arithmetic->leave(arithmetic, &saved);
}

casc_integers_t casc_any_integers(const casc_survey_t* survey)
{
    return (casc_integers_t){survey, prefetch, load, store};
}
