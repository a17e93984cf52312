"""The small views of a shaft: cross-sections, ring grooves enlarged, and faces with holes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from assemblies.bom import Position
from hoist.elements.shaft.places import GROOVE_RADIUS
from hoist.shapes import Keyway
from hoist.sizing.components.shafts.turning import GROUND
from hoist.tables.rings import RingSize
from hoistcad.drawings.fits import seat_class
from hoistcad.drawings.shafts import practice
from hoistcad.drawings.shafts.workpiece import AxialHoles, Workpiece
from hoistcad.drawings.sheet import SCALES, DrawingSheet, Point, Rect, SheetView, standard_scale
from hoistcad.drawings.views import Camera, pieces_of, section
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

SECTIONS, DETAILS = "CDEFGH", "ZYXWVU"  # A and B are datums


def ring_details(piece: Workpiece) -> dict[RingSize, str]:
    """The enlarged views of the ring grooves. Equal grooves share one view and its letter."""
    return dict(zip(dict.fromkeys(groove.ring for groove in piece.shaft.grooves), DETAILS, strict=False))


@dataclass(frozen=True)
class Inset:
    """`draw` fills a box of this `size` on a sheet; `mark` shows on the side view where it is taken."""

    size: Point
    draw: Callable[[DrawingSheet, Rect], object]
    mark: Callable[[SheetView], object] = lambda view: None


@dataclass(frozen=True)
class Details:
    unit: BuiltUnit
    position: Position
    piece: Workpiece
    scale: float

    def insets(self) -> list[Inset]:
        piece, letters, found = self.piece, iter(SECTIONS), []
        for keyway in piece.shaft.keyways:
            z = keyway.start + keyway.length / 2
            found.append(self._cross_section(z, next(letters), partial(self._keyway, keyway)))
        if piece.spline:
            found.append(self._cross_section(piece.steps[-1].middle, next(letters), self._spline))
        found += [self._groove(ring, letter) for ring, letter in ring_details(piece).items()]
        faces = ([holes for holes in piece.holes if holes.face == face] for face in ("left", "right"))
        return found + [self._face(patterns) for patterns in faces if patterns]

    def hole_class(self, size: float) -> str:
        return seat_class(self.unit, self.position, size, "hole")

    def hole_name(self, holes: AxialHoles) -> str:
        size = Language(self.unit.language).number(round(holes.diameter, 2))
        fit = self.hole_class(holes.diameter) if holes.fitted else ""
        return f"{len(holes.points)}× {'M' if holes.tap_drill else 'Ø'}{size} {fit}".strip()

    def _turned(self, across: float, out: float) -> Point:
        """`out` is towards the first keyway: it is on the right, or on top if the side view is a section."""
        return (across, out) if self.piece.hollow else (out, across)

    def _cross_section(self, z: float, letter: str, dimension: Callable[[SheetView], None]) -> Inset:
        radius = self.piece.step_at(z).diameter / 2
        scale = self.scale
        if 2 * radius * scale < 36:
            scale = SCALES[max(SCALES.index(scale) - 1, 0)]

        def draw(sheet: DrawingSheet, box: Rect) -> None:
            frame = Camera.looking("+z", "+y" if self.piece.hollow else "+x", (0, 0, z))
            bounds = Rect(0, 0, 0, 0).grown(radius)
            solid = pieces_of(self.unit.bodies[self.position.part])
            loops = section(solid, frame, resolution=radius / 4, window=bounds.grown(1)).cuts[None]
            centre = box.left + 20 + radius * scale, box.bottom + 20 + radius * scale
            view = sheet.view(bounds, centre, scale, f"{letter}–{letter}")
            view.lines(loops, closed=True)
            view.hatch(loops)
            view.centre_cross((0, 0), radius)
            dimension(view)

        def mark(view: SheetView) -> None:
            view.section_mark((z, radius), (z, -radius), letter, 0)

        return Inset((2 * radius * scale + 72, 2 * radius * scale + 52), draw, mark)

    def _keyway(self, keyway: Keyway, view: SheetView) -> None:
        key, step, at = keyway.key, self.piece.step_at(keyway.start), self._turned
        radius, half, hollow = step.diameter / 2, key.width / 2, self.piece.hollow
        floor, count = radius - key.shaft_depth, f"{keyway.count}× " if keyway.count > 1 else ""
        view.length(
            at(-half, floor), at(half, floor), "above" if hollow else "right",
            prefix=count, fit=self.hole_class(key.width),
        )  # fmt: skip
        view.length(
            at(-half, floor), at(0, radius), "right" if hollow else "below",
            tolerance=practice.keyway_depth(key),
        )  # fmt: skip
        view.diameter(0, step.diameter, "below" if hollow else "left", fit=step.section.tolerance)
        least, most = map(view.language.number, practice.floor_radii(key))
        view.leader(at(half, floor), f"R{least}…{most}", 125)

    def _spline(self, view: SheetView) -> None:
        spline = self.piece.spline
        assert spline
        minor, width = (
            seat_class(self.unit, self.position, d, "shaft") for d in (spline.minor, spline.width)
        )
        tip, half = spline.major / 2, spline.width / 2
        view.length((tip, -half), (tip, half), "right", prefix=f"{spline.count}× ", fit=width)
        view.circle_diameter((0, 0), spline.minor, -180 / spline.count * 3, fit=minor)
        view.diameter(0, spline.major, "below", fit=practice.SPLINE_TIP)
        view.roughness((tip - 0.5, half), f"Rz {GROUND:g}", 60)

    def _groove(self, ring: RingSize, letter: str) -> Inset:
        width, top, floor = ring.groove_width, ring.nominal / 2, ring.groove_diameter / 2
        scale = standard_scale((width, width), (17, 17))
        reach, low, r = 12 / scale, floor - 8 / scale, GROOVE_RADIUS * ring.thickness

        def draw(sheet: DrawingSheet, box: Rect) -> None:
            bounds = Rect(-reach, low, width + reach, top)
            view = sheet.view(
                bounds, (box.centre[0], box.bottom + 27 + bounds.height * scale / 2), scale, letter
            )
            edge = [(-reach, top), (0, top), (0, floor), (width, floor), (width, top), (width + reach, top)]
            xs = np.linspace(width + reach, -reach, 25)
            broken = [
                edge[-1],
                *((x, low + np.sin(i * 0.7) * 0.6 / scale) for i, x in enumerate(xs)),
                edge[0],
            ]
            view.line(edge)
            view.line(broken, "thin")
            view.hatch([edge + broken])
            view.length((0, top), (width, top), "above", fit=practice.GROOVE_WIDTH)
            view.length((width, floor), (width + reach, top), "right", auxiliary=True)
            fit = practice.groove_class(ring.nominal)
            view.half_diameter(width * 0.7, ring.groove_diameter, 34, fit=fit)
            view.leader((0, floor), f"R{view.language.number(round(r, 2))}", 235)

        def mark(view: SheetView) -> None:
            for groove in self.piece.shaft.grooves:
                if groove.ring == ring:
                    view.detail_circle((groove.start + width / 2, top), width / 2 + 2.5 / view.scale, letter)

        return Inset((width * scale + 66, (top - low) * scale + 57), draw, mark)

    def _face(self, patterns: list[AxialHoles]) -> Inset:
        """The view of the face that has the holes, without what lies behind it."""
        piece, left = self.piece, patterns[0].face == "left"
        rims = [step.diameter for step in (piece.steps[:2] if left else piece.steps[-1:])]
        rims += [bore.diameter for bore in (piece.bores[:2] if left else piece.bores[-1:])]
        radius, say = max(rims) / 2, Language(self.unit.language).say
        scale = standard_scale((2 * radius, 2 * radius), (150, 150), self.scale)

        def draw(sheet: DrawingSheet, box: Rect) -> None:
            name = say("Left face") if left else say("Right face")
            view = sheet.view(Rect(0, 0, 0, 0).grown(radius), (box.centre[0], box.centre[1] - 4), scale, name)
            view.centre_cross((0, 0), radius)
            for rim in rims:
                view.circle((0, 0), rim / 2)
            for circle in {round(holes.pitch_circle, 3) for holes in patterns}:
                view.circle((0, 0), circle / 2, "centre")
            places = [[(-x if left else x, y) for x, y in holes.points] for holes in patterns]
            for holes, centres in zip(patterns, places, strict=True):
                for centre in centres:
                    view.circle(centre, (holes.tap_drill or holes.diameter) / 2)
                    if holes.tap_drill:
                        view.arc(centre, holes.diameter / 2, 100, 10, "thin")
            for index, (holes, centres) in enumerate(zip(patterns, places, strict=True)):
                x, y = max(centres, key=lambda c: c[0] * (-1) ** index + c[1] * (-1) ** (index // 2))
                out = 1 + holes.diameter / holes.pitch_circle
                view.leader((x * out, y * out), self.hole_name(holes))
                if holes.fitted:
                    sheet.list_fit(holes.diameter, self.hole_class(holes.diameter))

        return Inset((2 * radius * scale + 56, 2 * radius * scale + 36), draw)
