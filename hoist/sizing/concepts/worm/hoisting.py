"""Motor, brake and drum at the ends of a worm drive: their torques, and what they ask of its shafts."""

from dataclasses import replace

from hoist.elements import drive as formulas
from hoist.elements.breakaway import breakaway_torque
from hoist.kinds import Number, Power, Torque
from hoist.ledger import Ledger
from hoist.sizing.components.brakes.carrier import least_end_for_dowels
from hoist.sizing.components.brakes.mounting import brake_end
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.records import COUPLING, FRONT, End
from hoist.sizing.components.shafts.turning import TEMPERED_HUB_YIELD
from hoist.sizing.concepts.worm.gearing import (
    Gearing,
    OuterEnds,
    geared,
    losses,
    stages_in_order,
    total_ratio,
)
from hoist.sizing.concepts.worm.rating import WormStage
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, size_drive
from hoist.sizing.frame.coupled import least_input_end, least_output_end
from hoist.sizing.frame.drum_layout import DrumUnit
from hoist.sizing.gears.stage import SHAFT_EFFICIENCY, Stage
from hoist.sizing.tools.series import DIAMETERS, next_size
from hoist.stated import derived

STOUTEST_END = 1.25  # of the motor's shaft: a thicker end on a worm would only enlarge coupling and brake
THICKEST_END = 80.0  # that the brake's largest hub takes


def drive_gearing(
    ledger: Ledger, task: Task, worm: WormStage, spur: Stage | None, train: Train | None
) -> Gearing[Drive]:
    """Find the losses stage by stage from the drum to the motor, and size motor and brake torque for them."""
    stages, rope_drive = stages_in_order(worm, spur), task.rope_drive
    total = ledger.put(
        "drum.efficiency", SHAFT_EFFICIENCY, Number, "η", "chosen", "a pair of rolling bearings"
    )
    lost = losses(ledger, task, stages, rope_drive.drum_torque / total, rope_drive.drum_speed, total)
    torques, _, running, total = lost
    ratio = total_ratio(ledger, worm, spur)
    # The brake takes no credit for any loss but the worm's own.
    lowering = ledger.put(
        "gearbox.lowering_efficiency", running.lowering, Number, "η'", "solved", "the worm's mesh"
    )
    from_rest = running.lifting, running.lifting_from_rest
    breakaway = ledger.calc("motor.breakaway_torque", breakaway_torque, torques[0], *from_rest)
    drive = size_drive(ledger, task, _efficiency(ledger, task, total), ratio, train, lowering, breakaway)
    _check_breakaway(ledger, drive, breakaway)
    if drive.real_efficiency > total:
        needed = ledger.calc("motor.real_power", formulas.input_power, rope_drive.drum_power, total)
        hint = "these gears do not reach gearbox.efficiency: leave it out, or give a larger motor.power"
        ledger.at_least("motor.real_power", drive.motor.power, needed, "the computed losses", Power, hint)
    return geared(ledger, worm, spur, lost, drive, task.spec.motor.power_basis == "payload")


def outer_ends(gearing: Gearing[Drive], drum: DrumUnit, service: Service) -> OuterEnds:
    """The input shaft's ends for the motor and the brake, and the output shaft's for the drum."""
    drive = gearing.drive
    fast = replace(
        service,
        peak_factor=derived("shaft1.peak_factor", "T_max / T", T_max=drive.input_peak, T=gearing.torques[0]),
    )
    least = least_input_end(drive, fast)
    stoutest = min(STOUTEST_END * drive.motor.frame.shaft_diameter, THICKEST_END)
    most = next_size(DIAMETERS, max(least, stoutest), "a shaft's end")
    inputs = (
        End(COUPLING, FRONT, TEMPERED_HUB_YIELD, least, drive.braking.at_coupling, most),
        brake_end(drive.braking, most, least=least_end_for_dowels(drive.braking.peak)),
    )
    return inputs, (End(COUPLING, FRONT, TEMPERED_HUB_YIELD, least_output_end(drum, service)),)


def _efficiency(ledger: Ledger, task: Task, computed: float) -> float:
    if (given := task.spec.gearbox.efficiency) is None:
        return computed
    if given > computed:
        ledger.warn(
            "gearbox.efficiency is {:g}, but these gears reach {:.2f}. Motor and brake are sized "
            "with the given value, and gears, shafts and heat with the computed one.",
            given,
            computed,
        )
    return ledger.put("gearbox.efficiency", given, Number, "η", "given", "spec")


def _check_breakaway(ledger: Ledger, drive: Drive, needed: float) -> None:
    """Check that the motor can start the worm, which at rest has no oil film and far more friction."""
    hint = "give a larger motor.power, or a worm with more starts"
    available = drive.starting_torque
    ledger.at_least("motor.breakaway", available, needed, "the worm's friction at rest", Torque, hint)
