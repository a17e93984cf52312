"""A pot housing and its side lid."""

from collections.abc import Iterator
from dataclasses import replace

from assemblies.bom import Position
from hoist.fastenings import Point
from hoist.shapes.pots import Pot
from hoistcad.drawings.casings import bores, holes, notes, openings
from hoistcad.drawings.casings.bores import FACE, HEIGHT, Mouth
from hoistcad.drawings.casings.holes import HoleSet
from hoistcad.drawings.casings.layout import lay_out
from hoistcad.drawings.casings.sights import AUXILIARY, DIAMETER, Length, Sight, seen_from
from hoistcad.drawings.fits import seat_class
from hoistcad.drawings.shafts.practice import tolerance_width
from hoistcad.drawings.sheet import DrawingSheet, Wording
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

REARWARDS: Point = (-1.0, 0.0, 0.0)


def pot_sheets(unit: BuiltUnit, position: Position, h: Pot) -> Iterator[DrawingSheet]:
    language, lid, hatch = Language(unit.language), h.lid, h.fittings.hatch
    face, joint, sole = h.width + h.boss_length, lid.gasket, -h.centre_height
    mouths = bores.wall_mouths(h.bosses, face, h.boss_length - h.shoulder, front=True)
    dowels = _dowels(unit, position, h, joint)
    patterns = holes.lettered(
        [
            *(own for mouth in mouths for own in mouth.cover_holes()),
            holes.tapped(lid.screws),
            replace(dowels, depth=lid.dowels.points[0][0] + lid.dowels.length + 1 - joint),
            holes.clearance(h.foot_screws),
            *openings.port_holes(h.fittings),
            *openings.top_holes(h.fittings),
        ]
    )
    cut = seen_from("+z", "-x", _over_ribs(h), "A")
    grid = [[seen_from("+x", "+z"), seen_from("-y", "+z")], [cut]]
    own = holes.facing(patterns, grid)
    tables = holes.hole_tables(own, (joint, 0, 0), language)
    sheet, sights = lay_out(unit, position, grid, tables, _notes(position, h, mouths, language))
    front, end, plan = sights
    holes.draw_holes(sheet, sights, patterns)
    _bores(front, plan, mouths, unit, position, h, joint)
    low, high, _, top = _rim(h)
    plan.lengths(
        "-y",
        ((joint, low[1], 0), (lid.rim_length, low[1], 0)),
        ((joint, low[1], 0), (h.width, low[1] + lid.rim, 0)),
        ((joint, low[1], 0), (face, 0, 0), Wording(tolerance=HEIGHT)),
    )
    (x0, x1) = h.skids[0].sole.x
    (y0, y1) = sorted(y for skid in h.skids for y in skid.sole.y)[:: 2 * len(h.skids) - 1]
    xs, ys = ([seat[i] for seat in h.foot_screws.seats] for i in (0, 1))
    front.lengths(
        "-z",
        *(((0, skid.sole.y[0], sole), (0, skid.sole.y[1], sole)) for skid in h.skids),
        ((0, min(ys), sole), (0, max(ys), sole), AUXILIARY),
        ((0, y0, sole), (0, y1, sole)),
    )
    front.lengths("+z", *bores.centre_distances(h.bosses, face), (low, (0, 0, 0)), (low, high))
    front.lengths(
        "-y",
        ((0, y0, sole), (0, y0, h.skids[0].sole.z[1])),
        ((0, y0, sole), (0, 0, 0), Wording(tolerance=HEIGHT)),
        ((0, y0, sole), top),
    )
    end.lengths(
        "-z",
        ((x0, 0, sole), (joint, 0, sole)),
        ((min(xs), 0, sole), (max(xs), 0, sole), AUXILIARY),
        ((x0, 0, sole), (x1, 0, sole)),
    )
    front.mark_cut(cut)
    front.flatness((0, y1 - h.wall, sole), tolerance_width(y1 - y0, 7), "-z")
    end.roughness((x1 - h.wall, 0, sole), FACE, "-z")
    _joint_face(plan, h, joint, "-x")
    bores.mark_seat(plan, mouths[-1])
    holes.tag_holes(sights, own)
    front.compass()
    plan.compass()
    yield sheet

    along = seen_from("-x", "+z", hatch.centre[0], "B")
    grid = [[seen_from("-x", "+z"), along], [seen_from("+z", "+x"), openings.hatch_look(hatch)]]
    own = holes.facing(patterns, grid)
    tables = [*holes.hole_tables(own, (joint, 0, 0), language), openings.contour_table(h.outline, language)]
    sheet, sights = lay_out(
        unit, position, grid, tables, [_origin(language), language.say("Further notes on sheet 1.")]
    )
    rear, length, above, pad = sights
    holes.draw_holes(sheet, sights, own)
    rear.lengths("-z", (low, (0, low[1] + lid.rim, low[2])))
    openings.dimension_hatch(pad, length, hatch)
    above.mark_cut(along)
    holes.tag_holes(sights, own)
    openings.mark_contour(length, h.outline)
    rear.compass()
    above.compass()
    yield sheet


