"""What a hoist will need and weigh, judged from its rope drive and motor before any part is sized."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from hoist.errors import NoDesignError
from hoist.ledger import SILENT, Ledger
from hoist.sizing.arrangements import Setup, given_ratio, open_setups
from hoist.sizing.components.brakes.choice import takes_the_stops
from hoist.sizing.concepts.interface import sizer_of
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, size_drive
from hoist.sizing.drive.transients import planned_stop
from hoist.sizing.frame.mounting import tube_mass
from hoist.sizing.rigging.rope_peaks import check_rope_peaks
from hoist.sizing.rope_drive.choice import Allowances, RopeDrive, size_rope_drive
from hoist.sizing.rope_drive.duty import Duty
from hoist.spec import Spec
from hoist.spec.concepts import CONCEPTS
from hoist.spec.drive import DIRECT, INVERTER

PEAK_MARGIN = 1.03
LAYERS_MUST_SAVE = 1.25  # they wear the rope, so a hoist that needs them counts as this much worse

# Kilograms of a hoist, fitted to the differences between arrangements. Each factor includes what carries it.
LEAST_MASS = 20.0
BY_DRUM_TORQUE, TORQUE_EXPONENT = 25.0, 0.85  # by the peak in kN·m: gears, couplings and shafts
BY_TUBE, BY_TACKLE, BY_MOTOR = 2.0, 2.2, 1.6  # by their own masses
BY_MOTOR_TORQUE = 0.08  # by N·m: brake and bracket
BY_STALL = 3.3  # by the tonnes that a stalled motor pulls: the frame
DOUBLING_SPREAD = 500.0  # mm; falls that are spread by this much against twist double that share
BY_POLE, BY_FALL = 0.008, 0.02  # of the whole: a longer motor and wider blocks need more frame
USUAL_PEAK = 3.0  # in rated loads
WORTH_A_MOTOR = 1.3  # falls whose rope drive promises more mass than this, over the best, are not followed up


class Prospect(NamedTuple):
    mass: float  # only to be compared with that of other arrangements for the same spec
    setup: Setup


def prospects(spec: Spec, duty: Duty, concept: str) -> list[Prospect]:
    """The arrangements that the spec leaves open, the most promising first. Empty if there is no choice."""
    setups = open_setups(spec, duty, concept)
    if len(setups) < 2:
        return []
    firsts: dict[int, RopeDrive] = {}  # by falls
    for setup in setups:
        with suppress(NoDesignError):
            firsts[setup.falls] = firsts.get(setup.falls) or _rope_drive(setup, _first(setup))
    rough = {falls: _mass(first, None) for falls, first in firsts.items()}

    def forecasts() -> Iterator[Prospect]:
        for setup in setups:
            if setup.falls in rough and rough[setup.falls] <= WORTH_A_MOTOR * min(rough.values()):
                with suppress(NoDesignError):
                    allowed = expected(setup, firsts[setup.falls])
                    rope_drive = _rope_drive(setup, allowed)
                    yield Prospect(_mass(rope_drive, _drive(setup, rope_drive, allowed)[1]), setup)

    return sorted(forecasts(), key=lambda each: each.mass)


def handicap(rope_drive: RopeDrive) -> float:
    """The factor on an arrangement's mass, size or cost with which it is set against others."""
    return LAYERS_MUST_SAVE if rope_drive.tube.layers > 1 else 1.0


def expected(setup: Setup, first: RopeDrive | None = None) -> Allowances:
    """Estimate the least rope, the peak load and the motor control beforehand, which saves most repeats.

    `first` is the rope drive without them, if it is known. An error is ignored here, since the real sizing
    meets it again and records it.
    """
    spec, allowed = setup.spec, _first(setup)
    with suppress(NoDesignError):
        rope_drive = first or _rope_drive(setup, allowed)
        task, drive = _drive(setup, rope_drive, allowed)
        if not given_control(spec) and not takes_the_stops(drive.braking, planned_stop(task, drive)):
            allowed = replace(allowed, control=INVERTER)
            task, drive = _drive(setup, rope_drive, allowed)
        allowed = replace(allowed, peak_factor=PEAK_MARGIN * drive.pull_factor)
        needed = check_rope_peaks(SILENT, rope_drive, drive, spec.load.speed)
        allowed = replace(allowed, rope=max(allowed.rope, needed))
    return allowed


def given_control(spec: Spec) -> str | None:
    """The motor control that the spec fixes, if any. A frozen hoist runs on the mains unless it says so."""
    if spec.load.creep_speed:
        return INVERTER
    return spec.motor.control or (DIRECT if spec.frozen.sizes else None)


def _first(setup: Setup) -> Allowances:
    control, layered = given_control(setup.spec) or DIRECT, CONCEPTS[setup.concept].takes_layers
    return Allowances(rope=setup.least_rope, control=control, layered=layered)


def _rope_drive(setup: Setup, allowed: Allowances) -> RopeDrive:
    return size_rope_drive(Ledger(), setup.spec, setup.duty, setup.falls, allowed)


def _drive(setup: Setup, rope_drive: RopeDrive, allowed: Allowances) -> tuple[Task, Drive]:
    spec, concept, duty, _, poles, *_ = setup
    task = Task(spec, duty, rope_drive, poles, None, allowed.control, given_ratio(spec, concept), setup.brake)
    efficiency = spec.gearbox.efficiency or sizer_of(concept).usual_efficiency
    return task, size_drive(Ledger(), task, efficiency, None)


def _mass(rope_drive: RopeDrive, drive: Drive | None) -> float:
    """Without a `drive`, the motor is left out and its peak is a usual one."""
    peak, stall = (drive.peak_factor, drive.stall_factor) if drive else (USUAL_PEAK, USUAL_PEAK)
    mass = LEAST_MASS + BY_DRUM_TORQUE * math.pow(peak * rope_drive.drum_torque / 1e6, TORQUE_EXPONENT)
    mass += BY_TUBE * tube_mass(rope_drive.tube) + BY_TACKLE * rope_drive.tackle
    widened = max(rope_drive.hanging(rope_drive.lift).least_spread() - rope_drive.sheave_diameter, 0.0)
    mass += BY_STALL * stall * rope_drive.capacity / 1000 * (1 + (widened / DOUBLING_SPREAD) ** 2)
    if drive:
        mass += BY_MOTOR * drive.motor.mass + BY_MOTOR_TORQUE * drive.motor.torque / 1000
        mass *= 1 + BY_POLE * drive.motor.poles
    return mass * (1 + BY_FALL * rope_drive.falls) * handicap(rope_drive)
