// MPFR matrices, beside a loop on MPFR and beside Arb.
#include "tables.h"
#include "mpfr_numbers.h"

#include <dlfcn.h>

// The loop does so many terms at most, in whole columns, and its time is scaled up. Beyond so many
// rows Arb takes too long, and we are timed at only two precisions.
enum { LOOP_TERMS = 1 << 20, LARGEST_FOR_ARB = 256 };

// Arb's matrices of midpoints and radii are only passed around, so its header is not needed.
typedef struct {
    void* room[8];
} arb_matrix_t;

static struct {
    void (*init)(arb_matrix_t* x, long m, long n), (*clear)(arb_matrix_t* x);
    void* (*entry)(arb_matrix_t* x, long i, long j);
    void (*set_midpoint)(void* entry, mpfr_srcptr x);
    void (*multiply)(arb_matrix_t* c, const arb_matrix_t* a, const arb_matrix_t* b, long bits);
} arb;

static void load_arb(void)
{
    void* library = dlopen("libflint-arb.so.2", RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        print_missing("Arb");
        return;
    }
    *(void**)&arb.init = dlsym(library, "arb_mat_init");
    *(void**)&arb.clear = dlsym(library, "arb_mat_clear");
    *(void**)&arb.entry = dlsym(library, "arb_mat_entry_ptr");
    *(void**)&arb.set_midpoint = dlsym(library, "arf_set_mpfr");
    *(void**)&arb.multiply = dlsym(library, "arb_mat_approx_mul");
}

// A, B and C, by columns. Every side computes C := A*B.
static struct {
    dim_t n, loop_columns;
    int bits;
    mpfr_ptr at[3];
    arb_matrix_t in_arb[3];
    mpfr_t one, zero;
} data;

static void create_data(dim_t n, int bits)
{
    data.n = n;
    data.bits = bits;
    data.loop_columns = bli_min(n, bli_max(LOOP_TERMS / (n * n), 1));
    mpfr_init_set_ui(data.one, 1, MPFR_RNDN);
    mpfr_init_set_ui(data.zero, 0, MPFR_RNDN);
    mpfr_ptr all = random_numbers(3 * n * n, bits);
    for (int t = 0; t < 3; t++) {
        data.at[t] = all + t * n * n;
        if (arb.init) arb.init(&data.in_arb[t], n, n);
        for (dim_t e = 0; arb.init && t < 2 && e < n * n; e++)
            arb.set_midpoint(arb.entry(&data.in_arb[t], e / n, e % n),
                             data.at[t] + e % n * n + e / n);
    }
}

static void free_data(void)
{
    free_numbers(data.at[0], 3 * data.n * data.n);
    for (int t = 0; arb.init && t < 3; t++)
        arb.clear(&data.in_arb[t]);
    mpfr_clears(data.one, data.zero, (mpfr_ptr)NULL);
}

// The variant is a form_t. The triangular calls work on a copy of B, whose making is timed too.
static void run_ours(runner_t* runner)
{
    const dim_t n = data.n;
    const trans_t no = BLIS_NO_TRANSPOSE;
    mpfr_ptr a = data.at[0], c = data.at[2];
    casc_opts_t opts = bli_casc_opts();
    opts.timed = n >= 64;
    if (runner->variant == FORM_GEMM) {
        bli_mpfr_gemm_opt(no, no, n, n, n, data.one, a, 1, n, data.at[1], 1, n, data.zero, c, 1, n,
                          NULL, NULL, opts.timed ? &opts : NULL,
                          opts.timed ? &runner->problem->report : NULL);
    } else if (runner->variant == FORM_SYRK) {
        bli_mpfr_syrk(BLIS_LOWER, no, n, n, data.one, a, 1, n, data.zero, c, 1, n);
    } else {
        for (dim_t e = 0; e < n * n; e++)
            mpfr_set(c + e, data.at[1] + e, MPFR_RNDN);
        (runner->variant == FORM_TRMM ? bli_mpfr_trmm : bli_mpfr_trsm)(
            BLIS_LEFT, BLIS_LOWER, no, BLIS_NONUNIT_DIAG, n, n, data.one, a, 1, n, c, 1, n);
    }
}

// Down the columns of A, which is the way that suits the caches.
static void run_loop(runner_t* runner)
{
    (void)runner;
    const dim_t n = data.n;
    mpfr_t term;
    mpfr_init2(term, data.bits);
    for (dim_t j = 0; j < data.loop_columns; j++) {
        mpfr_ptr c = data.at[2] + j * n;
        for (dim_t i = 0; i < n; i++)
            mpfr_set_zero(c + i, 1);
        for (dim_t p = 0; p < n; p++) {
            for (dim_t i = 0; i < n; i++) {
                mpfr_mul(term, data.at[0] + i + p * n, data.at[1] + p + j * n, MPFR_RNDN);
                mpfr_add(c + i, c + i, term, MPFR_RNDN);
            }
        }
    }
    mpfr_clear(term);
}

