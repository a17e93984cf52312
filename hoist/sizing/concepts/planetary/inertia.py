"""The inertia of a planetary hoist's moving parts, referred to the motor."""

import math

from hoist.ledger import Ledger
from hoist.shapes.drum_gears import Carrier, GearUnit
from hoist.sizing.concepts.planetary.drum import GearDrum
from hoist.sizing.concepts.planetary.gears import PlanetaryGears, StageLoads
from hoist.sizing.concepts.planetary.input_layout import InputShaft
from hoist.sizing.drive import inertia
from hoist.sizing.drive.inertia import STEEL, Train, ring
from hoist.sizing.rope_drive.choice import RopeDrive


def measure_train(
    ledger: Ledger,
    gears: PlanetaryGears,
    loads: tuple[StageLoads, StageLoads],
    unit: GearUnit,
    laid: InputShaft,
    drum: GearDrum,
    rope_drive: RopeDrive,
) -> Train:
    """The inertia of the finished parts, referred to the motor. The first planets both spin and orbit."""
    sizes, speed, middle = laid.sizes, loads[0].sun_speed, gears.stages[0].ratio
    discs = sum(bearer.shield.thickness for bearer in drum.bearers) + unit.bulkhead
    ends = sum(ring(each.outside, each.bore, each.length) for each in drum.rings)
    hubs = sum(ring(2 * b.shield.cover.radius, b.shield.bearing.bore, b.shield.reach) for b in drum.bearers)
    driving = ring(unit.rim.outside, gears.stages[1].ring.tip_diameter, unit.rings[1].z[1])
    parts = {
        "motor_coupling": (sizes.coupled.coupling.inertia, 1.0),
        "brake": (inertia.brake_inertia(sizes.brake, sizes.brake_seat.diameter), 1.0),
        "shaft1": (inertia.shaft_inertia(laid.shaft), 1.0),
        # Against the ground, a first planet turns more slowly than on its pin.
        "planets1": (_spin(unit.carriers[0]), speed / (loads[0].planet_speed - loads[0].carrier_speed)),
        "carrier1": (_orbit(unit.carriers[0]), middle),
        "shaft2": (inertia.shaft_inertia(unit.sun.shaft), middle),
        "planets2": (_spin(unit.carriers[1]), speed / loads[1].planet_speed),
        "drum": (inertia.drum_inertia(rope_drive, (), discs) + ends + hubs + driving, gears.ratio),
    }
    ledger.assume("Inertia: keys, screws and the rope on the drum are left out.")
    return inertia.refer_train(ledger.scope("inertia"), parts)


def _spin(carrier: Carrier) -> float:
    planets = carrier.planets
    return planets.count * ring(
        planets.teeth.module * planets.teeth.count, planets.bearing.bore, planets.length
    )


def _orbit(carrier: Carrier) -> float:
    """The inertia of a carrier about the main axis, with its posts, and its planets as solid discs."""
    planets = carrier.planets
    circling = (
        (planets.teeth.module * planets.teeth.count, planets.distance),
        (carrier.post, carrier.post_distance),
    )
    masses = sum(STEEL * math.pi / 4 * d**2 * planets.span * radius**2 for d, radius in circling) / 1e6
    own = ring(carrier.post, 0, planets.span)
    return ring(2 * carrier.radius, 0, 2 * planets.cheek) + planets.count * (masses + own)
