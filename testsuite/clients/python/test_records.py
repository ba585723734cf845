"""The Python package, against exact rational arithmetic."""

import ctypes
import doctest
import itertools
import tracemalloc
import unittest
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import NDArray

import blis_cascade as bc

GENERATOR = np.random.default_rng(1)


def random(*shape: int) -> bc.Array:
    array = bc.from_float64(GENERATOR.uniform(-1, 1, shape))
    array["lo"] = array["hi"] * GENERATOR.uniform(-1, 1, shape) * 2.0**-54
    return array


def exact(array: NDArray[Any]) -> Any:
    """The values as Fractions."""
    to_fraction = np.frompyfunc(Fraction, 1, 1)
    if array.dtype == bc.ddouble:
        return to_fraction(array["hi"]) + to_fraction(array["lo"])
    return to_fraction(array)


def layouts(array: NDArray[Any]) -> list[NDArray[Any]]:
    """The same matrix: by rows, by columns, reversed, spread out, and in packed records."""
    spread = np.zeros((3 * array.shape[0], 2 * array.shape[1]), array.dtype)[::3, ::-2]
    packed = np.zeros(array.shape, [("tag", np.int8), ("value", array.dtype)])["value"]
    spread[...] = packed[...] = array
    return [array.copy(), np.asfortranarray(array), array[::-1].copy()[::-1], spread, packed]


class Products(unittest.TestCase):
    def assert_product(self, c: bc.Array, a: NDArray[Any], b: NDArray[Any]) -> None:
        left, right = exact(a), exact(b)
        self.assertEqual(c.shape, np.shape(left @ right))
        bound = Fraction(4 * a.shape[-1] + 16, 2**106) * (abs(left) @ abs(right))
        self.assertTrue(np.all(abs(exact(c) - left @ right) <= bound))

    def test_layouts_and_types(self) -> None:
        a, b = random(5, 7), random(7, 3)
        for x, y in itertools.product(layouts(a) + layouts(a["hi"]), layouts(b) + layouts(b["hi"])):
            self.assert_product(bc.matmul(x, y), x, y)

    def test_broadcast_operand(self) -> None:
        a, b = np.broadcast_to(random(7), (5, 7)), random(7, 3)
        self.assert_product(bc.matmul(a, b), a, b)

    def test_vectors_and_stacks(self) -> None:
        for left, right in itertools.product([(4,), (3, 4), (2, 1, 3, 4)],
                                             [(4,), (4, 5), (3, 4, 5)]):
            a, b = random(*left), random(*right)
            self.assert_product(bc.matmul(a, b), a, b)

    def test_empty(self) -> None:
        self.assertEqual(bc.matmul(random(0, 3), random(3, 2)).shape, (0, 2))
        out = random(2, 3)
        self.assertFalse(bc.to_pairs(bc.matmul(random(2, 0), random(0, 3), out)).any())

    def test_out(self) -> None:
        a, b = random(5, 7), random(7, 3)
        for out in layouts(bc.from_float64(np.full((5, 3), np.nan))):
            self.assertIs(bc.matmul(a, b, out=out), out)
            self.assert_product(out, a, b)

    def test_out_is_an_operand(self) -> None:
        a = random(20, 20)
        before = a.copy()
        self.assert_product(bc.matmul(a, a.T, out=a), before, before.T)

    def test_views_are_not_copied(self) -> None:
        a, b, out = random(400, 400)[::2, ::-2], random(200, 200)["hi"].T, random(200, 400)[:, ::2]
        tracemalloc.start()
        bc.matmul(a, b, out=out)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        self.assertLess(peak, b.nbytes)
        self.assert_product(out[:2, :2], a[:2], b[:, :2])

    def test_bad_arguments(self) -> None:
        a = random(2, 2)
        self.assertRaisesRegex(ValueError, "inner dimensions", bc.matmul, a, random(3, 2))
        self.assertRaisesRegex(ValueError, "broadcast", bc.matmul, random(2, 2, 2), random(3, 2, 2))
        self.assertRaisesRegex(ValueError, "b is a scalar", bc.matmul, a, 2.0)
        self.assertRaisesRegex(TypeError, "complex128", bc.matmul, a, [1j, 1])
        self.assertRaisesRegex(TypeError, "out must be", bc.matmul, a, a, np.zeros((2, 2)))
        self.assertRaisesRegex(ValueError, "out has shape", bc.matmul, a, a, random(2, 3))
        self.assertRaisesRegex(ValueError, "read-only", bc.matmul, a, a, np.broadcast_to(a, (2, 2)))
        overlapping = as_strided(random(3), (2, 2), (16, 16))
        self.assertRaisesRegex(ValueError, "overlap", bc.matmul, a, a, overlapping)


