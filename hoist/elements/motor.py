"""The squirrel-cage motor on the mains: its torque is taken as linear in the slip."""

from typing import Annotated

from hoist.formula import formula
from hoist.kinds import Floats, Number, Power, Speed, Torque, plain
from hoist.maths import maximum, pi, sqrt

Frequency = Annotated[Floats, plain("Hz")]
Voltage = Annotated[Floats, plain("V")]
Current = Annotated[Floats, plain("A")]

LARGEST_SLIP = 0.2  # at the rated point; the table's smallest motors have 0.115
LINEAR_RANGE = 1.4  # times the rated torque; above it the characteristic bends towards breakdown
SLIP_LINE = "slip line through the synchronous and the rated point"


@formula("n_s", "rotating field")
def synchronous_speed(f: Frequency, poles: Number) -> Speed:
    """Synchronous speed.

    >>> round(synchronous_speed(50, 6) * 60)
    1000
    """
    return 2 * f / poles


@formula("I_N", "power of three-phase current")
def rated_current(P_N: Power, U_N: Voltage, eta_M: Number, cos_phi: Number) -> Current:
    """Line current at the rated power.

    >>> round(float(rated_current(7.5e6, 400, 0.891, 0.77)), 1)  # ABB's M3BP 160MLA, listed with 15.7 A
    15.8
    """
    return P_N / (1000 * sqrt(3) * U_N * eta_M * cos_phi)


@formula("I_A", "multiple of the rated current")
def starting_current(k_A: Number, I_N: Current) -> Current:
    """Current at standstill, when started direct on line."""
    return k_A * I_N


@formula("T", "power of a rotating shaft")
def shaft_torque(P: Power, n: Speed) -> Torque:
    """Torque at the motor's shaft."""
    return P / (2 * pi * n)


@formula("T_N", "power of a rotating shaft")
def rated_torque(P_N: Power, n_N: Speed) -> Torque:
    """Rated torque."""
    return P_N / (2 * pi * n_N)


@formula("T_A", "motor catalogue")
def starting_torque(k_A: Number, T_N: Torque) -> Torque:
    """Locked-rotor torque."""
    return k_A * T_N


@formula("T_K", "motor catalogue")
def breakdown_torque(k_K: Number, T_N: Torque) -> Torque:
    """Breakdown torque."""
    return k_K * T_N


@formula("n", SLIP_LINE)
def speed_at_power(P: Power, P_N: Power, n_N: Speed, n_s: Speed) -> Speed:
    """Speed at which the motor gives a power.

    The line's power is greatest at half the synchronous speed. A larger demand gives that speed.
    """
    return n_s / 2 + sqrt(maximum(n_s**2 / 4 - (n_s - n_N) * n_N * P / P_N, 0))


@formula("n", SLIP_LINE)
def speed_at_torque(T: Torque, T_N: Torque, n_N: Speed, n_s: Speed) -> Speed:
    """Speed at which the motor gives a torque.

    A negative torque (lowering) drives it above the synchronous speed. The line ends at half that speed.
    """
    return maximum(n_s - (n_s - n_N) * T / T_N, n_s / 2)
