"""Rates a motor for intermittent duty, S3 of IEC 60034-1."""

from dataclasses import replace

from hoist.elements.motor import speed_at_power
from hoist.kinds import MINUTE
from hoist.ledger import ROUNDING
from hoist.sizing.drive.task import Task
from hoist.spec.drive import INTERMITTENT
from hoist.stated import solved
from hoist.tables.motors import S3_POWERS, Intermittent, Motor

CYCLE = 10 * MINUTE  # of S3


FOR_S3 = "the catalogue's, referred to the rated torque in duty S3"


def rated_share(task: Task) -> float:
    """The cyclic duration factor that the motor is rated for; 1 is continuous duty.

    It covers the running share, and a lift over the whole height within one cycle.
    """
    load = task.spec.load
    if task.spec.motor.rating != INTERMITTENT:
        return 1.0
    needed = max(task.duty.running_share, load.lift / load.speed / CYCLE)
    return min((share for share in S3_POWERS if share >= needed * (1 - ROUNDING)), default=1.0)


def rated_for(motor: Motor, share: float) -> Motor:
    """The same motor with its S3 rating. Its slip line and its starting and breakdown torques stay."""
    if share == 1:
        return motor
    power = float(f"{S3_POWERS[share] * motor.power:.3g}")
    speed = speed_at_power(power, motor.power, motor.speed, motor.synchronous_speed)
    rated = replace(motor, power=power, speed=round(float(speed) * MINUTE) / MINUTE)
    gain = rated.torque / motor.torque
    return replace(
        rated,
        starting_factor=solved("motor.starting_factor", motor.starting_factor / gain, FOR_S3),
        breakdown_factor=solved("motor.breakdown_factor", motor.breakdown_factor / gain, FOR_S3),
        intermittent=Intermittent(share, gain, motor),
    )
