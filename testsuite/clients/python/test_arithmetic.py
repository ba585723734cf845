"""Operators and ufuncs, within the bounds of docs/functions.md."""

import gc
import itertools
import operator
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from oracle import COMPLEX, REALS, TYPES, Case, exact, random, unit

OPERATORS = operator.add, operator.sub, operator.mul, operator.truediv
RELATIONS = operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge


def error_of(dtype):
    """Of one operation, relative to its result."""
    return (40 if dtype in COMPLEX else 20) * unit(dtype)


class Arithmetic(Case):
    def assert_rounded(self, result, right, operations=1):
        self.assert_within(result, right, operations * error_of(result.dtype) * abs(right))

    def test_operators_broadcast(self):
        shapes = [((3, 9), (3, 9)), ((2, 1, 3), (4, 1)), ((5,), ()), ((), ()), ((0, 3), (3,))]
        for dtype, op, (left, right) in itertools.product(TYPES, OPERATORS, shapes):
            a, b = random(dtype, *left)[()], random(dtype, *right)[()]
            self.assert_rounded(op(a, b), op(exact(a), exact(b)))
            self.assert_rounded(op(b.T, b.T), op(exact(b.T), exact(b.T)))

    def test_ordinary_numbers_on_either_side(self):
        others = 3, 0.5, np.float32(0.25), np.int64(2**60 + 1), Fraction(3, 4), Decimal("1.5")
        for dtype, op, other in itertools.product(REALS, OPERATORS, others):
            a, value = random(dtype, 2), Fraction(np.asarray(other).item())
            for x, y in (a, other), (a[0], other), (a, [other] * 2), (a[0], np.array(other)):
                self.assert_rounded(op(x, y), op(exact(x), value))
                self.assert_rounded(op(y, x), op(value, exact(x)))

    def test_mixed_types_take_the_wider(self):
        mixtures = [(bc.ddouble, each, each) for each in TYPES]
        mixtures += [(bc.ddcomplex, *pair) for pair in zip(TYPES, COMPLEX * 2)]
        mixtures += [(bc.fp64x3, bc.fp64x4, bc.fp64x4), (bc.tdcomplex, bc.fp64x4, bc.qdcomplex)]
        for left, right, wide in mixtures:
            a, b = random(left, 3), random(right, 3)
            self.assertEqual(((a * b).dtype, (b @ a).dtype), (wide, wide))
            self.assert_rounded(b * a, exact(b) * exact(a), 2)
            self.assert_within(bc.matmul(a, b), exact(a) @ exact(b), 6 * 4 * 28 * unit(wide))
        for real, its_complex in zip(REALS, COMPLEX):
            self.assertEqual((bc.ones(1, real) * 1j).dtype, its_complex)
        for other in bc.ones(1, bc.qcomplex), bc.ones(1, bc.binary128):
            self.assertRaisesRegex(TypeError, "no type holds", np.add, bc.ones(1, bc.fp64x3), other)

    def test_in_place(self):
        for dtype in TYPES:
            a = random(dtype, 3, 3)
            same, before = a, a.copy()
            a += a.T
            a *= 2
            a /= a[0, 0]
            a @= a
            self.assertIs(a, same)
            b = (before + before.T) * 2
            self.assert_same(a, (b / b[0, 0]) @ (b / b[0, 0]))
        doubles = np.ones(2)
        self.assertRaisesRegex(TypeError, "lose digits", operator.iadd, doubles, bc.ones(2))
        self.assertRaisesRegex(TypeError, "complex", operator.iadd, bc.ones(2), 1j)
        out = bc.zeros(2, bc.fp64x4)
        self.assertIs(np.divide(doubles, 3, out=out, where=[True, False]), out)
        self.assert_rounded(out, np.array([Fraction(1, 3), 0]))

    def test_roots_and_sizes(self):
        for dtype in TYPES:
            a = random(dtype, 9)
            values = exact(a)
            squares = np.array([(each * each.conjugate()).real for each in values])
            # A square doubles the error, and has a little of the second order.
            bound = Fraction(201, 100) * error_of(dtype)
            self.assertTrue(all(abs(exact(abs(a))**2 - squares) <= bound * squares))
            b = a if dtype in COMPLEX else abs(a)
            roots = exact(np.sqrt(b))
            self.assertTrue(all(abs(roots * roots - exact(b)) <= bound * abs(exact(b))))
            self.assertTrue(all(each.real > 0 for each in roots))
            self.assert_same(b**0.5, np.sqrt(b))
            self.assert_exact(-a, values * -1)
            self.assert_exact(a.conj(), [each.conjugate() for each in values])

    def test_powers(self):
        for dtype in REALS:
            a, exponents = random(dtype, 4), np.array([0, 1, 7, -3])
            self.assert_rounded(a**exponents, exact(a)**exponents.astype(object), 7)
            self.assert_exact(2**bc.array([100, -2], dtype), [2**100, 0.25])

    def test_edge_values_are_those_of_float64(self):
        x = np.array([0, -0.0, 1, -4, np.inf, -np.inf, np.nan])
        y = x[:, np.newaxis]
        binary = (*OPERATORS, *RELATIONS, np.maximum, np.minimum, np.copysign, np.logical_and)
        unary = np.sqrt, abs, np.negative, np.sign, np.isnan, np.isinf, np.isfinite, np.signbit
        cases = [(each, (x, y)) for each in binary] + [(each, (x,)) for each in unary]
        for dtype, (function, operands) in itertools.product(REALS, cases):
            with self.subTest(function.__name__, dtype=dtype), np.errstate(all="ignore"):
                result = function(*(bc.array(each, dtype) for each in operands)).astype(float)
                right = function(*operands).astype(float)
                np.testing.assert_array_equal(result, right)
                if function not in (np.maximum, np.minimum):
                    np.testing.assert_array_equal(1 / result, 1 / right)

    def test_comparisons_are_exact(self):
        for dtype, relation in itertools.product(REALS, RELATIONS):
            values = np.array([sign * (1 + k * 2 * unit(dtype)) for sign in (1, -1)
                               for k in (0, 1, 2, 2**32, 2**64, 2**80)])
            a = bc.array(values, dtype)
            self.assertEqual(relation(a[:, np.newaxis], a).tolist(),
                             relation(values[:, np.newaxis], values).tolist())
            self.assertEqual(relation(1, a).tolist(), relation(1, values).tolist())
        ends = bc.array([f"{sign}1e{e}" for sign in "-+" for e in (-4960, -4940, 4920, 4932)],
                        bc.binary128)
        self.assertEqual((ends[:, np.newaxis] < ends).tolist(),
                         (exact(ends)[:, np.newaxis] < exact(ends)).tolist())
        threes = bc.from_pairs(np.array([[1.0, 2], [3, 0], [4, -1]]))
        self.assertTrue((threes == 3).all() and 3 in threes and 4 not in threes)
        self.assertEqual([threes[0] == each for each in ("3", "three", None)], [True, False, False])

    def test_sums_and_products(self):
        for dtype, axis in itertools.product(TYPES, (None, 0, -1, (0, 2))):
            a = random(dtype, 3, 2, 5)
            values = exact(a)
            # No term passes through more than two sums at each of five levels.
            self.assert_within(a.sum(axis), values.sum(axis),
                               10 * error_of(dtype) * abs(values).sum(axis))
            self.assert_rounded(a.prod(axis), values.prod(axis), a.size)
        self.assert_exact(bc.array([2**100, 1, -2**100]).sum(), 1)

    def test_products(self):
        shapes = [((4,), (4,)), ((3, 4), (4,)), ((2, 1, 3, 4), (2, 4, 2)), ((2, 0), (0, 3))]
        for dtype, (left, right) in itertools.product(TYPES, shapes):
            a, b = random(dtype, *left), random(dtype, *right)
            bound = 4 * (4 * 4 + 16) * unit(dtype) * (abs(exact(a)) @ abs(exact(b)))
            self.assert_within(a @ b, exact(a) @ exact(b), bound)
            self.assert_within(bc.matmul(a, b), exact(a) @ exact(b), bound)
            self.assert_same(np.eye(right[-2:][0]) @ b, b)

    def test_products_of_views_are_the_same_by_every_way(self):
        for dtype in TYPES:
            a, row = random(dtype, 4, 6), random(dtype, 3)
            views = (a[:3, ::-2], a.T[1:4, :3], np.broadcast_to(row, (3, 3)), row[::-1], a[:3, 0],
                     np.broadcast_to(row[:1], 3))
            for left, right in itertools.product(views, views):
                in_python = np.matmul(left, np.asarray(right))
                for product in operator.matmul, np.matmul, np.dot:
                    self.assert_same(product(left, right), in_python)
                self.assert_same(bc.matmul(left, right), bc.asarray(in_python))
            self.assert_same(a[:, :0] @ a[:0], bc.zeros((4, 6), dtype))
            self.assert_same(row[:0] @ row[:0], bc.Scalar(0, dtype))
            self.assert_same(a[:0] @ a.T, bc.zeros((0, 4), dtype))
            self.assertRaisesRegex(ValueError, "inner dimensions", operator.matmul, a, a)
            self.assertRaisesRegex(ValueError, "is a scalar", operator.matmul, row[0], row)

    def test_correctly_rounded_products(self):
        a, b = (random(bc.ddouble, *shape).astype(float) for shape in ((2, 3, 9), (4, 9)))
        to_fraction = np.frompyfunc(Fraction, 1, 1)
        right = (to_fraction(a) @ to_fraction(b.T)).astype(float)
        self.assertEqual(bc.matmul_cr(a, b.T).tolist(), right.tolist())
        self.assertEqual(bc.matmul_cr(a, b.T, out=a[..., :4]).tolist(), right.tolist())
        self.assertEqual(bc.matmul_cr([1, 2.0**-53, 2.0**-500], [1, 1, 1]), 1 + 2.0**-52)
        self.assertRaisesRegex(TypeError, "exactly", bc.matmul_cr, bc.ones(2), [1, 1])
        self.assertRaisesRegex(TypeError, "float64", bc.matmul_cr, b, b.T, bc.zeros((4, 4)))

    def test_broadcasts_that_two_strides_cannot_describe(self):
        for dtype in TYPES:
            a, b = random(dtype, 2, 1, 5, 1, 2)[..., ::-1], random(dtype, 3, 1, 2, 1).swapaxes(0, 2)
            self.assert_rounded(a * b, exact(a) * exact(b))
            self.assertEqual((a.real < b.real).tolist(), (exact(a.real) < exact(b.real)).tolist())
        self.assertRaisesRegex(ValueError, r"shapes \(2,\) \(3,\)", np.add, bc.ones(2), bc.ones(3))

    def test_operators_defer(self):
        def other(**attributes):
            names = "radd rsub rmul rtruediv rpow rmatmul gt eq".split()
            methods = {f"__{name}__": lambda *_: "theirs" for name in names}
            return type("Other", (), {**methods, **attributes})()

        others = (other(), other(__array_ufunc__=None, __array__=np.ones(2).__array__),
                  other(__array_priority__=1, __array__=np.ones(2).__array__))
        for dtype, theirs in itertools.product(TYPES, others):
            a = bc.ones(2, dtype)
            self.assertEqual(a @ theirs, "theirs")
            for op in *OPERATORS, operator.pow, operator.lt, operator.eq:
                self.assertEqual((op(a, theirs), op(a[0], theirs)), ("theirs", "theirs"))
        for op, ours in itertools.product(OPERATORS, (a, a[0])):
            self.assertRaises(TypeError, op, ours, None)

    def test_the_compiled_module_keeps_no_references(self):
        for dtype in TYPES:
            a = bc.ones(3, dtype)
            x = a[0]
            watched = a, x, a.dtype, x.dtype, bc.Scalar, bc.Array, np.dtype(bool), np.dtype(np.intp)
            counts = []
            for _ in range(3):
                for use in (lambda: x * x + 2, lambda: a / x, lambda: a < x, lambda: x == x,
                            lambda: a[1], a.sum, a.argsort, lambda: a + [1], lambda: abs(a[:0]),
                            lambda: a @ a, lambda: a[:, None] @ a[None], lambda: a @ [1, 2, 3],
                            lambda: bc.linalg.solve(a[:1, None], a[:1]),
                            lambda: self.assertRaises(bc.linalg.LinAlgError, bc.linalg.inv,
                                                      a * a[:, None])):
                    use()
                gc.collect()
                counts.append([sys.getrefcount(each) for each in watched])
            self.assertEqual(counts[1], counts[2])

    def test_the_rest_is_refused(self):
        a = bc.ones(2)
        for call in (lambda: np.sinc(a), lambda: np.logaddexp(a[0], 1), lambda: a // 2,
                     lambda: np.fft.fft(a),
                     lambda: np.linalg.tensorinv(bc.eye(2)), lambda: np.nansum(a),
                     lambda: np.nan_to_num(a), lambda: np.add.at(a, [0], 1)):
            self.assertRaisesRegex(TypeError, "not available in extended precision", call)
