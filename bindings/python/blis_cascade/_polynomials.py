"""NumPy's functions on the coefficients of polynomials."""

import operator
from typing import Any, Optional

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from . import linalg
from ._arrays import alike, ones, zeros
from ._convert import warn
from ._formulas import without_overflow
from ._ndarray import register

_RankWarning = getattr(np, "RankWarning", None) or getattr(np, "exceptions").RankWarning


def vander(x: Any, N: Optional[int] = None, increasing: bool = False) -> Any:
    if x.ndim != 1:
        raise ValueError("vander: x must be a vector")
    result = ones((len(x), len(x) if N is None else N), x.dtype)
    result[:, 1:] = x[:, np.newaxis]
    return np.cumprod(result, 1)[:, ::1 if increasing else -1]


def polyval(p: Any, x: Any) -> Any:
    p, x = alike(p, x)

    def horner(coefficients: Any) -> Any:
        result = zeros(x.shape, x.dtype)[()]
        for coefficient in coefficients:
            result = result * x + coefficient
        return result

    return without_overflow(horner, p)


def polyfit(x: Any, y: Any, deg: int, rcond: Any = None, full: bool = False, w: Any = None,
            cov: Any = False) -> Any:
    """The default of `rcond` is that of lstsq."""
    x, y, weights = alike(x, y, 1 if w is None else w)
    weights = np.broadcast_to(weights, x.shape) if w is None else weights
    order = operator.index(deg) + 1
    if order < 1:
        raise ValueError(f"polyfit: the degree cannot be {deg}")
    if x.ndim != 1 or not x.size or y.ndim > 2 or not x.shape == y.shape[:1] == weights.shape:
        raise TypeError("polyfit: x must be a vector that is not empty, and y and w must have its "
                        f"length, but their shapes are {x.shape}, {y.shape} and {weights.shape}")
    powers: Any = vander(x, order) * weights[:, np.newaxis]
    scales = linalg.norm(powers, axis=0)
    scales[scales == 0] = 1
    powers /= scales
    rcond = linalg.default_cutoff(powers) if rcond is None else rcond
    scaled, squares, rank, s = linalg.lstsq(powers, (y.T * weights).T, rcond)
    coefficients = (scaled.T / scales).T
    if full:
        return coefficients, squares, rank, s, alike(rcond, s)[0][()]
    if rank < order:
        warn("Polyfit may be poorly conditioned", _RankWarning)
    if not cov:
        return coefficients
    if cov != "unscaled" and (len(x) <= order or rank < order):
        raise ValueError("polyfit: to scale the covariance, there must be more points than "
                         "coefficients, and they must determine those")
    inverse = linalg.pinv(powers, rcond) / scales[:, np.newaxis]
    covariance = inverse @ inverse.conj().T
    factors: Any = np.ones(1) if cov == "unscaled" else squares / (len(x) - order)
    return coefficients, covariance * factors if y.ndim == 1 else covariance[..., None] * factors


def convolve(a: Any, v: Any, mode: str = "full") -> Any:
    short, long = sorted(map(np.atleast_1d, alike(a, v)), key=len)
    if short.ndim != 1 or long.ndim != 1 or not short.size:
        raise ValueError("convolve: a and v must be vectors that are not empty")
    m = len(short)
    margins = {"full": (m - 1, m - 1), "same": (m // 2, (m - 1) // 2), "valid": (0, 0)}
    if mode not in margins:
        raise ValueError(f"convolve: mode must be 'full', 'same' or 'valid', not {mode!r}")
    windows: Any = sliding_window_view(np.pad(long, margins[mode]), m)
    if np.isfinite(short).all():
        return windows @ short[::-1]
    # The zeros of the margins are no terms, and must not meet Inf.
    inside = sliding_window_view(np.pad(np.ones(len(long), bool), margins[mode]), m)
    return np.sum(windows * short[::-1], 1, where=inside)


register(convolve, polyfit, polyval, vander)
