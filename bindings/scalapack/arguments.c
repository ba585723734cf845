#include "arguments.h"
#include "pairs.h"
#include "scalapack.h"

#include <limits.h>

enum { ENTRIES = 100, NO_FAULT = 100 * ENTRIES };

// PBLAS's descriptors of type 2 give the size of the first block too, before that of the others.
enum { WITH_FIRST_BLOCK = 2, FIRST_BLOCK_ENTRIES = 2 };

static void note_fault(request_t* r, int fault)
{
    r->fault = (int)least(r->fault, fault);
}

void pdd_reject(request_t* r, int position)
{
    note_fault(r, position * ENTRIES);
}

static int fault_in_entry(operand_t x, int entry)
{
    return x.position * ENTRIES + entry + 1;
}

static int check_global(request_t* r, int value, bool is_valid, int fault)
{
    r->values[r->globals] = value;
    r->faults[r->globals++] = fault;
    if (!is_valid) note_fault(r, fault);
    return value;
}

static int check_entry(request_t* r, operand_t x, int entry, long low, long high)
{
    const int value = x.descriptor[entry];
    return check_global(r, value, low <= value && value <= high, fault_in_entry(x, entry));
}

static bool is_in_grid(const call_t* call)
{
    return call->me[DOWN] >= 0;
}

void pdd_begin(request_t* r, const char* name, bool is_solver, operand_t first)
{
    *r = (request_t){.call = {.extras = {.name = name}, .context = first.descriptor[CTXT]},
                     .is_solver = is_solver,
                     .reads_inputs = true,
                     .fault = NO_FAULT};
    call_t* call = &r->call;
    Cblacs_gridinfo(call->context, &call->procs[DOWN], &call->procs[ACROSS], &call->me[DOWN],
                    &call->me[ACROSS]);
    if (!is_in_grid(call)) note_fault(r, fault_in_entry(first, CTXT));
}

// toupper would follow the locale.
static char capital(char letter)
{
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

char pdd_check_letter(request_t* r, const char* letter, const char* choices, int position)
{
    // For real numbers, C means T.
    const char given = capital(*letter), meant = (char)(given == 'C' ? 'T' : given);
    return (char)check_global(r, meant, given && strchr(choices, given), position * ENTRIES);
}

void pdd_check_alpha(request_t* r, const ddouble_t* alpha, int position)
{
    r->reads_inputs = check_global(r, !pair_is_zero(*alpha), true, position * ENTRIES);
}

// Returns one dimension of the whole matrix. Entries for columns follow those for rows.
static axis_t check_axis(request_t* r, operand_t x, int d, extent_t extent, bool is_empty)
{
    const int shift = x.descriptor[DTYPE] == WITH_FIRST_BLOCK ? FIRST_BLOCK_ENTRIES : 0,
              index = d == DOWN ? x.i : x.j, fault_in_index = (x.position - 2 + d) * ENTRIES,
              fault_in_extent = extent.position * ENTRIES, procs = r->call.procs[d];
    check_global(r, extent.value, extent.value >= 0, fault_in_extent);
    check_global(r, index, index >= 1, fault_in_index);
    const int length = check_entry(r, x, M_A + d, !is_empty, INT_MAX),
              first = check_entry(r, x, MB + d, 1, INT_MAX),
              block = check_entry(r, x, MB + shift + d, 1, INT_MAX),
              source = check_entry(r, x, RSRC + shift + d, r->is_solver ? 0 : -1, procs - 1);
    if (!is_empty && length > 0 && (long)index - 1 + extent.value > length)
        note_fault(r, r->is_solver && index <= length ? fault_in_extent : fault_in_index);
    return source < 0 || procs == 1
               ? axis_whole(length, d)
               : (axis_t){0, length, first, block, source, procs, r->call.me[d], d};
}

static window_t no_window(void)
{
    return pdd_window_over(NULL, axis_whole(0, DOWN), axis_whole(0, ACROSS), false);
}

static window_t check_stored(request_t* r, operand_t x, extent_t m, extent_t n)
{
    const int type = check_entry(r, x, DTYPE, 1, r->is_solver ? 1 : WITH_FIRST_BLOCK);
    if (type != 1 && type != WITH_FIRST_BLOCK) return no_window();
    if (x.descriptor[CTXT] != r->call.context) note_fault(r, fault_in_entry(x, CTXT));
    const bool is_empty = m.value == 0 || n.value == 0;
    const int lld = LLD + (type == WITH_FIRST_BLOCK ? FIRST_BLOCK_ENTRIES : 0);
    window_t all = no_window();
    all.rows = check_axis(r, x, DOWN, m, is_empty);
    all.cols = check_axis(r, x, ACROSS, n, is_empty);
    all.ld = x.descriptor[lld];
    all.descriptor = x.descriptor;
    r->call.largest_ld = most(r->call.largest_ld, all.ld);
    memcpy(&all.array, &x.array, sizeof(ddouble_t*)); // one struct serves inputs and outputs
    if (all.ld < 1) note_fault(r, fault_in_entry(x, lld));
    if (r->fault != NO_FAULT) return no_window();

    if (!is_empty && axis_count(all.cols) > 0 && all.ld < axis_count(all.rows))
        note_fault(r, fault_in_entry(x, lld));
    const window_t part = window_part(all, x.i - 1, m.value, x.j - 1, n.value);
    const bool is_used = (x.is_output || r->reads_inputs) && window_is_held(part);
    if (is_used && !x.array) pdd_reject(r, x.position - 3);
    return part;
}

window_t pdd_check_matrix(request_t* r, operand_t x, extent_t m, extent_t n, bool transposed)
{
    if (!is_in_grid(&r->call)) return no_window();
    return transposed ? window_transposed(check_stored(r, x, n, m)) : check_stored(r, x, m, n);
}

// The grid has to agree on the least fault, the least depth and the largest leading dimension, and
// to compare each global's least value with its largest. One search for maxima does all that, since
// the least x has the largest 2^32 - x.
static void agree(request_t* r)
{
    enum { FAULT, DEPTH, LD, OTHERS };
    const double above = 0x1p32;
    double all[OTHERS + 2 * MAX_GLOBALS] = {[FAULT] = above - r->fault,
                                            [DEPTH] = above - (double)pdd_depth_setting(&r->call),
                                            [LD] = (double)r->call.largest_ld},
                            *high = all + OTHERS, *low = high + MAX_GLOBALS;
    for (int g = 0; g < MAX_GLOBALS; g++) {
        high[g] = above + r->values[g];
        low[g] = above - r->values[g];
    }
    pdd_agree_on_largest(&r->call, all, OTHERS + 2 * MAX_GLOBALS);
    r->fault = (int)(above - all[FAULT]);
    r->call.depth = (long)(above - all[DEPTH]);
    r->call.largest_ld = (long)all[LD];
    // After a fault, the processes may have noted different things.
    for (int g = 0, fault = r->fault; fault == NO_FAULT && g < r->globals; g++)
        if (high[g] + low[g] != 2 * above) note_fault(r, r->faults[g]);
}

int pdd_agree_on_arguments(request_t* r)
{
    if (is_in_grid(&r->call)) agree(r);
    if (r->fault == NO_FAULT) return 0;
    const int position = r->fault % ENTRIES ? r->fault : r->fault / ENTRIES;
    char name[16];
    size_t length = 0;
    for (; r->call.extras.name[length]; length++)
        name[length] = capital(r->call.extras.name[length]);
    name[length] = '\0';
    pxerbla_(&r->call.context, name, &position, length);
    return -position;
}
