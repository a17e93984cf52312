"""How the hook runs on when a limiter or a limit switch cuts off the motor, and what the brake then holds."""

from typing import NamedTuple

from hoist.elements import inertia
from hoist.kinds import Speed
from hoist.provenance import recorded_as, scalar
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.stated import derived, solved

INERTIA_RESERVE = 2.0  # on the planned inertia: the switches are set before all parts are sized


class Stopping(NamedTuple):
    """The speeds are the hook's, and the torques are at the motor."""

    idle_speed: float = 0.0
    lowering_speed: float = 0.0  # with the rated load
    gripping_speed: float = 0.0  # at most, after the brake's dead time
    dead_time: float = 0.0  # with an inverter's delay
    slipping_time: float = 0.0  # at most, when lowering the rated load
    brake_torque: float = 1.0
    lowering_torque: float = 0.0
    lifting_torque: float = 1.0
    motor_torque: float = 1.0  # the greatest

    @classmethod
    def of(cls, task: Task, drive: Drive) -> "Stopping":
        braking, load = drive.braking, drive.braking.load
        asked = recorded_as("motor.asked_speed", drive.ratio * task.rope_drive.drum_speed)

        def hook_speed(name: str, speed: float) -> float:
            return scalar(
                derived(f"limit_switch.{name}", "v / n_N * n", v=task.spec.load.speed, n_N=asked, n=speed)
            )

        falling = braking.speed, load.lowering_torque, braking.falling_time
        lightest = drive.motor.least_inertia + drive.hook_inertia
        gripping = inertia.speed_after_dead_time(*falling, lightest)
        heaviest = INERTIA_RESERVE * drive.masses.total
        slipping = inertia.slipping_time(heaviest, gripping, braking.torque, load.lowering_torque)
        slipping = min(slipping, max(task.spec.brake.stopping_time - braking.dead_time, 0.0))
        return cls(
            hook_speed("idle_speed", load.field_speed),
            hook_speed("lowering_speed", braking.speed),
            hook_speed(
                "gripping_speed",
                solved(
                    "limit_switch.motor_speed", gripping, "with the least inertia, as the brake grips", Speed
                ),
            ),
            braking.falling_time,
            solved(
                "limit_switch.longest_slipping",
                slipping,
                "with a reserve on the inertia, and within the asked time",
            ),
            braking.torque,
            load.lowering_torque,
            load.lifting_torque,
            load.greatest_torque,
        )


AT_ONCE = Stopping()
