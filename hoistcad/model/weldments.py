"""The pieces of the smaller weldments, each as the rectangle or the round that contains it.

The frame and a crab's carriage have their exact cut lists in `cutting`.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from assemblies.model import Part
from hoist.shapes.blocks import Equaliser, Guard, SheaveBlock
from hoist.shapes.casings import Block, Casing, Housing, MotorBracket, Pedestal, Span
from hoist.shapes.drum_ends import Support
from hoist.shapes.drum_gears import REGISTER, Carrier, GearUnit
from hoist.shapes.gearmotors import TorqueArm
from hoist.shapes.pots import Pot, Spoke
from parts import block, carrier, drum_end, gear_unit, housing, pot, supports
from parts.hatch import hatch_pad

FACE = 2.0  # mm of stock on a face that is machined after welding


class Plate(NamedTuple):
    length: float
    width: float
    thickness: float


class Round(NamedTuple):
    diameter: float
    length: float


Pieces = Iterator[Plate | Round]


def pieces_of(part: Part) -> list[Plate | Round]:
    """Empty for a part whose pieces are not known."""
    pieces = PIECES.get(part.maker)
    return list(pieces(*part.records)) if pieces else []


def _size(span: Span) -> float:
    return abs(span[1] - span[0])


def _flat(*sizes: float) -> Plate:
    return Plate(*sorted(sizes, reverse=True))


def _around(circles: Iterable[tuple[float, float, float]]) -> tuple[Span, Span]:
    """The extents of circles along their first and their second coordinate."""
    us, vs = zip(*((u + s * r, v + s * r) for u, v, r in circles for s in (-1, 1)), strict=True)
    return (min(us), max(us)), (min(vs), max(vs))


def _motor_bracket(b: MotorBracket) -> Pieces:
    yield Plate(b.radius + b.centre_height, 2 * b.radius, b.thickness + FACE)
    yield Plate(2 * b.radius, b.foot_length, b.foot_thickness + FACE)
    yield from [
        Plate(b.centre_height - b.foot_thickness, b.foot_length - b.thickness, b.gusset_thickness)
    ] * 2


def _rope_guard(guard: Guard, width: float) -> Pieces:
    arc = (guard.radius + guard.thickness) * abs(guard.angles[-1] - guard.angles[0])
    yield Plate(arc, width, guard.thickness)
    yield from [Round(guard.bar_diameter, width + 2 * FACE)] * len(guard.angles)


def _cheek(sheaves: SheaveBlock) -> Pieces:
    across, up = _around(sheaves.outline)
    yield Plate(_size(across), _size(up), sheaves.axle.pin.wall)
    if foot := sheaves.foot:
        yield Plate(2 * foot.half_length, foot.width, foot.thickness + FACE)


def _arm_bracket(arm: TorqueArm) -> Pieces:
    x, z = arm.half_foot
    yield Plate(2 * x, 2 * z, arm.foot_thickness + FACE)
    yield Plate(2 * max(x, arm.eye_radius), arm.height - arm.reach + arm.eye_radius, arm.thickness)


def _fork(equaliser: Equaliser) -> Pieces:
    link, pin = equaliser.link, equaliser.pin
    outline = (equaliser.head - equaliser.neck / 4, 0, equaliser.neck / 2), (link.reach, 0, link.end_radius)
    along, across = _around(outline)
    yield from [Plate(_size(along), _size(across), pin.wall)] * 2
    yield Plate(2 * equaliser.head, 2 * equaliser.head, link.width)
    if bar := equaliser.retainer:
        yield _flat(_size(bar), pin.gap + pin.wall, 0.6 * link.width)


def _stand(stand: Pedestal | Support, hub_length: float, foot_length: float) -> Pieces:
    legs = stand.legs
    yield Round(2 * stand.radius, hub_length + 2 * FACE)
    yield Plate(2 * stand.foot_half_width, foot_length, stand.foot_thickness + FACE)
    yield Plate(2 * max(legs.stance, legs.shoulders), legs.height, legs.thickness)
    yield from [
        Plate(math.hypot(legs.height, legs.stance - legs.shoulders), _size(legs.z), legs.thickness)
    ] * 2


def _carrier(c: Carrier, start: float, end: float, radius: float) -> Pieces:
    """Two cheeks that reach from `start` and to `end` with their hubs, and the posts between them."""
    yield Round(2 * (c.radius + FACE), c.inside[0] - start + 2 * FACE)
    yield Round(2 * (radius + FACE), end - c.inside[1] + 2 * FACE)
    yield from [Round(c.post, _size(c.inside) + 2 * FACE)] * c.planets.count


def _turning_carrier(unit: GearUnit) -> Pieces:
    c = unit.carriers[0]
    return _carrier(c, unit.sun.hub[0], unit.washers[0].start, c.radius)


def _fixed_carrier(unit: GearUnit) -> Pieces:
    c = unit.carriers[1]
    return _carrier(c, c.outside[0], unit.rings[0].z[0] + REGISTER, unit.rim.outside / 2)


def _blocks(blocks: Iterable[Block]) -> Pieces:
    return (_flat(*each.size) for each in blocks)


def _hatch(h: Housing | Pot) -> Plate:
    box = hatch_pad(h.fittings.hatch).BoundingBox()
    return _flat(box.xlen, box.ylen, box.zlen + FACE)


def _half(h: Housing, side: int, lug: float) -> Pieces:
    along, up = _around(h.outline)
    length, height = _size(along) + 2 * h.wall, abs(up[side > 0]) + h.wall
    yield from [Plate(length, height, h.wall)] * 2
    yield Plate(length + 2 * height, h.width + 2 * h.wall, h.wall)  # bent round the gears
    yield Plate(_size(h.flange), h.width + 2 * h.flange_reach, h.flange_thickness + FACE)
    for bore in (bore for boss in h.bosses for bore in (boss.rear, boss.front)):
        yield Plate(2 * bore.outside_radius, bore.outside_radius + FACE, h.boss_length + FACE)
    yield from [_flat(h.lug_width, h.flange_reach, lug + FACE)] * len(h.boss_screws.seats)
    for rib in (rib for rib in h.ribs if rib.start * side > 0):
        yield from [Plate(abs(rib.end - rib.start), max(rib.reach, rib.head, h.boss_length), h.wall)] * 2
    yield from _blocks(fin for fin in h.fins if sum(fin.z) * side > 0)


def _trough(h: Housing) -> Pieces:
    yield from _half(h, -1, h.lug_depth)
    for span in h.pads or [h.rail]:
        yield from [Plate(_size(span), h.rail_reach + h.wall, h.rail_thickness + FACE)] * 2
    yield from _blocks(h.legs)
    if barrels := h.barrels:
        yield from (Round(2 * b.cover.radius, barrels.length + FACE) for b in (barrels.rear, barrels.front))


def _lid(h: Housing) -> Pieces:
    yield from _half(h, 1, h.lug_height)
    yield _hatch(h)


def _outline(h: Casing, margin: float, thickness: float) -> Plate:
    along, up = _around(h.outline)
    return Plate(_size(along) + 2 * margin, _size(up) + 2 * margin, thickness)


def _bosses_and_ribs(h: Casing, ribs: Iterable[Spoke]) -> Pieces:
    yield from (Round(2 * boss.front.cover.radius, h.boss_length + FACE) for boss in h.bosses)
    yield from (Plate(rib.end - rib.start, h.boss_length, h.wall) for rib in ribs)


def _pot(h: Pot) -> Pieces:
    back = _outline(h, h.wall, h.wall)
    yield from (back, Plate(2 * (back.length + back.width), h.width + h.wall, h.wall), _hatch(h))
    yield _outline(h, h.lid.rim, h.lid.rim_length + FACE)
    yield from _bosses_and_ribs(h, h.ribs)
    for skid in h.skids:
        x, y, z = skid.sole.size
        yield from (Plate(x, y, z + FACE), _flat(*skid.web.size))


def _side_lid(h: Pot) -> Pieces:
    yield _outline(h, h.lid.rim, h.lid.thickness + FACE)
    yield from _bosses_and_ribs(h, h.lid.ribs)


PIECES: dict[object, Callable[..., Pieces]] = {
    supports.motor_bracket: _motor_bracket,
    supports.pedestal: lambda p: _stand(p, p.length, p.foot_length),
    drum_end.support: lambda s, *_: _stand(s, _size(s.hub), _size(s.foot)),
    block.rope_guard: _rope_guard,
    block.cheek: _cheek,
    block.equaliser_fork: _fork,
    gear_unit.arm_bracket: _arm_bracket,
    carrier.turning_carrier: _turning_carrier,
    carrier.fixed_carrier: _fixed_carrier,
    housing.trough: _trough,
    housing.lid: _lid,
    pot.pot: _pot,
    pot.side_lid: _side_lid,
}
