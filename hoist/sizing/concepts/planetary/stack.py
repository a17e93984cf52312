"""Stacks both planetary stages along the drum, and proves what joins them. See `hoist.shapes.drum_gears`."""

import math
from collections.abc import Sequence

from hoist.kinds import GRAVITY, Length, Mass
from hoist.ledger import Ledger, Remedy
from hoist.provenance import constant
from hoist.shapes.drum_ends import RUNNING_GAP
from hoist.shapes.drum_gears import (
    BUTTON,
    PLAY,
    RECESS,
    REGISTER,
    SUN_GAP,
    THRUST_WASHER,
    GearUnit,
    RingBody,
    ThrustWasher,
)
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.concepts.planetary import hoops, rims, suns
from hoist.sizing.concepts.planetary.carriers import (
    TIP_GAP,
    carrier_material,
    choose_carrier,
    placed,
    planet_bore,
    prove_carrier,
)
from hoist.sizing.concepts.planetary.gears import StageLoads
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.frame.drum_welds import WELDABLE
from hoist.sizing.frame.stands import JOLT
from hoist.sizing.tools.series import PLATES, next_size, round_up
from hoist.tables.fasteners import thread

WASHER_WIDTH = 4.0
PROUD = THRUST_WASHER - RECESS
FILL = constant(0.7)  # the share of the stages' envelope that is metal, at most


def choose_gear_unit(
    stages: Sequence[PlanetaryStage],
    loads: Sequence[StageLoads],
    factor: float,
    outside: float,
    service: Service,
) -> GearUnit:
    """Size and place carriers, ring gears and sun 2. `factor` turns the nominal `loads` into real ones."""
    metal = carrier_material(service)
    spline, engaged = suns.choose_spline(stages[1], metal, factor * loads[1].sun_torque, service)
    least_hub = round_up(suns.HUB_PER_SPLINE * spline.major)
    first, second = (
        choose_carrier(stage, factor * load.pin_force, load.planet_speed, hub, service)
        for stage, load, hub in zip(stages, loads, (least_hub, 0.0), strict=True)
    )
    bore, torque = service.task.rope_drive.tube.bore, factor * loads[1].carrier_torque
    rim = rims.choose_rim(outside, max(bore, outside), torque, _weakest(stages, service), service)
    head = thread(rim.dowel).socket_head_height

    second = placed(second, REGISTER + RUNNING_GAP + second.planets.stub)
    length = max(second.middle + stages[1].ring.width / 2, rim.flange + 2)
    turning = RingBody((0.0, length), second.middle, (rims.rim_joint(rim, 0.0, length, 1),), False)
    # The heads of both rings' screws pass each other, and the pins' ends are sunk in the thick cheek.
    joint = round_up(
        max(
            length + 2 * head + RUNNING_GAP + rim.flange, second.outside[1] + second.planets.stub + RECESS + 1
        )
    )

    boss = first.planets.stub + RUNNING_GAP - PROUD
    start = joint + REGISTER + PROUD
    hub = start, start + max(engaged + BUTTON[1] + PLAY - SUN_GAP, first.planets.cheek + boss)
    first = placed(first, hub[1] - first.planets.cheek)
    inner = _washer(max(stages[1].sun_tip, spline.major), start - THRUST_WASHER)
    outer = _washer(stages[0].sun_tip, first.outside[1] + boss + PLAY)
    hub_diameter = max(least_hub, inner.outside)
    sun = suns.lay_out_sun(stages[1], second, spline, hub, hub_diameter)

    end = outer.start + PROUD + REGISTER
    joints = rims.rim_joint(rim, joint, rim.flange, -1), rims.rim_joint(rim, end, rim.flange, 1)
    fixed = RingBody((joint, end), first.middle, joints, True)
    deepest = max(turning.joints[0].screws.tapped_depth, rim.flange + 1)
    bulkhead = next_size(PLATES, deepest + 3, "the drum's bulkhead")
    return GearUnit(rim, (first, second), (fixed, turning), (outer, inner), sun, bulkhead)


def hub_shortfall(unit: GearUnit) -> float:
    """By how much the first planets' pins stand too near to the axis for the carrier's hub and boss."""
    planets = unit.carriers[0].planets
    widest = max(unit.sun.hub_diameter, unit.washers[0].outside)
    return widest / 2 + 1 + planets.ring_radius - planets.distance


def fixed_mass(unit: GearUnit) -> float:
    """An upper bound on the mass of the gears that hang on the journal inside the drum."""
    return FILL * STEEL * math.pi / 4 * unit.rim.outside**2 * unit.length


def prove_gear_unit(
    ledger: Ledger,
    unit: GearUnit,
    stages: Sequence[PlanetaryStage],
    loads: Sequence[StageLoads],
    drive: GearDrive,
    service: Service,
) -> None:
    for stage, carrier, load in zip(stages, unit.carriers, loads, strict=True):
        force, scope = (
            drive.real(f"{stage.name}.real_pin_force", load.pin_force),
            ledger.train_scope(stage.name),
        )
        prove_carrier(ledger, stage, carrier, force, load.planet_speed, service)
        planet, ring = scope.scope("planet_hoop"), scope.scope("ring_hoop")
        hoops.prove_planet(planet, stage, planet_bore(stage, carrier), force, service)
        hoops.prove_ring(ring.mended_by(Remedy.LARGER_DRUM), stage, unit.rim, force, service)
    iron = unit.carriers[0].material
    suns.prove_sun(
        ledger, stages[1], unit.sun, iron, drive.real("shaft2.real_torque", loads[1].sun_torque), service
    )
    distance, hint = unit.carriers[0].planets.distance, "give the first stage's planets more teeth"
    ledger.train_scope("stage1").mended_by(Remedy.LARGER_PLANETS).at_least(
        "hub_room", distance, distance + hub_shortfall(unit), "geometry", Length, hint, "room"
    )

    # All three joints are alike, and that of carrier 2 has the largest torque.
    torque = drive.real("real_torque", loads[1].carrier_torque)
    rims.prove_dowels(
        ledger.train_scope("gearbox.dowel"), unit.rim, torque, _weakest(stages, service), service
    )
    mass = ledger.put("gearbox.fixed_mass", fixed_mass(unit), Mass, "m", "chosen", "bound from the envelope")
    moment = JOLT * GRAVITY * mass * unit.length / 2, 0.0, 0.0
    rings = [stage.materials[2].name for stage in stages]
    for name, joint, clamped, threaded in (
        ("ring1", unit.rings[0].joints[0], iron, rings[0]),
        ("ring2", unit.rings[1].joints[0], rings[1], WELDABLE),
    ):
        weight = group_load(joint.screws, moment=moment, material=clamped, tapped_in=threaded)
        prove_screws(ledger.scope(f"bolt_{name}"), joint.screws, weight)
    ledger.put("drum.bulkhead.thickness", unit.bulkhead, Length, "t", "chosen", "holds the threads of ring 2")


def _weakest(stages: Sequence[PlanetaryStage], service: Service) -> float:
    names = WELDABLE, carrier_material(service), *(stage.materials[2].name for stage in stages)
    return min(yield_strength(name, 40) for name in names)


def _washer(passing: float, start: float) -> ThrustWasher:
    bore = round_up(passing + 2 * TIP_GAP)
    return ThrustWasher(bore, bore + 2 * WASHER_WIDTH, start)
