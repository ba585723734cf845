"""The calls of bc.linalg that follow SciPy, eig and roots, by exact residuals."""

import math
import warnings
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from blis_cascade import linalg
from oracle import COMPLEX, TYPES, Case, exact, random, unit
from test_linalg import adjoint, identity, size


def definite(dtype, n):
    """With a condition below 3."""
    a = random(dtype, n, n)
    return a + adjoint(a) + 8 * n * np.eye(n)


class Residuals(Case):
    def assert_small(self, residual, a, scale):
        self.assertLessEqual(size(residual), 30 * a.shape[-1] * unit(a.dtype) * scale)


class Spectra(Residuals):
    def test_eig(self):
        for dtype in TYPES:
            a = random(dtype, 2, 5, 5)
            a[:, :2, :2] += [[0, 9], [-9, 0]]
            w, v = np.linalg.eig(a)
            self.assertIn(w.dtype, COMPLEX)
            self.assert_same(linalg.eigvals(a), w)
            self.assert_small(exact(a[1]) @ exact(v[1]) - exact(v[1]) * exact(w[1]), a,
                              size(exact(a[1])) * size(exact(v[1])))

    def test_eig_is_real_if_it_can_be(self):
        for dtype in TYPES:
            w, v = linalg.eig(bc.array([[1, 3], [0, 2]], dtype))
            self.assertEqual((w.dtype, v.dtype), (dtype, dtype))
            self.assert_exact(w, [1, 2])

    def test_pairs(self):
        for dtype in TYPES:
            a, b = definite(dtype, 4) - 32 * np.eye(4), definite(dtype, 4)
            left, right = exact(a), exact(b)
            upper = (np.where(np.tri(4).T, each, np.nan) for each in (a, b))
            for w, v in linalg.eigh(a, b), linalg.eigh(next(upper), b=next(upper), lower=False):
                self.assert_small(left @ exact(v) - right @ exact(v) * exact(w), a,
                                  3 * size(left) * size(exact(v)))
                self.assert_small(adjoint(exact(v)) @ right @ exact(v) - identity(4), a, 3)
            for kind, product in (2, left @ right), (3, right @ left):
                w, v = map(exact, linalg.eigh(a, b, type=kind))
                self.assert_small(product @ v - v * w, a, 3 * size(left) * size(right) * size(v))
            w = linalg.eigvalsh(a, b)
            self.assert_same(linalg.eigvalsh(a, b, subset_by_index=[1, 2]), w[1:3])
            self.assert_same(linalg.eigvalsh(a, b, subset_by_value=[w[0], w[2]]), w[1:3])
            self.assert_same(linalg.eigvalsh(np.triu(a), "U"), linalg.eigvalsh(a, UPLO="u"))
            self.assertRaisesRegex(linalg.LinAlgError, "positive definite", linalg.eigh, a, -b)

    def test_schur(self):
        for dtype in TYPES:
            a = random(dtype, 5, 5) + np.diag([-9, 9, 9, -9, 9])
            for output, sort in ("real", "lhp"), ("complex", lambda w: w.real < 0):
                t, z, count = linalg.schur(a, output, sort=sort)
                self.assertEqual((count, (t.diagonal().real < 0).tolist()), (2, [1, 1, 0, 0, 0]))
                self.assertFalse(np.tril(t, -2 if output == "real" else -1).any())
                self.assert_small(exact(z) @ exact(t) @ adjoint(exact(z)) - exact(a), a,
                                  size(exact(a)))
            self.assertEqual(len(linalg.schur(a)), 2)
            self.assertRaises(ZeroDivisionError, linalg.schur, a, sort=lambda w: 1 // 0)
        self.assertEqual(linalg.schur([[0, 1], [-1, 0]], sort=lambda re, im: im > 0)[2], 2)

    def test_expm(self):
        for dtype in TYPES:
            a = random(dtype, 3, 3) / 4
            term, right = identity(3), identity(3)
            for k in range(1, 60):
                term = term @ exact(a) * Fraction(1, k)
                right = right + term
            self.assert_small(exact(linalg.expm([a, a])[1]) - right, a, 2 * size(right))

    def test_roots(self):
        """Those of Wilkinson's polynomial of degree 20 have condition numbers below 1e15."""
        p = np.array([1], object)
        for root in range(1, 21):
            p = np.convolve(p, np.array([1, -root], object))
        self.assertEqual(p[-1], math.factorial(20))
        for dtype in TYPES:
            found = np.sort(np.roots(bc.array([0, *p, 0], dtype)))
            self.assert_within(found, np.arange(21).astype(object), 30 * 20 * 10**15 * unit(dtype))
        self.assertEqual(np.roots(bc.array([0, 3])).shape, (0,))


class Steps(Residuals):
    def assert_solves(self, matrix, x, b):
        self.assertEqual(x.shape, b.shape)
        self.assert_small(exact(matrix) @ exact(x) - exact(b), matrix,
                          size(exact(matrix)) * size(exact(x)))

    def test_factors_are_used_again(self):
        for dtype in TYPES:
            a, h, b = random(dtype, 4, 4), definite(dtype, 4), random(dtype, 4, 2)
            factors = linalg.lu_factor(a)
            for trans, op in enumerate((lambda x: x, np.transpose, adjoint)):
                self.assert_solves(op(a), linalg.lu_solve(factors, b, trans), b)
                self.assert_solves(op(np.triu(a)), linalg.solve_triangular(a, b, "NTC"[trans]), b)
            x = linalg.solve_triangular(a, b[:, 0], lower=True, unit_diagonal=True)
            self.assert_solves(np.tril(a, -1) + np.eye(4), x[:, np.newaxis], b[:, :1])
            for lower in False, True:
                self.assert_solves(h, linalg.cho_solve(linalg.cho_factor(h, lower), b), b)
            self.assert_solves(a, linalg.lu_solve(linalg.lu_factor([h, a]), [b, b])[1], b)

    def test_errors(self):
        with warnings.catch_warnings(record=True) as heard:
            warnings.simplefilter("always")
            factors, rows = linalg.lu_factor([[1, 1], [1, 1]])
        self.assertEqual([each.category for each in heard], [linalg.LinAlgWarning])
        self.assertIn("number 2", str(heard[0].message))
        self.assertRaisesRegex(linalg.LinAlgError, "diagonal 1", linalg.solve_triangular, factors,
                               [1, 1])
        self.assertRaisesRegex(ValueError, "piv", linalg.lu_solve, (factors, rows + 1), [1, 1])
        for call in linalg.eig, linalg.schur, linalg.expm, linalg.lu_factor, linalg.cho_factor:
            self.assertRaisesRegex(linalg.LinAlgError, "NaN", call, [[np.nan]])
