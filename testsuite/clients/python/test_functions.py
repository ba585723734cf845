"""NumPy's functions and methods on our arrays, against the same on exact or ordinary numbers."""

import itertools

import numpy as np
from numpy.lib import recfunctions

import blis_cascade as bc
from oracle import COMPLEX, GENERATOR, REALS, TYPES, Case, exact, random, unit

# These make no rounding error, so each must give what it gives on Fractions. a is 3 x 4, and has
# equal elements and some that differ only in their last bits; v has 4.
MOVES = """
    a.T; a[1]; a[1, 2]; a[a > 0]; a[[2, 0], 1:]; a.reshape(2, 6); a.ravel(); a.flatten("F")
    a.flat[5]; a.flat[2:5]; list(a.flat); list(v); list(a); list(reversed(v)); a.take(3); a.copy()
    a.diagonal(); a.repeat(2, 0); a.real; np.imag(a); np.concatenate([a, [v]]); np.stack([v, v], 1)
    np.vstack([a, np.ones(4)]); np.hstack([v, 7, v[0]]); np.column_stack([v, [1, 2, 3, 4]])
    np.block([[a, a], [v, np.ones(4)]]); np.append(v, 5); np.insert(v, 1, 5); np.delete(a, 1, 0)
    np.where(a > 0, a, 5); np.where(v, 1, 2); np.where(np.triu(a)); np.choose([0, 1, 0, 1], [v, 5])
    np.select([v > 0], [v], 5); np.pad(v, 1); np.pad(a, 1, constant_values=5); np.pad(v, 2, "wrap")
    np.diag(v); np.tril(a); np.triu(a, 1); np.flip(a); np.roll(a, 1); np.tile(v, 2); np.rot90(a)
    np.split(a, 2, 1); np.broadcast_to(v, (2, 4)); np.atleast_2d(v[0]); np.meshgrid(v, v)
    np.zeros_like(a); np.ones_like(a); np.full_like(a, 5); np.ones_like(a, dtype=int); np.shape(a)
    np.sort(a); np.sort(a, None); np.argsort(a, 0, kind="stable"); sorted(v); max(v); np.unique(a)
    np.unique(a, return_counts=True); np.partition(v, 2)[2]; np.searchsorted(np.sort(v), a)
    np.isin(a, v); np.union1d(a, [5]); np.intersect1d(a, v); np.setdiff1d(a, v); a.max(); a.min(0)
    np.max(a, (0, 1), keepdims=True); a.max(1, initial=0, where=a < 0); a.argmax(); np.argmin(a, 1)
    np.maximum.accumulate(a, 1); np.clip(a, v[0], 1); a.clip(max=0); np.minimum.outer(v, v)
    np.nonzero(np.triu(a)); np.count_nonzero(np.tril(a), axis=1)
    np.array_equal(a, a.copy()); np.array_equal(a[0], a[1]); np.array_equiv(v, [v, v])
    np.apply_along_axis(max, 0, a); np.median(a, 0); np.apply_along_axis(np.diag, 0, a)
    np.apply_along_axis(lambda line: line[0] if line[0] == a[0, 0] else 5, 0, a)"""

