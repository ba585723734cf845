"""Whatever has its input and its answer in range gives that answer, and says if it cannot."""

import decimal
import itertools
import warnings
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from blis_cascade import linalg
from oracle import COMPLEX, FIXED, GENERATOR, REALS, TYPES, Case, exact, random, unit

TURN = np.array([[1, 1], [-1, 1]], object)


def limit(dtype):
    """The exponent at which a fixed type overflows. test_bigfloat.py has the others' ends."""
    return 16384 if dtype in (bc.binary128, bc.qcomplex) else 1024


def power(exponent):
    return Fraction(2)**int(exponent)


def huge(dtype):
    """Twice this overflows, and so does the root of 2 times it."""
    return 3 * power(limit(dtype) - 2)


def tiny(dtype):
    """A subnormal number."""
    return power(-limit(dtype) - 10)


def of(values, dtype):
    values = np.asarray(values, object)
    return bc.array(values.ravel().tolist(), dtype).reshape(values.shape)


def parts(result):
    """The real and the imaginary ones, exactly."""
    return exact(result.real), exact(result.imag)


def determinant(a):
    """By Leibniz's formula, with the sum of its terms' sizes."""
    terms = [np.prod(a[range(len(a)), order]) * round(np.linalg.det(np.eye(len(a))[list(order)]))
             for order in itertools.permutations(range(len(a)))]
    return sum(terms), sum(map(abs, terms))


class Near(Case):
    def assert_near(self, result, right, units=300, floor=0):
        """Beside the largest entry, for a real answer. 300 is a ratio of 30 at a size of 10."""
        right = np.asarray(right, object)
        real, imag = parts(result)
        bound = units * unit(result.dtype) * np.max(abs(right)) + floor
        self.assertEqual(np.shape(real), right.shape)
        self.assertTrue(np.isfinite(result).all())
        self.assertTrue(np.all(abs(real - right) + abs(imag) <= bound))


class Warnings(Case):
    def is_loud(self, call, *arguments):
        with warnings.catch_warnings(record=True) as heard:
            warnings.simplefilter("always")
            try:
                call(*arguments)
            except linalg.LinAlgError:
                return True
        self.assertTrue(all((each.category, each.filename) == (linalg.LinAlgWarning, __file__)
                            for each in heard))
        return len(heard) == 1

    def test_no_singular_matrix_passes_quietly(self):
        self.assertTrue(issubclass(linalg.LinAlgWarning, RuntimeWarning))
        for dtype, n in itertools.product(TYPES, (2, 3, 4, 7, 12, 45)):
            for _ in range(8):
                left, right = GENERATOR.integers(-9, 10, (2, n, n - 1))
                if dtype in COMPLEX:
                    left = left + 1j * GENERATOR.integers(-9, 10, left.shape)
                scales = 2.0**GENERATOR.integers(-200, 200, (2, n))
                a = bc.array(scales[0][:, None] * (left @ right.T) * scales[1], dtype)
                self.assertTrue(self.is_loud(linalg.inv, a))
                self.assertTrue(self.is_loud(np.linalg.solve, a, a[:, 0]))

    def test_one_singular_matrix_of_a_stack_is_enough(self):
        for dtype in TYPES:
            stack = bc.array([[[1, 0], [0, 1]], [[1, 1], [3, 3]]], dtype)
            self.assertTrue(self.is_loud(linalg.inv, stack))
            self.assertTrue(self.is_loud(linalg.matrix_power, stack, -1))

    def test_scales_and_mere_ill_conditioning_are_harmless(self):
        for dtype in TYPES:
            scales = np.array([1e200, 1, 1e-200])
            n = np.arange(18)
            for a in (bc.array(np.diag(scales), dtype), random(dtype, 3, 3) * scales,
                      random(dtype, 3, 3) * scales[:, None], random(dtype, 50, 50),
                      1 / bc.array(n[:, None] + n + 1, dtype)):
                self.assertFalse(self.is_loud(linalg.inv, a))
                self.assertFalse(self.is_loud(linalg.solve, a, a[:, 0]))
            self.assertFalse(self.is_loud(linalg.cond, bc.array([[1, 1], [3, 3]], dtype), 1))


