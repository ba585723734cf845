"""How numbers get into arrays and out of them."""

import copy
import io
import itertools
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from oracle import COMPLEX, FIXED, REALS, TYPES, Case, exact, nearest, random


class Construction(Case):
    def test_each_kind_of_number_goes_to_the_nearest(self):
        tie = 1 + Fraction(1, 2**113)
        values = [0.1, 2**53 + 1, -3**200, True, Fraction(-1, 3), tie, tie + Fraction(1, 3**2000),
                  Fraction(3, 2**1075), Decimal("0.1"), Decimal("-1e-300"), "0.7", "1e22"]
        others = [(np.float32(0.1), float(np.float32(0.1))), (np.uint64(2**64 - 1), 2**64 - 1),
                  (b"2.5", 2.5), (" 1.5D1 ", 15), (np.longdouble(2**62) + 1, 2**62 + 1)]
        given, meant = zip(*zip(values, values), *others)
        for dtype in REALS:
            right = [nearest(Fraction(each), dtype) for each in meant]
            self.assert_exact(bc.array(given, dtype), right)
            self.assert_exact(bc.array(np.array(given, object), dtype), right)
            for value, result in zip(given, right):
                self.assert_exact(bc.Scalar(value, dtype), result)

    def test_binary128_has_its_whole_range(self):
        values = [10**4900, Fraction(1, 10**4940), Fraction(1, 2**16495), Fraction(3, 2**16495)]
        self.assert_exact(bc.array(values, bc.binary128),
                          [nearest(Fraction(each), bc.binary128) for each in values])

    def test_arrays_of_numpy(self):
        for dtype in REALS:
            for values in (np.array([2**63 - 1, -2**63, -2**53 - 1, 5]), np.array([2**64 - 1]),
                           np.array([1.5, -3], ">f8"), np.array([1, 2], np.float16),
                           np.array([True, False]), np.array([2**60 + 1], np.longdouble)):
                self.assert_exact(bc.array(values, dtype),
                                  [Fraction(*each.as_integer_ratio()) for each in values.tolist()])
            self.assert_exact(bc.array([np.array([2**60 + 1]), [0.5], range(1)], dtype),
                              [[2**60 + 1], [0.5], [0]])
            self.assert_exact(bc.array(np.array(["0.5", "3"]), dtype), [0.5, 3])

    def test_complex(self):
        values = bc.array([1 + 2j, "(3e+1-0.5j)", "-j", "2e-0 + 1e+1J", 7, np.complex64(4j)])
        self.assertEqual(values.dtype, bc.ddcomplex)
        self.assertEqual(values.astype(complex).tolist(), [1 + 2j, 30 - 0.5j, -1j, 2 + 10j, 7, 4j])
        for value in 1j, [1j], np.array([1j]), "1j", values:
            self.assertRaisesRegex(TypeError, "complex", bc.array, value, bc.ddouble)

    def test_complex_types_convert_part_by_part(self):
        for source, target in itertools.product(COMPLEX, repeat=2):
            a = random(source, 3)
            for part in "real", "imag":
                self.assert_same(getattr(a.astype(target), part),
                                 getattr(a, part).astype(target[part]))
        huge = bc.array(["1e4000-1e-4000j"], bc.qcomplex)
        self.assert_same(huge.imag, bc.array(["-1e-4000"], bc.binary128))
        self.assert_same(abs(np.sign(huge)), bc.ones(1, bc.binary128))

    def test_what_is_not_numbers(self):
        self.assertRaisesRegex(ValueError, "'1,5' is not a number", bc.array, ["1,5"])
        self.assertRaisesRegex(TypeError, "None", bc.array, [1, None])
        self.assertRaisesRegex(ValueError, "ragged", bc.array, [[1, 2], [3]])
        self.assertRaisesRegex(TypeError, "datetime", bc.array, np.zeros(1, "M8[s]"))
        self.assertRaisesRegex(TypeError, "dtype must be one of", bc.zeros, 3, float)

    def test_shapes(self):
        for dtype in TYPES:
            self.assert_exact(bc.zeros((2, 1), dtype), [[0], [0]])
            self.assert_exact(bc.ones(2, dtype), [1, 1])
            self.assert_exact(bc.full((1, 2), "2.5", dtype), [[2.5, 2.5]])
            self.assert_exact(bc.eye(2, 3, 1, dtype), [[0, 1, 0], [0, 0, 1]])
            self.assertEqual(bc.array([[], []], dtype).shape, (2, 0))
            a = random(dtype, 2, 3)
            self.assert_same(bc.array([a[0], list(a[1])]), a)
            self.assertFalse(np.shares_memory(bc.array(a), a))
            self.assertTrue(np.shares_memory(bc.asarray(np.asarray(a)), a))

    def test_nothing_is_rounded_on_the_way_to_float64(self):
        for values in ([2**53 + 1, 0.5], [2**63 + 1, 1], [np.int64(2**53 + 1), 0.5], [10**400, 1],
                       [np.array(2**63 + 1, np.uint64), -1]):
            self.assertRaisesRegex(ValueError, "beyond", bc.from_float64, values)
            self.assertRaisesRegex(ValueError, "beyond", bc.matmul, values, [1, 0])
        self.assert_exact(bc.from_float64([2**60, 0.5]), [2**60, 0.5])
        self.assert_exact([2**53 + 1, 0.5] @ bc.array([1, 0]), 2**53 + 1)

    def test_masks_are_refused(self):
        a, masked = bc.eye(2), np.ma.array(np.eye(2), mask=np.eye(2))
        records = np.ma.array(np.asarray(a))
        for call in (lambda: bc.array(masked), lambda: bc.array([1, np.ma.masked]),
                     lambda: bc.from_float64(list(masked)), lambda: bc.from_pairs(masked),
                     lambda: bc.from_strings(np.ma.array(["1"])), lambda: bc.matmul(a, masked),
                     lambda: bc.matmul(a, a, out=records), lambda: bc.to_float64(records),
                     lambda: bc.to_pairs(records), lambda: bc.to_strings(records),
                     lambda: a + masked, lambda: a.__setitem__(..., masked),
                     lambda: np.concatenate([a, masked]), lambda: bc.linalg.inv(masked)):
            self.assertRaisesRegex(TypeError, "mask", call)

    def test_the_other_byte_order(self):
        a = random(bc.ddouble, 2, 2)
        pairs = bc.to_pairs(a).astype(">f8")
        for swapped in bc.from_pairs(pairs), np.asarray(a).astype(bc.ddouble.newbyteorder()):
            self.assert_same(bc.matmul(swapped, a), a @ a)
            self.assert_same(bc.asarray(swapped) + 1, a + 1)
            self.assertEqual(bc.to_strings(swapped).tolist(), bc.to_strings(a).tolist())
            self.assertEqual(bc.to_pairs(swapped).tolist(), pairs.tolist())
        self.assert_same(bc.from_pairs(pairs)[1, 0], a[1, 0])
        bc.matmul(a, a, out=bc.from_pairs(pairs))
        self.assertEqual(pairs.tolist(), bc.to_pairs(a @ a).tolist())


