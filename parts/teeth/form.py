"""The transverse outline that a rack cutter leaves: involute flanks and a trochoid root.

Points are complex numbers x + iy. The tooth is centred on +x, and the flank described is the one above it.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hoist.errors import InputError
from hoist.shapes import Teeth
from parts.kernel.limits import between, not_negative, positive, whole
from parts.kernel.splines import Array, BSpline, fit

FORM_TOLERANCE = 0.001  # mm between a spline and the exact curve
_FILLET_SAMPLES = 1000
_LEAST_TEETH = 5
_LEAST_LAND = 0.01  # mm across a tooth's tip; anything less is a point
_SHORTEST_FLAT = 1e-4  # modules; a cutter with a shorter flat on its tip is fully rounded


@dataclass(frozen=True)
class ToothForm:
    """The outline of one tooth. Raises InputError for teeth that cannot be cut."""

    teeth: Teeth

    def __post_init__(self) -> None:
        t = self.teeth
        whole("gear", "the number of teeth", t.count, _LEAST_TEETH)
        positive("gear", module=t.module, width=t.width, dedendum=t.dedendum)
        not_negative("gear", thinning=t.thinning, root_radius=t.root_radius, chamfer=t.chamfer)
        between("gear", "the pressure angle in degrees", math.degrees(t.pressure_angle), 5, 40)
        between("gear", "the helix angle in degrees", math.degrees(t.helix_angle), -60, 60)
        between("gear", "the profile shift", t.shift, -3, 3)
        if self._half_flat < -_SHORTEST_FLAT * t.module:
            raise InputError(
                f"gear: a root radius of {t.root_radius:g} does not fit on a rack with a dedendum of "
                f"{t.dedendum:g}; make one of them smaller"
            )
        positive("gear", root_diameter=2 * self.root_radius)
        if np.angle(self.fillet(np.linspace(0, self._fillet_end, _FILLET_SAMPLES))).min() <= 0:
            raise InputError(f"gear: the undercut severs {t.count} teeth at a shift of {t.shift:g}; raise it")
        between("gear", "the tip diameter", 2 * self.tip_radius, 2 * self.form_radius, math.inf)
        land = 2 * self.tip_radius * float(self.half_angle(self.tip_radius))
        if land < _LEAST_LAND:
            raise InputError(
                f"gear: the teeth come to a point below the tip diameter of {2 * self.tip_radius:g} mm; "
                "lower the shift, the backlash or the tip diameter"
            )
        between(
            "gear", "the chamfer", t.chamfer, -math.inf, min(self.tip_radius - self.form_radius, t.width / 2)
        )

    @property
    def pitch_radius(self) -> float:
        return self.teeth.module * self.teeth.count / (2 * math.cos(self.teeth.helix_angle))

    @property
    def base_radius(self) -> float:
        return self.pitch_radius * math.cos(self._transverse_angle)

    @property
    def tip_radius(self) -> float:
        t = self.teeth
        return self.pitch_radius + (1 + t.shift) * t.module if t.tip_diameter is None else t.tip_diameter / 2

    @property
    def root_radius(self) -> float:
        return self.pitch_radius + (self._cutter_shift - self.teeth.dedendum) * self.teeth.module

    @cached_property
    def form_radius(self) -> float:
        """The radius at which the involute begins."""
        return max(float(abs(self.fillet(self._fillet_end))), self.base_radius)

    @property
    def twist(self) -> float:
        """The rotation of a helical tooth, in rad per mm of face width."""
        return math.tan(self.teeth.helix_angle) / self.pitch_radius

    def half_angle(self, radius: Array | float) -> Array:
        """The angle from the tooth's centre to its involute."""
        t, alpha = self.teeth, self._transverse_angle
        at_pitch = (math.pi / 2 + 2 * self._cutter_shift * math.tan(t.pressure_angle)) / t.count
        local = np.arccos(np.minimum(self.base_radius / radius, 1))
        return np.asarray(at_pitch + math.tan(alpha) - alpha - (np.tan(local) - local))

    def fillet(self, angle: Array | float) -> Array:
        """What the cutter's rounded corner leaves, `angle` along that corner from the cutter's tip."""
        t, r = self.teeth, self.pitch_radius
        corner, slant = t.root_radius * t.module, math.cos(t.helix_angle)
        along = (math.pi * t.module / 2 - max(self._half_flat, 0) - corner * np.sin(angle)) / slant
        height = self.root_radius - r + corner * (1 - np.cos(angle))
        # A point of the cutter cuts at the moment when its normal passes through the pitch point.
        aside = height * np.tan(angle) * slant
        return np.asarray((r + height + 1j * aside) * np.exp(1j * (along - aside) / r))

    def flank(self) -> BSpline:
        """The involute, with the radius as its parameter."""
        ends = [self.form_radius, self.tip_radius]
        return fit(lambda radius: radius * np.exp(1j * self.half_angle(radius)), ends, FORM_TOLERANCE)

    def root(self) -> BSpline:
        """Fillet, root circle and fillet, from this flank to the next tooth.

        The parameter is the arc length: the kernel's mesher mistakes a changing speed for a deflection, and
        answers it with a hundred times the triangles.
        """
        middle, angles = math.pi / self.teeth.count, np.linspace(0, self._fillet_end, _FILLET_SAMPLES)
        rounded = self._half_flat <= _SHORTEST_FLAT * self.teeth.module
        flat = 0.0 if rounded else self.root_radius * (middle - float(np.angle(self.fillet(0.0))))
        lengths = flat + np.concatenate([[0], np.cumsum(np.abs(np.diff(self.fillet(angles))))])

        def curve(s: Array) -> Array:
            bottom = self.root_radius * np.exp(1j * (middle - np.abs(s) / self.root_radius))
            near = np.where(np.abs(s) < flat, bottom, self.fillet(np.interp(np.abs(s), lengths, angles)))
            return np.where(s <= 0, near, near.conj() * np.exp(2j * middle))

        return fit(curve, sorted({-lengths[-1], -flat, flat, lengths[-1]}), FORM_TOLERANCE)

    @property
    def _transverse_angle(self) -> float:
        return math.atan(math.tan(self.teeth.pressure_angle) / math.cos(self.teeth.helix_angle))

    @property
    def _cutter_shift(self) -> float:
        """The cutter's shift, which is sunk deeper to thin the teeth."""
        t = self.teeth
        return t.shift - t.thinning / (2 * t.module * math.tan(t.pressure_angle))

    @property
    def _half_flat(self) -> float:
        """Half the flat on the cutter's tip, in the normal section."""
        t, alpha = self.teeth, self.teeth.pressure_angle
        corner = t.root_radius * (1 - math.sin(alpha)) / math.cos(alpha)
        return t.module * (math.pi / 4 - t.dedendum * math.tan(alpha) - corner)

    @cached_property
    def _fillet_end(self) -> float:
        """How much of the cutter's corner forms the fillet: all, or with undercut up to the involute."""
        t = self.teeth
        low, high = 0.0, math.pi / 2 - t.pressure_angle
        depth = self.pitch_radius - self.root_radius - t.root_radius * t.module * (1 - math.cos(high))
        if depth <= self.pitch_radius * math.sin(self._transverse_angle) ** 2:
            return high
        while high - low > 1e-12:
            angle = (low + high) / 2
            point = complex(self.fillet(angle))
            outside = abs(point) > self.base_radius and np.angle(point) > self.half_angle(abs(point))
            low, high = (low, angle) if outside else (angle, high)
        return high
