"""The arrays of numpy-quaddtype and of xprec, where those are installed."""

import importlib
import tracemalloc
import unittest

import numpy as np

import blis_cascade as bc
from oracle import Case, random


class Foreign:
    def setUp(self):
        try:
            self.module = importlib.import_module(self.name)
        except ImportError:
            raise unittest.SkipTest(f"{self.name} is not installed")

    def thirds(self, values):
        """By their arithmetic."""
        return np.asarray(values, float).astype(self.dtype()) / 3

    def assert_theirs(self, result, right):
        self.assertEqual((type(result), result.dtype), (np.ndarray, self.dtype()))
        self.assert_same(bc.asarray(result), right)

    def test_their_values_are_ours(self):
        theirs, ours = self.thirds([1, -2]), bc.array([1, -2], self.ours) / 3
        self.assert_same(bc.array(theirs), ours)
        self.assert_same(bc.array([theirs[0], theirs[1]]), ours)
        self.assert_same(ours + theirs, 2 * ours)
        self.assertTrue((ours.astype(self.dtype()) == theirs).all())
        self.assertTrue(np.shares_memory(bc.asarray(theirs), theirs))

    def test_results_have_their_dtype(self):
        ours = random(self.ours, 4, 4)
        theirs = ours.astype(self.dtype())
        self.assert_theirs(bc.matmul(theirs.T, theirs[::-1]), ours.T @ ours[::-1])
        self.assert_theirs(bc.matmul(np.eye(4), theirs), ours)
        self.assert_theirs(bc.linalg.solve(theirs, theirs[0]), bc.linalg.solve(ours, ours[0]))
        for result, right in zip(bc.linalg.svd(theirs), bc.linalg.svd(ours)):
            self.assert_theirs(result, right)
        self.assertIsInstance(bc.linalg.norm(theirs), self.dtype().type)

    def test_a_product_copies_nothing(self):
        a, out = self.thirds(np.eye(200)), self.thirds(np.ones((200, 200)))
        tracemalloc.start()
        self.assertIs(bc.matmul(a, a.T, out=out), out)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        self.assertLess(peak, a.nbytes / 8)
        self.assertEqual(out.tobytes(), (bc.asarray(a) @ bc.asarray(a).T).tobytes())


class Quaddtype(Foreign, Case):
    name, ours = "numpy_quaddtype", bc.binary128

    def dtype(self):
        return self.module.QuadPrecDType()

    def test_its_other_backend_is_refused(self):
        a = np.ones(2).astype(self.module.QuadPrecDType(backend="longdouble"))
        self.assertRaisesRegex(TypeError, "not binary128", bc.matmul, a, a)


class Xprec(Foreign, Case):
    name, ours = "xprec", bc.ddouble

    def dtype(self):
        return self.module.ddouble