static void run_arb(runner_t* runner)
{
    (void)runner;
    arb.multiply(&data.in_arb[2], &data.in_arb[0], &data.in_arb[1], data.bits);
}

// The runner's problem only carries its report.
static int enter_side(field_t* f, void (*run)(runner_t*), form_t form)
{
    const int index = enter_plain(f, square(OP_DDGEMM, 1));
    f->runner[index].run = run;
    f->runner[index].variant = (int)form;
    return index;
}

static void print_gemm(dim_t n, int bits)
{
    create_data(n, bits);
    field_t f = {0};
    const int base = enter_base(&f, square(OP_DDGEMM, n)),
              ours = enter_side(&f, run_ours, FORM_GEMM),
              loop = enter_side(&f, run_loop, FORM_GEMM),
              rival =
                  arb.init && n <= LARGEST_FOR_ARB ? enter_side(&f, run_arb, FORM_GEMM) : ABSENT;
    run_field(&f);
    printf("%6ld %5d %8.1f %8.0f %8.0f %6d", (long)n, bits, ratio(&f, ours, base),
           ratio(&f, loop, base) * (double)n / (double)data.loop_columns, ratio(&f, rival, base),
           f.runner[ours].report.parts);
    print_phases(&f.runner[ours].report);
    printf("\n");
    free_data();
}

void table_mpfr(void)
{
    static const int bits[] = {53, 128, 256, 512, 1024, 2048};
    load_arb();
    printf("# bli_mpfr_gemm, a loop and arb_mat_approx_mul; our moduli, and phases in percent.\n");
    printf("#%5s %5s %8s %8s %8s %6s %8s %8s %8s %8s\n", "n", "bits", "ours", "loop", "arb",
           "moduli", "test", "convert", "products", "assemble");
    for (dim_t n = 64; n <= 1024; n *= 4)
        for (int b = 0; b < COUNT(bits) && size_is_wanted(n); b++)
            if (n <= LARGEST_FOR_ARB || bits[b] == 256 || bits[b] == 1024) print_gemm(n, bits[b]);
}

static void print_over_rival(dim_t n, int bits, void (*run_rival)(runner_t*))
{
    create_data(n, bits);
    field_t f = {0};
    const int ours = enter_side(&f, run_ours, FORM_GEMM),
              rival = enter_side(&f, run_rival, FORM_GEMM);
    run_field(&f);
    printf(" %6.3f", ratio(&f, ours, rival));
    free_data();
}

static void print_small_gemms(const char* rival, void (*run_rival)(runner_t*))
{
    static const int bits[] = {53, 128, 256, 1024, 2048, 4096};
    static const dim_t sizes[] = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};
    printf("# bli_mpfr_gemm's time over the rival's, by n.\n#%5s %5s", "bits", "rival");
    for (int s = 0; s < COUNT(sizes); s++)
        printf(" %6ld", (long)sizes[s]);
    printf("\n");
    for (int b = 0; b < COUNT(bits); b++) {
        printf("%6d %5s", bits[b], rival);
        for (int s = 0; s < COUNT(sizes); s++)
            print_over_rival(sizes[s], bits[b], run_rival);
        printf("\n");
    }
}

static void print_over_gemm(dim_t n, int bits)
{
    static const form_t forms[] = {FORM_GEMM, FORM_SYRK, FORM_TRMM, FORM_TRSM};
    create_data(n, bits);
    field_t f = {0};
    for (int t = 0; t < COUNT(forms); t++)
        enter_side(&f, run_ours, forms[t]);
    run_field(&f);
    printf("%6ld %5d %6.2f %6.2f %6.2f\n", (long)n, bits, ratio(&f, 1, 0), ratio(&f, 2, 0),
           ratio(&f, 3, 0));
    free_data();
}

void table_mpfr_calls(void)
{
    load_arb();
    print_small_gemms("loop", run_loop);
    if (arb.init) print_small_gemms("arb", run_arb);
    printf("# Time over bli_mpfr_gemm's.\n#%5s %5s %6s %6s %6s\n", "n", "bits", "syrk", "trmm",
           "trsm");
    print_over_gemm(256, 256);
    print_over_gemm(256, 1024);
}
