"""The parts of a multi-disc brake. Discs and sleeves start at z = 0; the rest is in the brake's frame."""

import math

import cadquery as cq

from hoist.shapes.brakes import COIL_RECESS, DRAIN, LEAD, REGISTER, Brake, MadeBrake, Pack, Ring
from hoist.tables.keys import KeySize
from hoist.tables.splines import Spline
from parts.cover import EDGE, flats, seal_outline, spigot_outline
from parts.kernel.holes import clearance_holes, counterbores, keyways, rod, tapped_holes
from parts.kernel.primitives import Arc, Point, annulus, combined, cylinder, polar, prism, turned


def carrier(brake: Brake) -> cq.Solid:
    """A bearing cover with a neck and a flange. Its seal goes in from the brake's side."""
    b, c, (recess, top) = brake, brake.cover, brake.seat
    assert c.pins
    rim, plate = b.carrier_diameter / 2, recess / 2
    body = turned(
        *spigot_outline(c),
        (c.radius, 0),
        (c.radius, b.neck),
        (rim - EDGE, b.neck),
        (rim, b.neck + EDGE),
        (rim, top + REGISTER),
        (plate, top + REGISTER),
        (plate, top),
        (b.chamber / 2, top),
        (b.chamber / 2, c.hub_height),
        *seal_outline(c),
    )
    # Towards the lowest dowel there is no screw in the drain's way.
    x, y, _ = min(c.pins.points, key=lambda point: point[1])
    down = x / math.hypot(x, y), y / math.hypot(x, y), 0.0
    holes = [
        *clearance_holes(c.screws),
        *counterbores(c.screws, top),
        *tapped_holes(b.screws),
        *(cylinder(c.pins.diameter, -0.5, c.pins.length / 2 + 1, p[:2]) for p in c.pins.points),
        rod(DRAIN, (0, 0, b.drain), down, 0, rim),
    ]
    return combined("the brake's carrier", body, cut=[*holes, *flats(c, b.neck)])


def backing_plate(brake: MadeBrake) -> cq.Solid:
    ring, stack = brake.ring, brake.stack
    seats = _sleeve_holes(ring, stack.sleeves[0], stack.pack + 1)
    body = annulus(ring.outside, brake.pack.bore, stack.plate, stack.pack)
    return combined("the backing plate", body, cut=[*seats, *clearance_holes(brake.screws)])


def guided_disc(ring: Ring, bore: float, thickness: float) -> cq.Solid:
    """An outer disc or the pressure ring: it slides on the sleeves."""
    body = annulus(ring.outside, bore, 0, thickness)
    return combined("a brake disc", body, cut=_sleeve_holes(ring, -1, thickness + 1))


def inner_disc(pack: Pack) -> cq.Solid:
    """The steel core of an inner disc, without its linings."""
    body = cylinder(pack.outside, 0, pack.core)
    return combined("an inner disc", body, cut=[splined(pack.spline, -1, pack.core + 1)])


def hub(spline: Spline, bore: float, length: float, key: KeySize, key_count: int) -> cq.Solid:
    """The splined hub. Its first keyway lies on +y, under a tooth."""
    tools = [cylinder(bore, -1, length + 1), *keyways(key, key_count, bore, 0, length)]
    return combined("the brake's hub", splined(spline, 0, length), cut=tools)


def splined(spline: Spline, z0: float, z1: float) -> cq.Solid:
    """A splined prism, with a tooth on +y."""
    inner, outer, pitch = spline.minor / 2, spline.major / 2, math.tau / spline.count
    foot, tip = math.asin(spline.width / spline.minor), math.asin(spline.width / spline.major)
    steps: list[Point | Arc] = []
    for i in range(spline.count):
        at = math.pi / 2 + i * pitch
        following = math.pi / 2 + (i + 1) % spline.count * pitch
        steps += [
            polar(outer, at - tip),
            Arc(polar(outer, at), polar(outer, at + tip)),
            polar(inner, at + foot),
            Arc(polar(inner, at + pitch / 2), polar(inner, following - foot)),
        ]
    return prism(z0, z1, polar(inner, math.pi / 2 - foot), *steps)


def magnet_body(brake: MadeBrake) -> cq.Solid:
    b, face, back = brake, brake.stack.magnet, brake.stack.back
    bore, pole, inner, outer = b.pack.bore / 2, b.magnet.pole / 2, b.ring.inside / 2, b.ring.outside / 2
    floor = face + b.magnet.window
    body = turned(
        (bore, face), (pole, face), (pole, floor), (inner, floor), (inner, face), (outer, face),
        (outer, back - EDGE), (outer - EDGE, back), (bore, back),
    )  # fmt: skip
    pocket = face - 1, face - b.gap + b.springs.length
    holes = [
        *_sleeve_holes(b.ring, face - 1, b.stack.sleeves[1]),
        *clearance_holes(b.screws),
        *counterbores(b.screws, b.magnet.length),
        *(cylinder(b.springs.pocket, *pocket, p[:2]) for p in b.springs.places(b.ring)),
        *tapped_holes(b.hood_screws),
        cylinder(LEAD, floor - 1, back + 1, b.lead),
    ]
    return combined("the magnet's body", body, cut=holes)


def coil(brake: MadeBrake) -> cq.Solid:
    """The coil as it is potted in its groove, with the start of its cable."""
    b, floor = brake, brake.stack.magnet + brake.magnet.window
    winding = annulus(b.ring.inside, b.magnet.pole, b.stack.magnet + COIL_RECESS, floor)
    cable = cylinder(LEAD, floor - 1, b.stack.back + b.hood + 2 * LEAD, b.lead)
    return combined("the brake's coil", winding, add=[cable])


def hood(brake: MadeBrake) -> cq.Solid:
    """The brake's cover: a cup that lies on the magnet's back and reaches over the carrier's rim."""
    b, back, inner = brake, brake.stack.back, brake.carrier_diameter / 2
    mouth, top = back - b.hood_depth, back + b.hood
    body = turned(
        (0, back), (inner, back), (inner, mouth), (b.radius, mouth), (b.radius, top - EDGE),
        (b.radius - EDGE, top), (0, top),
    )  # fmt: skip
    holes = [*clearance_holes(b.hood_screws), cylinder(LEAD, back - 1, top + 1, b.lead)]
    return combined("the brake's cover", body, cut=holes)


def _sleeve_holes(ring: Ring, z0: float, z1: float) -> list[cq.Solid]:
    return [cylinder(ring.sleeve, z0, z1, place[:2]) for place in ring.places()]