class Determinants(Near):
    def test_rows_and_columns_of_any_scale(self):
        for dtype in TYPES:
            far = power(limit(dtype) * 0.6)
            a = np.array([[far, 2 * far], [3 / far, 4 / far]])
            self.assert_near(linalg.det(of([a, a.T, TURN], dtype)), [-2, -2, 2])

    def test_elements_of_any_scale(self):
        for dtype in REALS:
            for _ in range(20):
                exps = GENERATOR.integers(-limit(dtype), limit(dtype) - 4, (4, 4))
                a = GENERATOR.integers(-3, 4, (4, 4)) * np.vectorize(power, [object])(exps)
                right, size = determinant(a)
                sign, logarithm = linalg.slogdet(of(a, dtype))
                if size > 4 * abs(right):
                    continue
                self.assert_exact(sign, (right > 0) - (right < 0))
                if right:
                    context = decimal.Context(90, Emin=-10**6, Emax=10**6)
                    ln = Fraction(context.ln(context.divide(abs(right.numerator),
                                                            right.denominator)))
                    self.assert_near(logarithm, ln, floor=2000 * unit(dtype))

    def test_pivots_that_would_leave_the_range(self):
        for dtype in TYPES:
            sign, logarithm = linalg.slogdet(of(huge(dtype) * TURN, dtype))
            self.assert_exact(sign, 1)
            context = decimal.Context(90)
            self.assert_near(logarithm, Fraction(context.ln(int(2 * huge(dtype)**2))))
            # No row or column can be scaled on its own, and the last pivot is the corner's.
            step, n = limit(dtype) // 8, 12
            chain = np.eye(n, dtype=int) + np.eye(n, k=-1, dtype=int) * power(-step)
            chain[0, -1], chain[-1, -1] = 1, 0
            sign, logarithm = linalg.slogdet(of(chain, dtype))
            self.assert_exact(sign, -1)
            self.assert_near(logarithm, -(n - 1) * step * Fraction(context.ln(2)))

    def test_pivots_that_grow(self):
        n = 1100
        wilkinson = np.eye(n) - np.tri(n, k=-1)
        wilkinson[:, -1] = 1
        for dtype in bc.ddouble, bc.ddcomplex:
            sign, logarithm = linalg.slogdet(bc.array(wilkinson, dtype))
            self.assert_near(sign, 1, 30 * n)
            self.assert_near(logarithm, (n - 1) * Fraction(decimal.Context(90).ln(2)), 30 * n)


