// Compiles the kernels that depend on a type, for the type CASC_TYPE. casc_kern_table.h includes
// this file once for each, so it has no include guard.

CASC_KERNEL void TYPED(keys)(const casc_panel_t* panel, int32_t* keys)
{
    panel_keys(panel, keys, &CASC_TYPE);
}

CASC_KERNEL int TYPED(split)(const casc_panel_t* panel, const double* exps,
                             const casc_splits_t* splits, double* to)
{
    return split(panel, exps, splits, to, &CASC_TYPE);
}

CASC_KERNEL void TYPED(cut)(const casc_panel_t* panel, const casc_cut_t* cut)
{
    cut_panel(panel, cut, &CASC_TYPE);
}

CASC_KERNEL bool TYPED(normalise)(const casc_panel_t* panel, const casc_type_t* output)
{
    return output->id == CASC_TYPE.id ? normalise_panel(panel, &CASC_TYPE, &CASC_TYPE)
                                      : normalise_panel(panel, output, &CASC_TYPE);
}

CASC_KERNEL bool TYPED(widen)(const casc_panel_t* panel, int limbs)
{
    return widen_panel(panel, limbs, &CASC_TYPE);
}

CASC_KERNEL __attribute__((noinline)) bool TYPED(store_rest)(const casc_update_t* update,
                                                             const casc_tile_t* tile,
                                                             const plain_update_t* plain,
                                                             dim_t rows, slot_t stop)
{
    return store_the_rest(update, tile, plain, rows, stop, &CASC_TYPE);
}

CASC_KERNEL bool TYPED(store)(const casc_update_t* update, const casc_tile_t* tile)
{
    return store_tile(update, tile, TYPED(store_rest), &CASC_TYPE);
}

// The solvers' FP64 uses BLIS's kernels, so for elements of one word the next three do nothing. The
// tests are of a constant, and leave their code out.
CASC_KERNEL dim_t TYPED(axpy)(const casc_axpy_t* vectors)
{
    return CASC_TYPE.words > 1 ? axpy(vectors, &CASC_TYPE) : 0;
}

CASC_KERNEL bool TYPED(columns)(const casc_columns_t* columns)
{
    if (CASC_TYPE.words == 1) return false;
    return columns->a.is_complex ? add_columns(columns, true, &CASC_TYPE)
                                 : add_columns(columns, false, &CASC_TYPE);
}

CASC_KERNEL dim_t TYPED(solve)(const casc_solve_t* triangle)
{
    return CASC_TYPE.words > 1 ? solve(triangle, &CASC_TYPE) : 0;
}

CASC_KERNEL __attribute__((noinline)) bool TYPED(dot)(const casc_dot_t* vectors)
{
    return dot(vectors, &CASC_TYPE);
}

CASC_KERNEL void TYPED(norm)(const casc_dot_t* vectors)
{
    norm(vectors, TYPED(dot), &CASC_TYPE);
}

// Pairs have one copy of the loops for real numbers and one for complex. With more limbs the test
// costs next to nothing beside the arithmetic, so one copy serves both.
CASC_KERNEL void TYPED(pass)(const casc_pass_t* columns)
{
    if (CASC_TYPE.words != CASC_TYPE.limbs) return;
    if (CASC_TYPE.limbs > 2)
        pass(columns, columns->is_complex, &CASC_TYPE);
    else if (columns->is_complex)
        pass(columns, true, &CASC_TYPE);
    else
        pass(columns, false, &CASC_TYPE);
}

// ---- The operations of casc_type_t ----

CASC_KERNEL void TYPED(map)(const casc_type_t* type, const casc_map_t* lines)
{
    (void)type;
    map(lines, &CASC_TYPE);
}

CASC_KERNEL casc_exp_t TYPED(measure)(const casc_type_t* type, const casc_measure_t* line)
{
    (void)type;
    return measure(line, &CASC_TYPE);
}

CASC_KERNEL void TYPED(rescale)(const casc_type_t* type, const casc_rescale_t* lines)
{
    (void)type;
    rescale(lines, &CASC_TYPE);
}

CASC_KERNEL void TYPED(compare)(const casc_type_t* type, const casc_compare_t* lines)
{
    (void)type;
    compare(lines, &CASC_TYPE);
}

CASC_KERNEL void TYPED(rotate)(const casc_type_t* type, const casc_rotate_t* lines)
{
    (void)type;
    rotate(lines, &CASC_TYPE);
}

// The solvers never work in binary128, so it needs no secular equation.
CASC_KERNEL void TYPED(secular)(const casc_type_t* type, const casc_secular_t* equation,
                                dim_t first, void* scratch)
{
    (void)type;
    if (CASC_TYPE.encoding == CASC_PARTS) secular(equation, first, scratch, &CASC_TYPE);
}

static void TYPED(complete)(casc_type_t* type)
{
    type->map = TYPED(map);
    type->measure = TYPED(measure);
    type->rescale = TYPED(rescale);
    type->compare = TYPED(compare);
    type->rotate = TYPED(rotate);
    type->secular = TYPED(secular);
}

static const casc_typed_kernels_t TYPED(kernels) = {
    TYPED(keys),  TYPED(split), TYPED(cut),     TYPED(normalise), TYPED(widen),
    TYPED(store), TYPED(axpy),  TYPED(dot),     TYPED(norm),      TYPED(columns),
    TYPED(solve), TYPED(pass),  TYPED(complete)};

#undef CASC_TYPE
