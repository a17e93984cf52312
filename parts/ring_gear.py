"""Ring gears with internal spur teeth, extruded from one outline.

Points are complex numbers x + iy. A gap of a ring gear has the shape of an external tooth.
"""

import cmath
import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Pnt

from hoist.errors import InputError
from hoist.shapes.rack import DEDENDUM, LEAST_DEDENDUM, LEAST_ROOT_RADIUS, RING_ROOT_RADIUS, lowered
from parts.kernel import brep
from parts.kernel.limits import between, not_negative, positive, whole
from parts.kernel.splines import Array, fit
from parts.teeth.form import FORM_TOLERANCE

ADDENDUM = 0.8  # modules; a whole one would reach into the root fillets of most planets
_ABOVE_BASE = 0.02  # modules by which a shortened tip stays outside the base circle
_HOLE_PER_ROOM = 0.5  # a default hole leaves half of the rim standing
_LEAST_TEETH = 20
_LEAST_LAND = 0.01  # mm across a tip, or across a root between its fillets
_PART = "ring gear"


@dataclass(frozen=True)
class _Gap:
    """The gap between two teeth, centred on +x."""

    base_radius: float
    base_angle: float  # half of its width, on the base circle
    tip_radius: float
    root_radius: float
    fillet: float

    def half_angle(self, radius: Array | float) -> Array:
        local = np.arccos(np.minimum(self.base_radius / radius, 1))
        return np.asarray(self.base_angle - (np.tan(local) - local))

    def flank(self, radius: Array | float) -> Array:
        return np.asarray(radius * np.exp(1j * self.half_angle(radius)))

    @property
    def root_angle(self) -> float:
        """The angle of the fillet's centre, which lies on a rotated copy of the involute."""
        return float(self.half_angle(self.root_radius - self.fillet)) - self.fillet / self.base_radius

    @property
    def fillets_fit(self) -> bool:
        return 2 * self.root_radius * self.root_angle >= _LEAST_LAND

    @property
    def form_radius(self) -> float:
        """The radius at which the involute touches the fillet."""
        to_centre = math.sqrt((self.root_radius - self.fillet) ** 2 - self.base_radius**2)
        return math.hypot(self.base_radius, to_centre + self.fillet)


def ring_gear(
    module: float,
    teeth: int,
    width: float,
    outside: float,
    *,
    shift: float = 0.0,
    thinning: float = 0.0,
    pressure_angle: float = 20.0,
    dedendum: float = DEDENDUM,
    root_radius: float = RING_ROOT_RADIUS,
    tip_diameter: float | None = None,
    holes: int = 0,
    hole_diameter: float | None = None,
    hole_circle: float | None = None,
) -> cq.Solid:
    """From z = 0 to `width`, with tooth 0 on +x. Lengths in mm, the angle in degrees.

    As in ISO 21771, a positive `shift` thickens the teeth and moves them towards the axis: at the plain
    centre distance, planet and ring have opposite shifts. `thinning` is taken off each tooth, as an arc on
    the reference circle. The `holes` straddle +x, by default in the middle of the rim. The default tip,
    root radius and dedendum give way where they would not fit.

    >>> round(ring_gear(module=2, teeth=60, width=10, outside=140).BoundingBox().xmax, 2)
    70.0
    """
    whole(_PART, "the number of teeth", teeth, _LEAST_TEETH)
    positive(_PART, module=module, width=width, dedendum=dedendum, root_radius=root_radius)
    not_negative(_PART, thinning=thinning)
    between(_PART, "the pressure angle in degrees", pressure_angle, 5, 40)
    between(_PART, "the profile shift", shift, -3, 3)
    alpha, pitch_radius = math.radians(pressure_angle), module * teeth / 2
    half_gap = math.pi / 2 - 2 * shift * math.tan(alpha) + thinning / module
    base, tip = pitch_radius * math.cos(alpha), pitch_radius - (ADDENDUM + shift) * module
    if tip <= base:
        tip = base + _ABOVE_BASE * module

    def gap_of(depth: float, radius: float) -> _Gap:
        return _Gap(
            base_radius=base,
            base_angle=half_gap / teeth + math.tan(alpha) - alpha,
            tip_radius=tip if tip_diameter is None else tip_diameter / 2,
            root_radius=pitch_radius + (depth - shift) * module,
            fillet=radius * module,
        )

    # The dedendum keeps the planet's tips clear, so it gives way only where not even the least radius fits.
    depths, least = lowered(dedendum, LEAST_DEDENDUM), min(root_radius, LEAST_ROOT_RADIUS)
    depth = next((depth for depth in depths if gap_of(depth, least).fillets_fit), dedendum)
    gaps = [gap_of(depth, radius) for radius in lowered(root_radius, LEAST_ROOT_RADIUS)]
    gap = next((gap for gap in gaps if gap.fillets_fit), gaps[0])
    _check(gap, teeth, outside)
    cut_outs = [_outline(gap, int(teeth)), *_holes(gap, outside, holes, hole_diameter, hole_circle)]
    return cq.Solid.extrudeLinear(_circle(outside), cut_outs, cq.Vector(0, 0, width))


