"""The numbers of mpmath, gmpy2 and python-flint, which convert exactly."""

import math
import sys
import types
import unittest
from fractions import Fraction
from unittest import mock

import gmpy2
import mpmath
import numpy as np

import blis_cascade as bc
from oracle import REALS, TYPES, Case, Gaussian, exact, is_complex, nearest, random

REAL, COMPLEX = bc.bigfloat(400), bc.bigcomplex(400)
ODD = -3**250  # of 397 bits
FAR = 2**61 + 1


def value_of(number):
    """That of a finite number of mpmath."""
    if isinstance(number, mpmath.mpc):
        return Gaussian(value_of(number.real), value_of(number.imag))
    negative, significand, exponent, _ = number._mpf_
    return (-1)**negative * int(significand) * Fraction(2)**int(exponent)


class Mpmath(Case):
    def test_numbers_go_to_the_nearest(self):
        with mpmath.workprec(500):
            third = mpmath.mpf(-1) / 3
            pair = mpmath.mpc(2, third)
        for dtype in REALS:
            self.assert_exact(bc.array([third], dtype), [nearest(Fraction(-1, 3), dtype)])
        self.assert_exact(bc.array(pair), Gaussian(2, nearest(Fraction(-1, 3), bc.ddouble)))
        special = bc.array([mpmath.mpf(each) for each in ("0", "-inf", "nan", "1e999999999")])
        np.testing.assert_equal(bc.to_float64(special), [0, -np.inf, np.nan, np.inf])

    def test_both_ways_are_exact_at_any_working_precision(self):
        for dtype in TYPES:
            a = random(dtype, 2, 3)
            theirs = bc.to_mpmath(a)
            self.assertEqual([value_of(each) for each in theirs.flat], list(exact(a).flat))
            self.assertIsInstance(bc.to_mpmath(a[0, 0]),
                                  mpmath.mpc if is_complex(dtype) else mpmath.mpf)
            for each in theirs, mpmath.matrix(theirs.tolist()):
                self.assert_same(bc.array(each, dtype), a)

    def test_the_whole_range(self):
        theirs = [mpmath.ldexp(-3, FAR), mpmath.ldexp(5, -FAR), mpmath.mpf(0), -mpmath.inf]
        ours = bc.array([f"-0x3p{FAR}", f"0x5p{-FAR}", 0, "-inf"], REAL)
        self.assertEqual(bc.array(theirs, REAL).tobytes(), ours.tobytes())
        self.assertEqual(bc.to_mpmath(ours).tolist(), theirs)
        self.assertTrue(mpmath.isnan(bc.to_mpmath(bc.Scalar("nan", REAL))))

    def test_it_is_not_imported(self):
        with mock.patch.dict(sys.modules):
            del sys.modules["mpmath"]
            self.assertRaisesRegex(ImportError, "import it first", bc.to_mpmath, bc.ones(1))


class Gmpy2(Case):
    def test_numbers_keep_their_own_precision(self):
        x = gmpy2.mpfr(gmpy2.mpq(ODD, 2**2000), 400)
        right = Fraction(ODD, 2**2000)
        self.assert_exact(bc.array([x, gmpy2.mpz(ODD), gmpy2.mpq(1, 3)], REAL),
                          [right, ODD, nearest(Fraction(1, 3), REAL)])
        self.assert_exact(bc.array(gmpy2.mpc(x, x, 400), COMPLEX), Gaussian(right, right))

    def test_special_values(self):
        texts = ["-0.0", "0.0", "inf", "-inf", "nan"]
        self.assertEqual(bc.array([gmpy2.mpfr(each) for each in texts], REAL).astype(str).tolist(),
                         texts)


def stand_in_for_flint():
    """The documented methods that the package uses, in classes of the same names."""
    class fmpz:
        def __init__(self, value):
            self.value = value

        def __int__(self):
            return self.value

    class fmpq:
        def __init__(self, p, q):
            self.p, self.q = fmpz(p), fmpz(q)

    class arb:
        def __init__(self, mid, rad=0):
            self.middle, self.radius = mid, rad

        def mid(self):
            return arb(self.middle)

        def is_finite(self):
            return isinstance(self.middle, tuple) and math.isfinite(self.radius)

        def man_exp(self):
            return tuple(map(fmpz, self.middle))

        def __float__(self):
            return self.middle

    class acb:
        def __init__(self, real, imag):
            self.real, self.imag = real, imag

    class matrix:
        def __init__(self, rows):
            self.entries = np.array(rows, object)

        def nrows(self):
            return self.entries.shape[0]

        def ncols(self):
            return self.entries.shape[1]

        def __getitem__(self, index):
            return self.entries[index]

    classes = [fmpz, fmpq, arb, acb,
               *(type(f"{each}_mat", (matrix,), {}) for each in ("fmpz", "fmpq", "arb", "acb"))]
    for each in classes:
        each.__module__ = f"flint.types.{each.__name__}"
    return types.SimpleNamespace(**{each.__name__: each for each in classes})


class Flint:
    def test_numbers(self):
        flint = self.flint
        ball = flint.arb((ODD, -2000), math.inf)
        self.assert_exact(bc.array([ball, flint.fmpz(ODD), flint.fmpq(1, 3)], REAL),
                          [Fraction(ODD, 2**2000), ODD, nearest(Fraction(1, 3), REAL)])
        self.assertEqual(bc.Scalar(flint.arb((3, -FAR)), REAL), bc.Scalar(f"0x3p{-FAR}", REAL))
        special = [flint.arb(each) for each in ((0, 0), -math.inf, math.nan)]
        np.testing.assert_equal(bc.to_float64(bc.array(special, REAL)), [0, -np.inf, np.nan])
        self.assertEqual((bc.array([1, 2], REAL) == flint.fmpz(2)).tolist(), [False, True])

    def test_matrices(self):
        flint = self.flint
        x, one = flint.arb((ODD, 0)), flint.arb((1, 0))
        for matrix in flint.arb_mat([[x, one]]), flint.fmpz_mat([[flint.fmpz(ODD), flint.fmpz(1)]]):
            self.assert_exact(bc.array(matrix, REAL), [[ODD, 1]])
        self.assert_exact(bc.array(flint.fmpq_mat([[flint.fmpq(1, 4)]])), [[0.25]])
        pairs = flint.acb_mat([[flint.acb(x, one)], [flint.acb(one, x)]])
        self.assert_exact(bc.array(pairs, COMPLEX), [[Gaussian(ODD, 1)], [Gaussian(1, ODD)]])
        self.assertEqual(bc.array(pairs).dtype, bc.ddcomplex)


class FlintsStandIn(Flint, Case):
    flint = stand_in_for_flint()


class FlintItself(Flint, Case):
    def setUp(self):
        try:
            import flint
        except ImportError:
            raise unittest.SkipTest("python-flint is not installed")
        self.flint = flint
