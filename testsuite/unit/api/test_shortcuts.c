// A small call without options takes a shortcut past the checks, and must get what the long way
// gives.
#include "unit.h"
#include "systems.h"

TEST(views_of_small_products_and_solves_get_the_same_bits_by_the_shortcut)
{
    static const form_t forms[] = {FORM_GEMM, FORM_GEMV, FORM_SYMV, FORM_HEMV, FORM_TRSV};
    random_t random = seeded(1);
    for (int turn = 0; turn < 2000; turn++) {
        const form_t form = forms[turn % COUNT(forms)];
        const element_t type = (element_t)random_int(&random, TYPE_DD, TYPE_COUNT - 1);
        if (form == FORM_HEMV && !is_complex_type(type)) continue;
        char letters[12];
        problem_t p =
            problem_create(random_spec(&random, (op_t)OP(form, type), turn % 2 ? 4 : 18, letters));
        if (turn % 3) problem_set_scalars(&p, 1, turn % 3 - 1);
        EXPECT_RIGHT(&p);
        matrix_t long_way = matrix_clone(&p.c);
        matrix_assign(&p.c, &p.before);
        EXPECT(problem_call(&p, CALL_PLAIN) == BLIS_SUCCESS && matrix_same_bits(&long_way, &p.c),
               "%s differs in turn %d", operations[p.op].name, turn);
        matrix_free(&long_way);
        problem_free(&p);
    }
}

TEST(solver_calls_on_small_systems_get_the_same_bits_by_the_shortcut)
{
    random_t random = seeded(2);
    for (int turn = 0; turn < 600; turn++) {
        char letters[8];
        system_spec_t spec =
            random_system(&random, (solver_t)(turn % (GESV + 1)),
                          (element_t)random_int(&random, TYPE_DD, TYPE_COUNT - 1), letters);
        spec.m = random_int(&random, 1, 10);
        spec.n = random_int(&random, 1, 10);
        spec.k = random_int(&random, 1, 3);
        system_t long_way = system_create(spec), shortcut = system_create(spec);
        long_way.wants_rcond = shortcut.wants_rcond = false;
        shortcut.call = CALL_PLAIN;
        EXPECT_SOLVED(&long_way);
        EXPECT(system_run(&shortcut) == BLIS_SUCCESS && same_results(&long_way, &shortcut),
               "%s differs", describe_system(&shortcut));
        system_free(&long_way);
        system_free(&shortcut);
    }
}
