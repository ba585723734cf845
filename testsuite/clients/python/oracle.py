"""Exact values of elements, read from their bytes, and exact arithmetic to check results with."""

import struct
import unittest
import warnings
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

import blis_cascade as bc

GENERATOR = np.random.default_rng(14)
FIXED_REALS = (bc.ddouble, bc.binary128, bc.fp64x3, bc.fp64x4)
FIXED = FIXED_REALS + (bc.ddcomplex, bc.qcomplex, bc.tdcomplex, bc.qdcomplex)
REALS = (*FIXED_REALS, bc.bigfloat(250))
COMPLEX = (*FIXED[4:], bc.bigcomplex(250))
TYPES = REALS + COMPLEX


def is_complex(dtype):
    return dtype.names == ("real", "imag")


def bits(dtype):
    if is_complex(dtype):
        return bits(dtype["real"])
    if dtype in FIXED_REALS:
        return (106, 113, 156, 208)[FIXED_REALS.index(dtype)]
    return int(dtype.names[2].removeprefix("limbs"))


def unit(dtype):
    return Fraction(1, 2**bits(dtype))


@dataclass(frozen=True)
class Gaussian:
    """A complex number with rational parts."""

    real: Fraction
    imag: Fraction

    def __add__(self, other):
        return Gaussian(self.real + other.real, self.imag + other.imag)

    def __mul__(self, other):
        return Gaussian(self.real * other.real - self.imag * other.imag,
                        self.real * other.imag + self.imag * other.real)

    def __sub__(self, other):
        return self + other * -1

    def __rsub__(self, other):
        return self * -1 + other

    def __truediv__(self, other):
        return self * other.conjugate() * (Fraction(1) / (other.real**2 + other.imag**2))

    def __abs__(self):
        """Within a factor 1 + 2^-50, which no bound here is sharp enough to see."""
        larger = max(abs(self.real), abs(self.imag))
        return larger and larger * Fraction(abs(complex(self.real / larger, self.imag / larger)))

    def conjugate(self):
        return Gaussian(self.real, -self.imag)

    __radd__, __rmul__ = __add__, __mul__


def _value(data, dtype):
    if is_complex(dtype):
        half, real = len(data) // 2, dtype["real"]
        return Gaussian(_value(data[:half], real), _value(data[half:], real))
    if dtype.names[0] == "kind":
        kind, exp = struct.unpack_from("qq", data)
        limbs = Fraction(int.from_bytes(data[16:], "little"), 256**len(data[16:]))
        return (0, 0, 1, -1)[kind] * limbs * Fraction(2)**exp
    if dtype != bc.binary128:
        return sum(Fraction(part) for part, in struct.iter_unpack("d", data))
    rest, fraction = divmod(int.from_bytes(data, "little"), 2**112)
    negative, exponent = divmod(rest, 2**15)
    significand = Fraction(fraction, 2**112) + (exponent > 0)
    return (-1)**negative * significand * Fraction(2)**(max(exponent, 1) - 16383)


def exact(array):
    """Finite elements, as Fractions or Gaussians."""
    array = np.asarray(array)
    values = [_value(element.tobytes(), array.dtype) for element in array.flat]
    return np.array(values, object).reshape(array.shape)[()]


def nearest(value, dtype):
    """Each part is the nearest to what is left. Python rounds a Fraction to even."""
    if dtype not in (bc.ddouble, bc.fp64x3, bc.fp64x4):
        exponent = abs(value.numerator).bit_length() - value.denominator.bit_length()
        exponent -= abs(value) < Fraction(2)**exponent
        if dtype == bc.binary128:
            exponent = max(exponent, -16382)
        ulp = Fraction(2)**(exponent + 1 - bits(dtype))
        return round(value / ulp) * ulp
    total = Fraction(0)
    for _ in dtype.names:
        total += Fraction(float(value - total))
    return total


def random(dtype, *shape):
    """From -1 to 1, with all the type's bits."""
    if is_complex(dtype):
        result = bc.zeros(shape, dtype)
        result.real, result.imag = random(dtype["real"], *shape), random(dtype["imag"], *shape)
        return result
    size = max(32, bits(dtype) // 8 + 1)
    values = [Fraction(2 * int.from_bytes(GENERATOR.bytes(size), "little"), 256**size) - 1
              for _ in range(int(np.prod(shape)))]
    return bc.array(values, dtype).reshape(shape)


class Case(unittest.TestCase):
    def assert_warns(self, pattern, function, *arguments, category=RuntimeWarning):
        """Once, and of the caller's line. unittest's own would wake mpmath's deprecated modules."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = function(*arguments)
        self.assertEqual([issubclass(each.category, category) for each in caught], [True])
        self.assertNotRegex(caught[0].filename, "/(blis_cascade|numpy)/")
        self.assertRegex(str(caught[0].message), pattern)
        return result

    def assert_within(self, result, right, bound):
        self.assertIsInstance(result, (bc.Array, bc.Scalar))
        self.assertEqual(np.shape(result), np.shape(right))
        self.assertTrue(np.all(abs(exact(result) - right) <= bound))

    def assert_exact(self, result, right):
        self.assert_within(result, np.array(right, object)[()], 0)
        if not is_complex(result.dtype):
            self.assertEqual(np.asarray(exact(result)).tolist(), np.array(right, object).tolist())

    def assert_same(self, result, right):
        """In class, type, shape and value."""
        self.assertEqual((type(result), result.dtype), (type(right), right.dtype))
        self.assert_exact(result, exact(right))