class Assignment(Case):
    def test_every_way_stores_the_number(self):
        for dtype in TYPES:
            for statement in ("a[0, 0] = 5.0", "a[:1, :1] = 5", "a[[0], [0]] = ['5']",
                              "a[first] = Decimal(5)", "a[0] = [5, 0]", "a.flat[0] = 5",
                              "a[0][0] += 5", "a[0, :1].fill(5)", "a.put(0, 5)", "a.real[0, 0] = 5",
                              "np.putmask(a, first, 5)", "np.place(a, first, [5])",
                              "np.copyto(a, 5, where=first)", "np.fill_diagonal(a[:1], 5)",
                              "a[0] = np.array([5.0, 0])", "a[0, :1].flat = 5",
                              "np.put_along_axis(a[:1], np.array([[0]]), 5, 1)"):
                with self.subTest(statement, dtype=dtype):
                    a = bc.zeros((2, 2), dtype)
                    exec(statement, globals(), {"a": a, "first": np.arange(4).reshape(2, 2) == 0})
                    self.assert_exact(a, [[5, 0], [0, 0]])

    def test_results_of_the_first_functions_do_too(self):
        for a in (bc.from_float64([0.0]), bc.from_strings(["0"]), bc.matmul([[0]], [0]),
                  bc.from_pairs(np.zeros((1, 2)))):
            a[0] = 5.0
            self.assertEqual(a.tolist(), [(5, 0)])

    def test_what_numpy_filled_gets_a_warning(self):
        for dtype in FIXED:
            for use in (lambda x: bc.matmul(x, [1]), bc.array, bc.linalg.inv, bc.to_strings,
                        lambda x: bc.eye(1) + x):
                self.assert_warns("filled this array", use, np.full((1, 1), 0.5, dtype))
            bc.array(np.asarray(bc.array([0, -0.0, 1, np.inf, np.nan], dtype)))  # and no other does
        self.assert_warns("filled this array", bc.matmul, np.eye(2, dtype=bc.ddouble), [1, 1])

    def test_a_tuple_is_a_pair_where_it_can_be(self):
        a = bc.zeros((3, 2))
        a[0, 0], a[1, 0], a[:, 1] = (1, 2.0**-60), (2, 2), (7, 8, 9)
        self.assert_exact(a, [[1 + Fraction(1, 2**60), 7], [4, 8], [0, 9]])
        a[:] = [(1, 2), (3, 4), (5, 6)]
        self.assert_exact(a, [[1, 2], [3, 4], [5, 6]])
        self.assert_warns("one ddouble", a.__setitem__, 0, (1, 0))
        self.assert_exact(a[0], [1, 1])

    def test_elements_are_copies_whose_fields_reach_the_array(self):
        a = bc.array([1, 2])
        a[0], a[1] = a[1], a[0]
        a[0]["lo"] = 2.0**-60
        hi, lo = a[0]
        self.assertEqual((hi, lo, a[1]["hi"], a[1].item()), (2, 2.0**-60, 1, (1, 0)))
        self.assertIs(type(a["hi"]), np.ndarray)
        self.assertIs(type(a.view(np.float64)), np.ndarray)


