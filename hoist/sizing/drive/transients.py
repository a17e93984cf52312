"""Starting and stopping, proven with the inertia of the finished parts."""

from collections.abc import Callable
from dataclasses import astuple
from typing import Protocol, TypeVar

from hoist.elements import inertia as formulas
from hoist.kinds import Speed, Time, Torque
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import recorded_as
from hoist.sizing.drive.bought_brake import prove_bought_brake
from hoist.sizing.drive.braking import Stop, emergency_stop, light_inertia
from hoist.sizing.drive.heating import check_heating
from hoist.sizing.drive.inertia import Masses, Train, add_up
from hoist.sizing.drive.motor import check_run_up
from hoist.sizing.drive.running import Running
from hoist.sizing.drive.stopping import Stopping
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.sizing.tools.settle import settle

INERTIA_ATTEMPTS = 5  # with the same gears, when the parts turn out heavier than motor and brake allow for
REPEAT_MARGIN = 1.1  # on a measured train: a stronger brake or motor brings heavier parts


class Measured(Protocol):
    """A finished unit, with the inertia of its parts."""

    @property
    def drive(self) -> Drive: ...

    @property
    def train(self) -> Train: ...


AnyUnit = TypeVar("AnyUnit", bound=Measured)


def settle_inertia(
    ledger: Ledger, design: Callable[[Ledger, Train | None], AnyUnit], train: Train | None
) -> tuple[Ledger, AnyUnit, Train | None]:
    """Design on a fork of the ledger until motor and brake allow for the inertia of the finished parts.

    Return the fork, the unit, and the train that the next design should start from.
    """

    def designed(planned: Train | None) -> tuple[tuple[Ledger, AnyUnit, Train | None], Train | None]:
        unit = design(record := ledger.fork(), planned)
        wanted = heavier_train(record, unit.drive, unit.train) or planned
        return (record, unit, wanted), wanted

    return settle(designed, train, INERTIA_ATTEMPTS)


def planned_stop(task: Task, drive: Drive) -> Stop:
    """The emergency stop to size the brake for: the worse of that with and without the gears' inertia."""
    stops = (
        emergency_stop(SILENT, task.spec.brake, drive.braking, masses)
        for masses in (drive.masses, Masses(drive.motor.inertia, drive.hook_inertia))
    )
    return Stop(*(max(values) for values in zip(*map(astuple, stops), strict=True)))


def prove_transients(ledger: Ledger, task: Task, drive: Drive, train: Train) -> Stop:
    """Prove run-up, heating and emergency stop with the inertia of the finished parts. Return the stop."""
    masses = add_up(ledger.scope("inertia"), drive.motor.inertia, train, drive.hook_inertia)
    lifting = drive.lifting_torque
    load, efficiency = drive.braking.load, drive.real_efficiency
    check_run_up(ledger, task.spec.motor, drive.motor, masses, efficiency, lifting, load.inverter)
    running = Running(drive.motor, drive.speed, lifting, load.lowering_torque, efficiency, masses)
    check_heating(ledger, task, running, load.inverter)

    scope, asked, braking = ledger.scope("brake"), task.spec.brake, drive.braking
    stop = emergency_stop(scope, asked, braking, masses)
    if braking.bought:
        prove_bought_brake(scope, braking, stop)
    hint = "the load overspeeds the motor before the brake grips: choose more motor.poles or a larger motor"
    scope.mended_by(Remedy.STOPPING | Remedy.HEAVIER_ROTOR).at_most(
        "overspeed", stop.speed, drive.motor.safe_speed, "safe speed of cage motors", Speed, hint, "form"
    )
    ledger.unconfirmed("The motor's safe speed.")
    hook = task.spec.load.speed, recorded_as("motor.asked_speed", drive.ratio * task.rope_drive.drum_speed)
    stages = braking.speed, stop.speed, braking.falling_time, stop.slipping_time
    scope.calc("stopping_distance", formulas.stopping_distance, *hook, *stages)
    if (planned := Stopping.of(task, drive).slipping_time) < asked.stopping_time - braking.dead_time:
        scope.mended_by(Remedy.INERTIA).at_most(
            "slipping_time", stop.slipping_time, planned, "the limit switches' settings", Time, kind="form"
        )
    least = light_inertia(recorded_as("inertia.total", masses.total), drive.motor)
    shock = scope.calc(
        "gear_torque", formulas.gear_braking_torque, lifting, braking.peak, masses.driven, least
    )
    scope.mended_by(Remedy.INERTIA).at_most(
        "gear_torque", shock, drive.peak_factor * drive.torque, "the static proofs' peak", Torque, kind="form"
    )
    return stop


def heavier_train(ledger: Ledger, drive: Drive, measured: Train) -> Train | None:
    """The inertia to size again with, if a check fails because too little was assumed. Otherwise None."""
    if drive.train.covers(measured) or not ledger.calls_for(Remedy.OTHER_DRIVE | Remedy.INERTIA):
        return None
    return Train(REPEAT_MARGIN * measured.fast, REPEAT_MARGIN * measured.driven)