# These are exact on small integers, or end in one division or root.
FORMULAS = """
    np.dot(a, v); a.dot(a.T); np.dot(v, v); np.dot(2, a); np.dot(c, a.T); np.dot(a, c[..., None])
    np.vdot(a, a); np.inner(c, a); np.outer(a, v); np.kron(a, v); np.kron(v, c); np.tensordot(c, a)
    np.tensordot(c, a, (1, 0)); np.tensordot(a, c, ([1, 0], [2, 1])); np.tensordot(v, v, 0)
    np.trace(a, 1); c.trace(0, 1, 2); a.cumsum(); np.cumsum(c, 1); np.cumprod(v); sum(v)
    np.sum(a, 1, keepdims=True, initial=3); a.sum(where=np.eye(3, 4) > 0); a[:, :0].prod(1)
    a.mean(); np.mean(c, (0, 2)); a.var(1); np.std(a, 1, ddof=1); np.diff(a, 2); np.diff(c, axis=0)
    np.square(a); np.vander(v); np.vander(v, 2, True); np.polyval(v, a); np.polyval([1, 2], v[1])
    np.linspace(v[0], 9, 5); np.linspace(v, 9, 4, endpoint=False); np.isclose(a, a + 1e-7)
    np.allclose(a, a + 1); np.iscomplexobj(a); np.isreal(a); v[0].sum(); np.sum(v[0]); np.abs(v)
    np.multiply.outer(v, a); np.lexsort((v, a[0])); a[:0].sum(0); a.any(); np.all(np.triu(a), 0)
    np.trim_zeros(v * [0, 1, 1, 0]); np.linalg.multi_dot([a, a.T, a]); a.flat == v[0]
    np.einsum("ij,kj", a, a); np.einsum("i,i", v, v); np.einsum("...j,j->...", c, v)
    np.einsum("ii", a[:, :3]); np.einsum("ii->i", a[:, 1:]); np.einsum("kji", c)
    np.einsum("bij,bik,k->jb", c, c, v); np.einsum("ij,k->ki", a, v)
    np.einsum("ij,ij->j", a, a[:1])
    np.einsum(c, [0, ..., 27], v, [27], [..., 0]); np.einsum(",ij->", v[0], a)
    np.einsum("ij,jk", a[:, :0], a[:0]); np.einsum("a...,...", c, v, optimize=True)
    np.einsum("i,j,k,l", v, v, v, v); np.einsum("iji,Bj", c[:, :, :2], a.T); np.einsum("", v[0])
    np.convolve(v, [1, 2]); np.convolve(a.ravel(), v, "same"); np.convolve(v[:3], v, "same")
    np.convolve(v, a.ravel(), "valid"); np.convolve(v[0], v); np.cross(a[:, :3], v[1:])
    np.cross(a, a[::-1], axis=0); np.cross(c, v[:3], axisa=1, axisc=0); np.diff(a, prepend=1)
    np.diff(a, 2, 0, append=[v]); np.linspace(v, 9, 5, axis=1)
    np.linspace(v[0], 9, 5, True, True)[1]
    np.round(a / 4); (a / 4).round(1); np.around(a * 15, -1); np.round(v[1] / 8, 2)"""
if np.lib.NumpyVersion(np.__version__) >= "2.0.0":
    FORMULAS += """
    np.unique_counts(a.real)[0]; np.unique_inverse(a.real)[1]; np.linalg.diagonal(c); c.mT
    np.linalg.matmul(c, v); np.linalg.matrix_norm(c.real, ord=1); np.linalg.matrix_transpose(c)
    np.linalg.outer(v, v); np.linalg.tensordot(c, a); np.linalg.trace(c)
    np.linalg.vector_norm(c); np.linalg.cross(a[:, :3], v[1:]); np.std(a, 1, correction=1)
    a.var(1, mean=a[:, :1]); np.linspace(v, 9, 5, device="cpu"); np.sort(v, stable=True)"""
if np.lib.NumpyVersion(np.__version__) >= "2.2.0":
    FORMULAS += """
    np.cumulative_sum(a, axis=1, include_initial=True); np.cumulative_prod(v, include_initial=True)
    np.trim_zeros(np.pad(a, 1)); np.trim_zeros(np.pad(a, 1), "b", axis=1)"""


def expressions(text):
    return [each.strip() for line in text.splitlines() for each in line.split(";") if each.strip()]


def plain(result, convert):
    """Nested lists, with our elements converted."""
    if isinstance(result, (list, tuple)):
        return [plain(each, convert) for each in result]
    ours = isinstance(result, (bc.Array, bc.Scalar))
    return np.asarray(convert(result) if ours else result).tolist()


