// Eigenvalues and singular values in LAPACK's convention.
#include "lapack_arrays.h"

TEST(solver_fortran_eigenvalues_with_each_job)
{
    static const char *const options[] = {"VL", "vu", "NU", "nl"}, *const parameters[] = {
                                                                       "lv", "uv", "un", "ln"};
    for (int turn = 0; turn < 2 * TYPES * COUNT(options); turn++) {
        const routine_t routine = turn / TYPES % 2 ? L_SYEVD : L_SYEV;
        arrays_t x;
        begin(&x, turn, options[turn / TYPES / 2], 8, 8, 0);
        system_t s = load(&x, SYEV, parameters[turn / TYPES / 2]);
        system_prepare(&s);
        copy(x.a, s.given_a);
        succeed(&x, routine);
        copy(s.values, reals_in(x.values));
        copy(s.v, x.a);
        judge(&s, routine);
        system_free(&s);
        end(&x);
    }
}

// gesdd's jobs come last, each with the two of gesvd's that it stands for on a tall matrix.
TEST(solver_fortran_singular_values_with_each_job)
{
    static const char* const jobs[] = {"AA", "AS", "AO", "AN", "SA", "SS", "SO", "SN", "OA", "OS",
                                       "ON", "NA", "NS", "NO", "NN", "AA", "SS", "OA", "NN"};
    for (int turn = 0; turn < 2 * TYPES * COUNT(jobs); turn++) {
        const int job = turn / TYPES / 2;
        const routine_t routine = job < 15 ? L_GESVD : L_GESDD;
        const bool wide = turn / TYPES % 2, swaps = wide && routine == L_GESDD;
        const char left = jobs[job][swaps], right = jobs[job][!swaps];
        arrays_t x;
        begin(&x, turn, jobs[job], wide ? 5 : 9, wide ? 7 : 5, 0);
        system_t s = load(&x, GESVD, (char[]){"vn"[left == 'N'], "vn"[right == 'N']});
        for (int side = 0; side < 2; side++) {
            matrix_t* vectors = side ? &s.v : &s.u;
            if ((side ? right : left) != 'A') continue;
            matrix_free(vectors);
            *vectors = matrix_create(x.type, vectors->m, vectors->m, 'c');
        }
        if (left == 'N' || left == 'O') x.g.ldb = 1;
        if (right == 'N' || right == 'O') x.g.ldv = 1;
        succeed(&x, routine);
        copy(s.values, reals_in(x.values));
        copy(s.u, left == 'O' ? x.a : x.b);
        copy(s.v, adjoint_in_place(right == 'O' ? x.a : x.v));
        judge(&s, routine);
        system_free(&s);
        end(&x);
    }
}

// A B x - w x for itype 2, and B A x - w x for 3. B's diagonal dominates, with a condition below 8.
static void expect_vectors_of_product(const system_t* s, int itype)
{
    const exact_t a = exact_of(s->a, BLIS_DENSE, false), b = exact_of(s->b, BLIS_DENSE, false),
                  v = exact_of(s->v, BLIS_DENSE, false), w = exact_of(s->values, BLIS_DENSE, false);
    for (dim_t j = 0; j < v.n; j++) {
        const exact_t x = exact_column(v, j), y = exact_zeros(v.m, 1, v.is_complex),
                      r = exact_zeros(v.m, 1, v.is_complex);
        exact_add_product(y, 1, itype == 2 ? b : a, x);
        exact_add_product(r, 1, itype == 2 ? a : b, y);
        exact_add_product(r, -1, x, exact_column(exact_transposed(w), j));
        EXPECT(exact_norm(r) <= 8 * system_tolerance(s) * exact_norm(b) * exact_norm(x),
               "%s of type %d: vector %ld", describe_system(s), itype, (long)j);
        EXACT_FREE(y, r);
    }
    EXACT_FREE(a, b, v, w);
}

