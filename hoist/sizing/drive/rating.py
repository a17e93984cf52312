"""Rates a motor for intermittent duty, S3 of IEC 60034-1."""

from dataclasses import replace

from hoist.elements.motor import speed_at_power
from hoist.kinds import MINUTE, Number
from hoist.ledger import ROUNDING
from hoist.sizing.drive.task import Task
from hoist.spec.drive import INTERMITTENT
from hoist.stated import derived
from hoist.tables.motors import S3_POWERS, Intermittent, Motor

CYCLE = 10 * MINUTE  # of S3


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
    gain = derived(
        "motor.torque_gain",
        "T_N / (P_S1 / (2 * pi * n_S1))",
        Number,
        T_N=rated.torque,
        P_S1=motor.power,
        n_S1=motor.speed,
    )
    return replace(
        rated,
        starting_factor=derived(
            "motor.starting_factor", "k_S1 / k_T", Number, k_S1=motor.starting_factor, k_T=gain
        ),
        breakdown_factor=derived(
            "motor.breakdown_factor", "k_S1 / k_T", Number, k_S1=motor.breakdown_factor, k_T=gain
        ),
        intermittent=Intermittent(share, float(gain), motor),
    )
