"""bc.linalg: its digits by exact residuals, and its conventions against numpy.linalg's."""

import decimal
import itertools
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from blis_cascade import linalg
from oracle import COMPLEX, TYPES, Case, exact, random, unit

SHAPES = (5, 3), (3, 5), (4, 4)


def adjoint(a):
    return a.conj().T


def size(a):
    """The 1-norm."""
    return abs(a).sum(0).max()


def identity(n):
    return np.eye(n, dtype=int).astype(object)


class Digits(Case):
    def assert_small(self, residual, a, scale):
        """LAPACK's test ratio, which the library keeps below 30."""
        self.assertLessEqual(size(residual), 30 * max(a.shape) * unit(a.dtype) * scale)

    def assert_orthonormal(self, q, a):
        self.assert_small(adjoint(exact(q)) @ exact(q) - identity(q.shape[1]), a, 1)

    def test_solve_and_inv(self):
        for dtype in TYPES:
            a, b = random(dtype, 5, 5), random(dtype, 5, 2)
            for x, right in (linalg.solve(a.T, b), exact(b)), (linalg.inv(a.T), identity(5)):
                left = exact(a.T)
                self.assert_small(left @ exact(x) - right, a, size(left) * size(exact(x)))

    def test_solves_of_views_are_those_of_a_stack(self):
        for dtype in TYPES:
            whole = random(dtype, 4, 6)
            before = whole.copy()
            for a in whole[:3, ::-2], whole.T[1:4, :3], whole[:0, :0]:
                n = len(a)
                for b in whole[:n, ::-3], np.broadcast_to(whole[0, :2], (n, 2)), whole[:n, :0]:
                    self.assert_same(linalg.solve(a, b), linalg.solve(a[None], b[None])[0])
                vector = whole[3, ::-1][:n]
                self.assert_same(linalg.solve(a, vector), linalg.solve(a, vector[:, None])[:, 0])
                self.assert_same(linalg.inv(a), linalg.inv(a[None])[0])
            self.assert_same(whole, before)

    def test_cholesky(self):
        for dtype in TYPES:
            a = random(dtype, 4, 6)
            a = a @ adjoint(a)
            a = a + adjoint(a)
            lower = linalg.cholesky(np.where(np.tri(4), a, np.nan))
            upper = linalg.cholesky(np.where(np.tri(4).T, a, np.nan), upper=True)
            for factor in lower, adjoint(upper):
                self.assertFalse(np.triu(factor, 1).any())
                self.assert_small(exact(factor) @ adjoint(exact(factor)) - exact(a), a,
                                  size(exact(a)))

    def test_qr(self):
        for dtype, shape, mode in itertools.product(TYPES, SHAPES, ("reduced", "complete")):
            a = random(dtype, *shape)
            q, r = linalg.qr(a, mode)
            self.assertFalse(np.tril(r, -1).any())
            self.assert_small(exact(q) @ exact(r) - exact(a), a, size(exact(a)))
            self.assert_orthonormal(q, a)

    def test_eigh(self):
        for dtype, uplo in itertools.product(TYPES, "LU"):
            a = random(dtype, 5, 5)
            a = a + adjoint(a)
            w, v = linalg.eigh(np.where(np.tri(5) if uplo == "L" else np.tri(5).T, a, np.nan), uplo)
            self.assertEqual((w.dtype, v.dtype), (a.real.dtype, dtype))
            self.assert_small(exact(a) @ exact(v) - exact(v) * exact(w), a, size(exact(a)))
            self.assert_orthonormal(v, a)

    def test_svd(self):
        for dtype, shape, full in itertools.product(TYPES, SHAPES, (True, False)):
            a = random(dtype, *shape)
            u, s, vh = linalg.svd(a, full)
            product = exact(u[:, :s.size]) * exact(s) @ exact(vh[:s.size])
            self.assert_small(product - exact(a), a, size(exact(a)))
            self.assert_orthonormal(u, a)
            self.assert_orthonormal(adjoint(vh), a)

    def test_lstsq(self):
        for dtype, shape, rank in itertools.product(TYPES, SHAPES, (2, None)):
            a, b = random(dtype, *shape), random(dtype, shape[0], 2)
            if rank:
                a[:, 2:] = a[:, :1]
            x, _, found, _ = linalg.lstsq(a, b)
            self.assertEqual(found, rank or min(shape))
            # The normal equations, with errors in A on both sides.
            left, rest = exact(a), exact(a) @ exact(x) - exact(b)
            self.assert_small(adjoint(left) @ rest, a,
                              size(left.T) * (size(left) * size(exact(x)) + size(exact(b))))

    def test_determinants_beyond_the_range(self):
        for dtype in TYPES:
            a = bc.array([[0, 2.0**1000, 0], [3 * 2.0**1000, 0, 0], [0, 0, 1]], dtype)
            sign, logarithm = linalg.slogdet(a)
            right = Fraction(decimal.Context(90).ln(3 * 2**2000))
            self.assert_exact(sign, -1)
            self.assert_within(logarithm, right, unit(dtype) * right)
            a[:2] *= 2.0**-500
            a[0] *= 2.0**100
            a[2, 2] = 2.0**-200
            self.assert_exact(linalg.det(a), -3 * 2**900)

    def test_a_logarithm_near_zero_keeps_its_digits(self):
        right = Fraction(decimal.Context(120).ln(decimal.Decimal(1 - 2.0**-40)))
        for dtype in TYPES:
            self.assert_within(linalg.slogdet(bc.array([[1 - 2.0**-40]], dtype))[1], right,
                               unit(dtype) * -right)

    def test_norms_of_small_orders(self):
        """A ratio of elements, or the root of the sum, is beyond the range."""
        for dtype in TYPES:
            for p, values, right in ((2**-10, [2.0**-512, 0, 2.0**-512], 2**512),
                                     (2**-9, [2.0**-512, 0, 2.0**512], Fraction(5, 2)**512)):
                self.assert_within(linalg.norm(bc.array(values, dtype), p), right,
                                   unit(dtype) * right)

    def test_norms_beyond_the_range(self):
        for dtype in TYPES:
            for order, values, right in (2, [5, -12], 13), (3, [3, 4, -5], 6), (-1, [3, 6], 2):
                result = linalg.norm(bc.array(values, dtype) * 2.0**900, order)
                # Of a dot product with two terms, and a root.
                self.assert_within(result, right * 2**900, 44 * unit(dtype) * right * 2**900)


