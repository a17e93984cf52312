"""The tooth space that a worm's hob cuts into its wheel.

In each plane across the wheel's axis the hob's section is a rack, which rolls on the wheel's pitch circle.
The space is all that this rack sweeps, so fillet and undercut come out as they are cut.
"""

import math

import numpy as np

from hoist.shapes.worms import WormPair
from parts.kernel.splines import Array, BSpline

_STEPS = 301  # positions of the rack; the envelope is flat at its extreme, so these give about 1 µm
_SPANS = 4, 6  # of the smoothed flank, across the width and up the tooth
_SAMPLES = 25, 31
_FIRST_RISE = 0.2  # of the mean slope of the radius over w, so that the knots crowd into the fillet


class HobbedFlank:
    """The anticlockwise side of the space on +x, over z and over w from 0 at the root to 1 at the outside.

    The other side is this one, turned half round the x axis.
    """

    def __init__(self, pair: WormPair) -> None:
        self.pair, self.centre = pair, pair.centre_distance
        self.hob_radius = self.centre - pair.root_diameter / 2
        self.throat_radius = self.centre - pair.tip_diameter / 2
        self.outside = pair.outside_diameter / 2
        half = pair.width / 2
        self._across, self._up = _basis(-half, half, _SPANS[0]), _basis(0, 1, _SPANS[1])
        z, w = np.linspace(-half, half, _SAMPLES[0]), np.linspace(0, 1, _SAMPLES[1])
        swept = swept_angle(pair, self.radius(z[:, None], w), z[:, None])
        self._poles = np.linalg.pinv(self._across(z)) @ swept @ np.linalg.pinv(self._up(w)).T

    @property
    def horn(self) -> float:
        """The z at which the throat meets the outside cylinder."""
        return math.sqrt(self.throat_radius**2 - (self.centre - self.outside) ** 2)

    @property
    def knots(self) -> tuple[Array, Array]:
        return self._across.knots, self._up.knots

    def root(self, z: Array) -> Array:
        return np.asarray(self.centre - np.sqrt(self.hob_radius**2 - z**2))

    def radius(self, z: Array, w: Array) -> Array:
        root = self.root(z)
        return np.asarray(root + (self.outside - root) * w * (_FIRST_RISE + (1 - _FIRST_RISE) * w))

    def throat(self, z: Array) -> Array:
        """The w at which the throat cuts the flank off."""
        root, k = self.root(z), _FIRST_RISE
        share = (self.centre - np.sqrt(self.throat_radius**2 - z**2) - root) / (self.outside - root)
        return np.asarray((np.sqrt(k**2 + 4 * (1 - k) * share) - k) / (2 - 2 * k))

    def angle(self, z: Array, w: Array) -> Array:
        z, w = np.broadcast_arrays(z, w)
        angles = ((self._across(z.ravel()) @ self._poles) * self._up(w.ravel())).sum(axis=1)
        return np.asarray(angles.reshape(z.shape))

    def point(self, z: Array, w: Array) -> Array:
        """A point of the flank, as x + iy."""
        return np.asarray(self.radius(z, w) * np.exp(1j * self.angle(z, w)))


def swept_angle(pair: WormPair, radius: Array, z: Array) -> Array:
    """How far anticlockwise the hob reaches, at a radius and a height of the wheel.

    The hob is the worm without its thinning, and with tips that reach the wheel's root. It lies along y.
    """
    thread, a = pair.thread, pair.centre_distance
    radius, z = radius[..., None], z[..., None]
    root = a - np.sqrt((a - pair.root_diameter / 2) ** 2 - z**2)
    bearing = np.arccos(np.minimum(root / radius, 1)) * np.linspace(-1, 1, _STEPS)
    depth = a - radius * np.cos(bearing)
    half = math.pi * thread.module / 4 - (np.hypot(depth, z) - thread.diameter / 2) * math.tan(
        thread.axial_pressure_angle
    )
    flank = half + thread.advance * np.arctan2(z, depth)
    rolled = (radius * np.sin(bearing) - flank) / (pair.pitch_diameter / 2)
    return np.asarray((bearing - rolled).max(axis=-1))


def _basis(start: float, end: float, spans: int) -> BSpline:
    """A cubic spline whose value is the row of all its basis functions."""
    knots = np.concatenate([[start] * 3, np.linspace(start, end, spans + 1), [end] * 3])
    return BSpline(knots, np.eye(spans + 3))
