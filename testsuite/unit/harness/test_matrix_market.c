// The reader of Matrix Market files.
#include "unit.h"
#include "market.h"

#include <unistd.h>

static char path[32];

static void write_file(const char* text)
{
    snprintf(path, sizeof path, "/tmp/marketXXXXXX");
    const int file = mkstemp(path);
    if (file < 0 || write(file, text, strlen(text)) < 0) abort();
    close(file);
}

TEST(market_files_of_every_form_are_read)
{
    static const struct {
        const char* text;
        double real[4], imag[4];
    } files[] = {
        {"%%MatrixMarket matrix coordinate real general\n% # note\n\n2 2 3\n1 2 5\n2 1 1D1\n1 2 .5",
         {0, 10, 5.5, 0},
         {0}},
        {"\xef\xbb\xbf%%MatrixMarket Matrix Coordinate Pattern Symmetric\r\n2 2 2\r\n1 1\r\n2 "
         "1\r\n",
         {1, 1, 1, 0},
         {0}},
        {"%%MatrixMarket matrix array integer general\n2 2\n1\n2\n3\n4\n", {1, 2, 3, 4}, {0}},
        {"%%MatrixMarket matrix array real skew-symmetric\n2 2\n7\n", {0, 7, -7, 0}, {0}},
        {"%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 3\n4 0\n",
         {1, 2, 2, 4},
         {0, 3, -3, 0}}};
    for (int f = 0; f < COUNT(files); f++) {
        write_file(files[f].text);
        matrix_t x = market_read(path);
        for (int e = 0; e < 4; e++)
            EXPECT(matrix_pair(&x, e % 2, e / 2, 0)->hi == files[f].real[e] &&
                       (is_complex_type(x.type) ? matrix_pair(&x, e % 2, e / 2, 1)->hi : 0) ==
                           files[f].imag[e],
                   "entry %d of file %d", e, f);
        matrix_free(&x);
        unlink(path);
    }
}

static int read_quietly(void)
{
    if (!freopen("/dev/null", "w", stderr)) return 1;
    market_read(path);
    return 0;
}

TEST(process_bad_market_files_are_refused)
{
    static const char* const bad[] = {
        "2 2 1\n1 1 1\n",
        "%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 1\n",
        "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n",
        "%%MatrixMarket matrix array real general\n1 1\n1,5\n",
        "%%MatrixMarket matrix array real general\n1 1\n1\n2\n",
        "%%MatrixMarket matrix array real symmetric\n1 2\n1\n2\n"};
    for (int f = 0; f < COUNT(bad); f++) {
        write_file(bad[f]);
        EXPECT(in_child(read_quietly) == 2, "file %d was not refused", f);
        unlink(path);
    }
}
