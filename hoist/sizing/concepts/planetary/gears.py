"""The gears of the planetary concept: two stages of three planets.

Stage 1: sun in, ring fixed, carrier out. Stage 2: sun in, carrier fixed, and the ring turns the drum against
the motor's sense. The order of work:

    choices = choose_planetary(task, first_drive, task.spec.gearbox.stage, (StageRoom(...), StageRoom(...)))
    gears = record_planetary(ledger, task, choices)
    drive = size_drive(ledger, task, gears.efficiency, gears.ratio, train)
    loads = planetary_loads(ledger, gears, drive)
    prove_planetary_stage(ledger, task, drive, gears.stages[i], loads[i], planet_bore, ring_outside)
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from hoist.elements import carrier
from hoist.elements import drive as train
from hoist.elements.gear_drum import peak_torque
from hoist.elements.gears import check_rating, planetary
from hoist.elements.gears.planetary import PlanetSet
from hoist.elements.gears.planetary_rating import SetLoading, rate_set, set_efficiency
from hoist.kinds import Number, Speed, Torque
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as, scalar
from hoist.sizing.concepts.planetary.candidates import all_sets, material_choices, sound_sets
from hoist.sizing.concepts.planetary.room import (
    GREASE_VISCOSITY,
    PLANETS,
    PlanetaryChoice,
    StageRoom,
    set_loading,
    slants,
)
from hoist.sizing.concepts.planetary.search import search
from hoist.sizing.concepts.planetary.stage import PlanetaryStage, record_stage
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.sizing.gears.case_depth import check_case_depth
from hoist.sizing.gears.stage import SEAL_EFFICIENCY, SEALS, SHAFT_EFFICIENCY
from hoist.spec.gearbox import StageSpec
from hoist.stated import counted

BEARING_SETS = constant(5)  # input shaft, first carrier, the planets of each stage, and the drum


@dataclass(frozen=True)
class PlanetaryGears:
    stages: tuple[PlanetaryStage, PlanetaryStage]
    ratio: float  # positive, although the drum turns against the motor
    efficiency: float  # from the motor to the drum, with bearings and seals


@dataclass(frozen=True)
class StageLoads:
    """A stage's nominal loads. `Drive.load_factor` makes them the real ones, and `peak_factor` the peak."""

    sun_torque: float
    carrier_torque: float
    ring_torque: float
    sun_speed: float
    carrier_speed: float  # 0 in stage 2
    ring_speed: float  # 0 in stage 1
    planet_speed: float  # on its pin
    pin_force: float  # on the most loaded pin, with the load-sharing factor; nearly tangential


def choose_planetary(
    task: Task,
    drive: Drive,
    specs: Sequence[StageSpec] = (),
    room: Sequence[StageRoom] = (StageRoom(), StageRoom()),
) -> tuple[PlanetaryChoice, PlanetaryChoice]:
    """Choose both stages for `drive.required_ratio`: with small ring gears first, and then by the aim.

    What `specs` give is kept. Where no set meets `room`, the nearest comes out, so compare the result with
    it. A ratio out of reach is a NoDesignError. If the gears' real efficiency calls for another motor, choose
    again with that drive.
    """
    first, second = map(_given_set, _both_specs(specs), room)
    return (first, second) if first and second else search(task, drive, _both_specs(specs), room)


def record_planetary(ledger: Ledger, task: Task, choices: Sequence[PlanetaryChoice]) -> PlanetaryGears:
    """Record and check the geometry of both stages, and find their ratio and efficiency."""
    specs = _both_specs(task.spec.gearbox.stage)
    first, second = (record_stage(ledger, i, choices[i], specs[i]) for i in (0, 1))
    ratio = ledger.calc("gearbox.ratio", train.series_ratio, first.ratio, second.ratio)
    return PlanetaryGears((first, second), ratio, _efficiency(ledger, task, first, second))


def planetary_loads(ledger: Ledger, gears: PlanetaryGears, drive: Drive) -> tuple[StageLoads, StageLoads]:
    """The torques, speeds and pin forces of both stages. Each stage takes an equal share of the losses."""
    first, second = gears.stages
    one, two, out = (ledger.train_scope(name) for name in (first.name, second.name, "gearbox.output_shaft"))
    share = ledger.calc(
        "gearbox.stage_efficiency",
        train.stage_efficiency,
        drive.efficiency,
        counted("stages", len(gears.stages)),
    )
    T_1 = one.put("torque", drive.torque, Torque, "T", "solved", "the motor's operating point")
    n_1 = one.put("speed", drive.speed, Speed, "n", "solved", "the motor's operating point")
    T_2 = two.calc("torque", train.output_torque, T_1, first.ratio, share)
    n_2 = two.calc("speed", train.reduced_speed, n_1, first.ratio)
    T_3 = out.calc("torque", train.output_torque, T_2, second.ratio, share)
    n_3 = out.calc("speed", train.reduced_speed, n_2, second.ratio)
    on_ring = one.calc("ring_torque", planetary.ring_torque, T_2, T_1)
    on_carrier = two.calc("carrier_torque", planetary.carrier_torque, T_2, T_3)
    rolling = one.calc("relative_speed", planetary.relative_speed, n_1, n_2)
    return (
        StageLoads(T_1, T_2, on_ring, n_1, n_2, 0.0, *_on_pin(one, first, T_1, rolling, n_2)),
        StageLoads(T_2, on_carrier, T_3, n_2, 0.0, n_3, *_on_pin(two, second, T_2, n_2, 0.0)),
    )


