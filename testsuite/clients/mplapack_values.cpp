// Every option of MPLAPACK's seven functions, against loops in QD's arithmetic.
#include <cctype>
#include <vector>

#include "dd_checks.hpp"
#include "mplapack_calls.hpp"

namespace
{

// Every array is LD x LD, so a call that writes outside its matrix, or mistakes a dimension for the
// leading one, is caught.
constexpr Int M = 13, N = 7, K = 19, LD = 23;
using Matrix = std::vector<dd_real>;

// The result of f(i, j) for each entry.
template <typename F> Matrix tabulate(F f)
{
    Matrix x(LD * LD);
    for (Int j = 0; j < LD; j++)
        for (Int i = 0; i < LD; i++)
            x[i + j * LD] = f(i, j);
    return x;
}

dd_real at(const Matrix& x, Int i, Int j)
{
    return x[i + j * LD];
}

Matrix random_matrix()
{
    return tabulate([](Int, Int) { return random_dd(); });
}

bool is(Word word, char letter)
{
    return std::toupper(*word) == letter;
}

bool in(Word uplo, Int i, Int j)
{
    return is(uplo, 'L') ? i >= j : i <= j;
}

Matrix op(Word trans, const Matrix& x)
{
    return is(trans, 'N') ? x : tabulate([&](Int i, Int j) { return at(x, j, i); });
}

// c, with alpha*a*b + beta*c in its first m rows and n columns.
Matrix update(Int m, Int n, Int k, dd_real alpha, const Matrix& a, const Matrix& b, dd_real beta,
              const Matrix& c)
{
    return tabulate([&](Int i, Int j) {
        if (i >= m || j >= n) return at(c, i, j);
        dd_real sum = 0;
        for (Int p = 0; p < k; p++)
            sum += at(a, i, p) * at(b, p, j);
        return alpha * sum + beta * at(c, i, j);
    });
}

// The same with a on the given side of the M x N matrix b.
Matrix update(Word side, dd_real alpha, const Matrix& a, const Matrix& b, dd_real beta,
              const Matrix& c)
{
    return is(side, 'L') ? update(M, N, M, alpha, a, b, beta, c)
                         : update(M, N, N, alpha, b, a, beta, c);
}

Matrix merge(Word uplo, const Matrix& triangle, const Matrix& rest)
{
    return tabulate([&](Int i, Int j) { return at(in(uplo, i, j) ? triangle : rest, i, j); });
}

void expect_close(const Matrix& x, const Matrix& y, double bound, std::initializer_list<Word> call)
{
    std::string name;
    for (Word word : call)
        name.append(word).append(" ");
    bool close = true;
    for (std::size_t i = 0; i < x.size(); i++)
        close = close && abs(x[i] - y[i]) <= bound;
    expect(close, name);
}

void test_gemm(Word transa, Word transb)
{
    const dd_real alpha = random_dd(), beta = random_dd();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(M, N, K, alpha, op(transa, a), op(transb, b), beta, c);
    Rgemm(transa, transb, M, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, tolerance(K), {"Rgemm", transa, transb});
}

std::vector<dd_complex> join(const Matrix& re, const Matrix& im)
{
    std::vector<dd_complex> z;
    for (std::size_t i = 0; i < re.size(); i++)
        z.emplace_back(re[i], im[i]);
    return z;
}

void test_complex_gemm(Word transa, Word transb)
{
    const dd_complex alpha(random_dd(), random_dd()), beta(random_dd(), random_dd());
    const Matrix ar = random_matrix(), ai = random_matrix(), br = random_matrix(),
                 bi = random_matrix(), cr = random_matrix(), ci = random_matrix();
    auto a = join(ar, ai), b = join(br, bi), c = join(cr, ci);
    Cgemm(transa, transb, M, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);

    const auto product = [&](const Matrix& x, const Matrix& y, double sign, const Matrix& sum) {
        return update(M, N, K, sign, op(transa, x), op(transb, y), 1, sum);
    };
    const double sa = is(transa, 'C') ? -1 : 1, sb = is(transb, 'C') ? -1 : 1;
    const Matrix zero(LD * LD);
    const Matrix pr = product(ar, br, 1, product(ai, bi, -sa * sb, zero));
    const Matrix pi = product(ar, bi, sb, product(ai, br, sa, zero));

    // The library's complex bound is 4 times the real one, on moduli whose product is below 3.
    bool close = true;
    for (Int i = 0; i < LD * LD; i++) {
        dd_real re = cr[i], im = ci[i];
        if (i % LD < M && i / LD < N) {
            re = alpha.real() * pr[i] - alpha.imag() * pi[i] + beta.real() * cr[i] -
                 beta.imag() * ci[i];
            im = alpha.real() * pi[i] + alpha.imag() * pr[i] + beta.real() * ci[i] +
                 beta.imag() * cr[i];
        }
        close = close && abs(c[i].real() - re) <= 12 * tolerance(K) &&
                abs(c[i].imag() - im) <= 12 * tolerance(K);
    }
    expect(close, std::string("Cgemm ") + transa + " " + transb);
}

void test_symm(Word side, Word uplo)
{
    const dd_real alpha = random_dd(), beta = random_dd();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(side, alpha, merge(uplo, a, op("T", a)), b, beta, c);
    Rsymm(side, uplo, M, N, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, tolerance(M), {"Rsymm", side, uplo});
}

void test_rank_k(Word uplo, Word trans)
{
    const dd_real alpha = random_dd(), beta = random_dd();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix x = op(trans, a), y = op(trans, b);

    Matrix right = merge(uplo, update(N, N, K, alpha, x, op("T", x), beta, c), c);
    Rsyrk(uplo, trans, N, K, alpha, a.data(), LD, beta, c.data(), LD);
    expect_close(c, right, tolerance(K), {"Rsyrk", uplo, trans});

    c = random_matrix();
    const Matrix half = update(N, N, K, alpha, x, op("T", y), beta, c);
    right = merge(uplo, update(N, N, K, alpha, y, op("T", x), 1, half), c);
    Rsyr2k(uplo, trans, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, tolerance(2 * K), {"Rsyr2k", uplo, trans});
}

void test_triangular(Word side, Word uplo, Word trans, Word diag)
{
    // A diagonal of at least 3/4 and off-diagonal sums below 1/4 keep the solution within 2.
    Matrix a = tabulate(
        [](Int i, Int j) { return i == j ? 0.875 + random_dd() / 8 : random_dd() / (4 * M); });
    const Matrix t = op(trans, tabulate([&](Int i, Int j) {
                            if (i == j && is(diag, 'U')) return dd_real(1);
                            return in(uplo, i, j) ? at(a, i, j) : dd_real(0);
                        }));
    const dd_real alpha = random_dd();
    const Matrix b = random_matrix();

    Matrix x = b;
    Rtrmm(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(x, update(side, alpha, t, b, 0, b), tolerance(M),
                 {"Rtrmm", side, uplo, trans, diag});

    // The bound on the residual is twice that of a product.
    x = b;
    Rtrsm(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(update(side, 1, t, x, 0, x), update(M, N, 0, 0, b, b, alpha, b), 4 * tolerance(M),
                 {"Rtrsm", side, uplo, trans, diag});
}

} // namespace

int main()
{
    const auto transposes = {"NoTranspose", "n", "Transpose", "t", "ConjTranspose", "c"};
    for (Word transa : transposes) {
        for (Word transb : transposes) {
            test_gemm(transa, transb);
            test_complex_gemm(transa, transb);
        }
    }
    for (Word uplo : {"Lower", "l", "UPPER", "u"}) {
        for (Word trans : transposes)
            test_rank_k(uplo, trans);
        for (Word side : {"Left", "l", "Right", "r"}) {
            test_symm(side, uplo);
            for (Word trans : transposes)
                for (Word diag : {"Unit", "u", "Non-unit", "n"})
                    test_triangular(side, uplo, trans, diag);
        }
    }
    return failures() != 0;
}
