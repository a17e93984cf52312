"""Which sizes of a solid are dimensioned, and in which view."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from hoistcad.drawings.contours import SAME
from hoistcad.drawings.general.aspects import Aspect
from hoistcad.drawings.general.callouts import Callouts
from hoistcad.drawings.general.features import Round, SolidFeatures
from hoistcad.drawings.sheet import Point, Side, Wording

NARROW = 2.5  # mm; so small a step, or a ring's groove, is given by itself and not from the part's end
LEVELS = 10  # along each axis; the largest faces are taken
RADII = 6


@dataclass
class Measures:
    lengths: dict[Side, list[tuple[Point, Point, Wording]]] = field(default_factory=dict)
    radii: list[tuple[Point, float, float]] = field(default_factory=list)  # centre, radius, angle
    bosses: list[tuple[Point, float, Wording]] = field(default_factory=list)  # seen as circles
    axes: list[tuple[Point, Point]] = field(default_factory=list)

    def add(self, side: Side, a: Point, b: Point, wording: Wording | None = None) -> None:
        self.lengths.setdefault(side, []).append((a, b, wording or Wording()))

    def rows(self, side: Side) -> int:
        return len(self.lengths.get(side, ()))


class Measuring:
    """Dimensions a solid in its views. `holes` are the bores that are left for the table."""

    def __init__(self, features: SolidFeatures, callouts: Callouts, aspects: Sequence[Aspect]):
        self.features, self.callouts, self.aspects = features, callouts, aspects
        self.of = {aspect: Measures() for aspect in aspects}
        self.holes: list[Round] = []
        self._spans: set[tuple[int, float, float]] = set()  # axis and ends of the diameters given
        self._diameters()
        self._radii()
        for axis in range(3):
            self._levels(axis)

    def _diameters(self) -> None:
        front, cut, *others = self.aspects
        centre, done = self.features.centre, set()
        for face in (face for face in self.features.rounds if face.closed):
            central = centre is not None and face.along(front.frame.near) and face.through(centre.foot)
            aspect = cut if central else next((a for a in (*others, front) if _lies_in(face, a)), None)
            if face.hollow and not central:
                self.holes.append(face)
                continue
            if not central and face.along(front.frame.near):
                aspect = front if front.on_circle(front.at(face.foot), face.diameter / 2) else None
            elif aspect and not central:
                self._side_axis(face, aspect)
            if aspect and (key := (aspect, round(face.diameter, 3), face.hollow)) not in done:
                done.add(key)
                self._diameter(face, aspect)

    def _side_axis(self, face: Round, aspect: Aspect) -> None:
        """A trunnion's centre line, and how far along the main axis it lies."""
        own, (left, bottom, right, top) = self.of[aspect], aspect.bounds
        (x, y), level = aspect.at(face.foot), face.along(aspect.frame.matrix[0, :3])
        line = ((left, y), (right, y)) if level else ((x, bottom), (x, top))
        if not any(np.allclose(line, other, atol=SAME) for other in own.axes):
            own.axes.append(line)
            if level and aspect.row:
                own.add("right", aspect.foot(1, top, True), (right, y))

    def _diameter(self, face: Round, aspect: Aspect) -> None:
        wording = Wording(prefix="Ø", fit=self.callouts.fit(face))
        if face.along(aspect.frame.near):
            self.of[aspect].bosses.append((aspect.at(face.foot), face.diameter, wording))
            return
        ends = sorted(aspect.at(face.point(end)) for end in (face.low, face.high))
        along = int(abs(ends[0][0] - ends[1][0]) < SAME)
        ends.sort(key=lambda end: end[along])
        bounds, own = aspect.bounds, self.of[aspect]
        before, after = ends[0][along] - bounds[along], bounds[along + 2] - ends[1][along]
        sides: tuple[Side, Side] = ("below", "above") if along else ("left", "right")
        later = after < before if abs(after - before) > SAME else own.rows(sides[1]) <= own.rows(sides[0])
        if tapping := self.callouts.tapping(face):
            name = self.callouts.language.decimals(tapping.name)
            wording["suffix"] = " " + self.callouts.language.say("tapped {thread}", thread=name)
        (x, y), r = ends[later], face.diameter / 2
        a, b = ((x - r, y), (x + r, y)) if along else ((x, y - r), (x, y + r))
        own.add(sides[later], a, b, wording)
        for axis in range(3):
            if not face.hollow and abs(face.axis[axis]) < SAME:
                self._spans.add((axis, round(face.foot[axis] - r, 2), round(face.foot[axis] + r, 2)))

    def _radii(self) -> None:
        done: set[float] = {
            round(d, 3) for s in self.callouts.splines_of(self.features) for d in (s.minor, s.major)
        }
        for face in sorted(self.features.rounds, key=lambda face: -face.area):
            aspect = next((a for a in self.aspects if face.along(a.frame.near)), None)
            if (
                face.closed
                or not aspect
                or round(face.diameter, 3) in done
                or len(self.of[aspect].radii) >= RADII
            ):
                continue
            centre, radius = aspect.at(face.foot), face.diameter / 2
            if angles := aspect.on_circle(centre, radius):
                done.add(round(face.diameter, 3))
                self.of[aspect].radii.append((centre, radius, _middle(angles)))

    def _levels(self, axis: int) -> None:
        features = self.features
        low, high = round(float(features.low[axis]), 4), round(float(features.high[axis]), 4)
        centre = None
        if features.centre and axis != features.main_axis:
            centre = round(float(features.centre.foot[axis]), 4)
        flat = [any(abs(end - level) < SAME for level in features.levels[axis]) for end in (low, high)]
        if (axis, round(low, 2), round(high, 2)) not in self._spans:
            # An odd size that ends on an arc follows from radii and centres, and is for information.
            follows = not all(flat) and abs(math.remainder(high - low, 0.5)) > 0.005
            self._length(axis, low, high, always=True, auxiliary=follows)
            if centre is not None and low < centre < high and abs(low + high - 2 * centre) > SAME:
                self._length(axis, low, centre, always=True, to_centre=True)
        levels = sorted(level for level in self._faces(axis) if low + SAME < level < high - SAME)
        from_top = flat == [False, True]  # a face can be measured from, and an edge cannot
        for before, level in pairwise([low, *levels]):
            twin = None if centre is None else 2 * centre - level
            if twin is None or not any(abs(twin - other) < SAME for other in levels):
                narrow = level - before <= NARROW and not (from_top and before == low)
                self._length(axis, before if narrow else high if from_top else low, level)
            elif level > twin:
                if level - before <= NARROW and before > twin + SAME:
                    self._length(axis, before, level)
                else:
                    self._length(axis, twin, level, self.callouts.fit_of(level - twin))

    def _faces(self, axis: int) -> list[float]:
        """The places of the largest flat faces, but for those that a table or a note gives."""
        areas = dict(self.features.levels[axis])
        for hole in self.holes:
            for level in areas:
                if hole.along(np.eye(3)[axis]) and min(abs(level - hole.low), abs(level - hole.high)) < SAME:
                    areas[level] -= math.pi * hole.diameter**2 / 4
        if axis != self.features.main_axis:
            flanks = [spline.width / 2 for spline in self.callouts.splines_of(self.features)]
            areas = {v: area for v, area in areas.items() if all(abs(abs(v) - f) > SAME for f in flanks)}
        return sorted((v for v in areas if areas[v] > SAME), key=lambda level: -areas[level])[:LEVELS]

    def _length(
        self,
        axis: int,
        start: float,
        end: float,
        fit: str = "",
        always: bool = False,
        to_centre: bool = False,
        auxiliary: bool = False,
    ) -> None:
        """Dimension a length in the first view that shows the face at its end."""
        for aspect in (a for a in self.aspects if abs(a.frame.near[axis]) < SAME):
            along = int(abs(aspect.frame.matrix[1, axis]) > SAME)
            ends = [aspect.at(np.eye(3)[axis] * level)[along] for level in (start, end)]
            sides: tuple[Side, Side] = (
                ("below", "right") if aspect.cut else ("below" if aspect.row else "above", "left")
            )
            if always or (aspect.shows(along, ends[1]) and aspect.reaches(along, ends[0])):
                a, b = (aspect.foot(along, level, sides[along] in ("above", "right")) for level in ends)
                wording = Wording(fit=fit, auxiliary=auxiliary)
                self.of[aspect].add(sides[along], a, (0, 0) if to_centre else b, wording)
                return


def _lies_in(face: Round, aspect: Aspect) -> bool:
    return face.along(aspect.frame.matrix[0, :3]) or face.along(aspect.frame.matrix[1, :3])


def _middle(angles: list[float]) -> float:
    """Of the angles at which an arc is seen, the one that lies most within it and off the centre lines."""
    turns = np.radians(angles)
    return angles[
        int((np.cos(turns[:, None] - turns).clip(0).sum(axis=1) * (1 + abs(np.sin(2 * turns)))).argmax())
    ]
