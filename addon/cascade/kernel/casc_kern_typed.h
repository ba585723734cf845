// Compiles the kernels that depend on a type, for the type CASC_TYPE. It has no guard.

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

CASC_KERNEL void TYPED(map)(const casc_map_t* lines)
{
    map(lines, &CASC_TYPE);
}

CASC_KERNEL double TYPED(measure)(const casc_measure_t* line)
{
    return measure(line, &CASC_TYPE);
}

CASC_KERNEL void TYPED(rescale)(const casc_rescale_t* lines)
{
    rescale(lines, &CASC_TYPE);
}

// A type that only gemm takes has none of the rest. The tests below are of a constant.

CASC_KERNEL dim_t TYPED(axpy)(const casc_axpy_t* vectors)
{
    return CASC_TYPE.has_all_calls ? axpy(vectors, &CASC_TYPE) : 0;
}

CASC_KERNEL __attribute__((noinline)) bool TYPED(dot)(const casc_dot_t* vectors)
{
    return CASC_TYPE.has_all_calls && dot(vectors, &CASC_TYPE);
}

CASC_KERNEL void TYPED(norm)(const casc_dot_t* vectors)
{
    if (CASC_TYPE.has_all_calls) norm(vectors, TYPED(dot), &CASC_TYPE);
}

CASC_KERNEL bool TYPED(columns)(const casc_columns_t* columns)
{
    if (CASC_TYPE.has_complex && columns->a.is_complex)
        return add_columns(columns, true, &CASC_TYPE);
    return CASC_TYPE.has_all_calls && add_columns(columns, false, &CASC_TYPE);
}

CASC_KERNEL dim_t TYPED(solve)(const casc_solve_t* triangle)
{
    return CASC_TYPE.has_all_calls ? solve(triangle, &CASC_TYPE) : 0;
}

CASC_KERNEL void TYPED(pass)(const casc_pass_t* columns)
{
    if (CASC_TYPE.has_complex && columns->is_complex)
        pass(columns, true, &CASC_TYPE);
    else if (CASC_TYPE.words == CASC_TYPE.limbs)
        pass(columns, false, &CASC_TYPE);
}

CASC_KERNEL void TYPED(secular)(const casc_secular_t* equation, casc_secular_step_t step,
                                dim_t first, double* scratch)
{
    if (CASC_TYPE.words == CASC_TYPE.limbs) secular(equation, step, first, scratch, &CASC_TYPE);
}

static const casc_typed_kernels_t TYPED(kernels) = {
    TYPED(keys),    TYPED(split),   TYPED(cut),  TYPED(normalise), TYPED(widen), TYPED(store),
    TYPED(axpy),    TYPED(dot),     TYPED(norm), TYPED(columns),   TYPED(solve), TYPED(map),
    TYPED(measure), TYPED(rescale), TYPED(pass), TYPED(secular)};

#undef CASC_TYPE
