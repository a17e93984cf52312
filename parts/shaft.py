"""Stepped shafts with their fillets, chamfers, ring grooves, keyways and pinions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import cadquery as cq

from hoist.errors import InputError
from hoist.shapes import Keyway, Section, Shaft
from parts.kernel.brep import cut
from parts.kernel.limits import between, not_negative, positive, whole
from parts.kernel.primitives import around
from parts.kernel.turning import Corner, revolve
from parts.teeth.cylindrical import with_teeth
from parts.teeth.form import ToothForm

# Modules by which a pinion's neighbour stays under the root, so that the pinion's side is one face.
ROOT_CLEARANCE = 0.01
_SAME = 1e-6  # mm


@dataclass
class _Land:
    """Neighbouring sections of one diameter. `start` and `end` bound the part that stays cylindrical."""

    radius: float
    start: float
    end: float
    first: Section
    last: Section
    form: ToothForm | None = None
    module: float = 0.0  # of the teeth or the thread that will stand on it
    widest: float = 0.0  # the largest radius of a neighbour of those


def shaft(shaft: Shaft, threaded: Mapping[str, float] | None = None) -> cq.Solid:
    """Along z from z = 0.

    `threaded` gives the module of each section, by its role, that is to be the root cylinder of a worm.
    """
    lands = _lands(shaft, threaded or {})
    slots = [slot for keyway in shaft.keyways for slot in _slots(keyway, shaft, lands)]
    outline = [*_outside(shaft, lands), *_inside(shaft)]
    made = cut(revolve(outline, "the shaft"), slots, "the shaft's keyways")
    for land in lands:
        if land.form:
            made = with_teeth(made, land.form, land.start)
    return made


def profile(shaft: Shaft, threaded: Mapping[str, float] | None = None) -> list[Corner]:
    """The outside as it is turned, from z = 0; under teeth it follows their root."""
    return _outside(shaft, _lands(shaft, threaded or {}))


def _lands(shaft: Shaft, threaded: Mapping[str, float]) -> list[_Land]:
    if not shaft.sections:
        raise InputError("shaft: it has no sections; it needs at least one")
    lands: list[_Land] = []
    for section, (start, end) in zip(shaft.sections, pairwise(shaft.edges), strict=True):
        name, form = f"shaft section '{section.role}'", ToothForm(section.teeth) if section.teeth else None
        positive(name, diameter=section.diameter, length=section.length)
        not_negative(name, fillet=section.fillet, chamfer=section.chamfer, bore=section.bore)
        radius = form.root_radius if form else section.diameter / 2
        between(name, "the bore", section.bore, -math.inf, 2 * radius)
        if form and abs(form.teeth.width - section.length) > _SAME:
            raise InputError(f"{name}: its teeth are {form.teeth.width:g} mm wide; {section.length:g} mm fit")
        module, widest = threaded.get(section.role, 0.0), radius
        if form:
            module = form.teeth.module
            widest = ToothForm(replace(form.teeth, thinning=0.0, chamfer=0.0)).root_radius
        if lands and not module and not lands[-1].module and abs(lands[-1].radius - radius) < _SAME:
            lands[-1].end, lands[-1].last = end, section
        else:
            lands.append(_Land(radius, start, end, section, section, form, module, widest))
    return lands


def _outside(shaft: Shaft, lands: list[_Land]) -> list[Corner]:
    """The outer outline, from z = 0 to the far end."""
    first, last = lands[0], lands[-1]
    lead, trail = _end_chamfer(first, first.first), _end_chamfer(last, last.last)
    steps = [[Corner(first.radius - lead, 0), Corner(first.radius, lead)]]
    steps += [_step(before, after) for before, after in pairwise(lands)]
    steps += [[Corner(last.radius, last.end - trail), Corner(last.radius - trail, last.end)]]

    grooves, points = sorted(shaft.grooves, key=lambda groove: groove.start), list(steps[0])
    for land, (entry, leaving) in zip(lands, pairwise(steps), strict=True):
        name, free, end = f"shaft section '{land.first.role}'", entry[-1].z, leaving[0].z
        if free > end + _SAME:
            raise InputError(f"{name}: it is {free - end:g} mm too short for its fillets and chamfers")
        while grooves and grooves[0].start < land.end - _SAME:
            groove = grooves.pop(0)
            floor, stop = groove.ring.groove_diameter / 2, groove.start + groove.ring.groove_width
            if land.module or groove.start < free - _SAME or stop > end + _SAME:
                raise InputError(
                    f"{name}: the groove '{groove.role}' runs from z = {groove.start:g} to {stop:g}; "
                    f"it needs a plain cylinder, clear of teeth, fillets, chamfers and other grooves"
                )
            bore = shaft.section_at((groove.start + stop) / 2).bore
            between(name, f"the diameter of the groove '{groove.role}'", 2 * floor, bore, 2 * land.radius)
            points += [Corner(land.radius, groove.start), Corner(floor, groove.start)]
            points += [Corner(floor, stop), Corner(land.radius, stop)]
            free = stop
        points += leaving
    if grooves:
        between(
            "shaft", f"the start of the groove '{grooves[0].role}'", grooves[0].start, 0, last.end - _SAME
        )
    return points


def _end_chamfer(land: _Land, section: Section) -> float:
    if land.module:
        return 0.0
    wall = land.radius - section.bore / 2
    between(f"shaft section '{section.role}'", "the chamfer", section.chamfer, -math.inf, wall)
    return section.chamfer


def _step(before: _Land, after: _Land) -> list[Corner]:
    """The outline from one cylinder to the next."""
    rising = bool(after.module) or (not before.module and after.radius > before.radius)
    small, large = (before, after) if rising else (after, before)
    fillet = (before.last if rising else after.first).fillet
    chamfer = (after.first if rising else before.last).chamfer
    z, ahead = before.end, 1 if rising else -1  # `ahead` points from the small cylinder to the large

    edge = large.radius
    if large.module:
        _check_neighbour(small, large)
        edge, chamfer = edge - ROOT_CLEARANCE * large.module, 0.0
    rise = edge - small.radius
    fillet_rise = min(fillet, rise)
    chamfer = min(chamfer, rise - fillet_rise)
    # A fillet larger than the step keeps its radius, and ends early at the shoulder's edge.
    sweep = math.acos(1 - fillet_rise / fillet) if fillet_rise > 0 else 0.0
    # A neighbour as large as the root circle is bevelled down to it.
    run = fillet * math.sin(sweep) if sweep else -fillet_rise
    via = small.radius + fillet * (1 - math.cos(sweep / 2)), z - ahead * (run - fillet * math.sin(sweep / 2))

    foot, toe = Corner(small.radius, z - ahead * run), Corner(small.radius + fillet_rise, z)
    face = [Corner(large.radius - chamfer, z), Corner(large.radius, z + ahead * chamfer)]
    if rising:
        return [foot, toe._replace(via=via if sweep else None), *face]
    return [*face[::-1], toe, foot._replace(via=via if sweep else None)]


def _check_neighbour(land: _Land, toothed: _Land) -> None:
    root, what = toothed.widest, "pinion" if toothed.form else "worm"
    if land.module or land.radius > root + ROOT_CLEARANCE * toothed.module:
        raise InputError(
            f"shaft section '{land.first.role}': it is {2 * land.radius:g} mm thick; beside a {what} it must "
            f"be plain and no larger than the root circle of {2 * root:g} mm"
        )


def _inside(shaft: Shaft) -> list[Corner]:
    """The inner outline back to z = 0, along the bores and the axis."""
    solid = [i for i, section in enumerate(shaft.sections) if not section.bore]
    if solid and solid[-1] - solid[0] >= len(solid):
        raise InputError("shaft: a bore is closed at both ends; every bore must reach an end of the shaft")
    for a, b in pairwise(shaft.sections):
        between(f"shaft section '{a.role}'", "the bore", a.bore, -math.inf, b.diameter)
        between(f"shaft section '{b.role}'", "the bore", b.bore, -math.inf, a.diameter)
    spans = zip(shaft.sections, pairwise(shaft.edges), strict=True)
    return [Corner(section.bore / 2, z) for section, ends in spans for z in ends][::-1]


def _slots(keyway: Keyway, shaft: Shaft, lands: list[_Land]) -> list[cq.Shape]:
    name, key, end = f"keyway '{keyway.role}'", keyway.key, keyway.start + keyway.length
    whole(name, "the number of keys", keyway.count, 1)
    between(name, "the length", keyway.length, key.width, math.inf)
    seats = [x for x in lands if x.start - _SAME <= keyway.start and end <= x.end + _SAME and not x.module]
    if not seats:
        raise InputError(
            f"{name}: it runs from z = {keyway.start:g} to {end:g}; it must lie on one plain diameter"
        )
    radius, middle = seats[0].radius, keyway.start + keyway.length / 2
    # The floor stays under the surface, above the bore, and clear of the next keyway.
    apart = key.width / 2 / math.tan(math.pi / max(keyway.count, 2))
    highest = math.sqrt(max(radius**2 - key.width**2 / 4, 0))
    floor = radius - key.shaft_depth
    between(name, "the radius of the floor", floor, max(shaft.section_at(middle).bore / 2, apart), highest)
    plane = cq.Plane(origin=(0, floor, middle), xDir=(0, 0, 1), normal=(0, 1, 0))
    slot = cq.Workplane(plane).slot2D(keyway.length, key.width).extrude(radius).findSolid()
    return around(slot, keyway.count)