class Output(Case):
    def test_text(self):
        a = bc.array([["0.1", -2], ["1e100", "nan"]])
        self.assertEqual(str(a), "[[   0.1   -2.0]\n [1e+100    nan]]")
        self.assertEqual(repr(a[0]), "bc.array([ '0.1', '-2.0'], dtype=bc.ddouble)")
        self.assertEqual(str(bc.Scalar(1) / 3), "0." + "3" * 32)
        self.assertEqual(f"{bc.Scalar(2, bc.fp64x4) / 3:.60f}", "0." + "6" * 59 + "7")
        self.assertEqual(str(bc.Scalar("1e-4-1200j")), "0.0001-1200.0j")
        self.assertIn("...", repr(bc.zeros(10**6)))

    def test_repr_has_every_digit(self):
        for dtype in TYPES:
            a = random(dtype, 2, 3) * [1e-7, 1, 1e20]
            for each in a, a.T[::-1], a[0, 0], a[0, 0, ...], a[:0], a * 0:
                self.assert_same(eval(repr(each)), each)
            self.assert_same(bc.from_strings(bc.to_strings(a, exact=True), dtype), a)

    def test_storage(self):
        for dtype in TYPES:
            a = random(dtype, 2, 3).T
            for each in a, a[1, 1]:
                self.assert_same(pickle.loads(pickle.dumps(each)), each)
                self.assert_same(copy.deepcopy(each), each)
            file = io.BytesIO()
            np.save(file, a)
            file.seek(0)
            loaded = np.load(file)
            self.assert_same(bc.asarray(loaded), a)
            self.assert_same(a - loaded, a - a)
            for use in lambda: loaded + loaded, lambda: loaded @ loaded.T, loaded.sum:
                self.assertRaises(TypeError, use)
            self.assertRaises((TypeError, ValueError), np.asarray, a, float)

    def test_python_numbers(self):
        for dtype in REALS:
            x = bc.Scalar(-2**100 - Fraction(3, 4), dtype)
            self.assertEqual((float(x), complex(x), bool(x), bool(x - x)),
                             (-2.0**100, -2.0**100, True, False))
            self.assertEqual([each(x) + 2**100 for each in (int, round, math.floor, math.ceil)],
                             [0, -1, -1, 0])
            self.assertEqual(Fraction(*x.as_integer_ratio()), exact(x))
            self.assertEqual({bc.Scalar(2.5, dtype): 1}[2.5], 1)
            self.assert_same(round(bc.Scalar("0.126", dtype), 2), bc.Scalar("0.13", dtype))
        self.assertRaises(TypeError, float, bc.Scalar(1j))
        self.assertRaises(TypeError, float, bc.zeros(2))
        self.assertRaises(ValueError, bool, bc.zeros(2))

    def test_a_scalar_hashes_as_the_equal_number_of_python(self):
        for dtype, z in itertools.product(COMPLEX, (2 + 3j, -1, -1j, 0.1 - 0.3j, -1000004 + 1j,
                                                    complex(1e300, -math.inf))):
            self.assertEqual(hash(bc.Scalar(z, dtype)), hash(z), z)
            self.assertIn(bc.Scalar(z, dtype), {z})

    def test_astype_rounds_once(self):
        for dtype in REALS:
            a = random(dtype, 5)
            for other in REALS:
                self.assert_exact(a.astype(other), [nearest(each, other) for each in exact(a)])
            self.assertEqual(a.astype(float).tolist(), [float(each) for each in exact(a)])
            past_a_tie = bc.array([1 + Fraction(1, 2**24) + Fraction(1, 2**80)], dtype)
            self.assertEqual(past_a_tie.astype(np.float32).tolist(), [1 + 2.0**-23])
            large = bc.array([2**62 + 1], dtype)
            self.assertEqual((large - 0.25).astype(int).tolist(), [2**62])
            self.assertEqual(int(large.astype(np.longdouble)[0]), 2**62 + 1)
            self.assert_same(bc.array(a.astype(str), dtype), a)
            self.assertEqual(a.astype(object).tolist(), a.tolist())
            self.assertIs(a.astype(dtype, copy=False), a)
