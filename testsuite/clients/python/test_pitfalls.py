"""Where NumPy would take fields for numbers: the result is right, or there is a message."""

import io
import itertools
import json
import pickle
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from oracle import FIXED, TYPES, Case, exact, random

SUMS = bc.ddouble, bc.fp64x3, bc.fp64x4


class Fields(Case):
    def test_plain_records_that_are_not_normalised(self):
        for dtype in SUMS:
            records = np.loadtxt([" ".join("1234"[:len(dtype.names)])] * 2, dtype)
            self.assert_warns(r"\[0\].*not normalised.*bc.loadtxt", bc.asarray, records)
            self.assert_exact(records.view(bc.Array) + 0, [sum(records[0].tolist())] * 2)
        for dtype in set(FIXED[4:]) - {bc.qcomplex}:
            records = np.zeros((2, 2), dtype)
            records["imag"][dtype["imag"].names[-1]][1, 0] = 1
            self.assert_warns(r"element \[1, 0\]", np.add, bc.ones(2), records)

    def test_results_are_normalised(self):
        for dtype in FIXED:
            a = random(dtype, 6, 6)
            for result in a @ a, a / 3 - a, (a + 1) - 1, bc.linalg.inv(a), a * 1e-300 * 1e-15:
                self.assert_same(bc.asarray(np.asarray(result)), result)

    def test_a_tuple_that_may_mean_two_elements(self):
        for statement in ("u[[0, -1]] = 1.0, 1e-20", "u[:2] = 1.0, 1e-20", "u.flat[:2] = 1, 1e-20",
                          "u.put([0, 1], (1.0, 1e-20))", "np.place(u, [1, 1, 0], (1.0, 2))",
                          "np.insert(u, [0, 1], (1.0, 1e-20))"):
            with self.subTest(statement):
                self.assert_warns("one ddouble", exec, statement, {"np": np, "u": bc.zeros(3)})

    def test_casts_by_numpy(self):
        for old, new in itertools.permutations(TYPES, 2):
            self.assertRaises(TypeError, np.asanyarray, bc.ones(2, old), dtype=new)
        v = bc.array([1, 2])
        self.assertRaisesRegex(TypeError, "use astype", np.asanyarray, v, dtype=bc.ddcomplex)
        self.assert_warns("casts", bc.asarray, np.asarray(v, bc.ddcomplex))
        self.assert_same(np.asanyarray(v, dtype=bc.ddouble.newbyteorder()) + 0, v)

    def test_savetxt_of_numpy(self):
        for dtype in TYPES:
            a, file = random(dtype, 2, 2), io.StringIO()
            np.savetxt(file, a, delimiter=",")
            self.assert_same(bc.loadtxt(file.getvalue().splitlines(), dtype), a)
        a, file = random(bc.ddouble, 3), io.StringIO()
        self.assert_warns("bc.savetxt", np.savetxt, file, a)
        self.assert_same(bc.from_pairs(np.loadtxt(file.getvalue().splitlines())), a)


class Items(Case):
    def test_they_are_numbers(self):
        for dtype in TYPES:
            for a in random(dtype, 2), random(dtype, 3, 2), random(dtype):
                self.assert_same(bc.array(a.tolist()), a)
                self.assert_same(bc.array(a.astype(object)), a)
                self.assert_same(bc.array(a.astype(object) * 2), bc.array(a * 2))
            a = random(dtype, 2)
            x, y = a.tolist()
            self.assert_same(bc.array([x + y, 1 - x, x / 3, x**2, -x, sum([x, y])]),
                             bc.array([a[0] + a[1], 1 - a[0], a[0] / 3, a[0]**2, -a[0], a.sum()]))
            self.assert_same(np.ones(2) * x, bc.full(2, a[0]))
            self.assert_same(np.sqrt(abs(x)), np.sqrt(abs(a[0])))
            self.assertTrue(x == a[0] and x != y and (x < y) == (a[0] < a[1]))
            self.assertFalse(bc.zeros(1, dtype).item())
            a[:] = y
            self.assert_exact(a, [exact(bc.Scalar(y))] * 2)

    def test_those_of_a_ddouble_are_still_tuples(self):
        v = bc.array([1 + Fraction(1, 2**60), 3])
        x, pairs = v.item(0), [(1.0, 2.0**-60), (3.0, 0.0)]
        self.assertEqual([(hi, lo) for hi, lo in v.tolist()], pairs)
        self.assertEqual((set(v.tolist()), str(v.tolist())), (set(pairs), str(pairs)))
        self.assertEqual((json.dumps(x), x + (5,), (5,) + x),
                         (json.dumps(pairs[0]), (*pairs[0], 5), (5, *pairs[0])))
        self.assertEqual(np.array(v.tolist(), bc.ddouble).tobytes(), v.tobytes())
        self.assert_same(bc.array(pickle.loads(pickle.dumps(v.tolist()))), v)
        self.assertEqual((float(x), f"{x:.20f}"), (1, "1.00000000000000000087"))
