"""The holes of a part: their marks in the views, and their table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hoistcad.drawings.contours import SAME
from hoistcad.drawings.general.aspects import Aspect
from hoistcad.drawings.general.callouts import Callouts
from hoistcad.drawings.general.features import Round, SolidFeatures
from hoistcad.drawings.sheet import SMALL, Point, SheetView, polar
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.marks import TextMark

LETTERS = "BCDEFGHJKLMNPRSTUVW"  # A is the section's
WIDTHS = (18, 18, 18, 120)

Hole = list[Round]  # its steps, along their axis


@dataclass(frozen=True, eq=False)
class Pattern:
    """A set of equal holes. It has no `aspect` if no view looks along them."""

    letter: str
    size: str
    aspect: Aspect | None
    holes: list[Hole]

    @property
    def centres(self) -> list[Point]:
        return [self.aspect.at(hole[0].foot) for hole in self.holes] if self.aspect else []

    @property
    def circle(self) -> tuple[float, float] | None:
        """The diameter and first angle, if three or more are evenly spaced round the origin."""
        if len(centres := self.centres) < 3:
            return None
        radius = math.hypot(*centres[0])
        first = min(round(azimuth((0, 0), centre), 6) % 360 for centre in centres)
        even = (polar((0, 0), radius, first + 360 * i / len(centres)) for i in range(len(centres)))
        return (
            (2 * radius, first) if all(any(math.dist(p, c) < SAME for c in centres) for p in even) else None
        )


def patterns(
    features: SolidFeatures, callouts: Callouts, aspects: Sequence[Aspect], rounds: Sequence[Round]
) -> list[Pattern]:
    groups: dict[tuple[str, Aspect | None], list[Hole]] = {}
    for hole in _holes(rounds):
        aspect = next((a for a in aspects if not a.cut and hole[0].along(a.frame.near)), None)
        towards = bool(hole[0].axis @ aspect.frame.near > 0) if aspect else features.is_open(hole[0], True)
        size = "; ".join(_steps(features, callouts, hole, towards))
        if not aspect and towards != features.is_open(hole[0], False):
            ends = [np.hypot(*aspects[0].at(hole[0].point(end))) for end in (hole[0].low, hole[0].high)]
            say = callouts.language.say
            outside = towards == (ends[1] > ends[0])
            size += ", " + (say("from the outside") if outside else say("from the inside"))
        groups.setdefault((size, aspect), []).append(hole)
    return [
        Pattern(LETTERS[i % len(LETTERS)] * (1 + i // len(LETTERS)), size, aspect, holes)
        for i, ((size, aspect), holes) in enumerate(groups.items())
    ]


def rows(found: Sequence[Pattern], callouts: Callouts, front: Aspect) -> list[list[str]]:
    say, table = callouts.language.say, []
    origin, near = front.frame.origin, front.frame.near

    def number(value: float) -> str:
        return callouts.language.number(round(value, 2) + 0.0, ".10g").replace("-", "−")

    for pattern in found:
        several = f"{len(pattern.holes)}× {pattern.size}"
        if not pattern.aspect:
            for face, *_ in pattern.holes:
                middle = face.point((face.low + face.high) / 2)
                place = say("slanted, placed as in the STEP file")
                height = float((middle - origin) @ near)
                if abs(face.axis @ near) < SAME and face.through(origin + height * near):
                    place = say(
                        "radial, at {angle}° from X, {height} from the left end in A–A",
                        angle=number(azimuth((0, 0), front.at(middle)) % 360),
                        height=number(height),
                    )
                table.append([pattern.letter, "", "", f"{pattern.size}; {place}"])
        elif circle := pattern.circle:
            diameter, angle = map(number, circle)
            spacing = say(
                "evenly on Ø{diameter}, the first at {angle}° from X", diameter=diameter, angle=angle
            )
            table.append([pattern.letter, "", "", f"{several}; {spacing}"])
        else:
            table += [[name, number(x), number(y), pattern.size] for name, (x, y) in _named(pattern)]
    return [[say("Hole"), "X", "Y", say("Size of hole")], *table] if table else []


def draw(pattern: Pattern, view: SheetView, callouts: Callouts) -> None:
    assert pattern.aspect
    if circle := pattern.circle:
        view.circle((0, 0), circle[0] / 2, "centre")
    for hole, centre in zip(pattern.holes, pattern.centres, strict=True):
        view.centre_cross(centre, max(step.diameter for step in hole) / 2)
        for step in hole:
            if not pattern.aspect.on_circle(centre, step.diameter / 2):
                view.circle(centre, step.diameter / 2, "hidden")
            elif tapping := callouts.tapping(step):
                view.arc(centre, tapping.nominal / 2, 100, 370, "thin")


def draw_cut_threads(features: SolidFeatures, callouts: Callouts, cut: Aspect, view: SheetView) -> None:
    origin, near = cut.frame.origin, cut.frame.near
    for face in features.rounds:
        ends = np.array([face.point(face.low), face.point(face.high)])
        if (tapping := callouts.tapping(face)) and np.abs((ends - origin) @ near).max() < SAME:
            aside = np.cross(face.axis, near) * tapping.nominal / 2
            view.lines(([cut.at(end + side * aside) for end in ends] for side in (1, -1)), "thin")


def label(pattern: Pattern, view: SheetView) -> None:
    rim = max(step.diameter for step in pattern.holes[0]) / 2 * view.scale
    for name, centre in _named(pattern):
        places = (
            polar(view.at(centre), rim + gap, a) for gap in (3.5, 5, 7.5, 11) for a in range(45, 405, 30)
        )
        view.sheet.add(
            *view.sheet.best([TextMark(name, (x, y - SMALL / 2), SMALL, "centre")] for x, y in places)
        )


def _named(pattern: Pattern) -> list[tuple[str, Point]]:
    centres = sorted(pattern.centres, key=lambda centre: (round(centre[0], 3), centre[1]))
    numbered = len(centres) > 1 and not pattern.circle
    return [(f"{pattern.letter}{i if numbered else ''}", centre) for i, centre in enumerate(centres, 1)]


def _holes(rounds: Sequence[Round]) -> list[Hole]:
    holes: list[Hole] = []
    for face in sorted(rounds, key=lambda face: (-face.diameter, face.low)):
        hole = next((h for h in holes if h[0].along(face.axis) and h[0].through(face.foot)), None)
        if hole:
            hole.append(face)
        else:
            holes.append([face])
    return [sorted(hole, key=lambda step: step.low) for hole in holes]


def _steps(features: SolidFeatures, callouts: Callouts, hole: Hole, towards: bool) -> Iterator[str]:
    """Describe a hole's steps, with depths from its mouth. With `towards`, its axis faces the viewer."""
    say = callouts.language.say
    for step in hole[::-1] if towards else hole:
        tapping, upper = callouts.tapping(step), features.is_open(step, True)
        lower, diameter = features.is_open(step, False), round(step.diameter, 3)
        size = f"Ø{callouts.language.number(diameter)} {callouts.fit(step)}".strip()
        thread = callouts.language.decimals(tapping.name) if tapping else ""
        if upper and lower:
            yield say("{size} through", size=thread or size)
            continue
        low, high = step.low, step.high
        for below, above in list(pairwise(hole))[:: 1 if upper else -1]:
            if upper and abs(above.low - high) < SAME:
                high = above.high
            elif lower and abs(below.high - low) < SAME:
                low = below.low
        words = [say("{size}, {depth:g} deep", size=size, depth=round(high - low, 2))]
        if tapping and tapping.engaged:
            full = round(tapping.engaged + high - low - (step.high - step.low), 1)
            words.insert(
                0, say("{thread}, full thread at least {depth:g} deep", thread=thread, depth=float(full))
            )
        elif tapping:
            words.insert(0, thread)
        if upper != lower and upper != towards:
            words.append(say("from the far side"))
        yield ", ".join(words)