class Conversions(unittest.TestCase):
    def test_float64(self) -> None:
        self.assertEqual(bc.from_float64([0.1, -3]).tolist(), [(0.1, 0), (-3, 0)])
        self.assertEqual(bc.from_float64(2**53).tolist(), (2.0**53, 0))
        self.assertEqual(bc.to_float64(bc.from_pairs(np.array([[1.0, 2.0]]))).tolist(), [3])
        self.assertRaisesRegex(ValueError, "beyond", bc.from_float64, [-2**53 - 1])
        self.assertRaisesRegex(TypeError, "exactly", bc.from_float64, ["0.1"])
        self.assertRaisesRegex(TypeError, "ddouble", bc.to_float64, np.zeros(2))

    def test_pairs_are_views(self) -> None:
        pairs = np.zeros((3, 4, 2))
        view = bc.from_pairs(pairs[::-1, ::2]).T
        view[1, 0] = 5, 6
        bc.to_pairs(view)[0, 2, 1] = 7
        self.assertEqual((pairs[2, 2].tolist(), pairs[0, 0].tolist()), ([5, 6], [0, 7]))
        self.assertRaisesRegex(ValueError, "last axis", bc.from_pairs, np.zeros((2, 3)))
        self.assertRaisesRegex(ValueError, "must follow", bc.from_pairs, np.zeros((2, 3)).T)
        self.assertRaisesRegex(TypeError, "float32", bc.from_pairs, np.zeros(2, np.float32))

    def test_strings(self) -> None:
        texts = [["3.1415926535897932384626433832795e+00",
                  "-1.0000000000000000000000000000000e-01"]]
        array = bc.from_strings(np.array(texts))
        for value, text in zip(exact(array).flat, texts[0]):
            self.assertLessEqual(abs(value / Fraction(text) - 1), Fraction(1, 2**106))
        self.assertEqual(bc.to_strings(array).tolist(), texts)
        self.assertEqual(bc.from_strings(" -inf ").tolist(), (-np.inf, 0))
        for text in ["", "1.5x", "1\0", "1,5"]:
            self.assertRaisesRegex(ValueError, "not a number", bc.from_strings, [text])
        self.assertRaisesRegex(TypeError, "expected a string", bc.from_strings, ["1", 0.1])

    def test_strings_are_read_exactly(self) -> None:
        array = bc.from_strings([str(2**120 + 1), "1.25D2", "1.25q2"])
        self.assertEqual(array.tolist(), [(2.0**120, 1), (125, 0), (125, 0)])

    def test_exact_strings_read_back(self) -> None:
        array = bc.matmul(random(4, 4), random(4, 5)).T
        array[0, :3] = [(0.1, 0), (1, 1e-40), (-1e308, 5e-324)]
        self.assertEqual(bc.from_strings(bc.to_strings(array, exact=True)).tolist(), array.tolist())
        self.assertEqual(bc.to_strings(bc.from_strings("0.1"), exact=True).tolist(), "1e-01")
        self.assertEqual(bc.to_strings(random(0, 3), exact=True).shape, (0, 3))

    def test_the_library_gives_the_process_no_blas(self) -> None:
        self.assertFalse(hasattr(ctypes.CDLL(None), "bli_ddgemm"))

    def test_the_example_in_the_docstring(self) -> None:
        self.assertEqual(doctest.testmod(bc), (0, 2))


if __name__ == "__main__":
    unittest.main()
