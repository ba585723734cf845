// A range of a matrix's rows, or of its columns, and how they are dealt out to processes.
#ifndef AXIS_H
#define AXIS_H

#include <stdbool.h>

// The grid's dimensions. Rows are dealt out DOWN the grid, and columns ACROSS it.
enum { DOWN, ACROSS };

typedef struct {
    long start, n;     // the range, within the matrix
    long first, block; // the lengths of the matrix's first block, and of the others
    int source;        // the process that has the first block
    int procs, me;     // 1 and 0 if every process holds the whole axis
    int dimension;
} axis_t;

static inline long least(long x, long y)
{
    return x < y ? x : y;
}

static inline long most(long x, long y)
{
    return x > y ? x : y;
}

static inline long ceil_div(long x, long y)
{
    return (x + y - 1) / y;
}

static inline bool axis_is_whole(axis_t x)
{
    return x.procs == 1;
}

static inline axis_t axis_whole(long n, int dimension)
{
    return (axis_t){.n = n, .first = 1, .block = 1, .procs = 1, .dimension = dimension};
}

// Indices count from the start of the range.
static inline axis_t axis_part(axis_t x, long i, long n)
{
    x.start += i;
    x.n = n;
    return x;
}

static inline int axis_owner(axis_t x, long i)
{
    const long past = x.start + i - x.first;
    return (int)((x.source + (past < 0 ? 0 : 1 + past / x.block)) % x.procs);
}

// From index i to the end of its block, which may lie past the range.
static inline long axis_block_left(axis_t x, long i)
{
    const long past = x.start + i - x.first;
    return past < 0 ? -past : x.block - past % x.block;
}

// How many indices from i on lie together on one process.
static inline long axis_run(axis_t x, long i)
{
    return axis_is_whole(x) ? x.n - i : least(axis_block_left(x, i), x.n - i);
}

static inline bool axis_is_on_one_process(axis_t x)
{
    return axis_run(x, 0) == x.n;
}

// How many processes this one comes after another.
static inline int axis_distance(axis_t x, int process)
{
    return (x.me - process + x.procs) % x.procs;
}

// The place in the local array of the first index from i on that this process holds.
static inline long axis_place(axis_t x, long i)
{
    const long index = x.start + i, turn = axis_distance(x, x.source);
    if (axis_is_whole(x)) return index;
    if (index <= x.first) return turn == 0 ? index : 0;
    const long blocks = (index - x.first) / x.block, rest = (index - x.first) % x.block;
    const long before = turn == 0 ? x.first + blocks / x.procs * x.block
                                  : (blocks - turn + x.procs) / x.procs * x.block;
    return before + ((blocks + 1) % x.procs == turn ? rest : 0);
}

// The inverse: the index that is at a place.
static inline long axis_index(axis_t x, long place)
{
    const long turn = axis_distance(x, x.source), past = turn == 0 ? place - x.first : place;
    if (axis_is_whole(x) || past < 0) return place - x.start;
    const long blocks = past / x.block * x.procs + (turn + x.procs - 1) % x.procs;
    return x.first + blocks * x.block + past % x.block - x.start;
}

static inline long axis_count(axis_t x)
{
    return axis_place(x, x.n) - axis_place(x, 0);
}

// The most that any process holds: the owner of the first block does, or the next.
static inline long axis_widest(axis_t x)
{
    x.me = axis_owner(x, 0);
    const long first = axis_count(x);
    x.me = (x.me + 1) % x.procs;
    return most(first, axis_count(x));
}

// The same dealing, for an array that holds the range alone.
static inline axis_t axis_alone(axis_t x)
{
    const int source = axis_owner(x, 0);
    x.first = axis_block_left(x, 0);
    x.source = source;
    x.start = 0;
    return x;
}

// Whether two ranges of one length are cut into the same blocks, for as many processes.
static inline bool axis_cuts_agree(axis_t x, axis_t y)
{
    const long run = axis_run(x, 0);
    return x.procs == y.procs && run == axis_run(y, 0) &&
           (x.block == y.block || x.n - run <= least(x.block, y.block));
}

// Whether every process holds the same indices of both.
static inline bool axis_is_aligned(axis_t x, axis_t y)
{
    return axis_cuts_agree(x, y) && axis_owner(x, 0) == axis_owner(y, 0) &&
           (axis_is_whole(x) || x.dimension == y.dimension);
}

#endif
