"""Two planetary stages inside the drum, with brake and motor on its axis.

Stage 1: sun in, ring fixed, carrier out. Stage 2: sun in, carrier fixed, and the ring turns the drum. Ring 1
and carrier 2 hang on a hollow journal, through which the input shaft runs and on which the drum turns.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hoist.changes import FASTER, LESS_LOAD, MORE_FALLS, MORE_POLES
from hoist.elements.gear_drum import reaction_torque
from hoist.errors import InputError, NoDesignError
from hoist.kinds import Length
from hoist.ledger import Ledger, Remedy
from hoist.provenance import recorded_as
from hoist.sizing.components.brakes.choice import check_room, prove_brake
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.interface import Sizer
from hoist.sizing.concepts.planetary.carrier_body import twist
from hoist.sizing.concepts.planetary.carriers import planet_bore
from hoist.sizing.concepts.planetary.drum import choose_gear_drum, prove_gear_drum, stand_gear_drum
from hoist.sizing.concepts.planetary.fit import FIRST_EFFICIENCY, fit_gears, largest_ring, ring_outside
from hoist.sizing.concepts.planetary.gears import planetary_loads, prove_planetary_stage, record_planetary
from hoist.sizing.concepts.planetary.grease import size_grease
from hoist.sizing.concepts.planetary.inertia import measure_train
from hoist.sizing.concepts.planetary.input_layout import lay_out_input
from hoist.sizing.concepts.planetary.input_shaft import choose_input, fast_service, prove_input
from hoist.sizing.concepts.planetary.rims import solid_diameter
from hoist.sizing.concepts.planetary.room import PlanetaryChoice
from hoist.sizing.concepts.planetary.stack import choose_gear_unit, prove_gear_unit
from hoist.sizing.concepts.planetary.unit import Cramped, PlanetaryUnit
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import size_drive
from hoist.sizing.drive.transients import planned_stop, prove_transients, settle_inertia
from hoist.sizing.frame.coupled import couple_motor, motor_reach
from hoist.sizing.rigging.clamp import size_clamp
from hoist.sizing.rope_drive.choice import Allowances, size_rope_drive
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import settle

# These are below what the gears can reach, since the drum grows to fit them, and the ratio grows with it.
USUAL_RATIOS = (10, 30)
MOST_GROWTHS = 8
DRUM_STEP = 10.0
ROOM_HINT = (
    "the drum is too small for the gears and the bearing shields: enlarge drum.diameter or leave it out"
)


def size_planetary(ledger: Ledger, task: Task) -> PlanetaryUnit | Cramped:
    if task.spec.drum.drive_bearing or task.spec.drum.idle_bearing:
        raise InputError(
            "drum.drive_bearing and drum.idle_bearing are a drum shaft's; leave them out for planetary"
        )
    choices, excess = fit_gears(task)
    if excess > 0 and task.spec.drum.diameter is None:
        _check_room(ledger, task, _roomy_drum(task, excess))
        return Cramped(size_drive(Ledger(), task, task.spec.gearbox.efficiency or FIRST_EFFICIENCY, None))
    record, unit, train = settle_inertia(ledger, partial(_design, task, choices), None)
    # Under a light load, the inertia of the parts sets the peak that the gears must be fitted for.
    if train and record.calls_for(Remedy.STRONGER_TEETH | Remedy.LARGER_PLANETS):
        record, unit, _ = settle_inertia(ledger, partial(_design, task, fit_gears(task, train)[0]), train)
    ledger.adopt(record)
    return unit


def _design(
    task: Task, choices: Sequence[PlanetaryChoice], ledger: Ledger, train: Train | None
) -> PlanetaryUnit | Cramped:
    """Size and prove the whole machine for these gears, or stop early if the drum must grow."""
    gears = record_planetary(ledger, task, choices)
    drive = size_drive(ledger, task, gears.efficiency, gears.ratio, train)
    stages, loads = gears.stages, planetary_loads(ledger, gears, drive)
    service, factor, rope_drive = Service.of(task, drive), drive.load_factor, task.rope_drive

    unit = choose_gear_unit(stages, loads, factor, ring_outside(task, stages), service)
    sizes = choose_input(stages[0], unit, drive, planned_stop(task, drive), service)
    clamp = size_clamp(ledger, service)
    reaction = ledger.calc(
        "gearbox.reaction_torque", reaction_torque, rope_drive.drum_torque, drive.lifting_torque
    )
    drum = choose_gear_drum(unit, sizes, clamp, reaction, service)
    excess = max(unit.rim.outside - largest_ring(task), drum.shortfall)
    _check_room(ledger, task, rope_drive.tube.diameter + excess)
    if excess > 0 and task.spec.drum.diameter is None:
        return Cramped(drive)

    for stage, load, carrier in zip(stages, loads, unit.carriers, strict=True):
        rims = planet_bore(stage, carrier), solid_diameter(unit.rim)
        twisted = twist(ledger.train_scope(stage.name), carrier, factor * load.pin_force)
        prove_planetary_stage(ledger, task, drive, stage, load, *rims, twisted)
    prove_gear_unit(ledger, unit, stages, loads, drive, service)
    laid = lay_out_input(sizes, stages[0], unit, drum.face, drive)
    prove_input(ledger, laid, stages[0], drive, service)
    couple_motor(ledger, drive, sizes.coupled.seats[0], fast_service(drive, service))
    prove_gear_drum(ledger, drum, service)
    chamber, felt = drum.xs[0] - drum.gears_x, drum.bearers[0].shield.felt.shaft
    grease = size_grease(ledger, task, drive, stages[0], loads[0], unit, chamber, felt)

    motor_x = drum.gears_x + laid.end + motor_reach(drive.motor, sizes.coupled)
    ends, bracket, rigging = stand_gear_drum(ledger, drum, clamp, motor_x, sizes.brake.radius, drive, service)
    measured = measure_train(ledger, gears, loads, unit, laid, drum, rope_drive)
    stop = prove_transients(ledger, task, drive, measured)
    prove_brake(ledger, sizes.brake, drive.braking, stop, 0.0)
    check_room(ledger, sizes.brake, (), bracket.centre_height)
    return PlanetaryUnit(drive, stages, unit, laid, drum, ends, motor_x, bracket, rigging, grease, measured)


def _check_room(ledger: Ledger, task: Task, needed: float) -> None:
    diameter = recorded_as("drum.diameter", task.rope_drive.tube.diameter)
    ledger.mended_by(Remedy.DRUM_DIAMETER).at_least(
        "drum.room", diameter, needed, "geometry", Length, ROOM_HINT, "room"
    )


def _roomy_drum(task: Task, excess: float) -> float:
    """The diameter of a drum that takes its gears. A larger drum asks for more torque and a higher ratio."""
    spec, rope_drive = task.spec, task.rope_drive

    def enlarged(least: float) -> tuple[tuple[float, float], float]:
        allowed = Allowances(drum=least, rope=rope_drive.rope.diameter, tackle=rope_drive.tackle)
        grown = size_rope_drive(Ledger(), spec, task.duty, rope_drive.falls, allowed)
        # The present wall allows for the peak, and a larger tube needs no thicker one.
        tube = replace(grown.tube, wall=max(grown.tube.wall, rope_drive.tube.wall))
        lack = fit_gears(replace(task, rope_drive=replace(grown, tube=tube)))[1]
        return (tube.diameter, lack), round_up(tube.diameter + lack, DRUM_STEP) if lack > 0 else least

    first = round_up(rope_drive.tube.diameter + excess, DRUM_STEP)
    diameter, excess = settle(enlarged, first, MOST_GROWTHS)
    if excess <= 0:
        return diameter
    raise NoDesignError(
        "no drum of up to {:g} mm takes its own gears, since their torque and ratio grow with it",
        diameter,
        changes=(MORE_FALLS, MORE_POLES, FASTER, LESS_LOAD),
    )


PLANETARY = Sizer(size_planetary, USUAL_RATIOS, FIRST_EFFICIENCY, reach=4.2)
