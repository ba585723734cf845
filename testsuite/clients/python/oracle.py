"""Exact values of elements, read from their bytes, and exact arithmetic to check results with."""

import struct
import unittest
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

import blis_cascade as bc

GENERATOR = np.random.default_rng(14)
REALS = (bc.ddouble, bc.binary128, bc.fp64x3, bc.fp64x4)
TYPES = (*REALS, bc.ddcomplex)


def unit(dtype):
    return Fraction(1, 2**(106, 113, 156, 208, 106)[TYPES.index(dtype)])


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
        return Fraction(abs(complex(self.real, self.imag)))

    def conjugate(self):
        return Gaussian(self.real, -self.imag)

    __radd__, __rmul__ = __add__, __mul__


def _value(data, dtype):
    if dtype == bc.ddcomplex:
        return Gaussian(_value(data[:16], bc.ddouble), _value(data[16:], bc.ddouble))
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


def random(dtype, *shape):
    """From -1 to 1, with all the type's bits."""
    if dtype == bc.ddcomplex:
        result = bc.zeros(shape, dtype)
        result.real, result.imag = random(bc.ddouble, *shape), random(bc.ddouble, *shape)
        return result
    values = [Fraction(int.from_bytes(GENERATOR.bytes(32), "little"), 2**255) - 1
              for _ in range(int(np.prod(shape)))]
    return bc.array(values, dtype).reshape(shape)


class Case(unittest.TestCase):
    def assert_within(self, result, right, bound):
        self.assertIsInstance(result, (bc.Array, bc.Scalar))
        self.assertEqual(np.shape(result), np.shape(right))
        self.assertTrue(np.all(abs(exact(result) - right) <= bound))

    def assert_exact(self, result, right):
        self.assert_within(result, np.array(right, object)[()], 0)
        if result.dtype != bc.ddcomplex:
            self.assertEqual(np.asarray(exact(result)).tolist(), np.array(right, object).tolist())

    def assert_same(self, result, right):
        """In class, type, shape and value."""
        self.assertEqual((type(result), result.dtype), (type(right), right.dtype))
        self.assert_exact(result, exact(right))
