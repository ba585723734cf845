// Exact results of MPLAPACK's level 3 for GMP's mpf_class, and for a class like its mpreal, as a
// caller declares them. Elements are integers of 100 bits, so every result is exact and loops on
// mpz_class judge it.
#include <cstdint>
#include <cstdio>
#include <vector>

#include <gmpxx.h>
#include <mpfr.h>

enum { BITS = 400, M = 21, N = 18, LD = M + 2 };

namespace mpfr
{
class mpreal
{
  public:
    explicit mpreal(const mpz_class& x)
    {
        mpfr_init2(value_, BITS);
        mpfr_set_z(value_, x.get_mpz_t(), MPFR_RNDN);
    }

    mpreal(const mpreal& other)
    {
        mpfr_init2(value_, BITS);
        mpfr_set(value_, other.value_, MPFR_RNDN);
    }

    mpreal& operator=(const mpreal&) = delete;

    ~mpreal()
    {
        mpfr_clear(value_);
    }

    bool operator==(const mpreal& other) const
    {
        return mpfr_equal_p(value_, other.value_);
    }

  private:
    mpfr_t value_;
};
} // namespace mpfr

#ifdef TEST_MPREAL
using Real = mpfr::mpreal;
#define MXERBLA Mxerbla_mpfr
#else
using Real = mpf_class;
#define MXERBLA Mxerbla_gmp
#endif

using Int = std::int64_t;
using Word = const char*;
void Rgemm(Word, Word, Int, Int, Int, Real, Real*, Int, Real*, Int, Real, Real*, Int);
void Rsyrk(Word, Word, Int, Int, Real, Real*, Int, Real, Real*, Int);
void Rtrmm(Word, Word, Word, Word, Int, Int, Real, Real*, Int, Real*, Int);
void Rtrsm(Word, Word, Word, Word, Int, Int, Real, Real*, Int, Real*, Int);

static int bad_position, failures;

void MXERBLA(const char*, int position)
{
    bad_position = position;
}

using Integers = std::vector<mpz_class>;

static Integers random_matrix()
{
    static gmp_randclass random(gmp_randinit_default);
    Integers x(static_cast<size_t>(LD) * LD);
    for (mpz_class& e : x)
        e = random.get_z_bits(100) - random.get_z_bits(100);
    return x;
}

static Real real(long x)
{
    return Real(mpz_class(x));
}

static std::vector<Real> reals(const Integers& x)
{
    return std::vector<Real>(x.begin(), x.end());
}

static void expect(bool holds, const char* what)
{
    if (!holds) std::printf("%s is wrong\n", what);
    failures += !holds;
}

static void test_products(const Integers& a, const Integers& b, const Integers& c)
{
    Integers general = c, upper = c;
    for (Int j = 0; j < N; j++) {
        for (Int i = 0; i < M; i++) {
            general[i + j * LD] *= -3;
            if (i <= j) upper[i + j * LD] = 0;
            for (Int p = 0; p < M - 1; p++) {
                general[i + j * LD] += 2 * a[p + i * LD] * b[p + j * LD];
                if (i <= j) upper[i + j * LD] -= a[i + p * LD] * a[j + p * LD];
            }
        }
    }
    std::vector<Real> x = reals(a), y = reals(b), z = reals(c), w = reals(c);
    Rgemm("Transpose", "n", M, N, M - 1, real(2), x.data(), LD, y.data(), LD, real(-3), z.data(),
          LD);
    expect(z == reals(general), "Rgemm");
    Rsyrk("Upper", "N", N, M - 1, real(-1), x.data(), LD, real(0), w.data(), LD);
    expect(w == reals(upper), "Rsyrk");
    Rgemm("N", "N", M, N, M, real(0), nullptr, LD, nullptr, LD, real(1), z.data(), LD);
    Rgemm("N", "N", M, N, M, real(1), x.data(), LD, y.data(), LD, real(1), z.data(), M - 1);
    expect(bad_position == 13 && z == reals(general), "a bad ldc");
}

// B := 4 B A^T for a lower A, and back.
static void test_triangles(const Integers& a, const Integers& b)
{
    Integers product = b, back = b;
    for (Int j = 0; j < N; j++) {
        for (Int i = 0; i < M; i++) {
            product[i + j * LD] = back[i + j * LD] = 0;
            for (Int p = 0; p <= j; p++)
                product[i + j * LD] += 4 * b[i + p * LD] * a[j + p * LD];
            back[i + j * LD] = -4 * b[i + j * LD];
        }
    }
    std::vector<Real> x = reals(a), y = reals(b);
    Rtrmm("Right", "Lower", "T", "NonUnit", M, N, real(4), x.data(), LD, y.data(), LD);
    expect(y == reals(product), "Rtrmm");
    Rtrsm("Right", "Lower", "T", "NonUnit", M, N, real(-1), x.data(), LD, y.data(), LD);
    expect(y == reals(back), "Rtrsm");
}

#ifndef TEST_MPREAL
// A quotient fills the limb that GMP keeps beyond a number's precision.
static void test_full_numbers()
{
    std::vector<Real> given, zeros(static_cast<size_t>(M) * M), identity = zeros;
    for (Int e = 0; e < Int(M) * M; e++)
        given.emplace_back(real(1 + e * e * e * e) / real(-7));
    for (Int i = 0; i < M; i++)
        identity[i + i * M] = 1;
    std::vector<Real> c = given;
    Rgemm("N", "N", M, M, M, real(0), nullptr, M, nullptr, M, real(1), c.data(), M);
    Rgemm("N", "N", M, M, M, real(1), zeros.data(), M, given.data(), M, real(1), c.data(), M);
    Rsyrk("L", "N", M, 0, real(1), zeros.data(), M, real(1), c.data(), M);
    Rtrsm("L", "L", "N", "N", M, M, real(1), identity.data(), M, c.data(), M);
    expect(c == given, "a number that is to be kept");
}

// Products by a power of two are exact, wherever the bits lie in GMP's words. The second result has
// less precision than the first, and loses only the words that it cannot hold.
static void test_every_alignment()
{
    gmp_randclass random(gmp_randinit_default);
    for (int turn = 0; turn < 2000; turn++) {
        Real x(random.get_z_bits(1 + turn % (BITS + 64)) * (turn % 2 ? -1 : 1)), power = 1;
        x <<= turn % 67;
        power <<= turn % 131;
        power >>= turn % 3 ? 70 : 1L << 50;
        Real pair[] = {x, x}, results[] = {Real(7), Real(7, 128)};
        Rgemm("N", "N", 2, 1, 1, real(1), pair, 2, &power, 1, real(0), results, 2);
        Real right(0, 4UL * BITS), cut(0, 128);
        right = x * power;
        cut = right;
        expect(results[0] == right && results[1] == cut, "a product by a power of two");
    }
}
#endif

int main() // NOLINT(bugprone-exception-escape): the test fails either way
{
    mpf_set_default_prec(BITS);
#ifndef TEST_MPREAL
    // MPFR's limits are none of GMP's business.
    mpfr_set_emax(50);
#endif
    const Integers a = random_matrix(), b = random_matrix(), c = random_matrix();
    test_products(a, b, c);
    test_triangles(a, b);
#ifndef TEST_MPREAL
    test_full_numbers();
    test_every_alignment();
    expect(mpfr_get_emax() == 50 && mpfr_flags_save() == 0, "MPFR's state");
#endif
    return failures != 0;
}