class Functions(Case):
    def test_moves_keep_every_digit(self):
        for dtype in REALS:
            a = random(dtype, 3, 4)
            a[1] = a[0] + [0, 2.0**-100, -2.0**-100, 0]
            arrays = {"a": a, "v": a[1].copy()}
            fractions = {name: exact(each) for name, each in arrays.items()}
            for expression in expressions(MOVES):
                with self.subTest(expression, dtype=dtype):
                    self.assertEqual(plain(eval(expression, {"np": np, **arrays}), exact),
                                     plain(eval(expression, {"np": np, **fractions}), exact))

    def test_formulas_are_those_of_numpy(self):
        c = np.arange(24.0).reshape(2, 3, 4)**2 % 7 - 3
        for dtype, expression in itertools.product(TYPES, expressions(FORMULAS)):
            data = c + 1j * c[::-1] if dtype in COMPLEX else c
            with self.subTest(expression, dtype=dtype):
                result, right = (eval(expression, {"np": np, "c": x, "a": x[0], "v": x[1, 2]})
                                 for x in (bc.array(data, dtype), data))
                self.assertEqual(np.shape(result), np.shape(right))
                self.assertEqual(np.isscalar(result), np.isscalar(right))
                if np.asarray(right).dtype.kind in "fc":
                    self.assertIsInstance(result, (bc.Array, bc.Scalar))
                    result = result.astype(complex)
                # NumPy's side rounds twice at most, and ours once more on the way to it.
                np.testing.assert_allclose(result, right, rtol=3 * 2.0**-53)

    def test_nan_sorts_last(self):
        x = np.array([np.nan, 1, -np.inf, np.nan, -0.0, 0, np.inf, -2])
        for dtype, function in itertools.product(REALS, (
                np.sort, np.unique, np.argmax, np.argmin, np.max, np.median,
                lambda a: np.argsort(a, kind="stable"), lambda a: np.isin(a, a))):
            np.testing.assert_array_equal(function(bc.array(x, dtype)).astype(float), function(x))

    def test_long_rows_sort_as_their_values(self):
        """They are longer than a batch of the compiled module, and full of ties."""
        coarse, fine = GENERATOR.integers(-20, 20, (2, 2, 1500))
        for dtype in TYPES:
            a = bc.array(coarse, dtype) + fine * (1j if dtype in COMPLEX else 2.0**-90)
            right = np.argsort(100 * coarse + fine, kind="stable")
            self.assertEqual(np.argsort(a).tolist(), right.tolist())
            self.assertEqual(np.argsort(a.T, 0).tolist(), right.T.tolist())
            self.assertEqual((a.T < a[:, 0]).tolist(),
                             (100 * coarse.T + fine.T < 100 * coarse[:, 0] + fine[:, 0]).tolist())

    def test_polyfit(self):
        x, y, w = np.arange(7.0), GENERATOR.uniform(-1, 1, (7, 2)), GENERATOR.uniform(1, 2, 7)
        for dtype in TYPES:
            # The scaled powers have a condition number below 200, and lstsq's bound is 30 m u.
            fit = np.polyfit(bc.array(x, dtype), np.polyval([3, 0, -2, 1], x), 3)
            self.assert_within(fit, np.array([3, 0, -2, 1]), 200 * 210 * 800 * unit(dtype))
            for options in {"full": True, "rcond": 1e-9}, {"cov": True}, {"cov": "unscaled"}:
                for values in y, y[:, 0]:
                    for found, right in zip(*(np.polyfit(each, values, 2, w=w, **options)
                                              for each in (bc.array(x, dtype), x))):
                        found = bc.array(found).astype(complex)
                        np.testing.assert_allclose(found, np.reshape(right, found.shape), 1e-10)
        self.assert_warns("poorly", np.polyfit, bc.array([1, 1]), [1, 2], 1, category=Warning)
        self.assertRaisesRegex(TypeError, "shapes", np.polyfit, bc.array([1, 2]), [1], 1)

    def test_convolve_gives_inf_no_false_terms(self):
        self.assertEqual(np.convolve(bc.ones(3), [np.inf, 1]).astype(float).tolist(),
                         [np.inf, np.inf, np.inf, 1])

    def test_einsum_keeps_every_digit_and_refuses_what_numpy_does(self):
        for dtype in TYPES:
            a = random(dtype, 3, 3)
            self.assert_within(np.einsum("ij,ji", a, a), np.trace(exact(a) @ exact(a)),
                               4 * (4 * 9 + 16) * unit(dtype) * 18)
            np.einsum("ii->i", a)[:] = 5
            self.assert_exact(a.diagonal(), [5, 5, 5])
        for subscripts in "ij,jk->il", "i,jk", "ij,ij", "ii,jk", "ij,jk->ii":
            self.assertRaises(ValueError, np.einsum, subscripts, bc.ones((2, 3)), bc.ones((3, 4)))

    def test_in_place_and_out(self):
        a = bc.array([3, -1, 2], bc.binary128)
        a.sort()
        self.assert_exact(a, [-1, 2, 3])
        out = bc.zeros(6, bc.fp64x4)
        self.assertIs(np.concatenate([a, a], out=out), out)
        self.assert_exact(out, [-1, 2, 3] * 2)
        self.assertRaisesRegex(TypeError, "lose digits", np.cumsum, a, out=np.zeros(3))
        self.assertRaisesRegex(TypeError, "lose digits", np.copyto, np.zeros(3), a)
        self.assertRaisesRegex(ValueError, "out has shape", np.sum, a, out=out)
        np.random.default_rng(0).shuffle(out)
        self.assert_exact(np.sort(out), [-1, -1, 2, 2, 3, 3])

    def test_a_wider_out_gets_all_its_digits(self):
        calls = """
            np.sum(c, 0, out=o); np.prod(a=c, axis=0, out=o); np.cumsum(c[0], 0, out=o)
            c.std(0, out=o); c.mean(0, out=o); np.dot(c[0], c[1], o); np.outer(c[0, 0], c[1, 1], o)
            np.trace(c, out=o[0]); np.einsum("ijk,ijk->jk", c, c, out=o); np.median(c[1:], 0, o)"""
        pairs = (bc.ddouble, bc.fp64x4), (bc.binary128, REALS[-1]), (bc.ddcomplex, bc.tdcomplex)
        for narrow, wide in pairs:
            c = random(narrow, 3, 2, 2) * [[[1]], [[2.0**-20]], [[2.0**-40]]]
            for call in calls.replace(";", "\n").strip().split("\n"):
                self.assert_same(*(eval(call, {"np": np, "c": each, "o": bc.zeros((2, 2), wide)})
                                   for each in (c, c.astype(wide))))

    def test_an_out_of_less_range_leaves_the_type_alone(self):
        huge, out = bc.array(["1e400", "1e-400"], bc.binary128), bc.zeros((), bc.fp64x4)
        self.assert_exact(np.prod(huge, out=out), exact(huge.prod()))
        self.assert_exact(np.dot(bc.ones(2), [huge[0], -huge[0]], out), 0)

    def test_out_and_what_follows_it_by_position(self):
        calls = """
            np.dot(a, a, o); np.outer(a[0], a[1], o); np.clip(a, 2, 5, o); a.round(-1, o)
            np.cumsum(a, 1, None, o); np.max(c, 0, o, False, 4); c.mean(0, None, o, False)
            c.var(0, None, o, 1); np.median(c, 0, o); np.ptp(c, 0, o)
            np.concatenate([a[:1], a[1:]], 0, o); np.stack([a[1], a[0]], 1, o)
            np.choose([[0, 1], [1, 0]], c, o); np.compress([1, 1], a, 0, o)
            np.take(a, [1, 2], 0, o, "wrap"); np.sum(c, 0, None, o)"""
        doubles = np.array([[[1.0, 7], [3, 12]], [[5, 1], [9, 2]]])
        ours = bc.array(doubles)
        for call in calls.replace(";", "\n").strip().split("\n"):
            right, out = np.zeros((2, 2)), bc.zeros((2, 2), bc.fp64x4)
            eval(call, {"np": np, "a": doubles[0], "c": doubles, "o": right})
            self.assertIs(eval(call, {"np": np, "a": ours[0], "c": ours, "o": out}), out, call)
            self.assertEqual(out.tolist(), right.tolist(), call)

    def test_the_assertions_of_numpy_see_every_digit(self):
        a = random(bc.ddouble, 3)
        np.testing.assert_array_equal(a, a.copy())
        np.testing.assert_allclose(a, a + 1e-25, rtol=0, atol=1e-24)
        self.assertRaises(AssertionError, np.testing.assert_array_equal, a, a + 1e-25)
        self.assertRaises(AssertionError, np.testing.assert_allclose, a, a + 1e-25, 0, 1e-26)

    def test_functions_of_records(self):
        a = bc.from_pairs(np.array([[2.0, 0], [1, 2.0**-60]]))
        self.assertEqual(np.sort(a, order="lo").tolist(), a.tolist())
        self.assertEqual(recfunctions.structured_to_unstructured(a).tolist(),
                         bc.to_pairs(a).tolist())