def prove_planetary_stage(
    ledger: Ledger,
    task: Task,
    drive: Drive,
    stage: PlanetaryStage,
    loads: StageLoads,
    planet_bore: float,
    ring_outside: float,
    twist: float = 0.0,
) -> None:
    """Rate both meshes with the real rims. `ring_outside` is the least diameter of solid rim round the teeth.

    `twist` is the carrier's. Each check of the rating takes the weakest gear of the stage.
    """
    scope, safety = ledger.train_scope(stage.name), task.spec.safety
    speed = loads.sun_speed
    if loads.carrier_speed:
        speed = recorded_as("relative_speed", speed - loads.carrier_speed)
    loading = set_loading(
        task, drive, loads.sun_torque, speed, stage.load_sharing, slants(stage.index, twist)
    )
    grade = task.spec.gearbox.given_stage(stage.index).accuracy_grade
    peak = scope.calc("peak_torque", peak_torque, drive.peak_factor, loads.sun_torque)
    loading = replace(loading, peak_torque=peak, finishes=stage.finishes, accuracy_grade=grade)
    rating = rate_set(scope, stage.geometry, stage.materials, loading, planet_bore, ring_outside)
    check_rating(scope, rating.lowest, safety.pitting, safety.root)
    g, (sun, planet, ring) = stage.geometry, stage.materials
    depth, inside = stage.planet.case_depth, scope.scope("ring_mesh")
    check_case_depth(scope, g.sun_mesh, (sun, planet), depth, rating.sun_mesh.contact_stress)
    check_case_depth(inside, g.ring_mesh, (planet, ring), depth, rating.ring_mesh.contact_stress)
    ledger.assume(
        "The gears run in a semi-fluid grease, rated as its mineral base oil of {:g} mm²/s at "
        "40 °C. ISO 6336 is made for oil: the grease must keep flowing back into the meshes.",
        GREASE_VISCOSITY,
    )
    ledger.not_checked("Pitting at the ends of the planetary teeth, which the planets' slant loads more.")


def _both_specs(specs: Sequence[StageSpec]) -> tuple[StageSpec, ...]:
    return (*specs, StageSpec(), StageSpec())[:2]


def _on_pin(
    ledger: Ledger, stage: PlanetaryStage, torque: float, speed: float, orbit: float
) -> tuple[float, float]:
    """A planet's speed and force, from the sun's torque, its speed against the carrier, and the carrier's."""
    g = stage.geometry
    line = g.sun_mesh.base_diameter[0], g.sun_mesh.working_angle, g.ring_mesh.working_angle
    spin = ledger.calc("planet_speed", planetary.planet_speed, speed, stage.sun.count, stage.planet.count)
    force = ledger.calc("pin_force", planetary.pin_force, stage.load_sharing, torque, stage.planets, *line)
    if orbit:
        planet = stage.planet_tip, stage.planet.width, recorded_as("centre_distance", stage.centre_distance)
        outwards = ledger.calc("centrifugal_force", carrier.centrifugal_force, *planet, orbit)
        force = ledger.calc("pin_load", carrier.pin_load, force, outwards)
    return spin, force


def _efficiency(ledger: Ledger, task: Task, first: PlanetaryStage, second: PlanetaryStage) -> float:
    """The efficiency from motor to drum. The meshes' loads follow from the drum's, so no motor is needed."""
    if given := task.spec.gearbox.efficiency:
        return ledger.put("gearbox.efficiency", given, Number, "η", "given", "spec")

    def meshes(stage: PlanetaryStage, torque: float, speed: float) -> float:
        # Friction depends on torque, speed, finish and lubricant alone.
        loading = SetLoading(
            torque,
            speed,
            task.duty.life,
            task.duty.spectrum,
            torque,
            1,
            1,
            GREASE_VISCOSITY,
            finishes=stage.finishes,
        )
        return scalar(
            set_efficiency(ledger.train_scope(stage.name), stage.geometry, stage.materials, loading)
        )

    torque, speed = task.rope_drive.drum_torque / second.ratio, task.rope_drive.drum_speed * second.ratio
    basic = meshes(first, torque / first.ratio, speed * (first.ratio - 1))
    fast = ledger.calc(
        f"{first.name}.efficiency", planetary.carrier_efficiency, basic, first.sun.count, first.ring.count
    )
    teeth = ledger.calc(
        "gearbox.mesh_efficiency", train.series_efficiency, fast, meshes(second, torque, speed)
    )
    supports = ledger.calc(
        "gearbox.support_efficiency",
        train.support_efficiency,
        SHAFT_EFFICIENCY,
        BEARING_SETS,
        SEAL_EFFICIENCY,
        SEALS,
    )
    ledger.assume(
        "The bearings of input shaft, first carrier, drum and each stage's planets lose {:.1f} % of the "
        "power each, and two seals {:.1f} % each. Churning of the grease is not counted.",
        100 * (1 - SHAFT_EFFICIENCY),
        100 * (1 - SEAL_EFFICIENCY),
    )
    return scalar(ledger.calc("gearbox.efficiency", train.series_efficiency, teeth, supports))


def _given_set(spec: StageSpec, room: StageRoom) -> PlanetaryChoice | None:
    """The stage as the spec gives it. None if a size is left open, or if its gears do not mesh."""
    if spec.helix_angle or not (spec.teeth and spec.module and spec.width and spec.shift and spec.material):
        return None
    with np.errstate(all="ignore"):
        if not len(sound_sets(spec, all_sets(spec)).module):
            return None
    (z1, z2, z3), (x1, x2, x3) = spec.teeth, spec.shift
    rack = spec.rack.dedendum, spec.rack.root_radius
    gears = PlanetSet(spec.module, (z1, z2, z3), spec.width, (x1, x2, x3), *rack, PLANETS)
    names, finishes = material_choices(spec, 0)[0]
    return PlanetaryChoice(gears, names, room.load_sharing, finishes)
