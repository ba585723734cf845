"""What bigfloats have beyond the fixed types: any precision, and exponents up to 2^62."""

import decimal
import itertools
import math
import operator
import warnings
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from blis_cascade import linalg
from oracle import FIXED_REALS, Case, bits, exact, nearest, random, unit

REAL, COMPLEX = bc.bigfloat(100), bc.bigcomplex(100)
LARGEST = 2**62 - 2  # the exponent of the largest power of two
FAR = 1500, -1500, 2**53 + 1, 2**61 + 3, LARGEST - 8, 200 - LARGEST


def power(exponent, dtype=REAL):
    return bc.Scalar(f"0x1p{exponent}", dtype)


class Precisions(Case):
    def assert_singular(self, message, a):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            self.assertRaisesRegex(linalg.LinAlgWarning, message, linalg.inv, a)

    def test_the_bits_have_limits(self):
        for make in bc.bigfloat, bc.bigcomplex:
            for wrong in 63, 65537, -1:
                self.assertRaisesRegex(ValueError, "from 64 to 65536", make, wrong)
            self.assertRaises(TypeError, make, 100.0)
            self.assertRaisesRegex(TypeError, r"bigfloat\(bits\)", bc.zeros, 2, make)
            self.assertEqual(make(np.int16(100)), make(100))
            self.assertNotEqual(make(100), make(101))

    def test_operations_and_text_round_once(self):
        for dtype in map(bc.bigfloat, (64, 65, 128, 1279, 65536)):
            a = bc.array([Fraction(-1, 3), "0.1", 3**42000], dtype)
            self.assert_exact(a, [nearest(Fraction(each), dtype)
                                  for each in ("-1/3", "0.1", 3**42000)])
            for op in operator.add, operator.mul, operator.truediv:
                self.assert_exact(op(a[0], a[1]), nearest(op(*exact(a[:2])), dtype))
            self.assert_same(eval(repr(a)), a)
            self.assertEqual((str(a[1]), bc.to_strings(a[1], exact=True)), ("0.1", "1e-01"))

    def test_a_mixture_takes_the_larger_precision(self):
        others = *FIXED_REALS, bc.bigfloat(64), bc.bigfloat(300)
        for own, other in itertools.product((64, 110, 200), others):
            a, b = random(bc.bigfloat(own), 2, 2), random(other, 2, 2)
            wide = bc.bigfloat(max(own, bits(other)))
            for result in (a + b, b @ a, bc.matmul(a, b), np.concatenate([b, a]),
                           linalg.solve(a, b)):
                self.assertEqual(result.dtype, wide)
            self.assertEqual((a * (1j * b)).dtype, bc.bigcomplex(bits(wide)))
            # Rounding each b costs u, and a product of depth 2 a few more.
            self.assert_within(a @ b, exact(a) @ exact(b), 16 * unit(wide))
        three = [bc.ones(1, each) for each in (bc.binary128, bc.fp64x3, bc.bigfloat(64))]
        self.assertEqual(bc.array(three).dtype, bc.bigfloat(156))

    def test_ordinary_numbers_add_no_precision(self):
        a = random(bc.bigfloat(64), 2, 2)
        for result in (a + 0.5, Fraction(1, 3) * a, np.eye(2) @ a, bc.matmul(a, np.eye(2)),
                       np.where(a > 0, a, 0), np.clip(0.5, a, 1), a.std(), linalg.cond(0 * a, 1)):
            self.assertEqual(result.dtype, a.dtype)
        self.assertEqual((a * 1j).dtype, bc.bigcomplex(64))

    def test_an_output_gets_its_own_digits(self):
        a, third = bc.array([[1, 2**-60]], bc.bigfloat(64)), Fraction(1, 3)
        for dtype in bc.bigfloat(300), bc.binary128:
            self.assert_exact(np.divide(a[0, :1], 3, out=bc.zeros(1, dtype)),
                              [nearest(third, dtype)])
        for source, dtype in (a, bc.bigfloat(300)), (a.astype(bc.ddouble), bc.bigfloat(300)), \
                             (a.astype(bc.bigfloat(300)), bc.ddouble):
            self.assert_exact(bc.matmul(source, source.T, out=bc.zeros((1, 1), dtype)),
                              [[1 + Fraction(1, 2**120)]])

    def test_the_last_bit_decides_the_order(self):
        dtype = bc.bigfloat(1279)
        sizes = [1 + Fraction(k, 2**shift) for k in (1, 2) for shift in (1278, 640, 2)]
        values = [0, *sizes, *(-each for each in sizes)]
        a = bc.array(values, dtype)
        self.assert_exact(np.sort(a), sorted(values))
        self.assertEqual((a[:, None] < a).tolist(), [[x < y for y in values] for x in values])

    def test_hilberts_matrix_is_inverted_or_gets_a_warning(self):
        n = np.arange(20)
        inverse = [[(-1)**(i + j) * (i + j + 1) * math.comb(20 + i, 19 - j) *
                    math.comb(20 + j, 19 - i) * math.comb(i + j, i)**2 for j in range(20)]
                   for i in range(20)]
        dtype, right = bc.bigfloat(2000), np.array(inverse, object)
        # The condition number is below 2^96.
        self.assert_within(linalg.inv(1 / bc.array(n[:, None] + n + 1, dtype)), right,
                           30 * 20 * 2**96 * unit(dtype) * abs(right).max())
        self.assert_singular(r"bigfloat\(64\)", 1 / bc.array(n[:, None] + n + 1, bc.bigfloat(64)))

    def test_rcond_and_cutoffs_are_not_doubles(self):
        for dtype in bc.bigfloat(2000), bc.bigcomplex(2000):
            good, bad = (bc.array([[1, 1], [1, 1 + Fraction(1, 2**k)]], dtype)
                         for k in (1500, 1998))
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                self.assert_exact(linalg.solve(good, good[0]), [1, 0])
            self.assert_singular(r"rcond = \d\.\de-60[23]", bc.array([good, bad, good]))
            self.assertEqual([linalg.matrix_rank(good), linalg.matrix_rank(bad),
                              linalg.matrix_rank(good, "1e-400"),
                              linalg.matrix_rank(good, rtol="1e-400")], [2, 1, 1, 1])

    def test_logarithms_and_powers_have_every_digit(self):
        dtype, context = bc.bigfloat(1000), decimal.Context(320)
        a = bc.array([[3, 1], [1, 2]], dtype)
        self.assert_exact(linalg.slogdet(a).logabsdet, nearest(Fraction(context.ln(5)), dtype))
        self.assert_exact(linalg.norm(a[0], 4),
                          nearest(Fraction(context.sqrt(context.sqrt(82))), dtype))

    def test_vectors_of_a_repeated_eigenvalue(self):
        a = bc.ones((3, 3), REAL)
        w, v = map(exact, linalg.eigh(a))
        self.assertLess(abs(exact(a) @ v - v * w).max(), 30 * 3 * 3 * unit(REAL))

    def test_vectors_of_eigenvalues_that_are_only_rounding(self):
        for n in range(6, 12):
            k = bc.array(np.arange(1, n + 1), bc.bigfloat(473))
            a = np.outer(np.sqrt(k), 1 / k) - np.outer(1 / (k + 2), np.sqrt(k + 1))
            lengths = np.linalg.norm(linalg.eig(a).eigenvectors.astype(complex), axis=0)
            np.testing.assert_allclose(lengths, 1, 2 * n * 2.0**-53)


