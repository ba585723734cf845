// LAPACK's routines for the eigenvalues of any matrix. The real ones take complex results apart,
// and have one more argument before the later ones.
#include "casc_lapack_parts.h"

// Room for complex results. In a complex type that is the caller's array.
static casc_mat_t complex_room(casc_lapack_t as, dim_t m, dim_t n, casc_array_t x)
{
    return is_complex(as) ? view(as, m, n, x)
                          : allocated(casc_complex_id(casc_type_of(as.type)), m, n);
}

static void free_room(casc_lapack_t as, casc_mat_t room)
{
    if (!is_complex(as)) free(room.at);
}

static void copy_part(casc_lapack_t as, void* to, casc_mat_t from, dim_t j, int part)
{
    const casc_matrix_t column = casc_parts(casc_columns(casc_matrix_under(from), j, 1), part);
    for (dim_t i = 0; i < column.m; i++)
        memcpy((char*)to + (size_t)i * element_size(as.type), casc_at(column, i, 0),
               element_size(as.type));
}

static void split_values(casc_lapack_t as, casc_mat_t w, void* wr, void* wi)
{
    for (int part = 0; !is_complex(as) && part < 2; part++)
        copy_part(as, part ? wi : wr, w, 0, part);
}

// 2 if eigenvalue k of a real matrix is the first of a pair, and otherwise 1.
static dim_t multiplicity(casc_lapack_t as, casc_mat_t w, dim_t k)
{
    return 1 + (!is_complex(as) && top_exponent(casc_parts(casc_item(casc_matrix_under(w), k),
                                                           1)) != CASC_EXP_OF_ZERO);
}

// ---- The Schur form ----

// Returns the number of chosen eigenvalues. Rounding may have changed which those are, and then
// they may not come first.
static dim_t count_chosen(casc_lapack_t as, casc_ordering_t select, casc_mat_t w, bool* come_first)
{
    dim_t count = 0;
    for (dim_t k = 0, order; k < w.m; k += order) {
        order = multiplicity(as, w, k);
        bool is_chosen = false;
        for (dim_t i = k; i < k + order; i++)
            is_chosen |= select.is_chosen(select.context, casc_at(casc_matrix_under(w), i, 0));
        *come_first &= !is_chosen || count == k;
        count += is_chosen ? order : 0;
    }
    return count;
}

casc_info_t bli_casc_lapack_gees(casc_lapack_t as, const char* jobvs, const char* sort,
                                 casc_ordering_t select, dim_t n, casc_array_t a, void* sdim,
                                 void* wr, void* wi, casc_array_t vs, casc_work_t work)
{
    int bad = 0;
    const int real = !is_complex(as);
    const bool has_vectors = casc_read_letter(&bad, 1, jobvs, "VN") == 'V',
               sorts = casc_read_letter(&bad, 2, sort, "SN") == 'S';
    casc_require(&bad, 3, !sorts || select.is_chosen);
    casc_require(&bad, 4, n >= 0);
    const casc_mat_t t = read_all(&bad, 6, as, n, n, a),
                     z = read_all(&bad, 10 + real, as, has_vectors ? n : 0, n, vs);
    if (!has_work(as, &bad, 12 + real, work, (2 + real) * n)) return illegal(bad);
    const casc_mat_t w = complex_room(as, n, 1, (casc_array_t){wr, n});
    if (real && !w.at) return no_memory(as);
    dim_t info;
    const err_t error =
        bli_casc_gees(&t, &t, has_vectors ? &z : NULL, &w, sorts ? &select : NULL, &info, EXTRAS);
    if (error == BLIS_SUCCESS || info > n) {
        bool come_first = true;
        split_values(as, w, wr, wi);
        set_integer(as, sdim, 0, sorts ? count_chosen(as, select, w, &come_first) : 0);
        if (!come_first && !info) info = n + 2;
    }
    free_room(as, w);
    return info_of(error, info, 5);
}

// ---- Eigenvectors ----

// The vector of a pair's first eigenvalue has its two parts in their two columns.
static void split_vectors(casc_lapack_t as, casc_mat_t w, casc_mat_t vectors, casc_array_t to)
{
    const casc_matrix_t all = casc_matrix_under(view(as, w.m, w.m, to));
    for (dim_t k = 0, order; !is_complex(as) && k < vectors.n; k += order) {
        order = multiplicity(as, w, k);
        for (int part = 0; part < order; part++)
            copy_part(as, casc_at(all, 0, k + part), vectors, k, part);
    }
}

casc_info_t bli_casc_lapack_geev(casc_lapack_t as, const char* jobvl, const char* jobvr, dim_t n,
                                 casc_array_t a, void* wr, void* wi, casc_array_t vl,
                                 casc_array_t vr, casc_work_t work)
{
    int bad = 0;
    const int real = !is_complex(as);
    const dim_t lefts = casc_read_letter(&bad, 1, jobvl, "VN") == 'V' ? n : 0,
                rights = casc_read_letter(&bad, 2, jobvr, "VN") == 'V' ? n : 0;
    casc_require(&bad, 3, n >= 0);
    const casc_mat_t va = read_all(&bad, 5, as, n, n, a);
    read_all(&bad, 8 + real, as, lefts, n, vl);
    read_all(&bad, 10 + real, as, rights, n, vr);
    if (!has_work(as, &bad, 12 + real, work, (!real ? 2 : lefts || rights ? 4 : 3) * n))
        return illegal(bad);
    const casc_mat_t w = complex_room(as, n, 1, (casc_array_t){wr, n}),
                     left = complex_room(as, n, lefts, vl), right = complex_room(as, n, rights, vr);
    const bool has_room = !real || (w.at && left.at && right.at);
    dim_t info = 0;
    const err_t error = has_room ? bli_casc_geev(&va, &w, lefts ? &left : NULL,
                                                 rights ? &right : NULL, &info, EXTRAS)
                                 : BLIS_FAILURE;
    if (error == BLIS_SUCCESS) {
        split_values(as, w, wr, wi);
        split_vectors(as, w, left, vl);
        split_vectors(as, w, right, vr);
    }
    free_room(as, w);
    free_room(as, left);
    free_room(as, right);
    return has_room ? info_of(error, info, 4) : no_memory(as);
}
