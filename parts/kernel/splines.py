"""B-splines fitted to exact curves, with as few spans as a tolerance allows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hoist.errors import GeometryError

Array = NDArray[Any]  # real, or complex for points x + iy of a plane

_SAMPLES_PER_SPAN = 12
_MOST_ROUNDS = 30


@dataclass(frozen=True)
class BSpline:
    """A clamped, non-rational B-spline. The first axis of `poles` runs along the curve."""

    knots: Array  # each repeated by its multiplicity
    poles: Array

    @property
    def degree(self) -> int:
        return len(self.knots) - len(self.poles) - 1

    def __call__(self, t: Array | Sequence[float]) -> Array:
        return np.asarray(_basis(self.knots, self.degree, np.asarray(t, float)) @ self.poles)


def fit(
    curve: Callable[[Array], Array], breaks: Sequence[float], tolerance: float, degree: int = 3
) -> BSpline:
    """Interpolate `curve` from the first to the last of `breaks`; its curvature may jump at the others."""
    repeats = [degree + 1, *[degree - 1] * (len(breaks) - 2), degree + 1]
    return refine(curve, np.repeat(np.array(breaks, float), repeats), tolerance, degree)


def refine(curve: Callable[[Array], Array], knots: Array, tolerance: float, degree: int) -> BSpline:
    """Interpolate `curve` on these knots, and on further ones where they do not suffice."""
    for _ in range(_MOST_ROUNDS):
        sites = _greville(knots, degree)
        spline = BSpline(knots, np.linalg.solve(_basis(knots, degree, sites), curve(sites)))
        ends = np.unique(knots)
        t = np.linspace(ends[:-1], ends[1:], _SAMPLES_PER_SPAN, axis=1).ravel()
        misses = np.linalg.norm((spline(t) - curve(t)).reshape(len(t), -1), axis=1)
        errors = misses.reshape(-1, _SAMPLES_PER_SPAN).max(axis=1)
        if errors.max() <= tolerance:
            return spline
        # Halving the worst spans often cures their neighbours too.
        worst = errors > max(tolerance, errors.max() / 2)
        knots = np.sort(np.concatenate([knots, (ends[:-1] + ends[1:])[worst] / 2]))
    raise GeometryError(f"no spline follows the curve within {tolerance:g} mm")


def helix(
    rate: float, length: float, radius: float, tolerance: float, degree: int = 3
) -> tuple[BSpline, Array]:
    """exp(i·rate·t) for t from 0 to `length`, good out to `radius`, and the poles that give t itself."""
    turning = fit(lambda t: np.exp(1j * rate * t), [0, length], tolerance / radius, degree)
    return turning, _greville(turning.knots, degree)


def _greville(knots: Array, degree: int) -> Array:
    return np.asarray(np.lib.stride_tricks.sliding_window_view(knots[1:-1], degree).mean(axis=1))


def _basis(knots: Array, degree: int, t: Array) -> Array:
    """Every basis function (columns) at every t (rows), by the recursion of Cox and de Boor."""
    span = np.clip(np.searchsorted(knots, t, side="right") - 1, degree, len(knots) - degree - 2)
    values: Array = np.eye(len(knots) - 1)[span]
    for order in range(1, degree + 1):
        widths = knots[order:] - knots[:-order]
        rising = (t[:, None] - knots[:-order]) / np.where(widths > 0, widths, 1)
        values = (rising * values)[:, :-1] + ((1 - rising) * values)[:, 1:]
    return values
