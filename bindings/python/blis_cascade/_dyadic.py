"""Binary numbers whose exponents may be far too large for a Fraction, or for a Decimal."""

import decimal
import sys
from decimal import Decimal
from fractions import Fraction

_NEGLIGIBLE = 2**17  # bits, which is twice what any type has
_LONGEST_INTEGER = 2**32  # bits
_MOST_DIGITS = 2**15  # enough for the whole expansion of any binary128


class Dyadic:
    """significand * 2^exponent. The significand is odd, or else both are zero."""

    def __init__(self, significand: int, exponent: int = 0) -> None:
        zeros = (significand & -significand).bit_length() - 1
        self.significand = significand >> max(zeros, 0)
        self.exponent = exponent + zeros if significand else 0

    @staticmethod
    def of(finite: float) -> "Dyadic":
        numerator, denominator = finite.as_integer_ratio()
        return Dyadic(numerator, 1 - denominator.bit_length())

    @property
    def top(self) -> int:
        """The size is below 2^top, and at least half of that."""
        return self.exponent + self.significand.bit_length()

    def __bool__(self) -> bool:
        return self.significand != 0

    def __neg__(self) -> "Dyadic":
        return Dyadic(-self.significand, self.exponent)

    def __mul__(self, other: "Dyadic") -> "Dyadic":
        return Dyadic(self.significand * other.significand, self.exponent + other.exponent)

    def __add__(self, other: "Dyadic") -> "Dyadic":
        """Exact, but that a term far below the last bit of the other is dropped."""
        if not (self and other):
            return self or other
        low, high = (self, other) if self.exponent < other.exponent else (other, self)
        if high.exponent - low.top > _NEGLIGIBLE:
            return high
        return Dyadic((high.significand << high.exponent - low.exponent) + low.significand,
                      low.exponent)

    def __hash__(self) -> int:
        """That of every equal number of Python."""
        size = abs(self.significand) * pow(2, self.exponent, sys.hash_info.modulus)
        return hash(-size if self.significand < 0 else size)

    def hex(self) -> str:
        return f"{self.significand:#x}p{self.exponent}"

    def fraction(self) -> Fraction:
        if abs(self.exponent) > _LONGEST_INTEGER:
            raise OverflowError(f"a number near 2**{self.top} is beyond Python's integers and "
                                "fractions: use bc.to_mpmath")
        return Fraction(self.significand << max(self.exponent, 0), 1 << max(-self.exponent, 0))

    def to_digits(self, digits: int, tens: int = 0) -> Decimal:
        """Over 10^tens, within a few units of the last digit; exact if the digits hold it."""
        cut = max(self.significand.bit_length() - 4 * digits, 0)
        exponent, two = self.exponent + cut, Decimal(2)
        with decimal.localcontext(context(digits)):
            # Decimal's range holds the root of every power of two that a bigfloat has.
            return ((self.significand >> cut) * (two**(exponent // 2)).scaleb(-tens) *
                    two**(exponent - exponent // 2))

    def expansion(self, tens: int = 0) -> Decimal:
        """to_digits with every digit, unless that takes more than about _MOST_DIGITS."""
        return self.to_digits(
            self.significand.bit_length() + 1 + min(abs(self.exponent), _MOST_DIGITS), tens)


def context(digits: int) -> decimal.Context:
    """Arithmetic that has Decimal's whole range, and never traps."""
    return decimal.Context(digits, decimal.ROUND_HALF_EVEN, decimal.MIN_EMIN, decimal.MAX_EMAX,
                           traps=[])


def ample_digits(bits: int) -> int:
    """So many that their errors are far below those of a type."""
    return max(bits * 302 // 1000 + 30, 100)
