"""A shaft-like part as it is turned, read from the records from which its solid is made."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from assemblies.bom import Position
from hoist.elements.gears.inspection import Flanks
from hoist.shapes import Section, Shaft
from hoist.shapes.casings import Cover
from hoist.shapes.drum_ends import Journal
from hoist.shapes.drum_gears import BUTTON, RECESS, GearUnit, SplinedSun
from hoist.shapes.worms import WormThread
from hoist.tables.bearings import Bearing
from hoist.tables.splines import Spline
from hoistcad.drawings.sheet import Point, polar
from hoistcad.drawings.sheet.geometry import azimuth
from parts.carrier import splined_sun, sun_blank
from parts.drum_end import GREASE_HOLES, grease_holes, hollow_journal
from parts.kernel import turning
from parts.shaft import profile, shaft
from parts.worm import CHAMFER, worm_shaft

MAKERS = shaft, worm_shaft, splined_sun, hollow_journal
SAME = 1e-6  # mm


@dataclass(frozen=True)
class Crown:
    """Teeth, a worm's thread or a spline, which are drawn as their tip cylinder (ISO 2203, ISO 6413)."""

    tip: float
    root: float
    pitch: float = 0.0  # a spline has none
    chamfer: Point = (0.0, 0.0)  # along the axis and along the radius


@dataclass(frozen=True)
class ShaftStep:
    """A section of the shaft, with its place along the axis."""

    section: Section
    start: float
    end: float
    crown: Crown | None = None

    @property
    def diameter(self) -> float:
        return self.crown.tip if self.crown else self.section.diameter

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def is_a(self, kind: str) -> bool:
        return self.section.role.endswith(kind)


@dataclass(frozen=True)
class AxialBore:
    diameter: float
    start: float
    end: float


@dataclass(frozen=True)
class AxialHoles:
    """Equal holes along the axis, on one pitch circle."""

    diameter: float  # of a thread, the nominal one
    points: tuple[Point, ...]
    face: Literal["left", "right"]
    depth: float = 0.0  # 0: through
    tap_drill: float = 0.0
    fitted: bool = False

    @property
    def pitch_circle(self) -> float:
        return 2 * math.hypot(*self.points[0])

    @property
    def angles(self) -> list[float]:
        """The holes' angles, clockwise from the first keyway for one who looks at their face."""
        sign = 1 if self.face == "left" else -1
        return sorted(round(sign * (azimuth((0, 0), point) - 90), 2) % 360 for point in self.points)


@dataclass(frozen=True)
class Workpiece:
    shaft: Shaft
    outline: Sequence[turning.Corner]
    steps: tuple[ShaftStep, ...]
    bores: tuple[AxialBore, ...] = ()
    holes: tuple[AxialHoles, ...] = ()
    spline: Spline | None = None
    seats_bearings: bool = False  # in its last bore
    shoulders: tuple[float, ...] = ()  # the z of the two against which a gearbox's bearings are stacked

    @property
    def diameter(self) -> float:
        return max(step.diameter for step in self.steps)

    @property
    def hollow(self) -> bool:
        return math.isclose(sum(bore.end - bore.start for bore in self.bores), self.shaft.length)

    @property
    def datums(self) -> list[ShaftStep]:
        """The seats on which the part runs."""
        return [step for step in self.steps if step.is_a("bearing seat")]

    @property
    def datum_axis(self) -> str:
        return "-".join("AB"[: len(self.datums)])

    def step_at(self, z: float) -> ShaftStep:
        return next(step for step in self.steps if z < step.end)


def workpiece(position: Position) -> Workpiece:
    maker, records = position.part.maker, position.part.records
    if maker is splined_sun:
        return _sun(*records)
    if maker is hollow_journal:
        return _journal(*records)
    if maker is worm_shaft:
        return _worm(*records)
    return Workpiece(records[0], profile(records[0]), _steps(records[0], {}))


def _steps(outside: Shaft, crowns: dict[str, Crown]) -> tuple[ShaftStep, ...]:
    steps = []
    for section, (start, end) in zip(outside.sections, pairwise(outside.edges), strict=True):
        crown = crowns.get(section.role)
        if section.teeth and not crown:
            flanks, edge = Flanks(section.teeth), section.teeth.chamfer
            crown = Crown(flanks.tip_diameter, flanks.root_diameter, flanks.diameter, (edge, edge))
        steps.append(ShaftStep(section, start, end, crown))
    return tuple(steps)


def _worm(outside: Shaft, thread: WormThread, role: str) -> Workpiece:
    depth = (thread.tip_diameter - thread.root_diameter) / 2
    crown = Crown(thread.tip_diameter, thread.root_diameter, thread.diameter, (CHAMFER * depth, depth))
    return Workpiece(outside, profile(outside, {role: thread.module}), _steps(outside, {role: crown}))


def _sun(sun: SplinedSun) -> Workpiece:
    length, spline = sun.shaft.length, sun.spline
    steps = _steps(sun.shaft, {sun.shaft.sections[-1].role: Crown(spline.major, spline.minor)})
    bores = AxialBore(sun.button, 0, BUTTON[0]), AxialBore(sun.button, length - BUTTON[0], length)
    return Workpiece(sun.shaft, profile(sun_blank(sun)), steps, bores, spline=spline)


def _journal(journal: Journal, unit: GearUnit, inner: Bearing, depths: Point, cover: Cover) -> Workpiece:
    washer, joint, screws, pins = unit.washers[0], unit.rings[0].joints[1], cover.screws, cover.pins
    assert pins
    sizes = washer.outside, washer.bore, inner.housing_shoulder, journal.bore
    spans = pairwise((0, RECESS, *depths, journal.shaft.length))
    bores = tuple(AxialBore(size, *span) for size, span in zip(sizes, spans, strict=True))
    thread = screws.thread
    holes = [
        AxialHoles(joint.screws.thread.clearance, _plan(joint.screws.seats), "left"),
        AxialHoles(joint.dowels.diameter, _plan(joint.dowels.points), "left", fitted=True),
        AxialHoles(thread.nominal, _plan(screws.seats), "right", screws.tapped_depth, thread.tap_drill),
        AxialHoles(pins.diameter, _plan(pins.points), "right", pins.length / 2 + 1, fitted=True),
    ]
    if grease := grease_holes(journal, unit):
        points = (polar((0, 0), grease[1], 360 * (i + 0.5) / GREASE_HOLES) for i in range(GREASE_HOLES))
        holes.insert(2, AxialHoles(grease[0], tuple(points), "left"))
    return Workpiece(
        journal.shaft,
        profile(journal.shaft),
        _steps(journal.shaft, {}),
        bores,
        tuple(holes),
        seats_bearings=True,
    )


def _plan(points: Iterable[Sequence[float]]) -> tuple[Point, ...]:
    return tuple((point[0], point[1]) for point in points)
