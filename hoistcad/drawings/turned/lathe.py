"""The section of a turned part. Its axis lies level, with z to the right."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from assemblies.solids import Body
from hoist.elements.fits import Limits
from hoist.shapes.axial import CLAMPED
from hoistcad.drawings.fits import Fits, grade_of
from hoistcad.drawings.sheet import FIRST_ROW, ROW, Dimension, Point, SheetView, Side, Wording
from hoistcad.drawings.turned.features import Features
from hoistcad.drawings.turned.profile import Profile, TurnedFace
from hoistcad.drawings.views import Camera, pieces_of, section

CUT = Camera((0, 0, 0), (0, 0, 1), (0, 1, 0))
GENERAL, ROUGH_SEAT, SEAT, RUBBED = "Ra 6.3", "Ra 3.2", "Ra 1.6", "Ra 0.8"
FINEST_ROUGH_GRADE = 9
GROOVE_CLASS, GROOVE_WIDTH = "h9", (0.2, 0.0)  # for an O-ring

Span = tuple[Point, Point, Wording]


def draw_section(view: SheetView, body: Body, frame: Camera = CUT, whole: bool = True) -> None:
    """The whole body with its axis, or as much as the view's bounds hold."""
    seen = section(pieces_of(body), frame, (), 0.25 / view.scale, None if whole else view.bounds)
    for loops in seen.cuts.values():
        view.hatch(loops, spacing=2)
    view.lines(seen.lines)
    if whole:
        view.centre_line((view.bounds.left, 0), (view.bounds.right, 0))


def texture_of(limits: Limits) -> str:
    return SEAT if grade_of(limits.tolerance_class) < FINEST_ROUGH_GRADE else ROUGH_SEAT


def line_of(view: SheetView, dimension: Dimension) -> float:
    """The z of a diameter's dimension line. A symbol in line with that means the axis."""
    return (dimension.line[0] - view.at((0, 0))[0]) / view.scale