class Spectra(Near):
    def test_matrices_whose_norm_overflows(self):
        for dtype in TYPES:
            size = huge(dtype)
            a = of(size * TURN, dtype)
            self.assertEqual([linalg.matrix_rank(a), linalg.matrix_rank(a, 1),
                              linalg.matrix_rank(of(size * abs(TURN), dtype))], [2, 2, 1])
            self.assert_near(linalg.pinv(a), TURN.T / (2 * size), floor=tiny(dtype) * power(-30))
            self.assert_near(linalg.lstsq(a, a[:, 0])[0], [1, 0])
            self.assert_near(linalg.lstsq(abs(a).astype(dtype), a[:, 1])[0], [Fraction(1, 2)] * 2)
            for order, right in (2, 1), (1, 2), ("fro", 2), (-2, 1):
                self.assert_near(linalg.cond(a, order), right)

    def test_matrices_whose_inverse_overflows(self):
        for dtype in TYPES:
            a = of(tiny(dtype) * TURN, dtype)
            self.assertEqual(linalg.matrix_rank(a), 2)
            self.assert_near(linalg.lstsq(abs(a).astype(dtype), a[:, 1])[0], [Fraction(1, 2)] * 2)
            for order, right in (2, 1), (1, 2), (np.inf, 2), ("nuc", 4):
                self.assert_near(linalg.cond(a, order), right)
            lower = linalg.cholesky(of(tiny(dtype) * np.array([[3, 1], [1, 3]], object), dtype))
            lower = lower * of(power(limit(dtype) / 2 + 5), dtype)
            self.assert_near(lower @ lower.T, [[3, 1], [1, 3]])

    def test_diagonal_matrices_are_exact(self):
        for dtype in TYPES:
            values = [tiny(dtype), 3, huge(dtype)]
            a = of(np.diag([values[2], -values[1], values[0]]), dtype)
            self.assert_exact(linalg.svdvals(a), values[::-1])
            self.assert_exact(linalg.eigvalsh(a), [-3, values[0], values[2]])

    def test_rounding_adds_no_rank(self):
        for dtype, (m, n) in itertools.product(TYPES, ((2, 2), (3, 3), (2, 5), (7, 4))):
            factor = 2 + 1j if dtype in COMPLEX else 3
            columns = GENERATOR.integers(1, 10, (200, m, 1))
            rows = GENERATOR.integers(1, 10, (200, 1, n))
            ranks = linalg.matrix_rank(bc.array(factor * columns * rows, dtype))
            self.assertTrue(np.all(ranks == 1))
        a = (2 + 1j) * np.outer([3, -2, -4], [5, -3, 9])
        self.assertEqual([linalg.matrix_rank(a), linalg.lstsq(a, a[:, 0])[2]], [1, 1])
        self.assertLess(abs(linalg.pinv(a)).max(), 1)

    def test_norms_of_empty_arrays_are_numpys(self):
        def outcome(*arguments):
            try:
                with np.errstate(all="ignore"):
                    return np.asarray(np.linalg.norm(*arguments).astype(float)).tolist()
            except ValueError:
                return None

        for shape, order, axis in itertools.product(((0, 0), (0, 3), (3, 0), (0,)),
                                                    (None, 1, -1, 2, -2, np.inf, -np.inf),
                                                    (None, 0, -1)):
            right = outcome(np.zeros(shape), order, axis)
            for dtype in TYPES:
                found = outcome(bc.zeros(shape, dtype), order, axis)
                # The largest of nothing has been 0 since NumPy 2.3.
                if right is None and order > 0:
                    self.assertFalse(found is None or np.any(found))
                else:
                    self.assertEqual(found, right)


class Reductions(Near):
    def test_sums_whose_partial_sums_overflow(self):
        for dtype in FIXED:
            size = huge(dtype)
            x = of([size, -size, size, -size, size], dtype)
            self.assert_near(x.sum(), size)
            self.assert_near(np.add.reduce(x[::2][:2], initial=x[1]), size)
            self.assert_near(np.cumsum(of([-size, 0, size, size], dtype)), [-size, -size, 0, size])
            self.assert_near(np.mean(x[::2]), size)
            self.assert_near(np.median(x[::2][:2]), size)
            self.assert_near(np.linspace(x[1], x[0], 5), [k * size / 2 for k in range(-2, 3)])
            self.assert_near(np.polyval(of([size, size, -size / 2], dtype), 0.5), size / 4)
            self.assertTrue(np.isinf(x[::2].sum()))

    def test_spreads_whose_squares_leave_the_range(self):
        for dtype in TYPES:
            for size in huge(dtype), power(limit(dtype) * 0.6), power(-limit(dtype) * 0.6):
                x = of([[size, -size], [1, 3]], dtype)
                self.assert_near(x.std(1)[0], size)
                self.assert_near(x.std(1)[1], 1)
                self.assert_near(np.std(x, where=[[False], [True]]), 1)
            size = power(limit(dtype) / 2 - 1)
            self.assert_near(of([size, -size] * 4, dtype).var(), size**2)

    def test_products_whose_partial_products_leave_the_range(self):
        for dtype in TYPES:
            far = power(limit(dtype) * 0.7)
            for x in [3 * far, far, 1 / far, 5 / far], [3 / far, far, 1 / far, 5 * far]:
                self.assert_near(of(x, dtype).prod(), 15)
            running = np.cumprod(of([1 / far, 3, far, far], dtype))
            for found, right in zip(running, [1 / far, 3 / far, 3, 3 * far]):
                self.assert_near(found, right)
            self.assert_exact(of([far, far, 0], dtype).prod(), 0)

    def test_the_sign_of_a_number_whose_modulus_overflows(self):
        self.assert_near(np.sign(bc.array(1.3e308 + 1.3e308j))**4, -1)
