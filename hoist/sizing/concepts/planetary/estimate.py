"""What a planetary gear unit is made of: its stages, and the shields and journals of the drum round it."""

from collections.abc import Iterator

from hoist.comparing.cost import BoughtItem, Toothing, flank_area
from hoist.shapes.drum_ends import DrumEnd
from hoist.shapes.drum_gears import Carrier
from hoist.sizing.components.estimates.items import (
    Item,
    cover_items,
    disc,
    is_hardened,
    made,
    mean_diameter,
    screws,
    shaft_volume,
    toothing,
)
from hoist.sizing.concepts.planetary.sizing import PlanetaryUnit
from hoist.sizing.concepts.planetary.stage import PlanetaryStage

SMALL_PARTS = BoughtItem("standard", 0.02, 60)  # dowels, keys, rings, washers, plugs and seals
SHAFT_STEEL = "42CrMo4"  # stands for the steels of journals and pins, which weigh and cost alike


def drum_gear_items(unit: PlanetaryUnit) -> Iterator[Item]:
    gears, rim = unit.gears, unit.gears.rim
    shafts = unit.input.shaft, gears.sun.shaft
    for stage, shaft, carrier, body in zip(unit.stages, shafts, gears.carriers, gears.rings, strict=True):
        sun, _, steel = (each.name for each in stage.materials)
        yield made(sun, shaft_volume(shaft))
        yield toothing(stage.sun, sun)
        yield from _planets(stage, carrier)
        ring, width = stage.ring, stage.planet.width
        teeth = disc(rim.inside, (ring.tip_diameter + ring.root_diameter) / 2, width)
        yield made(steel, disc(rim.outside, rim.inside, body.z[1] - body.z[0]) + teeth)
        yield Toothing("internal", flank_area(abs(ring.count), ring.module, width), is_hardened(steel))
        yield from (screws(joint.screws) for joint in body.joints)
    hub = disc(gears.sun.hub_diameter, gears.sun.spline.minor, gears.sun.hub[1] - gears.sun.hub[0])
    flanges = [disc(rim.outside, 2 * gears.carriers[1].radius, rim.flange)]
    for carrier, extra in zip(gears.carriers, (hub, *flanges), strict=True):
        planets = carrier.planets
        cheeks = disc(2 * carrier.radius, 0, 2 * planets.cheek)
        holes = planets.count * disc(planets.bearing.bore, 0, 2 * planets.cheek)
        yield made(
            carrier.material, cheeks - holes + planets.count * disc(carrier.post, 0, planets.span) + extra
        )
    for end, flange in zip(unit.ends, (rim.flange, 0.0), strict=True):
        journal = end.journal
        body = shaft_volume(journal.shaft) - disc(journal.bore, 0, journal.shaft.length)
        yield made(SHAFT_STEEL, body + disc(rim.outside, journal.shaft.sections[0].diameter, flange))
        yield from _shield(end)
    yield BoughtItem("bearing", unit.input.sizes.bearing.mass, 2)
    yield SMALL_PARTS
    yield BoughtItem("consumable", unit.grease)


def drum_gear_size(unit: PlanetaryUnit) -> float:
    """Round the driven end's shield, from the bulkhead to the end of the hollow journal."""
    return unit.ends[0].shield.outside ** 2 * (unit.drum.face + unit.gears.bulkhead)


def _planets(stage: PlanetaryStage, carrier: Carrier) -> Iterator[Item]:
    p, steel = carrier.planets, stage.materials[1].name
    bore, width = p.bearing.outside, p.teeth.width
    yield made(
        steel,
        disc(mean_diameter(p.teeth), bore, width) + disc(p.hub_diameter, bore, p.length - width),
        p.count,
    )
    yield toothing(p.teeth, steel, p.count)
    yield made(SHAFT_STEEL, disc(p.bearing.bore, 0, p.span + 2 * (p.cheek + p.stub)), p.count)
    yield BoughtItem("bearing", p.bearing.mass, 2 * p.count)


def _shield(end: DrumEnd) -> Iterator[Item]:
    s = end.shield
    plate = disc(s.outside, s.bearing.outside, s.thickness) + disc(s.bore, s.bearing.outside, s.spigot_length)
    yield made(s.material, plate + disc(2 * s.cover.radius, s.bearing.outside, s.hub_length - s.thickness))
    yield screws(s.screws)
    yield from cover_items(s.cover, s.material)
    yield BoughtItem("bearing", s.bearing.mass)
