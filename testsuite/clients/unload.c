// A host of plug-ins: it loads the library that is named, makes a threaded product, and unloads it,
// again and again. It must survive that, and not grow.
#include "blis.h"

#include <dlfcn.h>
#include <malloc.h>

enum { N = 200, TURNS = 10 };

static ddouble_t a[N * N], c[N * N];

static bool multiply_once(const char* path)
{
    void* library = dlopen(path, RTLD_NOW);
    if (!library) return false;
    __typeof__(bli_ddgemm_casc)* gemm = NULL;
    *(void**)&gemm = dlsym(library, "bli_ddgemm_casc");
    const ddouble_t one = {1, 0}, zero = {0, 0};
    c[0] = zero;
    if (gemm)
        gemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, &one, a, 1, N, a, 1, N, &zero, c, 1, N);
    return dlclose(library) == 0 && c[0].hi == 4 * N;
}

static size_t heap_in_use(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

int main(int argc, char** argv)
{
    for (int e = 0; e < N * N; e++)
        a[e].hi = 2;
    if (argc != 2 || !multiply_once(argv[1])) return 1;
    const size_t first = heap_in_use();
    for (int turn = 0; turn < TURNS; turn++)
        if (!multiply_once(argv[1])) return 1;
    // A copy of BLIS that starts afresh takes megabytes for its pools each time.
    return heap_in_use() > first + ((size_t)1 << 20);
}
