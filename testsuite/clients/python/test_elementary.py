"""The elementary functions and the constants, against mpmath."""

import itertools
import math
import operator
from fractions import Fraction

import mpmath
import numpy as np

import blis_cascade as bc
from oracle import COMPLEX, REALS, TYPES, Case, Gaussian, bits, exact, nearest, random, unit

ANALYTIC = "exp log sin cos tan sinh cosh tanh".split()
OF_REALS = "expm1 log1p log10 cbrt arcsin arccos arctan arcsinh arctanh".split()


def fraction(x):
    negative, significand, exponent, _ = x._mpf_
    return (-1)**negative * int(significand) * Fraction(2)**int(exponent)


def oracle(function, *arrays):
    """The function of the exact elements, to 400 bits."""
    def number(x):
        if isinstance(x, Gaussian):
            return mpmath.mpc(number(x.real), number(x.imag))
        return mpmath.mpf(x.numerator) / x.denominator

    def value(*operands):
        y = function(*map(number, operands))
        return Gaussian(fraction(y.real), fraction(y.imag)) if y.imag else fraction(y.real)

    with mpmath.workprec(400):
        return np.frompyfunc(value, len(arrays), 1)(*map(exact, arrays))


class Functions(Case):
    def assert_function(self, ours, theirs, *operands, growth=1):
        """Within the library's bound. A scalar takes another way to it than an array with `out`."""
        right, dtype = oracle(theirs, *operands), operands[0].dtype
        bound = growth * (16 if dtype in COMPLEX else 8) * unit(dtype) * abs(right)
        self.assert_within(ours(*operands), right, bound)
        self.assert_within(ours(*(each[0] for each in operands)), right[0], bound[0])
        self.assert_same(ours(*operands, out=bc.zeros(len(right), dtype)), ours(*operands))

    def test_real(self):
        for dtype in REALS:
            x, y = abs(random(dtype, 3)), random(dtype, 3)
            for name in ANALYTIC + OF_REALS:
                with self.subTest(name, dtype=dtype):
                    self.assert_function(getattr(np, name),
                                         getattr(mpmath, name.replace("arc", "a")), x)
            self.assert_function(np.log2, lambda x: mpmath.log(x, 2), x)
            self.assert_function(np.exp2, lambda x: 2**x, y)
            self.assert_function(np.arccosh, mpmath.acosh, 1 + x)
            self.assert_function(np.arctan2, mpmath.atan2, x, y)
            self.assert_function(np.power, mpmath.power, x, y)
            self.assert_function(np.power, mpmath.power, 1 + x / 2**60, bc.full(3, 2**60, dtype))

    def test_complex(self):
        for dtype in COMPLEX:
            z = random(dtype, 3)
            for name in ANALYTIC:
                with self.subTest(name, dtype=dtype):
                    self.assert_function(getattr(np, name), getattr(mpmath, name), z)
            # |y log x| is below sqrt(2) * 2 here.
            self.assert_function(np.power, mpmath.power, z + 3, z, growth=3)
            for name in OF_REALS + ["floor"]:
                self.assertRaisesRegex(TypeError, "complex", getattr(np, name), z)

    def test_each_exponent_takes_its_own_way(self):
        for dtype in REALS:
            x, y = bc.array([-3, 4, 10], dtype), [3, 1.5, 20]
            self.assert_same(x**y, bc.array([each**power for each, power in zip(x, y)]))
            self.assert_exact((x**y)[::2], [-27, 10**20])
            self.assertTrue(np.isnan(x[0]**1.5))

    def test_rounding_to_integers_is_exact(self):
        values = [sign * (whole + part) for sign in (1, -1) for whole in (2, 2**70 + 1)
                  for part in (0, Fraction(1, 2), Fraction(1, 2**30), -Fraction(1, 2**30))]
        for dtype, (ours, theirs) in itertools.product(REALS, (
                (np.floor, math.floor), (np.ceil, math.ceil), (np.trunc, math.trunc),
                (np.rint, round), (np.round, round))):
            self.assert_exact(ours(bc.array(values, dtype)), [theirs(each) for each in values])

    def test_rounding_to_decimals(self):
        for dtype in REALS:
            right = Fraction("0." + "6" * 24 + "7")
            self.assert_within(np.round(bc.Scalar(2, dtype) / 3, 25), right, 20 * unit(dtype))
            a = bc.array([1e300, 1 / 3, 0, np.inf], dtype)
            self.assertEqual(np.round(a, 400).tobytes(), a.tobytes())
            self.assert_exact(np.round(a[:3], -400), [0, 0, 0])


class Constants(Case):
    def test_pi(self):
        for dtype in *REALS, bc.bigfloat(5000):
            with mpmath.workprec(6000):
                self.assert_exact(bc.pi(dtype), nearest(fraction(+mpmath.pi), dtype))
        self.assertEqual((bc.pi(bc.qcomplex).dtype, bc.pi().dtype), (bc.qcomplex, bc.ddouble))

    def test_finfo(self):
        for dtype in TYPES:
            info = bc.finfo(dtype)
            self.assertEqual(info.dtype, bc.ones(1, dtype).real.dtype)
            self.assertEqual(info.nmant, bits(dtype) - 1)
            self.assert_exact(info.eps, 2 * unit(dtype))
            self.assertTrue(np.isfinite(info.max) and np.isinf(info.max * (1 + 2.0**-50)))
            self.assertTrue(info.min == -info.max and info.tiny * (1 + info.eps) > info.tiny)
            self.assertTrue(info.smallest_subnormal > 0 and info.smallest_subnormal / 4 == 0)
        self.assertEqual(repr(bc.finfo(bc.ones(1, bc.binary128))),
                         "finfo(resolution=1e-33, max=1.189731e+4932, dtype=bc.binary128)")

    def test_arange(self):
        for dtype in REALS:
            self.assert_exact(bc.arange(3, dtype=dtype), [0, 1, 2])
            self.assert_exact(bc.arange(2**80, 2**80 - 3, -2, dtype), [2**80, 2**80 - 2])
            self.assert_within(bc.arange(0, "0.35", "0.1", dtype), np.arange(4) * Fraction(1, 10),
                               21 * unit(dtype))
            for n in 3, 5, 10, 100:
                self.assertEqual(len(bc.arange(7, 8, Fraction(1, n), dtype)), n)
            self.assertEqual(bc.arange(bc.Scalar(-1, dtype)).shape, (0,))
        self.assertRaises(ZeroDivisionError, bc.arange, 0, 1, 0)
        self.assertRaisesRegex(ValueError, "no way", bc.arange, np.inf)

    def test_mpmath_takes_scalars(self):
        for dtype in TYPES:
            a = random(dtype, 1)
            with mpmath.workprec(400):
                self.assertEqual(fraction(mpmath.mpf(a.real[0])), exact(a.real[0]))
                self.assertEqual(fraction(mpmath.mpmathify(a.item()).imag), exact(a.imag[0]))

    def test_an_operator_of_mpmath_leaves_the_work_to_ours(self):
        for dtype in TYPES:
            a = random(dtype, 1)
            for theirs, x in itertools.product((mpmath.mpf(3), mpmath.mpc(3, 1)), (a[0], a.item())):
                for op in operator.add, operator.sub, operator.mul, operator.truediv, operator.pow:
                    self.assert_same(op(theirs, x), op(bc.Scalar(theirs), a[0]))
            self.assertTrue(mpmath.mpf(1) < bc.Scalar(1 + Fraction(1, 2**90), dtype).real)