# s is symmetric and positive definite. Each condition number is below 10, but for that of r, whose
# rank is 1. Only results that are unique are compared.
CALLS = """
    solve(s, s[0]); solve(stack, s[None]); solve(stack, np.ones(3)[:, None][None]); solve(s, t.T)
    solve(np.eye(3), s); inv(stack); cholesky(stack); det(stack); det(s[::-1]); slogdet(stack)
    slogdet(s[::-1]); slogdet(0 * s); eigvalsh(stack); eigh(stack)[0]; eigvalsh(np.triu(s), "U")
    qr(t[:, 1:]); qr(t.T, "complete"); qr(stack, "r"); qr(t.T, "raw"); svd(stack, compute_uv=False)
    svd(np.tril(s), hermitian=True)[1]; svd(t)[1]; lstsq(t.T, s[2], rcond=None); lstsq(t, t, -1)
    lstsq(t.T, s, rcond=None); lstsq(r, s[0], 1e-10); lstsq(s, s, 0.9); pinv(t); pinv(r, 1e-10)
    pinv(stack); matrix_rank(r); matrix_rank(stack); matrix_rank(s, 4); matrix_rank(s[0])
    matrix_power(stack, 0); matrix_power(s, 5); matrix_power(s, -2); cond(stack); cond(t, -2)
    cond(stack, 1); cond(s, "fro"); cond(0 * s); cond(0 * s, 1); norm(stack); norm(t, "fro")
    norm(t, "nuc"); norm(t, 1); norm(t, -1); norm(t, 2); norm(t, -2); norm(t, np.inf)
    norm(t, -np.inf); norm(t, 0, 1); norm(t, 1, 0); norm(t, 2.5, -1); norm(s[0], np.inf)
    norm(s[0], -np.inf); norm(stack, 1, (2, 0), True); norm(stack, axis=(1, 2)); norm(s[0, 0])
    norm(t, axis=0, keepdims=True); norm(s[0, :0]); inv(s[:0, :0]); inv(stack[:0]); det(s[:0, :0])
    solve(s, s[:, :0]); qr(s[:, :0], "complete"); eigh(s[:0, :0]); svd(s[:0]); cholesky(s[:0, :0])
    eigvals(np.triu(s)); eig(np.triu(stack))[0]; eig(s[:0, :0]); pinv(t.T); pinv(stack, [0.9, 0])
    lstsq(s[:, :0], s[0], rcond=None); lstsq(s[:0], s[0, :0], rcond=None); pinv(s[:0])"""


