"""The ratings of an inverter and of its braking resistor."""

from hoist.formula import formula
from hoist.kinds import Inertia, Number, PerHour, Power, Speed, Torque
from hoist.maths import maximum, pi

BALANCE = "balance of power"


@formula("P_U,erf", "the inverter's overload gives the torque of the run-up")
def least_inverter_power(P_N: Power, T_m: Torque, T_N: Torque, k_U: Number) -> Power:
    """The motor power that the inverter must be rated for."""
    return P_N * maximum(T_m / (k_U * T_N), 1)


@formula("P_R", BALANCE)
def resistor_power(T_S: Torque, n: Speed, J: Inertia, z: PerHour) -> Power:
    """Continuous power of the braking resistor: steady lowering of the rated load, plus z stops an hour."""
    return 2 * pi * n * T_S + 1000 * J * (2 * pi * n) ** 2 / 2 * z / 3600


@formula("P_R,max", BALANCE)
def resistor_peak_power(T_m: Torque, n: Speed) -> Power:
    """Peak power of the braking resistor, while the motor slows the load with its run-up torque T_m."""
    return 2 * pi * n * T_m