TEST(solver_fortran_pairs_of_each_type)
{
    for (int turn = 0; turn < 6 * TYPES; turn++) {
        const routine_t routine = turn % 5 % 2 ? L_SYGVD : L_SYGV;
        const bool upper = turn / TYPES % 2;
        const int itype = 1 + turn / TYPES / 2;
        arrays_t x;
        begin(&x, turn, upper ? "VU" : "vl", 7, 7, itype);
        system_t s = load(&x, SYGV, upper ? "uv" : "lv"),
                 factor = system_create(
                     (system_spec_t){POTRF, x.type, 7, 7, .parameters = upper ? "u" : "l"});
        system_prepare(&s);
        copy(x.a, s.given_a);
        copy(x.b, s.given_b);
        succeed(&x, routine);
        copy(s.values, reals_in(x.values));
        copy(s.v, x.a);
        if (itype == 1) judge(&s, routine);
        if (itype > 1) expect_vectors_of_product(&s, itype);
        copy(factor.a, s.b);
        copy(factor.given_a, x.b);
        judge(&factor, routine);

        copy(x.a, s.a);
        copy(x.b, s.b);
        matrix_negate(&x.b, 2, 2, 0);
        EXPECT(call(&x, routine) == 7 + 3, "B's pivot is not named");
        system_free(&s);
        system_free(&factor);
        end(&x);
    }
}

// Copies one part of a real routine's result to a complex element.
static void join(matrix_t to, dim_t i, dim_t j, int part, const void* from)
{
    const size_t size = element_size(real_type(to.type));
    from ? memcpy(matrix_part(&to, i, j, part), from, size)
         : memset(matrix_part(&to, i, j, part), 0, size);
}

static void join_vectors(matrix_t to, matrix_t from, matrix_t wi)
{
    for (dim_t j = 0; j < to.n; j++) {
        const bool is_pair = matrix_magnitude(&wi, j, 0) > 0;
        for (dim_t e = 0; e < to.m << is_pair; e++) {
            const dim_t i = e % to.m, column = j + e / to.m;
            join(to, i, column, 0, matrix_at(&from, i, j));
            join(to, i, column, 1, is_pair ? matrix_at(&from, i, j + 1) : NULL);
            if (column > j) matrix_negate(&to, i, column, 1);
        }
        j += is_pair;
    }
}

TEST(solver_fortran_eigenvectors_of_any_matrix)
{
    for (int turn = 0; turn < 4 * TYPES; turn++) {
        const char* jobs = (const char*[]){"vv", "nv", "vn", "nn"}[turn / TYPES];
        arrays_t x;
        begin(&x, turn, jobs, 9, 9, 0);
        system_t s = load(&x, GEEV, jobs);
        if (!s.wants_u) x.g.ldb = 1;
        if (!s.wants_v) x.g.ldv = 1;
        succeed(&x, L_GEEV);
        const matrix_t wi = {x.type, 9, 1, 1, .at = x.rwork};
        for (dim_t e = 0; !is_complex_type(x.type) && e < 18; e++)
            join(s.values, e / 2, 0, (int)(e % 2), matrix_at(e % 2 ? &wi : &x.values, e / 2, 0));
        if (is_complex_type(x.type)) copy(s.values, x.values);
        for (int left = 0; left < 2; left++)
            is_complex_type(x.type) ? copy(left ? s.u : s.v, left ? x.b : x.v)
                                    : join_vectors(left ? s.u : s.v, left ? x.b : x.v, wi);
        judge(&s, L_GEEV);
        system_free(&s);
        end(&x);
    }
}

TEST(solver_fortran_schur_forms_sorted_or_not)
{
    for (int turn = 0; turn < 3 * TYPES; turn++) {
        const char* jobs = (const char*[]){"vn", "vs", "ns"}[turn / TYPES];
        arrays_t x;
        begin(&x, turn, jobs, 9, 9, 0);
        system_t s = load(&x, GEES, jobs);
        succeed(&x, L_GEES);
        copy(s.x, x.a);
        copy(s.v, x.b);
        judge(&s, L_GEES);
        EXPECT((x.integers[0] > 0) == (jobs[1] == 's'), "sdim is %d", (int)x.integers[0]);
        for (dim_t i = 0; i < 9; i++)
            EXPECT(
                !memcmp(matrix_at(&x.values, i, 0), matrix_at(&x.a, i, i), element_size(x.type)) &&
                    (jobs[1] == 'n' ||
                     !is_on_the_left(matrix_at(&x.a, i, i)) == (i >= x.integers[0])),
                "eigenvalue %ld is out of place", (long)i);
        system_free(&s);
        end(&x);
    }
}