class Stacks(Case):
    def test_a_matrix_gets_the_same_in_any_stack(self):
        functions = linalg.inv, linalg.det, linalg.eigvalsh, lambda x: x @ x
        for dtype, function in itertools.product(TYPES, functions):
            a = random(dtype, 3, 5, 3, 3)
            a[1, 2] *= 2.0**-300
            results = function(a[:, ::-1])
            for i, j in (0, 0), (1, 2), (2, 4):
                self.assert_same(results[i, 4 - j], function(a[i, j:j + 1])[0])

    def test_one_bad_matrix_is_named(self):
        a = bc.array([np.eye(2)] * 20)
        a[17, 0, 0] = np.nan
        for function in linalg.inv, linalg.det, linalg.eigvalsh, linalg.cholesky:
            self.assertRaisesRegex(np.linalg.LinAlgError, "NaN", function, a)
        a[17, 0, 0] = 0
        self.assertRaisesRegex(np.linalg.LinAlgError, "Singular", linalg.inv, a)
        self.assert_exact(linalg.det(a), [1] * 17 + [0, 1, 1])


class Conventions(Case):
    def test_results_are_those_of_numpy(self):
        calls = [each.strip() for line in CALLS.splitlines() for each in line.split(";") if each]
        for dtype, call in itertools.product(TYPES, calls):
            s = np.array([[5.0, 1, -2], [1, 4, 1], [-2, 1, 6]])
            if dtype in COMPLEX:
                s = s + 1j * (np.eye(3, k=1) - np.eye(3, k=-1))
            data = {"s": s, "t": s[:2], "stack": np.array([s, s.T + 1]), "r": np.outer(s[0], s[1])}
            with self.subTest(call, dtype=dtype):
                right = eval("np.linalg." + call, {"np": np, **data})
                results = eval("np.linalg." + call,
                               {"np": np, **{key: bc.array(x, dtype) for key, x in data.items()}})
                if not isinstance(right, tuple):
                    results, right = [results], [right]
                self.assertEqual(len(results), len(right))
                for result, each in zip(results, right):
                    self.assert_like(result, np.asarray(each))

    def assert_like(self, result, right):
        self.assertEqual(np.shape(result), right.shape)
        if right.dtype.kind != "i":
            self.assertIsInstance(result, bc.Array if right.ndim else bc.Scalar)
            result = result.astype(right.dtype)
        # NumPy's error: a test ratio of 30 at n = 3, times a squared condition number.
        largest = np.abs(right[np.isfinite(right)]).max(initial=0)
        np.testing.assert_allclose(result, right, 0, 30 * 3 * 100 * 2.0**-53 * largest)

    def test_ordinary_numbers_get_ddouble(self):
        self.assert_exact(linalg.solve([[1, 1], [0, 1]], [2**80, 1]), [2**80 - 1, 1])
        self.assertEqual(linalg.inv([[1j]]).dtype, bc.ddcomplex)

    def test_errors(self):
        self.assertIs(linalg.LinAlgError, np.linalg.LinAlgError)
        for dtype in TYPES:
            ones = bc.ones((2, 2), dtype)
            for cause, call in (("Singular", lambda: linalg.inv([bc.eye(2), ones])),
                                ("Singular", lambda: linalg.solve(ones, [1, 2])),
                                ("positive definite", lambda: linalg.cholesky(-ones)),
                                ("square", lambda: linalg.eigh(ones[:1])),
                                ("1-dimensional", lambda: linalg.svd(ones[0])),
                                ("Incompatible", lambda: linalg.lstsq(ones, [1])),
                                ("NaN", lambda: linalg.lstsq(ones, [1, np.inf]))):
                self.assertRaisesRegex(linalg.LinAlgError, cause, call)
            for solver in linalg.inv, linalg.cholesky, linalg.qr, linalg.eigh, linalg.svd:
                self.assertRaisesRegex(linalg.LinAlgError, "NaN", solver, ones * np.nan)
            self.assertRaisesRegex(ValueError, "do not agree", linalg.solve, ones, [1, 2, 3])
            self.assertRaisesRegex(ValueError, "mode", linalg.qr, ones, "thin")
            self.assertRaisesRegex(ValueError, "order", linalg.norm, ones, 3)
            self.assert_exact(ones, [[1, 1], [1, 1]])
