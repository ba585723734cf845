// Interpolation by wide bell curves, a system whose condition number is about 3e21, on any number
// of ranks. The grid, the descriptors and the calls are those of a ScaLAPACK program in FP64.
#include "blis_scalapack.h"

// ScaLAPACK has no header.
void Cblacs_pinfo(int* rank, int* ranks);
void Cblacs_get(int context, int what, int* value);
void Cblacs_gridinit(int* context, const char* order, int rows, int columns);
void Cblacs_gridinfo(int context, int* rows, int* columns, int* row, int* column);
void Cblacs_exit(int goes_on);
void Cdgamx2d(int context, const char* scope, const char* topology, int m, int n, double* a,
              int lda, int* rows, int* columns, int ldi, int row, int column);
int numroc_(const int* n, const int* block, const int* me, const int* source, const int* procs);
int indxl2g_(const int* i, const int* block, const int* me, const int* source, const int* procs);
void descinit_(int* descriptor, const int* m, const int* n, const int* mb, const int* nb,
               const int* rsrc, const int* csrc, const int* context, const int* lld, int* info);

static const int n = 600, block = 32, first = 1, source = 0;

int main(void)
{
    int rank, ranks, context, rows, columns, row, column, info;
    Cblacs_pinfo(&rank, &ranks);
    for (rows = (int)sqrt(ranks); ranks % rows != 0;)
        rows--;
    Cblacs_get(0, 0, &context);
    Cblacs_gridinit(&context, "Row", rows, ranks / rows);
    Cblacs_gridinfo(context, &rows, &columns, &row, &column);

    // This rank's share of A. The vectors lie in the first column of the grid.
    const int my_rows = numroc_(&n, &block, &row, &source, &rows),
              my_columns = numroc_(&n, &block, &column, &source, &columns), nrhs = 1,
              lld = my_rows > 0 ? my_rows : 1;
    int desca[9], descb[9];
    descinit_(desca, &n, &n, &block, &block, &source, &source, &context, &lld, &info);
    descinit_(descb, &n, &nrhs, &block, &block, &source, &source, &context, &lld, &info);
    ddouble_t* a = malloc((size_t)lld * (size_t)(my_columns + 2) * sizeof *a);
    int* ipiv = malloc((size_t)(lld + block) * sizeof *ipiv);
    if (!a || !ipiv) abort();
    ddouble_t *ones = a + (size_t)lld * (size_t)my_columns, *b = ones + lld;

    const ddouble_t one = {1, 0}, zero = {0, 0};
    for (int i = 1; i <= my_rows; i++) {
        ones[i - 1] = one;
        for (int j = 1; j <= my_columns; j++) {
            const int apart = indxl2g_(&i, &block, &row, &source, &rows) -
                              indxl2g_(&j, &block, &column, &source, &columns);
            a[i - 1 + (j - 1) * lld] = bli_dd_from_quad((qdouble_t)256 / (256 + apart * apart));
        }
    }

    // b = A * (1, ..., 1), and then the solution takes its place.
    pddgemm_("N", "N", &n, &nrhs, &n, &one, a, &first, &first, desca, ones, &first, &first, descb,
             &zero, b, &first, &first, descb);
    info = bli_scalapack_last_info();
    if (info == 0) pddgetrf_(&n, &n, a, &first, &first, desca, ipiv, &info);
    if (info == 0)
        pddgetrs_("N", &n, &nrhs, a, &first, &first, desca, ipiv, b, &first, &first, descb, &info);

    double error = 0;
    for (int i = 0; column == 0 && i < my_rows; i++)
        error = fmax(error, fabs((b[i].hi - 1) + b[i].lo));
    Cdgamx2d(context, "All", " ", 1, 1, &error, 1, NULL, NULL, -1, -1, -1);
    if (rank == 0)
        printf("Order %d on a grid of %d x %d: info is %d, and the ones are off by up to %.0e.\n",
               n, rows, columns, info, error);
    free(a);
    free(ipiv);
    Cblacs_exit(0);
    // Some 21 of the 32 digits are lost, and FP64 would keep none.
    return info == 0 && error < 1e-8 ? EXIT_SUCCESS : EXIT_FAILURE;
}