def planet_phase(planet_teeth: int, ring_teeth: int, ring_angle: float, direction: float) -> float:
    """The planet's angle that centres its teeth in the ring's gaps, in rad like the arguments.

    Both angles turn tooth 0 from +x about +z. `direction` points from the ring's centre to the planet's.

    >>> round(math.degrees(planet_phase(20, 60, 0, 0)), 6)  # the planet turns a gap to the ring's tooth 0
    -9.0
    """
    return direction + (ring_teeth * (ring_angle - direction) - math.pi) / planet_teeth


def _check(gap: _Gap, teeth: int, outside: float) -> None:
    tip, base = 2 * gap.tip_radius, 2 * gap.base_radius
    if not tip > base:
        raise InputError(
            f"{_PART}: the tip diameter of {tip:g} mm is inside the base circle of {base:g} mm, where there "
            "is no involute; use more teeth or a larger tip diameter"
        )
    between(_PART, "the tip diameter", tip, base, 2 * (gap.root_radius - gap.fillet))
    if tip * (math.pi / teeth - gap.half_angle(gap.tip_radius)) < _LEAST_LAND:
        raise InputError(f"{_PART}: the teeth come to a point; lower the thinning, or raise the tip diameter")
    if not gap.fillets_fit:
        raise InputError(
            f"{_PART}: two fillets of {gap.fillet:g} mm do not fit into a root; "
            "lower the root radius, the dedendum or the pressure angle"
        )
    if not 2 * gap.root_radius < outside < math.inf:
        raise InputError(
            f"{_PART}: the outside diameter is {outside:g} mm; it must be above the root diameter of "
            f"{2 * gap.root_radius:g} mm"
        )


def _outline(gap: _Gap, teeth: int) -> cq.Wire:
    """One pitch is worked out and copied: up a flank, over the root, down the next flank, along the tip."""
    span = gap.tip_radius, gap.form_radius
    flank = fit(gap.flank, span, FORM_TOLERANCE)
    tip, foot = (complex(gap.flank(radius)) for radius in span)
    centre, root = (cmath.rect(r, gap.root_angle) for r in (gap.root_radius - gap.fillet, gap.root_radius))
    via = centre + cmath.rect(gap.fillet, cmath.phase(foot + root - 2 * centre))
    corners = [tip.conjugate(), foot.conjugate(), root.conjugate(), root, foot, tip]
    pitch = math.tau / teeth
    # Each with the corners at which its curve starts and ends; corner 6 is the next gap's first.
    sides = [
        (brep.spline_curve(flank.knots, flank.poles.conj(), 0.0), 0, 1),
        (_arc(corners[1], via.conjugate(), corners[2]), 1, 2),
        (_arc(corners[2], gap.root_radius, root), 2, 3),
        (_arc(root, via, foot), 3, 4),
        (brep.spline_curve(flank.knots, flank.poles, 0.0), 5, 4),
        (_arc(tip, cmath.rect(gap.tip_radius, pitch / 2), corners[0] * cmath.rect(1, pitch)), 5, 6),
    ]
    places = [brep.screw((i + 0.5) * pitch) for i in range(teeth)]
    points = dict(enumerate(map(_point, corners)))
    curves = {(a, b): (curve, (curve.FirstParameter(), curve.LastParameter())) for curve, a, b in sides}
    vertices, edges = brep.repeated(points, curves, places, lambda corner: corner + len(corners))
    rim = [edges[link][i] for i in range(teeth) for link in curves]
    return cq.Wire(brep.Loop(vertices[0][0], rim).wire())


def _holes(
    gap: _Gap, outside: float, count: int, diameter: float | None, circle: float | None
) -> list[cq.Wire]:
    whole(_PART, "the number of holes", count, 0)
    if not count:
        return []
    root = 2 * gap.root_radius
    circle = (root + outside) / 2 if circle is None else circle
    between(_PART, "the diameter of the hole circle", circle, root, outside)
    largest = min(circle - root, outside - circle, circle * math.sin(math.pi / max(count, 2)))
    diameter = _HOLE_PER_ROOM * largest if diameter is None else diameter
    between(_PART, "the diameter of the holes", diameter, 0, largest)
    return [_circle(diameter, cmath.rect(circle / 2, (2 * i + 1) * math.pi / count)) for i in range(count)]


def _circle(diameter: float, centre: complex = 0) -> cq.Wire:
    return cq.Wire.makeCircle(diameter / 2, (centre.real, centre.imag, 0), (0, 0, 1))


def _arc(start: complex, via: complex, end: complex) -> brep.Curve:
    return GC_MakeArcOfCircle(_point(start), _point(via), _point(end)).Value()


def _point(xy: complex) -> gp_Pnt:
    return gp_Pnt(xy.real, xy.imag, 0)