class Range(Case):
    def assert_near(self, result, right):
        """300 is a test ratio of 30, times 10 for sizes and condition numbers."""
        right = np.array(right, object)[()]
        self.assert_within(result, right, 300 * unit(REAL) * np.max(np.abs(right)))

    def test_the_ends(self):
        most, least = power(LARGEST), power(-LARGEST - 2)
        self.assertEqual([np.isinf(2 * most), np.isinf(most * 1.5), least > 0, least / 4 > 0],
                         [True, False, True, False])
        x = bc.array([most, -most, most, -most, most]) * 1.5
        self.assert_exact(bc.array([x.sum(), x[::2].mean()]) / most, [1.5, 1.5])

    def test_order(self):
        ascending = [power(each) for each in sorted([*FAR, 2**53, 2**61 + 2])]
        a = bc.array([-np.inf, *(-each for each in ascending[::-1]), 0, *ascending, np.inf])
        places = np.arange(len(a))
        self.assertEqual((a[:, None] <= a).tolist(), (places[:, None] <= places).tolist())
        self.assertEqual(np.argsort(np.append(np.nan, a[::-1])).tolist(), [*places[::-1] + 1, 0])

    def test_results_scale_with_their_input(self):
        for dtype, exponent in itertools.product((REAL, COMPLEX), FAR):
            x, m = power(exponent), bc.array([[5, 2], [2, 2]], dtype)
            for function, right in ((linalg.eigvalsh, [1, 6]), (linalg.svdvals, [6, 1]),
                                    (lambda a: np.sort(linalg.eigvals(a)), [1, 6]),
                                    (lambda a: linalg.norm(a[0] - a[1] * [1, 3]), 5),
                                    (lambda a: linalg.norm(a[1], -0.5), Fraction(1, 2)),
                                    (lambda a: a[0].std(), Fraction(3, 2)),
                                    (lambda a: a @ m[1], [14, 8])):
                self.assert_near(function(m * x) / x, right)
            self.assert_near(linalg.inv(m * x) * x * 6, [[2, -2], [-2, 5]])
            self.assert_near(linalg.cond(m * x), 6)
            self.assert_near(linalg.cond(m * x, 1), Fraction(49, 6))
            self.assertEqual(linalg.matrix_rank(m * x), 2)

    def test_determinants_and_products(self):
        ln = decimal.Context(60).ln
        for dtype, exponent in itertools.product((REAL, COMPLEX), FAR):
            x = power(exponent, dtype)
            self.assert_near(linalg.det(bc.array([[x, 2 * x], [3 / x, 4 / x]])), -2)
            self.assert_exact(bc.array([x, 3 * x, x, 1 / x, 5 / x, 1 / x]).prod(), 15)
            sign, logarithm = linalg.slogdet(bc.array([[1, 2], [2, 1]], dtype) * x)
            self.assert_exact(sign, -1)
            self.assert_near(logarithm, Fraction(ln(3)) + 2 * exponent * Fraction(ln(2)))
        apart = bc.array([[1 + 1j * power(-LARGEST)]])
        self.assert_exact(linalg.slogdet(apart).sign.real, 1)

    def test_text(self):
        for exponent in "+400", "-700000000000000000", "+1300000000000000000":
            x = bc.Scalar(f"-1.25e{exponent}", REAL)
            self.assertEqual([str(x), f"{x:.3e}"], [f"-1.25e{exponent}", f"-1.250e{exponent}"])
            self.assertEqual(eval(repr(x / 3)).tobytes(), (x / 3).tobytes())

    def test_python_numbers(self):
        tiny, huge = -power(-LARGEST), power(LARGEST)
        self.assertEqual([int(tiny), math.floor(tiny), round(tiny), round(tiny, 5), float(huge)],
                         [0, -1, 0, 0, math.inf])
        self.assertEqual(hash(power(1500)), hash(2**1500))
        self.assertEqual(len({huge, huge.astype(bc.bigfloat(64)), tiny}), 2)
        for call in int, bc.Scalar.as_integer_ratio:
            self.assertRaisesRegex(OverflowError, "to_mpmath", call, huge)
