"""A spur gearbox in a hoist: first the gearbox, then the machine round it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from hoist.ledger import SILENT, Ledger
from hoist.shapes.bought_brakes import BoughtBrake
from hoist.shapes.brakes import Brake
from hoist.sizing.components.brakes.carrier import least_end_for_dowels
from hoist.sizing.components.brakes.choice import check_room, choose_brake, prove_brake
from hoist.sizing.components.brakes.mounting import brake_end, brake_site, housing_obstacles, mount_brake
from hoist.sizing.components.estimates.boxes import measure_box
from hoist.sizing.components.housings.proof import check_heat
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.checks import cover_thrust, service_of
from hoist.sizing.components.shafts.records import (
    BRAKE,
    COUPLING,
    FRONT,
    End,
    ShaftSet,
)
from hoist.sizing.components.shafts.turning import TEMPERED_HUB_YIELD
from hoist.sizing.concepts.spur.box import finish_box, plan_box, shaft_tasks
from hoist.sizing.concepts.spur.demand import FIRST_EFFICIENCY, guessed_demand
from hoist.sizing.concepts.spur.surroundings import Surroundings
from hoist.sizing.concepts.spur.unit import SpurGearbox, SpurUnit
from hoist.sizing.drive import inertia
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, size_drive
from hoist.sizing.drive.transients import planned_stop, prove_transients, settle_inertia
from hoist.sizing.frame import stands
from hoist.sizing.frame.coupled import Coupled, couple_drum, couple_motor, least_input_end, least_output_end
from hoist.sizing.frame.drum_layout import DrumUnit
from hoist.sizing.frame.drum_unit import choose_drum_unit
from hoist.sizing.frame.outboard import (
    MOTOR_CLEARANCE,
    Outboard,
    least_input_reach,
    measure_drive_train,
    size_outboard,
)
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.demand import Demand
from hoist.sizing.gears.stage import (
    shaft_loads,
    total_efficiency,
    total_ratio,
)
from hoist.sizing.rigging.choice import choose_clamp, swept_radius
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.sizing.tools.aims import Measure
from hoist.stated import derived
from hoist.tables.bearings import Bearing
from hoist.tables.motors import Motor

FEET = 1.06  # on the radius that the drum sweeps: its pedestals' feet often reach further


class Fitted(NamedTuple):
    """A gearbox with the brake, the drum and the couplings that set the ends of its shafts."""

    box: SpurGearbox
    drive: Drive
    brake: Brake
    drum: DrumUnit
    couplings: tuple[Coupled, Coupled]


@dataclass(frozen=True)
class InHoist(Surroundings[Task, SpurUnit]):
    # What earlier drafts chose. Brakes go by motor, bearing, the seat's diameter, and any bought brake.
    drums: dict[Motor, DrumUnit] = field(default_factory=dict, init=False)
    brakes: dict[tuple[Motor, Bearing, float, BoughtBrake | None], Brake] = field(
        default_factory=dict, init=False
    )

    def first_demand(self) -> Demand:
        return first_demand(self.task, self.stages)

    def measure(self, drafted: SpurGearbox) -> Measure[float]:
        return measure_box(drafted.housing, drafted.shafts, self.task.spec)  # the brake replaces a cover

    def draft(self, ledger: Ledger, choices: Sequence[Choice], demand: Demand) -> tuple[SpurGearbox, float]:
        made = self._box(ledger, choices, None, draft=True)
        return made.box, _least_span(made, demand.swept)

    def design(
        self, ledger: Ledger, choices: Sequence[Choice], train: Train | None = None
    ) -> tuple[Ledger, SpurUnit, Train | None]:
        return settle_inertia(ledger, partial(self._unit, choices), train)

    def _unit(self, choices: Sequence[Choice], ledger: Ledger, train: Train | None) -> SpurUnit:
        """Size and prove the whole machine for these gears: gearbox, brake, drum, couplings and frame."""
        box, drive, brake, drum, couplings = self._box(ledger, choices, train, draft=False)
        task, sets, housing = self.task, box.shafts, box.housing
        service = Service.of(task, drive)
        tips = sets[0].tip, sets[-1].tip
        outboard = size_outboard(ledger, housing, drive.motor, couplings, tips, drum, service)
        measured = _measure_train(ledger, sets, brake, outboard, task.rope_drive)
        stop = prove_transients(ledger, task, drive, measured)
        thrust = cover_thrust(sets[0]) * service.peak_factor
        prove_brake(ledger, brake, drive.braking, stop, thrust)
        check_room(ledger, brake, housing_obstacles(housing), outboard.bracket.centre_height)
        return SpurUnit(**vars(box), outboard=outboard, brake=brake, train=measured)

    def _box(self, ledger: Ledger, choices: Sequence[Choice], train: Train | None, draft: bool) -> Fitted:
        task, stages = self.task, self.record_stages(ledger, choices)
        drums, brakes, cache = (self.drums, self.brakes, self.cache) if draft else ({}, {}, None)
        drive = size_drive(
            ledger, task, total_efficiency(ledger, task, stages), total_ratio(ledger, stages), train
        )
        service, loads = Service.of(task, drive), shaft_loads(ledger, stages, drive)
        drum = drums[drive.motor] = drums.get(drive.motor) or choose_drum_unit(service)
        tasks = shaft_tasks(ledger, stages, loads, drive, _ends(drive, drum, service))
        plan = plan_box(stages, tasks, self.kind, service, cache)

        sizes, interior, rules = plan.sizes, plan.interior, plan.rules
        inner = couple_motor(ledger, drive, sizes[0].keyed(COUPLING), service_of(tasks[0], service))
        outer = couple_drum(ledger, sizes[-1].keyed(COUPLING), drum, service)
        hubs = {(1, COUPLING): inner.coupling.hub_length, (len(tasks), COUPLING): outer.coupling.hub_length}
        reach = least_input_reach(max(interior.boss_length + 25, rules.rail_reach), drive.motor, inner)
        site = brake_site(tasks, sizes, interior, rules)
        place = drive.motor, sizes[0].bearing, sizes[0].seats[BRAKE].diameter, drive.braking.bought
        brake = brakes[place] = brakes.get(place) or choose_brake(
            site, drive.braking, planned_stop(task, drive)
        )
        hubs[1, BRAKE] = brake.hub[1] - brake.hub[0]
        interior = replace(interior, end_lengths=hubs, least_reach={1: reach}, rear_hubs={1: brake.hub[0]})

        plan = replace(plan, interior=interior)
        box = finish_box(ledger, stages, loads, plan, self.kind, drive, service, draft)
        housing, brake = mount_brake(box.housing, brake)
        check_heat(ledger, housing, box.shafts, service=service)
        return Fitted(replace(box, housing=housing), drive, brake, drum, (inner, outer))


def first_demand(task: Task, stages: int) -> Demand:
    drive = size_drive(Ledger(), task, task.spec.gearbox.efficiency or FIRST_EFFICIENCY, None)
    service = Service.of(task, drive)
    swept = swept_radius(choose_clamp(SILENT, service), service)
    span = stands.motor_radius(drive.motor.frame) + FEET * swept + MOTOR_CLEARANCE
    return guessed_demand(task, drive, stages, span, swept)


def _least_span(made: Fitted, swept: float) -> float:
    """The least distance between the axes of motor and drum, with the narrowest pedestals possible."""
    motor, coupling = made.drive.motor.frame, made.couplings[1].coupling.outside
    lowest = stands.least_centre_height(made.drum, motor, coupling), swept + stands.FLOOR_CLEARANCE
    feet = (
        stands.foot_half_width(end, max(made.box.housing.centre_height, *lowest)) for end in made.drum.ends
    )
    return max(swept, coupling / 2, *feet) + stands.motor_radius(motor) + MOTOR_CLEARANCE


def _ends(drive: Drive, drum: DrumUnit, service: Service) -> tuple[tuple[End, End], tuple[End]]:
    """The input shaft's ends for the motor and the brake, and the output shaft's for the drum."""
    fast = replace(
        service,
        peak_factor=derived(
            "shaft1.peak_factor", "T_max / T", T_max=drive.input_peak, T=drive.lifting_torque
        ),
    )
    motor = End(COUPLING, FRONT, TEMPERED_HUB_YIELD, least_input_end(drive, fast), drive.braking.at_coupling)
    brake = brake_end(drive.braking, least=least_end_for_dowels(drive.braking.peak))
    return (motor, brake), (End(COUPLING, FRONT, TEMPERED_HUB_YIELD, least_output_end(drum, service)),)


def _measure_train(
    ledger: Ledger, sets: Sequence[ShaftSet], brake: Brake, outboard: Outboard, rope_drive: RopeDrive
) -> Train:
    """The inertia of the finished parts, referred to the motor."""
    parts = {}
    for laid in sets:
        gears = sum(inertia.gear_inertia(m.gear.teeth, m.body) for m in laid.gears if m.body)
        spacers = sum(inertia.ring(s.outside, s.bore, s.length) for s in laid.spacers)
        ratio = sets[0].task.speed / laid.task.speed
        parts[laid.task.name] = inertia.shaft_inertia(laid.shaft) + gears + spacers, ratio
    discs = inertia.brake_inertia(brake, sets[0].sizes.seats[BRAKE].diameter)
    ledger.assume("Inertia: bearings, keys and a single layer of rope are left out.")
    return measure_drive_train(ledger, outboard, discs, parts, ratio, rope_drive)