def lid_sheets(unit: BuiltUnit, position: Position, h: Pot) -> Iterator[DrawingSheet]:
    language, lid, face = Language(unit.language), h.lid, -h.boss_length
    mouths = bores.wall_mouths(h.bosses, face, h.boss_length - h.shoulder, front=False)
    covers = (own for mouth in mouths for own in mouth.cover_holes())
    own = holes.lettered([*covers, holes.clearance(lid.screws), _dowels(unit, position, h, -lid.thickness)])
    cut = seen_from("+z", "+x", _over_ribs(h), "A")
    tables = [*holes.hole_tables(own, (0, 0, 0), language), openings.contour_table(h.outline, language)]
    texts = _notes(position, h, mouths, language)
    texts.insert(1, language.say("The outline lies {rim:g} outside the inside contour.", rim=float(lid.rim)))
    sheet, sights = lay_out(unit, position, [[seen_from("-x", "+z")], [cut]], tables, texts)
    rear, plan = sights
    holes.draw_holes(sheet, sights, own)
    _bores(rear, plan, mouths, unit, position, h, 0)
    low, high, bottom, top = _rim(h)
    edge, field = low[1], low[1] + lid.rim
    across: list[Length] = [
        ((0, edge, 0), (-lid.thickness, edge, 0)),
        ((0, edge, 0), (face, 0, 0), Wording(tolerance=HEIGHT)),
    ]
    plan.lengths("-y", *across, *([] if h.welded else [((0, field, 0), (-lid.wall, field, 0))]))
    rear.lengths("+z", *bores.centre_distances(h.bosses, face), (low, (0, 0, 0)), (low, high))
    rear.lengths("-y", (bottom, (0, 0, 0)), (bottom, top))
    rear.mark_cut(cut)
    _joint_face(plan, h, 0, "+x")
    bores.mark_seat(plan, mouths[-1])
    holes.tag_holes(sights, own)
    openings.mark_contour(rear, h.outline)
    rear.compass()
    yield sheet


def _over_ribs(h: Pot) -> float:
    """The Z of a section that just misses the level ribs: a rib is never hatched along its length."""
    return h.wall / 2 + 0.01


def _dowels(unit: BuiltUnit, position: Position, h: Pot, x: float) -> HoleSet:
    dowels = h.lid.dowels
    fit = seat_class(unit, position, dowels.diameter)
    return HoleSet(tuple((x, y, z) for _, y, z in dowels.points), REARWARDS, dowels.diameter, fit=fit)


def _bores(
    outside: Sight,
    plan: Sight,
    mouths: list[Mouth],
    unit: BuiltUnit,
    position: Position,
    h: Pot,
    joint: float,
) -> None:
    for mouth in mouths:
        outside.cross(mouth.centre, mouth.bore.cover.radius)
        plan.axis(mouth.centre, (joint, mouth.centre[1], 0))
    bores.dimension_bores(plan, mouths, unit, position)
    radii = (boss.front.cover.radius for boss in h.bosses)
    plan.lengths(
        mouths[0].out, *((m.point(-r), m.point(r), DIAMETER) for m, r in zip(mouths, radii, strict=True))
    )


def _rim(h: Pot) -> tuple[Point, Point, Point, Point]:
    """The outermost points of the joint face, towards -Y, +Y, -Z and +Z."""

    def outermost(dy: int, dz: int) -> Point:
        y, z, radius = max(h.outline, key=lambda c: c[0] * dy + c[1] * dz + c[2])
        return 0, y + dy * (radius + h.lid.rim), z + dz * (radius + h.lid.rim)

    return outermost(-1, 0), outermost(1, 0), outermost(0, -1), outermost(0, 1)


def _joint_face(plan: Sight, h: Pot, x: float, out: str) -> None:
    low, high = (y + side * h.lid.rim / 2 for (_, y, _), side in zip(_rim(h), (1, -1), strict=False))
    plan.flatness((x, high, 0), tolerance_width(high - low, 7), out)
    plan.roughness((x, low, 0), FACE, out)


def _origin(language: Language) -> str:
    return language.say("Coordinates: X from the joint face, Y and Z from the output's axis.")


def _notes(position: Position, h: Pot, mouths: list[Mouth], language: Language) -> list[str]:
    return [
        _origin(language),
        language.say("Bolt the lid to the pot, ream the dowel holes, then bore. Mark them as a pair."),
        language.say("Walls and ribs {wall:g} thick.", wall=float(h.wall))
        if mouths[0].out == "+x"
        else language.say("Ribs {wall:g} thick.", wall=float(h.wall)),
        *notes.gearbox_notes(mouths, h.width + 2 * h.boss_length, language),
        *notes.blank_notes(position, language),
    ]