@dataclass
class Lathe:
    profile: Profile
    fits: Fits
    features: Features
    _drawn: dict[tuple[float, Limits | None], Dimension] = field(default_factory=dict, init=False)

    @cached_property
    def diameters(self) -> list[tuple[Side, float, float, Limits | None]]:
        """Side, z, diameter and fit, the smallest first. Each is led out past the fewer faces."""
        start, end = self.profile.ends
        found: dict[tuple[float, bool | None], list[float]] = defaultdict(list)
        for band in self.profile.cylinders:
            found[round(band.diameter, 3), band.inner] += band.start[0], band.end[0]
        known = {corner for band in self.profile.cylinders for corner in (band.start, band.end)}
        for z, radius in (corner for cone in self.profile.cones for corner in (cone.start, cone.end)):
            if (z, radius) not in known:
                found[round(2 * radius, 3), None].append(z)
        rows: list[tuple[Side, float, float, Limits | None]] = []
        for (diameter, inner), zs in sorted(found.items(), key=lambda item: item[0][0]):
            fit = None if inner is None else self.fits.get((diameter, inner))
            walls = [plane for plane in self.profile.planes if plane.start[1] < diameter / 2 < plane.end[1]]
            before = sum(wall.rise for wall in walls if wall.start[0] <= min(zs))
            behind = sum(wall.rise for wall in walls if wall.start[0] >= max(zs))
            left = (before, min(zs) - start) < (behind, end - max(zs))
            rows.append(("left", min(zs), diameter, fit) if left else ("right", max(zs), diameter, fit))
        return rows

    @cached_property
    def spans(self) -> dict[Side, list[Span]]:
        """Each level from the face at z = 0: those of the outside above, those of the inside below."""
        profile = self.profile
        spans: dict[Side, list[Span]] = {"above": [], "below": []}
        outer = {band.start for band in profile.bands if band.normal[1] > 0}
        outer |= {band.end for band in profile.bands if band.normal[1] > 0}
        levels: dict[float, float] = {}
        for band in (*profile.planes, *profile.cones):
            for z, radius in (band.start, band.end):
                levels[z] = max(radius, levels.get(z, 0))
        base = 0.0 if 0 in levels else profile.ends[0]
        for floor in self.grooves:
            wording: Wording = {"tolerance": GROOVE_WIDTH} if self._seals(floor) else {}
            sign = -1 if floor.inner else 1
            a, b = ((z, sign * radius) for z, radius in (floor.start, floor.end))
            spans["below" if floor.inner else "above"].append((a, b, wording))
            further = max(a[0], b[0], key=lambda z: abs(z - base))
            if further not in profile.ends and sum(plane.start[0] == further for plane in profile.planes) < 2:
                levels.pop(further, None)
        for z, radius in levels.items():
            if z != base:
                sign = 1 if (z, radius) in outer else -1
                tip = math.isclose(base - z, self.features.spigot, abs_tol=1e-3)
                wording = {"tolerance": CLAMPED} if tip else {}
                span: Span = (base, sign * levels[base]), (z, sign * radius), wording
                spans["above" if sign > 0 else "below"].append(span)
        if base not in profile.ends:
            a, b = ((z, -levels[z]) for z in profile.ends)
            spans["below"].append((a, b, {"auxiliary": True}))
        return spans

    @cached_property
    def grooves(self) -> list[TurnedFace]:
        """The cylinders that have a wall at each end."""
        walls = [band for band in self.profile.bands if band.rise]

        def walled(corner: Point, facing: int) -> bool:
            return any(corner in (wall.start, wall.end) and wall.normal[0] * facing > 0 for wall in walls)

        return [band for band in self.profile.cylinders if walled(band.start, 1) and walled(band.end, -1)]

    @property
    def intricate(self) -> bool:
        return bool(self.grooves) or len(self.diameters) > 6

    @property
    def room(self) -> tuple[float, float, float]:
        """The paper that the dimensions take on the left, on the right, and above or below."""
        left = sum(side == "left" for side, *_ in self.diameters)
        counts = left, len(self.diameters) - left, max(map(len, self.spans.values())) - 1
        return FIRST_ROW + ROW * counts[0], FIRST_ROW + ROW * counts[1], FIRST_ROW + ROW * counts[2]

    def dimension(self, view: SheetView) -> None:
        sealing = {round(floor.diameter, 3) for floor in self.grooves if self._seals(floor)}
        for side, z, diameter, fit in self.diameters:
            name = fit.tolerance_class if fit else GROOVE_CLASS if diameter in sealing else ""
            self._drawn[diameter, fit] = view.diameter(z, diameter, side, fit=name)
        for side, spans in self.spans.items():
            view.lengths(side, *spans)

    def annotate(self, view: SheetView) -> None:
        """Make the finest seat the datum, and give every other seat a tolerance against its axis."""
        seats = [(fit, self._drawn[diameter, fit]) for _, _, diameter, fit in self.diameters if fit]
        seats.sort(key=lambda seat: (grade_of(seat[0].tolerance_class), -seat[0].nominal))
        for fit, dimension in sorted(seats, key=lambda seat: -seat[0].nominal):
            x, radius = line_of(view, dimension), fit.nominal / 2
            if fit is not seats[0][0]:
                stray = round((fit.upper - fit.lower) / 1000, 3)
                view.tolerance((x, -radius), "coaxiality", stray, "B", 270, "Ø")
            elif len(seats) > 1:
                view.datum((x, -radius), "B")
        for fit, dimension in seats:
            x, z = line_of(view, dimension), dimension.points[0][0]
            on_extension = x + math.copysign(3 / view.scale, z - x), fit.nominal / 2
            view.roughness(on_extension, texture_of(fit), 270 if fit.side == "hole" else 90)
        for z, direction in zip(self.profile.ends, (180, 0), strict=True):
            if self.features.rubbed:
                view.roughness((z, 0.8 * self.profile.radius), RUBBED, direction)
        for band in self.profile.chamfers:
            angle = math.degrees(math.atan2(band.rise, band.length))
            text = f"{view.language.number(round(band.length, 2))} × {angle:.0f}°"
            view.leader(band.middle, text, math.degrees(math.atan2(band.normal[1], band.normal[0])))

    def _seals(self, floor: TurnedFace) -> bool:
        return math.isclose(floor.diameter, self.features.o_ring_groove, abs_tol=1e-3)
