"""What tolist() and item() give for a ddouble."""

from typing import Any, Callable

_OF_TWO = "add radd sub rsub mul rmul truediv rtruediv pow rpow eq ne lt le gt ge".split()
_OF_ONE = """__neg__ __pos__ __abs__ __bool__ __float__ __complex__ __int__ __round__ __trunc__
             __floor__ __ceil__ _mpmath_ as_integer_ratio conjugate""".split()


class Pair(tuple[float, float]):
    """The tuple (hi, lo), with the arithmetic of the number hi + lo, which gives a Scalar.

    Beside a plain tuple it is a tuple, and it is printed and hashed as one.
    """

    __slots__ = ()
    _stores_numbers = True  # as in Array and Scalar

    @staticmethod
    def adopt(scalar: Any) -> None:
        """Takes the methods of the class Scalar."""

        def forwarded(name: str) -> Callable[..., Any]:
            return lambda pair, *args, **kwargs: getattr(scalar(pair), name)(*args, **kwargs)

        def operator(name: str) -> Callable[[Any, Any], Any]:
            def method(pair: Any, other: Any) -> Any:
                if type(other) is not tuple:
                    return getattr(scalar(pair), name)(other)
                return getattr(tuple(pair), name)(other) if hasattr(tuple, name) else NotImplemented
            return method

        for name in _OF_TWO:
            setattr(Pair, f"__{name}__", operator(f"__{name}__"))
        for name in _OF_ONE:
            setattr(Pair, name, forwarded(name))
        setattr(Pair, "real", property(scalar))
        setattr(Pair, "imag", property(lambda pair: scalar(0)))
        setattr(Pair, "__array_ufunc__", scalar.__array_ufunc__)
        setattr(Pair, "__format__",
                lambda pair, spec: format(scalar(pair), spec) if spec else str(pair))
