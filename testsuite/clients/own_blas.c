// A program's own BLAS, whose routines only count their calls. Callers clean up the arguments in
// every ABI that we support, so none is declared.
static int calls;

int own_blas_calls(void)
{
    return calls;
}

void dgemm_(void)
{
    calls++;
}

void cblas_dgemm(void)
{
    calls++;
}

void xerbla_(void)
{
    calls++;
}
